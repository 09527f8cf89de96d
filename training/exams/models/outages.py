from datetime import datetime

from django.db import models
from django.utils import timezone


class Pulse(models.Model):
    """One web process, and the last moment at which it is known to have been able to store an answer."""

    id = models.UUIDField(primary_key=True)
    at = models.DateTimeField()

    def __str__(self) -> str:
        return f"{self.id} at {self.at}"


class Outage(models.Model):
    """A span of time that was given back to everyone who was writing. No two overlap."""

    began_at = models.DateTimeField()
    ended_at = models.DateTimeField(db_index=True)

    def __str__(self) -> str:
        return f"{self.began_at} to {self.ended_at}"


def served_until() -> datetime:
    """The clock by which time runs out. It stands still in an outage, until the time has been given back."""
    now = timezone.now()
    return min(now, Pulse.objects.aggregate(oldest=models.Min("at"))["oldest"] or now)
