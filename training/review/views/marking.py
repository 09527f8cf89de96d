from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from accounts.access import require_instructor
from training.exams.services.marks import MarksRefusedError
from training.review.access import Cohort, cohort_key_of, get_answer_to_mark
from training.review.forms.marks import MarkForm
from training.review.selectors.answers import ShownAnswer
from training.review.selectors.questions import contested_questions
from training.review.services.overrides import override_mark, state_of
from training.review.views.base import cohort_view, page_of


@require_safe
@cohort_view
def queue(request: HttpRequest, cohort: Cohort) -> HttpResponse:
    """Answers to one question stand together, so that they are marked alike, and with no names."""
    doubtful = cohort.answers.filter(doubtful=True).order_by("version", "pk").prefetch_related("version", "ruling")
    page = page_of(request, doubtful, 10)
    cards = [(ShownAnswer(answer), MarkForm(answer)) for answer in page]
    return render(request, "review/queue.html", {"cohort": cohort, "page": page, "cards": cards})


@require_safe
@cohort_view
def objections(request: HttpRequest, cohort: Cohort) -> HttpResponse:
    return render(request, "review/objections.html", {"cohort": cohort, "questions": contested_questions(cohort)})


@never_cache
def mark(request: HttpRequest, attempt_id: UUID, number: int) -> HttpResponse:
    instructor = require_instructor(request)
    answer = get_answer_to_mark(instructor, attempt_id, number)
    form = MarkForm(answer, request.POST.copy() if request.method == "POST" else None)
    from_queue = "queue" in request.GET
    if form.is_valid():
        given = form.cleaned_data
        try:
            override_mark(
                answer=answer, awarded=given["marks"], reason=given["reason"], seen=given["seen"], by=instructor
            )
        except MarksRefusedError as refusal:
            form.add_error(None, str(refusal))
            # They have now been told, so sending it again is meant.
            form.data["seen"] = state_of(answer)  # type: ignore[index]
        else:
            messages.success(request, _("The mark has been saved."))
            if from_queue:
                return redirect("review:queue", cohort_key_of(answer.attempt))
            return redirect(f"{reverse('exams:result', args=[attempt_id])}#question-{number}")
    history = answer.attempt.audit.select_related("actor")
    context = {"shown": ShownAnswer(answer), "form": form, "from_queue": from_queue, "history": history}
    return render(request, "review/mark.html", context)
