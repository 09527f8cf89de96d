"""The Station Master's desk when something has failed: reports, clamps, hand signals and the post telephone."""

from signalling import words
from signalling.block.private_numbers import next_private_number
from signalling.commands import arguments
from signalling.commands.registry import Post, verb
from signalling.desk import FailureDuty, Task
from signalling.errors import NotUnderstood, Refusal
from signalling.events import FailureDutyDone, WordGiven
from signalling.field import survey
from signalling.field.equipment import HandSignal
from signalling.ids import SectionId, panel_name
from signalling.plan.graph import Signal
from signalling.staff import errands, loco_pilot
from signalling.staff.maintainer import MAINTAINER
from signalling.text import Text, _


def _gear(post: Post, word: str) -> str:
    name, line = arguments.element(post, word), post.world.line
    if name in line.stations:
        raise NotUnderstood(_("{name} is not a signal, points or a track.", name=word))
    if post.station not in line.in_charge(name):
        raise Refusal(_("{name} is not worked from this station.", name=name))
    return line.sections[SectionId(name)].instruments if name in line.sections else name


def _do_duty(post: Post, name: str, duty: FailureDuty, text: Text) -> None:
    world = post.world
    world.state.desks[post.station].failures.setdefault(name, {}).setdefault(duty, world.state.now_ms)
    post.did(text.fill(element=words.element_name(world.line, name)))
    world.emit(FailureDutyDone(post.station, name, duty))


def _main_signal(post: Post, word: str) -> Signal:
    signal = arguments.signal(post, word)
    if signal.subsidiary:
        raise Refusal(_("{name} is not a stop signal.", name=panel_name(signal.id)))
    return signal


@verb("sm", "report ELEMENT maintainer|controller")
def report(post: Post, element_name: str, to: str) -> None:
    duty, name = arguments.choice(to, (FailureDuty.MEMO, FailureDuty.CONTROLLER)), _gear(post, element_name)
    element = words.element_name(post.world.line, name)
    if duty is FailureDuty.MEMO:
        _do_duty(post, name, duty, _("Sent the signal maintainer a failure memo for {element}."))
        answer = _("I have your memo for {element}. Work trains by the rules until it is mended.", element=element)
        post.world.say(post.station, MAINTAINER, answer)
    else:
        _do_duty(post, name, duty, _("Told the Section Controller that {element} has failed."))
        post.world.say(post.station, _("Section Controller"), _("Failure of {element} noted.", element=element))


@verb("sm", "record ELEMENT")
def record(post: Post, element_name: str) -> None:
    name, state = _gear(post, element_name), post.world.state
    desk = state.desks[post.station]
    if FailureDuty.REGISTER not in desk.failures.get(name, {}):
        desk.register.append((state.now_ms, name))
    _do_duty(post, name, FailureDuty.REGISTER, _("Entered {element} in the S&T failure register."))


def _send_to_points(post: Post, points_name: str, task: Task, *, in_person: bool) -> str:
    name = arguments.points(post, points_name).id
    arguments.require_own(post, name)
    pending = [each for each in post.world.state.desks[post.station].errands if each.element == name]
    if pending and (pending[-1].task, pending[-1].in_person) == (task, in_person):
        raise Refusal(_("Somebody is already on the way to points {points}.", points=panel_name(name)))
    errands.send_to_points(post.world, post.station, name, task, in_person=in_person)
    return panel_name(name)


@verb("sm", "clamp POINTS [pointsman]")
def clamp(post: Post, points_name: str, by: str = "") -> None:
    in_person = not (by and arguments.choice(by, ("pointsman",)))
    points = _send_to_points(post, points_name, Task.CLAMP, in_person=in_person)
    text = (
        _("Went to inspect and clamp points {points}.")
        if in_person
        else _("Sent a pointsman to clamp points {points}.")
    )
    post.did(text.fill(points=points))


@verb("sm", "unclamp POINTS")
def unclamp(post: Post, points_name: str) -> None:
    points = _send_to_points(post, points_name, Task.UNCLAMP, in_person=False)
    post.did(_("Sent a pointsman to take the clamp off points {points}.", points=points))


@verb("sm", "hand-signal SIGNAL proceed|stop|none")
def hand_signal(post: Post, signal_name: str, what: str) -> None:
    wanted = arguments.choice(what, (*HandSignal, "none"))
    signal, shows = _main_signal(post, signal_name), None if wanted == "none" else HandSignal(wanted)
    arguments.require_own(post, signal.id)
    errands.send_to_signal(post.world, post.station, signal.id, shows)
    if shows:
        text = _("Ordered a {shows} hand signal at the foot of {signal}.", shows=words.HAND_SIGNALS[shows])
    else:
        text = _("Called the pointsman back from {signal}.")
    post.did(text.fill(signal=panel_name(signal.id)))


@verb("sm", "authorise TRAIN")
def authorise(post: Post, train_name: str) -> None:
    """Answer a Loco Pilot on a signal post telephone, and let the train pass that signal at ON."""
    world, train = post.world, arguments.train(post, train_name)
    signal = world.graph.signals[train.stood_at] if train.stood_at and train.stand.telephoned else None
    if (
        signal is None
        or survey.telephone_to(world, signal) != post.station
        or not survey.telephone_works(world, signal)
    ):
        raise Refusal(_("The Loco Pilot of {train} is not on the telephone to you.", train=train.number))
    number, text = _number_to_quote(post, signal), _("{train} may pass {signal} at ON.")
    if number is not None:
        text = _("{train} may pass {signal} at ON. The private number is {number}.", number=number)
    text = text.fill(train=train.number, signal=panel_name(signal.id))
    world.say(post.station, words.station_master_of(world.line, post.station), text, own=True)
    train.stand.word = True
    post.did(_("Authorised {train} past {signal} by telephone.", train=train.number, signal=panel_name(signal.id)))
    world.emit(WordGiven(post.station, train.id, signal.id))
    loco_pilot.wake_all(world)


def _number_to_quote(post: Post, signal: Signal) -> int | None:
    """At a Home, the station's own next number. At an IB signal, the one that came with Line Clear."""
    world = post.world
    if signal.receives:
        used = world.state.desks[post.station].private_numbers
        used.append(next_private_number(world.state.seed, post.station, used))
        return used[-1]
    enquiry = world.state.enquiries.get(world.line.block_beyond[signal.id].id)
    return enquiry.private_number if enquiry and not signal.lineside else None
