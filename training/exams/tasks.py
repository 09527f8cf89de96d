from celery import shared_task

from training.exams.models import Attempt
from training.exams.services.attempts import hand_in_overdue
from training.exams.services.draws import draw_ahead


@shared_task
def hand_in_overdue_attempts() -> None:
    hand_in_overdue(Attempt.objects.all())


@shared_task
def draw_papers_ahead() -> None:
    draw_ahead()
