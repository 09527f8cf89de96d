from uuid import uuid4

from django.conf import settings
from django.db import models

from training.questions.models import Topic


class Upload(models.Model):
    """A question file, kept between its preview and its import."""

    id = models.UUIDField(primary_key=True, default=uuid4)
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    name = models.CharField(max_length=255)
    data = models.BinaryField()
    topic = models.ForeignKey(Topic, models.SET_NULL, null=True, related_name="+", help_text="Overrides the file's.")
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.name
