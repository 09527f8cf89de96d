"""Shunting Limit Boards and Block Section Limit Boards (IRSEM 7.3.5 and 7.3.6)."""

from collections.abc import Iterator

from signalling.audit.findings import Severity, Spot
from signalling.audit.limits import block_overlap_m, limit_board, opposing_advanced_starter
from signalling.audit.plan import Plan
from signalling.audit.registry import Flaw, Stretch, check
from signalling.audit.roads import Way
from signalling.plan.graph import Signal
from signalling.plan.schema import BoardKind
from signalling.text import _


def _class_b(plan: Plan) -> Iterator[tuple[Way, Signal]]:
    for way, first in plan.first_stop_signals:
        if way.station.station_class == "B" and not way.automatic:
            yield way, first


def _rule(way: Way) -> str:
    return "IRSEM 7.3.5" if way.single_line else "IRSEM 7.3.6(b)"


@check("IRSEM 7.3.5", Severity.ADVICE)
def shunting_limit_board(plan: Plan) -> Iterator[Flaw]:
    message = _("With no Advanced Starter or Shunting Limit Board inside {signal}, nobody may shunt towards a train.")
    for way, first in _class_b(plan):
        if way.single_line and not (limit_board(plan, way) or opposing_advanced_starter(plan, way)):
            yield Flaw(first.id, message.fill(signal=first.id), plan.spot(first))


@check("IRSEM 7.3.6(a)")
def block_section_limit_board(plan: Plan) -> Iterator[Flaw]:
    message = _(
        "The first points beyond {signal} do not face it, so it needs a Block Section Limit Board {needed} m on."
    )
    for way, first in _class_b(plan):
        connections = plan.connections_on(way.road.id, way.direction, way.station.id)
        outermost = min(connections, key=lambda each: each.at_m * way.direction.sign, default=None)
        facing = outermost and outermost.facing(way.direction)
        if not (way.single_line or plan.two_aspect(way.station.id) or facing or limit_board(plan, way)):
            needed_m = block_overlap_m(plan, way)
            yield Flaw(first.id, message.fill(signal=first.id, needed=needed_m), plan.spot(first), needed_m=needed_m)


@check("IRSEM 7.3.6(b)")
def limit_board_distance(plan: Plan) -> Iterator[Flaw]:
    message = _("{element} is {found} m in advance of {signal}. It needs {needed} m.")
    for way, first in _class_b(plan):
        if board := limit_board(plan, way):
            stretch = Stretch(way.road.id, way.direction, first.reach_m, board.at_m * way.direction.sign)
            yield from stretch.at_least(block_overlap_m(plan, way), board.id, message.fill(signal=first.id), _rule(way))


@check("IRSEM 7.3.6(b)")
def limit_board_outside_points(plan: Plan) -> Iterator[Flaw]:
    message = _("{board} must stand outside the fouling mark of points {points}.")
    for way, _first in _class_b(plan):
        if board := limit_board(plan, way):
            for points in plan.connections_on(way.road.id, way.direction, way.station.id)[:1]:
                if board.at_m * way.direction.sign > points.near_m(way.direction):
                    text = message.fill(board=board.id, points=points.id)
                    yield Flaw(board.id, text, Spot(way.road.id, board.at_m), rule=_rule(way))


@check("IRSEM 7.3.6(a)")
def limit_board_kind(plan: Plan) -> Iterator[Flaw]:
    for way, _first in _class_b(plan):
        if (board := limit_board(plan, way)) and (board.kind is BoardKind.SHUNTING_LIMIT) != way.single_line:
            spot = Spot(way.road.id, board.at_m)
            if way.single_line:
                message = _("{board} is on a single line, so it should be a Shunting Limit Board.", board=board.id)
                yield Flaw(board.id, message, spot, rule=_rule(way))
            else:
                message = _("{board} is on a double line, so it should be a Block Section Limit Board.", board=board.id)
                yield Flaw(board.id, message, spot)
