"""SR 3.73.1: with the gateman away, the crew closes the gate, signals the train over, and opens it again."""

from signalling.errors import Refusal
from signalling.field import gates, survey
from signalling.field.cab_events import GateReopened
from signalling.field.train import Procedure, Train
from signalling.ids import panel_name
from signalling.plan.graph import Gate
from signalling.staff import crew
from signalling.text import _
from signalling.world import World

ASSISTANT = _("Assistant Loco Pilot")


def gate_just_ahead(world: World, train: Train) -> Gate | None:
    """One that the train has drawn up to, or whose signal it may not pass for want of a G marker."""
    signal = world.graph.signals[train.stood_at] if train.stood_at else None
    if signal:
        return survey.gate_beyond(world, signal) if survey.procedure_at(world, signal) is Procedure.NO_G else None
    head_m = survey.head_m(world, train)
    for way in survey.road_ahead(world, train):
        end = way.edge.ends[train.direction]
        if end.reach_m - head_m > survey.AT_SIGNAL_M:
            break
        if end.gate:
            return end.gate
    return None


def left_closed(world: World, train: Train) -> Gate | None:
    names = (name for name, barrier in world.state.barriers.items() if barrier.closed_by_crew == train.id)
    return next((world.graph.gates[name] for name in names), None)


def tail_past_m(world: World, train: Train, gate: Gate) -> float:
    return survey.head_m(world, train) - train.length_m - gate.at_m * train.direction.sign


def close(world: World, train: Train) -> None:
    gate = gate_just_ahead(world, train)
    if gate is None or train.stood_since_ms is None or gates.manned(world, gate.id):
        raise Refusal(_("The train is not standing at a gate whose gateman is away."))
    world.state.barriers[gate.id].closed_by_crew = train.id
    gates.start_closing(world, gate.id)
    crew.did(world, train, _("Sent the assistant to close gate {gate}.", gate=panel_name(gate.id)))
    crew.hear(world, train, ASSISTANT, _("I will close and lock it. Watch for my hand signal."))


def reopen(world: World, train: Train) -> None:
    gate = left_closed(world, train)
    if gate is None:
        raise Refusal(_("Your crew has closed no gate."))
    if train.stood_since_ms is None or not 0 < tail_past_m(world, train, gate) <= survey.WITHIN_EARSHOT_M:
        raise Refusal(_("Stop with the last vehicle just clear of gate {gate}.", gate=panel_name(gate.id)))
    gates.open_to_road(world, gate.id)
    crew.did(world, train, _("Had gate {gate} opened to the road again.", gate=panel_name(gate.id)))
    crew.hear(world, train, ASSISTANT, _("The gate is open to the road, and I am back on board."))
    world.emit(GateReopened(train.id, gate.id))
