import secrets
from typing import Literal

from django.conf import settings
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from accounts.models import Batch
from simulator.models import Run
from training.exams.models import Attempt
from training.exams.models.seats import CODE_ALPHABET
from training.records.syllabus import Syllabus

# 79 bits.
CODE_LENGTH = 16
MAX_MONTHS = 120


def new_code() -> str:
    return "".join(secrets.choice(CODE_ALPHABET) for _letter in range(CODE_LENGTH))


class Competency(Syllabus):
    months = models.PositiveSmallIntegerField(
        _("valid for (months)"), validators=[MinValueValidator(1), MaxValueValidator(MAX_MONTHS)]
    )
    basis = models.CharField(_("rule that sets this period"), max_length=100, blank=True)
    exams_only = models.BooleanField(_("a paper counts only when it is sat as an exam"), default=True)
    batches = models.ManyToManyField(Batch, related_name="competencies", blank=True)

    class Meta(Syllabus.Meta):
        verbose_name = _("competency")


class CertificateManager(models.Manager["Certificate"]):
    def get_queryset(self) -> "models.QuerySet[Certificate]":
        """Its standing is read from the marks as they are now, so that no regrade can leave a certificate behind."""
        failed = Evidence.objects.filter(certificate=models.OuterRef("pk"), attempt__passed=False)
        return super().get_queryset().annotate(is_undone=models.Exists(failed))


class Certificate(models.Model):
    """It keeps its own words and dates, so editing a competency or a person does not change it."""

    code = models.CharField(max_length=CODE_LENGTH, unique=True, default=new_code)
    person = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="certificates")
    competency = models.ForeignKey(Competency, models.PROTECT, related_name="certificates")
    holder = models.CharField(max_length=150)
    title = models.CharField(max_length=100)
    basis = models.CharField(max_length=100, blank=True)
    issued_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    issued_on = models.DateField()
    valid_until = models.DateField(db_index=True)
    withdrawn_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    withdrawn_on = models.DateField(null=True)
    withdrawn_because = models.CharField(max_length=200, blank=True)

    objects = CertificateManager()

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"{self.title}: {self.holder}"

    def get_absolute_url(self) -> str:
        return reverse("records:certificate", args=[self.code])

    @property
    def printed_code(self) -> str:
        return "-".join(self.code[start : start + 4] for start in range(0, CODE_LENGTH, 4))

    @property
    def state(self) -> Literal["withdrawn", "regraded", "expired", "valid"]:
        if self.withdrawn_on:
            return "withdrawn"
        if self.is_undone:  # type: ignore[attr-defined]
            return "regraded"
        return "expired" if timezone.localdate() > self.valid_until else "valid"

    @property
    def stands(self) -> bool:
        """It was rightly given, though it may have run out."""
        return self.state in ("valid", "expired")


class Evidence(models.Model):
    """One pass on which a certificate rests."""

    certificate = models.ForeignKey(Certificate, models.CASCADE, related_name="evidence")
    title = models.TextField()
    passed_on = models.DateField()
    run = models.ForeignKey(Run, models.PROTECT, null=True, related_name="+")
    attempt = models.ForeignKey(Attempt, models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.title
