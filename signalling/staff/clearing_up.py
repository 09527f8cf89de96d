"""What the automatic Station Master puts straight on the ground: clamps, hand signals, and the lie of points."""

from collections.abc import Iterator
from functools import lru_cache

from signalling.field import survey
from signalling.field.train import Train
from signalling.ids import PointsId, StationId
from signalling.interlocking.relays import CHR, RR, WLR, WULR
from signalling.interlocking.terms import called
from signalling.plan.control_table import Route
from signalling.plan.graph import Signal
from signalling.plan.line import Line
from signalling.staff import forewarning, prolonged_failure
from signalling.world import World


def unclamp(
    world: World, station: StationId, points: list[PointsId], trains: list[tuple[Train, Signal]]
) -> Iterator[str]:
    state, relays = world.state, world.relays
    for name in points:
        machine, handle_out = state.machines[name], not relays[CHR.of(name)]
        if not (handle_out or machine.clamped) or any(e.element == name for e in state.desks[station].errands):
            continue
        if state.desks[station].overhaul or _secures_a_ticket(world, name):
            continue
        lies = {r.all_points[name] for r in world.line.routes.values() if name in r.all_points and relays[RR.of(r.id)]}
        wanted = any(relays[RR.of(route.id)] for route in world.line.routes.values() if name in route.points)
        if handle_out:
            yield f"crank-handle {name} in"
        elif survey.trains_in(world, world.graph.points[name].tracks) or _moving_at_on(world, station):
            continue
        elif (lies and machine.lie not in lies) or (
            relays[WULR.of(name)] and not wanted and not _kept_ready(world, station, name, trains)
        ):
            yield f"unclamp {name}"


def _secures_a_ticket(world: World, points: PointsId) -> bool:
    """For a last stop signal that has points beyond it."""
    tickets = (p for p in world.state.papers if p.live and p.form.is_ticket and p.train in world.state.trains)
    return any(points in route.points for paper in tickets for route in world.line.routes_of[paper.signal])


def _moving_at_on(world: World, station: StationId) -> bool:
    """A train has passed one of the station's signals at ON, and has not yet got to where that leads."""
    for train in world.state.trains.values():
        signal = world.graph.signals[train.passed_at_on] if train.passed_at_on else None
        if signal and signal.station == station and signal.id not in world.line.block_beyond and train.stood_at is None:
            return True
    return False


def _kept_ready(world: World, station: StationId, points: PointsId, trains: list[tuple[Train, Signal]]) -> bool:
    """For a train that is warned in rear or accepted at a class A station, or for one that is to leave on paper."""
    for section in world.line.sections_at[station]:
        inward = section.inward(station)
        outward, enquiries, routes = section.outward(station), world.state.enquiries, world.line.routes_of
        on_the_road = any(points in world.line.road_of(route) for route in routes[inward.home])
        expected = inward.id in enquiries or inward.id in world.state.passages
        if on_the_road and expected and world.line.stations[station].station_class == "A":
            return True
        on_the_way_out = any(points in route.points for name in outward.last_stop_signals for route in routes[name])
        if on_the_way_out and section.id in world.state.suspended and outward.id in enquiries:
            return True
        leaving = any(train.direction is not inward.direction and not at.receives for train, at in trains)
        if (on_the_road and forewarning.advice_on(world, inward)) or (
            leaving and prolonged_failure.in_force(world, section)
        ):
            return True
    return False


def call_back_hand_signals(world: World, station: StationId) -> Iterator[str]:
    """From a sound signal that a train has been piloted past."""
    state = world.state
    for name in state.hand_signals:
        if world.graph.signals[name].station != station or name in state.evident or _moving_at_on(world, station):
            continue
        named = (name, world.line.home_of(world.graph.signals[name]).id)
        needed = any(p.live and p.signal in named and p.train in state.trains for p in state.papers)
        if (state.lamps[name].aspect.proceeds or not needed) and all(
            e.element != name for e in state.desks[station].errands
        ):
            yield f"hand-signal {name} none"


@lru_cache(maxsize=256)
def _reception_routes(line: Line, station: StationId) -> list[list[Route]]:
    homes = (signal for signal in line.graph.signals.values() if signal.station == station and signal.receives)
    return [[route for route in line.routes_of[home.id] if route.berth] for home in homes]


def set_against_blocked_lines(world: World, station: StationId) -> Iterator[str]:
    """GR 3.38(2). With gear out of order, points are left as they are until a train needs them."""
    relays, machines = world.relays, world.state.machines
    standing = {survey.berth_of(world, train) for train in world.state.trains.values()} - {None}
    sound = not world.state.evident and not world.state.desks[station].overhaul
    for routes in _reception_routes(world.line, station) if standing and sound else ():
        to_move = {
            route.id: {
                name: lie for name, lie in world.line.road_of(route).items() if not relays.holds(called(name, lie))
            }
            for route in routes
        }
        if any(route.berth in standing and not to_move[route.id] for route in routes):
            for route in (route for route in routes if not survey.trains_in(world, route.tracks)):
                if all(relays[WLR.of(name)] and not machines[name].clamped for name in to_move[route.id]):
                    yield from (f"points {name} {lie}" for name, lie in to_move[route.id].items())
                    break
