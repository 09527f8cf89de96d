"""What happens. Monitors judge these, automatic staff wake on them, and a run keeps them as its story."""

from dataclasses import dataclass

from signalling.block.records import Passage, Ring
from signalling.desk import FailureDuty, Paper
from signalling.field.equipment import HandSignal
from signalling.field.train import Procedure, Stand
from signalling.ids import Aspect, BlockId, GateId, Lie, PointsId, Role, SectionId, SignalId, StationId, TrainId
from signalling.state import Incident
from signalling.text import Text


@dataclass(frozen=True, slots=True)
class Event:
    pass


@dataclass(frozen=True, slots=True)
class Acted(Event):
    """Somebody did something at their post."""

    role: Role
    text: Text


@dataclass(frozen=True, slots=True)
class Said(Event):
    """Words heard at a station."""

    station: StationId
    speaker: Text
    text: Text


@dataclass(frozen=True, slots=True)
class AspectChanged(Event):
    signal: SignalId
    aspect: Aspect
    was: Aspect


@dataclass(frozen=True, slots=True)
class MarkerChanged(Event):
    signal: SignalId


@dataclass(frozen=True, slots=True)
class PassedSignal(Event):
    train: TrainId
    signal: SignalId
    aspect: Aspect
    speed_kmh: float
    stopped_first: bool
    called_on: bool
    paper: Paper | None
    hand_signal: HandSignal | None
    caught_out: bool
    procedure: Procedure
    stand: Stand
    signalled: bool
    """It was OFF, or a shunt signal under it was."""
    authorised: bool
    """It was OFF, or something allowed the train to pass it, even if a step was missed."""
    braking: bool = False


@dataclass(frozen=True, slots=True)
class PassedGate(Event):
    train: TrainId
    gate: GateId
    hand_signal: HandSignal | None
    under_gate_rules: bool


@dataclass(frozen=True, slots=True)
class Running(Event):
    """The speed of a train that is under some special limit."""

    train: TrainId
    speed_kmh: float
    braking: bool


@dataclass(frozen=True, slots=True)
class EnteredBlock(Event):
    train: TrainId
    block: BlockId
    line_clear: bool
    token: bool
    passing: PassedSignal


@dataclass(frozen=True, slots=True)
class ShuntedIntoBlock(Event):
    train: TrainId
    block: BlockId
    station: StationId


@dataclass(frozen=True, slots=True)
class SectionClosed(Event):
    """Behind a train."""

    block: BlockId
    passage: Passage
    by_telephone: bool


@dataclass(frozen=True, slots=True)
class BellRung(Event):
    section: SectionId
    ring: Ring
    attention: bool
    repeats_after_ms: int | None


@dataclass(frozen=True, slots=True)
class NumberGiven(Event):
    station: StationId
    number: int
    next_on_sheet: int


@dataclass(frozen=True, slots=True)
class LineClearCancelled(Event):
    block: BlockId
    by: StationId
    agreed: bool


@dataclass(frozen=True, slots=True)
class SectionDeclaredClear(Event):
    """By a reset or an emergency button, whatever the equipment shows."""

    block: BlockId
    station: StationId


@dataclass(frozen=True, slots=True)
class WordGiven(Event):
    """On a signal post telephone, to pass that signal at ON."""

    station: StationId
    train: TrainId
    signal: SignalId


@dataclass(frozen=True, slots=True)
class GateOpened(Event):
    gate: GateId


@dataclass(frozen=True, slots=True)
class GateAssured(Event):
    gate: GateId


@dataclass(frozen=True, slots=True)
class GateChanged(Event):
    gate: GateId


@dataclass(frozen=True, slots=True)
class PointsForced(Event):
    """By emergency operation, with their track circuit showing occupied."""

    points: PointsId


@dataclass(frozen=True, slots=True)
class PassedPoints(Event):
    train: TrainId
    points: PointsId
    lie: Lie
    speed_kmh: float


@dataclass(frozen=True, slots=True)
class Stopped(Event):
    train: TrainId


@dataclass(frozen=True, slots=True)
class LineClearGiven(Event):
    block: BlockId


@dataclass(frozen=True, slots=True)
class LineClearTaken(Event):
    block: BlockId
    consented: bool
    by: StationId


@dataclass(frozen=True, slots=True)
class FailureDutyDone(Event):
    station: StationId
    element: str
    duty: FailureDuty


@dataclass(frozen=True, slots=True)
class PaperIssued(Event):
    paper: Paper


@dataclass(frozen=True, slots=True)
class HandSignalShown(Event):
    signal: SignalId
    shows: HandSignal


@dataclass(frozen=True, slots=True)
class Unclamped(Event):
    points: PointsId


@dataclass(frozen=True, slots=True)
class PutBack(Event):
    """A signal that was OFF for this train, by somebody's hand."""

    signal: SignalId
    train: TrainId
    by: Role


@dataclass(frozen=True, slots=True)
class RouteReleased(Event):
    """By emergency release."""

    signal: SignalId


@dataclass(frozen=True, slots=True)
class GearHandedOver(Event):
    """To the maintainer, on a disconnection notice."""

    station: StationId
    element: str
    signalled: TrainId | None
    """A train for which a signal that needs the gear was OFF."""


@dataclass(frozen=True, slots=True)
class GearTakenBack(Event):
    station: StationId
    element: str
    test_passed: bool | None


@dataclass(frozen=True, slots=True)
class Rectified(Event):
    """Those who were told of a failure have been told that it is over."""

    station: StationId
    element: str


@dataclass(frozen=True, slots=True)
class Restarted(Event):
    """A memo for a train that had stopped beyond this signal at ON."""

    train: TrainId
    signal: SignalId


@dataclass(frozen=True, slots=True)
class Happened(Event):
    incident: Incident


@dataclass(frozen=True, slots=True)
class Finished(Event):
    """The run is over, so whatever is still undone will never be done."""
