import re
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from accounts.access import require_instructor
from training.review.access import Cohort, get_answer_to_mark
from training.review.forms.marks import MarkForm
from training.review.selectors.answers import ShownAnswer
from training.review.selectors.questions import contested_questions
from training.review.views.base import cohort_view, page_of


@cohort_view
def queue(request: HttpRequest, cohort: Cohort) -> HttpResponse:
    """Answers to one question stand together, so that they are marked alike, and with no names."""
    answers = cohort.answers.order_by("version", "pk").prefetch_related("version", "ruling")
    page = None
    if request.method == "POST":
        filled = (re.fullmatch(r"([0-9]{1,18})-marks", name) for name, value in request.POST.dict().items() if value)
        sent = answers.filter(pk__in=[match[1] for match in filled if match])
        forms = [MarkForm(answer, request.POST, in_queue=True) for answer in sent]
        refused = [form for form in forms if not form.save(cohort.instructor)]
        if count := len(forms) - len(refused):
            said = ngettext("%(count)s mark has been saved.", "%(count)s marks have been saved.", count)
            messages.success(request, said % {"count": count})
        if not refused:
            return redirect(request.get_full_path())
        forms = refused
    else:
        page = page_of(request, answers.filter(doubtful=True), 10)
        forms = [MarkForm(answer, in_queue=True) for answer in page]
    cards = [(ShownAnswer(form.answer), form) for form in forms]
    return render(request, "review/queue.html", {"cohort": cohort, "page": page, "cards": cards})


@require_safe
@cohort_view
def objections(request: HttpRequest, cohort: Cohort) -> HttpResponse:
    return render(request, "review/objections.html", {"cohort": cohort, "questions": contested_questions(cohort)})


@never_cache
def mark(request: HttpRequest, attempt_id: UUID, number: int) -> HttpResponse:
    instructor = require_instructor(request)
    answer = get_answer_to_mark(instructor, attempt_id, number)
    form = MarkForm(answer, request.POST if request.method == "POST" else None)
    if form.save(instructor):
        messages.success(request, _("The mark has been saved."))
        return redirect(f"{reverse('exams:result', args=[attempt_id])}#question-{number}")
    context = {"shown": ShownAnswer(answer), "form": form, "history": answer.attempt.audit.select_related("actor")}
    return render(request, "review/mark.html", context)
