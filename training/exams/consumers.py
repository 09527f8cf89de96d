"""The exam socket, described in docs/exams.md."""

import asyncio
import logging
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from typing import Any, Literal
from uuid import UUID

from channels.db import DatabaseSyncToAsync, database_sync_to_async
from django.db import Error as DatabaseError
from django.http import Http404
from django.utils.translation import gettext as _
from rest_framework.exceptions import ValidationError

from accounts.sockets import GuardedConsumer
from training.exams import serializers as shapes
from training.exams.access import get_attempt_to_sit
from training.exams.clerk import clerk
from training.exams.models import Attempt
from training.exams.services.answers import AnswerRefusedError, record_visit, save_answer
from training.exams.services.attempts import hand_in, hand_in_if_overdue
from training.exams.services.devices import hear_from, note_closed_socket
from training.exams.services.rounds import OUT_OF_TIME, Errand, Reply
from training.exams.slips import device_of
from training.exams.watch import note_failed_write

logger = logging.getLogger(__name__)
CLOSE_ELSEWHERE = 4409
MARKING_WAIT_S = 5
# When a whole hall runs out of time, its papers queue here and hold up no other socket.
_hand_in = DatabaseSyncToAsync(hand_in, thread_sensitive=False, executor=ThreadPoolExecutor(1, "hand-in"))


class AttemptConsumer(GuardedConsumer):
    attempt_id: UUID
    admitted: Attempt | None = None
    _over = False
    _handing_in: "asyncio.Future[Attempt] | None" = None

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
        if self.admitted and self.admitted.seat_id and not self._over:
            with suppress(DatabaseError):
                await database_sync_to_async(note_closed_socket)(self.admitted, self._device(self.admitted))

    async def pong(self) -> None:
        await self.receive_json({"type": "ping"})

    async def receive_json(self, content: dict[str, Any], **kwargs: Any) -> None:
        if self.admitted is None:
            return
        try:
            match content.get("type"):
                case "ping":
                    await self.send_json(await self._ping())
                case "save":
                    save = shapes.validated(shapes.SaveSerializer, content)
                    await self.send_json(await self._routine("save", save) or await self._save(save))
                case "visit":
                    visit = shapes.validated(shapes.VisitSerializer, content)
                    await self.send_json(await self._routine("visit", visit) or await self._visit(visit))
                case _:
                    await self.send_error("unknown-type", _("This type of message is not known."))
        except ValidationError as error:
            await self.send_error("invalid", _("The message's fields are not as expected."), fields=error.detail)
        except AnswerRefusedError as error:
            await self.send_error(error.code, str(error))
            if error.code == "elsewhere":
                await self.close(CLOSE_ELSEWHERE)
        except DatabaseError as error:
            note_failed_write(error)
            logger.error("An answer could not be stored: %s", error)
            await self.send_error("unavailable", _("The answer could not be stored. Send it again."))

    async def _routine(self, kind: Literal["save", "visit", "ping"], fields: dict[str, Any]) -> Reply | None:
        assert self.admitted
        return await clerk.attend(Errand(self.attempt_id, self._device(self.admitted), kind, fields))

    async def _ping(self) -> Reply:
        reply = await self._routine("ping", {}) or await self._clock()
        if reply is OUT_OF_TIME:
            reply = await self._await_marking()
        self._over = not reply["open"]
        return reply

    async def _await_marking(self) -> Reply:
        """Not for long, because the browser takes silence for a drop. It will ask again."""
        if self._handing_in is None:
            self._handing_in = asyncio.ensure_future(_hand_in(attempt_id=self.attempt_id, only_if_overdue=True))
        if not (await asyncio.wait([self._handing_in], timeout=MARKING_WAIT_S))[0]:
            return OUT_OF_TIME
        done, self._handing_in = self._handing_in, None
        return _pong(done.result())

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
    def _progress(self) -> Reply:
        return {"type": "progress", **shapes.shown(shapes.ProgressSerializer, self._attempt())}

    @database_sync_to_async
    def _clock(self) -> Reply:
        return _pong(self._attempt())

    @database_sync_to_async
    def _save(self, save: dict[str, Any]) -> Reply:
        self._check_device()
        receipt = save_answer(attempt_id=self.attempt_id, **save)
        return {"type": "receipt", **shapes.shown(shapes.ReceiptSerializer, receipt)}

    @database_sync_to_async
    def _visit(self, visit: dict[str, Any]) -> Reply:
        self._check_device()
        record_visit(attempt_id=self.attempt_id, **visit)
        return {"type": "visited", **visit}


def _pong(attempt: Attempt) -> Reply:
    return {"type": "pong", **shapes.shown(shapes.ClockSerializer, attempt)}
