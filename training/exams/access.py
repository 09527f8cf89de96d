"""Who may sit and see what. Anything else is "not found"."""

from contextlib import suppress
from uuid import UUID

from django.db.models import Q, QuerySet
from django.shortcuts import get_object_or_404

from accounts.access import people_visible_to
from accounts.models import User
from training.exams.models import Attempt, Paper, PaperVersion, Seat, Sitting


def current_papers() -> QuerySet[PaperVersion]:
    return PaperVersion.objects.filter(current_of__isnull=False).order_by("paper__slug")


def practice_papers() -> QuerySet[PaperVersion]:
    """These are open to everyone who can sign in."""
    return current_papers().filter(practice=True)


def papers_open_to(user: User) -> QuerySet[PaperVersion]:
    """An instructor may try any paper."""
    return current_papers() if user.teaches else practice_papers()


def get_paper(user: User, slug: str) -> PaperVersion:
    return get_object_or_404(papers_open_to(user), paper__slug=slug)


def papers_edited_by(user: User) -> QuerySet[Paper]:
    """A bundled paper, or a colleague's, is copied instead."""
    if user.is_administrator:
        return Paper.objects.exclude(owner=None)
    return user.papers.all() if user.teaches else Paper.objects.none()


def get_paper_to_edit(user: User, slug: str) -> Paper:
    return get_object_or_404(papers_edited_by(user), slug=slug)


def get_own_seat(user: User, seat_id: int) -> Seat:
    return get_object_or_404(user.seats.select_related("sitting").defer("drawn"), pk=seat_id)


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
    visible = Q() if user.is_administrator else Q(candidate__in=people_visible_to(user)) | _examined_by(user)
    return Attempt.objects.filter(visible).select_related("candidate", "paper_version", "seat__sitting")


def attempts_marked_by(user: User) -> QuerySet[Attempt]:
    """Handed-in attempts whose marks ``user`` may change: at their sittings, or their trainees' practice."""
    return Attempt.objects.filter(marked_by(user)).select_related("candidate", "paper_version", "seat__sitting")


def marked_by(user: User) -> Q:
    """The condition of ``attempts_marked_by``, to narrow a few attempts without listing a whole zone's."""
    theirs = Q() if user.is_administrator else Q(seat=None, candidate__in=people_visible_to(user)) | _examined_by(user)
    return theirs & ~Q(candidate=user) & Q(handed_in_at__isnull=False)


def _examined_by(user: User) -> Q:
    """With no join, so that it can use an index beside another condition."""
    return Q(seat__in=Seat.objects.filter(sitting__in=sittings_examined_by(user)))


def get_attempt_to_sit(user: User, attempt_id: UUID) -> Attempt:
    """Only the candidate: not even an administrator answers for someone else."""
    return get_object_or_404(user.attempts, pk=attempt_id)


def get_attempt_to_review(user: User, attempt_id: UUID) -> Attempt:
    """One's own is looked for first, because that is what a whole hall asks for at once."""
    with suppress(Attempt.DoesNotExist):
        return user.attempts.get(pk=attempt_id)
    return get_object_or_404(attempts_visible_to(user), pk=attempt_id)
