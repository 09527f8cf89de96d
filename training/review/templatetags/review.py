from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django import template
from django.template.defaultfilters import floatformat

from accounts.models import User
from training.exams.access import attempts_marked_by
from training.exams.models import Attempt, Paper, Sitting
from training.questions.wording import translated
from training.review.access import cohort_key, cohort_key_of
from training.review.models import Objection

register = template.Library()
register.filter("translated", translated)
_UNDEFINED = "\N{EN DASH}"


@register.filter
def figure(value: float | None) -> str:
    return _UNDEFINED if value is None else floatformat(value, 2)


@register.filter
def percent(share: float | None) -> str:
    return _UNDEFINED if share is None else f"{floatformat(100 * share, 0)}%"


@register.filter
def review_key(subject: Sitting | Paper) -> str:
    return cohort_key(subject.pk, "") if isinstance(subject, Sitting) else cohort_key(None, subject.slug)


@dataclass
class _Sheet:
    viewer: User
    attempt: Attempt

    @cached_property
    def key(self) -> str | None:
        """None unless the viewer may change these marks."""
        may_mark = self.viewer.teaches and attempts_marked_by(self.viewer).filter(pk=self.attempt.pk).exists()
        return cohort_key_of(self.attempt) if may_mark else None

    @cached_property
    def versions(self) -> dict[int, int]:
        return dict(self.attempt.questions.values_list("number", "version"))

    @cached_property
    def objections(self) -> dict[int, Objection]:
        made = Objection.objects.filter(answer__attempt=self.attempt).select_related("answer")
        return {objection.answer.number: objection for objection in made}


@register.simple_tag(takes_context=True)
def review_of(context: Any, attempt: Attempt, number: int | None = None) -> dict[str, Any]:
    """For the result page, which asks once for each question: the queries are made once for the request."""
    request = context["request"]
    sheet = vars(request).setdefault("review_sheets", {}).setdefault(attempt.pk, _Sheet(request.user, attempt))
    if number is None:
        return {"key": sheet.key}
    return {
        "key": sheet.key,
        "version": sheet.key and sheet.versions[number],
        "objection": sheet.objections.get(number),
    }
