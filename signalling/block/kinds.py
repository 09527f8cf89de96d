"""Which instrument works a section."""

from functools import lru_cache

from signalling.block import intermediate
from signalling.block.automatic import AutomaticBlock, DirectionPanel
from signalling.block.fittings import Control, Lamp
from signalling.block.instrument import Instrument
from signalling.block.lock_and_block import LockAndBlock
from signalling.block.panel import BlockPanel
from signalling.block.token import NealesToken
from signalling.block.tokenless_buttons import ButtonTokenless
from signalling.block.tokenless_handle import HandleTokenless
from signalling.ids import StationId
from signalling.plan.blocks import BlockSection
from signalling.plan.line import Line
from signalling.plan.schema import InstrumentKind

_KINDS: dict[InstrumentKind, type[Instrument]] = {
    InstrumentKind.BLOCK_PANEL: BlockPanel,
    InstrumentKind.LOCK_AND_BLOCK: LockAndBlock,
    InstrumentKind.TOKEN: NealesToken,
    InstrumentKind.TOKENLESS_HANDLE: HandleTokenless,
    InstrumentKind.TOKENLESS_BUTTONS: ButtonTokenless,
    InstrumentKind.AUTOMATIC: AutomaticBlock,
    InstrumentKind.DIRECTION_PANEL: DirectionPanel,
}


@lru_cache(maxsize=512)
def instrument_of(line: Line, section: BlockSection) -> Instrument:
    return _KINDS[section.instrument](line, section)


@lru_cache(maxsize=1024)
def controls_at(line: Line, section: BlockSection, station: StationId) -> dict[str, Control]:
    resets = (control for block in section.blocks for control in intermediate.controls(line, block, station))
    return {control.name: control for control in (*instrument_of(line, section).controls(station), *resets)}


@lru_cache(maxsize=1024)
def lamps_at(line: Line, section: BlockSection, station: StationId) -> tuple[Lamp, ...]:
    indications = (lamp for block in section.blocks for lamp in intermediate.lamps(line, block, station))
    return (*instrument_of(line, section).lamps(station), *indications)
