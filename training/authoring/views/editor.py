"""The editor's page. What it asks of the server afterwards is in ``editing``."""

from typing import Any, get_args

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse

from accounts.models import User
from signalling.drafting.wording import value_name
from signalling.lines import bundled_names
from signalling.proof.columns import COLUMNS
from training.authoring import selectors
from training.authoring.access import for_instructors
from training.authoring.formats.pictures import MAX_UPLOAD_BYTES
from training.authoring.services.bank import new_slug
from training.questions.design.drawings import plan_names
from training.questions.design.tabling import Column
from training.questions.models import Question, Topic
from training.questions.types.images import MAX_IMAGES
from training.questions.wording import LEVELS, TYPES, translated

_OPTIONAL_POSTS = ("starter", "advanced-starter", "calling-on", "shunt", "shunting-limit")


@for_instructors
def new(request: HttpRequest, user: User) -> HttpResponse:
    original = Question.objects.filter(slug=request.GET.get("copy", "").replace("\x00", "")).first()
    start = {
        "id": new_slug(),
        "content": selectors.head_of(original).content if original else None,
        "topic": original.topic.slug if original else request.GET.get("topic", ""),
        "based_on": 0,
        "unreviewed": bool(original and selectors.head_of(original).unreviewed),
        "copy_of": original.slug if original else "",
    }
    return render(request, "authoring/editor.html", {"start": start | _shared(request, user)})


@for_instructors
def edit(request: HttpRequest, user: User, slug: str) -> HttpResponse:
    question = get_object_or_404(Question, slug=slug)
    head, history = selectors.head_of(question), selectors.history(question)
    opened = next((each for each, *_rest in history if str(each.number) == request.GET.get("version")), head)
    start = {
        "id": slug,
        "content": opened.content,
        "topic": question.topic.slug,
        "based_on": head.number,
        "unreviewed": head.unreviewed,
        "copy_of": "",
    }
    context = {
        "start": start | _shared(request, user),
        "question": question,
        "history": history,
        "opened": opened,
        "upgrade": next((each for each, *_rest in history if each.number > head.number), None),
    }
    return render(request, "authoring/editor.html", context)


def _design_choices() -> Any:
    return translated(
        {
            "plans": [[name, name] for name in plan_names()],
            "kinds": [[kind, value_name(kind)] for kind in _OPTIONAL_POSTS],
            "columns": [[each.key, each.heading] for each in COLUMNS if each.key in get_args(Column)],
        }
    )


def _shared(request: HttpRequest, user: User) -> dict[str, Any]:
    return {
        "draft_key": f"draft:{user.pk}:{request.path}:{request.GET.get('version', '')}:{request.GET.get('copy', '')}",
        "topics": [(topic.slug, selectors.topic_title(topic)) for topic in Topic.objects.order_by("pk")],
        "types": {name: str(title) for name, title in TYPES.items()},
        "levels": [(name, str(title)) for name, title in LEVELS.items()],
        "lines": bundled_names(),
        "design": _design_choices(),
        "limits": {"images": MAX_IMAGES, "image_bytes": MAX_UPLOAD_BYTES},
        "urls": {
            name: reverse(f"authoring:{name}") for name in ("new", "trial", "save", "picture", "plan", "scenarios")
        },
    }
