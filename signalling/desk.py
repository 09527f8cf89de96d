"""The papers, records and errands of a station: all that is kept by people and not by equipment."""

from dataclasses import dataclass, field
from enum import StrEnum

from signalling.field.equipment import HandSignal
from signalling.ids import Lie, SignalId, StationId, TrainId
from signalling.text import Text


class Form(StrEnum):
    ADVANCE_AUTHORITY = "T/369(1)"
    AUTHORITY_TO_PASS = "T/369(3b)"
    TICKET_UP = "T/C 1425"
    TICKET_DOWN = "T/D 1425"
    SHUNTING_ORDER = "T/806"

    @property
    def is_ticket(self) -> bool:
        """A Paper Line Clear Ticket."""
        return self is Form.TICKET_UP or self is Form.TICKET_DOWN


@dataclass(slots=True)
class Paper:
    """A written authority for one train to pass one signal."""

    form: Form
    serial: int
    station: StationId
    train: TrainId
    signal: SignalId
    issued_ms: int
    delivered_ms: int | None = None
    accepted: bool = False
    refused: bool = False
    used: bool = False


class FailureDuty(StrEnum):
    MEMO = "maintainer"
    CONTROLLER = "controller"
    REGISTER = "register"


@dataclass(slots=True)
class Enquiry:
    """A request for Line Clear on the block telephone, and its answer."""

    train: TrainId | None
    asked_ms: int
    private_number: int | None = None
    refused: bool = False
    repeated: bool = False
    """The sender has said the private number back."""
    token_told: bool = False
    taken: bool = False
    """The instrument has shown Line Clear for it."""


class Task(StrEnum):
    CLAMP = "clamp"
    UNCLAMP = "unclamp"
    DELIVER = "deliver"
    HAND_SIGNAL = "hand-signal"


@dataclass(slots=True)
class Errand:
    """Somebody's walk to an element, and the job to do there."""

    task: Task
    element: str
    at_m: int
    due_ms: int
    in_person: bool = False
    """The Station Master goes; otherwise a pointsman does."""
    paper: int | None = None
    """The serial number of the paper carried."""
    shows: HandSignal | None = None
    crank_to: Lie | None = None
    """The points are cranked to this lie before they are clamped."""


@dataclass(frozen=True, slots=True)
class Message:
    at_ms: int
    speaker: Text
    text: Text
    own: bool = False


@dataclass(slots=True)
class Desk:
    messages: list[Message] = field(default_factory=list)
    messages_sent: int = 0
    failures: dict[str, dict[FailureDuty, int]] = field(default_factory=dict)
    """For each failure now being dealt with, when each duty was done."""
    register: list[tuple[int, str]] = field(default_factory=list)
    errands: list[Errand] = field(default_factory=list)
    private_numbers: list[int] = field(default_factory=list)
    counters: dict[str, int] = field(default_factory=dict)
    collars: list[str] = field(default_factory=list)
    forewarned: list[SignalId] = field(default_factory=list)
    """Defective Homes of the next stations, for which they want trains to be given T/369(1)."""
