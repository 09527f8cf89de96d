"""Warning boards and indication boards (IRSEM 7.2 and 7.3)."""

from collections.abc import Iterator

from signalling.audit.findings import Spot
from signalling.audit.plan import Plan
from signalling.audit.registry import Flaw, Stretch, check
from signalling.audit.warning import approached_at_speed, board_at, board_in_rear, distants_of, warner_of
from signalling.plan.graph import Signal
from signalling.plan.schema import InstrumentKind, NoticeKind, SignalKind
from signalling.rulebook import planning
from signalling.text import Text, _


def _at_the_foot(
    plan: Plan, signal: Signal, kind: NoticeKind, message: Text, rule: str | None = None
) -> Iterator[Flaw]:
    if not board_at(plan, plan.road_of(signal), signal.direction, signal.reach_m, kind):
        yield Flaw(signal.id, message.fill(signal=signal.id), plan.spot(signal), rule=rule)


@check("IRSEM 7.2.1")
def goods_warning_board(plan: Plan) -> Iterator[Flaw]:
    message = _("{signal} needs a goods warning board at least {needed} m in rear.")
    needed_m = plan.rules[planning.GOODS_WARNING_BOARD_M]
    for signal in approached_at_speed(plan):
        distants, before = distants_of(plan, signal), plan.stop_signal_in_rear(signal)
        # 7.2.2: signals close together share the first one's board.
        shared = before and (signal.reach_m - before.reach_m <= needed_m or (before.lineside and before.also_distant))
        doubled = len(distants) > 1 or any(each.kind is SignalKind.INNER_DISTANT for each in distants)
        if not shared and not doubled:
            yield from board_in_rear(plan, signal, NoticeKind.GOODS_WARNING, needed_m, message)


@check("IRSEM 7.2.3")
def close_signals(plan: Plan) -> Iterator[Flaw]:
    message = _("{element} is {found} m in rear of {signal}. Under {needed} m, the two must be combined.")
    for signal in approached_at_speed(plan):
        before = plan.stop_signal_in_rear(signal)
        if before and not before.also_distant and before.aspects == 2 and not plan.two_aspect(signal.station):
            stretch = Stretch(plan.road_of(signal), signal.direction, before.reach_m, signal.reach_m)
            needed_m = plan.rules[planning.GOODS_WARNING_BOARD_M]
            yield from stretch.at_least(needed_m, before.id, message.fill(signal=signal.id))


@check("IRSEM 7.3.4")
def change_of_block_working(plan: Plan) -> Iterator[Flaw]:
    for way in plan.arrivals:
        if not (way.section and (first := plan.first_stop_signal(way))):
            continue
        came_by = way.section.instrument
        for onward in plan.departures:
            if onward.station is not way.station or onward.direction is not way.direction or not onward.section:
                continue
            if onward.section.instrument is InstrumentKind.TOKEN and came_by is not InstrumentKind.TOKEN:
                message = _("{signal} needs a board that says 'Entering Token Territory'.")
                yield from _at_the_foot(plan, first, NoticeKind.TOKEN_TERRITORY, message, "IRSEM 7.3.3")
            if onward.automatic and not way.automatic:
                message = _("{signal} needs a board that says 'Entering Automatic Block Territory'.")
                yield from _at_the_foot(plan, first, NoticeKind.AUTOMATIC_TERRITORY, message)
            elif way.automatic and not onward.automatic:
                message = _("{signal} needs a board that says 'Entering Absolute Block Territory'.")
                yield from _at_the_foot(plan, first, NoticeKind.ABSOLUTE_TERRITORY, message)


@check("IRSEM 7.3.7")
def gates_ahead_board(plan: Plan) -> Iterator[Flaw]:
    for signal in plan.graph.signals.values():
        if signal.kind in (SignalKind.GATE, SignalKind.INTERMEDIATE_BLOCK):
            gates = [gate for edge in plan.beyond(signal) if (gate := edge.ends[signal.direction].gate)]
            protected = sum(gate.interlocked for gate in gates)
            if signal.kind is SignalKind.GATE and protected > 1:
                message = _("{signal} protects more than one gate, so it needs a board that says so.")
                yield from _at_the_foot(plan, signal, NoticeKind.GATES_AHEAD, message, "IRSEM 7.3.7(a)")
            elif signal.kind is SignalKind.INTERMEDIATE_BLOCK and protected:
                message = _("{signal} protects a gate, so it needs a board that tells a Loco Pilot to look out for it.")
                yield from _at_the_foot(plan, signal, NoticeKind.GATES_AHEAD, message, "IRSEM 7.3.7(b)")


@check("IRSEM 7.4.11")
def speed_restriction_board(plan: Plan) -> Iterator[Flaw]:
    """Annexure 7-A1, rule 36(3)."""
    message = _("Trains run through at {speed} km/h, less than elsewhere, so {signal} needs a speed restriction board.")
    for way in plan.arrivals:
        speed_kmh = plan.speed_kmh(way.station.id)
        if speed_kmh < plan.file.speed_kmh and (first := plan.first_stop_signal(way)):
            outermost = [first, *(each for each in distants_of(plan, first) if each.distant)][-1]
            outermost = warner if (warner := warner_of(plan, first)) and not warner.under else outermost
            yield from _at_the_foot(plan, outermost, NoticeKind.SPEED_RESTRICTION, message.fill(speed=speed_kmh))


@check("IRSEM 7.2.5")
def board_beside_its_line(plan: Plan) -> Iterator[Flaw]:
    message = _("{board} stands beside no line on which trains run towards it.")
    roads = {road.id: road for road in plan.file.roads}
    for name, place in plan.places.items():
        for notice in place.notices:
            road, board = roads.get(notice.road), f"{name}.{notice.id}"
            if not (road and road.start <= notice.at <= road.end and road.direction in (None, notice.direction)):
                yield Flaw(board, message.fill(board=board), Spot(road.id if road else None, notice.at))
