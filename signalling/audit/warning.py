"""What warns a Loco Pilot of a stop signal, and how much warning the line's trains need."""

from collections.abc import Iterator

from signalling.audit.plan import Plan
from signalling.audit.registry import Flaw, Stretch
from signalling.field.braking_trial import braking_distance_m
from signalling.field.stock import STOCK
from signalling.ids import Direction
from signalling.plan.graph import Signal
from signalling.plan.schema import NoticeKind, SignalKind
from signalling.rulebook import planning
from signalling.text import Text, _

STANDARDS = tuple(planning.STANDARD_KMH)
_NEVER_STOPS_M = 9999


def approached_at_speed(plan: Plan) -> Iterator[Signal]:
    """First stop signals, gate signals and IB signals, where no automatic signal leads up to them."""
    yield from (first for way, first in plan.first_stop_signals if not way.automatic)
    for signal in plan.graph.signals.values():
        if signal.kind in (SignalKind.GATE, SignalKind.INTERMEDIATE_BLOCK) and not signal.automatic:
            yield signal


def distants_of(plan: Plan, signal: Signal) -> list[Signal]:
    """Nearest first. The last may be a stop signal that is also a distant."""
    found = []
    for each in plan.in_rear(signal):
        if each.distant or each.also_distant:
            found.append(each)
        if each.stops_trains:
            break
    return found


def warner_of(plan: Plan, signal: Signal) -> Signal | None:
    """One in rear of the signal, on its own post or under the stop signal before."""
    before = plan.stop_signal_in_rear(signal)
    warners = (each for each in plan.in_rear(signal) if each.kind is SignalKind.WARNER)
    return next((each for each in warners if before is None or each.reach_m >= before.reach_m), None)


def notices(plan: Plan, road: str, direction: Direction, kind: NoticeKind) -> list[tuple[int, str]]:
    """The reach and name of each board of a kind, in the order in which a train meets them."""
    return sorted(
        (notice.at * direction.sign, f"{name}.{notice.id}")
        for name, place in plan.places.items()
        for notice in place.notices
        if (notice.road, notice.direction, notice.kind) == (road, direction, kind)
    )


def board_at(plan: Plan, road: str, direction: Direction, reach_m: int, kind: NoticeKind) -> bool:
    boards = notices(plan, road, direction, kind)
    return any(abs(board_m - reach_m) <= plan.rules[planning.AT_SIGNAL_M] for board_m, _name in boards)


def mean_fall(plan: Plan, direction: Direction, start_m: int, end_m: int) -> float:
    """Metres dropped for each metre run between two reaches."""
    low, high = sorted((start_m * direction.sign, end_m * direction.sign))
    drop = sum(
        max(min(high, slope.end) - max(low, slope.start), 0) / slope.one_in * (1 if slope.slope == "falling" else -1)
        for slope in plan.file.gradients
    )
    return drop * direction.sign / max(high - low, 1)


def emergency_braking_m(plan: Plan, signal: Signal) -> int:
    """For the simulator's passenger train at the line's speed, on the slope that leads up to the signal."""
    approach_m = plan.rules[planning.SECOND_DISTANT_BRAKING_M]
    fall = mean_fall(plan, signal.direction, signal.reach_m - approach_m, signal.reach_m)
    metres = braking_distance_m(STOCK["passenger"], plan.file.speed_kmh, max(fall, 0))
    return _NEVER_STOPS_M if metres is None else round(metres)


def standard_for(plan: Plan, speed_kmh: int) -> str:
    """The lowest standard of interlocking that allows a speed, or the highest if none does."""
    allowing = (name for name, figure in planning.STANDARD_KMH.items() if speed_kmh <= plan.rules[figure])
    return next(allowing, STANDARDS[-1])


def standard_of(plan: Plan, place: str) -> str:
    return getattr(plan.places[place], "standard", None) or standard_for(plan, plan.speed_kmh(place))


def high_speed(plan: Plan, place: str) -> bool:
    return standard_of(plan, place) in ("III", "IV")


def board_in_rear(plan: Plan, signal: Signal, kind: NoticeKind, needed_m: int, missing: Text) -> Iterator[Flaw]:
    """A flaw unless such a board stands far enough in rear, and after the stop signal before."""
    road, before = plan.road_of(signal), plan.stop_signal_in_rear(signal)
    boards = [
        (reach_m, name)
        for reach_m, name in notices(plan, road, signal.direction, kind)
        if reach_m <= signal.reach_m and (before is None or reach_m >= before.reach_m)
    ]
    if not boards:
        yield Flaw(signal.id, missing.fill(signal=signal.id, needed=needed_m), plan.spot(signal), needed_m=needed_m)
    for reach_m, name in boards[:1]:
        message = _("Board {element} is {found} m in rear of {signal}. It needs {needed} m.", signal=signal.id)
        yield from Stretch(road, signal.direction, reach_m, signal.reach_m).at_least(needed_m, name, message)
