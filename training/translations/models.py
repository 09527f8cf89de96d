from django.conf import settings
from django.db import models


class Correction(models.Model):
    """A centre's own translation of one message. It outlives an upgrade for as long as the English stays the same."""

    language = models.CharField(max_length=10)
    domain = models.CharField(max_length=20)
    key = models.CharField(max_length=16)
    message = models.JSONField(help_text="The message's id.")
    forms = models.JSONField(help_text="One wording, or the singular and the plural.")
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    made_at = models.DateTimeField(auto_now=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["language", "domain", "key"], name="one_correction_per_message")]

    def __str__(self) -> str:
        return f"{self.language} {self.domain} {self.key}"


class Approval(models.Model):
    """A centre has read one part of a translation, and stands by it."""

    language = models.CharField(max_length=10)
    domain = models.CharField(max_length=20)
    part = models.CharField(max_length=120)
    digest = models.CharField(max_length=64, help_text="Of the part as bundled, so that an upgrade to it is read anew.")
    by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    given_at = models.DateTimeField(auto_now=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["language", "domain", "part"], name="one_approval_per_part")]

    def __str__(self) -> str:
        return f"{self.language} {self.domain} {self.part}"
