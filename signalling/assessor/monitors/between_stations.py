"""The Loco Pilot at an automatic, gate, IB or modified signal at ON."""

from collections.abc import Iterator

from signalling.assessor.findings import Severity
from signalling.assessor.monitor import Verdict, monitor
from signalling.assessor.monitors.driving import SPEEDOMETER_KMH, at_on
from signalling.events import PassedGate, PassedSignal, Running
from signalling.field import survey
from signalling.field.equipment import HandSignal
from signalling.field.train import Procedure
from signalling.ids import loco_pilot, panel_name
from signalling.rulebook import Figure, block_duties, figures
from signalling.state import Weather
from signalling.text import Text, _
from signalling.world import World

_AUTOMATIC = (Procedure.AUTOMATIC, Procedure.AUTOMATIC_GATE)
_DRAWING_UP_MS = 60_000


def _unaided(event: object, world: World, *procedures: Procedure) -> PassedSignal | None:
    """A signal passed at ON under one of these rules, with no paper or subsidiary signal."""
    if isinstance(event, PassedSignal) and at_on(event, world) and not (event.paper or event.called_on):
        return event if event.procedure in procedures else None
    return None


def _verdict(passing: PassedSignal, kept: bool, done: Text, due: Text) -> Verdict:
    done = done.fill(signal=panel_name(passing.signal), seconds=passing.stand.longest_ms // 1000)
    return Verdict(loco_pilot(passing.train), passing.signal, kept, done, due)


def _wait_s(passing: PassedSignal, world: World) -> int:
    """A stand that began by day is a daytime stand."""
    by_day = survey.daylight(world) or survey.daylight(world, passing.stand.longest_ms + _DRAWING_UP_MS)
    return world.rules[figures.WAIT_BY_DAY_S if by_day else figures.WAIT_BY_NIGHT_S]


def _speed(
    event: object, world: World, procedures: tuple[Procedure, ...], clear: Figure, poor: Figure
) -> Iterator[Verdict]:
    train = world.state.trains.get(event.train) if isinstance(event, Running) else None
    if not isinstance(event, Running) or not train or not train.passed_at_on or train.passed_under not in procedures:
        return
    limit_kmh = world.rules[poor if world.state.weather is Weather.FOG else clear]
    kept = event.speed_kmh <= limit_kmh + SPEEDOMETER_KMH
    if not event.braking and not world.state.memories[train.id].overran:
        done = _("Beyond {signal} the train ran at {speed} km/h.", speed=round(event.speed_kmh))
        done, due = done.fill(signal=panel_name(train.passed_at_on)), _("At most {speed} km/h.", speed=limit_kmh)
        yield Verdict(loco_pilot(train.id), f"{train.passed_at_on} speed", kept, done, due)


@monitor(block_duties.WAIT_AT_AUTOMATIC, Severity.DANGER)
def waits_at_an_automatic_signal(event: PassedSignal, world: World) -> Iterator[Verdict]:
    if passing := _unaided(event, world, *_AUTOMATIC):
        stand, wait_s = passing.stand, _wait_s(passing, world)
        exchanged = stand.exchanged_ms is not None and stand.exchanged_ms <= world.state.now_ms
        waited = stand.longest_ms >= wait_s * 1000
        done = _("{signal} was passed at ON after a stand of {seconds} s.")
        if waited and not (stand.whistled and exchanged):
            done = _("{signal} was passed at ON without the whistle, or the exchange of signals with the Guard.")
        due = _("A stand of {seconds} s, one long whistle, and signals exchanged with the Guard.", seconds=wait_s)
        yield _verdict(passing, waited and stand.whistled and exchanged, done, due)


@monitor(block_duties.SPEED_PAST_AUTOMATIC, Severity.DANGER)
def goes_slowly_to_the_next_signal(event: Running, world: World) -> Iterator[Verdict]:
    yield from _speed(event, world, _AUTOMATIC, figures.PAST_AUTOMATIC_KMH, figures.PAST_AUTOMATIC_POOR_VIEW_KMH)


@monitor(block_duties.WAIT_AT_GATE_SIGNAL, Severity.DANGER)
def waits_for_the_gate(event: PassedSignal | PassedGate, world: World) -> Iterator[Verdict]:
    if passing := _unaided(event, world, Procedure.GATE):
        wait_s, done = _wait_s(passing, world), _("{signal} was passed at ON after a stand of {seconds} s.")
        due = _("A stand of {seconds} s.", seconds=wait_s)
        yield _verdict(passing, passing.stand.longest_ms >= wait_s * 1000, done, due)
    elif isinstance(event, PassedGate) and event.under_gate_rules:
        kept = event.hand_signal is HandSignal.PROCEED
        done = _("Gate {gate} was passed on a hand signal.") if kept else _("Gate {gate} was passed unsignalled.")
        due = _("A proceed hand signal at the gate.")
        yield Verdict(loco_pilot(event.train), event.gate, kept, done.fill(gate=panel_name(event.gate)), due)


@monitor(block_duties.TELEPHONE_AT_IB, Severity.DANGER)
def telephones_from_an_ib_signal(event: PassedSignal | Running, world: World) -> Iterator[Verdict]:
    yield from _telephones(event, world, Procedure.INTERMEDIATE_BLOCK)
    yield from _speed(event, world, (Procedure.INTERMEDIATE_BLOCK,), figures.PAST_IB_KMH, figures.PAST_IB_POOR_VIEW_KMH)


@monitor(block_duties.TELEPHONE_AT_MODIFIED, Severity.DANGER)
def telephones_from_a_modified_signal(event: PassedSignal | Running, world: World) -> Iterator[Verdict]:
    yield from _telephones(event, world, Procedure.MODIFIED)
    yield from _speed(event, world, (Procedure.MODIFIED,), figures.PAST_MODIFIED_KMH, figures.PAST_MODIFIED_KMH)


def _telephones(event: object, world: World, procedure: Procedure) -> Iterator[Verdict]:
    if passing := _unaided(event, world, procedure):
        stand, wait_s = passing.stand, world.rules[figures.WAIT_WITHOUT_TELEPHONE_S]
        dead = not survey.telephone_works(world, world.graph.signals[passing.signal]) or stand.found_dead
        if stand.word:
            done = _("{signal} was passed at ON on the Station Master's word.")
        else:
            done = _("{signal} was passed at ON with no word, after a stand of {seconds} s.")
        due = _("The Station Master's word; or, with the telephone dead, a stand of {seconds} s.", seconds=wait_s)
        yield _verdict(passing, stand.word or (dead and stand.longest_ms >= wait_s * 1000), done, due)
