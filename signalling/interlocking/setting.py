"""Asking for a route: selection, conflicts, and the return of the control behind a train."""

from collections.abc import Iterator

from signalling.ids import SignalId, panel_name
from signalling.interlocking import levers
from signalling.interlocking.logic import ALWAYS, NEVER, Circuits, Logic, all_of, any_of
from signalling.interlocking.relays import (
    AKNR,
    AKR,
    ASR,
    COSR,
    EGGNR,
    EUYR,
    MKNR,
    MODR,
    ONR,
    OVSR,
    RR,
    SHPR,
    TER,
    TPR,
    TSR,
    UNR,
    USR,
    WLR,
)
from signalling.interlocking.sidings import key_to_hand
from signalling.interlocking.terms import (
    called,
    calling_on_track_clear,
    control_normal,
    key_in,
    line_clear,
    route_free,
    section_free,
)
from signalling.plan.control_table import Route, RouteKind
from signalling.plan.line import Line
from signalling.rulebook import equipment, older_rules
from signalling.text import _
from signalling.words import LIES


def add_selection(circuits: Circuits, line: Line, route: Route) -> None:
    """Selection relays are scanned in turn, so of two conflicting routes asked for together only the first is set."""
    name, first_track = route.id, TPR(route.tracks[0])
    pulled = levers.reversed_for(line, name)
    if route.station in line.slides:
        circuits.button(ONR(name), all_of(_conditions(line, route)))
        circuits.button(UNR(name), lever_lock(line, route) & pulled)
    else:
        circuits.button(UNR(name), all_of(_conditions(line, route)) & _home_first(line, route))
    asked = circuits.pressed(UNR(name))
    # In automatic working the route stays set, and is ready for the next train once this one has left it.
    automatic = AKR(route.signal) if works_automatically(line, route) else NEVER
    locked_and_not_asked_again = ~ASR(name) & ~UNR(name)
    unfinished = ~(automatic & all_of(map(TPR, route.all_tracks)))
    circuits.define(TSR(name), (~ASR(name) | RR(name)) & ~UNR(name) & (first_track | TSR(name)))
    circuits.define(TER(name), locked_and_not_asked_again & (TSR(name) & ~first_track | TER(name) & unfinished))
    # A train that is piloted over undetected points uses the route too, or it would clear for the next once mended.
    circuits.define(USR(name), RR(name) & ~UNR(name) & ~automatic & (TSR(name) & ~first_track | USR(name)))
    used = TER(name) | USR(name) & all_of(TPR(section.track) for section in route.sections)
    if route.kind is RouteKind.CALLING_ON:
        # Its route's tracks may have failed, so it also goes back when the train leaves the calling-on track.
        used |= COSR(name) & calling_on_track_clear(line, route)
    stays = ~EGGNR(route.signal) & (~used | automatic) & pulled & _home_first(line, route)
    circuits.define(RR(name), (asked | RR(name)) & stays, up=works_automatically(line, route))


def works_automatically(line: Line, route: Route) -> bool:
    """The straight route of a semi-automatic signal."""
    return line.graph.signals[route.signal].semi_automatic and line.routes_of[route.signal][0] is route


def modified_working(line: Line, signal: SignalId) -> Logic:
    """GR 9.01(3)(d): the mid-section signal takes the A markers of the signals at both ends out with its own."""
    blocks = (block for block in line.blocks.values() if signal in (block.leaves_by, block.first_stop_signal))
    return any_of(MODR(block.id) for block in blocks if block.instrument.automatic)


def add_king_knob(circuits: Circuits, line: Line, signal: SignalId) -> None:
    route, rule = line.routes_of[signal][0], equipment.KING_KNOB
    ordinary = (~modified_working(line, signal)).because(rule, _("The section is under modified automatic working."))
    is_set = RR(route.id).because(rule, _("Set the main line route from {signal} first.", signal=panel_name(signal)))
    circuits.button(AKNR(signal), key_in(route.station) & ordinary & is_set)
    circuits.button(MKNR(signal))
    kept = ~MKNR(signal) & ~EGGNR(signal) & ordinary
    circuits.define(AKR(signal), (circuits.pressed(AKNR(signal)) | AKR(signal)) & kept, up=True)


def lever_lock(line: Line, route: Route) -> Logic:
    """The electric lock on a signal lever. A route moves no points at a cabin: their own levers do."""
    message = _("Points {points} must first be set {lie}.")
    lying = (
        called(points, lie).because(older_rules.LEVER_LOCKING, message.fill(points=panel_name(points), lie=LIES[lie]))
        for points, lie in route.all_points.items()
    )
    return (
        all_of(levers.slots_given(line, route))
        & all_of(lying)
        & all_of(_conditions(line, route))
        & _home_first(line, route)
    )


def _home_first(line: Line, route: Route) -> Logic:
    home = line.home_of(line.graph.signals[route.signal])
    if home.id == route.signal:
        return ALWAYS
    message = _("Take Home {signal} OFF first.", signal=panel_name(home.id))
    return (~control_normal(line, home.id)).because(older_rules.OUTER_AFTER_HOME, message)


def _conditions(line: Line, route: Route) -> Iterator[Logic]:
    yield key_in(route.station)
    yield (~EUYR(route.id)).because(equipment.ROUTE_HELD, _("Emergency release of this route is still timing out."))
    yield line_clear(line, route)
    for name in route.conflicts:
        yield from _not_in_conflict(route, line.routes[name])
    for points, lie in route.all_points.items():
        yield called(points, lie) | WLR(points)
        yield key_to_hand(line, line.graph.points[points], lie)
    for indicator in (each for each in line.graph.indicators.values() if each.of == route.signal):
        yield (~SHPR(indicator.id)).because(
            older_rules.SHUNTING_PERMITTED, _("Shunting is permitted past this signal.")
        )


def _not_in_conflict(route: Route, other: Route) -> Iterator[Logic]:
    signal = panel_name(other.signal)
    same_movement = other.post == route.post and other.points == route.points and other.kind is not route.kind
    if same_movement:
        # A route that is still locked can be handed between a Home and its calling-on signal.
        message = _("Put {signal} back first: the two signals on one post cannot be worked together.", signal=signal)
        rule = equipment.SHUNT_SIGNAL if RouteKind.SHUNT in (route.kind, other.kind) else equipment.CALLING_ON
        yield (~RR(other.id)).because(rule, message)
        return
    yield (~RR(other.id)).because(equipment.NO_CONFLICT, _("A conflicting route is set from {signal}.", signal=signal))
    held: Logic = ~ASR(other.id)
    if other.direction is not route.direction:
        # An opposing route stays in the way until its train has left every track that the two share.
        shared = (section.track for section in other.sections if section.track in route.all_tracks)
        held |= ~all_of(section_free(other, track) for track in shared)
        if other.berth in route.all_tracks:
            held |= ~route_free(other)
        if other.overlap and not set(other.overlap.tracks).isdisjoint(route.all_tracks):
            held |= ~OVSR(other.id)
    message = _("A conflicting route from {signal} is still locked.", signal=signal)
    yield (~held | RR(other.id)).because(equipment.ROUTE_HELD, message)
