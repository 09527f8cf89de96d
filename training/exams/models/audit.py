from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext

from signalling.text import Text
from training.exams.models.attempts import Attempt
from training.exams.models.papers import Paper
from training.exams.models.sittings import Sitting


class AuditEntry(models.Model):
    """Something done that bears on a result. Rows are only ever added."""

    at = models.DateTimeField(default=timezone.now)
    actor = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    paper = models.ForeignKey(Paper, models.PROTECT, related_name="audit")
    sitting = models.ForeignKey(Sitting, models.CASCADE, null=True, related_name="audit")
    attempt = models.ForeignKey(Attempt, models.PROTECT, null=True, related_name="audit")
    kind = models.SlugField()
    message = models.JSONField(help_text="A Text, put into the reader's language when it is shown.")
    reason = models.TextField(blank=True)

    class Meta:
        ordering = ["-at", "-pk"]

    def __str__(self) -> str:
        return Text.from_json(self.message).render(gettext)
