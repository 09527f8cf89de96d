from fractions import Fraction

from django.conf import settings
from django.db import models
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from signalling.text import Text
from training.exams.marking import Total
from training.exams.models import Attempt, AttemptQuestion, Paper, Ruling, Sitting
from training.questions.models import QuestionVersion


class Regrade(models.Model):
    """A ruling on one question, for a whole exam or for one instructor's trainees at a practice paper."""

    paper = models.ForeignKey(Paper, models.PROTECT, related_name="regrades")
    sitting = models.ForeignKey(Sitting, models.CASCADE, null=True, related_name="regrades")
    version = models.ForeignKey(QuestionVersion, models.PROTECT, related_name="regrades")
    ruling = models.OneToOneField(Ruling, models.PROTECT, related_name="regrade")
    summary = models.JSONField(help_text="A Text that says what was ruled.")
    reason = models.TextField()
    by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    ordered_at = models.DateTimeField(auto_now_add=True)
    heard_at = models.DateTimeField(null=True, help_text="The last sign of life from whoever is carrying it out.")
    finished_at = models.DateTimeField(null=True, db_index=True)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return Text.from_json(self.summary).render(gettext)


class Move(models.Model):
    """What a regrade did to one attempt's result. A preview is a list of these, unsaved."""

    regrade = models.ForeignKey(Regrade, models.CASCADE, related_name="moves")
    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="+")
    score_before = models.TextField()
    out_of_before = models.TextField()
    passed_before = models.BooleanField()
    score = models.TextField()
    out_of = models.TextField()
    passed = models.BooleanField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["regrade", "attempt"], name="one_move_per_regrade")]

    def __str__(self) -> str:
        return f"{self.attempt_id}: {self.score_before} to {self.score}"

    @property
    def before(self) -> Total:
        return Total(Fraction(self.score_before), Fraction(self.out_of_before))

    @property
    def after(self) -> Total:
        return Total(Fraction(self.score), Fraction(self.out_of))

    @property
    def changes_pass(self) -> bool:
        return self.passed != self.passed_before

    @property
    def changes_anything(self) -> bool:
        return self.changes_pass or self.before != self.after


class Objection(models.Model):
    """A candidate's case against the key or the marking of one of their questions."""

    class Outcome(models.TextChoices):
        UPHELD = "upheld", _("Upheld")
        REJECTED = "rejected", _("Not upheld")

    answer = models.OneToOneField(AttemptQuestion, models.CASCADE, related_name="objection")
    grounds = models.TextField()
    made_at = models.DateTimeField(auto_now_add=True)
    outcome = models.CharField(max_length=10, choices=Outcome, blank=True, db_index=True)
    reply = models.TextField(blank=True)
    answered_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    answered_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"Objection to {self.answer_id}"
