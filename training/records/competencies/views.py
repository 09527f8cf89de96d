from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from accounts.access import get_batch_to_teach, require_instructor, trainees_of
from training.records.competencies import services
from training.records.competencies.forms import CompetencyForm, automatic_block
from training.records.competencies.models import Competency
from training.records.competencies.selectors import standings_of
from training.records.pages import edit_syllabus, syllabus_rows


@require_safe
def competencies(request: HttpRequest) -> HttpResponse:
    rows = syllabus_rows(Competency.objects.all(), require_instructor(request))
    return render(request, "records/competencies.html", {"rows": rows})


def edit(request: HttpRequest, competency_id: int | None = None) -> HttpResponse:
    title = _("Change a competency") if competency_id else _("Define a competency")
    initial = automatic_block(require_instructor(request)) if "automatic" in request.GET else {}
    back = reverse("records:competencies")
    if (batch_id := request.GET.get("batch", "")).isdecimal() and len(batch_id) < 10:
        batch = get_batch_to_teach(require_instructor(request), int(batch_id))
        initial, back = initial | {"for_batches": [batch]}, reverse("records:batch-competencies", args=[batch.pk])
    return edit_syllabus(request, CompetencyForm, competency_id, title=title, back=back, initial=initial)


@never_cache
@require_safe
def of_batch(request: HttpRequest, batch_id: int) -> HttpResponse:
    user = require_instructor(request)
    batch = get_batch_to_teach(user, batch_id)
    ours = list(batch.competencies.all())
    standings = standings_of(trainees_of(batch), ours, viewer=user)
    groups = [(each, [standing for standing in standings if standing.competency == each]) for each in ours]
    context = {
        "batch": batch,
        "groups": [(each, rows, sum(row.can_issue for row in rows)) for each, rows in groups],
        "others": Competency.objects.exclude(batches=batch),
    }
    return render(request, "records/batch_competencies.html", context)


@require_POST
def act(request: HttpRequest, batch_id: int, competency_id: int) -> HttpResponse:
    """Take a competency up for a batch, drop it, or issue its certificates to one trainee or all."""
    user = require_instructor(request)
    batch, competency = get_batch_to_teach(user, batch_id), get_object_or_404(Competency, pk=competency_id)
    if "add" in request.POST:
        batch.competencies.add(competency)
    elif "drop" in request.POST:
        batch.competencies.remove(competency)
    else:
        people = [each for each in trainees_of(batch) if request.POST.get("issue") in ("all", str(each.pk))]
        count = len(services.issue_certificates(people=people, competency=competency, by=user))
        told = ngettext("%(count)s certificate has been issued.", "%(count)s certificates have been issued.", count)
        messages.add_message(request, messages.SUCCESS if count else messages.WARNING, told % {"count": count})
    return redirect("records:batch-competencies", batch.pk)
