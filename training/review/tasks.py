from datetime import timedelta

from celery import shared_task
from django.db.models.functions import Coalesce
from django.utils import timezone

from training.review.models import Regrade
from training.review.services.regrades import carry_out

_STALLED_AFTER = timedelta(seconds=6)


@shared_task
def carry_out_regrade(regrade_id: int) -> None:
    carry_out(Regrade.objects.get(pk=regrade_id))


@shared_task
def finish_regrades() -> None:
    """Take up those that a restart interrupted."""
    unfinished = Regrade.objects.filter(finished_at=None).alias(last_sign=Coalesce("heard_at", "ordered_at"))
    for regrade in unfinished.filter(last_sign__lt=timezone.now() - _STALLED_AFTER):
        carry_out(regrade)
