"""A train: where it is, how it is moving, and where its handles are."""

from dataclasses import dataclass, field
from math import ceil, floor

from signalling.field.motion import Motion
from signalling.field.stock import BAND, GRAVITY, STOCK, Stock
from signalling.ids import Direction, EdgeId, SignalId, StationId, TrainId

_SLACK = 1e-9
_LEAST_PULL = 0.01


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
    caught_out_at: SignalId | None = None
    """A signal that went back to ON when it was too late to stop."""
    wrecked: bool = False
    booked_line: str | None = None
    """The line on which it is booked to make its halts."""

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
