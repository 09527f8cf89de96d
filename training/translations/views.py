from typing import Any

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import get_language, gettext_lazy
from django.utils.translation import gettext as _
from django.views.decorators.http import require_GET, require_http_methods, require_POST
from django.views.i18n import JavaScriptCatalog

from accounts.access import require_instructor
from languages import LANGUAGES, Domain
from training.translations import current, selectors, services
from training.translations.forms import CorrectionForm
from training.translations.parts import Part, parts_of

ROWS_ON_A_PAGE = 50
_DOMAINS = {
    Domain.INTERFACE: gettext_lazy("Pages, rules, findings and lessons"),
    Domain.BROWSER: gettext_lazy("The panel, the cab, the exam player and the editors"),
    Domain.CONTENT: gettext_lazy("Scenarios, questions and papers"),
    Domain.NAMES: gettext_lazy("Names of places"),
}


class BrowserCatalogue(JavaScriptCatalog):
    packages = ["lineclear"]

    def get_catalog(self) -> dict[str, Any]:
        return selectors.browser_catalogue(get_language() or "")


def _parts(request: HttpRequest, language: str) -> dict[tuple[str, str], Part]:
    """Only for instructors, since the content holds the keys of exam questions."""
    require_instructor(request)
    if language not in LANGUAGES:
        raise Http404
    current.refresh()
    return parts_of(language)


def _part(request: HttpRequest, language: str, domain: str, name: str) -> Part:
    if part := _parts(request, language).get((domain, name)):
        return part
    raise Http404


def _page(request: HttpRequest, parts: list[Part]) -> dict[str, Any]:
    search = request.GET.get("q", "")
    rows = Paginator(selectors.rows(parts, containing=search), ROWS_ON_A_PAGE)
    return {"search": search, "page": rows.get_page(request.GET.get("page"))}


@require_GET
def overview(request: HttpRequest, language: str) -> HttpResponse:
    parts, approvals = list(_parts(request, language).values()), selectors.approvals(language)
    groups = [
        (title, [(part, approvals.get(part)) for part in parts if part.domain is domain])
        for domain, title in _DOMAINS.items()
    ]
    context = {"code": language, "groups": groups, "approved": len(approvals), "total": len(parts)}
    return render(
        request, "translations/overview.html", context | _page(request, parts if request.GET.get("q") else [])
    )


@require_GET
def part_page(request: HttpRequest, language: str, domain: str, name: str) -> HttpResponse:
    part = _part(request, language, domain, name)
    context = {"part": part, "code": language, "approval": selectors.approvals(language).get(part)}
    return render(request, "translations/part.html", context | _page(request, [part]))


@require_POST
def approve(request: HttpRequest, language: str, domain: str, name: str) -> HttpResponse:
    part = _part(request, language, domain, name)
    if "withdraw" in request.POST:
        services.withdraw_approval(part=part)
    elif request.POST.get("digest") == part.digest:
        services.approve(parts=[part], by=require_instructor(request))
    else:
        messages.error(request, _("This part has changed since you opened it. Read it again."))
    return redirect("translations:overview", language)


@require_http_methods(["GET", "POST"])
def correct(request: HttpRequest, language: str, domain: str, name: str, key: str) -> HttpResponse:
    part = _part(request, language, domain, name)
    row = next((each for each in selectors.rows([part]) if each.message.key == key), None)
    if row is None:
        raise Http404
    form = CorrectionForm(request.POST or None, part=part, message=row.message, current=row.forms)
    if (restoring := "restore" in request.POST) or form.is_valid():
        forms = part.messages[row.message] if restoring else form.wordings
        services.correct(part=part, message=row.message, forms=forms, by=require_instructor(request))
        messages.success(request, _("The translation is saved."))
        page = list(part.messages).index(row.message) // ROWS_ON_A_PAGE + 1
        return redirect(f"{reverse('translations:part', args=[language, domain, name])}?page={page}#m{key}")
    return render(request, "translations/correct.html", {"row": row, "part": part, "code": language, "form": form})
