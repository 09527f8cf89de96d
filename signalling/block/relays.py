"""The relays that every kind of block instrument has, and the state of a block that is read from them."""

from enum import StrEnum

from signalling.ids import BlockId, StationId
from signalling.interlocking.relays import RelayKind
from signalling.interlocking.scan import RelayRoom

# Of a block.
SNKDR = RelayKind("SNKDR")  # the last stop signal and its control are normal
SNKRR = RelayKind("SNKRR")  # the reception signals and their controls are normal
LNR = RelayKind("LNR")  # Line Closed
LCR = RelayKind("LCR")  # Line Clear, until a train uses it
TOLR = RelayKind("TOLR")  # Train On Line, until the section closes
TAR = RelayKind("TAR")  # the train has arrived
CAR = RelayKind("CAR")  # a cancellation is under way
CJR = RelayKind("CJR")  # timer: cancellation

# Of one end of a block.
SECTION_ACKNR = RelayKind("ACKNR")  # button: silence the section buzzer
BUZZR = RelayKind("BUZZR")  # sound the section buzzer

# Of a section.
LINER = RelayKind("LINER")  # the instruments and their line wire are sound

# Of one end of a section.
IKR = RelayKind("IKR")  # the Station Master's key is in the instrument
BPR = RelayKind("BPR")  # the plunger is held down on its last beat


class BlockState(StrEnum):
    CLOSED = "closed"
    LINE_CLEAR = "line-clear"
    TRAIN_ON_LINE = "train-on-line"
    CLOSING = "closing"
    CANCELLING = "cancelling"
    ENGAGED = "engaged"
    """Neither closed nor open this way: a single line open the other way, or one end part way through the drill."""


def block_state(relays: RelayRoom, block: BlockId) -> BlockState:
    if relays[TOLR.of(block)]:
        return BlockState.CLOSING if relays[TAR.of(block)] else BlockState.TRAIN_ON_LINE
    if relays[CAR.of(block)]:
        return BlockState.CANCELLING
    if relays[LCR.of(block)]:
        return BlockState.LINE_CLEAR
    return BlockState.CLOSED if relays[LNR.of(block)] else BlockState.ENGAGED


def end_of(block_or_section: str, station: StationId) -> str:
    return f"{block_or_section}.{station}"
