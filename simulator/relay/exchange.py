"""This process's one place on the channel layer, where all its links meet."""

import asyncio
import logging
from contextlib import suppress
from typing import Any
from uuid import UUID

from channels.layers import channel_layers

from simulator.relay.guests import GuestLink
from simulator.relay.hosts import HostLink
from simulator.relay.link import BROKEN_AFTER_S, Link
from simulator.rooms import registry
from simulator.rooms.pulse import Pulse

logger = logging.getLogger(__name__)
PATIENCE_S = 2.0
TRY_EVERY_S = 1.0


def group_of(owner: str) -> str:
    return f"rooms.{owner}"


class Exchange:
    def __init__(self, name: str) -> None:
        self._name = name
        self._layer: Any = None
        self._links: dict[tuple[str, str], Link] = {}
        """By the type of message that each receives, and its id."""
        self._to_owners: dict[str, GuestLink] = {}

    def link_to(self, owner: str) -> GuestLink:
        link = self._to_owners.get(owner)
        if link is None or link.broken:
            link = self._to_owners[owner] = GuestLink(self._name, owner, self.post)
            self._keep("host", link)
        return link

    async def post(self, to: str, message: dict[str, Any]) -> bool:
        if self._layer is None:
            return False
        try:
            async with asyncio.timeout(BROKEN_AFTER_S):
                await self._layer.group_send(group_of(to), message)
        except Exception:
            return False
        return True

    async def run(self) -> None:
        """A subscription can die unnoticed, so it is tried all the while, and made afresh when it fails."""
        was_up = True
        while True:
            layer = self.new_layer()
            try:
                async with asyncio.timeout(PATIENCE_S):
                    channel = await layer.new_channel()
                    await layer.group_add(group_of(self._name), channel)
                self._layer, was_up, heard = layer, True, Pulse()
                async with asyncio.TaskGroup() as tasks:
                    tasks.create_task(self._listen(layer, channel, heard))
                    tasks.create_task(self._call_self(heard))
            except Exception:
                if was_up:
                    logger.warning("Redis does not answer. Rooms in other processes are out of reach until it does.")
                was_up = False
            finally:
                self._layer = None
                for link in list(self._links.values()):
                    link.break_off()
                with suppress(Exception):
                    async with asyncio.timeout(PATIENCE_S):
                        await layer.flush()
            await asyncio.sleep(TRY_EVERY_S)

    def new_layer(self) -> Any:
        return channel_layers.make_backend("default")

    async def _call_self(self, heard: Pulse) -> None:
        """It counts calls and not seconds, so that a stall of this process is not laid to Redis."""
        unanswered = 0
        while unanswered * TRY_EVERY_S < BROKEN_AFTER_S and await self.post(self._name, {"type": "call"}):
            await asyncio.sleep(TRY_EVERY_S)
            unanswered = unanswered + 1 if heard.silent_s > 2 * TRY_EVERY_S else 0
        raise ConnectionError

    async def _listen(self, layer: Any, channel: str, heard: Pulse) -> None:
        while True:
            message = await layer.receive(channel)
            heard.beat()
            if message["type"] == "recheck":
                registry.recheck(UUID(message["railway"]))
            elif message["type"] in ("guest", "host"):
                key = (message["type"], message["link"])
                if key not in self._links and message["type"] == "guest" and message["number"] == 0:
                    self._keep("guest", HostLink(message["link"], self._name, message["from"], self.post))
                if link := self._links.get(key):
                    link.receive(message)

    def _keep(self, receives: str, link: Link) -> None:
        def forget(_task: object) -> None:
            del self._links[receives, link.id]
            if self._to_owners.get(link.peer) is link:
                del self._to_owners[link.peer]

        self._links[receives, link.id] = link
        link.task.add_done_callback(forget)
