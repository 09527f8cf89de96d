"""Keeping trains from shutting each other in, and keeping gatemen told."""

from collections.abc import Iterator

from signalling.field import survey
from signalling.field.train import Train
from signalling.ids import Direction, SignalId, StationId, TrackId
from signalling.interlocking.relays import RR
from signalling.plan.blocks import Block
from signalling.plan.control_table import Route, RouteKind
from signalling.plan.graph import Gate
from signalling.plan.line import Line
from signalling.world import World


def routes_for(line: Line, signal: SignalId, train: Train | None) -> list[Route]:
    """Those that lead where the train is bound; with no such place, those that keep the main line open to it."""
    routes = line.routes_of[signal]
    if len(routes) == 1:
        return routes
    beyond = {route.id: line.stations_beyond[route.exit] for route in routes if route.exit}
    bound_for = train.bound_for if train else None
    if onward := [route for route in routes if bound_for in beyond.get(route.id, ())]:
        return onward
    if line.graph.signals[signal].receives:
        return routes
    return [route for route in routes if route.exit == routes[0].exit]


def _berths_from(line: Line, signal: SignalId) -> set[TrackId]:
    found: set[TrackId] = set()
    for route in line.routes_of[signal]:
        if route.berth:
            found.add(route.berth)
        elif route.exit and (ahead := line.graph.signals[route.exit]).receives and ahead.station == route.station:
            found |= _berths_from(line, route.exit)
    return found


def has_room(world: World, home: SignalId, train: Train | None) -> bool:
    """On lines that both directions use, a train is accepted only with a line for it and one left for the other way."""
    line, signal = world.line, world.graph.signals[home]
    berths = _berths_from(line, home)
    opposing = (r for r in line.routes.values() if r.direction is not signal.direction and r.kind is RouteKind.MAIN)
    if not berths or not berths <= {route.berth for route in opposing}:
        return True
    expected = list(_expected(world, signal.station, train))
    same_way = sum(direction is signal.direction for direction in expected)
    return len(expected) < len(berths) and same_way < max(len(berths) - 1, 1)


def _expected(world: World, station: StationId, besides: Train | None) -> Iterator[Direction]:
    """The direction of each train that is at the station, on its way there, or promised the road."""
    state = world.state
    for train in state.trains.values():
        if train.call and train.shunting:
            blocks = world.line.blocks_holding[train.call.points]
            yield from (b.direction for b in blocks if (b.direction, b.receiver) == (train.call.direction, station))
            continue
        ahead = survey.next_worked_signal(world, train)
        if train is not besides and ahead and ahead.station == station:
            yield train.direction
    for section in world.line.sections_at[station]:
        block = section.inward(station)
        enquiry = state.enquiries.get(block.id)
        promised = enquiry and enquiry.private_number is not None and (besides is None or enquiry.train != besides.id)
        signalled = block.instrument.automatic and world.relays[RR.of(world.line.routes_of[block.leaves_by][0].id)]
        if promised or signalled:
            yield block.direction


def _unlocked_gates(world: World, station: StationId, block: Block) -> list[Gate]:
    gates = (world.graph.gates[name] for name in block.gates)
    return [gate for gate in gates if not gate.interlocked and gate.station == station]


def advise_gates(world: World, station: StationId, block: Block, train: Train | None) -> Iterator[str]:
    for gate in _unlocked_gates(world, station, block):
        if train and train.id not in world.state.barriers[gate.id].advised:
            yield f"advise-gate {gate.id} {train.id}"


def gates_assured(world: World, station: StationId, block: Block, train: Train | None) -> bool:
    barriers = (world.state.barriers[gate.id] for gate in _unlocked_gates(world, station, block))
    return train is None or all(barrier.advised.get(train.id) is not None for barrier in barriers)
