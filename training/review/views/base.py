from collections.abc import Callable
from functools import wraps
from typing import Any

from django.core.paginator import Page, Paginator
from django.http import HttpRequest, HttpResponse
from django.utils.http import content_disposition_header
from django.utils.text import slugify
from django.views.decorators.cache import never_cache

from accounts.access import require_instructor
from training.review.access import get_cohort
from training.review.pdf.document import PDF_TYPE
from training.sheets import CSV_TYPE, XLSX_TYPE

View = Callable[..., HttpResponse]
_TYPES = {"csv": CSV_TYPE, "xlsx": XLSX_TYPE, "pdf": PDF_TYPE}


def cohort_view(view: View) -> View:
    """Hands the view the cohort that its address names, if the person signed in may review it."""

    @never_cache
    @wraps(view)
    def guarded(request: HttpRequest, key: str, **arguments: Any) -> HttpResponse:
        return view(request, get_cohort(require_instructor(request), key), **arguments)

    return guarded


def page_of(request: HttpRequest, rows: Any, size: int) -> "Page[Any]":
    return Paginator(rows, size).get_page(request.GET.get("page"))


def download(content: bytes, name: str, extension: str) -> HttpResponse:
    disposition = content_disposition_header(True, f"{slugify(name)[:100]}.{extension}")
    return HttpResponse(content, _TYPES[extension], headers={"Content-Disposition": disposition})
