from uuid import UUID

from django.contrib.sessions.backends.base import SessionBase
from django.shortcuts import get_object_or_404

from accounts.models import User
from training.exams.access import get_attempt_to_sit
from training.exams.models import AttemptQuestion
from training.exams.services.attempts import hand_in_if_overdue
from training.exams.services.devices import hear_from
from training.exams.slips import device_of


def get_practical_to_work(user: User, session: SessionBase, attempt_id: UUID, number: int) -> AttemptQuestion:
    """Only the candidate, at their own computer. Past the deadline, this hands the paper in and so ends the run."""
    attempt = hand_in_if_overdue(get_attempt_to_sit(user, attempt_id))
    hear_from(attempt, device_of(session, attempt.seat_id))
    return get_object_or_404(attempt.questions.select_related("version"), number=number, version__type="practical")
