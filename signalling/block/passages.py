"""Following each Line Clear and each train through a block, for the registers and the monitors."""

from signalling.block import register, tokens
from signalling.block.kinds import instrument_of
from signalling.block.records import Code, EntryKind, Passage, Purpose, Request
from signalling.block.relays import LCR, BlockState, block_state
from signalling.events import EnteredBlock, PassedSignal, SectionClosed
from signalling.field.train import Train
from signalling.ids import BlockId, StationId, TrainId
from signalling.plan.blocks import Block, BlockSection
from signalling.world import World


def request_key(block: BlockId, purpose: Purpose) -> str:
    return f"{block} {purpose}"


def request_for(world: World, block: Block, purpose: Purpose) -> Request | None:
    return world.state.requests.get(request_key(block.id, purpose)) if world.state.requests else None


def agreed(world: World, block: Block, purpose: Purpose) -> Request | None:
    request = request_for(world, block, purpose)
    return request if request and request.private_number is not None else None


def forget_line_clear(world: World, block: Block) -> None:
    world.state.enquiries.pop(block.id, None)
    world.state.requests.pop(request_key(block.id, Purpose.CANCEL), None)


def train_passes(world: World, block: Block, train: Train, passing: PassedSignal) -> None:
    """A stop signal that leads into or along the block."""
    state = world.state
    if passing.signal == block.leaves_by:
        state.requests.pop(request_key(block.id, Purpose.CONSENT), None)
    if passing.signal not in block.last_stop_signals:
        return
    enquiry = state.enquiries.get(block.id)
    number = enquiry.private_number if enquiry else None
    line_clear = world.relays[LCR.of(block.id)] or (number is not None and (passing.paper or passing.stand.word))
    has_token = tokens.holds_token(world, train, block)
    # A train that is caught out had Line Clear until a moment ago.
    world.emit(EnteredBlock(train.id, block.id, bool(line_clear) or passing.caught_out, has_token, passing))
    if has_token and (token := tokens.token_out(world, block)):
        token.train = train.id
    for each in world.line.sections[block.section].sharing(block):
        if each is block or (each.id in state.enquiries and state.enquiries[each.id].private_number is None):
            forget_line_clear(world, each)
    if not block.instrument.automatic:
        state.passages[block.id] = Passage(train.id, train.number, state.now_ms, number)
    register.record(world, block, EntryKind.ENTERED, train=train.number)


def admit(world: World, block: Block, train: Train) -> None:
    """Leave the instruments as they would be had this train been signalled in, unless another has the section."""
    section, state = world.line.sections[block.section], world.state
    if block_state(world.relays, block.id) not in (BlockState.CLOSED, BlockState.LINE_CLEAR):
        return
    if block.section not in state.suspended:
        for latch in instrument_of(world.line, section).admitting(block):
            world.relays.set(latch.relay, True)
        if block.section in state.tokens:
            token = tokens.token_out(world, block) or tokens.draw(world, block)
            token.station, token.train = None, train.id
    forget_line_clear(world, block)
    if not block.instrument.automatic:
        signalled = Passage(train.id, train.number, state.now_ms, codes=[Code.ENTERING], departure_told=True)
        state.passages[block.id] = signalled


def follow(world: World) -> None:
    state = world.state
    for name, passage in list(state.passages.items()):
        block = world.line.blocks[name]
        if passage.arrived_ms is None:
            _look_for_arrival(world, block, passage)
        if block.section not in state.suspended and block_state(world.relays, name) is BlockState.CLOSED:
            # A train that went in against a closed instrument is dealt with by telephone once it is in.
            if passage.on_instrument:
                close(world, block, by_telephone=False)
        elif block.section not in state.suspended:
            passage.on_instrument = True
    for key, request in list(state.requests.items()):
        if request.over and block_state(world.relays, BlockId(key.partition(" ")[0])) is BlockState.CLOSED:
            del state.requests[key]
    for name, enquiry in list(state.enquiries.items()):
        block = world.line.blocks[name]
        if (
            enquiry.taken
            and block.section not in state.suspended
            and block_state(world.relays, name) is BlockState.CLOSED
        ):
            forget_line_clear(world, block)
            register.record(world, block, EntryKind.CANCELLED, train=train_number(world, enquiry.train))


def _look_for_arrival(world: World, block: Block, passage: Passage) -> None:
    train = world.state.trains.get(passage.train)
    if train and (passage.entered_ms == world.state.now_ms or not block.edge_set.isdisjoint(train.edges)):
        return
    passage.arrived_ms = world.state.now_ms
    if train:
        passage.whole, passage.tail_lamp = train.whole, train.tail_lamp
        passage.pushed_back = train.direction is not block.direction
    token = tokens.token_out(world, block)
    if token and token.train == passage.train:
        token.station, token.train = arrives_at(block, passage), None


def arrives_at(block: Block, passage: Passage) -> StationId:
    return block.sender if passage.pushed_back else block.receiver


def close(world: World, block: Block, *, by_telephone: bool) -> None:
    passage = world.state.passages.pop(block.id)
    register.record(world, block, EntryKind.OUT, at_ms=passage.arrived_ms, train=passage.number)
    world.emit(SectionClosed(block.id, passage, by_telephone))


def restore(world: World, section: BlockSection) -> None:
    """What the maintainer does before block working is resumed."""
    for latch in instrument_of(world.line, section).latches():
        world.relays.set(latch.relay, False)
    if token := tokens.token_out(world, section.blocks[0]):
        tokens.put_in(world, section, token.station or section.stations[0])


def train_number(world: World, name: TrainId | None) -> str:
    train = world.state.trains.get(name) if name else None
    return train.number if train else ""
