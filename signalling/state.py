"""Everything about a run that changes. Saving this, with the relays, saves the run."""

from dataclasses import dataclass, field
from enum import StrEnum

from signalling.assessor.findings import Brief, Finding
from signalling.block.records import Bells, Passage, Register, Request, Tokens
from signalling.desk import Desk, Enquiry, Paper
from signalling.field.equipment import Barrier, Fault, HandSignal, Lamps, Machine
from signalling.field.train import Train
from signalling.fog.records import Fog
from signalling.ids import BlockId, GateId, PointsId, Role, SectionId, SignalId, StationId, TrainId
from signalling.text import Text

DAY_MS = 24 * 3_600_000


class Weather(StrEnum):
    CLEAR = "clear"
    MIST = "mist"
    """Thick, but not enough to hide a visibility test object or to slow trains."""
    FOG = "fog"


class IncidentKind(StrEnum):
    SPAD = "spad"
    COLLISION = "collision"
    DERAILMENT = "derailment"
    POINTS_BURST = "points-burst"
    GATE_ACCIDENT = "gate-accident"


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
    blameless: bool = False
    """The signal that it overran went back because of a failure."""


@dataclass(slots=True)
class Traffic:
    """Trains that the Section Controller offers at the ends of the line."""

    every_ms: int
    offered: int = 0


@dataclass(slots=True)
class Escape:
    """Vehicles have run away from a station into a block."""

    block: BlockId
    station: StationId
    at_ms: int
    warned: bool = False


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
    barriers: dict[GateId, Barrier] = field(default_factory=dict)
    faults: dict[str, Fault] = field(default_factory=dict)
    evident: list[str] = field(default_factory=list)
    """Faults that have shown themselves on the panel."""
    trains: dict[TrainId, Train] = field(default_factory=dict)
    departed: list[TrainId] = field(default_factory=list)
    memories: dict[TrainId, RoadMemory] = field(default_factory=dict)
    worked_by_people: list[Role] = field(default_factory=list)
    desks: dict[StationId, Desk] = field(default_factory=dict)
    enquiries: dict[BlockId, Enquiry] = field(default_factory=dict)
    requests: dict[str, Request] = field(default_factory=dict)
    """Keyed by block and purpose."""
    passages: dict[BlockId, Passage] = field(default_factory=dict)
    bells: dict[SectionId, Bells] = field(default_factory=dict)
    tokens: dict[SectionId, Tokens] = field(default_factory=dict)
    registers: dict[str, Register] = field(default_factory=dict)
    """Keyed by section and station."""
    registers_by_hand: bool = False
    suspended: dict[SectionId, StationId] = field(default_factory=dict)
    """Sections that are being worked by telephone, and the station that called for it."""
    traffic: Traffic | None = None
    papers: list[Paper] = field(default_factory=list)
    hand_signals: dict[SignalId, HandSignal] = field(default_factory=dict)
    fog: Fog = field(default_factory=Fog)
    escapes: dict[TrainId, Escape] = field(default_factory=dict)
    incidents: list[Incident] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    brief: Brief | None = None
    finished: bool = False

    def time_of_day_ms(self, at_ms: int) -> int:
        return (self.started_at_ms + at_ms) % DAY_MS
