"""The way in to a room, wherever it is. With no Redis there is one process, and no lease or link is ever made."""

import asyncio
import logging
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from typing import Any
from uuid import UUID

from asgiref.sync import async_to_sync
from channels.layers import channel_layers
from django.conf import settings
from django.db import Error as DatabaseError

from simulator.relay.exchange import PATIENCE_S, Exchange, group_of
from simulator.relay.guests import RemoteVisit
from simulator.rooms import leases, registry
from simulator.rooms.audience import Watcher
from simulator.rooms.database_thread import DatabaseThread
from simulator.rooms.registry import OWNER, LocalVisit
from simulator.rooms.seat import Viewpoint

logger = logging.getLogger(__name__)
Visit = LocalVisit | RemoteVisit
_exchange = Exchange(OWNER)


async def enter(railway_id: UUID, watcher: Watcher, viewpoint: Viewpoint) -> Visit | None:
    """Nothing if the run is found to have finished. Raises ``RoomClosedError``."""
    try:
        return await registry.enter(railway_id, watcher, viewpoint)
    except leases.LeasedError as leased:
        return _exchange.link_to(leased.owner).enter(railway_id, watcher, viewpoint)


def tell_owner(railway_id: UUID, owner: str, **signal: Any) -> None:
    """From any thread of any process. If the word is lost, the room finds out at its next write."""
    if owner == OWNER:
        registry.recheck_from_thread(railway_id)
    elif settings.REDIS_URL:
        try:
            async_to_sync(_post_once)(owner, {"type": "recheck", "railway": railway_id.hex})
        except Exception as error:
            logger.warning("The owner of room %s could not be told of a change: %r", railway_id, error)


@asynccontextmanager
async def serving_rooms() -> AsyncIterator[None]:
    """For the life of a web process. It starts whether or not Redis and the database answer."""
    if not settings.REDIS_URL:
        yield
        return
    thread = DatabaseThread("room-lease")
    tasks = [asyncio.create_task(_exchange.run()), asyncio.create_task(_keep_lease(thread))]
    try:
        yield
    finally:
        for task in tasks:
            task.cancel()
        await asyncio.wait(tasks, timeout=PATIENCE_S)
        with suppress(DatabaseError):
            await thread.run(leases.give_up, OWNER)


async def _keep_lease(thread: DatabaseThread) -> None:
    """It is driven from the event loop, so a process whose rooms have hung loses them."""
    while True:
        with suppress(DatabaseError):
            if not await thread.run(leases.renew, OWNER):
                registry.recheck()
        await asyncio.sleep(leases.RENEW_EVERY_S)


async def _post_once(owner: str, message: dict[str, Any]) -> None:
    async with asyncio.timeout(PATIENCE_S):
        await channel_layers["default"].group_send(group_of(owner), message)
