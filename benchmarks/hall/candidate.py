"""One candidate's browser, with the timings of ``frontend/src/exam/link.ts`` and ``shared/socket.ts``."""

import asyncio
import json
import time
from collections.abc import Mapping, Sequence
from contextlib import suppress
from random import Random
from typing import Any

from websockets.asyncio.client import ClientConnection, connect
from websockets.exceptions import WebSocketException

from benchmarks.hall.http import fetch
from benchmarks.stack import Person
from benchmarks.stack.programs import Web

PING_EVERY_S = 10
RETRY_S = 2
FIRST_RECONNECT_S, LONGEST_RECONNECT_S = 0.25, 4


class Candidate:
    """Each connection goes to the next web process, as it would through the proxy."""

    def __init__(self, person: Person, seat: int, webs: Sequence[Web]) -> None:
        self.seat, self.attempt = seat, ""
        self.unsaved: dict[int, tuple[dict[str, Any], float]] = {}
        self.acknowledged: dict[int, tuple[int, Any]] = {}
        self.save_s: list[float] = []
        self.connections = 0
        self.ends_at = float("inf")
        self.closed = False
        self.web = webs[seat % len(webs)]
        self._person, self._webs, self._chance = person, webs, Random(seat)
        self._socket: ClientConnection | None = None
        self._questions = self._sequence = 0
        self._heard_at = 0.0

    async def start(self) -> None:
        """Press Start, and load the paper."""
        self.attempt = (await self.open(f"/seats/{self.seat}/", "POST", 302)).split("/")[2]
        await self.open(f"/attempts/{self.attempt}/")

    async def open(self, path: str, method: str = "GET", expected: int = 200) -> str:
        reply = await fetch(self.web.port, method, path, self._person.headers(self.web))
        if reply.status != expected:
            raise RuntimeError(f"{method} {path} was answered with {reply.status}.")
        return reply.location

    async def answer(self, due_at: float | None = None) -> None:
        """Answer the next question and go on to the one after. The wait is counted from ``due_at``."""
        number = self._sequence % self._questions + 1
        self._sequence += 1
        save = {"type": "save", "number": number, "response": {"chosen": [self._chance.randrange(2)]}}
        save |= {"for_review": False, "writer": "tab", "sequence": self._sequence, "revision": 0}
        self.unsaved[number] = save, due_at or time.monotonic()
        await self._send(save, {"type": "visit", "number": number % self._questions + 1})

    @property
    def is_ready(self) -> bool:
        return self._questions > 0

    def lost(self, stored: Mapping[tuple[int, int], tuple[int, Any]]) -> int:
        """Acknowledged answers that are not in the database as their receipts said."""
        return sum(stored.get((self.seat, number)) != answer for number, answer in self.acknowledged.items())

    async def stay_connected(self) -> None:
        """Until the server says that the paper is over."""
        wait_s = FIRST_RECONNECT_S
        while not self.closed:
            heard_at = self._heard_at
            with suppress(OSError, WebSocketException):
                await self._converse()
            if not self.closed:
                wait_s = FIRST_RECONNECT_S if self._heard_at > heard_at else min(2 * wait_s, LONGEST_RECONNECT_S)
                await asyncio.sleep(wait_s * self._chance.uniform(0.5, 1))
                self.web = self._webs[(self._webs.index(self.web) + 1) % len(self._webs)]

    async def _converse(self) -> None:
        address = f"ws://127.0.0.1:{self.web.port}/ws/v1/attempts/{self.attempt}/"
        headers = self._person.headers(self.web)
        options: dict[str, Any] = {"proxy": None, "compression": None, "ping_interval": None, "close_timeout": 0}
        async with connect(address, additional_headers=headers, **options) as self._socket:
            self.connections += 1
            tending = asyncio.create_task(self._tend(self._socket))
            try:
                async for text in self._socket:
                    self._read(json.loads(text))
                    if self.closed:
                        return
            finally:
                tending.cancel()
                self._socket = None

    async def _tend(self, socket: ClientConnection) -> None:
        opened_at = pinged_at = time.monotonic()
        while (now := time.monotonic()) - max(self._heard_at, opened_at) < 2 * PING_EVERY_S:
            # The player sends these again over HTTP. The server treats them alike.
            await self._send(*(save for save, since in self.unsaved.values() if now - since > RETRY_S))
            if now - pinged_at >= PING_EVERY_S or now >= self.ends_at:
                pinged_at = now
                await self._send({"type": "ping"})
            await asyncio.sleep(RETRY_S)
        socket.transport.abort()

    def _read(self, message: dict[str, Any]) -> None:
        self._heard_at = now = time.monotonic()
        if message["type"] == "progress":
            self._questions = len(message["answers"])
        if message["type"] in ("progress", "pong"):
            self.ends_at, self.closed = now + message["remaining_ms"] / 1000, not message["open"]
        elif message["type"] == "receipt":
            answer = message["answer"]
            save, since = self.unsaved.get(answer["number"], ({}, 0))
            if save.get("sequence") == message["sequence"]:
                del self.unsaved[answer["number"]]
                self.acknowledged[answer["number"]] = answer["revision"], save["response"]
                self.save_s.append(now - since)

    async def _send(self, *messages: dict[str, Any]) -> None:
        with suppress(WebSocketException):
            for message in messages:
                if self._socket:
                    await self._socket.send(json.dumps(message))
