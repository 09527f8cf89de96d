import uuid
from functools import cached_property

from django.conf import settings
from django.db import models
from django.urls import reverse

from training.questions.models import Question, QuestionVersion
from training.questions.types import BaseQuestion, question_from_json


class PathChoice(models.Model):
    learner = models.OneToOneField(settings.AUTH_USER_MODEL, models.CASCADE, primary_key=True, related_name="+")
    path = models.SlugField()

    def __str__(self) -> str:
        return self.path


class Card(models.Model):
    """Something that one person got wrong, and when they should next meet it."""

    learner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="cards")
    key = models.CharField(max_length=200)
    question = models.ForeignKey(Question, models.CASCADE, null=True, related_name="+")
    variant = models.JSONField(null=True, help_text="A generated question, as it was dealt.")
    breach = models.JSONField(null=True, help_text="The finding, and the scenario in which it was made.")
    memory = models.JSONField(help_text="The state of the card, as fsrs keeps it.")
    lapsed_at = models.DateTimeField()
    due_at = models.DateTimeField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["learner", "key"], name="one_card_per_key")]

    def __str__(self) -> str:
        return self.key


class Gathered(models.Model):
    """A run or an attempt whose mistakes have been made into cards."""

    learner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    work = models.UUIDField()
    finished_at = models.DateTimeField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["work", "finished_at"], name="gathered_once")]

    def __str__(self) -> str:
        return str(self.work)


class Round(models.Model):
    """A few questions, each marked as it is answered."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    learner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="rounds")
    step = models.CharField(max_length=220, help_text="What it is for, such as lesson:overlaps or drill:aspects.")
    started_at = models.DateTimeField(auto_now_add=True)
    finished_at = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return self.step

    def get_absolute_url(self) -> str:
        return reverse("study:round", args=[self.pk])


class Turn(models.Model):
    """One question of a round, or one broken rule to recall."""

    round = models.ForeignKey(Round, models.CASCADE, related_name="turns")
    number = models.PositiveSmallIntegerField()
    card = models.ForeignKey(Card, models.CASCADE, null=True, related_name="+")
    version = models.ForeignKey(QuestionVersion, models.CASCADE, null=True, related_name="+")
    layout = models.JSONField(default=dict)
    response = models.JSONField(null=True)
    right = models.BooleanField(null=True, help_text="Empty until it is answered.")

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint(fields=["round", "number"], name="one_turn_per_number")]

    def __str__(self) -> str:
        return f"{self.round_id} #{self.number}"

    @cached_property
    def question(self) -> BaseQuestion | None:
        """As it was dealt. A rule to recall has none."""
        if "question" in self.layout:
            return question_from_json(self.layout["question"], stored=True)
        return self.version.definition if self.version else None


class Playthrough(models.Model):
    """The rules that were met when a scenario's own solution was played."""

    digest = models.CharField(max_length=64, primary_key=True, help_text="Of the scenario and the rule book.")
    rules = models.JSONField()

    def __str__(self) -> str:
        return self.digest[:12]
