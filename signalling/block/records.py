"""What two Station Masters know and write down about the section between them."""

from dataclasses import dataclass, field
from enum import StrEnum

from signalling.ids import BlockId, StationId, TrainId


class Code(StrEnum):
    """Bell codes (GR 14.05). A hyphen is a pause."""

    ATTENTION = "1"
    IS_LINE_CLEAR = "2"
    ENTERING = "3"
    OUT = "4"
    CANCEL = "5"
    DANGER = "6"
    STOP_AND_EXAMINE = "6-1"
    NO_TAIL_LAMP = "6-2"
    DIVIDED = "6-3"
    RUNAWAY_WRONG_WAY = "6-4"
    RUNAWAY_RIGHT_WAY = "6-5"
    TESTING = "16"


@dataclass(slots=True)
class Ring:
    serial: int
    by: StationId
    beats: str
    at_ms: int
    held: bool
    acknowledges: bool


@dataclass(slots=True)
class Bells:
    rings: list[Ring] = field(default_factory=list)
    """The latest few."""
    awaiting: Ring | None = None
    """A code that has not yet been acknowledged."""
    attention: bool = False
    """Call Attention has been acknowledged, and no other code has followed it."""
    spoken: bool = False
    """The telephone has been used since then."""
    named: list[StationId] = field(default_factory=list)
    """Stations that have given their names since then."""
    danger: bool = False
    """Obstruction Danger has been rung, and Obstruction Removed has not."""
    by_control: bool = False
    """Messages go by the control telephone and not the block telephone."""


class Purpose(StrEnum):
    """What one station can ask of the other, besides Line Clear."""

    CANCEL = "cancel"
    OBSTRUCT = "obstruct"
    """Block forward if the sender asks, and block back if the receiver does."""
    CONSENT = "consent"
    """To send a train as far as the IB signal."""
    RESET = "reset"


@dataclass(slots=True)
class Request:
    by: StationId
    asked_ms: int
    private_number: int | None = None
    refused: bool = False
    over: bool = False
    """The obstruction has been removed, and only the instrument has still to be closed."""


@dataclass(slots=True)
class Passage:
    """A train in a block, from its entry until the section is closed behind it."""

    train: TrainId
    number: str
    entered_ms: int
    private_number: int | None = None
    on_instrument: bool = False
    """The instrument has shown the section open for it, and so is what closes it."""
    arrived_ms: int | None = None
    pushed_back: bool = False
    """It has come out again at the station that sent it."""
    whole: bool = True
    tail_lamp: bool = True
    codes: list[str] = field(default_factory=list)
    """Those that have been acknowledged for it."""
    entering_rung: bool = False
    departure_told: bool = False
    arrival_told: bool = False
    tail_seen: bool | None = None
    """What the receiver saw, once they have looked."""
    examined: bool = False


@dataclass(slots=True)
class Token:
    number: int
    station: StationId | None
    """Where it is in a Station Master's hand; nowhere, once a Loco Pilot has it."""
    train: TrainId | None = None
    """With no station and no train, it is held out for whichever train comes next."""


@dataclass(slots=True)
class Tokens:
    inside: dict[StationId, list[int]]
    out: Token | None = None


class EntryKind(StrEnum):
    LINE_CLEAR = "line-clear"
    CONSENT = "consent"
    ENTERED = "entered"
    OUT = "out"
    CANCELLED = "cancelled"
    OBSTRUCTED = "obstructed"
    OBSTRUCTION_REMOVED = "obstruction-removed"
    SUSPENDED = "suspended"
    RESUMED = "resumed"
    ASKED = "asked"
    DANGER = "danger"
    STOP_AND_EXAMINE = "stop-and-examine"
    NO_TAIL_LAMP = "no-tail-lamp"
    DIVIDED = "divided"
    RUNAWAY_WRONG_WAY = "runaway-wrong-way"
    RUNAWAY_RIGHT_WAY = "runaway-right-way"
    TESTING = "testing"


@dataclass(slots=True)
class Entry:
    """A line of the Train Signal Register."""

    serial: int
    block: BlockId
    kind: EntryKind
    minute: int
    """Of the day. Part of a minute counts as a whole one (GR 14.07(3))."""
    train: str = ""
    private_number: int | None = None
    token: int | None = None
    red: bool = False
    struck: bool = False


@dataclass(slots=True)
class Register:
    entries: list[Entry] = field(default_factory=list)
    owed: list[Entry] = field(default_factory=list)
    """What a person who keeps it by hand should have written."""
