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
from simulator.rooms.pace import Pace
from simulator.rooms.recording import Recording
from simulator.rooms.replies import Reply
from simulator.rooms.seat import Viewpoint
from simulator.rooms.store import LostOwnershipError, progress_of
from simulator.rooms.writer import Writer

logger = logging.getLogger(__name__)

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
        self._pace = Pace(recording, self._audience)
        self._clock_told = self._pace.settings()
        self._stored_at = self._snapshot_at = monotonic()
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
            self._pace.speed = speed or self._pace.speed

    async def hold(self, viewpoint: Viewpoint, *, held: bool) -> None:
        async with self._turn(viewpoint.run_id):
            self.railway.held = held

    async def skip(self, viewpoint: Viewpoint) -> None:
        async with self._turn(viewpoint.run_id, store=True):
            self.recording.require_not_held()
            self.railway.paused &= self.recording.gives_help
            self.recording.skip()
            self._pace.give_time_to_read()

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
                self._pace.catch_up()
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

    async def _publish(self, *, store: bool) -> None:
        now, recording = monotonic(), self.recording
        self._cover.attend(self._audience.viewpoints, now)
        if self._cover.next_due_at is not None:
            self._pace.speed = 1  # Nobody is at one of the posts, and nobody has yet stood in.
        views, settings = self._audience.look(), self._pace.settings()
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
        cover_due_at = self._cover.next_due_at
        waits = [
            self._pace.next_due_in_s(),
            None if cover_due_at is None else cover_due_at - monotonic(),
            None if self._pace.stands_still else STORE_CLOCK_EVERY_S,
        ]
        return min((max(wait, SHORTEST_SLEEP_S) for wait in waits if wait is not None), default=None)

    def _abandon(self) -> None:
        self.closed = True
        self._stirred.set()
        self._audience.turn_out()
