"""A recording set against the wall clock, with the sockets that are watching it."""

import asyncio
import logging
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager, suppress
from time import monotonic
from uuid import UUID

from signalling.errors import NotUnderstood, Refusal
from signalling.text import _
from simulator.models import Run
from simulator.rooms.audience import Audience, Message, Watcher
from simulator.rooms.cover import Cover
from simulator.rooms.demonstration import Demonstration
from simulator.rooms.recording import Recording
from simulator.rooms.replies import Reply
from simulator.rooms.seat import Viewpoint
from simulator.rooms.store import LostOwnershipError, progress_of
from simulator.rooms.writer import Writer

logger = logging.getLogger(__name__)

SPEEDS = (1, 2, 5, 10, 30)
WATCHING_SPEED = 10
TIME_TO_READ_S = 5.0
SHORTEST_SLEEP_S = 0.05
STORE_CLOCK_EVERY_S = 5.0
SNAPSHOT_EVERY_S = 30.0


class RoomClosedError(Exception):
    """What was asked may not have been stored."""


class Room:
    def __init__(self, recording: Recording, writer: Writer) -> None:
        self.recording = recording
        self.railway = recording.railway
        self.closed = False
        self._audience = Audience(recording)
        self._cover = Cover(recording)
        self._writer = writer
        self._watching = isinstance(recording, Demonstration)
        self._speed = WATCHING_SPEED if self._watching else 1
        self._reading_until: float | None = None
        """In a demonstration, the clock waits after each command."""
        self._clock_told = self._clock_settings()
        self._ticked_at = self._stored_at = self._snapshot_at = monotonic()
        self._lock = asyncio.Lock()
        self._stirred = asyncio.Event()
        self._ticking = asyncio.create_task(self._tick())

    async def admit(self, watcher: Watcher, run: Run, viewpoint: Viewpoint, about: Message) -> None:
        """Its write also shows whether this process still owns the railway."""
        async with self._turn():
            if run.pk not in self.recording.seats and run.pk not in self.recording.ended:
                self.recording.seat(run)
            self._audience.add(watcher, viewpoint, about)

    async def see_out(self, watcher: Watcher) -> None:
        """The room closes behind the last to leave."""
        with suppress(RoomClosedError):
            async with self._turn(store=True):
                self._audience.discard(watcher)
                if not self._audience:
                    self._snapshot_at -= SNAPSHOT_EVERY_S
        self._audience.discard(watcher)
        if not self._audience:
            self._abandon()

    async def act(self, run_id: UUID, deed: Callable[[Recording], Reply], *, begins: bool = False) -> Reply:
        """An assessment ``begins`` with the first thing that its trainee does."""
        async with self._turn(run_id):
            reply = deed(self.recording)
            self.railway.paused &= self.recording.gives_help or not begins
            return reply

    async def set_clock(self, viewpoint: Viewpoint, *, paused: bool | None = None, speed: int | None = None) -> None:
        if paused and not self.recording.gives_help:
            raise Refusal(_("An assessment cannot be paused."))
        async with self._turn(viewpoint.run_id):
            self.recording.require_not_held()
            self.railway.paused = self.railway.paused if paused is None else paused
            self._speed = speed or self._speed

    async def hold(self, viewpoint: Viewpoint, *, held: bool) -> None:
        async with self._turn(viewpoint.run_id):
            self.railway.held = held

    async def skip(self, viewpoint: Viewpoint) -> None:
        async with self._turn(viewpoint.run_id, store=True):
            self.recording.require_not_held()
            self.railway.paused &= self.recording.gives_help
            self.recording.skip()
            if self._watching:
                self._reading_until = monotonic() + TIME_TO_READ_S

    async def finish(self, viewpoint: Viewpoint) -> None:
        async with self._turn(viewpoint.run_id):
            self.recording.finish(viewpoint.run_id)

    @asynccontextmanager
    async def _turn(self, run_id: UUID | None = None, *, store: bool = False) -> AsyncIterator[None]:
        """Bring the railway up to the present, let one thing be done, store it, and only then tell of it."""
        async with self._lock:
            if self.closed or run_id in self.recording.ended:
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
                    logger.exception("Room %s was closed by a failure", self.railway.pk)
                self._abandon()
                raise RoomClosedError from error
            finally:
                self._stirred.set()

    @property
    def _stands_still(self) -> bool:
        return self.railway.paused or self.railway.held or not self._audience.has_trainee

    def _catch_up(self) -> None:
        now = monotonic()
        elapsed_ms = int((now - self._ticked_at) * 1000)
        self._ticked_at += elapsed_ms / 1000
        if self._reading_until is not None:
            self._reading_until = None if now >= self._reading_until else self._reading_until
        elif not self._stands_still:
            at_ms = self.recording.simulation.now_ms + elapsed_ms * self._speed
            if not self.recording.run_until(at_ms, or_attention=self._speed > 1):
                return
            if self._watching:
                self._reading_until = now + TIME_TO_READ_S
            else:
                self._speed = 1

    async def _publish(self, *, store: bool) -> None:
        now, recording = monotonic(), self.recording
        self._cover.attend(self._audience.viewpoints, now)
        if self._cover.next_due_at is not None:
            self._speed = 1  # Nobody is at one of the posts, and nobody has yet stood in.
        views, settings = self._audience.look(), self._clock_settings()
        overdue = settings["running"] and now - self._stored_at >= STORE_CLOCK_EVERY_S
        for_everyone = store or overdue or settings != self._clock_told
        unstored = recording.unstored
        if not (for_everyone or unstored.commands or unstored.debriefs or self._audience.would_learn(views)):
            return
        progress = progress_of(recording, with_snapshot=now - self._snapshot_at >= SNAPSHOT_EVERY_S)
        await self._writer.write(progress)
        self._stored_at, self._clock_told = now, settings
        self._snapshot_at = now if progress.snapshot else self._snapshot_at
        self._audience.tell(views, {"now_ms": recording.simulation.now_ms, **settings}, everyone=for_everyone)
        self.closed = recording.finished

    def _clock_settings(self) -> Message:
        played_out = self.recording.finished or (self._watching and self.recording.next_due_ms is None)
        running = not (self._stands_still or played_out or self._reading_until)
        return {"paused": self.railway.paused, "held": self.railway.held, "speed": self._speed, "running": running}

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
        waits = [at - monotonic() for at in (self._cover.next_due_at, self._reading_until) if at is not None]
        if self._reading_until is None and not self._stands_still:
            waits.append(STORE_CLOCK_EVERY_S)
            if (due_ms := self.recording.next_due_ms) is not None:
                waits.append((due_ms - self.recording.simulation.now_ms) / 1000 / self._speed)
        return max(min(waits), SHORTEST_SLEEP_S) if waits else None

    def _abandon(self) -> None:
        self.closed = True
        self._stirred.set()
        self._audience.turn_out()
