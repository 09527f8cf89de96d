"""Starting and handing in."""

import logging
from collections.abc import Callable, Iterable
from datetime import datetime, timedelta
from uuid import UUID

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from accounts.models import User
from training.exams.drawing import BankTooSmallError
from training.exams.models import GRACE, Attempt, PaperVersion, Seat, served_until
from training.exams.rows import insert_hand
from training.exams.services.draws import Dealer, Hand, hand_for
from training.exams.services.marks import lock_attempt, store_marks
from training.exams.services.refusals import RefusedError
from training.exams.signals import handed_in

logger = logging.getLogger(__name__)


@transaction.atomic
def start_attempt(*, candidate: User, paper: PaperVersion) -> Attempt:
    """A new attempt for practice, or the one that the candidate already has open. Raises ``RefusedError``."""
    # Two clicks on Start queue up here.
    User.objects.select_for_update().get(pk=candidate.pk)
    if running := _still_open(candidate.attempts.filter(paper=paper.paper_id, seat=None, handed_in_at=None)):
        return running
    hand, now = _dealt(Dealer(paper.definition, for_practice=not candidate.teaches).deal), timezone.now()
    deadline = now + timedelta(minutes=paper.definition.minutes)
    return _begin(Attempt(candidate=candidate, paper_version=paper, started_at=now, deadline=deadline), hand)


@transaction.atomic
def start_at_seat(*, seat_id: int) -> Attempt:
    """A new attempt at an exam, or the one that is already open. Raises ``RefusedError``."""
    seat = lock_seat(seat_id)
    made = list(seat.attempts.all())
    if running := _still_open(made):
        return running
    sitting = seat.sitting
    if not sitting.has_opened:
        raise RefusedError(_("This exam has not opened yet."))
    check_attempts_left(seat, made=len(made))
    hand, now = _dealt(lambda: hand_for(seat)), timezone.now()
    seat.drawn = None
    seat.save(update_fields=["drawn"])
    deadline = sitting.end_for(now) + timedelta(minutes=seat.extra_minutes)
    paper = sitting.paper_version
    return _begin(
        Attempt(candidate_id=seat.candidate_id, seat=seat, paper_version=paper, started_at=now, deadline=deadline), hand
    )


def check_attempts_left(seat: Seat, made: int | None = None) -> None:
    if (seat.attempts.count() if made is None else made) >= seat.sitting.attempt_limit:
        raise RefusedError(_("You have handed in this exam, and have no attempt left."))
    if seat.sitting.has_closed:
        raise RefusedError(_("This exam has closed."))


def lock_seat(seat_id: int) -> Seat:
    """Where both are needed, a seat is locked before its attempt."""
    return Seat.objects.select_for_update().get(pk=seat_id)


def move_deadline(attempts: QuerySet[Attempt], to: Callable[[Attempt], datetime]) -> None:
    """Give each open attempt a new deadline. Time that has been used is never taken back."""
    for attempt in attempts.filter(handed_in_at=None).select_for_update(of=["self"]).order_by("pk"):
        attempt.deadline = max(to(attempt), min(attempt.deadline, timezone.now()))
        attempt.save(update_fields=["deadline"])


def _still_open(attempts: Iterable[Attempt]) -> Attempt | None:
    running = next((attempt for attempt in attempts if attempt.is_open), None)
    return running if running and hand_in_if_overdue(running).is_open else None


def _dealt(deal: Callable[[], Hand]) -> Hand:
    try:
        return deal()
    except BankTooSmallError as error:
        raise RefusedError(
            _("The bank no longer has enough questions for this paper. Tell your instructor.")
        ) from error


def _begin(attempt: Attempt, hand: Hand) -> Attempt:
    attempt.paper_id = attempt.paper_version.paper_id
    attempt.out_of = str(attempt.paper_version.definition.out_of)
    attempt.save(force_insert=True)
    insert_hand(attempt, hand)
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
    handed_in.send(Attempt, attempt=attempt)
    return attempt


def hand_in_if_overdue(attempt: Attempt) -> Attempt:
    """The attempt as it really stands, without waiting for the next sweep."""
    return hand_in(attempt_id=attempt.pk, only_if_overdue=True) if attempt.is_overdue else attempt


def hand_in_overdue(attempts: QuerySet[Attempt]) -> None:
    overdue = attempts.filter(handed_in_at=None, deadline__lt=served_until() - GRACE)
    for attempt_id in list(overdue.values_list("pk", flat=True)):
        try:
            hand_in(attempt_id=attempt_id, only_if_overdue=True)
        except Exception:
            # One attempt that cannot be marked must not hold up a hall. The next sweep tries it again.
            logger.exception("Attempt %s could not be handed in", attempt_id)
