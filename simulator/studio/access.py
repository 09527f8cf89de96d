"""A draft is its author's and the administrators'. To anybody else it is "not found"."""

import re

from django.db.models import QuerySet
from django.http import Http404, HttpRequest
from django.shortcuts import get_object_or_404

from accounts.access import require_instructor
from accounts.models import User
from simulator.studio.models import NAME_PREFIX, Draft


def drafts_visible_to(user: User) -> QuerySet[Draft]:
    drafts = Draft.objects.select_related("author", "published")
    return drafts if user.is_administrator else drafts.filter(author=user)


def get_draft(request: HttpRequest, name: str) -> Draft:
    drafts = drafts_visible_to(require_instructor(request))
    if match := re.fullmatch(f"{NAME_PREFIX}([0-9]{{1,15}})", name):
        return get_object_or_404(drafts, pk=match[1])
    raise Http404
