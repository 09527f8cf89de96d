"""A recording set against the wall clock, with the sockets that are watching it."""

import asyncio
import logging
from collections.abc import Callable
from contextlib import suppress
from random import random
from time import monotonic
from typing import TypeVar
from uuid import UUID

from django.db import Error as DatabaseError

from signalling.errors import NotUnderstood, Refusal
from simulator.models import Run
from simulator.rooms import metrics
from simulator.rooms.audience import Audience, Watcher
from simulator.rooms.cover import Cover
from simulator.rooms.oversight import posts_on
from simulator.rooms.pace import Pace
from simulator.rooms.pulse import MISSED_AFTER_S
from simulator.rooms.recording import Recording
from simulator.rooms.seat import Viewpoint
from simulator.rooms.store import LostOwnershipError, progress_of
from simulator.rooms.writer import Writer

logger = logging.getLogger(__name__)
T = TypeVar("T")

SHORTEST_SLEEP_S = 0.05
STORE_CLOCK_EVERY_S = 5.0
SNAPSHOT_EVERY_S = 60.0


class RoomClosedError(Exception):
    """What was asked may not have been stored."""


class Room:
    def __init__(self, recording: Recording, writer: Writer, owner: str) -> None:
        self.recording = recording
        self.railway = recording.railway
        self.closed = False
        self.over: set[UUID] = set()
        """The runs whose ending has been stored."""
        self._audience = Audience(recording)
        self._cover = Cover(recording)
        self.pace = Pace(recording, self._audience, self._cover)
        self._writer = writer
        self._clock_told = self.pace.settings()
        self._stored_at = monotonic()
        # The rooms of a class open together, and should not save together.
        self._snapshot_due_at = monotonic() + SNAPSHOT_EVERY_S * random()
        self._lock = asyncio.Lock()
        self._alarm: asyncio.TimerHandle | None = None
        self._ticks: set[asyncio.Task[None]] = set()
        if self.railway.owner:  # The last room was never closed, so its people are on their way back.
            self._cover.wait_for(posts_on(recording.simulation.world), monotonic())
        self.railway.owner = owner

    async def admit(self, watcher: Watcher, run: Run, viewpoint: Viewpoint) -> None:
        """Its write also shows whether this process still owns the railway."""

        def add() -> None:
            if run.pk not in self.recording.seats and run.pk not in self.recording.seats.ended:
                self.recording.seat(run)
            self._audience.add(watcher, viewpoint)

        await self.turn(add)

    async def see_out(self, watcher: Watcher, viewpoint: Viewpoint, *, cut_off: bool) -> None:
        """The room closes behind the last to leave. Somebody who was ``cut_off`` by the server is waited for."""

        def remove() -> None:
            self._audience.discard(watcher)
            if cut_off and viewpoint.at_post:
                self._cover.wait_for([viewpoint.role], monotonic())
            if not self._audience:
                self._snapshot_due_at = 0
                if not (self.railway.shared and self._cover.awaits_someone):
                    self.railway.owner = ""

        with suppress(RoomClosedError):
            await self.turn(remove, store=True)
        if not self._audience:
            self._close()

    def recheck(self) -> None:
        """Find out now, by a write, whether the railway has been taken over."""
        self._tick(store=True)

    async def turn(self, deed: Callable[[], T], run_id: UUID | None = None, *, store: bool = False) -> T:
        """Bring the railway up to the present, do one thing, store it, and only then tell of it."""
        async with self._lock:
            if self.closed or run_id in self.over:
                raise RoomClosedError
            try:
                lost_s = self._audience.take_lost_s()
                self._excuse(lost_s)
                self.pace.catch_up()
                if run_id in self.recording.seats.ended:
                    await self._publish(store=False)
                    raise RoomClosedError
                try:
                    outcome = deed()
                except (Refusal, NotUnderstood):
                    await self._publish(store=lost_s > 0)
                    raise
                await self._publish(store=store or lost_s > 0)
            except (Refusal, NotUnderstood, RoomClosedError):
                raise
            except asyncio.CancelledError:
                self._close()
                raise
            except Exception as error:
                self._abandon(error)
                raise RoomClosedError from error
            finally:
                self._set_alarm()
            return outcome

    def _excuse(self, seconds: float) -> None:
        """Time in which the server failed somebody does not pass on the railway."""
        if seconds > 0:
            self.pace.excuse(seconds)
            self._cover.excuse(seconds)

    async def _publish(self, *, store: bool) -> None:
        now, recording = monotonic(), self.recording
        self._cover.attend(self._audience.viewpoints, now)
        if self._cover.next_due_at is not None:
            self.pace.speed = 1  # Nobody is at one of the posts, and nobody has yet stood in.
        views, settings = self._audience.look(), self.pace.settings()
        overdue = settings["running"] and now - self._stored_at >= STORE_CLOCK_EVERY_S - SHORTEST_SLEEP_S
        for_everyone = store or overdue or settings != self._clock_told
        unstored = recording.unstored
        if not (for_everyone or unstored.commands or unstored.debriefs or self._audience.would_learn(views)):
            return
        progress = progress_of(recording, with_snapshot=now >= self._snapshot_due_at)
        await self._writer.write(progress)
        if (waited_s := monotonic() - now) > MISSED_AFTER_S:
            self._excuse(waited_s)
            self._audience.take_lost_s()  # It has just been counted.
        self._stored_at, self._clock_told = now, settings
        self._snapshot_due_at = now + SNAPSHOT_EVERY_S if progress.snapshot else self._snapshot_due_at
        self.over.update(progress.unstored.debriefs)
        self._audience.tell(views, {"now_ms": recording.simulation.now_ms, **settings}, everyone=for_everyone)
        self.closed = recording.finished

    def _set_alarm(self) -> None:
        if self._alarm:
            self._alarm.cancel()
        now, cover_due_at = monotonic(), self._cover.next_due_at
        waits = [
            self.pace.next_due_in_s(),
            None if cover_due_at is None else cover_due_at - now,
            self._stored_at + STORE_CLOCK_EVERY_S - now if self._clock_told["running"] else None,
        ]
        wait_s = min((wait for wait in waits if wait is not None), default=None)
        if wait_s is not None and not self.closed:
            self._alarm = asyncio.get_running_loop().call_later(max(wait_s, SHORTEST_SLEEP_S), self._tick)

    def _tick(self, *, store: bool = False) -> None:
        async def tick() -> None:
            with suppress(RoomClosedError):
                await self.turn(lambda: None, store=store)

        task = asyncio.create_task(tick())
        self._ticks.add(task)
        task.add_done_callback(self._ticks.discard)

    def _abandon(self, error: Exception) -> None:
        """The world in memory may now be ahead of the database, which holds the truth."""
        if isinstance(error, LostOwnershipError):
            metrics.ABANDONED.labels("taken-over").inc()
        elif isinstance(error, DatabaseError):
            metrics.ABANDONED.labels("database").inc()
            logger.warning("Room %s could not be stored: %s", self.railway.pk, error)
        else:
            metrics.ABANDONED.labels("fault").inc()
            logger.error("Room %s was closed by a failure", self.railway.pk, exc_info=error)
        self._close()

    def _close(self) -> None:
        self.closed = True
        if self._alarm:
            self._alarm.cancel()
        self._audience.turn_out()
