import secrets

from django.db import models
from django.urls import reverse

from accounts.models import Batch
from training.records.jobs import Job


def new_salt() -> str:
    return secrets.token_hex(32)


class RosterImport(Job):
    """A roster between its upload and the printing of its passwords. Then it is deleted."""

    batch = models.ForeignKey(Batch, models.CASCADE, related_name="+")
    filename = models.CharField(max_length=255)
    entries = models.JSONField()
    problems = models.JSONField(help_text="Each is a Text.")
    notes = models.JSONField(help_text="Each is a Text.")
    accepted = models.JSONField(default=dict, help_text="What the preview promised for each staff number.")
    salt = models.CharField(max_length=64, default=new_salt, help_text="With the secret key, it gives the passwords.")
    hashes = models.JSONField(default=dict, help_text="The first password's hash, for each person made.")

    def __str__(self) -> str:
        return self.filename

    def get_absolute_url(self) -> str:
        return reverse("records:roster", args=[self.pk])
