"""The instructor's socket, described in docs/classes.md."""

import re
from typing import Any, ClassVar
from urllib.parse import parse_qs
from uuid import UUID

from channels.db import database_sync_to_async
from django.http import Http404
from rest_framework import serializers

from accounts.models import User
from signalling.ids import Role, gateman, station_master
from signalling.text import in_language
from simulator import serializers as shapes
from simulator.access import get_run_to_oversee, runs_overseen_by
from simulator.consumers import RoomConsumer
from simulator.models import Run
from simulator.rooms.audience import Message
from simulator.rooms.seat import Viewpoint
from simulator.rooms.store import line_of
from simulator.wording import reader_language

CLOSE_NOT_IN_CHARGE = 4403


class HoldMessage(shapes.RequestMessage):
    held = serializers.BooleanField()


class OversightConsumer(RoomConsumer):
    """An instructor looking in on a run, at its own post or at any other on its railway."""

    requests: ClassVar[dict[str, type[shapes.RequestMessage]]] = {
        **{kind: RoomConsumer.requests[kind] for kind in ("command", "clock", "skip", "finish")},
        "steer": shapes.CommandMessage,
        "hold": HoldMessage,
        "take-over": shapes.RequestMessage,
        "hand-back": shapes.RequestMessage,
    }

    def admit(self, run_id: UUID) -> tuple[Run, Viewpoint]:
        run = get_run_to_oversee(self.user, run_id)
        wanted = parse_qs(self.scope["query_string"].decode("latin-1"), keep_blank_values=True)
        role, line = Role(wanted.get("post", [run.role])[0]), line_of(run.railway)
        fixed = [run.role, *map(station_master, line.stations), *map(gateman, line.graph.gates)]
        if role not in fixed and not re.fullmatch(r"[\w-]{1,40}\.lp", role):
            raise Http404
        return run, Viewpoint(run.pk, role, oversees=True, at_post="miniature" not in wanted)

    def describe(self) -> Message:
        return {**super().describe(), "title": in_language(self.run.title_wording, reader_language())}

    async def receive_json(self, content: dict[str, Any], **kwargs: Any) -> None:
        if await self._still_in_charge():
            await super().receive_json(content, **kwargs)

    async def pong(self) -> None:
        if await self._still_in_charge():
            await super().pong()

    async def _still_in_charge(self) -> bool:
        """Batches and roles change, and so does the company in a shared room."""
        if not (in_charge := await database_sync_to_async(self._oversees)()):
            await self.close(CLOSE_NOT_IN_CHARGE)
        return in_charge

    def _oversees(self) -> bool:
        return runs_overseen_by(User.objects.get(pk=self.user.pk)).filter(pk=self.run.pk).exists()
