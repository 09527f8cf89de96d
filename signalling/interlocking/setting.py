"""Asking for a route: selection, conflicts, and the return of the control behind a train."""

from collections.abc import Iterator

from signalling.block.panel import LCR
from signalling.ids import panel_name
from signalling.interlocking.logic import Circuits, Logic, all_of
from signalling.interlocking.relays import ASR, COSR, EGGNR, EUYR, OVSR, RR, TER, TPR, TSR, UNR, WLR
from signalling.interlocking.terms import called, key_in, section_free
from signalling.plan.control_table import Route, RouteKind
from signalling.plan.line import Line
from signalling.rulebook import equipment
from signalling.text import _


def add_selection(circuits: Circuits, line: Line, route: Route) -> None:
    """Selection relays are scanned in turn, so of two conflicting routes asked for together only the first is set."""
    name, first_track = route.id, TPR(route.tracks[0])
    circuits.button(UNR(name), all_of(_conditions(line, route)))
    asked = circuits.pressed(UNR(name))
    locked_and_not_asked_again = ~ASR(name) & ~UNR(name)
    circuits.define(TSR(name), locked_and_not_asked_again & (first_track | TSR(name)))
    circuits.define(TER(name), locked_and_not_asked_again & (TSR(name) & ~first_track | TER(name)))
    used: Logic = TER(name)
    if route.kind is RouteKind.CALLING_ON:
        # Its route's tracks may have failed, so it also goes back when the train leaves the calling-on track.
        used |= COSR(name) & calling_on_track_clear(line, route)
    circuits.define(RR(name), (asked | RR(name)) & ~EGGNR(route.signal) & ~used)


def calling_on_track_clear(line: Line, route: Route) -> Logic:
    return TPR(str(line.graph.edges[line.graph.signals[route.post].in_rear].track))


def _conditions(line: Line, route: Route) -> Iterator[Logic]:
    yield key_in(route.station)
    yield (~EUYR(route.id)).because(equipment.ROUTE_HELD, _("Emergency release of this route is still timing out."))
    if route.block:
        yield LCR(route.block).because(equipment.LINE_CLEAR_FIRST, _("There is no Line Clear for the section ahead."))
    for name in route.conflicts:
        yield from _not_in_conflict(route, line.routes[name])
    for points, lie in route.all_points.items():
        yield called(points, lie) | WLR(points)


def _not_in_conflict(route: Route, other: Route) -> Iterator[Logic]:
    signal = panel_name(other.signal)
    same_movement = other.post == route.post and other.points == route.points and other.kind is not route.kind
    if same_movement:
        # A route that is still locked can be handed between a Home and its calling-on signal.
        message = _("Put {signal} back first: the two signals on one post cannot be worked together.", signal=signal)
        yield (~RR(other.id)).because(equipment.CALLING_ON, message)
        return
    yield (~RR(other.id)).because(equipment.NO_CONFLICT, _("A conflicting route is set from {signal}.", signal=signal))
    held: Logic = ~ASR(other.id)
    if other.direction is not route.direction:
        # An opposing route stays in the way until its train has left every track that the two share.
        shared = (section.track for section in other.sections if section.track in route.all_tracks)
        held |= ~all_of(section_free(other, track) for track in shared)
        if other.overlap and not set(other.overlap.tracks).isdisjoint(route.all_tracks):
            held |= ~OVSR(other.id)
    message = _("A conflicting route from {signal} is still locked.", signal=signal)
    yield (~held | RR(other.id)).because(equipment.ROUTE_HELD, message)
