"""Lines that are blocked, or may be (GR 3.38, 3.40 and 5.09)."""

from collections.abc import Iterator

from signalling.assessor.findings import Severity
from signalling.assessor.monitor import Verdict, monitor
from signalling.assessor.monitors.forms import leads_to_obstruction, route_ahead
from signalling.assessor.monitors.securing import Authorising, authorities
from signalling.desk import Form
from signalling.events import PassedSignal
from signalling.field import survey
from signalling.ids import panel_name, station_master
from signalling.interlocking.relays import RR, WLR
from signalling.plan.control_table import Route
from signalling.plan.routes import signal_overlap_m
from signalling.plan.schema import SignalKind
from signalling.rulebook import defects
from signalling.text import _
from signalling.world import World

_TIME_TO_SET_MS = 60_000


@monitor(defects.SET_AGAINST_BLOCKED_LINE, Severity.MINOR)
def sets_points_against_a_blocked_line(passing: PassedSignal, world: World) -> Iterator[Verdict]:
    """The rule says "immediately". It is judged when it comes to matter: as the next train passes the last distant."""
    state, train = world.state, world.state.trains.get(passing.train)
    home = next(survey.signals_ahead(world, train), None) if train else None
    if not (home and home.receives and world.graph.signals[passing.signal].permissive) or state.evident:
        return
    if state.desks[home.station].overhaul or home.kind is SignalKind.OUTER:
        return
    under, routes = world.line.calling_on_under.get(home.id), world.line.routes_of[home.id]
    calling_on = any(world.relays[RR.of(route.id)] for route in world.line.routes_of[under]) if under else False
    blocked, lying = [route for route in routes if _blocked(world, route)], route_ahead(world, home)
    free = [route for route in routes if not survey.trains_in(world, route.tracks) and _can_be_set(world, route)]
    if blocked and free and lying and not calling_on and passing.train not in state.desks[home.station].orders.admit:
        kept = lying not in blocked or not lying.points.keys().isdisjoint(state.desks[home.station].cabin_orders)
        done = _("The points lay for an empty line.") if kept else _("The points still lay for the blocked line.")
        due = _("The points in rear set for another line as soon as a train has arrived.")
        yield Verdict(station_master(home.station), f"{home.id} {passing.train}", kept, done, due)


def _blocked(world: World, route: Route) -> bool:
    stands = (train.stood_since_ms for train in survey.trains_in(world, [route.berth] if route.berth else []))
    return any(since_ms is not None and world.state.now_ms - since_ms >= _TIME_TO_SET_MS for since_ms in stands)


def _can_be_set(world: World, route: Route) -> bool:
    machines = world.state.machines
    to_move = (name for name, lie in world.line.road_of(route).items() if machines[name].lie is not lie)
    return all(world.relays[WLR.of(name)] and not machines[name].clamped for name in to_move)


@monitor(defects.SEEN_CLEAR, Severity.DANGER)
def walks_a_failed_track(event: Authorising, world: World) -> Iterator[Verdict]:
    """A calling-on signal is meant for an occupied line, so with one this holds only once a track is called failed."""
    for authority in authorities(event, world):
        route, desk = route_ahead(world, authority.signal), world.state.desks[authority.signal.station]
        for track in route.tracks if route and authority.signal.id not in world.line.block_beyond else ():
            if track in world.state.faults and (track in desk.failures or not authority.by_calling_on):
                kept = bool(desk.inspected.get(track))
                done = _("Track {track} was seen to be clear.") if kept else _("Nobody had looked at track {track}.")
                due = _("The track walked before a train is authorised onto it.")
                yield authority.verdict(kept, done.fill(track=panel_name(track)), due)


@monitor(defects.OVERLAP_FOR_MOVING_TRAIN, Severity.DANGER)
def keeps_the_overlap_clear(event: Authorising, world: World) -> Iterator[Verdict]:
    """For a signal that works, the interlocking sees to it."""
    for authority in authorities(event, world):
        home, train, route = authority.signal, authority.train, route_ahead(world, authority.signal)
        stopped = event.stopped_first if isinstance(event, PassedSignal) else train.stood_at == home.id
        stopped = stopped or train.stood_at == world.line.outer_of.get(home.id, home.id)
        if home.receives and route and route.exit and not (authority.by_calling_on or stopped):
            starter = world.graph.signals[route.exit]
            ends_m = starter.reach_m + signal_overlap_m(home, world.rules)
            overlap = (w.edge.id for w in survey.ways_past(world, starter) if w.edge.start_m(home.direction) < ends_m)
            kept = not survey.trains_on(world, overlap)
            done = (
                _("The overlap was clear for {train}.") if kept else _("{train} was let in towards a fouled overlap.")
            )
            yield authority.verdict(kept, done, _("The overlap clear, or else the train first stopped at the Home."))


@monitor(defects.OBSTRUCTION_FLAGGED, Severity.MAJOR)
def flags_the_obstruction(passing: PassedSignal, world: World) -> Iterator[Verdict]:
    home = world.graph.signals[passing.signal]
    if passing.signalled or not leads_to_obstruction(world, home):
        return
    desk, route = world.state.desks[home.station], route_ahead(world, home)
    on_paper = passing.paper is not None and passing.paper.form is Form.OBSTRUCTED_LINE
    if route and (on_paper or (passing.authorised and passing.train in desk.orders.admit)):
        kept = route.berth in desk.flagged
        done = _("Stop was shown short of the obstruction.") if kept else _("Nobody was showing Stop on that line.")
        due = _("A Stop hand signal {metres} m short of it.", metres=world.rules[defects.SHORT_OF_OBSTRUCTION_M])
        yield Verdict(station_master(home.station), f"{home.id} {passing.train}", kept, done, due)
