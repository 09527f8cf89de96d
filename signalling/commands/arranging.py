"""What two Station Masters arrange besides Line Clear: cancelling, blocking the line, resets and paper working."""

from signalling import words
from signalling.block import passages, register
from signalling.block.records import EntryKind, Purpose, Request
from signalling.commands import arguments
from signalling.commands.registry import Post, verb
from signalling.commands.telephone import arriving_here, speak, take_number
from signalling.errors import Refusal
from signalling.events import LineClearCancelled, SectionDeclaredClear
from signalling.field import wiring
from signalling.plan.blocks import Block
from signalling.text import Text, _


def wording(block: Block, purpose: Purpose, *, sending: bool) -> Text:
    match purpose:
        case Purpose.CANCEL:
            return _("I want to cancel the Line Clear. The train is being detained.")
        case Purpose.CONSENT:
            return _("May I send a train as far as the IB signal?")
        case Purpose.RESET:
            return _("Has the last train arrived complete? I need your co-operation to reset.")
    forward = sending and not block.instrument.single_line
    return _("May I block forward, to shunt?") if forward else _("May I block back, to shunt?")


def purposes(block: Block, *, sending: bool) -> list[Purpose]:
    possible = {
        Purpose.CANCEL: not block.instrument.automatic,
        Purpose.OBSTRUCT: not block.instrument.automatic,
        Purpose.CONSENT: sending and block.intermediate,
        Purpose.RESET: sending and (block.intermediate or block.counted),
    }
    return [purpose for purpose in Purpose if possible[purpose]]


@verb("sm", "ask BLOCK cancel|obstruct|consent|reset")
def ask(post: Post, block_name: str, word: str) -> None:
    world, block, purpose = post.world, arguments.own_block(post, block_name), arguments.choice(word, Purpose)
    sending = post.station == block.sender
    if purpose not in purposes(block, sending=sending):
        raise Refusal(_("That cannot be asked for this section from this end."))
    if passages.agreed(world, block, purpose):
        raise Refusal(_("That has already been agreed."))
    if purpose is Purpose.CANCEL and block.id not in world.state.enquiries:
        raise Refusal(_("There is no unused Line Clear to cancel."))
    speak(post, block, wording(block, purpose, sending=sending))
    world.state.requests[passages.request_key(block.id, purpose)] = Request(post.station, world.state.now_ms)


def _unanswered(post: Post, block: Block, purpose: Purpose) -> Request:
    request = passages.request_for(post.world, block, purpose)
    if request is None or request.by == post.station or request.private_number is not None:
        raise Refusal(_("Nobody is asking for that."))
    return request


@verb("sm", "agree BLOCK cancel|obstruct|consent|reset [NUMBER]")
def agree(post: Post, block_name: str, word: str, number: str = "") -> None:
    world, block, purpose = post.world, arguments.own_block(post, block_name), arguments.choice(word, Purpose)
    request = _unanswered(post, block, purpose)
    request.private_number, request.refused = take_number(post, block, number), False
    speak(post, block, _("I agree. My private number is {number}.", number=request.private_number))
    enquiry = world.state.enquiries.get(block.id)
    for paper in world.state.papers if purpose is Purpose.CANCEL else ():
        paper.used |= paper.form.is_ticket and world.line.block_beyond.get(paper.signal) is block
    if purpose is Purpose.CANCEL and enquiry and (not enquiry.taken or block.section in world.state.suspended):
        passages.forget_line_clear(world, block)
        register.record(world, block, EntryKind.CANCELLED, train=passages.train_number(world, enquiry.train))
        world.emit(LineClearCancelled(block.id, request.by, agreed=True))
    elif kind := {Purpose.OBSTRUCT: EntryKind.OBSTRUCTED, Purpose.CONSENT: EntryKind.CONSENT}.get(purpose):
        register.record(world, block, kind, private_number=request.private_number)


@verb("sm", "decline BLOCK cancel|obstruct|consent|reset")
def decline(post: Post, block_name: str, word: str) -> None:
    block = arguments.own_block(post, block_name)
    request = _unanswered(post, block, arguments.choice(word, Purpose))
    speak(post, block, _("I cannot agree to that now."))
    request.refused = True


@verb("sm", "obstruction-removed BLOCK [NUMBER]")
def obstruction_removed(post: Post, block_name: str, word: str = "") -> None:
    world, block = post.world, arguments.own_block(post, block_name)
    request = passages.agreed(world, block, Purpose.OBSTRUCT)
    if request is None or request.by != post.station or request.over:
        raise Refusal(_("You have not blocked this section."))
    number = take_number(post, block, word)
    speak(post, block, _("Shunting is over and the section is clear. My private number is {number}.", number=number))
    request.over = True
    register.record(world, block, EntryKind.OBSTRUCTION_REMOVED, private_number=number)
    world.emit(SectionDeclaredClear(block.id, post.station))


@verb("sm", "suspend-block SECTION")
def suspend_block(post: Post, section_name: str) -> None:
    world, section = post.world, arguments.own_section(post, section_name)
    if section.id in world.state.suspended:
        raise Refusal(_("Block working is already suspended."))
    block = section.outward(post.station)
    text = _("Block instrument working is suspended. We shall signal trains by telephone.")
    if section.instrument.automatic:
        text = _("Automatic block working is suspended. We shall signal trains by telephone.")
    speak(post, block, text)
    world.state.suspended[section.id] = post.station
    world.state.bells[section.id].awaiting = None
    register.record(world, block, EntryKind.SUSPENDED)


@verb("sm", "resume-block SECTION")
def resume_block(post: Post, section_name: str) -> None:
    world, section = post.world, arguments.own_section(post, section_name)
    state, block = world.state, section.outward(post.station)
    if section.id not in state.suspended:
        raise Refusal(_("Block working is not suspended."))
    for each in section.blocks:
        enquiry = state.enquiries.get(each.id)
        if each.id in state.passages or (enquiry and enquiry.private_number is not None):
            raise Refusal(_("A train is still being signalled by telephone."))
    speak(post, block, _("The section is clear. Block instrument working is resumed."))
    register.record(world, block, EntryKind.RESUMED)
    del state.suspended[section.id]
    if not section.instrument.automatic:
        passages.restore(world, section)
    wiring.settle(world)


@verb("sm", "check-tail BLOCK")
def check_tail(post: Post, block_name: str) -> None:
    """Look at the last vehicle of the train that has come in (GR 4.17)."""
    _block, passage = arriving_here(post, block_name)
    if passage.arrived_ms is None:
        raise Refusal(_("The last vehicle of {train} has not come in.", train=passage.number))
    passage.tail_seen = passage.tail_lamp
    text = _("{train} has its tail lamp or board.") if passage.tail_seen else _("{train} has no tail lamp or board.")
    speaker = words.station_master_of(post.world.line, post.station)
    post.did(_("Looked for the tail lamp or board of {train}.", train=passage.number))
    post.world.say(post.station, speaker, text.fill(train=passage.number), own=True)


@verb("sm", "examine BLOCK")
def examine(post: Post, block_name: str) -> None:
    """Have the train that has come in counted, here or wherever it has been stopped."""
    world = post.world
    _block, passage = arriving_here(post, block_name)
    train = world.state.trains.get(passage.train)
    if passage.arrived_ms is None or (train and train.stood_since_ms is None):
        raise Refusal(_("{train} must be in, and standing, before it can be examined.", train=passage.number))
    passage.examined = True
    post.did(_("Had {train} examined.", train=passage.number))
    if train and train.whole:
        train.tail_lamp = True
    text = (
        _("{train} is complete, and has a tail lamp again.")
        if passage.whole
        else _("{train} has lost its rear portion.")
    )
    world.say(post.station, words.POINTSMAN, text.fill(train=passage.number))
