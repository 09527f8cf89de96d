"""The rooms that this process owns. A room is in memory only while somebody is in it."""

import asyncio
from uuid import UUID
from weakref import WeakValueDictionary

from channels.db import database_sync_to_async

from simulator.rooms.room import Message, Room, Watcher
from simulator.rooms.store import take_over
from simulator.rooms.writer import Writer

_rooms: dict[UUID, Room] = {}
_doors: WeakValueDictionary[UUID, asyncio.Lock] = WeakValueDictionary()
_writer = Writer()


async def enter(run_id: UUID, watcher: Watcher, about: Message) -> Room | None:
    """Nothing if the run has finished. Raises ``RoomClosedError``."""
    async with _doors.setdefault(run_id, asyncio.Lock()):
        room = _rooms.pop(run_id, None)
        if room is None or room.closed:
            recording = await database_sync_to_async(take_over)(run_id)
            if recording is None:
                return None
            room = Room(recording, _writer)
        await room.admit(watcher, about)
        _rooms[run_id] = room
        return room


async def leave(room: Room, watcher: Watcher) -> None:
    async with _doors.setdefault(room.run.pk, asyncio.Lock()):
        if room.watchers == {watcher}:
            await room.close()
            if _rooms.get(room.run.pk) is room:
                del _rooms[room.run.pk]
        room.watchers.discard(watcher)
