"""Locking, control and detection of points."""

from collections.abc import Iterator

from signalling.ids import Lie, PointsId, panel_name
from signalling.interlocking.logic import Circuits, Logic, all_of, any_of
from signalling.interlocking.relays import (
    CHJR,
    CHNR,
    CHR,
    EWNR,
    HR,
    NKR,
    NWKR,
    POINTS_BUTTON,
    RKR,
    RR,
    RWKR,
    RWR,
    TPR,
    WLR,
    WULR,
)
from signalling.interlocking.sidings import add_siding_key, key_to_hand
from signalling.interlocking.terms import called, key_in, overlap_free, route_free, section_free
from signalling.plan.control_table import Route
from signalling.plan.graph import Points
from signalling.plan.line import Line
from signalling.rulebook import equipment, figures
from signalling.text import _


def add_points(circuits: Circuits, line: Line, points: Points) -> None:
    name = points.id
    users = [route for route in line.routes.values() if name in route.all_points]
    rests_normal = points.at_rest is Lie.NORMAL
    circuits.input(NKR(name), up=rests_normal)
    circuits.input(RKR(name), up=not rests_normal)
    circuits.input(EWNR(name))
    circuits.define(WULR(name), all_of(_route_locks(points, users)), up=True)
    circuits.define(WLR(name), WULR(name) & all_of(_track_locks(points)), up=True)
    circuits.input(CHR(name), up=True)
    circuits.input(CHNR(name))
    put_back = all_of(~RR(route.id) for route in users)
    circuits.timer(CHJR(name), CHNR(name) & put_back, line.rules.ms(figures.CRANK_HANDLE_S))

    calls = {}
    for lie in Lie:
        opposed = [route for route in users if route.all_points[name] is not lie]
        unopposed = all_of(_not_called_by(route, name) for route in opposed)
        free = unopposed & WLR(name) & key_to_hand(line, points, lie)
        circuits.button(POINTS_BUTTON[lie](name), key_in(points.station) & (called(name, lie) | free))
        routes = any_of(RR(route.id) for route in users if route.all_points[name] is lie)
        calls[lie] = routes | POINTS_BUTTON[lie](name) & key_in(points.station) & ~any_of(RR(r.id) for r in opposed)
    if points.siding:
        calls[Lie.NORMAL] &= add_siding_key(circuits, line, points)
    reverse = WLR(name) & calls[Lie.REVERSE] | RWR(name) & ~(WLR(name) & calls[Lie.NORMAL])
    circuits.define(RWR(name), reverse, up=not rests_normal)
    circuits.define(NWKR(name), NKR(name) & ~RKR(name) & ~RWR(name), up=rests_normal)
    circuits.define(RWKR(name), RKR(name) & ~NKR(name) & RWR(name), up=not rests_normal)


def _not_called_by(route: Route, points: PointsId) -> Logic:
    message = _("Points {points} are locked by the route set from {signal}.")
    return (~RR(route.id)).because(
        equipment.ROUTE_LOCKED, message.fill(points=panel_name(points), signal=panel_name(route.signal))
    )


def _route_locks(points: Points, users: list[Route]) -> Iterator[Logic]:
    name = panel_name(points.id)
    for route in users:
        signal = panel_name(route.signal)
        # While the signal is OFF the first of these two explains the lock; after that, the second.
        free = all_of(_holds_of(route, points.id))
        off = RR(route.id) & HR(route.signal)
        set_text = _("Points {points} are locked by the route set from {signal}.", points=name, signal=signal)
        held_text = _("Points {points} are still held by the route from {signal}.", points=name, signal=signal)
        yield (free | ~off).because(equipment.ROUTE_LOCKED, set_text)
        yield (free | off).because(equipment.ROUTE_HELD, held_text)


def _track_locks(points: Points) -> Iterator[Logic]:
    for track in points.tracks:
        message = _("Points {points} are locked because track {track} shows occupied.")
        message = message.fill(points=panel_name(points.id), track=panel_name(track))
        yield (TPR(track) | EWNR(points.id)).because(equipment.TRACK_LOCKED, message)


def _holds_of(route: Route, points: PointsId) -> Iterator[Logic]:
    yield from (section_free(route, section.track) for section in route.sections if points in section.points)
    if points in route.isolation:
        yield route_free(route)
    if route.overlap and (points in route.overlap.points or points in route.overlap.isolation):
        yield overlap_free(route)
