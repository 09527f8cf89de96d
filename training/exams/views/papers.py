"""The instructor's list of papers, and the editor."""

from typing import Any

from django.db.models import F, Max
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.text import slugify
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from accounts.access import require_instructor
from training.exams import access
from training.exams.blueprints import described_sections, editor_choices
from training.exams.drafts import editable
from training.exams.models import Paper, PaperVersion
from training.exams.services.papers import set_withdrawn


@never_cache
@require_safe
def index(request: HttpRequest) -> HttpResponse:
    require_instructor(request)
    newest = PaperVersion.objects.alias(newest=Max("paper__versions__number")).filter(number=F("newest"))
    versions = list(newest.select_related("paper__owner").order_by("paper__slug"))
    context = {
        "own": [version for version in versions if version.paper.owner],
        "bundled": [version for version in versions if not version.paper.owner and version.paper.current_id],
    }
    return render(request, "exams/papers.html", context)


@never_cache
@require_safe
def details(request: HttpRequest, slug: str) -> HttpResponse:
    user = require_instructor(request)
    paper = get_object_or_404(Paper, slug=slug)
    version = _version(request, paper)
    context = {
        "paper": paper,
        "version": version,
        "sections": described_sections(version.definition),
        "versions": paper.versions.select_related("saved_by").order_by("-number"),
        "may_edit": access.papers_edited_by(user).filter(pk=paper.pk).exists(),
    }
    return render(request, "exams/paper_details.html", context)


@never_cache
@require_safe
def new(request: HttpRequest) -> HttpResponse:
    require_instructor(request)
    if "copy" not in request.GET:
        return _editor(request, {"content": None})
    original = _version(request, get_object_or_404(Paper, slug=slugify(request.GET["copy"])))
    return _editor(request, {"content": editable(original.definition) | {"practice": False, "series": None}})


@never_cache
@require_safe
def edit(request: HttpRequest, slug: str) -> HttpResponse:
    paper = access.get_paper_to_edit(require_instructor(request), slug)
    content = editable(_version(request, paper).definition)
    return _editor(request, {"content": content, "paper": {"id": paper.slug, "after": paper.versions.count()}})


@require_POST
def withdraw(request: HttpRequest, slug: str) -> HttpResponse:
    paper = access.get_paper_to_edit(require_instructor(request), slug)
    set_withdrawn(paper=paper, withdrawn="restore" not in request.POST)
    return redirect("exams:paper-details", slug)


def _editor(request: HttpRequest, start: dict[str, Any]) -> HttpResponse:
    return render(request, "exams/paper_editor.html", {"start": start | {"choices": editor_choices()}})


def _version(request: HttpRequest, paper: Paper) -> PaperVersion:
    """The one named in the address, or else the newest."""
    number = request.GET.get("version")
    if number is None:
        return paper.versions.latest("number")
    if not number.isdecimal() or len(number) > 9:
        raise Http404
    return get_object_or_404(paper.versions, number=int(number))
