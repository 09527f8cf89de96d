from django.db import models
from django.urls import reverse

from accounts.models import User
from signalling.text import in_language
from simulator.wording import reader_language

NAME_PREFIX = "own-"


class Draft(models.Model):
    """An instructor's scenario as it is being written. Trainees get only its published version."""

    author = models.ForeignKey(User, models.PROTECT, related_name="drafts")
    source = models.TextField()
    title_wording = models.JSONField()
    revision = models.PositiveIntegerField(default=1, help_text="Rises with each change, so a stale tab saves nothing.")
    checked = models.PositiveIntegerField(default=0, help_text="How many cases of this revision have passed.")
    published = models.OneToOneField("Version", models.SET_NULL, null=True, blank=True, related_name="+")
    changed_at = models.DateTimeField(auto_now=True)

    class Meta:
        ordering = ["-changed_at"]

    def __str__(self) -> str:
        return in_language(self.title_wording, reader_language())

    def get_absolute_url(self) -> str:
        return reverse("studio:edit", args=[self.name])

    @property
    def name(self) -> str:
        """What runs, courses and competencies know it by, whatever its file calls it."""
        return f"{NAME_PREFIX}{self.pk}"

    @property
    def is_ahead(self) -> bool:
        """It has changes that trainees do not get yet."""
        return self.published is None or self.published.source != self.source


class Version(models.Model):
    """A draft as it was published. It never changes."""

    draft = models.ForeignKey(Draft, models.PROTECT, related_name="versions")
    number = models.PositiveIntegerField()
    source = models.TextField()
    playable = models.TextField(help_text="The source under the draft's name, limited to the runs that were checked.")
    published_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-number"]
        constraints = [models.UniqueConstraint(fields=["draft", "number"], name="one_scenario_version_per_number")]

    def __str__(self) -> str:
        return f"{self.draft_id} version {self.number}"
