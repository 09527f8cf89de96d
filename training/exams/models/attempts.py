import uuid
from datetime import timedelta
from fractions import Fraction

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

from training.exams.marking import Total
from training.exams.models.outages import served_until
from training.exams.models.papers import Paper, PaperVersion
from training.exams.models.rulings import Ruling
from training.exams.models.seats import Seat
from training.exams.models.sittings import Sitting
from training.questions.models import QuestionVersion

# An answer given in the last second is still on its way when the clock runs out.
GRACE = timedelta(seconds=3)


class Attempt(models.Model):
    """One go at a paper. Marks, here and on its questions, are exact fractions kept as text, such as ``59/3``."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    candidate = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="attempts")
    paper = models.ForeignKey(Paper, models.PROTECT, related_name="attempts")
    paper_version = models.ForeignKey(PaperVersion, models.PROTECT, related_name="attempts")
    seat = models.ForeignKey(Seat, models.PROTECT, null=True, related_name="attempts", help_text="Empty for practice.")
    started_at = models.DateTimeField()
    deadline = models.DateTimeField()
    handed_in_at = models.DateTimeField(null=True, db_index=True)
    timed_out = models.BooleanField(default=False)
    score = models.TextField(blank=True)
    out_of = models.TextField()
    passed = models.BooleanField(null=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["candidate", "paper"],
                condition=models.Q(handed_in_at=None, seat=None),
                name="one_open_practice",
            ),
            models.UniqueConstraint(fields=["seat"], condition=models.Q(handed_in_at=None), name="one_open_per_seat"),
        ]

    def __str__(self) -> str:
        return str(self.id)

    def get_absolute_url(self) -> str:
        return reverse("exams:sit" if self.is_open else "exams:result", args=[self.id])

    @property
    def sitting(self) -> Sitting | None:
        return self.seat.sitting if self.seat else None

    @property
    def title(self) -> str:
        return self.seat.sitting.title if self.seat else self.paper_version.title

    @property
    def is_open(self) -> bool:
        return self.handed_in_at is None

    @property
    def is_overdue(self) -> bool:
        """Sure only under the attempt's lock: time may have been given back since the deadline was read."""
        return self.is_open and timezone.now() > self.deadline + GRACE and served_until() > self.deadline + GRACE

    @property
    def remaining_ms(self) -> int:
        return max(0, (self.deadline - timezone.now()) // timedelta(milliseconds=1)) if self.is_open else 0

    @property
    def total(self) -> Total:
        return Total(Fraction(self.score), Fraction(self.out_of))


class AttemptQuestion(models.Model):
    """A question as one candidate was given it, with their answer."""

    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="questions")
    number = models.PositiveIntegerField()
    section = models.PositiveSmallIntegerField(default=0, help_text="Its place in the paper's sections, from 0.")
    version = models.ForeignKey(QuestionVersion, models.PROTECT, related_name="uses")
    layout = models.JSONField()
    marks = models.TextField()
    penalty = models.TextField()

    visited = models.BooleanField(default=False)
    response = models.JSONField(null=True)
    for_review = models.BooleanField(default=False)
    # Which save was stored last: see services/answers.py.
    revision = models.PositiveIntegerField(default=0)
    writer = models.CharField(max_length=64, blank=True)
    sequence = models.PositiveIntegerField(default=0)
    saved_at = models.DateTimeField(null=True)

    awarded = models.TextField(blank=True)
    doubtful = models.BooleanField(default=False, help_text="An instructor should check the mark.")
    ruling = models.ForeignKey(Ruling, models.PROTECT, null=True, related_name="answers")
    override = models.TextField(blank=True, help_text="Marks set by an instructor.")
    override_reason = models.TextField(blank=True)

    class Meta:
        ordering = ["number"]
        indexes = [models.Index(fields=["attempt"], condition=models.Q(doubtful=True), name="doubtful_answers")]
        constraints = [models.UniqueConstraint(fields=["attempt", "number"], name="one_question_per_number")]

    def __str__(self) -> str:
        return f"{self.attempt_id} #{self.number}"

    @property
    def is_removed(self) -> bool:
        return self.ruling is not None and self.ruling.drop == Ruling.Drop.REMOVE
