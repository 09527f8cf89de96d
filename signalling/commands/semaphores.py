"""The Station Master's care of arms, lamps and indicators, and of a yard that is worked non-interlocked."""

from signalling import words
from signalling.commands import arguments
from signalling.commands.defects import already_away, send_to
from signalling.commands.registry import STAGE, Post, verb
from signalling.desk import Overhaul, Task
from signalling.errors import NotUnderstood, Reason, Refusal
from signalling.field import machines, running, wiring
from signalling.field.levers import is_set
from signalling.ids import Lie, SignalId, StationId, panel_name
from signalling.interlocking.relays import SHPR
from signalling.plan.graph import Signal
from signalling.plan.schema import IndicatorKind
from signalling.rulebook import older_figures, older_rules
from signalling.staff import errands, loco_pilot
from signalling.staff.maintainer import MAINTAINER
from signalling.text import _


def _semaphore(post: Post, word: str) -> Signal:
    signal = arguments.signal(post, word)
    if not signal.semaphore:
        raise Refusal(_("{name} is not a semaphore.", name=panel_name(signal.id)))
    return signal


@verb("sm", "relight SIGNAL")
def relight(post: Post, signal_name: str) -> None:
    name = send_to(post, Task.RELIGHT, _semaphore(post, signal_name).id)
    post.did(_("Sent a pointsman to light the lamp of {signal}.", signal=name))


@verb("sm", "secure-arm SIGNAL")
def secure_arm(post: Post, signal_name: str) -> None:
    name = send_to(post, Task.SECURE_ARM, _semaphore(post, signal_name).id)
    post.did(_("Sent a pointsman to secure the arm of {signal} at ON.", signal=name))


@verb("sm", "shunting-permitted INDICATOR on|off")
def shunting_permitted(post: Post, word: str, position: str) -> None:
    world, shows = post.world, arguments.choice(position, ("on", "off")) == "on"
    indicator = world.graph.indicators.get(arguments.element(post, word))
    if indicator is None or indicator.kind is not IndicatorKind.SHUNTING_PERMITTED:
        raise NotUnderstood(_("{name} is not a shunting-permitted indicator.", name=word))
    arguments.require_own(post, indicator.id)
    if shows and any(is_set(world, route) for route in world.line.routes_of[SignalId(indicator.of)]):
        raise Refusal(
            Reason(_("Put {signal} back first.", signal=panel_name(indicator.of)), older_rules.SHUNTING_PERMITTED)
        )
    wiring.turn(world, SHPR(indicator.id), shows)
    text = _("Permitted shunting past {signal}.") if shows else _("Ended shunting past {signal}.")
    post.did(text.fill(signal=panel_name(indicator.of)))
    loco_pilot.wake_all(world)


@verb(STAGE, "overhaul STATION begin|end")
def overhaul(post: Post, word: str, when: str) -> None:
    """The rods and the detection come off the points, so the levers and signals go on working and prove nothing."""
    world, station = post.world, arguments.choice(word, post.world.line.stations)
    desk, begins = world.state.desks[station], arguments.choice(when, ("begin", "end")) == "begin"
    sections = world.line.sections_at[station]
    if begins == (desk.overhaul is not None):
        raise Refusal(_("That station is already being worked in that way."))
    if any(section.instrument.automatic for section in sections):
        raise Refusal(_("Non-interlocked working is simulated only under absolute block."))
    away = [train for section in sections for train in already_away(world, section.inward(station))]
    desk.overhaul = Overhaul(away) if begins else None
    for points in (each for each in world.graph.points.values() if each.station == station):
        machines.obey(world, points.id)
    for train in world.state.trains.values():
        running.tell_of_overhaul(world, train)
    text = _("The interlocking at {station} has been tested. Normal working is resumed.")
    if begins:
        text = _(
            "The interlocking at {station} is disconnected for overhaul. Trains are limited to {speed} km/h there."
        )
    text = text.fill(
        station=words.station_name(world.line, station), speed=world.rules[older_figures.NON_INTERLOCKED_KMH]
    )
    for each in (station, *(section.other(station) for section in sections)):
        world.say(each, MAINTAINER, text)


@verb(STAGE, "misset POINTS")
def misset(post: Post, word: str) -> None:
    """The next pointsman who sets them by hand leaves them the wrong way, and reports them right."""
    points = arguments.points(post, word)
    _under_overhaul(post, points.station).missets.append(points.id)


def _under_overhaul(post: Post, station: StationId) -> Overhaul:
    desk = post.world.state.desks.get(station)
    if desk is None or desk.overhaul is None:
        raise Refusal(_("Points are set by hand only while their station is worked non-interlocked."))
    return desk.overhaul


@verb("sm", "hand-points POINTS normal|reverse [pointsman]")
def hand_points(post: Post, word: str, lie_name: str, by: str = "") -> None:
    """They are clamped and padlocked as they are set."""
    world, name, lie = post.world, arguments.points(post, word).id, arguments.choice(lie_name, Lie)
    in_person = not (by and arguments.choice(by, ("pointsman",)))
    arguments.require_own(post, name)
    _under_overhaul(post, post.station)
    if any(errand.element == name for errand in world.state.desks[post.station].errands):
        raise Refusal(_("Somebody is already on the way to points {points}.", points=panel_name(name)))
    errands.send_to_points(world, post.station, name, Task.CLAMP, in_person=in_person, crank_to=lie)
    text = _("Went to set points {points} {lie} by hand and clamp them.")
    if not in_person:
        text = _("Sent a pointsman to set points {points} {lie} by hand and clamp them.")
    post.did(text.fill(points=panel_name(name), lie=words.LIES[lie]))
