"""What a course and a competency have in common: a name, an author and a list of exercises."""

from django.conf import settings
from django.db import models
from django.utils.translation import gettext_lazy as _

from accounts.models import User


class Syllabus(models.Model):
    name = models.CharField(_("name"), max_length=100, unique=True)
    exercises = models.JSONField(default=list, help_text="Keys, as in exercises.py.")
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")

    class Meta:
        abstract = True
        ordering = ["name"]

    def __str__(self) -> str:
        return self.name

    def is_edited_by(self, user: User) -> bool:
        """Every instructor may use it."""
        return user.is_administrator or self.author_id == user.pk
