"""Who may work and see which run. Anything else is "not found"."""

from uuid import UUID

from django.db.models import Exists, OuterRef, QuerySet
from django.shortcuts import get_object_or_404

from accounts.access import people_visible_to
from accounts.models import User
from simulator.models import Mode, Run


def runs_visible_to(user: User) -> QuerySet[Run]:
    """A candidate learns how an examined run went from the paper, when its results are released."""
    visible = Run.objects.filter(trainee__in=people_visible_to(user)).exclude(examined=True, trainee=user)
    return visible.select_related("trainee")


def get_run_to_work(user: User, run_id: UUID, *, examined: bool = False) -> Run:
    """Only the trainee: not even an administrator works another's post. An examined run is reached by its paper."""
    return get_object_or_404(
        Run.objects.select_related("railway", "trainee"), trainee=user, pk=run_id, examined=examined
    )


def runs_overseen_by(user: User) -> QuerySet[Run]:
    """Those that an instructor may look in on and steer: everyone on the railway has to be in their charge."""
    if not user.teaches:
        return Run.objects.none()
    strangers = Run.objects.filter(railway=OuterRef("railway")).exclude(trainee__in=people_visible_to(user))
    runs = Run.objects.filter(~Exists(strangers), examined=False, trial=False).exclude(mode=Mode.WATCH)
    return runs.exclude(trainee=user).select_related("railway", "trainee")


def get_run_to_oversee(user: User, run_id: UUID) -> Run:
    return get_object_or_404(runs_overseen_by(user), pk=run_id)


def get_run_to_review(user: User, run_id: UUID) -> Run:
    return get_object_or_404(runs_visible_to(user), pk=run_id)
