"""The exam socket, described in docs/exams.md."""

import logging
from typing import Any
from uuid import UUID

from channels.db import database_sync_to_async
from django.db import Error as DatabaseError
from django.http import Http404
from django.utils.translation import gettext as _
from rest_framework.exceptions import ValidationError

from accounts.sockets import GuardedConsumer
from training.exams import serializers as shapes
from training.exams.access import get_attempt_to_sit
from training.exams.models import Attempt
from training.exams.services.answers import AnswerRefusedError, record_visit, save_answer
from training.exams.services.attempts import hand_in_if_overdue

logger = logging.getLogger(__name__)


class AttemptConsumer(GuardedConsumer):
    attempt_id: UUID

    async def connect(self) -> None:
        self.attempt_id = self.scope["url_route"]["kwargs"]["attempt_id"]
        try:
            progress = await self._progress()
        except Http404:
            await self.close()
        else:
            await self.accept()
            await self.send_json(progress)

    async def pong(self) -> None:
        await self.send_json(await self._clock())

    async def receive_json(self, content: dict[str, Any], **kwargs: Any) -> None:
        try:
            match content.get("type"):
                case "save":
                    await self.send_json(await self._save(content))
                case "visit":
                    await self.send_json(await self._visit(content))
                case _:
                    await self.send_error("unknown-type", _("This type of message is not known."))
        except ValidationError as error:
            await self.send_error("invalid", _("The message's fields are not as expected."), fields=error.detail)
        except AnswerRefusedError as error:
            await self.send_error(error.code, str(error))
        except DatabaseError:
            logger.exception("An answer could not be stored")
            await self.send_error("unavailable", _("The answer could not be stored. Send it again."))

    def _attempt(self) -> Attempt:
        return hand_in_if_overdue(get_attempt_to_sit(self.user, self.attempt_id))

    @database_sync_to_async
    def _progress(self) -> dict[str, Any]:
        return {"type": "progress", **shapes.ProgressSerializer(self._attempt()).data}

    @database_sync_to_async
    def _clock(self) -> dict[str, Any]:
        return {"type": "pong", **shapes.ClockSerializer(self._attempt()).data}

    @database_sync_to_async
    def _save(self, content: dict[str, Any]) -> dict[str, Any]:
        receipt = save_answer(attempt_id=self.attempt_id, **shapes.validated(shapes.SaveSerializer, content))
        return {"type": "receipt", **shapes.ReceiptSerializer(receipt).data}

    @database_sync_to_async
    def _visit(self, content: dict[str, Any]) -> dict[str, Any]:
        visit = shapes.validated(shapes.VisitSerializer, content)
        record_visit(attempt_id=self.attempt_id, **visit)
        return {"type": "visited", **visit}
