"""Under ``/attempts/ID/``, which is all that a candidate who came in by slip can reach."""

from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from accounts.access import signed_in
from training.exams.access import get_attempt_to_review
from training.exams.disclosure import sight_of
from training.exams.services.attempts import hand_in_if_overdue
from training.review.forms.marks import ObjectionForm
from training.review.pdf.response_sheet import response_sheet_pdf
from training.review.selectors.answers import ShownAnswer
from training.review.services.objections import make_objection
from training.review.views.base import download


@never_cache
@require_safe
def response_sheet(request: HttpRequest, attempt_id: UUID) -> HttpResponse:
    user = signed_in(request)
    attempt = hand_in_if_overdue(get_attempt_to_review(user, attempt_id))
    if attempt.is_open:
        raise Http404
    content = response_sheet_pdf(attempt, sight_of(user, attempt))
    return download(content, f"response sheet {attempt.candidate.staff_number} {attempt.title}", "pdf")


@never_cache
def object_to(request: HttpRequest, attempt_id: UUID, number: int) -> HttpResponse:
    user = signed_in(request)
    attempt = get_attempt_to_review(user, attempt_id)
    if attempt.candidate != user or not sight_of(user, attempt).keys:
        raise Http404
    answer = get_object_or_404(attempt.questions, number=number)
    form = ObjectionForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        if make_objection(answer=answer, **form.cleaned_data):
            messages.success(request, _("Your objection has been sent. The reply will appear under the question."))
        else:
            messages.info(request, _("You have already objected to this question."))
        return redirect(f"{reverse('exams:result', args=[attempt_id])}#question-{number}")
    return render(request, "review/object.html", {"shown": ShownAnswer(answer), "form": form})
