"""What a train's crew does at a signal at ON, whether a person or the automatic Loco Pilot is driving."""

from signalling.errors import Refusal
from signalling.events import Acted
from signalling.field import gates, running, survey
from signalling.field.train import Train
from signalling.ids import Role, loco_pilot, panel_name
from signalling.plan.graph import Gate
from signalling.text import _
from signalling.world import World

EXCHANGE_MS = 5000


def whistle(world: World, train: Train, sounds: list[str]) -> None:
    """SR 4.50.1: one long whistle is the code for passing an automatic, gate or IB signal at ON."""
    train.stand.whistled |= sounds in (["long"], ["continuous"]) and train.stood_at is not None
    world.emit(Acted(loco_pilot(train.id), _("Whistled: {code}.", code=" ".join(sounds))))


def exchange_signals(world: World, train: Train) -> None:
    train.stand.guard_called = train.stood_at is not None
    world.emit(Acted(loco_pilot(train.id), _("Signalled to the Guard.")))
    if train.stand.guard_called and world.is_automatic(Role(f"{train.id}.guard")):
        train.stand.exchanged_ms = world.state.now_ms + EXCHANGE_MS


def guard_answers(world: World, train: Train) -> None:
    if not train.stand.guard_called:
        raise Refusal(_("The Loco Pilot has not called for your signal."))
    train.stand.exchanged_ms = world.state.now_ms
    world.emit(Acted(Role(f"{train.id}.guard"), _("Exchanged signals with the Loco Pilot.")))
    world.wake(running.AGENDA, train.id, 1)


def telephone(world: World, train: Train) -> None:
    signal = world.graph.signals[train.stood_at] if train.stood_at and train.stood_since_ms is not None else None
    station = survey.telephone_to(world, signal) if signal else None
    if signal is None or station is None:
        raise Refusal(_("The train is not standing at a signal with a telephone."))
    train.stand.telephoned, train.stand.found_dead = True, not survey.telephone_works(world, signal)
    if not train.stand.found_dead:
        text = _("We are standing at {signal}, which is at ON. May we pass it?", signal=panel_name(signal.id))
        world.say(station, _("Loco Pilot, {train}", train=train.number), text)
    else:
        world.emit(Acted(loco_pilot(train.id), _("Found the signal post telephone dead.")))


def gate_just_ahead(world: World, train: Train) -> Gate | None:
    head_m = survey.head_m(world, train)
    for way in survey.road_ahead(world, train):
        end = way.edge.ends[train.direction]
        if end.reach_m - head_m > survey.AT_SIGNAL_M:
            break
        if end.gate:
            return end.gate
    return None


def close_gate(world: World, train: Train) -> None:
    """SR 3.73.1: with the gateman away the crew closes the gate, and opens it again behind the train."""
    gate = gate_just_ahead(world, train)
    if gate is None or train.stood_since_ms is None or gates.manned(world, gate.id):
        raise Refusal(_("The train is not standing at a gate whose gateman is away."))
    world.state.barriers[gate.id].closed_by_crew = train.id
    gates.start_closing(world, gate.id)
    world.emit(Acted(loco_pilot(train.id), _("Sent the assistant to close gate {gate}.", gate=panel_name(gate.id))))
