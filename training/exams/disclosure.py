"""When marks and keys may be shown. Every page, list and API reply asks here.

Those in charge of a candidate see both at hand-in. A candidate sees them when the sitting's rules say so.
"""

from typing import NamedTuple

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils import timezone

from accounts.models import User
from training.exams.access import attempts_visible_to
from training.exams.models import Attempt, Pulse, Showing, Sitting


class Sight(NamedTuple):
    marks: bool
    keys: bool


def results_visible_to(viewer: User) -> QuerySet[Attempt]:
    """The handed-in attempts whose score and pass ``viewer`` may see."""
    handed_in = attempts_visible_to(viewer).exclude(handed_in_at=None)
    return handed_in.filter(~Q(candidate=viewer) | marks_released())


def keys_visible_to(viewer: User) -> QuerySet[Attempt]:
    """The handed-in attempts of which ``viewer`` may learn which answers were right."""
    others, results = ~Q(candidate=viewer), results_visible_to(viewer)
    if is_in_an_exam(viewer):
        return results.filter(others)
    return results.filter(others | Q(seat=None) | Q(seat__sitting__in=_showing("show_keys")))


def marks_released() -> Q:
    """Of attempts: those whose own candidate may see the marks."""
    return Q(seat=None) | Q(seat__sitting__in=_showing("show_marks"))


def sight_of(viewer: User, attempt: Attempt) -> Sight:
    """What ``viewer`` may be shown of an attempt that came from ``attempts_visible_to``."""
    if attempt.is_open:
        return Sight(marks=False, keys=False)
    if attempt.candidate_id != viewer.pk:
        return Sight(marks=True, keys=True)
    marks, keys = _shown_at(attempt.sitting) if attempt.sitting else (True, True)
    # Old keys are from the same bank as the exam in the next tab.
    return Sight(marks, keys and not is_in_an_exam(viewer))


def shown_to_candidates(sitting_id: int) -> Sight:
    return _shown_at(Sitting.objects.get(pk=sitting_id))


def _shown_at(sitting: Sitting) -> Sight:
    """Keys give the marks away, so they never come first."""

    def shows(rule: str) -> bool:
        if getattr(sitting, rule) == Showing.WHEN_OVER:
            return sitting.has_closed and _showing(rule).filter(pk=sitting.pk).exists()
        return bool(getattr(sitting, rule) == Showing.AT_HAND_IN)

    marks = shows("show_marks")
    return Sight(marks, marks and shows("show_keys"))


def is_in_an_exam(user: User) -> bool:
    return user.attempts.filter(handed_in_at=None, seat__isnull=False).exists()


def _showing(rule: str) -> QuerySet[Sitting]:
    writing = Attempt.objects.filter(seat__sitting=OuterRef("pk"), handed_in_at=None)
    may_reopen = Pulse.objects.filter(at__lt=OuterRef("closes_at"))
    over = Q(closes_at__lte=timezone.now()) & ~Exists(writing) & ~Exists(may_reopen)
    return Sitting.objects.filter(Q(**{rule: Showing.AT_HAND_IN}) | (Q(**{rule: Showing.WHEN_OVER}) & over))
