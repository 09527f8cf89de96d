"""The Station Master at the block panel and on the block telephone."""

from signalling import words
from signalling.block.panel import CANR, COOPR, LCBKR, TGTNR
from signalling.block.private_numbers import next_private_number
from signalling.commands import arguments
from signalling.commands.panel import count
from signalling.commands.registry import STAGE, Post, verb
from signalling.desk import Enquiry
from signalling.errors import Refusal
from signalling.events import LineClearGiven, LineClearTaken
from signalling.field import wiring
from signalling.ids import StationId, station_master
from signalling.plan.blocks import Block
from signalling.text import Text, _
from signalling.world import World


def _block(post: Post, word: str, *, sending: bool) -> Block:
    block = arguments.block(post, word)
    if post.station != (block.sender if sending else block.receiver):
        raise Refusal(
            _("Only the sending station can do that.") if sending else _("Only the receiving station can do that.")
        )
    return block


def _telephone(world: World, block: Block, speaker: StationId, text: Text) -> None:
    for station in (block.sender, block.receiver):
        world.say(station, words.station_master_of(world.line, speaker), text, own=station == speaker)


def _unanswered(world: World, block: Block) -> Enquiry:
    enquiry = world.state.enquiries.get(block.id)
    if enquiry is None or enquiry.private_number is not None:
        raise Refusal(_("Nobody is asking for Line Clear."))
    return enquiry


def _train_number(world: World, enquiry: Enquiry) -> Text | str:
    train = world.state.trains.get(enquiry.train) if enquiry.train else None
    return train.number if train else _("the next train")


@verb("sm", "ask-line-clear BLOCK TRAIN")
def ask_line_clear(post: Post, block_name: str, train_name: str) -> None:
    world, block, train = post.world, _block(post, block_name, sending=True), arguments.train(post, train_name)
    world.state.enquiries[block.id] = Enquiry(train.id, world.state.now_ms)
    text = _("Is line clear for {train} {direction}, {description}?", train=train.number)
    direction = words.DIRECTIONS[train.direction]
    _telephone(world, block, post.station, text.fill(direction=direction, description=train.stock.description))


@verb("sm", "give-line-clear BLOCK")
def give_line_clear(post: Post, block_name: str) -> None:
    world, block = post.world, _block(post, block_name, sending=False)
    enquiry, used = _unanswered(world, block), world.state.desks[post.station].private_numbers
    enquiry.private_number, enquiry.refused = next_private_number(world.state.seed, post.station, used), False
    used.append(enquiry.private_number)
    text = _("Line is clear for {train}. My private number is {number}.", number=enquiry.private_number)
    _telephone(world, block, post.station, text.fill(train=_train_number(world, enquiry)))
    world.emit(LineClearGiven(block.id))


@verb("sm", "refuse-line-clear BLOCK")
def refuse_line_clear(post: Post, block_name: str) -> None:
    world, block = post.world, _block(post, block_name, sending=False)
    enquiry = _unanswered(world, block)
    enquiry.refused = True
    _telephone(world, block, post.station, _("Line is not clear for {train}.", train=_train_number(world, enquiry)))


@verb("sm", "take-line-clear BLOCK")
def take_line_clear(post: Post, block_name: str) -> None:
    """Bell with Train Going To."""
    world, block = post.world, _block(post, block_name, sending=True)
    wiring.press(world, TGTNR(block.id))
    enquiry = world.state.enquiries.get(block.id)
    number = enquiry.private_number if enquiry else None
    if number is not None:
        _telephone(world, block, post.station, _("Private number {number}. I have Line Clear.", number=number))
    post.did(_("Took Line Clear for {block}.", block=words.element_name(world.line, block.id)))
    world.emit(LineClearTaken(block.id, consented=number is not None))


@verb("sm", "lcb-key BLOCK in|out")
def lcb_key(post: Post, block_name: str, position: str) -> None:
    is_in = arguments.choice(position, ("in", "out")) == "in"
    wiring.turn(post.world, LCBKR(_block(post, block_name, sending=False).id), is_in)
    post.did(_("Put in the LCB key.") if is_in else _("Took out the LCB key."))


@verb("sm", "cancel-co-op BLOCK hold|let-go")
def cancel_co_op(post: Post, block_name: str, action: str) -> None:
    held = arguments.choice(action, ("hold", "let-go")) == "hold"
    wiring.turn(post.world, COOPR(_block(post, block_name, sending=True).id), held)
    post.did(_("Held Cancel Co-op.") if held else _("Let go of Cancel Co-op."))


@verb("sm", "cancel-line-clear BLOCK")
def cancel_line_clear(post: Post, block_name: str) -> None:
    """Bell with Cancel. The sender lets go of Cancel Co-op on hearing the bell."""
    world, block = post.world, _block(post, block_name, sending=False)
    wiring.press(world, CANR(block.id))
    wiring.turn(world, COOPR(block.id), False)
    world.state.enquiries.pop(block.id, None)
    count(post, block.id)
    post.did(_("Cancelled Line Clear for {block}.", block=words.element_name(world.line, block.id)))


@verb(STAGE, "line-clear BLOCK")
def line_clear(post: Post, block_name: str) -> None:
    """Both ends of the exchange, for whichever train comes next."""
    world, block = post.world, arguments.block(post, block_name)
    wiring.require(world, TGTNR(block.id))
    world.state.enquiries[block.id] = Enquiry(None, world.state.now_ms)
    give_line_clear(Post(world, station_master(block.receiver)), block.id)
    take_line_clear(Post(world, station_master(block.sender)), block.id)
