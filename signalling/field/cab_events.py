"""What happens in a cab."""

from dataclasses import dataclass

from signalling.desk import Paper
from signalling.events import Event
from signalling.field.cab import Matter
from signalling.ids import GateId, TrainId
from signalling.text import Text


@dataclass(frozen=True, slots=True)
class Heard(Event):
    train: TrainId
    speaker: Text
    text: Text


@dataclass(frozen=True, slots=True)
class Whistled(Event):
    train: TrainId
    code: str


@dataclass(frozen=True, slots=True)
class Driven(Event):
    """The speed of a train that is driven by a person, or is under some special limit."""

    train: TrainId
    speed_kmh: float
    braking: bool
    had_time: bool
    """To answer the last fall in its limit."""


@dataclass(frozen=True, slots=True)
class PaperAnswered(Event):
    """The Loco Pilot has signed for it, or refused it."""

    paper: Paper


@dataclass(frozen=True, slots=True)
class Reported(Event):
    train: TrainId
    element: str
    matter: Matter


@dataclass(frozen=True, slots=True)
class GateReopened(Event):
    train: TrainId
    gate: GateId
