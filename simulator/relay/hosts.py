"""The end of a link that has the rooms. Each far socket has a stand-in here, which enters as a near one would."""

import asyncio
import logging
from typing import Any
from uuid import UUID

from django.db import Error as DatabaseError

from signalling.ids import Role
from simulator.relay.link import Link, Post
from simulator.rooms import registry
from simulator.rooms.audience import Message
from simulator.rooms.leases import LeasedError
from simulator.rooms.requests import Request
from simulator.rooms.room import RoomClosedError
from simulator.rooms.seat import Viewpoint

logger = logging.getLogger(__name__)
MAX_UNANSWERED = 1000
_staying: set[asyncio.Task[None]] = set()


class HostLink(Link):
    def __init__(self, link_id: str, name: str, guest: str, post: Post) -> None:
        super().__init__(link_id, guest, post, {"type": "host", "from": name})
        self._guests: dict[int, _Guest] = {}

    def take(self, visit: int, kind: str, content: Any) -> None:
        if kind == "enter":
            railway_id, run_id, role, oversees, at_post = content
            guest = self._guests[visit] = _Guest(self, visit)
            task = asyncio.create_task(
                guest.stay(UUID(railway_id), Viewpoint(UUID(run_id), Role(role), oversees, at_post))
            )
            _staying.add(task)
            task.add_done_callback(_staying.discard)
        elif kind == "ask" and visit in self._guests:
            self._guests[visit].ask(Request(*content))
        elif kind == "leave" and visit in self._guests:
            self._guests.pop(visit).leave(cut_off=content)

    def drop_all(self) -> int:
        guests, self._guests = self._guests, {}
        for guest in guests.values():
            guest.leave(cut_off=True)
        return len(guests)


class _Guest:
    def __init__(self, link: HostLink, number: int) -> None:
        self._link = link
        self._number = number
        self._asked: asyncio.Queue[Request | None] = asyncio.Queue()
        self._cut_off = True

    @property
    def lost_s(self) -> float:
        return self._link.pulse.lost_s

    def tell(self, message: Message) -> None:
        self._link.put(self._number, "tell", message)

    def turn_out(self) -> None:
        self._link.put(self._number, "turn-out", None)

    def ask(self, request: Request) -> None:
        if self._asked.qsize() < MAX_UNANSWERED:
            self._asked.put_nowait(request)
        else:
            self.turn_out()

    def leave(self, *, cut_off: bool) -> None:
        self._cut_off = cut_off
        self._asked.put_nowait(None)

    async def stay(self, railway_id: UUID, viewpoint: Viewpoint) -> None:
        try:
            visit = await registry.enter(railway_id, self, viewpoint)
        except Exception as error:
            if not isinstance(error, LeasedError | RoomClosedError | DatabaseError):
                logger.exception("Room %s could not be opened", railway_id)
            self.turn_out()
            return
        if visit is None:
            self.tell({"type": "finished"})
            return
        try:
            while request := await self._asked.get():
                # After a break the browser sends these again, perhaps with later ones that these must not follow.
                if not self._link.broken:
                    await visit.ask(request)
        finally:
            await visit.leave(cut_off=self._cut_off)
