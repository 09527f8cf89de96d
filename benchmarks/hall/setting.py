"""The examiner's side. These run inside a stack, through ``Stack.call``."""

from datetime import timedelta
from typing import Any

from django.utils import timezone

from accounts.models import Batch, User
from training.exams.models import Attempt, AttemptQuestion, Entry, Paper, Sitting
from training.exams.services.draws import Dealer
from training.exams.services.sittings import set_exam


def set_hall(batch_name: str, paper: str = "iriset-s1") -> tuple[int, dict[int, int]]:
    """An exam with its papers drawn ahead: its id, and each candidate's seat."""
    version, now = Paper.objects.get(slug=paper).current, timezone.now()
    assert version
    sitting = set_exam(
        by=User.objects.get(staff_number="admin"),
        batches=[Batch.objects.get(name=batch_name)],
        title=batch_name,
        paper_version=version,
        entry=Entry.PASSWORD,
        opens_at=now,
        closes_at=now + timedelta(hours=2),
    )
    dealer = Dealer(version.definition)
    seats = dict(sitting.seats.values_list("candidate", "pk"))
    for seat_id in seats.values():
        sitting.seats.filter(pk=seat_id).update(drawn=dealer.deal())
    return sitting.pk, seats


def close_in(sitting_id: int, seconds: float) -> float:
    """Have every paper end at one moment, which is returned as a timestamp."""
    end = timezone.now() + timedelta(seconds=seconds)
    Sitting.objects.filter(pk=sitting_id).update(closes_at=end)
    Attempt.objects.filter(seat__sitting=sitting_id).update(deadline=end)
    return end.timestamp()


def marked(sitting_id: int) -> int:
    return Attempt.objects.filter(seat__sitting=sitting_id, passed__isnull=False).count()


def stored_answers(sitting_id: int) -> dict[tuple[int, int], tuple[int, Any]]:
    """By seat and question: how many saves were applied, and the response."""
    saved = AttemptQuestion.objects.filter(attempt__seat__sitting=sitting_id, revision__gt=0)
    rows = saved.values_list("attempt__seat", "number", "revision", "response")
    return {(seat, number): (revision, response) for seat, number, revision, response in rows}
