"""Who may see and change whom. Other apps build their own access functions on ``people_visible_to``.

What a person may not see is "not found", so that its existence is not given away.
"""

from django.core.exceptions import PermissionDenied
from django.db.models import Q, QuerySet
from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from accounts.models import Batch, Role, User


def signed_in(request: HttpRequest) -> User:
    if not isinstance(request.user, User):
        raise PermissionDenied
    return request.user


def require_instructor(request: HttpRequest) -> User:
    """The signed-in instructor or administrator."""
    user = signed_in(request)
    if not user.teaches:
        raise PermissionDenied
    return user


def require_administrator(request: HttpRequest) -> User:
    user = signed_in(request)
    if not user.is_administrator:
        raise PermissionDenied
    return user


def batches_visible_to(user: User) -> QuerySet[Batch]:
    return Batch.objects.all() if user.is_administrator else user.batches.all()


def get_batch_to_teach(user: User, batch_id: int) -> Batch:
    return get_object_or_404(batches_visible_to(user) if user.teaches else Batch.objects.none(), pk=batch_id)


def trainees_of(batch: Batch) -> QuerySet[User]:
    return batch.members.filter(role=Role.TRAINEE)


def people_visible_to(user: User) -> QuerySet[User]:
    """Those whose work ``user`` may see: oneself, an instructor's own trainees, and everyone for an administrator."""
    if user.is_administrator:
        return User.objects.all()
    visible = Q(pk=user.pk)
    if user.teaches:
        visible |= Q(pk__in=User.objects.filter(role=Role.TRAINEE, batches__members=user).values("pk"))
    return User.objects.filter(visible)


def get_person_to_manage(user: User, person_id: int) -> User:
    """Someone else in ``user``'s charge. One's own password is changed only by giving the old one."""
    return get_object_or_404(people_visible_to(user).exclude(pk=user.pk), pk=person_id)
