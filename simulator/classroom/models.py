from uuid import uuid4

from django.db import models
from django.urls import reverse

from accounts.models import Batch, User
from signalling.text import in_language
from simulator.models import Mode, Railway
from simulator.wording import reader_language


class Lesson(models.Model):
    """One exercise, started for a whole batch."""

    id = models.UUIDField(primary_key=True, default=uuid4, editable=False)
    batch = models.ForeignKey(Batch, models.CASCADE, related_name="lessons")
    started_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    title_wording = models.JSONField()
    mode = models.CharField(max_length=20, choices=Mode)
    railways = models.ManyToManyField(Railway, related_name="lessons")
    started_at = models.DateTimeField(auto_now_add=True)
    ended_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["-started_at"]
        constraints = [
            models.UniqueConstraint(fields=["batch"], condition=models.Q(ended_at=None), name="one_live_lesson")
        ]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("classroom:wall", args=[self.pk])

    @property
    def title(self) -> str:
        return in_language(self.title_wording, reader_language())


class SharedRoom(models.Model):
    """The way in to a railway that has several posts."""

    railway = models.OneToOneField(Railway, models.CASCADE, primary_key=True)
    code = models.CharField(max_length=10, unique=True)
    host = models.ForeignKey(User, models.PROTECT, related_name="+", help_text="It is open to this person's batches.")
    mode = models.CharField(max_length=20, choices=Mode)
    posts = models.JSONField(help_text="Each is {role, title}, in the scenario's order.")

    def __str__(self) -> str:
        return self.code

    def get_absolute_url(self) -> str:
        return reverse("classroom:lobby", args=[self.pk])


class WrongCode(models.Model):
    """Counted by person, so that one guesser locks out nobody else behind the same address."""

    person = models.ForeignKey(User, models.CASCADE, related_name="+")
    tried_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return f"{self.person_id} at {self.tried_at}"
