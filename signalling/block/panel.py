"""The double-line block panel with axle counters (SCR Block Working Manual, Annexure I), as equations."""

from enum import StrEnum

from signalling.ids import BlockId, SignalId, StationId
from signalling.interlocking.logic import Circuits, Contact, Logic, all_of
from signalling.interlocking.relays import ACKNR, RECR, TPR, RelayKind
from signalling.interlocking.scan import RelayRoom
from signalling.interlocking.terms import control_normal, key_in, shows_off
from signalling.plan.blocks import Block
from signalling.plan.line import Line
from signalling.rulebook import equipment, figures
from signalling.text import _

LCBKR = RelayKind("LCBKR")  # the receiver's Line Clear Blocking key is in
COOPR = RelayKind("COOPR")  # the sender holds Cancel Co-op
TGTNR = RelayKind("TGTNR")  # buttons: Bell with Train Going To
CANR = RelayKind("CANR")  # buttons: Bell with Cancel
SNKDR = RelayKind("SNKDR")  # the last stop signal and its control are normal
SNKRR = RelayKind("SNKRR")  # the reception signals and their controls are normal
LCR = RelayKind("LCR")  # Line Clear
TOLR = RelayKind("TOLR")  # Train On Line, until the section closes
CAR = RelayKind("CAR")  # a cancellation is under way
CJR = RelayKind("CJR")  # timer: cancellation
SECTION_ACKNR = RelayKind("ACKNR")  # button at one end: silence the section buzzer
SEENR = RelayKind("SEENR")  # the section was clear when that end last acknowledged it
BUZZR = RelayKind("BUZZR")  # sound the section buzzer at that end


class BlockState(StrEnum):
    CLOSED = "closed"
    LINE_CLEAR = "line-clear"
    TRAIN_ON_LINE = "train-on-line"
    CLOSING = "closing"
    CANCELLING = "cancelling"


def block_state(relays: RelayRoom, block: BlockId) -> BlockState:
    if relays[TOLR.of(block)]:
        return BlockState.CLOSING if relays[TPR.of(block)] else BlockState.TRAIN_ON_LINE
    if relays[CAR.of(block)]:
        return BlockState.CANCELLING
    return BlockState.LINE_CLEAR if relays[LCR.of(block)] else BlockState.CLOSED


def end_of(block: BlockId, station: StationId) -> str:
    return f"{block}.{station}"


def add_block_panel(circuits: Circuits, line: Line, block: Block) -> None:
    name, clear = block.id, TPR(block.counter)
    circuits.input(clear, up=True)
    circuits.input(LCBKR(name), up=True)
    circuits.input(COOPR(name))
    circuits.define(SNKDR(name), _signal_normal(line, block.last_stop_signal))
    circuits.define(SNKRR(name), _signal_normal(line, block.first_stop_signal))
    signals_normal = SNKDR(name).because(
        equipment.BLOCK_PANEL, _("The last stop signal or its control is not normal.")
    ) & SNKRR(name).because(equipment.HOME_PROVED_ON, _("The Home is not proved at ON with its controls normal."))
    may_close = (
        clear.because(equipment.SECTION_CLEAR, _("The block section shows occupied."))
        & signals_normal
        & LCBKR(name).because(equipment.BLOCK_PANEL, _("The LCB key is out at the receiving station."))
    )
    closed = (~LCR(name) & ~CAR(name) & (~TOLR(name) | ~clear)).because(
        equipment.SECTION_CLEAR, _("The block section is not closed.")
    )
    circuits.button(TGTNR(name), key_in(block.sender) & may_close & closed)
    circuits.button(
        CANR(name),
        key_in(block.receiver)
        & LCR(name).because(equipment.BLOCK_CANCELLING, _("There is no unused Line Clear to cancel."))
        & COOPR(name).because(equipment.BLOCK_CANCELLING, _("The sending station is not holding Cancel Co-op."))
        & signals_normal,
    )
    normal = SNKDR(name) & SNKRR(name) & LCBKR(name)
    circuits.define(TOLR(name), ~clear | TOLR(name) & ~normal)
    circuits.define(CAR(name), (circuits.pressed(CANR(name)) | CAR(name)) & ~TOLR(name) & ~(CJR(name) & normal))
    circuits.timer(CJR(name), CAR(name), line.rules.ms(figures.BLOCK_CANCEL_S))
    circuits.define(LCR(name), (circuits.pressed(TGTNR(name)) | LCR(name)) & ~TOLR(name) & ~CAR(name))
    for station in (block.sender, block.receiver):
        _add_section_buzzer(circuits, end_of(name, station), station, clear)


def _signal_normal(line: Line, signal: SignalId) -> Logic:
    on_the_post = filter(None, (signal, line.calling_on_under.get(signal)))
    return RECR(signal) & all_of(control_normal(line, each) & ~shows_off(each) for each in on_the_post)


def _add_section_buzzer(circuits: Circuits, end: str, station: StationId, clear: Contact) -> None:
    circuits.button(SECTION_ACKNR(end))
    acknowledging = SECTION_ACKNR(end) | ACKNR(station)
    circuits.define(SEENR(end), acknowledging & clear | ~acknowledging & SEENR(end), up=True)
    circuits.define(BUZZR(end), clear & ~SEENR(end) | ~clear & SEENR(end))
