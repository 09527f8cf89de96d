"""What the automatic Station Master puts straight between trains."""

from collections.abc import Iterator
from functools import lru_cache

from signalling.field import survey
from signalling.field.train import Train
from signalling.ids import PointsId, StationId, TrackId
from signalling.interlocking.relays import AKR, ASR, EUYR, RR
from signalling.interlocking.setting import modified_working
from signalling.interlocking.terms import route_free
from signalling.plan.control_table import Route, RouteKind
from signalling.plan.graph import Signal
from signalling.plan.line import Line
from signalling.plan.schema import SignalKind
from signalling.staff import clearing_up, prolonged_failure, semaphore_working, under_orders
from signalling.staff.failure_working import route_in_hand
from signalling.world import World

Trains = list[tuple[Train, Signal]]


def tidy(world: World, station: StationId, trains: Trains) -> Iterator[str]:
    relays, (routes, points, semi_automatic) = world.relays, _gear(world.line, station)
    if any(under_orders.line_to_admit_on(world, train, signal) for train, signal in trains):
        return
    for route, asked, free in routes:
        if (relays[asked] or not relays[free]) and _spent(world, route, trains):
            if relays[asked]:
                yield f"put-back {route.signal}"
            elif not relays[EUYR.of(route.id)]:
                yield f"release {route.signal}"
    for track in (track for track in world.state.evident if world.graph.tracks.get(TrackId(track)) == station):
        held = [route for route, _rr, _asr in routes if track in route.tracks and not relays.holds(route_free(route))]
        if held and not any(survey.trains_in(world, (each.track for each in route.sections)) for route in held):
            yield f"release-section {track}"
    yield from semaphore_working.put_in_slides(world, station)
    yield from clearing_up.unclamp(world, station, points, trains)
    yield from clearing_up.call_back_hand_signals(world, station)
    yield from clearing_up.set_against_blocked_lines(world, station)
    if not any(prolonged_failure.in_force(world, section) for section in world.line.sections_at[station]):
        for signal in (signal for signal in semi_automatic if signal.id not in world.state.evident):
            yield from _back_to_automatic(world, signal, trains)


@lru_cache(maxsize=256)
def _gear(line: Line, station: StationId) -> tuple[list[tuple[Route, str, str]], list[PointsId], list[Signal]]:
    running = [
        route for route in line.routes.values() if route.station == station and route.kind is not RouteKind.SHUNT
    ]
    return (
        [(route, RR.of(route.id), ASR.of(route.id)) for route in running],
        [name for name, points in line.graph.points.items() if points.station == station],
        [signal for signal in line.graph.signals.values() if signal.station == station and signal.semi_automatic],
    )


def _spent(world: World, route: Route, trains: Trains) -> bool:
    """It is still set or locked, though its train has gone by, or there is none to use it."""
    post, state = world.graph.signals[route.post], world.state
    if post.semi_automatic and world.relays[AKR.of(post.id)]:
        return False
    if state.lamps[route.signal].aspect.proceeds:
        if post.kind is SignalKind.STARTER and world.relays[RR.of(route.id)]:
            return not _road_beyond_is_open(world, post) and survey.first_train_for(world, post.id) is None
        asked_for = (world.line.blocks[name] for name, enquiry in state.enquiries.items() if not enquiry.taken)
        awaited = any(post.id in block.reception_signals for block in asked_for)
        return awaited and world.relays[RR.of(route.id)] and not _wanted(world, post, trains)
    if survey.trains_in(world, (section.track for section in route.sections)):
        return False
    if any(p.live and p.form.authorises and p.signal == post.id and p.train in state.trains for p in state.papers):
        return False
    superseded = route_in_hand(world, post) is not route and not world.relays[RR.of(route.id)]
    taken = route.berth is not None and bool(survey.trains_in(world, [route.berth]))
    return not superseded and (taken or not _wanted(world, post, trains))


def _wanted(world: World, post: Signal, trains: Trains) -> bool:
    if post.kind is SignalKind.STARTER and not _road_beyond_is_open(world, post):
        return False
    for _train, signal in trains:
        in_rear = signal.direction is post.direction and signal.reach_m < post.reach_m
        if signal is post or (in_rear and post.kind is not SignalKind.STARTER):
            return True
        if in_rear and (route := route_in_hand(world, world.line.home_of(signal))) and route.exit == post.id:
            return True
    return False


def _road_beyond_is_open(world: World, starter: Signal) -> bool:
    """A Starter left over from an earlier train must not draw the next one out."""
    route = route_in_hand(world, starter)
    ahead = world.graph.signals[route.exit] if route and route.exit else None
    if ahead is None or ahead.station != starter.station or route_in_hand(world, ahead):
        return True
    return any(paper.signal == ahead.id and paper.live for paper in world.state.papers)


def _back_to_automatic(world: World, signal: Signal, trains: Trains) -> Iterator[str]:
    if world.relays[AKR.of(signal.id)] or world.relays.holds(modified_working(world.line, signal.id)):
        return
    if any(each.direction is signal.direction and not each.semi_automatic for _train, each in trains):
        return
    main, held = world.line.routes_of[signal.id][0], route_in_hand(world, signal)
    if world.relays[RR.of(main.id)]:
        yield f"king-knob {signal.id} automatic"
    elif held in (None, main) and not survey.trains_in(world, main.all_tracks):
        yield f"route {signal.id} {main.id}"
