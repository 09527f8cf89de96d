"""Starting and handing in."""

import logging
from datetime import timedelta
from random import SystemRandom
from uuid import UUID

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from accounts.models import User
from training.exams.drawing import draw
from training.exams.models import GRACE, Attempt, AttemptQuestion, PaperVersion
from training.exams.selectors import question_bank
from training.exams.services.marks import lock_attempt, store_marks
from training.exams.signals import handed_in
from training.questions.models import QuestionVersion

logger = logging.getLogger(__name__)


@transaction.atomic
def start_attempt(*, candidate: User, paper: PaperVersion) -> Attempt:
    """A new attempt, or the one that the candidate already has open."""
    # Two clicks on Start queue up here.
    User.objects.select_for_update().get(pk=candidate.pk)
    running = candidate.attempts.filter(paper=paper.paper_id, handed_in_at=None).first()
    if running and hand_in_if_overdue(running).is_open:
        return running

    chance = SystemRandom()
    drawn = draw(paper.definition.rows, question_bank(), chance)
    versions = QuestionVersion.objects.in_bulk([entry.version_id for entry, _ in drawn])
    now = timezone.now()
    attempt = candidate.attempts.create(
        paper_id=paper.paper_id,
        paper_version=paper,
        started_at=now,
        deadline=now + timedelta(minutes=paper.definition.minutes),
        out_of=str(sum(row.marks for _, row in drawn)),
    )
    AttemptQuestion.objects.bulk_create(
        AttemptQuestion(
            attempt=attempt,
            number=number,
            version_id=entry.version_id,
            layout=versions[entry.version_id].definition.deal(chance),
            marks=str(row.marks),
            penalty=str(row.penalty),
        )
        for number, (entry, row) in enumerate(drawn, start=1)
    )
    return attempt


@transaction.atomic
def hand_in(*, attempt_id: UUID, only_if_overdue: bool = False) -> Attempt:
    """Close and mark an attempt. Doing so again changes nothing."""
    attempt = lock_attempt(attempt_id)
    if not attempt.is_open or (only_if_overdue and not attempt.is_overdue):
        return attempt
    attempt.handed_in_at = min(timezone.now(), attempt.deadline)
    attempt.timed_out = attempt.handed_in_at == attempt.deadline
    store_marks(attempt)
    if handed_in.send(Attempt, attempt=attempt):
        attempt.refresh_from_db()
    return attempt


def hand_in_if_overdue(attempt: Attempt) -> Attempt:
    """The attempt as it really stands, without waiting for the next sweep."""
    return hand_in(attempt_id=attempt.pk, only_if_overdue=True) if attempt.is_overdue else attempt


def hand_in_overdue(attempts: QuerySet[Attempt]) -> None:
    overdue = attempts.filter(handed_in_at=None, deadline__lt=timezone.now() - GRACE)
    for attempt_id in list(overdue.values_list("pk", flat=True)):
        try:
            hand_in(attempt_id=attempt_id, only_if_overdue=True)
        except Exception:
            # One attempt that cannot be marked must not hold up a hall. The next sweep tries it again.
            logger.exception("Attempt %s could not be handed in", attempt_id)
