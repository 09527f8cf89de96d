from celery import shared_task

from training.exams.models import Attempt
from training.exams.services.attempts import hand_in_overdue


@shared_task
def hand_in_overdue_attempts() -> None:
    hand_in_overdue(Attempt.objects.all())
