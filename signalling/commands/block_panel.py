"""The Station Master at the block panel."""

from signalling import words
from signalling.block import passages, register
from signalling.block.panel import CANR, COOPR, LCBKR, TGTNR
from signalling.block.records import EntryKind
from signalling.block.relays import BlockState
from signalling.commands import arguments
from signalling.commands.block import note_change
from signalling.commands.registry import Post, verb
from signalling.errors import Refusal
from signalling.field import wiring
from signalling.plan.blocks import Block
from signalling.plan.schema import InstrumentKind
from signalling.text import _


def _at_panel(post: Post, word: str, *, sending: bool) -> Block:
    block = arguments.own_block(post, word, sending=sending)
    if block.instrument is not InstrumentKind.BLOCK_PANEL:
        raise Refusal(_("This section has no block panel."))
    return block


@verb("sm", "take-line-clear BLOCK")
def take_line_clear(post: Post, block_name: str) -> None:
    """Bell with Train Going To."""
    world, block = post.world, _at_panel(post, block_name, sending=True)
    wiring.press(world, TGTNR(block.id))
    enquiry = world.state.enquiries.get(block.id)
    if enquiry and enquiry.private_number is not None:
        text = _("Private number {number}. I have Line Clear.", number=enquiry.private_number)
        for station in (block.sender, block.receiver):
            world.say(station, words.station_master_of(world.line, post.station), text, own=station == post.station)
    post.did(_("Took Line Clear for {block}.", block=words.element_name(world.line, block.id)))
    note_change(post, block, BlockState.CLOSED)


@verb("sm", "lcb-key BLOCK in|out")
def lcb_key(post: Post, block_name: str, position: str) -> None:
    is_in = arguments.choice(position, ("in", "out")) == "in"
    wiring.turn(post.world, LCBKR(_at_panel(post, block_name, sending=False).id), is_in)
    post.did(_("Put in the LCB key.") if is_in else _("Took out the LCB key."))


@verb("sm", "cancel-co-op BLOCK hold|let-go")
def cancel_co_op(post: Post, block_name: str, action: str) -> None:
    held = arguments.choice(action, ("hold", "let-go")) == "hold"
    wiring.turn(post.world, COOPR(_at_panel(post, block_name, sending=True).id), held)
    post.did(_("Held Cancel Co-op.") if held else _("Let go of Cancel Co-op."))


@verb("sm", "cancel-line-clear BLOCK")
def cancel_line_clear(post: Post, block_name: str) -> None:
    """Bell with Cancel. The sender lets go of Cancel Co-op on hearing the bell."""
    world, block = post.world, _at_panel(post, block_name, sending=False)
    wiring.press(world, CANR(block.id))
    wiring.turn(world, COOPR(block.id), False)
    passages.forget_line_clear(world, block)
    register.record(world, block, EntryKind.CANCELLED)
    world.count(post.station, block.id)
    post.did(_("Cancelled Line Clear for {block}.", block=words.element_name(world.line, block.id)))
