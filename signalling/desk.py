"""The papers, records and errands of a station: all that is kept by people and not by equipment."""

from dataclasses import dataclass, field
from enum import StrEnum

from signalling.field.equipment import Fault, HandSignal
from signalling.ids import Lie, PointsId, RouteId, SectionId, SignalId, StationId, TrackId, TrainId
from signalling.text import Text


class Form(StrEnum):
    ADVANCE_AUTHORITY = "T/369(1)"
    AUTHORITY_TO_PASS = "T/369(3b)"
    CAUTION_ORDER = "T/409"
    OBSTRUCTED_LINE = "T/509"
    SHUNTING_ORDER = "T/806"
    TICKET_UP = "T/C 1425"
    TICKET_DOWN = "T/D 1425"
    WITHDRAWN_912 = "T/A 912"
    PROLONGED_FAILURE = "T/D 912"

    @property
    def is_ticket(self) -> bool:
        """A Paper Line Clear Ticket."""
        return self is Form.TICKET_UP or self is Form.TICKET_DOWN

    @property
    def authorises(self) -> bool:
        """The others only go with an authority, and let a train past nothing by themselves."""
        return self is not Form.CAUTION_ORDER and self is not Form.WITHDRAWN_912


@dataclass(slots=True)
class Paper:
    """A form made out for one train and one signal. Its particulars are as they were written, right or wrong."""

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
    number: str = ""
    """Of the train."""
    line: str | None = None
    to: StationId | None = None
    private_number: int | None = None
    speed_kmh: int | None = None
    """With 0, the train is to stop at the signal."""

    @property
    def live(self) -> bool:
        """On its way to the train, or in the Loco Pilot's hand."""
        return not self.used and not self.refused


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
    COVER = "cover"
    INSPECT = "inspect"
    FLAG = "flag"
    MEMO = "memo"
    MAINTAIN = "maintain"
    TEST = "test"
    RELIGHT = "relight"
    SECURE_ARM = "secure-arm"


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
class Advice:
    """The next station's word that one of its approach signals is defective (GR 3.69(2))."""

    line: str | None
    """On which it will receive trains."""
    stuck_off: bool
    too_late_for: list[TrainId]
    """Trains that had already been signalled away."""


class NoticeStage(StrEnum):
    OFFERED = "offered"
    REFUSED = "refused"
    DISCONNECTED = "disconnected"
    RECONNECTED = "reconnected"


@dataclass(slots=True)
class Notice:
    """S&T T/351, from the maintainer's request until the Station Master signs for the reconnection."""

    minutes: int
    offered_ms: int
    flaw: Fault | None = None
    """What the maintainer's first attempt will leave wrong."""
    stage: NoticeStage = NoticeStage.OFFERED
    for_failure: bool = False
    test_passed: bool | None = None

    @property
    def for_maintenance(self) -> bool:
        """The gear is out of use by agreement, and there is no failure to report."""
        return not self.for_failure and self.stage in (NoticeStage.DISCONNECTED, NoticeStage.RECONNECTED)


class Shunt(StrEnum):
    DETACH = "detach"
    PLACE = "place"
    ATTACH = "attach"
    DEPART = "depart"


@dataclass(frozen=True, slots=True)
class ShuntJob:
    kind: Shunt
    subject: str
    """The vehicles to leave or to pick up, the track to go to, or the direction in which to leave."""
    metres: int = 0


@dataclass(slots=True)
class Withdrawal:
    """A reception signal that was put back in the face of a train, until that train has stopped."""

    train: TrainId
    route: RouteId


@dataclass(slots=True)
class Orders:
    """From the Section Controller."""

    hold: dict[TrainId, TrainId] = field(default_factory=dict)
    """Each train that is to wait, and the one that goes before it."""
    admit: dict[TrainId, str] = field(default_factory=dict)
    """Each train that is to be received on an obstructed line, and the line."""
    prolonged: list[SectionId] = field(default_factory=list)
    """Automatic sections whose failure has been declared prolonged."""
    shunt: dict[TrainId, list[ShuntJob]] = field(default_factory=dict)
    """The shunting that each train has still to do here, in order."""


@dataclass(slots=True)
class Overhaul:
    """The station is being worked non-interlocked."""

    too_late_for: list[TrainId]
    """Trains that were on their way before a caution order could be given."""
    missets: list[PointsId] = field(default_factory=list)
    """Points that the next pointsman will set the wrong way."""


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
    advices: dict[SignalId, Advice] = field(default_factory=dict)
    post_telephones: list[SignalId] = field(default_factory=list)
    notices: dict[str, Notice] = field(default_factory=dict)
    mended: list[str] = field(default_factory=list)
    """Failures that have been put right, of which those who were told have still to hear."""
    rectified: list[tuple[int, str]] = field(default_factory=list)
    inspected: dict[TrackId, bool] = field(default_factory=dict)
    """Whether each track that has been walked was found clear."""
    flagged: list[TrackId] = field(default_factory=list)
    """Obstructed lines on which a Stop hand signal is being shown."""
    unadvised: dict[SignalId, TrainId] = field(default_factory=dict)
    """Starters put back against a standing train whose Loco Pilot has not yet signed for the memo."""
    restart_memos: list[TrainId] = field(default_factory=list)
    orders: Orders = field(default_factory=Orders)
    withdrawn: dict[SignalId, Withdrawal] = field(default_factory=dict)
    cabin_orders: dict[str, str] = field(default_factory=dict)
    """What the cabins have still to do: for a signal its route, for points their lie, and for a Warner nothing."""
    overhaul: Overhaul | None = None
