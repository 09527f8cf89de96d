"""How a railway's clock keeps up with the one on the wall."""

from time import monotonic

from simulator.rooms.audience import Audience, Message
from simulator.rooms.cover import Cover
from simulator.rooms.demonstration import Demonstration
from simulator.rooms.recording import Recording

SPEEDS = (1, 2, 5, 10, 30)
WATCHING_SPEED = 10
TIME_TO_READ_S = 5.0


class Pace:
    def __init__(self, recording: Recording, audience: Audience, cover: Cover) -> None:
        self._recording = recording
        self._audience = audience
        self._cover = cover
        self._watching = isinstance(recording, Demonstration)
        self.speed = WATCHING_SPEED if self._watching else 1
        self._reading_until: float | None = None
        """In a demonstration, the clock waits after each command."""
        self._ticked_at = monotonic()

    @property
    def stands_still(self) -> bool:
        railway = self._recording.railway
        return railway.paused or railway.held or self._cover.awaits_someone or not self._audience.has_trainee

    def settings(self) -> Message:
        recording = self._recording
        played_out = recording.finished or (self._watching and recording.next_due_ms is None)
        running = not (self.stands_still or played_out or self._reading_until)
        railway = recording.railway
        return {"paused": railway.paused, "held": railway.held, "speed": self.speed, "running": running}

    def excuse(self, seconds: float) -> None:
        """That much of the time since the last catching up does not count."""
        self._ticked_at = min(self._ticked_at + seconds, monotonic())

    def catch_up(self) -> None:
        now = monotonic()
        elapsed_ms = int((now - self._ticked_at) * 1000)
        self._ticked_at += elapsed_ms / 1000
        if self._reading_until is not None:
            self._reading_until = None if now >= self._reading_until else self._reading_until
        elif not self.stands_still:
            at_ms = self._recording.simulation.now_ms + elapsed_ms * self.speed
            if self._recording.run_until(at_ms, or_attention=self.speed > 1):
                self.speed = self.speed if self._watching else 1
                self.give_time_to_read()

    def give_time_to_read(self) -> None:
        if self._watching:
            self._reading_until = monotonic() + TIME_TO_READ_S

    def next_due_in_s(self) -> float | None:
        if self._reading_until is not None:
            return self._reading_until - monotonic()
        if self.stands_still or (due_ms := self._recording.next_due_ms) is None:
            return None
        return (due_ms - self._recording.simulation.now_ms) / 1000 / self.speed
