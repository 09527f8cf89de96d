"""The Station Master's desk when something has failed: reports, clamps, written authorities and hand signals."""

from signalling import words
from signalling.commands import arguments
from signalling.commands.registry import Post, verb
from signalling.desk import FailureDuty, Form, Paper, Task
from signalling.errors import NotUnderstood, Refusal
from signalling.events import FailureDutyDone, PaperIssued
from signalling.field import survey
from signalling.field.equipment import HandSignal
from signalling.ids import panel_name
from signalling.plan.graph import Signal
from signalling.staff import errands
from signalling.text import Text, _


def _gear(post: Post, word: str) -> str:
    name, line = arguments.element(post, word), post.world.line
    if name in line.stations:
        raise NotUnderstood(_("{name} is not a signal, points or a track.", name=word))
    if not any(name == block.id and post.station in (block.sender, block.receiver) for block in line.blocks.values()):
        arguments.require_own(post, name)
    return name


def _do_duty(post: Post, name: str, duty: FailureDuty, text: Text) -> None:
    world = post.world
    world.state.desks[post.station].failures.setdefault(name, {}).setdefault(duty, world.state.now_ms)
    post.did(text.fill(element=words.element_name(world.line, name)))
    world.emit(FailureDutyDone(post.station, name, duty))


def _stop_signal(post: Post, word: str) -> Signal:
    signal = arguments.signal(post, word)
    if not signal.stops_trains:
        raise Refusal(_("{name} is not a stop signal.", name=panel_name(signal.id)))
    return signal


@verb("sm", "report ELEMENT maintainer|controller")
def report(post: Post, element_name: str, to: str) -> None:
    duty, name = arguments.choice(to, (FailureDuty.MEMO, FailureDuty.CONTROLLER)), _gear(post, element_name)
    element = words.element_name(post.world.line, name)
    if duty is FailureDuty.MEMO:
        _do_duty(post, name, duty, _("Sent the signal maintainer a failure memo for {element}."))
        answer = _("I have your memo for {element}. Work trains by the rules until it is mended.", element=element)
        post.world.say(post.station, _("Signal maintainer"), answer)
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


@verb("sm", "issue FORM TRAIN SIGNAL")
def issue(post: Post, form_name: str, train_name: str, signal_name: str) -> None:
    """A pointsman takes it to the signal, or, if that is at another station, to the train while it is still here."""
    world, form = post.world, arguments.choice(form_name, Form)
    train, signal = arguments.train(post, train_name), _stop_signal(post, signal_name)
    meeting = signal if signal.station == post.station else survey.next_stop_signal(world, train)
    if meeting is None or meeting.station != post.station:
        raise Refusal(_("Train {train} is not at this station.", train=train.number))
    serial = 1 + sum(paper.station == post.station for paper in world.state.papers)
    paper = Paper(form, serial, post.station, train.id, signal.id, world.state.now_ms)
    world.state.papers.append(paper)
    errands.send_with_paper(world, paper, meeting.id)
    text = _("Issued {form} for {train} to pass {signal} at ON.", form=form.value, train=train.number)
    post.did(text.fill(signal=words.element_name(world.line, signal.id)))
    world.emit(PaperIssued(paper))


@verb("sm", "hand-signal SIGNAL proceed|stop|none")
def hand_signal(post: Post, signal_name: str, what: str) -> None:
    wanted = arguments.choice(what, (*HandSignal, "none"))
    signal, shows = _stop_signal(post, signal_name), None if wanted == "none" else HandSignal(wanted)
    arguments.require_own(post, signal.id)
    errands.send_to_signal(post.world, post.station, signal.id, shows)
    if shows:
        text = _("Ordered a {shows} hand signal at the foot of {signal}.", shows=words.HAND_SIGNALS[shows])
    else:
        text = _("Called the pointsman back from {signal}.")
    post.did(text.fill(signal=panel_name(signal.id)))
