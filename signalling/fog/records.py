"""What lies on the rails, who is out on the line, and what each station has in its store."""

from dataclasses import dataclass, field
from enum import StrEnum

from signalling.field.equipment import HandSignal
from signalling.ids import Direction, Role, SignalId, StationId, TrainId
from signalling.text import Text

YEAR = 2026
"""The railway has no calendar, so the age of a detonator is always reckoned from this year."""


@dataclass(frozen=True, slots=True)
class Spot:
    road: str
    at_m: int


@dataclass(frozen=True, slots=True)
class Lot:
    """What is stamped on a detonator, and the years for which tests have extended its life."""

    made: int = YEAR - 2
    extended: int = 0


@dataclass(frozen=True, slots=True)
class Detonator:
    spot: Spot
    lot: Lot = Lot()
    laid_by: Role | None = None


class Job(StrEnum):
    FOG = "fog"
    OWN_LINE = "own"
    """Either end of a stopped train."""
    ADJACENT_LINE = "adjacent"
    OBSTRUCTION = "obstruction"


@dataclass(frozen=True, slots=True)
class Walk:
    from_m: int
    to_m: int
    since_ms: int = 0
    until_ms: int = 0

    def at(self, now_ms: int) -> int:
        if now_ms >= self.until_ms:
            return self.to_m
        return round(
            self.from_m + (self.to_m - self.from_m) * (now_ms - self.since_ms) / (self.until_ms - self.since_ms)
        )


@dataclass(slots=True)
class Flagman:
    """Anybody who is out with detonators. His distances run from ``origin`` towards the trains that he warns."""

    role: Role
    title: Text
    job: Job
    answers_to: Role | None
    origin: Spot
    warns: Direction
    orders: list[int]
    pouch: list[Lot]
    walk: Walk
    base_m: int = 0
    """Where he set out from."""
    shows: HandSignal | None = None
    banner_m: int | None = None
    banner_up: bool = False
    on_its_way: list[Lot] = field(default_factory=list)
    recalled: bool = False
    coming_in: bool = False
    """A person who has the role is on the last walk back."""
    owes_word: bool = True
    reported: list[int] | None = None
    """Where he last said that detonators lay, until a train runs over them; nothing, if he has never been heard."""
    failed: int = 0
    """Those that have not exploded since he last spoke."""

    def spot(self, out_m: int) -> Spot:
        return Spot(self.origin.road, self.origin.at_m - self.warns.sign * out_m)

    def out_m(self, spot: Spot) -> int:
        return (self.origin.at_m - spot.at_m) * self.warns.sign


@dataclass(slots=True)
class Turn:
    """One fog signalman's turn of duty, and what the Station Detonator Register says of it."""

    signal: SignalId
    sent_ms: int
    issued: int
    used: dict[str, int] = field(default_factory=dict)
    """By the number of the train."""
    back_ms: int | None = None
    returned: int | None = None
    entered: dict[str, int] = field(default_factory=dict)
    """What the Station Master wrote under ``issued`` and ``returned``."""


@dataclass(slots=True)
class Case:
    lot: Lot
    count: int
    withdrawn: bool = False


@dataclass(slots=True)
class Office:
    cases: list[Case] = field(default_factory=lambda: [Case(Lot(), 100)])
    turns: list[Turn] = field(default_factory=list)
    looked_ms: int | None = None
    object_seen: bool | None = None
    """Whether the visibility test object could be seen at the last look."""
    looked_for_this_train: bool = False
    radio_dead: bool = False

    def latest_turn(self, signal: SignalId) -> Turn | None:
        return next((turn for turn in reversed(self.turns) if turn.signal == signal), None)


@dataclass(frozen=True, slots=True)
class Obstruction:
    what: Text
    spot: Spot
    faces: Direction
    known_at: StationId | None = None


@dataclass(frozen=True, slots=True)
class Sighting:
    """When a hand signal came into view, how far off it was, and how fast the train was going."""

    at_ms: int
    gap_m: float
    speed_kmh: float


@dataclass(slots=True)
class CautionSignal:
    spot: Spot
    faces: Direction
    sightings: dict[TrainId, Sighting] = field(default_factory=dict)


@dataclass(slots=True)
class Stoppage:
    """A train that cannot go on."""

    accident: bool
    begun: bool = False
    """It has come to a stand."""
    guard_called: bool = False
    guard_acknowledged: bool = False
    over: bool = False


@dataclass(slots=True)
class Footplate:
    """The warnings that an engine crew has had, and what it has done about them."""

    bangs_m: list[int] = field(default_factory=list)
    """The reach of the latest few."""
    owes_whistle: bool = False
    warned_m: int | None = None
    """The last detonator that was no fog signal, until the caution for it has run out."""
    three_ms: int | None = None
    """When that caution began, if it was with a group of three."""
    owes_report: bool = False
    reported: bool = False
    flagged_by: Role | None = None
    flagged_ms: int = 0
    flasher: bool = False
    stoppage: Stoppage | None = None


@dataclass(slots=True)
class Fog:
    detonators: list[Detonator] = field(default_factory=list)
    flagmen: dict[Role, Flagman] = field(default_factory=dict)
    obstructions: dict[str, Obstruction] = field(default_factory=dict)
    offices: dict[StationId, Office] = field(default_factory=dict)
    footplates: dict[TrainId, Footplate] = field(default_factory=dict)
    caution_signals: list[CautionSignal] = field(default_factory=list)
    devices_notified: bool = False
    """The Division has told its stations that the engines carry fog safe devices."""

    @property
    def anything_out(self) -> bool:
        """Mostly nothing is, and trains need not look."""
        return bool(self.detonators or self.flagmen or self.obstructions or self.footplates or self.caution_signals)

    def footplate(self, train: TrainId) -> Footplate:
        return self.footplates.setdefault(train, Footplate())


def fog_signalman(signal: SignalId) -> Role:
    return Role(f"{signal}.fogman")


def guard(train: TrainId) -> Role:
    return Role(f"{train}.guard")


def assistant(train: TrainId) -> Role:
    return Role(f"{train}.assistant")


def protector(obstruction: str) -> Role:
    return Role(f"{obstruction}.flagman")
