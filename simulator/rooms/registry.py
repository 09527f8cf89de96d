"""The rooms that this process owns, by railway. A room is in memory only while somebody is in it."""

import asyncio
from uuid import UUID
from weakref import WeakValueDictionary

from channels.db import database_sync_to_async

from simulator.models import Run
from simulator.rooms.audience import Message, Watcher
from simulator.rooms.room import Room
from simulator.rooms.seat import Viewpoint
from simulator.rooms.store import take_over
from simulator.rooms.writer import Writer

_rooms: dict[UUID, Room] = {}
_doors: WeakValueDictionary[UUID, asyncio.Lock] = WeakValueDictionary()
_writer = Writer()


async def enter(run: Run, watcher: Watcher, viewpoint: Viewpoint, about: Message) -> Room | None:
    """Nothing if the run has finished. Raises ``RoomClosedError``."""
    async with _doors.setdefault(run.railway_id, asyncio.Lock()):
        if not await Run.objects.filter(pk=run.pk, finished_at=None).aexists():
            return None
        room = _rooms.pop(run.railway_id, None)
        if room is None or room.closed:
            recording = await database_sync_to_async(take_over)(run.pk)
            if recording is None:
                return None
            room = Room(recording, _writer)
        await room.admit(watcher, run, viewpoint, about)
        _rooms[run.railway_id] = room
        return room


async def leave(room: Room, watcher: Watcher) -> None:
    async with _doors.setdefault(room.railway.pk, asyncio.Lock()):
        await room.see_out(watcher)
        if room.closed and _rooms.get(room.railway.pk) is room:
            del _rooms[room.railway.pk]
