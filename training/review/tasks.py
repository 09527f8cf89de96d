from datetime import timedelta

from celery import shared_task
from django.utils import timezone

from training.review.models import Regrade
from training.review.services.regrades import carry_out

_OVERDUE_AFTER = timedelta(minutes=1)


@shared_task
def carry_out_regrade(regrade_id: int) -> None:
    carry_out(Regrade.objects.get(pk=regrade_id))


@shared_task
def finish_regrades() -> None:
    """Take up those that a restart interrupted."""
    for regrade in Regrade.objects.filter(finished_at=None, ordered_at__lt=timezone.now() - _OVERDUE_AFTER):
        carry_out(regrade)
