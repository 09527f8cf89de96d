"""Who may see and change which of a centre's lines. Anything else is "not found"."""

import re

from django.db.models import Q, QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404

from accounts.access import people_visible_to
from accounts.models import Role, User
from simulator.yards.models import Plan, Version

_DRAFT = re.compile(r"draft-([0-9]{1,15})")
_PUBLISHED = re.compile(r"yard-([0-9]{1,15})(?:-v([0-9]{1,9}))?")


def plans_visible_to(user: User) -> QuerySet[Plan]:
    """One's own, and those of the people in one's charge."""
    return Plan.objects.filter(author__in=people_visible_to(user)).select_related("author", "published")


def may_change(user: User, plan: Plan) -> bool:
    """An instructor can look at a trainee's plan and copy it, but not redraw it."""
    return plan.author_id == user.pk or user.is_administrator


def find_plan(user: User, name: str) -> Plan | None:
    """Nothing, if that is not the name of a draft at all."""
    match = _DRAFT.fullmatch(name)
    return get_object_or_404(plans_visible_to(user), pk=match[1]) if match else None


def get_plan_to_change(user: User, name: str) -> Plan:
    if (plan := find_plan(user, name)) and may_change(user, plan):
        return plan
    raise Http404


def versions_open_to(user: User) -> QuerySet[Version]:
    """Those of lines that an administrator, or an instructor of the person's batches, has on offer."""
    if user.is_administrator:
        return Version.objects.all()
    colleagues = User.objects.filter(batches__members=user)
    by_whom = Q(plan__author__role=Role.ADMINISTRATOR) | Q(plan__author__in=colleagues)
    return Version.objects.filter(Q(plan__author=user) | (by_whom & Q(plan__published__isnull=False)))


def find_version(among: QuerySet[Version], name: str) -> Version | None:
    """``yard-7`` is the version on offer, and ``yard-7-v2`` is the second for ever."""
    if not (match := _PUBLISHED.fullmatch(name)):
        return None
    which = Q(number=match[2]) if match[2] else Q(pk__in=Plan.objects.filter(pk=match[1]).values("published"))
    return among.filter(which, plan=int(match[1])).first()
