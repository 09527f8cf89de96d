"""Point and trap indicators, which the blades turn, and shunting-permitted indicators (IRSEM 7.4.5-6, S-1 7.7)."""

from enum import StrEnum

from signalling.ids import Lie, PointsId
from signalling.interlocking.relays import SHPR
from signalling.plan.graph import Indicator
from signalling.plan.schema import IndicatorKind
from signalling.world import World


class Reading(StrEnum):
    STRAIGHT = "straight"
    DIVERGING = "diverging"
    OPEN = "open"
    CLOSED = "closed"
    PERMITTED = "permitted"
    NONE = "none"


def reading(world: World, indicator: Indicator) -> Reading:
    if indicator.kind is IndicatorKind.SHUNTING_PERMITTED:
        return Reading.PERMITTED if world.relays[SHPR.of(indicator.id)] else Reading.NONE
    points = world.graph.points[PointsId(indicator.of)]
    lie = world.state.machines[points.id].lie
    if lie is None:
        return Reading.NONE
    if indicator.kind is IndicatorKind.TRAP:
        return Reading.OPEN if lie is points.at_rest else Reading.CLOSED
    return Reading.STRAIGHT if lie is Lie.NORMAL else Reading.DIVERGING
