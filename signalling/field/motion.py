"""Motion in closed form. Distances are metres of reach, speeds m/s, rates m/s²."""

from dataclasses import dataclass
from math import ceil, inf, sqrt


@dataclass(frozen=True, slots=True)
class Motion:
    """From ``since_ms`` the speed changes steadily to ``final_speed``, and then holds."""

    since_ms: int
    reach_m: float
    speed: float
    rate: float = 0.0
    final_speed: float = 0.0

    @property
    def changing_s(self) -> float:
        return (self.final_speed - self.speed) / self.rate if self.rate else inf

    def at(self, now_ms: int) -> tuple[float, float]:
        """The reach of the head, and the speed."""
        seconds = (now_ms - self.since_ms) / 1000
        changing = self.changing_s
        if seconds < changing:
            return self.reach_m + (self.speed + self.rate * seconds / 2) * seconds, self.speed + self.rate * seconds
        settled_at = self.reach_m + (self.speed + self.final_speed) / 2 * changing
        return settled_at + self.final_speed * (seconds - changing), self.final_speed

    def rate_at(self, now_ms: int) -> float:
        return self.rate if (now_ms - self.since_ms) / 1000 < self.changing_s else 0.0


def seconds_to_cover(distance: float, speed: float, rate: float) -> float:
    """The first time at which that distance has been run; infinite if it never is."""
    square = speed * speed + 2 * rate * distance
    if square < 0 or (speed <= 0 and rate <= 0):
        return inf
    root = speed + sqrt(square)
    return 2 * distance / root if root > 0 else 0.0


def after(now_ms: int, seconds: float) -> int | None:
    """The first whole millisecond at or past that delay, and never the present one."""
    return now_ms + max(1, ceil(seconds * 1000)) if seconds < 1e9 else None
