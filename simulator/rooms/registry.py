"""The rooms that this process owns, by railway. A room is in memory only while somebody is using it."""

import asyncio
from dataclasses import dataclass
from time import monotonic
from uuid import UUID, uuid4
from weakref import WeakValueDictionary

from channels.db import database_sync_to_async

from simulator.models import Run
from simulator.rooms import metrics, requests
from simulator.rooms.audience import Watcher
from simulator.rooms.leases import require_free
from simulator.rooms.pulse import BEAT_EVERY_S, Pulse
from simulator.rooms.recording import Recording
from simulator.rooms.requests import Request
from simulator.rooms.room import Room
from simulator.rooms.seat import Viewpoint
from simulator.rooms.store import take_over
from simulator.rooms.writer import Writer

OWNER = uuid4().hex
"""This process's name."""
pulse = Pulse()
"""It beats while the process has rooms, and so shows when the process has been stalled."""

_rooms: dict[UUID, Room] = {}
_doors: WeakValueDictionary[UUID, asyncio.Lock] = WeakValueDictionary()
_writer = Writer()
_beating: asyncio.Task[None] | None = None


@dataclass(eq=False)
class LocalVisit:
    """A socket's stay in a room of this process."""

    room: Room
    watcher: Watcher
    viewpoint: Viewpoint

    async def ask(self, request: Request) -> None:
        began_at = monotonic()
        await requests.answer(self.room, self.viewpoint, request, self.watcher.tell)
        metrics.REQUEST_SECONDS.observe(monotonic() - began_at)

    async def leave(self, *, cut_off: bool) -> None:
        async with _door(self.room.railway.pk):
            await self.room.see_out(self.watcher, self.viewpoint, cut_off=cut_off)
            _forget_if_closed(self.room)


async def enter(railway_id: UUID, watcher: Watcher, viewpoint: Viewpoint) -> LocalVisit | None:
    """Nothing if the run has finished. Raises ``LeasedError`` or ``RoomClosedError``."""
    async with _door(railway_id):
        room = _rooms.get(railway_id)
        if room and not room.closed:
            run = await database_sync_to_async(_open_run)(viewpoint.run_id)
        elif room := await _open(railway_id, viewpoint.run_id):
            run = room.recording.seats[viewpoint.run_id].run
        if room is None or run is None:
            return None
        try:
            await room.admit(watcher, run, viewpoint)
        finally:
            _forget_if_closed(room)
        return LocalVisit(room, watcher, viewpoint)


def recheck(railway_id: UUID | None = None) -> None:
    """Have one room, or all, find out whether the railway is still theirs."""
    for room in list(_rooms.values()) if railway_id is None else filter(None, [_rooms.get(railway_id)]):
        room.recheck()


def recheck_from_thread(railway_id: UUID) -> None:
    if (beating := _beating) and not beating.done():
        beating.get_loop().call_soon_threadsafe(recheck, railway_id)


def _door(railway_id: UUID) -> asyncio.Lock:
    return _doors.setdefault(railway_id, asyncio.Lock())


def _open_run(run_id: UUID) -> Run | None:
    return Run.objects.filter(pk=run_id, finished_at=None).select_related("trainee").first()


async def _open(railway_id: UUID, run_id: UUID) -> Room | None:
    global _beating

    def claim() -> Recording | None:
        require_free(railway_id, OWNER)
        return take_over(run_id, OWNER)

    if (recording := await database_sync_to_async(claim)()) is None:
        return None
    room = _rooms[railway_id] = Room(recording, _writer, OWNER)
    metrics.OPENED.inc()
    metrics.ROOMS.set(len(_rooms))
    if _beating is None or _beating.done():
        pulse.beat()
        _beating = asyncio.create_task(_beat())
    return room


def _forget_if_closed(room: Room) -> None:
    global _beating
    if room.closed and _rooms.get(room.railway.pk) is room:
        del _rooms[room.railway.pk]
        metrics.ROOMS.set(len(_rooms))
        if _beating and not _rooms:
            _beating.cancel()
            _beating = None
            _writer.rest()


async def _beat() -> None:
    while True:
        await asyncio.sleep(BEAT_EVERY_S)
        pulse.beat()
