from functools import cached_property

from django.conf import settings
from django.db import models

from signalling.text import in_language
from simulator.wording import reader_language
from training.exams.files import PaperFile
from training.questions.versions import Version


class Paper(models.Model):
    slug = models.SlugField(max_length=100, unique=True)
    owner = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="papers", help_text="Empty if bundled."
    )
    current = models.OneToOneField(
        "PaperVersion", models.PROTECT, null=True, related_name="current_of", help_text="Empty once withdrawn."
    )

    def __str__(self) -> str:
        return self.slug


class PaperVersion(Version):
    paper = models.ForeignKey(Paper, models.PROTECT, related_name="versions")
    saved_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    # Copied out of the content, so that a list need not read it.
    practice = models.BooleanField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["paper", "number"], name="one_paper_version_per_number")]

    def __str__(self) -> str:
        return f"{self.content['id']} v{self.number}"

    @cached_property
    def definition(self) -> PaperFile:
        return PaperFile.model_validate(self.content)

    @property
    def title(self) -> str:
        return in_language(self.content["title"], reader_language())

    @property
    def description(self) -> str:
        return in_language(self.content.get("description", ""), reader_language())

    @property
    def series(self) -> str:
        return in_language(self.content.get("series", ""), reader_language())
