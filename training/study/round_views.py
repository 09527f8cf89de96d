"""A round: each question, then its key, and at the end how it went."""

import json
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods, require_safe

from accounts.access import signed_in
from signalling.text import in_language
from simulator.wording import for_reader, reader_language
from training.questions.types import InvalidResponseError
from training.questions.wording import translated
from training.study import rounds
from training.study.access import get_own_round, shut_during_tests
from training.study.models import Turn
from training.study.paths import progress_of
from training.study.revision import due_cards
from training.study.steps import Steps

MAX_RESPONSE = 5000


@require_safe
@shut_during_tests
def resume(request: HttpRequest, round_id: UUID) -> HttpResponse:
    user = signed_in(request)
    current = get_own_round(user, round_id)
    if waiting := rounds.next_turn(current):
        return redirect("study:turn", current.pk, waiting.number)
    marks, progress = list(current.turns.exclude(right=None).values_list("right", flat=True)), progress_of(user)
    context = {
        "step": Steps(user).find(current.step),
        "right": marks.count(True),
        "total": len(marks),
        "due": due_cards(user).count(),
        "next_steps": progress.to_do[:1] if progress else [],
    }
    return render(request, "study/round.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
@shut_during_tests
def turn(request: HttpRequest, round_id: UUID, number: int) -> HttpResponse:
    user = signed_in(request)
    current = get_own_round(user, round_id)
    asked, numbers = get_object_or_404(current.turns, number=number), rounds.turns_of(current).values_list("number")
    if (number,) not in numbers or (current.finished_at and asked.right is None):
        return redirect(current)
    if request.method == "POST":
        _take_answer(request, asked)
        return redirect(request.path if asked.question else current)
    steps = Steps(user)
    context = {"turn": asked, "step": steps.find(current.step), "total": len(numbers)}
    context["place"] = list(numbers).index((number,)) + 1
    if asked.question:
        return render(request, "study/turn.html", context | _question(asked))
    assert asked.card
    breach = for_reader(asked.card.breach)
    again = steps.find(f"scenario:{breach.get('scenario')}")
    return render(request, "study/recall.html", context | {"breach": breach, "again": again})


def _take_answer(request: HttpRequest, asked: Turn) -> None:
    if not asked.question:
        rounds.recall(turn=asked, remembered=request.POST.get("remembered") == "yes")
        return
    written = "null" if "pass" in request.POST else request.POST.get("response", "")
    try:
        # No input makes a response as long or as deep as would trouble the reader of JSON.
        if len(written) > MAX_RESPONSE or written.count("[") + written.count("{") > 100:
            raise BadRequest
        rounds.answer(turn=asked, response=json.loads(written))
    except InvalidResponseError as error:
        messages.error(request, translated(error.args[0]))
    except ValueError as error:
        raise BadRequest from error


def _question(asked: Turn) -> dict[str, Any]:
    """The key reaches the browser only after the answer."""
    question, language = asked.question, reader_language()
    assert question
    shown = {"type": question.type, "text": question.stem(language)}
    if asked.right is None:
        return {"question": shown | {"input": translated(question.present(asked.layout, language))}}
    return {
        "question": shown,
        "review": translated(question.review(asked.layout, asked.response, language)),
        "review_template": question.review_template,
        "explanation": in_language(question.explanation, language),
        "source": question.source,
    }
