"""The Train Signal Register (GR 14.07). There is one at each end of a section."""

from dataclasses import replace

from signalling.block.records import Code, Entry, EntryKind, Register
from signalling.block.relays import end_of
from signalling.ids import SectionId, StationId, station_master
from signalling.plan.blocks import Block
from signalling.state import DAY_MS
from signalling.world import World

ENTRIES_KEPT = 200
_ORDINARY = (
    EntryKind.ASKED,
    EntryKind.LINE_CLEAR,
    EntryKind.CONSENT,
    EntryKind.ENTERED,
    EntryKind.OUT,
    EntryKind.CANCELLED,
)
_OF_CODE: dict[str, EntryKind] = {
    Code.IS_LINE_CLEAR: EntryKind.ASKED,
    Code.DANGER: EntryKind.DANGER,
    Code.STOP_AND_EXAMINE: EntryKind.STOP_AND_EXAMINE,
    Code.NO_TAIL_LAMP: EntryKind.NO_TAIL_LAMP,
    Code.DIVIDED: EntryKind.DIVIDED,
    Code.RUNAWAY_WRONG_WAY: EntryKind.RUNAWAY_WRONG_WAY,
    Code.RUNAWAY_RIGHT_WAY: EntryKind.RUNAWAY_RIGHT_WAY,
    Code.TESTING: EntryKind.TESTING,
}
"""Three, four and five beats are entered as the steps that they announce, and Call Attention shares their line."""


def register_at(world: World, section: SectionId, station: StationId) -> Register:
    return world.state.registers[end_of(section, station)]


def kept_by_hand(world: World, station: StationId) -> bool:
    return world.state.registers_by_hand and not world.is_automatic(station_master(station))


def minute_of(world: World, at_ms: int) -> int:
    return -(-world.state.time_of_day_ms(at_ms) // 60_000) % (DAY_MS // 60_000)


def in_red(world: World, block: Block, kind: EntryKind) -> bool:
    return kind not in _ORDINARY or block.section in world.state.suspended


def record(
    world: World,
    block: Block,
    kind: EntryKind,
    *,
    at_ms: int | None = None,
    train: str = "",
    private_number: int | None = None,
    token: int | None = None,
) -> None:
    """Write it at both ends; or, where a person keeps the book, remember that they should."""
    minute = minute_of(world, world.state.now_ms if at_ms is None else at_ms)
    entry = Entry(0, block.id, kind, minute, train, private_number, token, in_red(world, block, kind))
    for station in (block.sender, block.receiver):
        register = register_at(world, block.section, station)
        if not kept_by_hand(world, station):
            write(register.entries, entry)
        elif kind is not EntryKind.ASKED:  # A person may put the asking on the same line as the Line Clear.
            write(register.owed, entry)


def record_code(world: World, block: Block, beats: str) -> None:
    """GR 14.07(2): as soon as it has been acknowledged."""
    if kind := _OF_CODE.get(beats):
        record(world, block, kind)


def write(entries: list[Entry], entry: Entry) -> None:
    entries.append(replace(entry, serial=entries[-1].serial + 1 if entries else 1))
    del entries[:-ENTRIES_KEPT]
