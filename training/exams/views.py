from collections import Counter
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from accounts.access import signed_in
from training.exams import access, selectors
from training.exams.serializers import SittingSerializer
from training.exams.services.attempts import hand_in_if_overdue, start_attempt


@never_cache
def paper(request: HttpRequest, slug: str) -> HttpResponse:
    user = signed_in(request)
    version = access.get_paper(user, slug)
    if request.method == "POST":
        return redirect(start_attempt(candidate=user, paper=version))
    return render(request, "exams/paper.html", {"offer": selectors.paper_on_offer(user, version)})


@never_cache
@require_safe
def sit(request: HttpRequest, attempt_id: UUID) -> HttpResponse:
    attempt = hand_in_if_overdue(access.get_attempt_to_sit(signed_in(request), attempt_id))
    if not attempt.is_open:
        return redirect(attempt)
    return render(request, "exams/sit.html", {"sitting": SittingSerializer(attempt).data})


@never_cache
@require_safe
def result(request: HttpRequest, attempt_id: UUID) -> HttpResponse:
    user = signed_in(request)
    attempt = hand_in_if_overdue(access.get_attempt_to_review(user, attempt_id))
    if attempt.is_open:
        if attempt.candidate != user:
            raise Http404
        return redirect(attempt)
    questions = selectors.marked_questions(attempt)
    context = {
        "attempt": attempt,
        "questions": questions,
        "verdicts": Counter(question.verdict for question in questions),
        "to_revise": sorted({question.topic for question in questions if question.verdict != "right"}),
        "model_labelled": any(question.model_labelled for question in questions),
    }
    return render(request, "exams/result.html", context)
