"""The state of lineside equipment, and the faults that it can have."""

from dataclasses import dataclass, field
from enum import StrEnum

from signalling.ids import Aspect, Lie, TrainId


class Fault(StrEnum):
    STUCK_ON = "stuck-on"
    STUCK_OFF = "stuck-off"
    BLANK = "blank"
    ROUTE_INDICATOR = "route-indicator"
    OCCUPIED = "occupied"
    NO_DETECTION = "no-detection"
    FLICKERING = "flickering"
    MARKER = "marker"
    TELEPHONE = "telephone"
    INSTRUMENT = "instrument"
    MISCOUNT = "miscount"
    MOTOR = "motor"
    BARRIER = "barrier"
    UNMANNED = "unmanned"
    CROSSED = "crossed"
    PARTED = "parted"
    TAIL_LAMP = "tail-lamp"
    DROOPING = "drooping"
    LAMP_OUT = "lamp-out"

    @property
    def of_a_part(self) -> bool:
        """It can stand beside another fault of the same element."""
        return self in (Fault.MARKER, Fault.TELEPHONE, Fault.INSTRUMENT, Fault.UNMANNED, Fault.LAMP_OUT)


def part_of(element: str, fault: Fault) -> str:
    """The name under which a fault is kept."""
    return f"{element}.{fault}" if fault.of_a_part else element


@dataclass(slots=True)
class Lamps:
    aspect: Aspect = Aspect.DARK
    """For a semaphore, the position of its arm, named for the light that goes with it."""
    route_indicator: bool = False
    flickering: bool = False
    a_marker: bool = False
    ag_marker: bool = False
    covered: bool = False
    arm: str | None = None
    """The line whose arm is OFF, of a semaphore stop signal."""
    drooping: bool = False


@dataclass(slots=True)
class Machine:
    """The blades of one set of points. They have no lie while they are moving."""

    lie: Lie | None = Lie.NORMAL
    heading_for: Lie = Lie.NORMAL
    clamped: bool = False
    inspected: bool = False
    """The Station Master saw the clamp put on."""
    burst: bool = False


class HandSignal(StrEnum):
    STOP = "stop"
    PROCEED = "proceed"


@dataclass(slots=True)
class Barrier:
    """A gate, and what its gateman knows."""

    closed: bool = False
    closing: bool = False
    hand_signal: HandSignal | None = None
    """Shown to a train that has passed the gate signal at ON."""
    advised: dict[TrainId, int | None] = field(default_factory=dict)
    """Trains that the station has told of, and the private number given once the gate was closed for each."""
    numbers: list[int] = field(default_factory=list)
    closed_by_crew: TrainId | None = None
