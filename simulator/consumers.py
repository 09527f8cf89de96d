"""The room's socket, described in docs/rooms.md."""

import asyncio
from functools import cache, lru_cache
from typing import Any, ClassVar
from uuid import UUID

from channels.db import database_sync_to_async
from django.http import Http404
from django.utils.translation import gettext as _
from rest_framework.exceptions import ValidationError

from accounts.sockets import CLOSE_COME_BACK, GuardedConsumer
from signalling.ids import Role
from signalling.plan.line import Line
from signalling.posts.seen import picture_for
from simulator import serializers as shapes
from simulator.access import get_run_to_work
from simulator.models import Run
from simulator.relay.serving import Visit, enter
from simulator.rooms import registry, requests
from simulator.rooms.audience import Message
from simulator.rooms.pace import SPEEDS
from simulator.rooms.requests import Request
from simulator.rooms.room import RoomClosedError
from simulator.rooms.seat import Viewpoint
from simulator.rooms.store import line_of
from simulator.wording import for_reader, reader_language

MAX_UNSENT = 1000
_CLOSE_RESTARTING = 1012


class RoomConsumer(GuardedConsumer):
    """A trainee at their post."""

    examined = False
    requests: ClassVar[dict[str, type[shapes.RequestMessage]]] = {
        "command": shapes.CommandMessage,
        "clock": shapes.ClockMessage,
        "hint": shapes.RequestMessage,
        "skip": shapes.RequestMessage,
        "finish": shapes.RequestMessage,
    }
    run: Run
    viewpoint: Viewpoint

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._visit: Visit | None = None
        self._about: Message = {}
        self._over = False
        self._unsent: asyncio.Queue[Message | None] = asyncio.Queue()
        self._sending: asyncio.Task[None] | None = None

    @property
    def lost_s(self) -> float:
        return registry.pulse.lost_s + self.held_up_s

    async def connect(self) -> None:
        run_id = self.scope["url_route"]["kwargs"]["run_id"]
        try:
            await database_sync_to_async(self._prepare)(run_id)
        except Http404:
            await self.close()
            return
        await self.accept()
        self._sending = asyncio.create_task(self._send_in_order())
        try:
            self._visit = await enter(self.run.railway_id, self, self.viewpoint)
        except RoomClosedError:
            self.turn_out()
            return
        if self._visit is None:
            self.tell({"type": "finished"})

    async def disconnect(self, code: int) -> None:
        if self._sending:
            self._sending.cancel()
        visit, self._visit = self._visit, None
        if visit:
            await visit.leave(cut_off=self.sent_away or code == _CLOSE_RESTARTING)

    async def __call__(self, scope: Any, receive: Any, send: Any) -> None:
        try:
            await super().__call__(scope, receive, send)
        finally:
            # However the socket ends, its room must not be left with the clock running.
            await self.disconnect(_CLOSE_RESTARTING)

    def tell(self, message: Message) -> None:
        self._over |= message["type"] == "finished"
        if self._unsent.qsize() <= MAX_UNSENT:
            self._unsent.put_nowait(message if self._unsent.qsize() < MAX_UNSENT else None)

    def turn_out(self) -> None:
        self._unsent.put_nowait(None)

    async def receive_json(self, content: dict[str, Any], **kwargs: Any) -> None:
        kind = content.get("type")
        if not isinstance(kind, str) or kind not in self.requests:
            await self.send_error("unknown-type", _("This type of message is not known."))
            return
        try:
            fields = _checker(self.requests[kind]).run_validation(content)
        except ValidationError as error:
            await self.send_error("invalid", _("The message's fields are not as expected."), fields=error.detail)
            return
        request = Request(kind, fields.pop("id"), self._by, fields)
        if self._over:
            self.tell(requests.error("closed", request, requests.OVER))
        elif self._visit:
            await self._visit.ask(request)

    def admit(self, run_id: UUID) -> tuple[Run, Viewpoint]:
        """Raises ``Http404`` for anyone who may not come in."""
        run = get_run_to_work(self.user, run_id, examined=self.examined)
        if not run.opened:
            Run.objects.filter(pk=run.pk).update(opened=True)
        return run, Viewpoint(run.pk, Role(run.role))

    def describe(self) -> Message:
        run = self.run
        about = {"title": run.title, "briefing": run.briefing, "mode": run.mode, "role": self.viewpoint.role}
        railway = {"staged_ms": run.railway.staged_ms, "shared": run.railway.shared, "speeds": SPEEDS}
        return {"id": str(run.pk), "can_rewind": run.can_rewind, **about, **railway}

    async def _send_in_order(self) -> None:
        while message := await self._unsent.get():
            about = self._about if message["type"] == "snapshot" else {}
            await self.send_json(for_reader(message) | about)
        await self.close(CLOSE_COME_BACK)

    def _prepare(self, run_id: UUID) -> None:
        self._by = self.user.pk
        self.run, self.viewpoint = self.admit(run_id)
        picture = _picture(line_of(self.run.railway), self.viewpoint.role, reader_language())
        self._about = {"run": self.describe(), "picture": picture}


@cache
def _checker(shape: type[shapes.RequestMessage]) -> shapes.RequestMessage:
    """Making a serializer costs more than most commands do."""
    return shape()


@lru_cache(maxsize=256)
def _picture(line: Line, role: Role, language: str) -> Message:
    picture: Message = for_reader(picture_for(line, role, language))
    return picture
