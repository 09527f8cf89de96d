"""Who may sit and see what. Anything else is "not found"."""

from uuid import UUID

from django.db.models import Q, QuerySet
from django.shortcuts import get_object_or_404

from accounts.access import people_visible_to
from accounts.models import User
from training.exams.models import Attempt, PaperVersion, Sitting


def papers_open_to(user: User) -> QuerySet[PaperVersion]:
    """Practice papers are open to everyone who can sign in."""
    return PaperVersion.objects.filter(current_of__isnull=False, practice=True).order_by("paper__slug")


def get_paper(user: User, slug: str) -> PaperVersion:
    return get_object_or_404(papers_open_to(user), paper__slug=slug)


def sittings_examined_by(user: User) -> QuerySet[Sitting]:
    """Those that ``user`` may change, mark, regrade and export."""
    if user.is_administrator:
        return Sitting.objects.all()
    return user.sittings_examined.all() if user.teaches else Sitting.objects.none()


def get_sitting_to_examine(user: User, sitting_id: int) -> Sitting:
    return get_object_or_404(sittings_examined_by(user).select_related("paper_version"), pk=sitting_id)


def sittings_invigilated_by(user: User) -> QuerySet[Sitting]:
    """Those whose slips and live board ``user`` may use. That shows no question and no mark."""
    if not user.teaches:
        return Sitting.objects.none()
    return Sitting.objects.filter(Q(pk__in=sittings_examined_by(user)) | Q(pk__in=user.sittings_invigilated.all()))


def get_sitting_to_invigilate(user: User, sitting_id: int) -> Sitting:
    return get_object_or_404(sittings_invigilated_by(user).select_related("paper_version"), pk=sitting_id)


def attempts_visible_to(user: User) -> QuerySet[Attempt]:
    """Those that ``user`` may know of. Whether their marks and keys may be shown is for ``disclosure`` to say."""
    visible = Q(candidate__in=people_visible_to(user)) | Q(seat__sitting__in=sittings_examined_by(user))
    return Attempt.objects.filter(visible).select_related("candidate", "paper_version", "seat__sitting")


def attempts_marked_by(user: User) -> QuerySet[Attempt]:
    """Handed-in attempts whose marks ``user`` may change: at their sittings, or their trainees' practice."""
    theirs = Q(seat=None) | Q(seat__sitting__in=sittings_examined_by(user))
    return attempts_visible_to(user).filter(theirs).exclude(candidate=user).exclude(handed_in_at=None)


def get_attempt_to_sit(user: User, attempt_id: UUID) -> Attempt:
    """Only the candidate: not even an administrator answers for someone else."""
    return get_object_or_404(Attempt, candidate=user, pk=attempt_id)


def get_attempt_to_review(user: User, attempt_id: UUID) -> Attempt:
    return get_object_or_404(attempts_visible_to(user), pk=attempt_id)
