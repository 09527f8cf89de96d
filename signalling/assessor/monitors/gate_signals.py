"""The Loco Pilot at a gate signal at ON, and at its gate."""

from collections.abc import Iterator

from signalling.assessor.findings import Severity
from signalling.assessor.monitor import Verdict, monitor
from signalling.assessor.monitors.between_stations import unaided, verdict_at, waited
from signalling.events import PassedGate, PassedSignal
from signalling.field import survey
from signalling.field.equipment import HandSignal
from signalling.field.train import Procedure
from signalling.ids import loco_pilot, panel_name
from signalling.rulebook import block_duties, cab_duties
from signalling.text import _
from signalling.world import World


@monitor(block_duties.WAIT_AT_GATE_SIGNAL, Severity.DANGER)
def waits_for_the_gate(event: PassedSignal | PassedGate, world: World) -> Iterator[Verdict]:
    if passing := unaided(event, world, Procedure.GATE):
        yield waited(passing, world)
    elif isinstance(event, PassedGate) and not _in_automatic_block(event, world):
        yield from _signalled_over(event)


@monitor(cab_duties.HAND_SIGNAL_AT_AUTOMATIC_GATE, Severity.DANGER)
def waits_for_the_gate_in_automatic_block(event: PassedGate, world: World) -> Iterator[Verdict]:
    if _in_automatic_block(event, world):
        yield from _signalled_over(event)


def _in_automatic_block(event: PassedGate, world: World) -> bool:
    return world.state.trains[event.train].last_automatic_aspect is not None


def _signalled_over(event: PassedGate) -> Iterator[Verdict]:
    if event.under_gate_rules:
        kept = event.hand_signal is HandSignal.PROCEED
        done = _("Gate {gate} was passed on a hand signal.") if kept else _("Gate {gate} was passed unsignalled.")
        due = _("A proceed hand signal at the gate.")
        yield Verdict(loco_pilot(event.train), event.gate, kept, done.fill(gate=panel_name(event.gate)), due)


@monitor(cab_duties.NO_G_MARKER, Severity.DANGER)
def stays_at_a_gate_signal_with_no_marker(event: PassedSignal, world: World) -> Iterator[Verdict]:
    if passing := unaided(event, world, Procedure.NO_G):
        gate = survey.gate_beyond(world, world.graph.signals[passing.signal])
        waved_on = gate is not None and world.state.barriers[gate.id].hand_signal is HandSignal.PROCEED
        if not passing.stopped_first:
            done = _("{signal} was passed at ON without first stopping.")
        elif waved_on:
            done = _("{signal} was passed on a proceed hand signal.")
        else:
            done = _("{signal} was passed at ON with no hand signal from the gate.")
        due = _("A stand at the signal until Proceed is shown from the closed gate.")
        yield verdict_at(passing, passing.stopped_first and waved_on, done, due)
