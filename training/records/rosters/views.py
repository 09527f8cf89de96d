from collections import Counter
from uuid import UUID

from django import forms
from django.contrib import messages
from django.core.files.uploadedfile import UploadedFile
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext, gettext_lazy
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from accounts.access import batches_visible_to, get_batch_to_teach, require_instructor
from signalling.files import FileProblems
from signalling.text import Text
from training.records import tasks
from training.records.rosters import services
from training.records.rosters.models import RosterImport
from training.records.rosters.planning import Action, Step
from training.records.rosters.reading import Roster, read_roster
from training.sheets import MAX_BYTES


class RosterForm(forms.Form):
    file = forms.FileField(
        label=gettext_lazy("Roster"),
        help_text=gettext_lazy(
            "An Excel (.xlsx) or CSV file with a column of names and one of staff numbers, headed for example "
            "'PF No'. Title rows and other columns do no harm. Nothing is stored until you have seen a preview."
        ),
        widget=forms.FileInput({"accept": ".xlsx,.csv,.tsv,.txt"}),
    )
    roster: Roster

    def clean_file(self) -> "UploadedFile[bytes]":
        file: UploadedFile[bytes] = self.cleaned_data["file"]
        try:
            self.roster = read_roster(file.read(MAX_BYTES + 1))
        except FileProblems as error:
            raise forms.ValidationError([problem.text.render(gettext) for problem in error.problems]) from error
        return file


def upload(request: HttpRequest, batch_id: int) -> HttpResponse:
    user = require_instructor(request)
    batch = get_batch_to_teach(user, batch_id)
    form = RosterForm(request.POST or None, request.FILES or None)
    if form.is_valid():
        filename = form.cleaned_data["file"].name
        return redirect(services.hold_roster(roster=form.roster, filename=filename, batch=batch, by=user))
    title = gettext("Import a roster into %(batch)s") % {"batch": batch}
    context = {"form": form, "title": title, "action": gettext("Preview"), "back": batch.get_absolute_url()}
    return render(request, "records/form.html", context)


@never_cache
def roster(request: HttpRequest, import_id: UUID) -> HttpResponse:
    """The preview, then the progress, then the passwords."""
    job = _own_import(request, import_id)
    if job.finished_at:
        context = {"job": job, "slips": services.slips_of(job), "counts": dict(Counter(job.accepted.values()))}
        return render(request, "records/roster_slips.html", context | {"door": request.build_absolute_uri("/")})
    if job.is_working:
        return render(request, "records/working.html", {"job": job, "title": gettext("Making first passwords")})
    steps = services.steps_of(job)
    counts = Counter(step.action.value for step in steps)
    bad = len(job.problems) + counts[Action.REFUSE]
    # The button names the rows that it leaves out, so no row is dropped unless that number was seen.
    if request.method == "POST" and request.POST.get("leaving_out") == str(bad):
        if services.accept(job=job, steps=steps):
            tasks.import_roster.delay(str(job.pk))
        return redirect(job)
    return render(request, "records/roster_preview.html", _preview(job, steps) | {"counts": dict(counts), "bad": bad})


@require_POST
def close(request: HttpRequest, import_id: UUID) -> HttpResponse:
    job = _own_import(request, import_id)
    if not job.finished_at:
        messages.info(request, gettext("Nothing was imported."))
    job.delete()
    return redirect(job.batch)


def _own_import(request: HttpRequest, import_id: UUID) -> RosterImport:
    user = require_instructor(request)
    return get_object_or_404(RosterImport, pk=import_id, by=user, batch__in=batches_visible_to(user))


def _preview(job: RosterImport, steps: list[Step]) -> dict[str, object]:
    return {
        "job": job,
        "rows": [(step, step.remark.render(gettext) if step.remark else "") for step in steps],
        "problems": [Text.from_json(each).render(gettext) for each in job.problems],
        "notes": [Text.from_json(each).render(gettext) for each in job.notes],
    }
