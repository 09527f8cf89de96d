"""The automatic gateman, who goes by the warning bell and by what the station tells him."""

from collections.abc import Iterator

from signalling.commands import perform
from signalling.errors import Refusal
from signalling.field import survey
from signalling.field.train import Train
from signalling.ids import GateId, gateman
from signalling.interlocking.relays import LXNR, RR
from signalling.plan.graph import Gate
from signalling.rulebook import figures
from signalling.world import World

AGENDA = "gateman"
_NEXT_ACTION_MS = 3000
_LOOK_ROUND_MS = 15_000


def wake_all(world: World) -> None:
    for gate in world.graph.gates:
        if world.is_automatic(gateman(gate)):
            world.wake(AGENDA, gate, _NEXT_ACTION_MS)


def take_turn(world: World, name: str) -> None:
    gate = world.graph.gates[GateId(name)]
    if not world.is_automatic(gateman(gate.id)):
        return
    for command in _duties(world, gate):
        try:
            perform(world, f"{gateman(gate.id)} {command}", automatic=True)
        except Refusal:
            continue
        world.wake(AGENDA, gate.id, _NEXT_ACTION_MS)
        return
    if any(train.stood_since_ms is None for train in world.state.trains.values()):
        world.wake(AGENDA, gate.id, _LOOK_ROUND_MS)


def _duties(world: World, gate: Gate) -> Iterator[str]:
    barrier, controls_reversed = world.state.barriers[gate.id], world.relays[LXNR.of(gate.id)]
    coming = [train for train in world.state.trains.values() if _is_coming(world, train, gate)]
    for train in coming:
        if _needs_the_signal(world, train, gate):
            yield f"close {train.direction}"
            yield from ["put-back"] * controls_reversed
    if coming or barrier.advised:
        if not controls_reversed:
            yield f"close {coming[0].direction}" if coming else "close"
        if barrier.closed and None in barrier.advised.values() and gate.place not in world.line.stations:
            yield "give-number"
    elif (barrier.closed or barrier.closing) and barrier.closed_by_crew is None:
        yield "open"
        yield from ["put-back"] * controls_reversed


def _is_coming(world: World, train: Train, gate: Gate) -> bool:
    """It is on the crossing, or near it with no station signal at ON to hold it."""
    gap_m = gate.at_m * train.direction.sign - survey.head_m(world, train)
    if gap_m < 0:
        return any(world.graph.edges[edge].ends[train.direction].gate is gate for edge in train.edges)
    if gap_m > world.rules[figures.GATE_WARNING_M] or not train.hauled:
        return False
    for way in survey.road_ahead(world, train):
        end = way.edge.ends[train.direction]
        if end.gate is gate:
            return True
        signal = end.signal if end.signal and end.signal.stops_trains and not end.signal.lineside else None
        if signal and not (world.state.lamps[signal.id].aspect.proceeds or world.state.lamps[signal.id].a_marker):
            break
    return False


def _needs_the_signal(world: World, train: Train, gate: Gate) -> bool:
    for route in world.line.routes_over[gate.id]:
        if route.lineside and route.direction is train.direction and not world.relays[RR.of(route.id)]:
            return survey.head_m(world, train) < world.graph.signals[route.signal].reach_m
    return False
