"""The room's socket, described in docs/rooms.md."""

import asyncio
from typing import Any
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
from simulator.rooms import registry
from simulator.rooms.recording import Reply, refused
from simulator.rooms.room import SPEEDS, Message, Room, RoomClosedError
from simulator.rooms.store import line_of
from simulator.wording import for_reader, for_storage, reader_language

MAX_UNSENT = 1000
# The browser comes back after this one.
CLOSE_COME_BACK = 3000
_SHAPES = {
    "command": shapes.CommandMessage,
    "clock": shapes.ClockMessage,
    "hint": shapes.RequestMessage,
    "skip": shapes.RequestMessage,
    "finish": shapes.RequestMessage,
}


class RoomConsumer(GuardedConsumer):
    examined = False

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._room: Room | None = None
        self._unsent: asyncio.Queue[Message | None] = asyncio.Queue()
        self._sending: asyncio.Task[None] | None = None

    async def connect(self) -> None:
        run_id = self.scope["url_route"]["kwargs"]["run_id"]
        try:
            about = await self._about(run_id)
        except Http404:
            await self.close()
            return
        await self.accept()
        self._sending = asyncio.create_task(self._send_in_order())
        try:
            self._room = await registry.enter(run_id, self, about)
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
        if self._unsent.qsize() <= MAX_UNSENT:
            self._unsent.put_nowait(message if self._unsent.qsize() < MAX_UNSENT else None)

    def turn_out(self) -> None:
        self._unsent.put_nowait(None)

    async def receive_json(self, content: dict[str, Any], **kwargs: Any) -> None:
        kind = content.get("type")
        if not isinstance(kind, str) or kind not in _SHAPES:
            await self.send_error("unknown-type", _("This type of message is not known."))
            return
        message = _SHAPES[kind](data=content)
        if not message.is_valid():
            await self.send_error("invalid", _("The message's fields are not as expected."), fields=message.errors)
            return
        fields = dict(message.validated_data)
        request_id = fields.pop("id")
        try:
            self.tell({"type": "reply", "id": request_id, **await self._carry_out(kind, request_id, fields)})
        except Refusal as refusal:
            self.tell({"type": "reply", "id": request_id, **refused(refusal)})
        except NotUnderstood as error:
            self.tell({"type": "error", "code": "not-understood", "id": request_id, "message": for_storage(error.text)})
        except RoomClosedError:
            if self._room is None or self._room.recording.finished:
                await self.send_error("closed", _("This run is over."), id=request_id)

    async def _carry_out(self, kind: str, request_id: str, fields: dict[str, Any]) -> Reply:
        if self._room is None:
            raise RoomClosedError
        match kind:
            case "command":
                return await self._room.command(request_id, fields["command"])
            case "hint":
                return await self._room.hint()
            case "clock":
                await self._room.set_clock(**fields)
            case "skip":
                await self._room.skip()
            case "finish":
                await self._room.finish()
        return {"ok": True, "reasons": []}

    async def _send_in_order(self) -> None:
        while message := await self._unsent.get():
            await self.send_json(for_reader(message))
        await self.close(CLOSE_COME_BACK)

    @database_sync_to_async
    def _about(self, run_id: UUID) -> Message:
        run = get_run_to_work(self.user, run_id, examined=self.examined)
        picture = for_storage(picture_for(line_of(run), Role(run.role), reader_language()))
        about = {"title": run.title, "briefing": run.briefing, "mode": run.mode, "role": run.role, "speeds": SPEEDS}
        return {"run": {"id": str(run.pk), "staged_ms": run.staged_ms, **about}, "picture": picture}
