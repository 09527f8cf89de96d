"""Long work that a page watches. It is done off the request, and begun again if a restart cuts it short."""

from datetime import timedelta
from typing import Self
from uuid import uuid4

from django.conf import settings
from django.db import models
from django.utils import timezone

_STALLED_AFTER = timedelta(minutes=2)


class Job(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid4, editable=False)
    by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    done = models.PositiveIntegerField(default=0)
    total = models.PositiveIntegerField(default=0)
    heard_at = models.DateTimeField(null=True, help_text="The last sign of life. Empty until the work is ordered.")
    finished_at = models.DateTimeField(null=True)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        abstract = True

    @property
    def is_working(self) -> bool:
        return self.heard_at is not None and self.finished_at is None

    def report(self, done: int, total: int) -> None:
        type(self)._default_manager.filter(pk=self.pk).update(done=done, total=total, heard_at=timezone.now())

    @classmethod
    def claim_stalled(cls) -> list[Self]:
        now = timezone.now()
        stalled = cls._default_manager.filter(finished_at=None, heard_at__lt=now - _STALLED_AFTER)
        return [job for job in stalled if stalled.filter(pk=job.pk).update(heard_at=now)]
