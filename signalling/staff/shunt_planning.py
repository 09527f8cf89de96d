"""The fewest signalled moves that take an engine, with whatever it hauls, to a track."""

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain

from signalling.field import survey
from signalling.field.train import Train
from signalling.ids import Direction, SignalId, TrackId
from signalling.plan.control_table import Route
from signalling.plan.graph import Edge, follow
from signalling.world import World

_ROOM_TO_REVERSE_M = 25
"""A move stops short of whatever ends it, and must still be clear of the signal that brings it back."""


@dataclass(frozen=True, slots=True)
class Move:
    direction: Direction
    route: Route | None
    """None, for a move that passes no signal."""


def next_move(world: World, train: Train, goal: set[TrackId]) -> Move | None:
    """The first of them; nothing, if the shunt signals give no way there past the vehicles that stand about."""
    queue: deque[tuple[SignalId, Move | None]] = deque()
    for direction in (train.direction, train.direction.opposite):
        for edge in _unsignalled(world, train, direction):
            in_the_way = _vehicles_beyond(world, train, edge, direction)
            if edge.track in goal and (in_the_way or edge.id not in train.edges):
                return Move(direction, None)
            if in_the_way:
                break
            if shunt := edge.ends[direction].shunt:
                queue.append((shunt.id, None))
    # A move that stands across a signal must draw clear of it before it can read it.
    straddled = (world.graph.edges[edge].ends[train.direction.opposite].shunt for edge in train.edges[1:])
    queue.extend((shunt.id, Move(train.direction, None)) for shunt in straddled if shunt)
    tried: set[SignalId] = set()
    while queue:
        signal, first = queue.popleft()
        routes = () if signal in tried else world.line.routes_of[signal]
        tried.add(signal)
        for route in routes:
            move = first or Move(route.direction, route)
            if any(other is not train for other in survey.trains_in(world, set(route.tracks) - goal)):
                continue
            if not goal.isdisjoint(route.tracks):
                return move
            queue.extend((onward, move) for onward in _signals_after(world, train, route))
    return None


def _vehicles_beyond(world: World, train: Train, edge: Edge, direction: Direction) -> bool:
    """Whether others stand on this edge, on that side of the train."""
    others = (other for other in survey.trains_on(world, [edge.id]) if other is not train)
    head_m = survey.head_m(world, train)
    return any((survey.near_end_m(world, train, other) >= head_m) == (direction is train.direction) for other in others)


def _unsignalled(world: World, train: Train, direction: Direction) -> Iterator[Edge]:
    """From the leading end as far as the first signal or board."""
    first = world.graph.edges[train.edges[-1 if direction is train.direction else 0]]
    for edge in chain([first], (way.edge for way in survey.as_points_lie(world, first, direction))):
        yield edge
        end = edge.ends[direction]
        if end.shunt or end.board or (end.signal and end.signal.stops_trains):
            return


def _signals_after(world: World, train: Train, route: Route) -> Iterator[SignalId]:
    """The shunt signal at which the route ends, and the one for setting back if the move fits behind it."""
    signal, direction = world.graph.signals[route.signal], route.direction
    ends_m, edges = signal.reach_m + route.length_m, []
    for way in follow(world.graph.edges[signal.in_rear], direction, route.points.get):
        if way.edge.start_m(direction) >= ends_m:
            break
        edges.append(way.edge)
    if edges and (ahead := edges[-1].ends[direction].shunt):
        yield ahead.id
    back = next(filter(None, (edge.ends[direction.opposite].shunt for edge in reversed(edges))), None)
    if back and ends_m + back.reach_m >= train.length_m + _ROOM_TO_REVERSE_M:
        yield back.id
