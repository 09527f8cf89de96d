from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from accounts.access import require_instructor
from training.questions.wording import translated
from training.review import charts
from training.review.access import Cohort
from training.review.analysis.figures import UNDRAWN, Analysis, analyse
from training.review.analysis.flags import FEWEST_TO_FLAG
from training.review.forms.filters import CohortFilter
from training.review.forms.upload import MarksFileForm
from training.review.selectors.items import Item, analyse_attempts
from training.review.selectors.results import counted_attempts
from training.review.views.base import cohort_view


@require_safe
@cohort_view
def analysis(request: HttpRequest, cohort: Cohort) -> HttpResponse:
    # A second go at a paper is not an independent measure, so first attempts are the default.
    filters = CohortFilter(cohort, request.GET, counted="first", without=("search",))
    attempts = [attempt for attempt, _count in counted_attempts(cohort, filters.people(), filters.counted)]
    figures, items = analyse_attempts(attempts)
    items.sort(key=lambda item: not item.is_suspect)
    pass_mark = charts.across(float(cohort.paper_version.definition.pass_percent) / 100)
    context = {"cohort": cohort, "filters": filters, "pass_mark": pass_mark}
    return render(request, "review/analysis.html", context | _shown(figures, items))


@never_cache
def analyse_file(request: HttpRequest) -> HttpResponse:
    """For papers sat on paper. Nothing is stored."""
    require_instructor(request)
    form = MarksFileForm(request.POST, request.FILES) if request.method == "POST" else MarksFileForm()
    context: dict[str, Any] = {"form": form}
    if form.is_valid():
        file = form.cleaned_data["file"]
        figures = analyse(file.scripts)
        items = [Item(name, figures.items.get(place, UNDRAWN)) for place, name in enumerate(file.questions)]
        context |= _shown(figures, items) | {"notes": translated(file.notes), "name": str(request.FILES["file"])}
    return render(request, "review/analyse_file.html", context)


def _shown(figures: Analysis[int], items: list[Item]) -> dict[str, Any]:
    return {
        "analysis": figures,
        "items": items,
        "bars": charts.histogram(figures.totals, figures.full_marks),
        "dots": charts.scatter(items),
        "suspects": sum(item.is_suspect for item in items),
        "too_few": any(0 < item.figures.candidates < FEWEST_TO_FLAG for item in items),
        "fewest": FEWEST_TO_FLAG,
    }
