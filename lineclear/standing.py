"""The figures of a whole installation that an operator should watch. They come from the database."""

from datetime import timedelta

from django.utils import timezone

from training.exams.models import Attempt, Outage
from training.review.models import Regrade


def standing() -> list[tuple[str, str, int]]:
    """Each figure's name, meaning and value."""
    writing = Attempt.objects.filter(handed_in_at=None)
    late = writing.filter(deadline__lt=timezone.now() - timedelta(minutes=1))
    return [
        ("open_attempts", "Papers that are being written.", writing.count()),
        ("overdue_attempts", "Papers still unmarked a minute after their time ran out.", late.count()),
        ("unfinished_regrades", "Regrades that are under way.", Regrade.objects.filter(finished_at=None).count()),
        ("outages", "Outages for which exam time was given back, ever.", Outage.objects.count()),
    ]
