from typing import Any
from uuid import UUID

from channels.db import database_sync_to_async
from django.http import Http404

from simulator.consumers import RoomConsumer
from training.exams.services.answers import AnswerRefusedError
from training.practicals.access import get_practical_to_work


class PracticalConsumer(RoomConsumer):
    """A room's socket under its attempt's address. Each request meets the attempt's deadline and device check."""

    examined = True

    async def connect(self) -> None:
        if run_id := await self._run_id():
            self.scope["url_route"]["kwargs"]["run_id"] = run_id
            await super().connect()
        else:
            await self.close()

    async def receive_json(self, content: dict[str, Any], **kwargs: Any) -> None:
        if await self._run_id():
            await super().receive_json(content, **kwargs)
        else:
            await self.close()

    @database_sync_to_async
    def _run_id(self) -> UUID | None:
        route = self.scope["url_route"]["kwargs"]
        try:
            question = get_practical_to_work(self.user, self.scope["session"], route["attempt_id"], route["number"])
        except (Http404, AnswerRefusedError):
            return None
        return UUID(question.layout["run"]) if "run" in question.layout and question.attempt.is_open else None
