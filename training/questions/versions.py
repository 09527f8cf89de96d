"""Content that is edited by adding a version, so that finished work keeps what it was given."""

from collections.abc import Mapping
from typing import Any

from django.db import models
from pydantic import BaseModel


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


def stored_form(content: BaseModel) -> Mapping[str, Any]:
    """Defaults are left out, so that a new optional key in a format makes no new versions."""
    return content.model_dump(mode="json", exclude_defaults=True)
