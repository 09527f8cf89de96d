from django.conf import settings
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

MAX_LINES = 6


class Road(models.Model):
    """A section that one person has to know."""

    person = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="roads")
    section = models.CharField(_("section"), max_length=100)
    is_hard = models.BooleanField(_("it is a ghat section, or has automatic block"), default=False)
    lines = models.PositiveSmallIntegerField(
        _("lines to learn"), default=1, validators=[MinValueValidator(1), MaxValueValidator(MAX_LINES)]
    )

    class Meta:
        ordering = ["section"]
        constraints = [models.UniqueConstraint(fields=["person", "section"], name="one_road_per_section")]

    def __str__(self) -> str:
        return self.section

    def get_absolute_url(self) -> str:
        return reverse("records:road", args=[self.pk])


class Trip(models.Model):
    class Kind(models.TextChoices):
        LEARNING = "learning", _("A learning trip, Up and Down")
        WORKED = "worked", _("Worked a train")

    road = models.ForeignKey(Road, models.CASCADE, related_name="trips")
    on = models.DateField(_("day"))
    kind = models.CharField(_("kind"), max_length=10, choices=Kind, default=Kind.LEARNING)
    by_night = models.BooleanField(_("by night"), default=False)
    line = models.PositiveSmallIntegerField(_("line"), default=1)
    recorded_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")

    class Meta:
        ordering = ["-on", "-pk"]

    def __str__(self) -> str:
        return f"{self.road_id} on {self.on}"
