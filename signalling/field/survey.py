"""Questions about where trains really are, and where the rails would take them."""

from collections.abc import Iterable, Iterator
from itertools import pairwise, takewhile

from signalling.desk import Form, Paper
from signalling.field.equipment import Fault, HandSignal, part_of
from signalling.field.stock import KMH
from signalling.field.train import Procedure, Train
from signalling.ids import Direction, EdgeId, Lie, PointsId, SignalId, StationId, TrackId
from signalling.interlocking.relays import SHPR
from signalling.plan.control_table import Route
from signalling.plan.graph import Edge, Exit, Gate, Signal, follow
from signalling.plan.schema import SignalKind
from signalling.rulebook import figures
from signalling.state import Weather
from signalling.world import World

AT_SIGNAL_M = 200
"""A train that stands within this distance of a signal is standing at it."""
WITHIN_EARSHOT_M = 600
"""An assumption: how far a whistle carries, and how far a member of the crew is sent on foot."""


def head_m(world: World, train: Train) -> float:
    return train.motion.at(world.state.now_ms)[0]


def speed_kmh(world: World, train: Train) -> float:
    return train.motion.at(world.state.now_ms)[1] / KMH


def sight_m(world: World) -> int:
    return world.rules[figures.FOG_SIGHT_M if world.state.weather is Weather.FOG else figures.CLEAR_SIGHT_M]


def as_points_lie(world: World, edge: Edge, direction: Direction) -> Iterator[Exit]:
    machines = world.state.machines
    return follow(edge, direction, lambda points: machines[points].lie)


def road_ahead(world: World, train: Train) -> Iterator[Exit]:
    """The edge under the head, and then each that the train would run onto."""
    edge = world.graph.edges[train.edges[-1]]
    yield Exit(edge)
    yield from as_points_lie(world, edge, train.direction)


def signals_ahead(world: World, train: Train) -> Iterator[Signal]:
    return filter(None, (way.edge.ends[train.direction].signal for way in road_ahead(world, train)))


def next_stop_signal(world: World, train: Train) -> Signal | None:
    known = world.line.stop_signal_from[train.direction].get(train.edges[-1])
    return known or next((signal for signal in signals_ahead(world, train) if signal.stops_trains), None)


def next_worked_signal(world: World, train: Train) -> Signal | None:
    """The next stop signal that is on a station's panel."""
    ahead = next_stop_signal(world, train)
    if ahead is None or not ahead.lineside:
        return ahead
    return world.graph.signals[world.line.block_beyond[ahead.id].first_stop_signal]


def first_train_for(world: World, signal: SignalId) -> Train | None:
    """The train that will reach this stop signal next, if it has no other stop signal to pass first."""
    coming = (t for t in world.state.trains.values() if (ahead := next_stop_signal(world, t)) and ahead.id == signal)
    return max(coming, key=lambda train: head_m(world, train), default=None)


def stands_at(train: Train, signal: SignalId) -> bool:
    return train.stood_since_ms is not None and train.stood_at == signal


def stood_ms(world: World, train: Train) -> int:
    """The longest that it has stood at the stop signal ahead."""
    now_ms, since_ms = world.state.now_ms, train.stood_since_ms
    return max(train.stand.longest_ms, now_ms - since_ms if train.stood_at and since_ms is not None else 0)


def gate_beyond(world: World, signal: Signal) -> Gate | None:
    """The first that a signal protects."""
    return next(filter(None, (way.edge.ends[signal.direction].gate for way in ways_past(world, signal))), None)


def ways_past(world: World, signal: Signal) -> list[Exit]:
    """From a post to the next stop signal, or as far as the rails go, as the points really lie."""
    ways = []
    for way in as_points_lie(world, world.graph.edges[signal.in_rear], signal.direction):
        ways.append(way)
        if (ahead := way.edge.ends[signal.direction].signal) and ahead.stops_trains:
            break
    return ways


def ways_of(world: World, route: Route) -> list[Exit]:
    """As far as a route leads, however the points now lie."""
    post = world.graph.signals[route.post]
    ways = follow(world.graph.edges[post.in_rear], route.direction, lambda name: route.points.get(name, Lie.NORMAL))
    return list(takewhile(lambda way: way.edge.start_m(route.direction) < post.reach_m + route.length_m, ways))


def trains_on(world: World, edges: Iterable[EdgeId]) -> list[Train]:
    wanted = set(edges)
    return [train for train in world.state.trains.values() if not wanted.isdisjoint(train.edges)]


def berth_of(world: World, train: Train) -> TrackId | None:
    """The berthing track on which the whole train has come to a stand."""
    tracks = {world.graph.edges[edge].track for edge in train.edges}
    berthed = train.stood_since_ms is not None and len(tracks) == 1 and tracks <= world.line.berths
    return tracks.pop() if berthed else None


def paper_held(world: World, train: Train, signal: SignalId) -> Paper | None:
    """An authority for this signal that the Loco Pilot has accepted and not yet used.

    GR 3.69(4): one for a Home takes the train past its Outer too.
    """
    for_the_home = None
    for paper in reversed(world.state.papers):
        if paper.train == train.id and paper.accepted and not paper.used and paper.form.authorises:
            if world.line.outer_of.get(paper.signal) == signal and paper.form is not Form.SHUNTING_ORDER:
                for_the_home = paper
            # SR 3.75.2: a ticket also takes the train past the IB signal.
            block = world.line.block_beyond.get(paper.signal) if paper.form.is_ticket else None
            if paper.signal == signal or (
                block and block.intermediate and signal in (block.leaves_by, block.last_stop_signal)
            ):
                return paper
    return train.running_on if _covered_by_912(world, train, world.graph.signals[signal]) else for_the_home


def _covered_by_912(world: World, train: Train, signal: Signal) -> bool:
    """SR 9.12.2(A)(5): every signal out in the section, but a gate signal only with a hand signal from the gate."""
    if not (train.running_on and train.running_on.form is Form.PROLONGED_FAILURE and signal.lineside):
        return False
    gate = gate_beyond(world, signal) if signal.kind is SignalKind.GATE else None
    return gate is None or world.state.barriers[gate.id].hand_signal is HandSignal.PROCEED


def orders_held(world: World, train: Train) -> list[Paper]:
    """Accepted papers that have still to take effect, and that say how to run."""
    papers = (paper for paper in world.state.papers if paper.train == train.id and paper.accepted and not paper.used)
    return [paper for paper in papers if not paper.form.authorises or paper.form is Form.PROLONGED_FAILURE]


def called_on(world: World, signal: SignalId) -> bool:
    calling_on = world.line.calling_on_under.get(signal)
    return calling_on is not None and world.state.lamps[calling_on].aspect.proceeds


def shunt_signal_off(world: World, train: Train, signal: SignalId) -> bool:
    """The one under this signal; or its shunting-permitted indicator shows."""
    if train.shunting is None:
        return False
    under = world.line.shunt_under.get(signal)
    indicators = (each for each in world.graph.indicators.values() if each.of in (signal, under))
    permitted = any(world.relays[SHPR.of(each.id)] for each in indicators)
    return permitted or (under is not None and world.state.lamps[under].aspect.proceeds)


def procedure_at(world: World, signal: Signal) -> Procedure:
    lamps = world.state.lamps[signal.id]
    if lamps.a_marker or (signal.kind is SignalKind.AUTOMATIC and not signal.modified):
        return Procedure.AUTOMATIC
    if signal.kind is SignalKind.GATE or lamps.ag_marker:
        if signal.has_lit_marker:
            return Procedure.AUTOMATIC_GATE
        return Procedure.NO_G if part_of(signal.id, Fault.MARKER) in world.state.faults else Procedure.GATE
    if signal.kind is SignalKind.INTERMEDIATE_BLOCK:
        return Procedure.INTERMEDIATE_BLOCK
    return Procedure.MODIFIED if signal.modified else Procedure.MANUAL


def telephone_to(world: World, signal: Signal) -> StationId | None:
    """The station that answers the telephone on this post, if it has one (GR 3.75(1), 9.01(4) and 9.07(2))."""
    desk = world.state.desks.get(signal.station)
    if signal.kind is SignalKind.INTERMEDIATE_BLOCK or (desk and signal.id in desk.post_telephones):
        return signal.station
    fitted = signal.modified or (signal.automatic and signal.single_line and signal.stops_trains)
    return world.line.block_beyond[signal.id].receiver if fitted else None


def telephone_works(world: World, signal: Signal) -> bool:
    return telephone_to(world, signal) is not None and part_of(signal.id, Fault.TELEPHONE) not in world.state.faults


def daylight(world: World, ago_ms: int = 0) -> bool:
    hour = world.state.time_of_day_ms(world.state.now_ms - ago_ms) // 3_600_000
    return world.rules[figures.DAWN_H] <= hour < world.rules[figures.DUSK_H]


def gap_to_train_ahead(world: World, train: Train, within_m: float) -> tuple[Train, float] | None:
    here_m = head_m(world, train)
    for way in road_ahead(world, train):
        if way.edge.start_m(train.direction) > here_m + within_m:
            break
        gaps = [(other, near_end_m(world, train, other) - here_m) for other in trains_on(world, [way.edge.id])]
        if ahead := [(other, gap_m) for other, gap_m in gaps if other is not train and 0 <= gap_m <= within_m]:
            return min(ahead, key=lambda pair: pair[1])
    return None


def near_end_m(world: World, train: Train, other: Train) -> float:
    """The end of ``other`` that ``train`` would come to first, as a reach of ``train``."""
    return near_end_on(world, other, train.direction)


def near_end_on(world: World, train: Train, direction: Direction) -> float:
    return head_m(world, train) - train.length_m if train.direction is direction else -head_m(world, train)


def siding_limits_kmh(world: World, train: Train) -> Iterator[int]:
    """Of the outlying sidings whose facing points the train is on."""
    for points in world.line.outlying_sidings:
        if points.outlying and points.outlying.facing is train.direction and train in trains_over(world, points.id):
            yield points.outlying.facing_kmh


def trains_over(world: World, points: PointsId) -> list[Train]:
    """Those that stand across a switch."""
    edges = world.graph.edges
    return [
        train
        for train in world.state.trains.values()
        for behind, ahead in pairwise(train.edges)
        if any(way.points == points and way.edge.id == ahead for way in edges[behind].ends[train.direction].exits)
    ]


def trains_in(world: World, tracks: Iterable[TrackId]) -> list[Train]:
    """Those that are really on these tracks, whatever the tracks show."""
    wanted = [world.line.detected_edges[track] for track in tracks]
    return [train for train in world.state.trains.values() if not all(each.isdisjoint(train.edges) for each in wanted)]


def seen_or_knowable(world: World, signal: SignalId) -> bool:
    """The signal has a fault, and that has shown itself or would have if the signal had been tried."""
    state = world.state
    if signal not in state.faults or signal in state.evident:
        return signal in state.faults
    home = world.line.home_of(world.graph.signals[signal]).id
    routes = (route for each in {signal, home} for route in world.line.routes_of[each])
    needed = (name for route in routes for name in (*route.all_tracks, *route.all_points, route.exit))
    return set(state.evident).isdisjoint(needed)
