"""Many candidates' saves, visits and pings in one transaction.

A round does only what is routine, and waits for no lock. A paper that is locked, on another computer or back from a
drop is left to the services that deal with one message, as is an answer that they would refuse.
"""

from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import Any, Literal, NamedTuple
from uuid import UUID

from django.db import transaction
from django.utils import timezone

from training.exams.models import GRACE, Attempt, AttemptQuestion, Seat
from training.exams.rows import questions_numbered, update_each
from training.exams.serializers import ReceiptSerializer, shown
from training.exams.services.answers import SAVED_FIELDS, apply_save
from training.exams.services.devices import SILENCE

Reply = dict[str, Any]
OUT_OF_TIME: Reply = {"type": "pong", "open": True, "remaining_ms": 0}
"""The reply to a ping for a paper that is due to be handed in."""


class Errand(NamedTuple):
    attempt_id: UUID
    device: str
    kind: Literal["save", "visit", "ping"]
    fields: dict[str, Any]


class _Desk(NamedTuple):
    deadline: datetime
    handed_in_at: datetime | None
    seat_id: int | None
    device: str | None
    expected_by: datetime | None

    def is_writing(self, now: datetime) -> bool:
        return self.handed_in_at is None and now <= self.deadline + GRACE

    def is_routine(self, errand: Errand, now: datetime) -> bool:
        if not self.is_writing(now):
            return errand.kind == "ping"
        if self.seat_id is None:
            return True
        return bool(self.device) and self.device == errand.device and now <= (self.expected_by or now)

    def pong(self, now: datetime) -> Reply:
        if self.handed_in_at:
            return {"type": "pong", "open": False, "remaining_ms": 0}
        remaining_ms = max(0, (self.deadline - now) // timedelta(milliseconds=1))
        return {"type": "pong", "open": True, "remaining_ms": remaining_ms} if self.is_writing(now) else OUT_OF_TIME


@transaction.atomic
def do_round(errands: Sequence[Errand]) -> list[Reply | None]:
    attempts = Attempt.objects.filter(pk__in={errand.attempt_id for errand in errands})
    rows = attempts.select_for_update(of=["self"], skip_locked=True).values_list(
        "pk", "deadline", "handed_in_at", "seat", "seat__device", "seat__expected_by"
    )
    desks, now = {row[0]: _Desk(*row[1:]) for row in rows}, timezone.now()
    routine = [each.attempt_id in desks and desks[each.attempt_id].is_routine(each, now) for each in errands]
    ours = [errand for errand, is_routine in zip(errands, routine, strict=True) if is_routine]
    questions = questions_numbered({(each.attempt_id, each.fields["number"]) for each in ours if each.kind != "ping"})
    changed: set[AttemptQuestion] = set()
    replies = [
        _reply(errand, desks[errand.attempt_id], questions, changed) if is_routine else None
        for errand, is_routine in zip(errands, routine, strict=True)
    ]
    update_each(changed, SAVED_FIELDS)
    _hear_from([desks[errand.attempt_id] for errand in ours if desks[errand.attempt_id].is_writing(now)], now)
    return replies


def _reply(
    errand: Errand, desk: _Desk, questions: dict[tuple[UUID, int], AttemptQuestion], changed: set[AttemptQuestion]
) -> Reply | None:
    if errand.kind == "ping":
        return desk.pong(timezone.now())
    fields = dict(errand.fields)
    question = questions.get((errand.attempt_id, fields.pop("number")))
    if question is None:
        return None
    if errand.kind == "visit":
        if not question.visited:
            question.visited = True
            changed.add(question)
        return {"type": "visited", **errand.fields}
    revision = question.revision
    try:
        receipt = apply_save(question, **fields)
    except Exception:
        # It will fail again alone, and then only its sender is told.
        return None
    if question.revision != revision:
        changed.add(question)
    return {"type": "receipt", **shown(ReceiptSerializer, receipt)}


def _hear_from(desks: list[_Desk], now: datetime) -> None:
    if due := {desk.seat_id for desk in desks if desk.seat_id and (desk.expected_by or now) - now <= SILENCE / 2}:
        free = Seat.objects.filter(pk__in=due).select_for_update(skip_locked=True, no_key=True)
        Seat.objects.filter(pk__in=free.values("pk")).update(seen_at=now, expected_by=now + SILENCE)
