"""What a browser does with a room's socket: it comes back after a drop, and sends again what was not answered."""

import asyncio
import json
import random
from collections.abc import Sequence
from contextlib import suppress
from itertools import cycle
from typing import Any
from uuid import uuid4

from websockets.asyncio.client import ClientConnection, connect
from websockets.exceptions import WebSocketException

from benchmarks.stack import Person
from benchmarks.stack.programs import Web

Message = dict[str, Any]
# As in frontend/src/shared/socket.ts.
FIRST_RETRY_S, LONGEST_RETRY_S, CONNECT_WITHIN_S = 0.25, 3.0, 10.0


class Browser:
    """Each attempt goes to the next of ``webs``, as through a load balancer."""

    def __init__(self, person: Person, path: str, webs: Sequence[Web]) -> None:
        self.acknowledged: list[str] = []
        """The ids of the commands that were answered, in order."""
        self.refused = self.connections = 0
        self.clock: Message = {}
        self.inside = asyncio.Event()
        self.finished = asyncio.Event()
        self._person, self._path, self._webs = person, path, cycle(webs)
        self._socket: ClientConnection | None = None
        self._unanswered: dict[str, tuple[str, asyncio.Future[Message]]] = {}
        self._failures = 0
        self._task = asyncio.create_task(self._stay())

    async def ask(self, kind: str, **fields: Any) -> Message:
        request_id, answered = uuid4().hex, asyncio.get_running_loop().create_future()
        text = json.dumps({"type": kind, "id": request_id, **fields})
        self._unanswered[request_id] = (text, answered)
        if self._socket:
            with suppress(WebSocketException):
                await self._socket.send(text)
        reply: Message = await answered
        if kind == "command" and reply["type"] == "reply":
            self.acknowledged.append(request_id)
        self.refused += not reply.get("ok")
        return reply

    async def close(self) -> None:
        self._task.cancel()
        with suppress(asyncio.CancelledError):
            await self._task

    def hear(self, message: Message) -> None:
        self._failures = 0
        self.clock = message.get("clock", self.clock)
        if message["type"] == "snapshot":
            self.connections += 1
            self.inside.set()
        elif message["type"] == "finished":
            self.finished.set()
        elif (asked := self._unanswered.pop(message.get("id", ""), None)) and not asked[1].done():
            asked[1].set_result(message)

    async def _stay(self) -> None:
        while not self.finished.is_set():
            with suppress(OSError, TimeoutError, EOFError, WebSocketException):
                await self._connect(next(self._webs))
            self._socket = None
            self.inside.clear()
            await asyncio.sleep(min(LONGEST_RETRY_S, FIRST_RETRY_S * 2**self._failures) * random.uniform(0.5, 1))
            self._failures += 1

    async def _connect(self, web: Web) -> None:
        async with connect(
            web.url.replace("http", "ws") + self._path,
            additional_headers=self._person.headers(web),
            proxy=None,
            compression=None,
            ping_interval=None,
            open_timeout=CONNECT_WITHIN_S,
            close_timeout=1,
        ) as self._socket:
            for text, _answered in list(self._unanswered.values()):
                await self._socket.send(text)
            async for heard in self._socket:
                self.hear(json.loads(heard))
