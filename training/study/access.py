"""When study is open, and which questions it may show."""

from collections.abc import Callable
from functools import wraps
from typing import Concatenate, ParamSpec
from uuid import UUID

from django.db.models import Exists, OuterRef, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils import timezone
from django.utils.cache import add_never_cache_headers

from accounts.access import signed_in
from accounts.models import User
from simulator.models import Mode, Run
from training.exams.models import Attempt, PaperVersion
from training.questions.models import QuestionVersion
from training.study.models import Round

Arguments = ParamSpec("Arguments")
View = Callable[Concatenate[HttpRequest, Arguments], HttpResponse]

# Those that are marked at once and beyond doubt.
ASKED_TYPES = ("single", "multiple", "true-false", "short", "numeric", "match", "order", "cloze", "hotspot")


def unfinished_test(user: User) -> Attempt | Run | None:
    """The exam or assessment that ``user`` has begun and not finished."""
    exam = user.attempts.filter(handed_in_at=None, seat__isnull=False).first()
    return exam or user.runs.filter(mode=Mode.ASSESSMENT, finished_at=None, opened=True, trial=False).first()


def shut_during_tests(view: View[Arguments]) -> View[Arguments]:
    """For any page that would be a help in another tab."""

    @wraps(view)
    def guarded(request: HttpRequest, /, *args: Arguments.args, **kwargs: Arguments.kwargs) -> HttpResponse:
        if test := unfinished_test(signed_in(request)):
            context = {"back": _way_back(test), "is_exam": isinstance(test, Attempt)}
            response = render(request, "study/shut.html", context, status=403)
        else:
            response = view(request, *args, **kwargs)
        add_never_cache_headers(response)
        return response

    return guarded


def _way_back(test: Attempt | Run) -> str:
    if isinstance(test, Run) and test.examined:
        paper = test.trainee.attempts.filter(handed_in_at=None, questions__layout__run=str(test.pk)).first()
        return paper.get_absolute_url() if paper else ""
    return test.get_absolute_url()


def unreserved_questions() -> QuerySet[QuestionVersion]:
    """Those in use, less any that an instructor has reserved or that an exam paper asks for by name."""
    papers = PaperVersion.objects.filter(practice=False)
    in_use = papers.filter(current_of__isnull=False) | papers.filter(sittings__closes_at__gt=timezone.now())
    named = {slug for paper in set(in_use) for row in paper.definition.rows for slug in row.questions}
    versions = QuestionVersion.objects.filter(current_of__isnull=False, question__reserved=False, type__in=ASKED_TYPES)
    return versions.exclude(question__slug__in=named)


def questions_on_offer() -> QuerySet[QuestionVersion]:
    """A centre's own question is never offered. It comes up only for someone who has already seen its key."""
    bundled = QuestionVersion.objects.filter(question=OuterRef("question"), bundled=True)
    return unreserved_questions().filter(Exists(bundled))


def get_own_round(user: User, round_id: UUID) -> Round:
    return get_object_or_404(Round, learner=user, pk=round_id)
