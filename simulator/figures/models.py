from django.conf import settings
from django.db import models


class Amendment(models.Model):
    """One change of a figure. Rows are only ever added, and the latest for a key is in force."""

    key = models.CharField(max_length=60, db_index=True)
    value = models.PositiveIntegerField(null=True, help_text="Empty where the printed figure was restored.")
    source = models.CharField(max_length=100, help_text="The paragraph or amendment slip that lays it down.")
    by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.key} = {self.value}"
