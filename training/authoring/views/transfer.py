"""Import and export."""

from collections import defaultdict
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _

from accounts.models import User
from signalling.files import FileProblems, Problem
from signalling.text import in_language
from simulator.wording import reader_language
from training.authoring import names, selectors
from training.authoring.access import for_instructors, get_upload
from training.authoring.formats import template as templates
from training.authoring.formats.catalogue import FORMATS, Format
from training.authoring.formats.limits import MAX_BYTES, MAX_QUESTIONS
from training.authoring.formats.reading import read_questions
from training.authoring.formats.writing import export
from training.authoring.forms import BankFilter, UploadForm
from training.authoring.matching import Step
from training.authoring.services.imports import Preview, import_questions, keep_upload, preview_import
from training.questions.models import Topic
from training.questions.wording import translated

PAGE_SIZE = 100


@for_instructors
def upload(request: HttpRequest, user: User) -> HttpResponse:
    form = UploadForm(request.POST, request.FILES) if request.method == "POST" else UploadForm()
    problems = []
    if form.is_valid():
        file = form.cleaned_data["file"]
        data = file.read()
        try:
            read_questions(data, file.name)
        except FileProblems as error:
            problems = [_described(problem) for problem in error.problems]
        else:
            kept = keep_upload(owner=user, name=file.name, data=data, topic=form.cleaned_data["topic"])
            return redirect("authoring:preview-import", kept.pk)
    limits = {"megabytes": MAX_BYTES // 1_000_000, "most": MAX_QUESTIONS}
    context = {"form": form, "problems": problems, "formats": FORMATS.values(), **limits}
    return render(request, "authoring/import.html", context)


@for_instructors
def preview(request: HttpRequest, user: User, upload_id: UUID) -> HttpResponse:
    kept = get_upload(user, upload_id)
    reading = read_questions(bytes(kept.data), kept.name)
    good_rows = "good_rows" in request.POST
    if request.method == "POST" and (good_rows or not reading.problems):
        done = import_questions(reading=reading, filename=kept.name, topic=kept.topic, author=user, good_rows=good_rows)
        message = _("Imported from %(name)s: %(new)d new, %(changed)d changed.")
        messages.success(
            request, message % {"name": kept.name, "new": done.counts["new"], "changed": done.counts["changed"]}
        )
        stored = {step.topic for step in done.steps if step.outcome == "new"}
        only = Topic.objects.filter(slug__in=stored).first() if len(stored) == 1 else None
        return redirect(reverse("authoring:bank", query={"state": "own", "topic": only.slug if only else ""}))
    planned = preview_import(reading=reading, filename=kept.name, topic=kept.topic)
    # What would overwrite something comes first, where it will be seen.
    steps = sorted(planned.steps, key=lambda step: ("changed", "new", "repeated", "present").index(step.outcome))
    page = Paginator(steps, PAGE_SIZE).get_page(request.GET.get("page"))
    notes = defaultdict(list)
    for note in reading.notes:
        notes[translated(note.message)].append(note.line)
    context = {
        "upload": kept,
        "format": reading.format,
        "counts": planned.counts,
        "to_store": planned.counts["new"] + planned.counts["changed"],
        "problems": [_described(problem) for problem in reading.problems],
        "notes": list(notes.items()),
        "page": page,
        "rows": [_row(step, planned) for step in page],
    }
    return render(request, "authoring/import_preview.html", context)


def _row(step: Step, planned: Preview) -> dict[str, Any]:
    row = {"step": step, "summary": selectors.summary(step.result or step.entry.question)}
    if step.held and step.result:
        changes = selectors.changed_parts(step.held.head, step.result)
        return row | {"before": selectors.summary(step.held.head), "changes": changes}
    return row if step.held else row | {"topic": in_language(planned.topics[step.topic].title, reader_language())}


def _described(problem: Problem) -> dict[str, Any]:
    return {"line": problem.line, "message": names.described(problem)}


@for_instructors
def template(request: HttpRequest, user: User, name: str) -> HttpResponse:
    target = _format(name)
    return _download(templates.template(target), "template", target)


@for_instructors
def export_page(request: HttpRequest, user: User) -> HttpResponse:
    target = _format(request.GET.get("format", "xlsx"))
    questions = selectors.filed(BankFilter(request.GET).questions())
    exported = export(questions, target)
    data = exported.data()
    if "download" in request.GET:
        return _download(data, "questions", target)
    losses = defaultdict(list)
    for loss in sorted(exported.losses, key=lambda loss: not loss.is_whole):
        losses[loss.is_whole, translated(loss.message)].append(loss.id)
    context = {
        "formats": FORMATS.values(),
        "format": target,
        "total": len(questions),
        "kept": len(exported.kept),
        "losses": [(is_whole, message, ids) for (is_whole, message), ids in losses.items()],
        "too_large": len(data) > MAX_BYTES or len(exported.kept) > MAX_QUESTIONS,
    }
    return render(request, "authoring/export.html", context)


def _format(name: str) -> Format:
    if name not in FORMATS:
        raise Http404
    return FORMATS[name]


def _download(data: bytes, stem: str, target: Format) -> HttpResponse:
    disposition = content_disposition_header(as_attachment=True, filename=stem + target.suffix)
    return HttpResponse(data, content_type=target.media_type, headers={"Content-Disposition": disposition})
