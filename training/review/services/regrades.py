"""Carrying out a regrade.

Attempts are regraded one at a time, each under its own lock, and an answer only ever moves on to a later ruling. So
a regrade can be interrupted, repeated or overtaken. An open attempt is never written to: it catches up at hand-in.
"""

import time
from typing import Any
from uuid import UUID

from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone

from signalling.text import _
from training.exams.models import Attempt, AttemptQuestion
from training.exams.services.marks import lock_attempt
from training.review.access import attempts_within
from training.review.models import Regrade
from training.review.regrading import apply_ruling
from training.review.selectors.answers import marks_of
from training.review.services import audit

# SQLite has one writer and no queue, so without a pause a hall's saves could wait for the whole regrade.
_PAUSE_S = 0.01
_REPORT_EVERY = 20


def carry_out(regrade: Regrade) -> None:
    # Open attempts are locked too: one may be half-way through a hand-in that began before the order.
    for done, attempt_id in enumerate(list(answers_behind(regrade).values_list("attempt", flat=True))):
        if done % _REPORT_EVERY == 0:
            Regrade.objects.filter(pk=regrade.pk).update(heard_at=timezone.now())
        _regrade_attempt(regrade, attempt_id)
        time.sleep(_PAUSE_S)
    Regrade.objects.filter(pk=regrade.pk, finished_at=None).update(finished_at=timezone.now())


def catch_up(*, attempt: Attempt, **_signal: Any) -> None:
    """Apply to an attempt that is being handed in whatever was ruled before."""
    regrades = Regrade.objects.filter(paper=attempt.paper_id)
    if not regrades.exists():
        return
    regrades = regrades.filter(version__in=attempt.questions.values("version"))
    ours = regrades.filter(sitting__seats=attempt.seat_id) if attempt.seat_id else regrades.filter(sitting=None)
    # The latest first, which leaves nothing for those that it replaced.
    for regrade in ours.select_related("by", "ruling").reverse():
        _regrade_attempt(regrade, attempt.pk)
    attempt.refresh_from_db()


def answers_behind(regrade: Regrade) -> QuerySet[AttemptQuestion]:
    """Those that a regrade reaches, and that neither it nor a later one has dealt with."""
    attempts = attempts_within(regrade.by, regrade.paper_id, regrade.sitting_id)
    is_behind = Q(ruling=None) | Q(ruling__lt=regrade.ruling_id)
    return AttemptQuestion.objects.filter(is_behind, attempt__in=attempts, version=regrade.version_id)


@transaction.atomic
def _regrade_attempt(regrade: Regrade, attempt_id: UUID) -> None:
    attempt = lock_attempt(attempt_id)
    answer = None if attempt.is_open else answers_behind(regrade).filter(attempt=attempt).first()
    if answer is None:
        return
    answer.version = regrade.version
    before = audit.result_of(attempt)
    move = apply_ruling(regrade.ruling, attempt, answer, list(marks_of([attempt]).exclude(pk=answer.pk)))
    answer.save(update_fields=["ruling", "awarded", "doubtful"])
    if move.changes_anything:
        attempt.save(update_fields=["score", "out_of", "passed"])
        move.regrade = regrade
        move.save()
        message = _("Regraded question {number}. The result was {before}, and is {after}.")
        message = message.fill(number=answer.number, before=before, after=audit.result_of(attempt))
        audit.record(actor=regrade.by, attempt=attempt, kind="regraded", message=message, reason=regrade.reason)
