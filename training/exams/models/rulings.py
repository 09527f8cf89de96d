from functools import cached_property

from django.db import models

from training.questions.types import BaseQuestion, question_from_json


class Ruling(models.Model):
    """How the answers that point to it are marked, in place of their question's own key. It is never edited."""

    class Drop(models.TextChoices):
        REMOVE = "remove"
        AWARD = "award"

    keys = models.JSONField(
        default=list, help_text="Copies of the question that differ only in their key. The kindest one counts."
    )
    drop = models.CharField(
        max_length=10, choices=Drop, blank=True, help_text="Leave it out of the total, or give everyone full marks."
    )

    def __str__(self) -> str:
        return self.drop or f"{len(self.keys)} keys"

    @cached_property
    def definitions(self) -> list[BaseQuestion]:
        return [question_from_json(content) for content in self.keys]
