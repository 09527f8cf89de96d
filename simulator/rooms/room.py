"""A recording set against the wall clock, with the sockets that are watching it."""

import asyncio
import logging
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from time import monotonic
from typing import Any, Protocol

from signalling.errors import NotUnderstood, Refusal
from signalling.text import _
from simulator.models import Mode
from simulator.rooms.recording import Recording, Reply
from simulator.rooms.store import LostOwnershipError, progress_of
from simulator.rooms.writer import Writer

logger = logging.getLogger(__name__)

SPEEDS = (1, 2, 5, 10, 30)
WATCHING_SPEED = 10
TIME_TO_READ_S = 5.0
SHORTEST_SLEEP_S = 0.05
STORE_CLOCK_EVERY_S = 5.0
SNAPSHOT_EVERY_S = 30.0

Message = dict[str, Any]


class Watcher(Protocol):
    def tell(self, message: Message) -> None:
        """Must not wait: a slow browser holds up nobody else."""

    def turn_out(self) -> None:
        """The room has closed. The browser should come back and find it as it was last stored."""


class RoomClosedError(Exception):
    """What was asked may not have been stored."""


class Room:
    def __init__(self, recording: Recording, writer: Writer) -> None:
        self.recording = recording
        self.run = recording.run
        self.watchers: set[Watcher] = set()
        self.closed = False
        self._writer = writer
        self._watching = self.run.mode == Mode.WATCH
        self._speed = WATCHING_SPEED if self._watching else 1
        self._held_until: float | None = None
        """In a demonstration, the clock waits after each command."""
        self._change = 0
        self._clock_told = self._clock_settings()
        self._ticked_at = self._stored_at = self._snapshot_at = monotonic()
        self._lock = asyncio.Lock()
        self._stirred = asyncio.Event()
        self._ticking = asyncio.create_task(self._tick())

    async def admit(self, watcher: Watcher, about: Message) -> None:
        async with self._turn():
            pass
        # Nothing is awaited from here on, so no change can fall between the snapshot and the first that is told.
        self.watchers.add(watcher)
        watcher.tell({"type": "snapshot", **about, **self._position(), "view": self.recording.view})

    async def command(self, client_id: str, words: str) -> Reply:
        async with self._turn():
            self.run.paused &= self.run.gives_help
            return self.recording.command(client_id, words)

    async def set_clock(self, *, paused: bool | None = None, speed: int | None = None) -> None:
        if paused and not self.run.gives_help:
            raise Refusal(_("An assessment cannot be paused."))
        async with self._turn():
            self.run.paused = self.run.paused if paused is None else paused
            self._speed = speed or self._speed

    async def hint(self) -> Reply:
        async with self._turn():
            return self.recording.hint()

    async def skip(self) -> None:
        async with self._turn(store=True):
            self.run.paused &= self.run.gives_help
            self.recording.skip()
            if self._watching:
                self._held_until = monotonic() + TIME_TO_READ_S

    async def finish(self) -> None:
        async with self._turn():
            self.recording.finish()

    async def close(self) -> None:
        """The railway stands still while nobody is at the post."""
        with suppress(RoomClosedError):
            async with self._turn(store=True):
                self._snapshot_at -= SNAPSHOT_EVERY_S
        self._abandon()

    @asynccontextmanager
    async def _turn(self, *, store: bool = False) -> AsyncIterator[None]:
        """Bring the railway up to the present, let one thing be done, store it, and only then tell of it."""
        async with self._lock:
            if self.closed:
                raise RoomClosedError
            try:
                self._catch_up()
                try:
                    yield
                except (Refusal, NotUnderstood):
                    await self._publish(store=False)
                    raise
                await self._publish(store=store)
            except (Refusal, NotUnderstood):
                raise
            except Exception as error:
                # The world in memory may now be ahead of the database, which holds the truth.
                if not isinstance(error, LostOwnershipError):
                    logger.exception("Room %s was closed by a failure", self.run.pk)
                self._abandon()
                raise RoomClosedError from error
            finally:
                self._stirred.set()

    def _catch_up(self) -> None:
        now = monotonic()
        elapsed_ms = int((now - self._ticked_at) * 1000)
        self._ticked_at += elapsed_ms / 1000
        if self._held_until is not None:
            self._held_until = None if now >= self._held_until else self._held_until
        elif self.watchers and not self.run.paused:
            at_ms = self.recording.simulation.now_ms + elapsed_ms * self._speed
            if not self.recording.run_until(at_ms, or_attention=self._speed > 1):
                return
            if self._watching:
                self._held_until = now + TIME_TO_READ_S
            else:
                self._speed = 1

    async def _publish(self, *, store: bool) -> None:
        now, recording = monotonic(), self.recording
        clock_changed = self._clock_told != self._clock_settings()
        overdue = now - self._stored_at >= STORE_CLOCK_EVERY_S
        if not (store or recording.unstored.is_news or recording.finished or clock_changed or overdue):
            return
        progress = progress_of(recording, with_snapshot=now - self._snapshot_at >= SNAPSHOT_EVERY_S)
        await self._writer.write(progress)
        self._stored_at, self._clock_told = now, self._clock_settings()
        self._snapshot_at = now if progress.snapshot else self._snapshot_at
        self._change += 1
        edits = [edit for frame in progress.unstored.frames for edit in frame.edits]
        for watcher in self.watchers:
            watcher.tell({"type": "change", **self._position(), "edits": edits})
            if recording.finished:
                watcher.tell({"type": "finished"})
        self.closed = recording.finished

    def _clock_settings(self) -> Message:
        played_out = self.recording.finished or (self._watching and self.recording.next_due_ms is None)
        running = not (self.run.paused or played_out or self._held_until)
        return {"paused": self.run.paused, "speed": self._speed, "running": running}

    def _position(self) -> Message:
        clock = {"now_ms": self.recording.simulation.now_ms, **self._clock_settings()}
        return {"number": self._change, "clock": clock}

    async def _tick(self) -> None:
        with suppress(RoomClosedError):
            while not self.closed:
                self._stirred.clear()
                try:
                    await asyncio.wait_for(self._stirred.wait(), self._seconds_to_sleep())
                except TimeoutError:
                    async with self._turn():
                        pass

    def _seconds_to_sleep(self) -> float | None:
        if self.run.paused:
            return None
        if self._held_until is not None:
            return max(self._held_until - monotonic(), SHORTEST_SLEEP_S)
        if (due_ms := self.recording.next_due_ms) is None:
            return STORE_CLOCK_EVERY_S
        due_in_s = (due_ms - self.recording.simulation.now_ms) / 1000 / self._speed
        return min(max(due_in_s, SHORTEST_SLEEP_S), STORE_CLOCK_EVERY_S)

    def _abandon(self) -> None:
        self.closed = True
        self._stirred.set()
        for watcher in self.watchers:
            watcher.turn_out()
