"""The state of lineside equipment, and the faults that it can have."""

from dataclasses import dataclass
from enum import StrEnum

from signalling.ids import Aspect, Lie


class Fault(StrEnum):
    STUCK_ON = "stuck-on"
    STUCK_OFF = "stuck-off"
    BLANK = "blank"
    ROUTE_INDICATOR = "route-indicator"
    OCCUPIED = "occupied"
    NO_DETECTION = "no-detection"


SIGNAL_FAULTS = (Fault.STUCK_ON, Fault.STUCK_OFF, Fault.BLANK, Fault.ROUTE_INDICATOR)


@dataclass(slots=True)
class Lamps:
    aspect: Aspect = Aspect.DARK
    route_indicator: bool = False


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
