"""A train: where it is, how it is moving, and where its handles are."""

from dataclasses import dataclass, field
from enum import StrEnum
from math import ceil, floor

from signalling.field.motion import Motion
from signalling.field.stock import BAND, GRAVITY, STOCK, Stock
from signalling.ids import Aspect, Direction, EdgeId, SignalId, StationId, TrainId

_SLACK = 1e-9
_LEAST_PULL = 0.01


class Procedure(StrEnum):
    """The rule for passing a stop signal at ON, which its markers tell the Loco Pilot."""

    MANUAL = "manual"
    AUTOMATIC = "automatic"
    GATE = "gate"
    AUTOMATIC_GATE = "automatic-gate"
    INTERMEDIATE_BLOCK = "intermediate-block"
    MODIFIED = "modified"

    @property
    def by_waiting(self) -> bool:
        return self in (Procedure.AUTOMATIC, Procedure.GATE, Procedure.AUTOMATIC_GATE)

    @property
    def by_telephone(self) -> bool:
        return self in (Procedure.INTERMEDIATE_BLOCK, Procedure.MODIFIED)

    @property
    def at_a_gate(self) -> bool:
        return self in (Procedure.GATE, Procedure.AUTOMATIC_GATE)


@dataclass(slots=True)
class Stand:
    """What has been done since the train came to a stand at the stop signal ahead."""

    longest_ms: int = 0
    whistled: bool = False
    guard_called: bool = False
    exchanged_ms: int | None = None
    """When the exchange of signals with the Guard is complete."""
    telephoned: bool = False
    found_dead: bool = False
    word: bool = False
    """A Station Master has authorised it past on the signal post telephone."""


@dataclass(slots=True)
class Shunting:
    as_far_as_m: float | None = None
    attaching: bool = False


@dataclass(slots=True)
class Train:
    id: TrainId
    number: str
    stock_name: str
    direction: Direction
    edges: list[EdgeId]
    """Those that it stands on, from tail to head."""
    motion: Motion
    halts: list[StationId] = field(default_factory=list)
    """Booked halts still to be made."""
    wanted_speed: float = 0.0
    wanted_brake: float | None = None
    """The retardation asked of the brake when the train is too fast; with none, all that it has."""
    brake_bites_ms: int | None = None
    stood_since_ms: int | None = None
    stood_at: SignalId | None = None
    """The stop signal ahead, once the train has come to a stand at it."""
    passed_at_on: SignalId | None = None
    """The last stop signal that it passed, if that was at ON."""
    passed_under: Procedure = Procedure.MANUAL
    caught_out_at: dict[SignalId, bool] = field(default_factory=dict)
    """Signals that went back to ON when it was too late to stop, and whether a failure did it."""
    stand: Stand = field(default_factory=Stand)
    last_automatic_aspect: Aspect | None = None
    """What the last stop signal showed, if that was in automatic block."""
    length_m: int = 0
    hauled: bool = True
    propelling: bool = False
    tail_lamp: bool = True
    whole: bool = True
    shunting: Shunting | None = None
    bound_for: StationId | None = None
    wrecked: bool = False
    booked_line: str | None = None
    """The line on which it is booked to make its halts."""

    def __post_init__(self) -> None:
        self.length_m = self.length_m or self.stock.length_m

    @property
    def stock(self) -> Stock:
        return STOCK[self.stock_name]

    def regulate(self, now_ms: int, fall: float) -> None:
        """Start the next stretch of steady acceleration, for the present handles and gradient."""
        reach_m, speed = self.motion.at(now_ms)
        gravity = GRAVITY * fall
        rate, final = 0.0, speed
        if speed <= self.wanted_speed + _SLACK:
            self.brake_bites_ms = None
            if speed < self.wanted_speed - _SLACK:
                band = floor(speed / BAND + _SLACK)
                # Trains are taken to be powered for the ruling gradient, so none stalls.
                rate = max(self.stock.pulling((band + 0.5) * BAND) + gravity, _LEAST_PULL)
                final = min((band + 1) * BAND, self.wanted_speed)
            else:
                speed = final = self.wanted_speed
        else:
            rate, final = self._braking(now_ms, speed, gravity)
        self.motion = Motion(now_ms, reach_m, speed, rate, final)

    def _braking(self, now_ms: int, speed: float, gravity: float) -> tuple[float, float]:
        if self.brake_bites_ms is None:
            self.brake_bites_ms = now_ms + round(self.stock.build_up_s * 1000)
        band = max(ceil(speed / BAND - _SLACK) - 1, 0)
        full = self.stock.braking((band + 0.5) * BAND) - gravity
        if now_ms < self.brake_bites_ms:
            # In a planned stop the engine's own brake holds the speed meanwhile; in an emergency the train coasts.
            rate = gravity if self.wanted_brake is None else 0.0
        elif self.wanted_brake is not None and self.wanted_brake <= full:
            return -self.wanted_brake, self.wanted_speed
        else:
            rate = -full
        if rate > 0:
            return rate, (floor(speed / BAND + _SLACK) + 1) * BAND
        return rate, max(band * BAND, self.wanted_speed)
