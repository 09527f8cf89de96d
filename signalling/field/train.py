"""A train: where it is, how it is moving, and where its handles are."""

from dataclasses import dataclass, field
from enum import StrEnum
from math import ceil, floor

from signalling.desk import Paper
from signalling.field.cab import EMERGENCY, TOP_NOTCH, Cab
from signalling.field.motion import Motion
from signalling.field.stock import BAND, GRAVITY, STOCK, Stock
from signalling.ids import Aspect, Direction, EdgeId, PointsId, SignalId, StationId, TrainId

_SLACK = 1e-9
_LEAST_PULL = 0.01
_ROLLING = 0.015
"""An assumption: the retardation of a train that coasts on the level."""
_AIR_DRAG = 0.00015
"""An assumption: what the air adds to that for loose vehicles, for each (m/s)² of speed."""


def rolls_on(fall: float) -> bool:
    """Whether unbraked vehicles start by themselves down this slope."""
    return _unbraked(GRAVITY * fall, BAND / 2) > 0


def _unbraked(gravity: float, speed: float) -> float:
    return gravity - _ROLLING - _AIR_DRAG * speed * speed


class Procedure(StrEnum):
    """The rule for passing a stop signal at ON, which its markers tell the Loco Pilot."""

    MANUAL = "manual"
    AUTOMATIC = "automatic"
    GATE = "gate"
    NO_G = "no-g"
    """A gate signal with no G marker."""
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
        return self in (Procedure.GATE, Procedure.NO_G, Procedure.AUTOMATIC_GATE)


@dataclass(slots=True)
class Stand:
    """What has been done since the train came to a stand at the stop signal ahead."""

    longest_ms: int = 0
    moved_off_ms: int = 0
    warned: bool = False
    """A gateman has been whistled for. This may be done on the approach."""
    whistled_after_ms: int | None = None
    """How long it had stood when one long whistle was last sounded."""
    whistled_authority: bool = False
    signed: bool = False
    """The Loco Pilot has signed for a paper. In a plain script that is left to the assistant."""
    guard_called_after_ms: int | None = None
    guard_due_ms: int | None = None
    """While a call is unanswered, when the automatic Guard will answer it."""
    exchanged_ms: int | None = None
    """When the Guard answered."""
    stop_shown: bool = False
    """By the Guard, to the rear."""
    telephoned: bool = False
    found_dead: bool = False
    word: bool = False
    """A Station Master has authorised it past on the signal post telephone."""


@dataclass(slots=True)
class Shunting:
    as_far_as_m: float | None = None
    attaching: bool = False


class CallStage(StrEnum):
    COMING = "coming"
    GOING_IN = "going-in"
    COMING_OUT = "coming-out"


@dataclass(slots=True)
class SidingCall:
    """Work that a train is booked to do at an outlying siding."""

    points: PointsId
    direction: Direction
    """Of its journey."""
    stage: CallStage = CallStage.COMING
    since_ms: int = 0
    key_asked: bool = False
    unlocked: bool = False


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
    running_on: Paper | None = None
    """The caution order or T/D 912 that governs the stretch that it is on."""
    fog_safe_device: bool = False
    cab: Cab = field(default_factory=Cab)
    call: SidingCall | None = None
    halted_at: StationId | None = None
    """The class D station at which it is making its stop."""
    astray_from_m: float | None = None
    """Where points turned it onto a line that is signalled the other way."""
    rolling: bool = False
    """It has no brake."""
    caught: bool = False
    """By a catch or slip siding."""
    parted_from: TrainId | None = None
    secured: bool = False

    def __post_init__(self) -> None:
        self.length_m = self.length_m or self.stock.length_m

    @property
    def stock(self) -> Stock:
        return STOCK[self.stock_name]

    def regulate(self, now_ms: int, fall: float) -> None:
        """Start the next stretch of steady acceleration, for the present handles and gradient."""
        reach_m, speed = self.motion.at(now_ms)
        gravity = GRAVITY * fall
        rate, final, handles = 0.0, speed, self.cab.handles
        if self.rolling:
            rate, final = _rolling(speed, gravity)
        elif handles and handles.coasting and speed > 0:
            self.brake_bites_ms, rate = None, gravity - _ROLLING
            final = (floor(speed / BAND + _SLACK) + 1) * BAND if rate > 0 else 0.0
        elif speed <= self.wanted_speed + _SLACK:
            self.brake_bites_ms = None
            if speed < self.wanted_speed - _SLACK:
                band = floor(speed / BAND + _SLACK)
                # Trains are taken to be powered for the ruling gradient, so none stalls.
                share = handles.power / TOP_NOTCH if handles else 1
                rate = max(share * self.stock.pulling((band + 0.5) * BAND) + gravity, _LEAST_PULL)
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
        step = self.cab.handles.brake if self.cab.handles else 0
        full = self.stock.braking((band + 0.5) * BAND) * (step / EMERGENCY or 1) - gravity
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


def _rolling(speed: float, gravity: float) -> tuple[float, float]:
    above, below = floor(speed / BAND + _SLACK), ceil(speed / BAND - _SLACK) - 1
    if (rate := _unbraked(gravity, (above + 0.5) * BAND)) > 0:
        return rate, (above + 1) * BAND
    if below >= 0 and (rate := _unbraked(gravity, (below + 0.5) * BAND)) < 0:
        return rate, below * BAND
    return 0.0, speed
