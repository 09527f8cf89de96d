import json
from datetime import timedelta

from django.db import models
from django.urls import reverse
from django.utils import timezone

from accounts.models import User
from signalling.drafting.content import Content
from signalling.text import in_language
from simulator.wording import reader_language

SILENCE_ALLOWED = timedelta(minutes=6)
"""Longer than a proof may take, so one that has been silent for this long went down with its process."""


class Plan(models.Model):
    """A line as it is being drawn. It need not build. Others get only its published version."""

    author = models.ForeignKey(User, models.PROTECT, related_name="plans")
    drawn = models.TextField(help_text="What the editor holds, as JSON. It is text so that its keys keep their order.")
    source = models.TextField(help_text="The same as a line file.")
    title_wording = models.JSONField()
    revision = models.PositiveIntegerField(default=1, help_text="Rises with each change, so a stale tab saves nothing.")
    published = models.OneToOneField("Version", models.SET_NULL, null=True, blank=True, related_name="+")
    changed_at = models.DateTimeField(auto_now=True)

    class Meta:
        ordering = ["-changed_at"]

    def __str__(self) -> str:
        return in_language(self.title_wording, reader_language())

    def get_absolute_url(self) -> str:
        return reverse("yards:edit", args=[self.name])

    @property
    def name(self) -> str:
        return f"draft-{self.pk}"

    @property
    def published_name(self) -> str:
        return f"yard-{self.pk}"

    @property
    def content(self) -> Content:
        content: Content = json.loads(self.drawn)
        return content

    @property
    def is_ahead(self) -> bool:
        """It has changes that others do not get yet."""
        return self.published is None or self.published.source != self.source


class Version(models.Model):
    """A plan as it was proved and published. It never changes."""

    plan = models.ForeignKey(Plan, models.PROTECT, related_name="versions")
    number = models.PositiveIntegerField()
    source = models.TextField()
    title_wording = models.JSONField()
    published_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-number"]
        constraints = [models.UniqueConstraint(fields=["plan", "number"], name="one_line_version_per_number")]

    def __str__(self) -> str:
        return in_language(self.title_wording, reader_language())

    @property
    def name(self) -> str:
        return f"yard-{self.plan_id}-v{self.number}"


class Proof(models.Model):
    """The latest proof of a plan. Asking for another replaces it, which stops it."""

    plan = models.OneToOneField(Plan, models.CASCADE, related_name="proof")
    source = models.TextField(help_text="The plan as it stood when the proof was asked for.")
    publishes = models.BooleanField(default=False)
    done = models.PositiveIntegerField(default=0)
    total = models.PositiveIntegerField(default=0)
    outcome = models.JSONField(null=True, blank=True, help_text="Empty until it has ended.")
    heard_at = models.DateTimeField(auto_now=True)

    def __str__(self) -> str:
        return f"proof of {self.plan_id}"

    @property
    def is_running(self) -> bool:
        return self.outcome is None and timezone.now() - self.heard_at < SILENCE_ALLOWED
