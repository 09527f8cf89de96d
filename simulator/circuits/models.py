from django.conf import settings
from django.db import models
from django.urls import reverse


class Worksheet(models.Model):
    """One person's own control table for a line, and the last proof that they asked for."""

    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    line_name = models.CharField(max_length=80)
    rows = models.JSONField(default=list, help_text="Cells as typed, by column. They may hold mistakes.")
    revision = models.PositiveIntegerField(default=0)
    proof_number = models.PositiveIntegerField(default=0, help_text="A proof stops once this has moved on.")
    proof_subject = models.JSONField(null=True, help_text="The line file, and any rows, that it was asked for.")
    proof_stirred_at = models.DateTimeField(null=True)
    routes_done = models.PositiveIntegerField(default=0)
    routes_in_all = models.PositiveIntegerField(default=0)
    outcome = models.JSONField(null=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["owner", "line_name"], name="one_worksheet_a_line")]

    def __str__(self) -> str:
        return f"{self.line_name} ({self.owner_id})"


class Workbench(models.Model):
    """A line that one person is working. It keeps the file that it was started on."""

    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    line_name = models.CharField(max_length=80)
    source = models.TextField()
    world = models.TextField()

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return f"{self.line_name} ({self.owner_id})"


class RelayView(Workbench):
    class Meta:
        constraints = [models.UniqueConstraint(fields=["owner", "line_name"], name="one_relay_view_a_line")]


class Exercise(Workbench):
    station = models.CharField(max_length=8)
    seed = models.BigIntegerField()
    assessed = models.BooleanField(help_text="Its seed is secret.")
    route = models.CharField(max_length=80)
    defect = models.JSONField()
    complaint = models.JSONField()
    readings = models.JSONField(default=list)
    verdict = models.JSONField(null=True)
    score = models.PositiveSmallIntegerField(null=True)
    started_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-pk"]

    def get_absolute_url(self) -> str:
        return reverse("circuits:exercise", args=[self.pk])

    @property
    def is_open(self) -> bool:
        return self.verdict is None
