"""The automatic Guard at an outlying siding."""

from signalling.field import outlying, survey
from signalling.field.train import CallStage, SidingCall, Train
from signalling.ids import Lie, PointsId
from signalling.interlocking.relays import SKNR, SKR
from signalling.rulebook import older_figures
from signalling.world import World

_NEXT_STEP_MS = 10_000


def lies_ahead(world: World, train: Train, call: SidingCall) -> bool:
    on_its_line = any(block.direction is train.direction for block in world.line.blocks_holding[call.points])
    return on_its_line and survey.head_m(world, train) <= outlying.stopping_place_m(world, train, call)


def key_is_wanted(world: World, points: PointsId) -> bool:
    calls = (train.call for train in world.state.trains.values())
    return any(call and call.points == points and call.key_asked for call in calls) and not world.relays[SKR.of(points)]


def attend(world: World, train: Train, call: SidingCall) -> int | None:
    """Take the next step, and say when the one after is due."""
    now_ms, since_ms = world.state.now_ms, train.stood_since_ms
    if since_ms is None or since_ms < call.since_ms or train.wrecked:
        return None
    if call.stage is CallStage.GOING_IN:
        if now_ms < (over_ms := since_ms + world.rules.ms(older_figures.SIDING_WORK_S)):
            return over_ms
        outlying.move(world, train, call, inwards=False)
    elif outlying.stands_at_the_points(world, train, call):
        (_go_in if call.stage is CallStage.COMING else _lock_up)(world, train, call)
        return now_ms + _NEXT_STEP_MS
    elif call.stage is CallStage.COMING and not lies_ahead(world, train, call):
        outlying.go_on(world, train, call)
    return None


def _go_in(world: World, train: Train, call: SidingCall) -> None:
    """A train on a paper ticket has nothing with which to unlock the points, and goes by."""
    if not call.unlocked:
        by_token = outlying.siding_of(world, call)[1].by_token
        if not (
            outlying.holds_the_token(world, train, call) if by_token else world.relays.permits(SKNR.of(call.points))
        ):
            outlying.go_on(world, train, call)
        elif not key_is_wanted(world, call.points):
            outlying.unlock(world, train, call)
    elif world.state.machines[call.points].lie is Lie.REVERSE:
        outlying.move(world, train, call, inwards=True)
    else:
        outlying.throw(world, call, Lie.REVERSE)


def _lock_up(world: World, train: Train, call: SidingCall) -> None:
    if not call.unlocked:
        outlying.go_on(world, train, call)
    elif world.state.machines[call.points].lie is Lie.NORMAL:
        outlying.lock(world, call)
    else:
        outlying.throw(world, call, Lie.NORMAL)
