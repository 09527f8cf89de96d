"""The list and the form that courses and competencies share."""

from collections.abc import Iterable
from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from accounts.access import require_instructor
from accounts.models import User
from training.records.exercises import all_exercises
from training.records.fields import SyllabusForm
from training.records.syllabus import Syllabus


def syllabus_rows(syllabuses: Iterable[Syllabus], user: User) -> list[dict[str, Any]]:
    exercises = all_exercises()
    return [
        {"item": each, "titles": [exercises[key].title for key in each.exercises], "can_edit": each.is_edited_by(user)}
        for each in syllabuses
    ]


def edit_syllabus(
    request: HttpRequest, form_type: type[SyllabusForm], pk: int | None, *, title: str, back: str, **options: Any
) -> HttpResponse:
    user = require_instructor(request)
    instance = None if pk is None else get_object_or_404(form_type._meta.model, pk=pk)
    if instance and not instance.is_edited_by(user):
        raise Http404
    form = form_type(user, request.POST or None, instance=instance, **options)
    if form.is_valid():
        messages.success(request, _("%(name)s has been saved.") % {"name": form.save().name})
        return redirect(back)
    return render(request, "records/form.html", {"form": form, "title": title, "action": _("Save"), "back": back})
