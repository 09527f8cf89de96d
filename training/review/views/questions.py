"""One question as a cohort met it: its figures, the objections to it, and regrades."""

import hashlib
import json
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_safe

from simulator.wording import reader_language
from training.questions.models import QuestionVersion
from training.questions.wording import translated
from training.review.access import Cohort, get_question_given
from training.review.forms.filters import CohortFilter
from training.review.forms.marks import ReplyForm
from training.review.forms.regrade import RegradeForm
from training.review.models import Move
from training.review.regrading import preview, summary_of
from training.review.selectors.questions import key_lines, question_report
from training.review.services.objections import answer_objections
from training.review.services.regrades import answers_behind
from training.review.services.rulings import order_regrade, repeats
from training.review.views.base import cohort_view


@cohort_view
def question(request: HttpRequest, cohort: Cohort, version_id: int) -> HttpResponse:
    version = get_question_given(cohort, version_id)
    objections = cohort.objections.filter(answer__version=version)
    form = ReplyForm(objections, request.POST if request.method == "POST" else None)
    if form.is_valid():
        count = answer_objections(**form.cleaned_data, by=cohort.instructor)
        said = ngettext("%(count)s objection was answered.", "%(count)s objections were answered.", count)
        messages.success(request, said % {"count": count})
        return redirect("review:question", cohort.key, version.pk)
    filters = CohortFilter(cohort, request.GET, counted="first", without=("search",))
    report = question_report(cohort, version, filters.people(), filters.counted)
    return render(
        request, "review/question.html", {"cohort": cohort, "filters": filters, "form": form, "report": report}
    )


@cohort_view
def regrade(request: HttpRequest, cohort: Cohort, version_id: int) -> HttpResponse:
    """The form, then its preview, then the order."""
    version = get_question_given(cohort, version_id)
    form = RegradeForm(cohort, version, request.POST if request.method == "POST" else None)
    context: dict[str, Any] = {"cohort": cohort, "version": version, "form": form} | _wording(form, version)
    if not form.is_valid() or "change" in request.POST:
        return render(request, "review/regrade_form.html", context)
    previewed, basis = request.POST.get("previewed"), _basis(form)
    if previewed == basis or (previewed and repeats(form.standing, form.ruling, cohort.instructor)):
        extras = {name: form.cleaned_data.get(name, False) for name in ("uphold_objections", "correct_bank")}
        reason = form.cleaned_data["reason"]
        ordered = order_regrade(cohort=cohort, version=version, ruling=form.ruling, reason=reason, **extras)
        return redirect("review:regraded", cohort.key, ordered.pk)
    if previewed:
        messages.warning(request, _("The question has changed since your preview. Check this new one."))
    foreseen = preview(cohort, version, form.ruling)
    context |= {"preview": foreseen, "summary": translated(summary_of(form.ruling, version)), "basis": basis}
    return render(request, "review/regrade_preview.html", context | _moves(foreseen.moves))


@require_safe
@cohort_view
def regraded(request: HttpRequest, cohort: Cohort, regrade_id: int) -> HttpResponse:
    ordered = get_object_or_404(cohort.regrades, pk=regrade_id)
    moves = ordered.moves.filter(attempt__in=cohort.handed_in).select_related("attempt__candidate")
    left = answers_behind(ordered).filter(attempt__in=cohort.handed_in).count()
    context = {"cohort": cohort, "regrade": ordered, "left": left} | _moves(list(moves))
    response = render(request, "review/regraded.html", context)
    if ordered.finished_at is None:
        response["Refresh"] = "2"
    return response


def _wording(form: RegradeForm, version: QuestionVersion) -> dict[str, Any]:
    ruling = form.standing.ruling if form.standing else None
    return {"stem": version.definition.stem(reader_language()), "keys": key_lines(ruling, version)}


def _basis(form: RegradeForm) -> str:
    """Stands for what was previewed, so that nothing else can be confirmed."""
    facts = [form.standing.pk if form.standing else None, form.ruling.keys, form.ruling.drop]
    return hashlib.sha256(json.dumps(facts).encode()).hexdigest()


def _moves(moves: list[Move]) -> dict[str, Any]:
    return {
        "moves": sorted(moves, key=lambda move: (not move.changes_pass, move.attempt.candidate.name.casefold())),
        "now_pass": sum(move.changes_pass and move.passed for move in moves),
        "now_fail": sum(move.changes_pass and not move.passed for move in moves),
    }
