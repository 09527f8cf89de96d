from datetime import datetime, timedelta

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from accounts.models import Batch
from training.exams.models.papers import PaperVersion


class Entry(models.TextChoices):
    SLIP = "slip", _("In a hall, with the access code on a printed slip")
    PASSWORD = "password", _("From anywhere, with their own password")


class Showing(models.TextChoices):
    """When candidates see their marks, or the keys."""

    AT_HAND_IN = "hand-in", _("As soon as they hand in")
    WHEN_OVER = "over", _("When the exam has closed and everyone has finished")
    HELD = "held", _("Not until an examiner releases them")


class Sitting(models.Model):
    """An exam: one version of a paper, set for some candidates within a window of time."""

    title = models.CharField(_("name of the exam"), max_length=150)
    paper_version = models.ForeignKey(PaperVersion, models.PROTECT, related_name="sittings")
    batches = models.ManyToManyField(Batch, verbose_name=_("batches"), related_name="sittings", blank=True)
    examiners = models.ManyToManyField(settings.AUTH_USER_MODEL, related_name="sittings_examined", blank=True)
    invigilators = models.ManyToManyField(settings.AUTH_USER_MODEL, related_name="sittings_invigilated", blank=True)
    opens_at = models.DateTimeField(_("opens"))
    closes_at = models.DateTimeField(_("closes"), db_index=True)
    entry = models.CharField(_("candidates sit it"), max_length=10, choices=Entry, default=Entry.SLIP)
    attempt_limit = models.PositiveSmallIntegerField(_("attempts allowed"), default=1)
    show_marks = models.CharField(_("show marks"), max_length=10, choices=Showing, default=Showing.WHEN_OVER)
    show_keys = models.CharField(_("show keys"), max_length=10, choices=Showing, default=Showing.HELD)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-opens_at", "-pk"]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("exams:sitting", args=[self.pk])

    def end_for(self, started_at: datetime) -> datetime:
        """The deadline before any extra time. Someone who starts late still stops when the exam closes."""
        return min(started_at + timedelta(minutes=self.paper_version.definition.minutes), self.closes_at)

    @property
    def has_opened(self) -> bool:
        return timezone.now() >= self.opens_at

    @property
    def has_closed(self) -> bool:
        """Nobody can start any more. A candidate with extra time may still be writing."""
        return timezone.now() >= self.closes_at

    @property
    def uses_slips(self) -> bool:
        return self.entry == Entry.SLIP
