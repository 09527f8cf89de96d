"""Content that is edited by adding a version, so that finished work keeps what it was given."""

from typing import Any

from django.db import models

from training.questions.files import stored_form

__all__ = ["Version", "stored_form"]


class Version(models.Model):
    number = models.PositiveIntegerField()
    content = models.JSONField()
    bundled = models.BooleanField(help_text="Whether this version came with the product.")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        abstract = True

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            raise TypeError("A version never changes. Add a new one.")
        super().save(*args, **kwargs)
