"""The Station Master at the block instrument."""

from signalling import words
from signalling.block import intermediate, passages, register, tokens
from signalling.block.automatic import EMR, PERMR
from signalling.block.fittings import Control, ControlKind, Move
from signalling.block.kinds import controls_at
from signalling.block.records import EntryKind, Purpose
from signalling.block.relays import BlockState, block_state, end_of
from signalling.commands import arguments
from signalling.commands.bells import let_go_after
from signalling.commands.registry import Post, perform, verb
from signalling.desk import Enquiry
from signalling.errors import Refusal
from signalling.events import LineClearCancelled, LineClearTaken, SectionDeclaredClear
from signalling.field import faults, wiring
from signalling.field.equipment import Fault
from signalling.plan.blocks import Block, BlockSection
from signalling.text import _


@verb("sm", "instrument SECTION CONTROL [POSITION]")
def instrument(post: Post, section_name: str, control_name: str, position: str = "press") -> None:
    world, section = post.world, arguments.own_section(post, section_name)
    controls = controls_at(world.line, section, post.station)
    if not controls:
        raise Refusal(_("This section has nothing to work at this end."))
    control = controls[arguments.choice(control_name, controls)]
    position = arguments.choice(position, control.moves)
    if command := control.moves[position].command:
        perform(world, f"{post.role} {command}", automatic=True)
        return
    if world.relays.holds(control.moves[position].shown):
        return
    _work(post, section, control, control.moves[position])
    text = _("Worked {control} ({position}) for {section}.", control=control.label, position=position)
    post.did(text.fill(section=words.element_name(world.line, section.id)))


def _work(post: Post, section: BlockSection, control: Control, move: Move) -> None:
    world = post.world
    before = [block_state(world.relays, block.id) for block in section.blocks]
    if move.relay.relay in world.relays.program.circuits.permits:
        wiring.press(world, move.relay)
    else:
        wiring.insist_on(world, move.guard)
        wiring.turn(world, move.relay, move.relay.front)
    if move.counted:
        world.count(post.station, f"{section.id}.{control.name}")
    if control.kind is ControlKind.HANDLE:
        let_go_after(post, section)
    _follow_up(post, section, control, move)
    for block, was in zip(section.blocks, before, strict=True):
        note_change(post, block, was)


def _follow_up(post: Post, section: BlockSection, control: Control, move: Move) -> None:
    """A button that was held for the other station is let go once it has served."""
    world = post.world
    if control.name == "direction":
        for relay in (PERMR(section.id), *(EMR(end_of(section.id, station)) for station in section.stations)):
            wiring.turn(world, relay, False)
    elif control.name == "emergency" and move.counted:
        world.emit(SectionDeclaredClear(section.inward(post.station).id, post.station))
    elif control.block and control.name == "pb3" and move.counted:
        world.emit(SectionDeclaredClear(control.block, post.station))
    elif control.block and control.name in ("pb1", "pb2"):
        wiring.turn(world, intermediate.PB3R(control.block), False)
        world.state.requests.pop(passages.request_key(control.block, Purpose.RESET), None)
        for counter in intermediate.counters_of(world.line, world.line.blocks[control.block]):
            if control.name == "pb2" and world.state.faults.get(counter) is Fault.MISCOUNT:
                faults.repair(world, counter)


def note_change(post: Post, block: Block, was: BlockState) -> None:
    world, now = post.world, block_state(post.world.relays, block.id)
    if now is BlockState.LINE_CLEAR and was is not now:
        enquiry = world.state.enquiries.setdefault(block.id, Enquiry(None, world.state.now_ms))
        enquiry.taken, train = True, passages.train_number(world, enquiry.train)
        token = tokens.draw(world, block).number if block.section in world.state.tokens else None
        number = enquiry.private_number
        register.record(world, block, EntryKind.LINE_CLEAR, train=train, private_number=number, token=token)
        world.emit(LineClearTaken(block.id, consented=number is not None, by=post.station))
    elif block.instrument.automatic:
        if was is BlockState.LINE_CLEAR and was is not now:
            passages.forget_line_clear(world, block)
    elif was is BlockState.LINE_CLEAR and now is BlockState.CLOSED:
        agreed = passages.agreed(world, block, Purpose.CANCEL) is not None
        world.emit(LineClearCancelled(block.id, post.station, agreed))
    passages.follow(world)
