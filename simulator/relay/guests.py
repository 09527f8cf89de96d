"""The end of a link that has the sockets."""

from dataclasses import dataclass
from itertools import count
from typing import Any
from uuid import UUID, uuid4

from simulator.relay.link import Link, Post
from simulator.rooms import metrics
from simulator.rooms.audience import Watcher
from simulator.rooms.requests import Request
from simulator.rooms.seat import Viewpoint


class GuestLink(Link):
    def __init__(self, name: str, owner: str, post: Post) -> None:
        super().__init__(uuid4().hex, owner, post, {"type": "guest", "from": name})
        self._watchers: dict[int, Watcher] = {}
        self._numbers = count()

    def enter(self, railway_id: UUID, watcher: Watcher, viewpoint: Viewpoint) -> "RemoteVisit":
        visit = next(self._numbers)
        self._watchers[visit] = watcher
        metrics.FORWARDED.inc()
        self.put(
            visit,
            "enter",
            [railway_id.hex, viewpoint.run_id.hex, viewpoint.role, viewpoint.oversees, viewpoint.at_post],
        )
        return RemoteVisit(self, visit)

    def forget(self, visit: int) -> Watcher | None:
        if watcher := self._watchers.pop(visit, None):
            metrics.FORWARDED.dec()
        return watcher

    def take(self, visit: int, kind: str, content: Any) -> None:
        if kind == "tell" and visit in self._watchers:
            self._watchers[visit].tell(content)
        elif kind == "turn-out" and (watcher := self.forget(visit)):
            watcher.turn_out()

    def drop_all(self) -> int:
        visits = list(self._watchers)
        for visit in visits:
            self.take(visit, "turn-out", None)
        return len(visits)


@dataclass
class RemoteVisit:
    """A socket's stay in another process's room."""

    link: GuestLink
    number: int

    async def ask(self, request: Request) -> None:
        self.link.put(self.number, "ask", request)

    async def leave(self, *, cut_off: bool) -> None:
        self.link.forget(self.number)
        self.link.put(self.number, "leave", cut_off)
