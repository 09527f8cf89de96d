"""The room's socket, described in docs/rooms.md."""

import asyncio
from typing import Any, ClassVar
from uuid import UUID

from channels.db import database_sync_to_async
from django.db import Error as DatabaseError
from django.http import Http404
from django.utils.translation import gettext as _

from accounts.sockets import GuardedConsumer
from signalling.errors import NotUnderstood, Refusal
from signalling.ids import Role
from signalling.posts.seen import picture_for
from simulator import serializers as shapes
from simulator.access import get_run_to_work
from simulator.models import Run
from simulator.rooms import registry
from simulator.rooms.audience import Message
from simulator.rooms.pace import SPEEDS
from simulator.rooms.replies import Reply, done, refused
from simulator.rooms.room import Room, RoomClosedError
from simulator.rooms.seat import Viewpoint
from simulator.rooms.store import line_of
from simulator.wording import for_reader, for_storage, reader_language

MAX_UNSENT = 1000
# The browser comes back after this one.
CLOSE_COME_BACK = 3000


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
        self._room: Room | None = None
        self._over = False
        self._unsent: asyncio.Queue[Message | None] = asyncio.Queue()
        self._sending: asyncio.Task[None] | None = None

    async def connect(self) -> None:
        run_id = self.scope["url_route"]["kwargs"]["run_id"]
        try:
            about = await database_sync_to_async(self._about)(run_id)
        except Http404:
            await self.close()
            return
        await self.accept()
        self._sending = asyncio.create_task(self._send_in_order())
        try:
            self._room = await registry.enter(self.run, self, self.viewpoint, about)
        except (RoomClosedError, DatabaseError):
            self.turn_out()
            return
        if self._room is None:
            self.tell({"type": "finished"})

    async def disconnect(self, code: int) -> None:
        if self._sending:
            self._sending.cancel()
        if self._room:
            await registry.leave(self._room, self)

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
        message = self.requests[kind](data=content)
        if not message.is_valid():
            await self.send_error("invalid", _("The message's fields are not as expected."), fields=message.errors)
            return
        fields = dict(message.validated_data)
        request_id = fields.pop("id")
        try:
            if self._room is None or self._over:
                raise RoomClosedError
            self.tell({"type": "reply", "id": request_id, **await self.carry_out(self._room, kind, request_id, fields)})
        except Refusal as refusal:
            self.tell({"type": "reply", "id": request_id, **refused(refusal)})
        except NotUnderstood as error:
            self.tell({"type": "error", "code": "not-understood", "id": request_id, "message": for_storage(error.text)})
        except RoomClosedError:
            if self._over:
                await self.send_error("closed", _("This run is over."), id=request_id)

    def admit(self, run_id: UUID) -> tuple[Run, Viewpoint]:
        """Raises ``Http404`` for anyone who may not come in."""
        run = get_run_to_work(self.user, run_id, examined=self.examined)
        Run.objects.filter(pk=run.pk, opened=False).update(opened=True)
        return run, Viewpoint(run.pk, Role(run.role))

    def describe(self) -> Message:
        run = self.run
        about = {"title": run.title, "briefing": run.briefing, "mode": run.mode, "role": self.viewpoint.role}
        railway = {"staged_ms": run.railway.staged_ms, "shared": run.railway.shared, "speeds": SPEEDS}
        return {"id": str(run.pk), "can_rewind": run.can_rewind, **about, **railway}

    async def carry_out(self, room: Room, kind: str, request_id: str, fields: dict[str, Any]) -> Reply:
        run = self.run
        match kind:
            case "command":
                return await room.act(run.pk, lambda it: it.command(run, request_id, fields["command"]), begins=True)
            case "hint":
                return await room.act(run.pk, lambda it: it.hint(run))
            case "clock":
                await room.set_clock(self.viewpoint, **fields)
            case "skip":
                await room.skip(self.viewpoint)
            case "finish":
                await room.finish(self.viewpoint)
        return done()

    async def _send_in_order(self) -> None:
        while message := await self._unsent.get():
            await self.send_json(for_reader(message))
        await self.close(CLOSE_COME_BACK)

    def _about(self, run_id: UUID) -> Message:
        self.run, self.viewpoint = self.admit(run_id)
        picture = picture_for(line_of(self.run.railway), self.viewpoint.role, reader_language())
        return {"run": self.describe(), "picture": for_storage(picture)}
