"""Outers, Warners and their boards (IRISET S-1 6.2, 6.4 and 14.2)."""

from collections.abc import Iterator

from signalling.audit.plan import Plan
from signalling.audit.registry import Flaw, Stretch, check
from signalling.audit.warning import approached_at_speed, board_in_rear, emergency_braking_m, warner_of
from signalling.plan.graph import Signal
from signalling.plan.schema import NoticeKind, SignalKind, Signalling
from signalling.rulebook import planning
from signalling.text import _


def _has_warner_below(plan: Plan, signal: Signal) -> bool:
    return any(each.under == signal.id for each in plan.signals_on(plan.road_of(signal), signal.direction))


@check("IRISET S-1 14.2")
def signals_of_the_system(plan: Plan) -> Iterator[Flaw]:
    message = _("{signal} is of a kind that this system of signalling does not use.")
    for signal in plan.graph.signals.values():
        modified = signal.signalling is Signalling.MODIFIED_LOWER_QUADRANT
        two_aspect_kind = signal.kind is SignalKind.OUTER or (signal.kind is SignalKind.WARNER and not modified)
        if signal.distant if signal.signalling.two_aspect else two_aspect_kind:
            yield Flaw(signal.id, message.fill(signal=signal.id), plan.spot(signal))


@check("IRISET S-1 14.2")
def outer_needed(plan: Plan) -> Iterator[Flaw]:
    message = _("At a two-aspect class B station, {signal} needs an Outer in rear of it.")
    for way, first in plan.first_stop_signals:
        if way.station.station_class == "B" and first.signalling.two_aspect and first.kind is not SignalKind.OUTER:
            yield Flaw(first.id, message.fill(signal=first.id), plan.spot(first))


@check("IRISET S-1 14.2")
def warner_needed(plan: Plan) -> Iterator[Flaw]:
    for way, first in plan.first_stop_signals:
        class_b, below = way.station.station_class == "B", _has_warner_below(plan, first)
        if first.signalling is Signalling.MODIFIED_LOWER_QUADRANT and class_b and not below:
            yield Flaw(first.id, _("{signal} needs a Warner below it.", signal=first.id), plan.spot(first))
        slow = class_b and plan.speed_kmh(way.station.id) <= plan.rules[planning.WARNER_KMH]
        warned = warner_of(plan, first) or (below and first.kind is SignalKind.OUTER)
        if first.signalling.two_aspect and not slow and not warned:
            yield Flaw(first.id, _("{signal} needs a Warner.", signal=first.id), plan.spot(first))


@check("IRISET S-1 6.2(a)")
def warner_post(plan: Plan) -> Iterator[Flaw]:
    message = _("{signal} cannot stand below {above}.")
    for signal in plan.graph.signals.values():
        if signal.kind is SignalKind.WARNER and signal.under:
            above = plan.graph.signals[signal.under]
            if signal.signalling is Signalling.MODIFIED_LOWER_QUADRANT:
                fits, rule = above.kind is SignalKind.HOME, "IRISET S-1 6.4(b)"
            else:
                ahead = (edge.ends[above.direction].signal for edge in plan.beyond(above))
                last = not any(each and each.stops_trains and each.station == above.station for each in ahead)
                fits, rule = last or above.kind in (SignalKind.OUTER, SignalKind.GATE), None
            if not fits:
                yield Flaw(signal.id, message.fill(signal=signal.id, above=above.id), plan.spot(signal), rule=rule)


@check("IRISET S-1 6.2(a)", waivable=True)
def warner_distance(plan: Plan) -> Iterator[Flaw]:
    message = _("{element} is {found} m in rear of {signal}, of which it warns. It needs {needed} m.")
    for signal in approached_at_speed(plan):
        if signal.signalling.two_aspect and (warner := warner_of(plan, signal)):
            stretch = Stretch(plan.road_of(signal), signal.direction, warner.reach_m, signal.reach_m)
            needed_m = emergency_braking_m(plan, signal) if warner.under else plan.rules[planning.WARNER_M]
            rule = "IRISET S-1 10.2(a)" if warner.under else None
            yield from stretch.at_least(needed_m, warner.id, message.fill(signal=signal.id), rule)


@check("IRISET S-1 6.2(e)")
def starter_distance(plan: Plan) -> Iterator[Flaw]:
    message = _("{element} is {found} m in advance of {signal}. It needs {needed} m.")
    for way in plan.arrivals:
        if plan.two_aspect(way.station.id) and (home := plan.own(way, SignalKind.HOME)):
            for signal in plan.graph.signals.values():
                if (signal.station, signal.direction, signal.kind) == (
                    home.station,
                    home.direction,
                    SignalKind.STARTER,
                ):
                    stretch = Stretch(plan.road_of(signal), way.direction, home.reach_m, signal.reach_m)
                    needed_m = plan.rules[planning.HOME_TO_STARTER_M]
                    yield from stretch.at_least(needed_m, signal.id, message.fill(signal=home.id))


@check("IRSEM 7.2.1")
def passenger_warning_board(plan: Plan) -> Iterator[Flaw]:
    """Elsewhere a Distant at that distance does instead, and is itself required."""
    message = _("{signal} has no Warner in rear, so it needs a passenger warning board at least {needed} m in rear.")
    needed_m = plan.rules[planning.PASSENGER_WARNING_BOARD_M]
    for signal in approached_at_speed(plan):
        before = plan.stop_signal_in_rear(signal)
        room = before is None or signal.reach_m - before.reach_m > needed_m
        if signal.signalling.two_aspect and room and not warner_of(plan, signal):
            yield from board_in_rear(plan, signal, NoticeKind.PASSENGER_WARNING, needed_m, message)


@check("IRSEM 7.3.2")
def unwarned_signal_board(plan: Plan) -> Iterator[Flaw]:
    message = _("{signal} is the first unwarned stop signal after warned ones. A board {needed} m in rear must say so.")
    warned = {
        (way.station.id, way.direction)
        for way, first in plan.first_stop_signals
        if not first.signalling.two_aspect or warner_of(plan, first)
    }
    for way, first in plan.first_stop_signals:
        if way.section and (way.station.id, way.direction) not in warned:
            came_from = way.section.start if way.direction.sign > 0 else way.section.end
            if (came_from, way.direction) in warned:
                needed_m = plan.rules[planning.UNWARNED_BOARD_M]
                yield from board_in_rear(plan, first, NoticeKind.UNWARNED_SIGNAL, needed_m, message)
