from django.db.models import Q, QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from accounts.access import require_instructor
from training.exams.models import AuditEntry
from training.review import exports
from training.review.access import Cohort
from training.review.forms.filters import CohortFilter
from training.review.pdf.result_list import result_list_pdf
from training.review.selectors.items import analyse_attempts
from training.review.selectors.overview import summaries_for
from training.review.selectors.results import results_of, tally
from training.review.views.base import cohort_view, download, page_of
from training.sheets import write_csv, write_xlsx


@never_cache
@require_safe
def home(request: HttpRequest) -> HttpResponse:
    return render(
        request, "review/home.html", {"page": page_of(request, summaries_for(require_instructor(request)), 50)}
    )


@require_safe
@cohort_view
def results(request: HttpRequest, cohort: Cohort) -> HttpResponse:
    filters = CohortFilter(cohort, request.GET)
    rows = results_of(cohort, filters.people(), filters.counted)
    context = {"cohort": cohort, "filters": filters, "page": page_of(request, rows, 100), "tally": tally(rows).items()}
    return render(request, "review/results.html", context)


@require_safe
@cohort_view
def results_file(request: HttpRequest, cohort: Cohort, extension: str) -> HttpResponse:
    filters = CohortFilter(cohort, request.GET)
    rows = results_of(cohort, filters.people(), filters.counted)
    if extension == "pdf":
        content = result_list_pdf(cohort, rows, filters.describe())
    elif extension == "csv":
        content = write_csv(exports.result_rows(rows))
    elif extension == "xlsx":
        attempts = [row.attempt for row in rows if row.attempt]
        sheets = {
            _("Results"): exports.result_rows(rows),
            _("Marks"): exports.mark_rows(attempts),
            _("Questions"): exports.item_rows(analyse_attempts(attempts)[1]),
        }
        content = write_xlsx(sheets)
    else:
        raise Http404
    return download(content, f"results {cohort.title}", extension)


@require_safe
@cohort_view
def audit(request: HttpRequest, cohort: Cohort) -> HttpResponse:
    filters, entries = _trail(request, cohort)
    return render(
        request, "review/audit.html", {"cohort": cohort, "filters": filters, "page": page_of(request, entries, 100)}
    )


@require_safe
@cohort_view
def audit_file(request: HttpRequest, cohort: Cohort) -> HttpResponse:
    _filters, entries = _trail(request, cohort)
    return download(write_csv(exports.audit_rows(entries)), f"audit {cohort.title}", "csv")


def _trail(request: HttpRequest, cohort: Cohort) -> tuple[CohortFilter, QuerySet[AuditEntry]]:
    filters = CohortFilter(cohort, request.GET, without=("attempts", "batch"))
    entries = cohort.audit.select_related("actor", "attempt__candidate")
    if filters.narrows:
        # What is done for a candidate before they start has no attempt, and names them in its message.
        named = Q(attempt=None, message__values__who__icontains=request.GET.get("search", "").strip())
        entries = (
            entries.filter(Q(attempt__candidate__in=filters.people()) | named) if filters.is_valid() else entries.none()
        )
    return filters, entries
