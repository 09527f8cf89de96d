"""A candidate's way through a paper: the instructions, the player and the result."""

from collections import Counter
from datetime import timedelta
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from accounts.access import signed_in
from accounts.confinement import is_confined
from training.exams import access, offers, selectors, slips
from training.exams.disclosure import is_in_an_exam, sight_of
from training.exams.models import Attempt, Seat
from training.exams.serializers import PlayerSerializer, shown
from training.exams.services.answers import AnswerRefusedError
from training.exams.services.attempts import hand_in_if_overdue, hand_in_overdue, start_at_seat, start_attempt
from training.exams.services.devices import check_device
from training.exams.services.refusals import RefusedError

LONGEST_WAIT_S = 30


@never_cache
def paper(request: HttpRequest, slug: str) -> HttpResponse:
    user = signed_in(request)
    version = access.get_paper(user, slug)
    if request.method == "POST":
        try:
            return redirect(start_attempt(candidate=user, paper=version))
        except RefusedError as refusal:
            messages.error(request, str(refusal))
    return render(request, "exams/paper.html", {"offer": offers.paper_on_offer(user, version)})


@never_cache
def seat(request: HttpRequest, seat_id: int) -> HttpResponse:
    own = access.get_own_seat(signed_in(request), seat_id)
    seated = bool(own.device) and slips.device_of(request.session, own.pk) == own.device
    needs_code = not seated and (own.sitting.uses_slips or is_confined(request.session))
    if request.method == "POST" and not needs_code:
        # One commit for the seat and the paper. A refusal is caught inside, so that the record of it stays.
        with transaction.atomic():
            try:
                return redirect(_start(request, own))
            except RefusedError as refusal:
                messages.error(request, str(refusal))
    hand_in_overdue(own.attempts.all())
    # The page reloads itself, so that a waiting hall sees the button when the exam opens.
    wait_s = min(LONGEST_WAIT_S, (own.sitting.opens_at - timezone.now()) // timedelta(seconds=1) + 1)
    context = {"offer": offers.exam_on_offer(own), "seated": seated, "needs_code": needs_code, "wait_s": max(wait_s, 1)}
    return render(request, "exams/seat.html", context | {"sitting": own.sitting})


def _start(request: HttpRequest, own: Seat) -> Attempt:
    slips.sit_down(request, own)
    attempt = start_at_seat(seat_id=own.pk)
    if is_confined(request.session):
        slips.confine_to(request, own)
    return attempt


@never_cache
@require_safe
def sit(request: HttpRequest, attempt_id: UUID) -> HttpResponse:
    attempt = hand_in_if_overdue(access.get_attempt_to_sit(signed_in(request), attempt_id))
    if not attempt.is_open:
        return redirect(attempt)
    try:
        check_device(attempt, slips.device_of(request.session, attempt.seat_id))
    except AnswerRefusedError:
        return redirect("exams:seat", attempt.seat_id)
    return render(request, "exams/sit.html", {"attempt": shown(PlayerSerializer, attempt)})


@never_cache
@require_safe
def result(request: HttpRequest, attempt_id: UUID) -> HttpResponse:
    user = signed_in(request)
    attempt = hand_in_if_overdue(access.get_attempt_to_review(user, attempt_id))
    if attempt.is_open:
        if attempt.candidate != user:
            raise Http404
        return redirect(attempt)
    sight = sight_of(user, attempt)
    context: dict[str, Any] = {"attempt": attempt, "sight": sight}
    if not sight.marks:
        answered = attempt.questions.filter(response__isnull=False).count()
        return render(request, "exams/handed_in.html", context | {"answered": answered})
    questions = selectors.marked_questions(attempt) if sight.keys else []
    context |= {
        "sections": selectors.marked_sections(attempt),
        "doubtful": attempt.questions.filter(doubtful=True).count(),
        "in_an_exam": not sight.keys and is_in_an_exam(user),
        "questions": questions,
        "verdicts": Counter(question.verdict.replace("-", "_") for question in questions),
        "to_revise": sorted({each.topic for each in questions if each.verdict in ("partly-right", "wrong", "blank")}),
        "unreviewed": any(question.unreviewed for question in questions),
    }
    return render(request, "exams/result.html", context)
