"""Putting a train on the line, as though it had been properly admitted."""

from collections.abc import Container, Iterator

from signalling.block import passages
from signalling.errors import Refusal
from signalling.field import incidents, machines, running, survey, wiring
from signalling.field.motion import Motion
from signalling.field.stock import KMH, Stock
from signalling.field.train import Train
from signalling.ids import Direction, EdgeId, Lie, PointsId, StationId, TrainId, panel_name
from signalling.interlocking.relays import K1R, RR, RWR, WLR
from signalling.plan.graph import Edge, Exit, Signal, follow
from signalling.text import _
from signalling.world import World

MAX_TRAINS = 100


def place(
    world: World,
    *,
    name: TrainId,
    number: str,
    stock: Stock,
    signal: Signal,
    beyond_m: float,
    speed_kmh: float,
    halts: list[StationId],
) -> Train:
    """``beyond_m`` is how far the head is past the signal; negative, short of it."""
    direction, head_m = signal.direction, signal.reach_m + beyond_m
    head = _edge_at(world, signal, head_m)
    via = {signal.in_rear, *(way.edge.id for way in _signalled_from(world, signal))}
    behind = _behind(world, head, direction, head_m - stock.length_m, via)
    motion = Motion(world.state.now_ms, head_m, speed_kmh * KMH)
    edges = [*(way.edge.id for way in reversed(behind)), head.id]
    train = Train(name, number, stock.name, direction, edges, motion, halts, wanted_speed=motion.speed)
    _require_room(world, train)
    onward = [
        way for way in _signalled_from(world, signal) if beyond_m > 0 and _still_to_pass(world, signal, way, head_m)
    ]
    for points, lie in _points_to_throw(world, [*behind, *onward]).items():
        machine = world.state.machines[points]
        machine.lie = machine.heading_for = lie
        world.schedule(machines.AGENDA, points, None)
        world.relays.set(RWR.of(points), lie is Lie.REVERSE)
        machines.obey(world, points)
    _admit(world, train)
    if not speed_kmh:
        running.note_stand(world, train)
        train.stand.warned = train.stood_at is not None
    incidents.watch_for_contact(world)
    return train


def _admit(world: World, train: Train) -> None:
    for block in world.line.blocks.values():
        in_section = train.direction is block.direction and not block.edge_set.isdisjoint(train.edges)
        if in_section and train.motion.reach_m <= world.graph.signals[block.home].reach_m:
            passages.admit(world, block, train)
    unlit = [K1R.of(block.id) for block in world.line.blocks.values() if block.intermediate]
    unlit = [relay for relay in unlit if not world.relays[relay]]
    _work_the_tracks(world, train)
    for relay in unlit:
        world.relays.set(relay, False)


def _still_to_pass(world: World, signal: Signal, way: Exit, head_m: float) -> bool:
    """Points between the head and the end of the route that admitted it."""
    in_route = any(way.points in route.points for route in world.line.routes_of[signal.id])
    return in_route and way.edge.start_m(signal.direction) >= head_m


def _edge_at(world: World, signal: Signal, head_m: float) -> Edge:
    post, direction = world.graph.edges[signal.in_rear], signal.direction
    if head_m <= signal.reach_m:
        behind = _behind(world, post, direction, head_m)
        return behind[-1].edge if behind else post
    for way in _signalled_from(world, signal):
        if head_m <= way.edge.ends[direction].reach_m:
            return way.edge
    raise Refusal(_("The rails do not reach that far."))


def _signalled_from(world: World, signal: Signal) -> Iterator[Exit]:
    """The way on from a post: as the points lie if that is a route, and otherwise by its first route."""
    lies = {name: machine.lie for name, machine in world.state.machines.items()}
    routes = world.line.routes_of[signal.id]
    if routes and not any(route.points.items() <= lies.items() for route in routes):
        lies |= routes[0].points
    return follow(world.graph.edges[signal.in_rear], signal.direction, lies.__getitem__)


def _behind(world: World, edge: Edge, direction: Direction, tail_m: float, via: Container[EdgeId] = ()) -> list[Exit]:
    """The edges in rear of ``edge`` that a train with its tail at ``tail_m`` stands on, nearest first."""
    ways: list[Exit] = []
    while edge.start_m(direction) > tail_m:
        exits = edge.ends[direction.opposite].exits
        if not exits:
            raise Refusal(_("The rails do not reach that far."))
        # The points decide, unless they lead where no train could have come from.
        usable = [way for way in exits if _leads_in(way.edge, direction)] or exits
        lying = [way for way in usable if way.points and world.state.machines[way.points].lie is way.lie]
        ways.append(([way for way in exits if way.edge.id in via] or lying or usable)[0])
        edge = ways[-1].edge
    return ways


def _leads_in(edge: Edge, direction: Direction) -> bool:
    in_rear = [edge, *(way.edge for way in follow(edge, direction.opposite, lambda _points: Lie.REVERSE))]
    signalled = any(each.ends[direction].signal for each in in_rear)
    return signalled and all(each.direction in (None, direction) for each in in_rear[:2])


def _require_room(world: World, train: Train) -> None:
    def extent(each: Train) -> list[float]:
        head_m = survey.head_m(world, each)
        return sorted((head_m * each.direction.sign, (head_m - each.length_m) * each.direction.sign))

    low, high = extent(train)
    for other in survey.trains_on(world, train.edges):
        its_low, its_high = extent(other)
        if low <= its_high + 1 and its_low <= high + 1:
            raise Refusal(_("Train {train} is already there.", train=other.number))


def _points_to_throw(world: World, ways: list[Exit]) -> dict[PointsId, Lie]:
    wrong = {way.points: way.lie for way in ways if way.points and world.state.machines[way.points].lie is not way.lie}
    for points in wrong:
        wanted = any(world.relays[RR.of(r.id)] for r in world.line.routes.values() if points in r.all_points)
        if wanted or world.state.machines[points].clamped or not world.relays[WLR.of(points)]:
            raise Refusal(_("Points {points} are locked against a train there.", points=panel_name(points)))
    return wrong


def _work_the_tracks(world: World, train: Train) -> None:
    """Drop and pick the track circuits in turn from the last stop signal, so that its route knows of the train."""
    trail = [world.graph.edges[train.edges[-1]]]
    for way in survey.as_points_lie(world, trail[0], train.direction.opposite):
        if (signal := way.edge.ends[train.direction].signal) and signal.stops_trains:
            break
        if way.points and world.state.machines[way.points].lie is not way.lie:
            trail = trail[-1:]
            break
        trail.insert(0, way.edge)
    else:
        trail = trail[-1:]
    tracks = [track for edge in (*(e.id for e in trail), *train.edges) for track in world.line.detectors[edge]]
    for count, edge in enumerate(trail):
        tail_m = edge.start_m(train.direction) - train.length_m
        wiring.detect(world, tracks, (e.id for e in trail[: count + 1] if e.ends[train.direction].reach_m > tail_m))
        wiring.settle(world)
    world.state.trains[train.id] = train
    wiring.detect(world, tracks)
    wiring.settle(world)
