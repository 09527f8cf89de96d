"""A train calls at an outlying siding, whose points its Guard works (IRISET S-1 Annexure 1)."""

from signalling.block import tokens
from signalling.errors import Reason, Refusal
from signalling.field import marshalling, survey, wiring
from signalling.field.older_events import LeftSiding
from signalling.field.train import CallStage, Shunting, SidingCall, Train
from signalling.ids import Direction, Lie, panel_name
from signalling.interlocking.relays import GLR, SKR
from signalling.plan.graph import Outlying, Points
from signalling.rulebook import older_rules
from signalling.text import Text, _
from signalling.world import World

_CLEAR_OF_POINTS_M = 30
_INSIDE_BY_M = 120


def _refusal(text: Text) -> Refusal:
    return Refusal(Reason(text, older_rules.OUTLYING_SIDING))


def siding_of(world: World, call: SidingCall) -> tuple[Points, Outlying]:
    points = world.graph.points[call.points]
    if points.outlying is None:
        raise ValueError(f"{points.id} lead to no outlying siding")
    return points, points.outlying


def stopping_place_m(world: World, train: Train, call: SidingCall) -> float:
    """Where the whole train, going the way that it now is, stands on the toe side of the points."""
    _points, siding = siding_of(world, call)
    toe_m = siding.toe_m * train.direction.sign
    return (
        toe_m - _CLEAR_OF_POINTS_M if train.direction is siding.facing else toe_m + train.length_m + _CLEAR_OF_POINTS_M
    )


def stands_at_the_points(world: World, train: Train, call: SidingCall) -> bool:
    short_m = stopping_place_m(world, train, call) - survey.head_m(world, train)
    spare_m = short_m if train.direction is siding_of(world, call)[1].facing else -short_m
    return train.stood_since_ms is not None and -_CLEAR_OF_POINTS_M < spare_m <= survey.AT_SIGNAL_M


def holds_the_token(world: World, train: Train, call: SidingCall) -> bool:
    return any(tokens.holds_token(world, train, block) for block in world.line.blocks_holding[call.points])


def unlock(world: World, train: Train, call: SidingCall) -> None:
    """Where a key has to be sent, this first asks for it."""
    points, siding = siding_of(world, call)
    if not stands_at_the_points(world, train, call):
        raise Refusal(_("The train is not standing just clear of points {points}.", points=panel_name(points.id)))
    if siding.by_token and not holds_the_token(world, train, call):
        raise _refusal(_("Only the token of this section unlocks the points."))
    if siding.by_token or world.relays[SKR.of(points.id)]:
        call.unlocked = True
        wiring.turn(world, SKR(points.id), True)
    else:
        call.key_asked = True
        text = _("We are at points {points}. Please send the key.", points=panel_name(points.id))
        world.say(siding.station, _("Guard, {train}", train=train.number), text)


def throw(world: World, call: SidingCall, lie: Lie) -> None:
    if not call.unlocked:
        raise _refusal(_("The points are locked."))
    if survey.trains_over(world, call.points):
        raise Refusal(_("Vehicles are standing on the points."))
    wiring.turn(world, GLR(call.points), lie is Lie.REVERSE)


def lock(world: World, call: SidingCall) -> None:
    if not call.unlocked:
        raise Refusal(_("The points are locked."))
    if world.state.machines[call.points].lie is not Lie.NORMAL:
        raise _refusal(_("The key comes out of the lock only with the points set for the running line."))
    call.unlocked = call.key_asked = False
    wiring.turn(world, SKR(call.points), False)


def move(world: World, train: Train, call: SidingCall, *, inwards: bool) -> None:
    _points, siding = siding_of(world, call)
    _turn(world, train, siding.facing if inwards else siding.facing.opposite)
    inside_m = siding.toe_m * train.direction.sign + train.length_m + _INSIDE_BY_M
    train.shunting = Shunting(inside_m if inwards else stopping_place_m(world, train, call))
    call.stage, call.since_ms = CallStage.GOING_IN if inwards else CallStage.COMING_OUT, world.state.now_ms


def go_on(world: World, train: Train, call: SidingCall) -> None:
    if call.unlocked and siding_of(world, call)[1].by_token:
        raise _refusal(_("The token stays in the lock until the points are set and locked for the running line."))
    if call.stage is not CallStage.COMING:
        _turn(world, train, call.direction)
    if not call.unlocked:
        wiring.turn(world, SKR(call.points), False)
    train.shunting = train.call = None
    world.emit(LeftSiding(train.id, call.points))


def _turn(world: World, train: Train, direction: Direction) -> None:
    if train.stood_since_ms is None:
        raise Refusal(_("{train} must first come to a stand.", train=train.number))
    if train.direction is not direction:
        bound_for = train.bound_for
        marshalling.reverse(world, train)
        train.bound_for = bound_for
