"""Catch, slip and outlying sidings: their keys, the Guard's work at them, and vehicles that run away."""

from signalling.commands import arguments
from signalling.commands.cab import MAX_KMH
from signalling.commands.registry import STAGE, Post, verb
from signalling.errors import NotUnderstood, Reason, Refusal
from signalling.field import outlying, runaways, running, survey, wiring
from signalling.field.older_events import EmergencyKeyTaken
from signalling.field.train import SidingCall
from signalling.ids import Direction, Lie, PointsId, panel_name
from signalling.interlocking.relays import ESKR, SKINR, SKNR, SKR
from signalling.plan.graph import Outlying
from signalling.rulebook import older_rules
from signalling.staff import loco_pilot, siding_calls
from signalling.text import _


def _safety_siding(post: Post, word: str) -> PointsId:
    points = arguments.points(post, word)
    if not points.siding:
        raise NotUnderstood(_("{name} are not the points of a catch or slip siding.", name=word))
    arguments.require_own(post, points.id)
    return points.id


@verb("sm", "siding-key POINTS out|in")
def siding_key(post: Post, word: str, position: str) -> None:
    """Out of the block instrument and into the points, or back."""
    world, out = post.world, arguments.choice(position, ("out", "in")) == "out"
    name = _safety_siding(post, word)
    if out == world.relays[SKR.of(name)]:
        raise Refusal(_("The key is already there."))
    wiring.press(world, (SKNR if out else SKINR)(name))
    text = _("Drew the key of points {points}.") if out else _("Put the key of points {points} back in the instrument.")
    post.did(text.fill(points=panel_name(name)))


@verb("sm", "emergency-key POINTS out|in")
def emergency_key(post: Post, word: str, position: str) -> None:
    world, out = post.world, arguments.choice(position, ("out", "in")) == "out"
    name = _safety_siding(post, word)
    if out == world.relays[ESKR.of(name)]:
        raise Refusal(_("The key is already there."))
    if out:
        world.count(post.station, "emergency-key")
        world.emit(EmergencyKeyTaken(name))
    else:
        wiring.require(world, SKINR(name))
    wiring.turn(world, ESKR(name), out)
    text = _("Broke the seal of the emergency key of points {points}.")
    post.did((text if out else _("Put back the emergency key of points {points}.")).fill(points=panel_name(name)))


def _outlying(post: Post, word: str) -> tuple[PointsId, Outlying]:
    points = arguments.points(post, word)
    if points.outlying is None:
        raise NotUnderstood(_("{name} are not the points of an outlying siding.", name=word))
    return points.id, points.outlying


@verb("sm", "transmit-key POINTS")
def transmit_key(post: Post, word: str) -> None:
    world, (name, siding) = post.world, _outlying(post, word)
    if siding.station != post.station:
        raise Refusal(_("{name} is not worked from this station.", name=name))
    if siding.by_token:
        raise Refusal(Reason(_("Only the token of this section unlocks the points."), older_rules.OUTLYING_SIDING))
    wiring.require(world, SKNR(name))
    if not siding_calls.key_is_wanted(world, name):
        raise Refusal(_("No Guard is waiting for that key."))
    wiring.turn(world, SKR(name), True)
    post.did(_("Sent the key of points {points} to the siding.", points=panel_name(name)))
    loco_pilot.wake_all(world)


@verb(STAGE, "order-siding TRAIN POINTS")
def order_siding(post: Post, train_name: str, word: str) -> None:
    """Book a train to work an outlying siding that lies ahead of it."""
    world, train, (name, _siding) = post.world, arguments.train(post, train_name), _outlying(post, word)
    call = SidingCall(name, train.direction)
    if train.call or not train.hauled or not siding_calls.lies_ahead(world, train, call):
        raise Refusal(_("{train} cannot call at that siding.", train=train.number))
    train.call = call
    world.wake(running.AGENDA, train.id, 1)


@verb("guard", "siding unlock|reverse|normal|lock|in|out|away")
def siding(post: Post, word: str) -> None:
    """``in`` and ``out`` signal the train to shunt, and ``away`` sends it on its journey."""
    step = arguments.choice(word, ("unlock", "reverse", "normal", "lock", "in", "out", "away"))
    world, train = post.world, arguments.train(post, post.train)
    if (call := train.call) is None or train.wrecked:
        raise Refusal(_("This train has no call to make at an outlying siding."))
    match step:
        case "unlock":
            outlying.unlock(world, train, call)
            text = _("Unlocked points {points}.") if call.unlocked else _("Asked for the key of points {points}.")
        case "reverse" | "normal":
            outlying.throw(world, call, Lie(step))
            text = _("Set points {points} for the running line.")
            text = text if step == "normal" else _("Set points {points} for the siding.")
        case "lock":
            outlying.lock(world, call)
            text = _("Locked points {points}.")
        case "in" | "out":
            outlying.move(world, train, call, inwards=step == "in")
            text = _("Signalled the train into the siding.") if step == "in" else _("Signalled the train out again.")
        case _:
            outlying.go_on(world, train, call)
            text = _("Signalled the train on its way.")
    post.did(text.fill(points=panel_name(call.points)))
    world.wake(running.AGENDA, train.id, 1)


@verb("guard", "secure-vehicles")
def secure_vehicles(post: Post) -> None:
    world = post.world
    vehicles = next((each for each in world.state.trains.values() if each.parted_from == post.train), None)
    if vehicles is None or vehicles.secured:
        raise Refusal(_("You have no loose vehicles to secure."))
    if survey.speed_kmh(world, vehicles):
        raise Refusal(_("{train} must first come to a stand.", train=vehicles.number))
    runaways.secure(world, vehicles, post.role)
    post.did(_("Pinned down the hand brakes of the rear portion."))


@verb(STAGE, "runaway TRAIN [up|down] [KMH]")
def runaway(post: Post, train_name: str, way: str = "", speed: str = "") -> None:
    """Every brake is lost. Standing vehicles can be given a push, which they need in a level yard."""
    world, train = post.world, arguments.train(post, train_name)
    direction = arguments.choice(way, Direction) if way else None
    speed_kmh = arguments.number(speed, most=MAX_KMH) if speed else None
    if train.wrecked or train.caught:
        raise Refusal(_("The train has been in an accident and cannot move."))
    if (speed or direction is train.direction.opposite) and survey.speed_kmh(world, train):
        raise Refusal(_("{train} must first come to a stand.", train=train.number))
    runaways.let_go(world, train, direction, speed_kmh)
    loco_pilot.take_turn(world, train.id)
