"""What happens at lever frames, halts and sidings, and to vehicles that run away."""

from dataclasses import dataclass

from signalling.events import Event
from signalling.ids import PointsId, Role, SignalId, StationId, TrainId


@dataclass(frozen=True, slots=True)
class SlotGiven(Event):
    lever: str


@dataclass(frozen=True, slots=True)
class AskedOff(Event):
    """A Warner, a signal above one or an Outer, by the Station Master or by a cabinman who had no order for it."""

    role: Role
    signal: SignalId


@dataclass(frozen=True, slots=True)
class SidingPointsMoved(Event):
    """Those of a catch or slip siding."""

    points: PointsId
    for_the_siding: bool


@dataclass(frozen=True, slots=True)
class EmergencyKeyTaken(Event):
    points: PointsId


@dataclass(frozen=True, slots=True)
class LeftSiding(Event):
    train: TrainId
    points: PointsId


@dataclass(frozen=True, slots=True)
class ReachedHalt(Event):
    """A train that was booked to stop there."""

    train: TrainId
    halt: StationId
    stopped: bool


@dataclass(frozen=True, slots=True)
class LeftStanding(Event):
    """A parted portion on a steep slope has been secured, or has begun to roll for want of it."""

    vehicles: TrainId
    guard: Role
    secured: bool
