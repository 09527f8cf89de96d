"""Who may sit and see what. Anything else is "not found"."""

from uuid import UUID

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404

from accounts.access import people_visible_to
from accounts.models import User
from training.exams.models import Attempt, PaperVersion


def papers_open_to(user: User) -> QuerySet[PaperVersion]:
    """Every current paper is open to everyone who can sign in."""
    return PaperVersion.objects.filter(current_of__isnull=False).order_by("paper__slug")


def get_paper(user: User, slug: str) -> PaperVersion:
    return get_object_or_404(papers_open_to(user), paper__slug=slug)


def attempts_visible_to(user: User) -> QuerySet[Attempt]:
    return Attempt.objects.filter(candidate__in=people_visible_to(user)).select_related("candidate", "paper_version")


def get_attempt_to_sit(user: User, attempt_id: UUID) -> Attempt:
    """Only the candidate: not even an administrator answers for someone else."""
    return get_object_or_404(Attempt, candidate=user, pk=attempt_id)


def get_attempt_to_review(user: User, attempt_id: UUID) -> Attempt:
    return get_object_or_404(attempts_visible_to(user), pk=attempt_id)
