"""Emergency braking distance, measured by stopping a train as the simulator does."""

from signalling.field.motion import Motion, after
from signalling.field.stock import KMH, Stock
from signalling.field.train import Train
from signalling.ids import Direction, TrainId

_RUNAWAY_KMH = 300


def braking_distance_m(stock: Stock, speed_kmh: float, fall: float) -> float | None:
    """Nothing, if the brakes cannot hold the train on that gradient."""
    train = Train(TrainId("trial"), "", stock.name, Direction.UP, [], Motion(0, 0.0, speed_kmh * KMH))
    now_ms: int | None = 0
    while now_ms is not None:
        train.regulate(now_ms, fall)
        motion = train.motion
        if motion.speed == 0:
            return motion.reach_m
        building_up = train.brake_bites_ms is not None and train.brake_bites_ms > now_ms
        if motion.speed > _RUNAWAY_KMH * KMH or (motion.rate >= 0 and not building_up):
            break
        until_bite_s = ((train.brake_bites_ms or 0) - now_ms) / 1000 if building_up else motion.changing_s
        now_ms = after(now_ms, min(motion.changing_s, until_bite_s))
    return None
