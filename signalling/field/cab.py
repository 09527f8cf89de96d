"""What a cab holds: its handles, what has been heard there, and what its crew has still to report."""

from dataclasses import dataclass, field
from enum import StrEnum

from signalling.desk import Message
from signalling.text import Text

TOP_NOTCH = 4
EMERGENCY = 4


@dataclass(frozen=True, slots=True)
class Handles:
    power: int = 0
    brake: int = 0

    @property
    def coasting(self) -> bool:
        return not (self.power or self.brake)


@dataclass(frozen=True, slots=True)
class Sound:
    at_ms: int
    kind: str
    text: Text


class Matter(StrEnum):
    """Something met on the way that a station has to be told of."""

    AUTOMATIC = "automatic"
    INTERMEDIATE_BLOCK = "intermediate-block"
    MODIFIED = "modified"
    GATEMAN = "gateman"
    LAMP_OUT = "lamp-out"

    @property
    def for_the_next_station(self) -> bool:
        """An automatic signal is for the next reporting station, taken to be the next at which the train stops."""
        return self is not Matter.AUTOMATIC


@dataclass(slots=True)
class Cab:
    handles: Handles | None = None
    """With none, the train is being held to its wanted speed."""
    messages: list[Message] = field(default_factory=list)
    messages_heard: int = 0
    sounds: list[Sound] = field(default_factory=list)
    to_report: dict[str, Matter] = field(default_factory=dict)
    """Keyed by signal or gate."""
    has_reported: bool = False
    guard_spoke_of: str | None = None
    """The signal or gate of the Guard's last call, so that it is not made twice."""
    limit_kmh: int | None = None
    limit_fell_ms: int = 0
