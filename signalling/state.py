"""Everything about a run that changes. Saving this, with the relays, saves the run."""

from dataclasses import dataclass, field
from enum import StrEnum

from signalling.assessor.findings import Brief, Finding
from signalling.desk import Desk, Enquiry, Paper
from signalling.field.equipment import Fault, HandSignal, Lamps, Machine
from signalling.field.train import Train
from signalling.ids import BlockId, PointsId, Role, SignalId, StationId, TrainId
from signalling.text import Text

DAY_MS = 24 * 3_600_000


class Weather(StrEnum):
    CLEAR = "clear"
    FOG = "fog"


class IncidentKind(StrEnum):
    SPAD = "spad"
    COLLISION = "collision"
    DERAILMENT = "derailment"
    POINTS_BURST = "points-burst"


@dataclass(frozen=True, slots=True)
class Incident:
    kind: IncidentKind
    at_ms: int
    train: TrainId
    text: Text


@dataclass(slots=True)
class RoadMemory:
    """What a Loco Pilot carries in mind from one signal to the next."""

    signals_off: int | None = None
    """How many stop signals ahead are known to be OFF, if the last aspect warned of a stop."""
    dark_distant: SignalId | None = None
    """A distant seen with no light, for which the train has still to stop."""
    stopped_for: SignalId | None = None
    overran: bool = False


@dataclass(slots=True)
class State:
    seed: int = 0
    now_ms: int = 0
    started_at_ms: int = DAY_MS // 2
    """The time of day when ``now_ms`` was zero."""
    weather: Weather = Weather.CLEAR
    agenda: dict[str, int] = field(default_factory=dict)
    """When each thing that is waiting falls due, keyed ``kind:subject``."""
    relays: dict[str, bool] = field(default_factory=dict)
    lamps: dict[SignalId, Lamps] = field(default_factory=dict)
    machines: dict[PointsId, Machine] = field(default_factory=dict)
    faults: dict[str, Fault] = field(default_factory=dict)
    evident: list[str] = field(default_factory=list)
    """Faults that have shown themselves on the panel."""
    trains: dict[TrainId, Train] = field(default_factory=dict)
    departed: list[TrainId] = field(default_factory=list)
    memories: dict[TrainId, RoadMemory] = field(default_factory=dict)
    worked_by_people: list[Role] = field(default_factory=list)
    desks: dict[StationId, Desk] = field(default_factory=dict)
    enquiries: dict[BlockId, Enquiry] = field(default_factory=dict)
    papers: list[Paper] = field(default_factory=list)
    hand_signals: dict[SignalId, HandSignal] = field(default_factory=dict)
    incidents: list[Incident] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    brief: Brief | None = None
    finished: bool = False

    def time_of_day_ms(self, at_ms: int) -> int:
        return (self.started_at_ms + at_ms) % DAY_MS
