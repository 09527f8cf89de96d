"""The Station Master's desk when something has failed: reports, clamps, written authorities and hand signals."""

from signalling import words
from signalling.commands import arguments
from signalling.commands.registry import Post, verb
from signalling.desk import FailureDuty, Form, Paper, Task
from signalling.errors import NotUnderstood, Refusal
from signalling.events import FailureDutyDone, PaperIssued, WordGiven
from signalling.field import survey
from signalling.field.equipment import HandSignal
from signalling.ids import SectionId, panel_name
from signalling.plan.graph import Signal
from signalling.staff import errands, loco_pilot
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
    """A pointsman takes it to the signal; or, for a ticket or another station's signal, to where the train stops."""
    world, form = post.world, arguments.choice(form_name, Form)
    train, signal = arguments.train(post, train_name), _stop_signal(post, signal_name)
    ahead = survey.next_stop_signal(world, train)
    meeting = signal if signal.station == post.station else ahead
    if form.is_ticket and ahead and ahead.station == post.station and not ahead.receives:
        meeting = ahead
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
    enquiry = world.state.enquiries.get(world.line.block_beyond[signal.id].id)
    text = _("{train} may pass {signal} at ON.")
    if enquiry and enquiry.private_number is not None and not signal.lineside:
        text = _("{train} may pass {signal} at ON. The private number is {number}.", number=enquiry.private_number)
    text = text.fill(train=train.number, signal=panel_name(signal.id))
    world.say(post.station, words.station_master_of(world.line, post.station), text, own=True)
    train.stand.word = True
    post.did(_("Authorised {train} past {signal} by telephone.", train=train.number, signal=panel_name(signal.id)))
    world.emit(WordGiven(post.station, train.id, signal.id))
    loco_pilot.wake_all(world)


@verb("sm", "restart TRAIN")
def restart(post: Post, train_name: str) -> None:
    """A memo for a train that has stopped beyond one of this station's signals at ON."""
    world, train = post.world, arguments.train(post, train_name)
    memory = world.state.memories[train.id]
    overran = memory.overran and train.passed_at_on and post.station in world.line.in_charge(train.passed_at_on)
    if not overran or train.stood_since_ms is None:
        raise Refusal(_("{train} is not standing beyond a signal of yours.", train=train.number))
    memory.overran = memory.blameless = False
    post.did(_("Gave {train} a memo to restart.", train=train.number))
    loco_pilot.wake_all(world)
