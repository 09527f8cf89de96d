from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from accounts.access import get_batch_to_teach, require_instructor
from training.records.courses import services
from training.records.courses.forms import CourseForm, WorkForm
from training.records.courses.models import Course
from training.records.pages import edit_syllabus, syllabus_rows


@require_safe
def courses(request: HttpRequest) -> HttpResponse:
    rows = syllabus_rows(Course.objects.all(), require_instructor(request))
    return render(request, "records/courses.html", {"rows": rows})


def edit(request: HttpRequest, course_id: int | None = None) -> HttpResponse:
    title = _("Change a course") if course_id else _("Make a course")
    return edit_syllabus(request, CourseForm, course_id, title=title, back=reverse("records:courses"))


def set_work(request: HttpRequest, batch_id: int) -> HttpResponse:
    batch = get_batch_to_teach(require_instructor(request), batch_id)
    form = WorkForm(batch, request.POST or None)
    if form.is_valid():
        services.set_work(batch=batch, **form.cleaned_data)
        messages.success(request, _("The work has been set. Trainees find it on their home page."))
        return redirect(batch)
    title = _("Set work for %(batch)s") % {"batch": batch}
    context = {"form": form, "title": title, "action": _("Set the work"), "back": batch.get_absolute_url()}
    return render(request, "records/form.html", context)


@require_POST
def withdraw(request: HttpRequest, batch_id: int, assignment_id: int) -> HttpResponse:
    batch = get_batch_to_teach(require_instructor(request), batch_id)
    get_object_or_404(batch.assignments, pk=assignment_id).delete()
    messages.success(request, _("The assignment has been withdrawn. Its results are kept."))
    return redirect(batch)
