"""What the editor asks of the server. A refusal that the author can mend is an ordinary reply with ``problems``."""

import json
from collections.abc import Callable
from contextlib import suppress
from functools import wraps
from random import Random
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.translation import gettext
from django.views.decorators.http import require_POST

from accounts.models import User
from signalling.files import FileProblems, Problem
from signalling.text import Text, _, in_language
from simulator.figures.selectors import rules_in_force
from training.authoring import names, selectors
from training.authoring.access import View, for_instructors
from training.authoring.formats.checking import checked
from training.authoring.formats.draft import UnusableError
from training.authoring.formats.pictures import MAX_UPLOAD_BYTES, picture_address
from training.authoring.forms import Saving, Trial
from training.authoring.services.bank import EditedMeanwhileError, save_question
from training.questions.models import QuestionVersion, Topic
from training.questions.types import BaseQuestion, InvalidResponseError, Json
from training.questions.wording import translated

# Room for every image that a question may have. Other requests keep to the site's far lower limit.
MAX_REQUEST_BYTES = 6_000_000


def _refusal(message: Text) -> FileProblems:
    return FileProblems([Problem(message)])


def _endpoint(view: Callable[[HttpRequest, User], Json]) -> View:
    @wraps(view)
    @for_instructors
    @require_POST
    def answered(request: HttpRequest, user: User) -> HttpResponse:
        try:
            return JsonResponse(view(request, user))
        except FileProblems as error:
            return JsonResponse({"problems": [names.described(problem) for problem in error.problems]})

    return answered


def _sent(request: HttpRequest, form_class: type[forms.Form]) -> tuple[BaseQuestion, dict[str, Any]]:
    body = request.read(MAX_REQUEST_BYTES + 1) if request.content_type == "application/json" else b""
    if len(body) > MAX_REQUEST_BYTES:
        raise _refusal(_("A request may hold at most {limit} bytes.", limit=MAX_REQUEST_BYTES))
    try:
        sent = json.loads(body)
    except (ValueError, RecursionError):
        sent = None
    if not isinstance(sent, dict) or not isinstance(sent.get("content"), dict):
        raise _refusal(_("The request is not understood."))
    form = form_class({name: value for name, value in sent.items() if isinstance(value, str | int)})
    if not form.is_valid():
        raise FileProblems(Problem(_("{cause}", cause=str(each[0])), None, name) for name, each in form.errors.items())
    return checked(sent["content"]), sent | form.cleaned_data


@_endpoint
def trial(request: HttpRequest, user: User) -> Json:
    """The question as a candidate gets it and, given a response, as it is marked."""
    question, sent = _sent(request, Trial)
    language, layout = sent["language"], question.deal_under(rules_in_force(), Random(sent["seed"]))
    dealt = question.as_dealt(layout)
    shown = {
        "type": question.type,
        "text": dealt.stem(language),
        "input": translated(question.present(layout, language)),
    }
    response = None
    with suppress(InvalidResponseError):
        response = None if sent.get("response") is None else question.clean(layout, sent["response"])
    if response is None:
        return {"question": shown}
    review = translated(question.review(layout, response, language))
    marked = {
        "percent": int(question.credit(layout, response) * 100),
        "doubtful": question.is_doubtful(layout, response),
        "review": render_to_string(question.review_template, {"review": review}),
        "explanation": in_language(dealt.explanation, language),
    }
    return {"question": shown, "marked": marked}


@_endpoint
def save(request: HttpRequest, user: User) -> Json:
    definition, sent = _sent(request, Saving)
    try:
        version = save_question(definition=definition, author=user, **{name: sent[name] for name in Saving.base_fields})
    except Topic.DoesNotExist as error:
        raise _refusal(_("Choose a topic.")) from error
    except EditedMeanwhileError as error:
        return {"conflict": _conflict(error.newer, sent["based_on"])}
    messages.success(request, gettext("The question is saved, as version %d.") % version.number)
    return {"url": reverse("authoring:edit", args=[definition.id])}


def _conflict(newer: QuestionVersion, based_on: int) -> Json:
    base = QuestionVersion.objects.filter(question=newer.question_id, number=based_on).first() or newer
    return {
        "number": newer.number,
        "author": newer.author.name if newer.author else "Line Clear",
        "changes": selectors.changed_parts(base.definition, newer.definition),
        "url": reverse("authoring:edit", args=[newer.definition.id], query={"version": newer.number}),
    }


@_endpoint
def picture(request: HttpRequest, user: User) -> Json:
    """The body is the image. Nothing is stored until the question is saved."""
    try:
        return {"data": picture_address(request.read(MAX_UPLOAD_BYTES + 1))}
    except UnusableError as error:
        raise _refusal(error.args[0]) from error
