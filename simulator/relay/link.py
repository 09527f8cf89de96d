"""An ordered stream of items between two processes, over a layer that may drop messages.

It mends nothing. After a gap or a silence it breaks, its sockets come back, and they resume from the database.
"""

import asyncio
import json
from abc import ABC, abstractmethod
from collections.abc import Awaitable, Callable
from contextlib import suppress
from typing import Any

from simulator.rooms import metrics
from simulator.rooms.pulse import BEAT_EVERY_S, Pulse
from simulator.wording import stored_text

BROKEN_AFTER_S = 4.0

Post = Callable[[str, dict[str, Any]], Awaitable[bool]]
"""Sends to the process of that name. False if the message is known to be lost."""


class Link(ABC):
    def __init__(self, link_id: str, peer: str, post: Post, heading: dict[str, str]) -> None:
        self.id = link_id
        self.peer = peer
        self.pulse = Pulse()
        self.broken = False
        self._post = post
        self._heading = {**heading, "link": link_id}
        self._sent = self._received = 0
        self._unsent: list[Any] = []
        self._stirred = asyncio.Event()
        self.task = asyncio.create_task(self._send())

    def put(self, *item: Any) -> None:
        if not self.broken:
            self._unsent.append(item)
            self._stirred.set()

    def receive(self, message: dict[str, Any]) -> None:
        if message["number"] != self._received or self.pulse.silent_s > BROKEN_AFTER_S:
            self.break_off()
        if not self.broken:
            self._received += 1
            self.pulse.beat()
            for item in json.loads(message["items"]):
                self.take(*item)

    def break_off(self) -> None:
        if not self.broken:
            self.broken = True
            self._stirred.set()
            if self.drop_all():
                metrics.LINKS_BROKEN.inc()

    @abstractmethod
    def take(self, visit: int, kind: str, content: Any) -> None: ...

    @abstractmethod
    def drop_all(self) -> int:
        """End every visit, and say how many there were."""

    async def _send(self) -> None:
        """Whatever is waiting goes as one message. An empty one shows that this end is alive."""
        while not self.broken:
            self._stirred.clear()
            items, self._unsent = stored_text(self._unsent), []
            posted = await self._post(self.peer, {**self._heading, "number": self._sent, "items": items})
            self._sent += 1
            if not posted or self.pulse.silent_s > BROKEN_AFTER_S:
                self.break_off()
            with suppress(TimeoutError):
                async with asyncio.timeout(BEAT_EVERY_S):
                    await self._stirred.wait()
        # A number out of turn spares the other end its wait.
        await self._post(self.peer, {**self._heading, "number": -1})
