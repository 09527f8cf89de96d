"""Measuring the time for which something that should be heard from all the while was not."""

from time import monotonic

BEAT_EVERY_S = 0.3
MISSED_AFTER_S = 1.0


class Pulse:
    def __init__(self) -> None:
        self._beat_at = monotonic()
        self._lost_s = 0.0

    def beat(self) -> None:
        self._lost_s, self._beat_at = self.lost_s, monotonic()

    @property
    def silent_s(self) -> float:
        return monotonic() - self._beat_at

    @property
    def lost_s(self) -> float:
        """The total of its silences, the present one included."""
        silent_s = self.silent_s
        return self._lost_s + (silent_s if silent_s > MISSED_AFTER_S else 0.0)
