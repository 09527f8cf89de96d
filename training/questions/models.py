from functools import cached_property

from django.conf import settings
from django.db import models

from signalling.text import in_language
from training.questions.types import BaseQuestion, question_from_json
from training.questions.versions import Version


class Topic(models.Model):
    slug = models.SlugField(max_length=100, unique=True)
    title = models.JSONField()
    named_here = models.BooleanField(default=False, help_text="Whether an instructor chose the title.")

    def __str__(self) -> str:
        return in_language(self.title)


class Question(models.Model):
    slug = models.SlugField(max_length=100, unique=True)
    topic = models.ForeignKey(Topic, models.PROTECT, related_name="questions")
    current = models.OneToOneField(
        "QuestionVersion", models.PROTECT, null=True, related_name="current_of", help_text="Empty once withdrawn."
    )
    head = models.OneToOneField(
        "QuestionVersion", models.PROTECT, null=True, related_name="head_of", help_text="Stays set while withdrawn."
    )
    # What an instructor has decided, loading the bundled files leaves alone.
    use_decided_here = models.BooleanField(default=False, help_text="Whether an instructor withdrew or restored it.")
    moved_here = models.BooleanField(default=False, help_text="Whether an instructor chose the topic.")
    reserved = models.BooleanField(default=False, help_text="Kept for exams: never in practice papers or study.")

    def __str__(self) -> str:
        return self.slug


class QuestionVersion(Version):
    question = models.ForeignKey(Question, models.PROTECT, related_name="versions")
    # Copied out of the content, so that a draw need not read it.
    type = models.CharField(max_length=20)
    level = models.CharField(max_length=20)
    source = models.CharField(max_length=200)
    model_labelled = models.BooleanField(help_text="Whether a language model worked out the key.")
    wording = models.TextField(default="", help_text="Every word of the content in lower case, for searching.")
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    note = models.CharField(max_length=200, blank=True, help_text="Why this version was made.")
    # The only fields that are set after the version is stored.
    approved_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    approved_at = models.DateTimeField(null=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["question", "number"], name="one_question_version_per_number")]

    def __str__(self) -> str:
        return f"{self.content['id']} v{self.number}"

    @property
    def unreviewed(self) -> bool:
        """Whether the key is a model's, and no instructor has approved it."""
        return self.model_labelled and self.approved_at is None

    @cached_property
    def definition(self) -> BaseQuestion:
        return question_from_json(self.content, stored=True)
