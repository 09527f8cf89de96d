"""Form S&T T/351: handing gear to the signal maintainer, testing it, and taking it back."""

from signalling import words
from signalling.commands import arguments
from signalling.commands.registry import STAGE, Post, verb
from signalling.desk import Errand, Notice, NoticeStage, Task
from signalling.errors import NotUnderstood, Refusal
from signalling.events import GearHandedOver, GearTakenBack, Rectified
from signalling.field import faults
from signalling.field.equipment import Fault
from signalling.ids import StationId
from signalling.rulebook import defects
from signalling.staff import approaches, errands, loco_pilot, maintainer
from signalling.text import Text, _

_MAX_MINUTES = 24 * 60


@verb(STAGE, "notice ELEMENT MINUTES [FAULT]")
def notice(post: Post, element_name: str, minutes: str, flaw: str = "") -> None:
    """The maintainer asks for gear for so long. With a fault, the first attempt at the work leaves that in it."""
    world, name = post.world, arguments.element(post, element_name)
    graph, station = world.graph, StationId(name.partition(".")[0])
    if station not in world.line.stations or not (
        name in graph.signals or name in graph.points or name in graph.tracks
    ):
        raise NotUnderstood(_("{name} is not a signal, points or a track.", name=element_name))
    possible = (*faults.possible_faults(world, name), *[Fault.CROSSED] * (name in graph.points))
    left = arguments.choice(flaw, possible) if flaw else None
    offer = Notice(arguments.whole_number(minutes, most=_MAX_MINUTES), world.state.now_ms, left)
    notices = world.state.desks[station].notices
    if name in notices:
        raise Refusal(_("The maintainer has already given a notice for that gear."))
    notices[name], offer.for_failure = offer, name in world.state.faults
    text = _("Here is my disconnection notice for {element}. I need it for {minutes} minutes.", minutes=offer.minutes)
    maintainer.say(world, station, name, text)


def _notice_at(post: Post, word: str, stages: tuple[NoticeStage, ...], otherwise: Text) -> tuple[str, Notice]:
    name = arguments.element(post, word)
    found = post.world.state.desks[post.station].notices.get(name)
    if found is None or found.stage not in stages:
        raise Refusal(otherwise.fill(element=words.element_name(post.world.line, name)))
    return name, found


def _did(post: Post, name: str, text: Text) -> None:
    post.did(text.fill(element=words.element_name(post.world.line, name)))


def _start_work(post: Post, name: str, found: Notice) -> None:
    world, found.stage = post.world, NoticeStage.DISCONNECTED
    due_ms = world.state.now_ms + found.minutes * 60_000
    errands.add(world, post.station, Errand(Task.MAINTAIN, name, errands.place_of(world, post.station, name), due_ms))


@verb("sm", "disconnection ELEMENT sign|refuse")
def disconnection(post: Post, element_name: str, answer: str) -> None:
    """A notice that has been refused stays on the desk, to be signed when traffic allows."""
    world, signs = post.world, arguments.choice(answer, ("sign", "refuse")) == "sign"
    unsigned = (NoticeStage.OFFERED, NoticeStage.REFUSED)
    name, found = _notice_at(post, element_name, unsigned, _("There is no disconnection notice for {element} to sign."))
    if not signs:
        found.stage = NoticeStage.REFUSED
        _did(post, name, _("Told the maintainer that {element} cannot be spared yet."))
        maintainer.say(world, post.station, name, _("I shall wait. Sign for {element} as soon as you can."))
        return
    signalled = approaches.train_signalled_over(world, name)
    world.emit(GearHandedOver(post.station, name, signalled.id if signalled else None))
    faults.fail(world, name, maintainer.out_of_use(world, name))
    world.state.evident += [name] * (name not in world.state.evident)
    _start_work(post, name, found)
    _did(post, name, _("Signed the disconnection notice for {element}."))
    loco_pilot.wake_all(world)


def _reconnected(post: Post, word: str) -> tuple[str, Notice]:
    return _notice_at(post, word, (NoticeStage.RECONNECTED,), _("There is no reconnection notice for {element}."))


@verb("sm", "test ELEMENT")
def test_jointly(post: Post, element_name: str) -> None:
    world, (name, _found) = post.world, _reconnected(post, element_name)
    if errands.pending(world, post.station, Task.TEST, name):
        raise Refusal(_("That test has already begun."))
    errands.send_to(world, post.station, Task.TEST, name, in_person=True, work_ms=world.rules.ms(defects.JOINT_TEST_S))
    _did(post, name, _("Went to test {element} with the maintainer."))


@verb("sm", "reconnection ELEMENT sign|refuse")
def reconnection(post: Post, element_name: str, answer: str) -> None:
    world, signs = post.world, arguments.choice(answer, ("sign", "refuse")) == "sign"
    (name, found), desk = _reconnected(post, element_name), world.state.desks[post.station]
    if not signs:
        if found.test_passed is not False:
            raise Refusal(_("The maintainer will go back to it only if a joint test shows something wrong."))
        found.flaw = found.test_passed = None
        _start_work(post, name, found)
        _did(post, name, _("Refused the reconnection notice for {element}."))
        maintainer.say(world, post.station, name, _("I shall go over {element} again. It stays disconnected."))
        return
    del desk.notices[name]
    desk.mended += [name] * (name in desk.failures and name not in desk.mended)
    faults.repair(world, name)
    if found.flaw:
        faults.fail(world, name, found.flaw)
    _did(post, name, _("Signed the reconnection notice for {element}."))
    world.emit(GearTakenBack(post.station, name, found.test_passed))
    loco_pilot.wake_all(world)


@verb("sm", "rectified ELEMENT")
def rectified(post: Post, element_name: str) -> None:
    """GR 3.76: the message goes to all who were told of the failure, and the register entry is closed."""
    world, name = post.world, arguments.element(post, element_name)
    desk, element = world.state.desks[post.station], words.element_name(world.line, name)
    if name not in desk.mended:
        raise Refusal(_("No reported failure of {element} has been put right and signed for.", element=element))
    desk.mended.remove(name)
    desk.rectified.append((world.state.now_ms, name))
    _did(post, name, _("Sent the rectification message for {element}, and closed its entry in the register."))
    world.say(post.station, _("Section Controller"), _("Noted that {element} is in order again.", element=element))
    world.emit(Rectified(post.station, name))
