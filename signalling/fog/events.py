"""What happens to detonators, and the moments at which a duty about them falls due."""

from dataclasses import dataclass

from signalling.events import Event
from signalling.fog.records import Detonator, Flagman, Lot, Sighting
from signalling.ids import Role, StationId, TrainId


@dataclass(frozen=True, slots=True)
class DetonatorsIssued(Event):
    station: StationId
    to: Role
    lot: Lot
    count: int
    setting_out: bool


@dataclass(frozen=True, slots=True)
class Ordered(Event):
    """Somebody has been told where to lay detonators."""

    by: Role
    flagman: Flagman


@dataclass(frozen=True, slots=True)
class Reported(Event):
    flagman: Flagman


@dataclass(frozen=True, slots=True)
class RanOver(Event):
    train: TrainId
    detonator: Detonator
    exploded: bool


@dataclass(frozen=True, slots=True)
class RanThroughBanner(Event):
    train: TrainId
    flagman: Flagman


@dataclass(frozen=True, slots=True)
class RanOnAfterWarning(Event):
    """The speed of a train that has exploded detonators, or has been shown a Stop hand signal."""

    train: TrainId
    speed_kmh: float
    braking: bool


@dataclass(frozen=True, slots=True)
class PassingCautionSignal(Event):
    """The speed of a train, some part of which is abreast of the hand signal."""

    train: TrainId
    sighting: Sighting
    speed_kmh: float
    braking: bool


@dataclass(frozen=True, slots=True)
class Restarted(Event):
    """A train that had been unable to go on."""

    train: TrainId


@dataclass(frozen=True, slots=True)
class WhistleDue(Event):
    train: TrainId


@dataclass(frozen=True, slots=True)
class ProtectionDue(Event):
    train: TrainId


@dataclass(frozen=True, slots=True)
class ObstructionKnown(Event):
    """For long enough to have sent somebody out."""

    name: str


@dataclass(frozen=True, slots=True)
class RenewalDue(Event):
    flagman: Flagman
