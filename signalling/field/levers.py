"""Moving levers and slides, and the Station Master's orders that the cabins have still to carry out."""

from signalling.errors import Refusal
from signalling.field import wiring
from signalling.ids import Lie, PointsId, RouteId, SignalId, StationId, panel_name
from signalling.interlocking.levers import indication, position
from signalling.interlocking.logic import Contact
from signalling.interlocking.relays import BACKNR, GLR, ONR, POINTS_BUTTON, PULLNR, RR, TPR, UNR, YSR
from signalling.interlocking.terms import called
from signalling.plan.control_table import Route
from signalling.plan.frames import Lever, LeverKind
from signalling.plan.graph import Signal
from signalling.text import _
from signalling.world import World


def is_reversed(world: World, lever: Lever) -> bool:
    return world.relays.holds(position(world.line, lever))


def _catch_handle(world: World, lever: Lever) -> Contact:
    return (BACKNR if is_reversed(world, lever) else PULLNR)(lever.id)


def is_free(world: World, lever: Lever) -> bool:
    return wiring.permitted(world, _catch_handle(world, lever))


def slot_given(world: World, lever: Lever, destination: str) -> bool:
    return world.relays.holds(indication(lever, destination))


def is_spent(world: World, lever: Lever) -> bool:
    return lever.controls_another and world.relays[YSR.of(lever.id)]


def route_set_by(world: World, lever: Lever) -> Route | None:
    return next((row for row in lever.rows if world.relays[RR.of(row.id)]), None)


def require_free(world: World, lever: Lever) -> None:
    wiring.require(world, _catch_handle(world, lever))
    if lever.kind is LeverKind.LOCK and world.state.machines[PointsId(lever.element)].lie is None:
        raise Refusal(_("Points {points} are still moving.", points=panel_name(lever.element)))


def move(world: World, lever: Lever) -> None:
    """To its other position."""
    require_free(world, lever)
    pulling, orders = not is_reversed(world, lever), world.state.desks[lever.station].cabin_orders
    world.stirred.add(lever.station)
    if lever.kind is LeverKind.POINTS:
        at_rest = world.graph.points[PointsId(lever.element)].at_rest
        wiring.press(world, POINTS_BUTTON[at_rest.opposite if pulling else at_rest](lever.element))
        return
    wiring.turn(world, GLR(lever.id), pulling)
    if not pulling or lever.kind is not LeverKind.SIGNAL:
        return
    if rows := [row for row in lever.rows if wiring.permitted(world, UNR(row.id))]:
        row = min(rows, key=lambda each: (not is_ordered(world, each), not tracks_clear(world, each)))
        wiring.press(world, UNR(row.id))
    elif lever.element in world.line.worked_warners:
        wiring.press(world, UNR(lever.element))
    orders.pop(lever.element, None)


def tracks_clear(world: World, route: Route) -> bool:
    return all(world.relays[TPR.of(track)] for track in route.all_tracks)


def button_for(world: World, route: Route) -> Contact:
    """The one whose permit says whether the Station Master can have this route."""
    return (ONR if route.station in world.line.slides else UNR)(route.id)


def is_ordered(world: World, route: Route) -> bool:
    return not route.lineside and world.state.desks[route.station].cabin_orders.get(route.signal) == route.id


def is_set(world: World, route: Route) -> bool:
    """Or the cabins have been told to set it."""
    return world.relays[RR.of(route.id)] or is_ordered(world, route)


def ordered_routes(world: World, station: StationId) -> list[Route]:
    wanted = (RouteId(name) for name in world.state.desks[station].cabin_orders.values())
    return [world.line.routes[name] for name in wanted if name in world.line.routes]


def waits_for(world: World, signal: Signal) -> SignalId | None:
    """The Home of an Outer, or the first of a Warner's signals, if that has not been asked for."""
    line = world.line
    if (home := line.home_of(signal)) is not signal:
        return None if any(is_set(world, row) for row in line.routes_of[home.id]) else home.id
    for row in line.run_through.get(signal.id, ()):
        if not any(is_set(world, each) for each in line.routes_of[row.signal] if each.points == row.points):
            return row.signal
    return None


def strike_off_orders(world: World, station: StationId) -> None:
    """Those that have been carried out, or that no longer can be."""
    orders = world.state.desks[station].cabin_orders
    for element, wanted in list(orders.items()):
        if element in world.graph.points:
            button = POINTS_BUTTON[Lie(wanted)](element)
            stands = wiring.permitted(world, button) and not world.relays.holds(called(PointsId(element), Lie(wanted)))
        else:
            possible = not wanted or wiring.permitted(world, ONR(wanted))
            stands = possible and waits_for(world, world.graph.signals[SignalId(element)]) is None
        if not stands:
            del orders[element]
