"""Handling a train: as fast as is allowed, and braking just in time for what lies ahead."""

from math import inf

from signalling.field.motion import Motion, seconds_to_cover
from signalling.field.stock import GRAVITY, KMH
from signalling.field.train import Train
from signalling.staff.lookout import Outlook

_SERVICE_SHARE = 0.65
"""How much of the full brake a planned stop uses. The rest is in hand for surprises."""
_LEAST_SERVICE_RATE = 0.05
_SAME_SPEED = 1e-6


def service_rate(train: Train, steepest_fall: float) -> float:
    stock = train.stock
    full = stock.braking(stock.top_kmh * KMH) - GRAVITY * steepest_fall
    return max(_SERVICE_SHARE * full, _LEAST_SERVICE_RATE)


def set_handles(train: Train, now_ms: int, outlook: Outlook, service: float) -> None:
    head_m, speed = train.motion.at(now_ms)
    build_up_s = train.stock.build_up_s
    left_s = build_up_s if train.brake_bites_ms is None else max(train.brake_bites_ms - now_ms, 0) / 1000
    ceiling = outlook.ceiling
    demands: list[tuple[float, float]] = []
    for at_m, limit in outlook.limits:
        gap_m = at_m - head_m
        if speed > limit + _SAME_SPEED:
            # Judged as if the brake were off, so that once it is on for a place it stays on.
            if _rate_needed(speed, limit, gap_m - speed * build_up_s) >= service * 0.999:
                demands.append((_rate_needed(speed, limit, gap_m - speed * left_s), limit))
        elif gap_m <= limit * build_up_s + outlook.close_enough_m:
            ceiling = min(ceiling, limit)
    if speed > ceiling + _SAME_SPEED:
        demands.append((service if ceiling else inf, ceiling))
    rate, train.wanted_speed = max(demands, default=(service, ceiling))
    train.wanted_brake = rate if rate < inf else None


def seconds_to_next_decision(train: Train, outlook: Outlook, service: float) -> float:
    """When, moving as it now is, the train will reach a place to brake or to look again."""
    motion = train.motion
    times = [outlook.look_again_in_s]
    if outlook.look_again_at_m < inf:
        times.append(seconds_to_cover(outlook.look_again_at_m - motion.reach_m, motion.speed, motion.rate))
    times += [_seconds_to_brake(motion, train.stock.build_up_s, service, *limit) for limit in outlook.limits]
    return min(times)


def _rate_needed(speed: float, limit: float, room_m: float) -> float:
    return (speed * speed - limit * limit) / (2 * room_m) if room_m > 0 else inf


def _seconds_to_brake(motion: Motion, build_up_s: float, service: float, at_m: float, limit: float) -> float:
    """The place at which the train would be down to the limit moves forward as a body with its own acceleration."""
    speed, rate = motion.speed, motion.rate
    slack_m = at_m - (motion.reach_m + speed * build_up_s + (speed * speed - limit * limit) / (2 * service))
    if slack_m <= 0:
        return inf
    gain = 1 + rate / service
    return seconds_to_cover(slack_m, speed * gain + rate * build_up_s, rate * gain)
