"""The whole drill for Line Clear as one command, for a script that is about something else."""

from collections.abc import Iterator
from itertools import chain

from signalling import saving
from signalling.block import passages
from signalling.block.kinds import instrument_of
from signalling.block.relays import BlockState, block_state
from signalling.commands import arguments
from signalling.commands.registry import STAGE, Post, perform, verb
from signalling.errors import Reason, Refusal
from signalling.field import survey, wiring
from signalling.ids import StationId, station_master
from signalling.plan.blocks import Block
from signalling.plan.schema import InstrumentKind
from signalling.rulebook import equipment
from signalling.staff.block_working import BlockDesk
from signalling.text import _
from signalling.world import World

_MAX_STEPS = 80


@verb(STAGE, "line-clear BLOCK")
def line_clear(post: Post, block_name: str) -> None:
    """Both ends close the section behind the last train, and open it for whichever comes next."""
    world, block = post.world, arguments.block(post, block_name)
    if block.instrument.automatic and block_state(world.relays, block.id) is BlockState.LINE_CLEAR:
        return
    # Rehearsed on a copy, so that a refusal half way through changes nothing.
    for each in (World(world.line, saving.load(saving.save(world))), world):
        wiring.settle(each)
        _work_both_ends(each, block)


def _work_both_ends(world: World, block: Block) -> None:
    section = world.line.sections[block.section]
    sender, receiver = (BlockDesk(world, section, each, prompt=True) for each in (block.sender, block.receiver))
    occupied = Reason(_("A train is in the block section."), equipment.SECTION_CLEAR)
    if block.instrument is not InstrumentKind.BLOCK_PANEL and survey.trains_on(world, block.edges):
        raise Refusal(occupied)
    for each in section.sharing(block):
        if (enquiry := world.state.enquiries.get(each.id)) and (block.instrument.automatic or not enquiry.taken):
            passages.forget_line_clear(world, each)
    _work(world, sender, receiver, asking=False)
    if section.id not in world.state.suspended:
        wiring.insist_on(world, instrument_of(world.line, section).ready(block))
    _work(world, sender, receiver, asking=True)
    if not sender.has_line_clear(None):
        raise Refusal(Reason(_("The receiving station cannot give Line Clear."), equipment.SECTION_CLEAR))


def _work(world: World, sender: BlockDesk, receiver: BlockDesk, *, asking: bool) -> None:
    def due() -> Iterator[tuple[StationId, str]]:
        yield from ((receiver.station, command) for command in receiver.attend())
        wanted = chain(sender.attend(), sender.obtain_line_clear(None) if asking else ())
        yield from ((sender.station, command) for command in wanted)

    for _step in range(_MAX_STEPS):
        if not any(_done(world, station, command) for station, command in due()):
            return


def _done(world: World, station: StationId, command: str) -> bool:
    try:
        perform(world, f"{station_master(station)} {command}", automatic=True)
    except Refusal:
        return False
    wiring.settle(world)
    passages.follow(world)
    return True
