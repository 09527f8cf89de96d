"""What happens. Monitors judge these, automatic staff wake on them, and a run keeps them as its story."""

from dataclasses import dataclass

from signalling.desk import FailureDuty, Paper
from signalling.field.equipment import HandSignal
from signalling.ids import Aspect, BlockId, Lie, PointsId, Role, SignalId, StationId, TrainId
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
class Happened(Event):
    incident: Incident


@dataclass(frozen=True, slots=True)
class Finished(Event):
    """The run is over, so whatever is still undone will never be done."""
