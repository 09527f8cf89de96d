from datetime import timedelta
from typing import Any

from django import forms
from django.contrib import messages
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext, gettext_lazy
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from accounts import access
from accounts.forms import PeopleFilter
from accounts.models import Role, User
from training.records.competencies.selectors import certificates_falling_due, competencies_of, standings_of
from training.records.courses.selectors import duties_of, tallies_of
from training.records.progress.chart import MOST_RESULTS, chart_of
from training.records.progress.rule_map import rule_map
from training.records.roads.models import Road
from training.records.roads.selectors import knowledge_of
from training.records.selectors import records_of
from training.review.views.base import page_of

_DUE_WITHIN_DAYS = 30
_RULES_TO_REVISE = 10


class DueFilter(PeopleFilter):
    days = forms.IntegerField(label=gettext_lazy("Days ahead"), min_value=0, max_value=3660, required=False)

    def __init__(self, user: User, data: Any) -> None:
        super().__init__(user, {"days": _DUE_WITHIN_DAYS, **data.dict()})


@require_safe
def batches(request: HttpRequest) -> HttpResponse:
    ours = access.batches_visible_to(access.require_instructor(request))
    # Counted on a fresh query, because an instructor's own is already joined to its members.
    counted = ours.model.objects.filter(pk__in=ours).annotate(size=Count("members", Q(members__role=Role.TRAINEE)))
    return render(request, "records/batches.html", {"page": page_of(request, counted.order_by("-created_at"), 50)})


@never_cache
@require_safe
def batch(request: HttpRequest, batch_id: int) -> HttpResponse:
    user = access.require_instructor(request)
    found = access.get_batch_to_teach(user, batch_id)
    trainees = access.trainees_of(found)
    context = {
        "batch": found,
        "trainees": trainees,
        "tallies": tallies_of(found.assignments.all(), trainees, viewer=user),
    }
    return render(request, "records/batch.html", context)


@require_POST
def remove_trainee(request: HttpRequest, batch_id: int, person_id: int) -> HttpResponse:
    found = access.get_batch_to_teach(access.require_instructor(request), batch_id)
    trainee = get_object_or_404(access.trainees_of(found), pk=person_id)
    found.members.remove(trainee)
    messages.success(request, gettext("%(name)s has left the batch. Their record is kept.") % {"name": trainee.name})
    return redirect(found)


@never_cache
@require_safe
def batch_progress(request: HttpRequest, batch_id: int) -> HttpResponse:
    user = access.require_instructor(request)
    found = access.get_batch_to_teach(user, batch_id)
    trainees = access.trainees_of(found)
    context = {
        "batch": found,
        "trainees": trainees,
        "page": page_of(request, rule_map(trainees, viewer=user), 15),
        "chart": chart_of(records_of(trainees, viewer=user)[:MOST_RESULTS]),
    }
    return render(request, "records/batch_progress.html", context)


@never_cache
@require_safe
def person(request: HttpRequest, person_id: int | None = None) -> HttpResponse:
    user = access.signed_in(request)
    found = user if person_id is None else get_object_or_404(access.people_visible_to(user), pk=person_id)
    alone = User.objects.filter(pk=found.pk)
    records = records_of(alone, viewer=user)
    context = {
        "person": found,
        "duties": duties_of(found, viewer=user),
        "standings": standings_of(alone, competencies_of(found), viewer=user),
        "certificates": found.certificates.all(),
        "roads": knowledge_of(found.roads.all()),
        "rules": [row for row in rule_map(alone, viewer=user) if row.unsure][:_RULES_TO_REVISE],
        "chart": chart_of(records[:MOST_RESULTS]),
        "page": page_of(request, records, 20),
    }
    return render(request, "records/person.html", context)


@never_cache
@require_safe
def falling_due(request: HttpRequest) -> HttpResponse:
    filters = DueFilter(access.require_instructor(request), request.GET)
    people = filters.people().filter(is_active=True)
    by = timezone.localdate() + timedelta(days=filters.cleaned_data.get("days") or 0)
    context = {
        "filters": filters,
        "page": page_of(request, certificates_falling_due(people, by), 50),
        "roads": [
            each for each in knowledge_of(Road.objects.filter(person__in=people)) if each.need.trips or each.is_lapsing
        ],
    }
    return render(request, "records/falling_due.html", context)
