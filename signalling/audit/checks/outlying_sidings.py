"""Sidings that take off a running line between stations (IRSEM 7.4.12)."""

from collections.abc import Iterator

from signalling.audit.findings import Spot
from signalling.audit.plan import Plan
from signalling.audit.registry import Flaw, Stretch, check
from signalling.audit.roads import Connection
from signalling.audit.warning import board_at, notices
from signalling.ids import Direction
from signalling.plan.schema import NoticeKind, SectionEntry
from signalling.rulebook import older_figures, planning
from signalling.text import _


def _approaches(plan: Plan) -> Iterator[tuple[Connection, Direction]]:
    """Each siding with the way that trains face it, or on a one-way road trail it. A slow line needs no boards."""
    for points in plan.connections:
        if isinstance(plan.places[points.station], SectionEntry) and points.road.id in plan.through_roads:
            direction = points.road.direction or next(each for each in Direction if points.leaves(each))
            if not points.leaves(direction) or plan.file.speed_kmh > plan.rules[older_figures.OUTLYING_KMH]:
                yield points, direction


@check("IRSEM 7.4.12")
def siding_marker(plan: Plan) -> Iterator[Flaw]:
    message = _("Points {points} lead to an outlying siding, so they need an 'S' marker.")
    for points, direction in _approaches(plan):
        if not board_at(plan, points.road.id, direction, points.at_m * direction.sign, NoticeKind.SIDING_MARKER):
            yield Flaw(points.id, message.fill(points=points.id), Spot(points.road.id, points.at_m))


@check("IRSEM 7.4.12(a)")
def siding_speed_indicator(plan: Plan) -> Iterator[Flaw]:
    missing = _("Trains face points {points} between stations, so they need a speed indicator {needed} m in rear.")
    near = _("Board {element} is {found} m in rear of points {points}. It needs {needed} m.")
    needed_m, within_m = plan.rules[planning.SIDING_SPEED_BOARD_M], plan.rules[planning.NEAR_STATION_M]
    for points, direction in _approaches(plan):
        if points.leaves(direction):
            road, toe_m = points.road.id, points.at_m * direction.sign
            boards = notices(plan, road, direction, NoticeKind.SPEED_RESTRICTION)
            boards = [board for board in boards if toe_m - within_m <= board[0] <= toe_m]
            if not boards:
                text = missing.fill(points=points.id, needed=needed_m)
                yield Flaw(points.id, text, Spot(road, points.at_m), needed_m=needed_m)
            for reach_m, name in boards[:1]:
                yield from Stretch(road, direction, reach_m, toe_m).at_least(
                    needed_m, name, near.fill(points=points.id)
                )
