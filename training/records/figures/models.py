from django.db import models
from django.urls import reverse

from simulator.figures.models import Amendment
from training.records.jobs import Job


class Proposal(Job):
    """A change of a figure, with what it was found to affect. Once applied, it stays as that amendment's report."""

    key = models.CharField(max_length=60)
    before = models.PositiveIntegerField()
    value = models.PositiveIntegerField()
    source = models.CharField(max_length=100)
    basis = models.JSONField(help_text="The overrides in force when it was made. If they change, it is out of date.")
    effects = models.JSONField(default=dict, help_text="Lists by name. See effects.py.")
    amendment = models.OneToOneField(Amendment, models.PROTECT, null=True, related_name="proposal")

    def __str__(self) -> str:
        return f"{self.key}: {self.before} to {self.value}"

    def get_absolute_url(self) -> str:
        return reverse("records:proposal", args=[self.pk])
