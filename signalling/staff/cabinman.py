"""The automatic cabinman, who carries out the Station Master's orders one lever at a time."""

from collections.abc import Iterable, Iterator

from signalling.commands import perform
from signalling.errors import Refusal
from signalling.field import levers, survey
from signalling.ids import CabinId, Lie, PointsId, RouteId, SignalId, StationId, cabinman
from signalling.interlocking.relays import GLR, RR, SBR
from signalling.interlocking.terms import called
from signalling.plan.control_table import Route
from signalling.plan.frames import Frame, Lever, LeverKind, facing_points
from signalling.plan.schema import SafetySiding
from signalling.rulebook import older_figures
from signalling.world import World

AGENDA = "cabinman"


def wake(world: World, stations: Iterable[StationId]) -> None:
    for station in (each for each in stations if each in world.line.slides):
        levers.strike_off_orders(world, station)
        for frame in world.line.frames.values():
            if frame.station == station and world.is_automatic(cabinman(frame.id)):
                world.wake(AGENDA, frame.id, world.rules.ms(older_figures.LEVER_S))


def take_turn(world: World, name: str) -> None:
    frame = world.line.frames[CabinId(name)]
    for command in _duties(world, frame) if world.is_automatic(cabinman(frame.id)) else ():
        try:
            perform(world, f"{cabinman(frame.id)} {command}", automatic=True)
        except Refusal:
            continue
        return


def _duties(world: World, frame: Frame) -> Iterator[str]:
    line, orders = world.line, world.state.desks[frame.station].cabin_orders
    for lever in frame.levers:
        if lever.kind is LeverKind.SIGNAL or lever.kind is LeverKind.SLOT:
            yield from _keep_in_step(world, frame, lever)
    for element, wanted in orders.items():
        if element in world.graph.points:
            yield from _throw(world, frame, PointsId(element), Lie(wanted))
        elif wanted:
            yield from _make_road(world, frame, line.routes[RouteId(wanted)])
        else:
            yield from _pull(world, frame.lever(LeverKind.SIGNAL, element))
    for points in line.safety_sidings[frame.station]:
        needed = any(points.id in route.all_points for route in levers.ordered_routes(world, frame.station))
        if world.relays[SBR.of(points.id)] and not needed and points.id not in orders:
            yield from _throw(world, frame, points.id, points.at_rest)
    if line.stations[frame.station].station_class == "A" and not orders:
        for lock in (each for each in frame.levers if each.kind is LeverKind.LOCK):
            yield from [] if world.graph.points[PointsId(lock.element)].siding else _pull(world, lock)


def _keep_in_step(world: World, frame: Frame, lever: Lever) -> Iterator[str]:
    """A lever goes back once it has served. A distant's follows the Home with no order."""
    relays, signal, pulled = world.relays, world.graph.signals[SignalId(lever.element)], world.relays[GLR.of(lever.id)]
    if signal.distant:
        ahead = world.line.signal_after[signal.id].id
        off = world.state.lamps[ahead].aspect.proceeds and not _faces_a_catch_siding(world, ahead)
        if pulled != (off and any(relays[RR.of(route.id)] for route in world.line.routes_of[ahead])):
            yield f"{'restore' if pulled else 'pull'} {lever.number}"
    elif pulled and not (relays[RR.of(signal.id)] if signal.permissive else levers.route_set_by(world, lever)):
        ordered = [row for row in lever.rows if levers.is_ordered(world, row)] if lever.controls_another else []
        if levers.is_spent(world, lever) or not ordered or _to_throw(world, frame, ordered[0]):
            yield f"restore {lever.number}"


def _faces_a_catch_siding(world: World, home: SignalId) -> bool:
    """Its distant then stays at ON (Railway Board letter of 06.03.1969)."""
    routes = world.line.routes_of[home][:1] if world.line.blocks_holding else ()
    return any(
        world.graph.points[name].siding is SafetySiding.CATCH for r in routes for name in facing_points(world.graph, r)
    )


def _to_throw(world: World, frame: Frame, route: Route) -> dict[PointsId, Lie]:
    return {name: lie for name, lie in frame.lies_for(route).items() if not world.relays.holds(called(name, lie))}


def _make_road(world: World, frame: Frame, route: Route) -> Iterator[str]:
    if wrong := _to_throw(world, frame, route):
        for name, lie in wrong.items():
            yield from _throw(world, frame, name, lie)
        return
    for name in facing_points(world.graph, route):
        yield from _pull(world, frame.lever(LeverKind.LOCK, name))
    beyond = (*route.tracks[-1:], *(route.overlap.tracks if route.overlap else ()))
    for lever in (each for each in world.line.levers_for[route.id] if each.frame == frame.id):
        if not (lever.controls_another and survey.trains_in(world, beyond)):
            yield from _pull(world, lever)


def _throw(world: World, frame: Frame, points: PointsId, lie: Lie) -> Iterator[str]:
    lever, lock = frame.lever(LeverKind.POINTS, points), frame.lever(LeverKind.LOCK, points)
    if lever and not world.relays.holds(called(points, lie)):
        if lock and levers.is_reversed(world, lock):
            yield f"restore {lock.number}"
        else:
            yield f"{'restore' if levers.is_reversed(world, lever) else 'pull'} {lever.number}"


def _pull(world: World, lever: Lever | None) -> Iterator[str]:
    if lever and not levers.is_reversed(world, lever) and levers.is_free(world, lever):
        yield f"pull {lever.number}"
