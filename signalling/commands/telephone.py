"""The Station Master on the block telephone."""

from signalling import words
from signalling.block import passages, register, tokens
from signalling.block.private_numbers import next_private_number
from signalling.block.records import EntryKind, Passage
from signalling.commands import arguments
from signalling.commands.registry import Post, verb
from signalling.desk import Enquiry
from signalling.errors import Reason, Refusal
from signalling.events import LineClearGiven, NumberGiven
from signalling.plan.blocks import Block
from signalling.rulebook import block_duties
from signalling.text import Text, _
from signalling.world import World

MAX_NUMBER = 9999


def require_line(post: Post, block: Block) -> None:
    state = post.world.state
    if post.world.line.sections[block.section].telephone in state.faults and not state.bells[block.section].by_control:
        raise Refusal(Reason(_("The block telephone is dead."), block_duties.OTHER_MEANS))


def speak(post: Post, block: Block, text: Text) -> None:
    world = post.world
    require_line(post, block)
    world.state.bells[block.section].spoken = True
    speaker = words.station_master_of(world.line, post.station)
    world.log(post.station, speaker, text, own=True)
    other = world.line.sections[block.section].other(post.station)
    post.did(_("To {station}: {text}", station=words.station_name(world.line, other), text=text))
    world.say(other, speaker, text)


def _answer(post: Post, block: Block, text: Text) -> None:
    other = post.world.line.sections[block.section].other(post.station)
    post.world.say(post.station, words.station_master_of(post.world.line, other), text)


def take_number(post: Post, block: Block, word: str = "") -> int:
    """The next on the sheet, unless the Station Master reads out another."""
    world, used = post.world, post.world.state.desks[post.station].private_numbers
    next_on_sheet = next_private_number(world.state.seed, post.station, used)
    number = arguments.whole_number(word, most=MAX_NUMBER) if word else next_on_sheet
    require_line(post, block)
    used.append(next_on_sheet)
    if word:
        world.emit(NumberGiven(post.station, number, next_on_sheet))
    return number


def _number_said(word: str) -> int | None:
    return arguments.whole_number(word, most=MAX_NUMBER) if word else None


def _unanswered(world: World, block: Block) -> Enquiry:
    enquiry = world.state.enquiries.get(block.id)
    if enquiry is None or enquiry.private_number is not None:
        raise Refusal(_("Nobody is asking for Line Clear."))
    return enquiry


def _train_number(world: World, enquiry: Enquiry) -> Text | str:
    return passages.train_number(world, enquiry.train) or _("the next train")


def passage_in(world: World, block: Block) -> Passage:
    if block.id not in world.state.passages:
        raise Refusal(_("No train is being signalled through this section."))
    return world.state.passages[block.id]


def arriving_here(post: Post, word: str) -> tuple[Block, Passage]:
    """The train in that block, which comes to the receiver unless it has pushed back."""
    block = arguments.own_block(post, word)
    passage = passage_in(post.world, block)
    if post.station != passages.arrives_at(block, passage):
        raise Refusal(_("Only the receiving station can do that."))
    return block, passage


@verb("sm", "call-by SECTION block|control")
def call_by(post: Post, section_name: str, means: str) -> None:
    by_control = arguments.choice(means, ("block", "control")) == "control"
    post.world.state.bells[arguments.own_section(post, section_name).id].by_control = by_control
    post.did(_("Turned to the control telephone.") if by_control else _("Went back to the block telephone."))


@verb("sm", "give-name SECTION")
def give_name(post: Post, section_name: str) -> None:
    section = arguments.own_section(post, section_name)
    speak(post, section.blocks[0], _("{station} speaking.", station=words.station_name(post.world.line, post.station)))
    bells = post.world.state.bells[section.id]
    bells.named = [*(each for each in bells.named if each != post.station), post.station]


@verb("sm", "say-again SECTION")
def say_again(post: Post, section_name: str) -> None:
    """GR 14.06(2): a code that is not understood is not acknowledged."""
    section = arguments.own_section(post, section_name)
    speak(post, section.blocks[0], _("I cannot acknowledge that signal. Call my attention and tell me what you want."))
    post.world.state.bells[section.id].awaiting = None


@verb("sm", "ask-line-clear BLOCK [TRAIN]")
def ask_line_clear(post: Post, block_name: str, train_name: str = "") -> None:
    world, block = post.world, arguments.own_block(post, block_name, sending=True)
    train = arguments.train(post, train_name) if train_name else None
    text = _("Is line clear for the next train?")
    if train:
        text = _("Is line clear for {train} {direction}, {description}?", train=train.number)
        text = text.fill(direction=words.DIRECTIONS[train.direction], description=train.stock.description)
    speak(post, block, text)
    world.state.enquiries[block.id] = Enquiry(train.id if train else None, world.state.now_ms)


@verb("sm", "give-line-clear BLOCK [NUMBER]")
def give_line_clear(post: Post, block_name: str, number: str = "") -> None:
    world, block = post.world, arguments.own_block(post, block_name, sending=False)
    enquiry = _unanswered(world, block)
    enquiry.private_number, enquiry.refused = take_number(post, block, number), False
    text = _("Line is clear for {train}. My private number is {number}.", number=enquiry.private_number)
    speak(post, block, text.fill(train=_train_number(world, enquiry)))
    if block.section in world.state.suspended:
        train = passages.train_number(world, enquiry.train)
        register.record(world, block, EntryKind.LINE_CLEAR, train=train, private_number=enquiry.private_number)
    world.emit(LineClearGiven(block.id))


@verb("sm", "refuse-line-clear BLOCK")
def refuse_line_clear(post: Post, block_name: str) -> None:
    world, block = post.world, arguments.own_block(post, block_name, sending=False)
    enquiry = _unanswered(world, block)
    speak(post, block, _("Line is not clear for {train}.", train=_train_number(world, enquiry)))
    enquiry.refused = True


@verb("sm", "repeat-number BLOCK [NUMBER]")
def repeat_number(post: Post, block_name: str, word: str = "") -> None:
    block, said = arguments.own_block(post, block_name, sending=True), _number_said(word)
    enquiry = post.world.state.enquiries.get(block.id)
    if enquiry is None or enquiry.private_number is None:
        raise Refusal(_("You have been given no private number."))
    number = enquiry.private_number if said is None else said
    speak(post, block, _("Your private number is {number}.", number=number))
    enquiry.repeated = number == enquiry.private_number
    if not enquiry.repeated:
        _answer(post, block, _("No. My private number is {number}.", number=enquiry.private_number))


@verb("sm", "tell-token BLOCK [NUMBER]")
def tell_token(post: Post, block_name: str, word: str = "") -> None:
    block, said = arguments.own_block(post, block_name, sending=True), _number_said(word)
    if (token := tokens.token_out(post.world, block)) is None:
        raise Refusal(_("No token is out."))
    number = token.number if said is None else said
    speak(post, block, _("The token is number {number}.", number=number))
    _answer(post, block, _("Token number {number}.", number=number))
    if enquiry := post.world.state.enquiries.get(block.id):
        enquiry.token_told = True


def _time_told(post: Post, word: str, at_ms: int | None) -> str:
    actual = register.minute_of(post.world, post.world.state.now_ms if at_ms is None else at_ms)
    return words.clock(arguments.minute(word) if word else actual)


@verb("sm", "tell-departure BLOCK [HH:MM]")
def tell_departure(post: Post, block_name: str, time: str = "") -> None:
    block = arguments.own_block(post, block_name, sending=True)
    passage = passage_in(post.world, block)
    told = _time_told(post, time, passage.entered_ms)
    speak(post, block, _("{train} entered the section at {time}.", train=passage.number, time=told))
    passage.departure_told = True


@verb("sm", "tell-arrival BLOCK [HH:MM]")
def tell_arrival(post: Post, block_name: str, time: str = "") -> None:
    """With the instruments out of use, this is what closes the section."""
    world, (block, passage) = post.world, arriving_here(post, block_name)
    told = _time_told(post, time, passage.arrived_ms)
    speak(post, block, _("{train} arrived complete at {time}.", train=passage.number, time=told))
    passage.arrival_told = True
    if block.section in world.state.suspended or not passage.on_instrument:
        passages.close(world, block, by_telephone=True)
