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
from training.exams.services.devices import hear_from, note_closed_socket
from training.exams.slips import device_of

logger = logging.getLogger(__name__)
CLOSE_ELSEWHERE = 4409


class AttemptConsumer(GuardedConsumer):
    attempt_id: UUID
    admitted: Attempt | None = None

    async def connect(self) -> None:
        self.attempt_id = self.scope["url_route"]["kwargs"]["attempt_id"]
        try:
            progress = await self._progress()
        except Http404:
            await self.close()
        except AnswerRefusedError:
            await self.accept()
            await self.close(CLOSE_ELSEWHERE)
        else:
            await self.accept()
            await self.send_json(progress)

    async def disconnect(self, code: int) -> None:
        if self.admitted and self.admitted.seat_id:
            await database_sync_to_async(note_closed_socket)(self.admitted, self._device(self.admitted))

    async def pong(self) -> None:
        await self.receive_json({"type": "ping"})

    async def receive_json(self, content: dict[str, Any], **kwargs: Any) -> None:
        if self.admitted is None:
            return
        try:
            match content.get("type"):
                case "ping":
                    await self.send_json(await self._clock())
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
            if error.code == "elsewhere":
                await self.close(CLOSE_ELSEWHERE)
        except DatabaseError:
            logger.exception("An answer could not be stored")
            await self.send_error("unavailable", _("The answer could not be stored. Send it again."))

    def _attempt(self) -> Attempt:
        attempt = hand_in_if_overdue(get_attempt_to_sit(self.user, self.attempt_id))
        hear_from(attempt, self._device(attempt))
        self.admitted = attempt
        return attempt

    def _device(self, attempt: Attempt) -> str:
        return device_of(self.scope["session"], attempt.seat_id)

    def _check_device(self) -> None:
        assert self.admitted
        hear_from(self.admitted, self._device(self.admitted))

    @database_sync_to_async
    def _progress(self) -> dict[str, Any]:
        return {"type": "progress", **shapes.ProgressSerializer(self._attempt()).data}

    @database_sync_to_async
    def _clock(self) -> dict[str, Any]:
        return {"type": "pong", **shapes.ClockSerializer(self._attempt()).data}

    @database_sync_to_async
    def _save(self, content: dict[str, Any]) -> dict[str, Any]:
        self._check_device()
        receipt = save_answer(attempt_id=self.attempt_id, **shapes.validated(shapes.SaveSerializer, content))
        return {"type": "receipt", **shapes.ReceiptSerializer(receipt).data}

    @database_sync_to_async
    def _visit(self, content: dict[str, Any]) -> dict[str, Any]:
        self._check_device()
        visit = shapes.validated(shapes.VisitSerializer, content)
        record_visit(attempt_id=self.attempt_id, **visit)
        return {"type": "visited", **visit}
