import secrets

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from training.exams.models.sittings import Sitting

# Nothing that is mistaken for something else when copied from a slip. Twelve of them hold 59 bits.
CODE_ALPHABET = "ABCDEFGHJKMNPQRSTUVWXYZ23456789"
CODE_LENGTH = 12


def new_code() -> str:
    return "".join(secrets.choice(CODE_ALPHABET) for _letter in range(CODE_LENGTH))


class Seat(models.Model):
    """One candidate's place at a sitting."""

    sitting = models.ForeignKey(Sitting, models.CASCADE, related_name="seats")
    candidate = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="seats")
    # Not hashed, so that a slip can be printed again. It opens less than the keys stored beside it.
    code = models.CharField(max_length=CODE_LENGTH, unique=True, default=new_code)
    extra_minutes = models.PositiveIntegerField(default=0)
    drawn = models.JSONField(null=True, help_text="The questions for the next attempt, drawn ahead of time.")

    device = models.CharField(max_length=64, blank=True, help_text="Names the one browser that may answer.")
    address = models.CharField(max_length=64, blank=True, help_text="That browser's network address.")
    seen_at = models.DateTimeField(null=True)
    expected_by = models.DateTimeField(null=True, help_text="Silence past this time is a drop.")
    away = models.BooleanField(default=False, help_text="Whether the exam's window has lost the focus.")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["sitting", "candidate"], name="one_seat_per_candidate")]

    def __str__(self) -> str:
        return f"{self.candidate} at {self.sitting}"

    def get_absolute_url(self) -> str:
        return reverse("exams:seat", args=[self.pk])

    @property
    def printed_code(self) -> str:
        return "-".join(self.code[start : start + 4] for start in range(0, CODE_LENGTH, 4))


class SeatEvent(models.Model):
    """What the server noticed of a candidate's computer. Rows are only ever added."""

    class Kind(models.TextChoices):
        ENTERED = "entered", _("Took a computer")
        REFUSED = "refused", _("Was refused at a second computer")
        DROPPED = "dropped", _("Came back after a drop")
        LEFT = "left", _("Left the exam's window")

    seat = models.ForeignKey(Seat, models.CASCADE, related_name="events")
    kind = models.CharField(max_length=20, choices=Kind)
    at = models.DateTimeField(default=timezone.now)
    seconds = models.IntegerField(null=True, help_text="How long a drop lasted.")
    address = models.CharField(max_length=64, blank=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"{self.seat_id} {self.kind}"
