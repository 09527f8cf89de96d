from functools import cached_property

from django.db import models

from signalling.text import in_language
from training.questions.types import BaseQuestion, question_from_json
from training.questions.versions import Version


class Topic(models.Model):
    slug = models.SlugField(max_length=100, unique=True)
    title = models.JSONField()

    def __str__(self) -> str:
        return in_language(self.title)


class Question(models.Model):
    slug = models.SlugField(max_length=100, unique=True)
    topic = models.ForeignKey(Topic, models.PROTECT, related_name="questions")
    current = models.OneToOneField(
        "QuestionVersion", models.PROTECT, null=True, related_name="current_of", help_text="Empty once withdrawn."
    )

    def __str__(self) -> str:
        return self.slug


class QuestionVersion(Version):
    question = models.ForeignKey(Question, models.PROTECT, related_name="versions")
    # Copied out of the content, so that a draw need not read it.
    type = models.CharField(max_length=20)
    level = models.CharField(max_length=20)
    source = models.CharField(max_length=200)
    model_labelled = models.BooleanField(help_text="Whether a language model worked out the key.")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["question", "number"], name="one_question_version_per_number")]

    def __str__(self) -> str:
        return f"{self.content['id']} v{self.number}"

    @cached_property
    def definition(self) -> BaseQuestion:
        return question_from_json(self.content)
