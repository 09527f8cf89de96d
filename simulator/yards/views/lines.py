from typing import Any

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.http import content_disposition_header
from django.utils.text import slugify
from django.utils.translation import gettext
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from accounts.access import signed_in
from signalling.drafting.templates import TEMPLATES
from signalling.drafting.vocabulary import vocabulary
from signalling.drawing import as_svg, draw
from signalling.files import FileProblems
from simulator.library import bundled_scenarios
from simulator.serializers import StartRunSerializer
from simulator.studio.selectors import in_words
from simulator.wording import reader_language
from simulator.yards import access, working
from simulator.yards.findings import findings_of
from simulator.yards.lines import LineOffer, get_offer, lines_open_to
from simulator.yards.pdf import as_pdf


@never_cache
@require_safe
def home(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    plans = access.plans_visible_to(user).defer("drawn")
    context = {
        "page": Paginator(plans, 30).get_page(request.GET.get("page")),
        "lines": lines_open_to(user),
        "templates": [(name, *(text.render(gettext) for text in words)) for name, words in TEMPLATES.items()],
    }
    return render(request, "yards/home.html", context)


def _page(request: HttpRequest, template: str, offer: LineOffer, **context: Any) -> HttpResponse:
    return render(request, f"yards/{template}.html", {"name": offer.name, "title": offer.label, **context})


@never_cache
@require_safe
def drawing(request: HttpRequest, name: str) -> HttpResponse:
    offer = get_offer(signed_in(request), name)
    try:
        sheets = draw(offer.build, gettext, reader_language())
    except FileProblems as error:
        return _page(request, "drawing", offer, problems=in_words(error.problems))
    middle = list(sheets)[(len(sheets) - 1) // 2]
    station = asked if (asked := request.GET.get("station", "")) in sheets else middle
    # In the page itself, because a picture cannot use the page's Devanagari font.
    drawn = as_svg([sheets[station]])
    return _page(request, "drawing", offer, sheets=sheets, station=station, sheet=sheets[station], drawn=drawn)


@never_cache
@require_safe
def drawing_file(request: HttpRequest, name: str, kind: str) -> HttpResponse:
    offer = get_offer(signed_in(request), name)
    try:
        drawn = draw(offer.build, gettext, reader_language())
    except FileProblems:
        return redirect("yards:drawing", name)
    if not (sheets := [sheet for code, sheet in drawn.items() if request.GET.get("station", code) == code]):
        raise Http404
    if kind == "pdf":
        return _file(as_pdf(sheets), "application/pdf", offer, "pdf")
    return _file(as_svg(sheets), "image/svg+xml", offer, "svg")


@never_cache
@require_safe
def export(request: HttpRequest, name: str) -> HttpResponse:
    offer = get_offer(signed_in(request), name)
    return _file(offer.source, "application/yaml; charset=utf-8", offer, "yaml")


def _file(content: bytes | str, kind: str, offer: LineOffer, extension: str) -> HttpResponse:
    disposition = content_disposition_header(True, f"{slugify(offer.title)[:60] or offer.name}.{extension}")
    return HttpResponse(content, kind, headers={"Content-Disposition": disposition})


@never_cache
@require_safe
def audit(request: HttpRequest, name: str) -> HttpResponse:
    offer = get_offer(signed_in(request), name)
    content = offer.content
    data = {"content": content, "vocabulary": vocabulary(gettext), "audit": findings_of(offer.source, content)}
    return _page(request, "planner", offer, data=data)


@never_cache
@require_safe
def scenarios(request: HttpRequest, name: str) -> HttpResponse:
    offer = get_offer(signed_in(request), name)
    try:
        fittings = working.fittings(offer.build())
    except FileProblems as error:
        return _page(request, "scenarios", offer, problems=in_words(error.problems))
    fitting, others = [each.offer for each in fittings if not each.why_not], [each for each in fittings if each.why_not]
    return _page(request, "scenarios", offer, fitting=fitting, others=others, is_draft=offer.plan is not None)


@require_POST
def start(request: HttpRequest, name: str, scenario: str) -> HttpResponse:
    user, wanted = signed_in(request), StartRunSerializer(data=request.POST)
    offer, bundled = get_offer(user, name), bundled_scenarios().get(scenario)
    if bundled is None:
        raise Http404
    if not wanted.is_valid():
        raise BadRequest
    try:
        return redirect(working.start_on(user=user, offer=offer, scenario=bundled, **wanted.validated_data))
    except FileProblems as error:
        why = error.problems[0].message.render(gettext)
        messages.error(request, gettext("That scenario cannot be worked on this line. %(why)s") % {"why": why})
        return redirect("yards:scenarios", name)
