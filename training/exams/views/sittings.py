"""The examiner's pages."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Count, Exists, OuterRef, Prefetch, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from accounts.access import require_instructor
from training.exams import access
from training.exams.board import seats_in_order
from training.exams.disclosure import shown_to_candidates
from training.exams.forms import CandidatesForm, RulesForm
from training.exams.models import Attempt, AttemptQuestion, Sitting
from training.exams.services import sittings as services
from training.exams.services.papers import check_drawable
from training.exams.services.refusals import RefusedError


@never_cache
@require_safe
def index(request: HttpRequest) -> HttpResponse:
    user = require_instructor(request)
    sittings = access.sittings_invigilated_by(user).annotate(
        examined=Exists(access.sittings_examined_by(user).filter(pk=OuterRef("pk"))),
    )
    page = Paginator(sittings.order_by("-opens_at", "-pk"), 25).get_page(request.GET.get("page"))
    # Counted for this page alone: an administrator's list has every seat in the zone behind it.
    counted = sittings.filter(pk__in=[sitting.pk for sitting in page]).annotate(
        candidates=Count("seats", distinct=True),
        finished=Count("seats", distinct=True, filter=Q(seats__attempts__handed_in_at__isnull=False)),
    )
    page.object_list = counted.order_by("-opens_at", "-pk")
    return render(request, "exams/sittings.html", {"page": page})


def new(request: HttpRequest) -> HttpResponse:
    user = require_instructor(request)
    rules = RulesForm(user, request.POST or None, paper=request.GET.get("paper", ""))
    candidates = CandidatesForm(user, request.POST or None)
    if all([rules.is_valid(), candidates.is_valid()]):
        with _explaining_refusal(request):
            return redirect(services.set_exam(by=user, **rules.cleaned_data, **candidates.cleaned_data))
    return render(request, "exams/sitting_form.html", {"rules": rules, "candidates": candidates})


@never_cache
@require_safe
def details(request: HttpRequest, sitting_id: int) -> HttpResponse:
    sitting = _examined(request, sitting_id)
    attempts = Attempt.objects.filter(seat__sitting=sitting).order_by("started_at")
    if not sitting.has_closed:
        with _explaining_refusal(request):
            check_drawable(sitting.paper_version.definition)
    provisional = Exists(AttemptQuestion.objects.filter(attempt=OuterRef("pk"), doubtful=True))
    seats = seats_in_order(sitting).prefetch_related(Prefetch("attempts", attempts.annotate(provisional=provisional)))
    to_come = 0 if sitting.has_closed else sitting.seats.filter(attempts=None).count()
    context = {
        "sitting": sitting,
        "page": Paginator(seats, 100).get_page(request.GET.get("page")),
        "started": attempts.exists(),
        "unfinished": attempts.filter(handed_in_at=None).count() + to_come,
        "shown": shown_to_candidates(sitting.pk),
    }
    return render(request, "exams/sitting.html", context)


def edit(request: HttpRequest, sitting_id: int) -> HttpResponse:
    user, sitting = require_instructor(request), _examined(request, sitting_id)
    rules = RulesForm(user, request.POST or None, instance=_examined(request, sitting_id))
    if rules.is_valid():
        with _explaining_refusal(request):
            return redirect(services.change_exam(sitting_id=sitting.pk, by=user, **rules.cleaned_data))
    return render(request, "exams/sitting_form.html", {"rules": rules, "sitting": sitting})


def add_candidates(request: HttpRequest, sitting_id: int) -> HttpResponse:
    user, sitting = require_instructor(request), _examined(request, sitting_id)
    form = CandidatesForm(user, request.POST if request.method == "POST" else None)
    if form.is_valid():
        count = services.add_candidates(sitting=sitting, by=user, **form.cleaned_data)
        message = ngettext("%(count)d candidate was added.", "%(count)d candidates were added.", count)
        messages.success(request, message % {"count": count})
        return redirect(sitting)
    return render(request, "accounts/form.html", {"form": form, "title": _("Add candidates"), "action": _("Add")})


@require_POST
def remove_candidate(request: HttpRequest, sitting_id: int, seat_id: int) -> HttpResponse:
    sitting = _examined(request, sitting_id)
    with _explaining_refusal(request):
        services.remove_candidate(
            seat_id=get_object_or_404(sitting.seats, pk=seat_id).pk, by=require_instructor(request)
        )
    return redirect(sitting)


@require_POST
def release(request: HttpRequest, sitting_id: int) -> HttpResponse:
    sitting = _examined(request, sitting_id)
    services.release(sitting=sitting, keys="keys" in request.POST, by=require_instructor(request))
    return redirect(sitting)


def cancel(request: HttpRequest, sitting_id: int) -> HttpResponse:
    sitting = _examined(request, sitting_id)
    if request.method == "POST":
        with _explaining_refusal(request):
            services.cancel_exam(sitting=sitting)
            return redirect("exams:sittings")
    return render(request, "exams/cancel.html", {"sitting": sitting})


def _examined(request: HttpRequest, sitting_id: int) -> Sitting:
    return access.get_sitting_to_examine(require_instructor(request), sitting_id)


@contextmanager
def _explaining_refusal(request: HttpRequest) -> Iterator[None]:
    try:
        yield
    except RefusedError as refusal:
        messages.error(request, str(refusal))
