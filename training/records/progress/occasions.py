"""Each time that somebody met a rule: a finding in a scenario, or an answer in a paper."""

from collections.abc import Iterator
from datetime import datetime
from fractions import Fraction
from functools import lru_cache
from typing import Any, NamedTuple

from django.db.models import QuerySet

from accounts.models import User
from simulator.wording import WORDING
from training.exams.disclosure import keys_visible_to
from training.exams.models import AttemptQuestion, Ruling
from training.questions.models import QuestionVersion
from training.records.selectors import finished_runs

_TOPIC = "question__topic__title"


class Occasion(NamedTuple):
    at: datetime
    person_id: int
    citation: str
    credit: float
    in_scenario: bool
    about: Any
    """Stored words that say what the rule is about."""


def occasions_of(people: QuerySet[User], since: datetime, *, viewer: User) -> list[Occasion]:
    """Newest first. Nothing comes from an exam whose keys ``viewer`` may not see."""
    found = (*_findings(people, since, viewer), *_answers(people, since, viewer))
    return sorted(found, key=lambda each: each.at, reverse=True)


def _findings(people: QuerySet[User], since: datetime, viewer: User) -> Iterator[Occasion]:
    runs: QuerySet[Any] = finished_runs(people, viewer=viewer).filter(finished_at__gte=since)
    for at, person_id, findings in runs.values_list("finished_at", "trainee", "debrief__content__findings"):
        # A rule that was kept ten times and broken once in one run has not been learnt.
        worst = {each["citation"]: each for each in sorted(findings or (), key=lambda each: not each["kept"])}
        for citation, finding in worst.items():
            yield Occasion(at, person_id, citation, float(finding["kept"]), True, finding["title"])


def _answers(people: QuerySet[User], since: datetime, viewer: User) -> Iterator[Occasion]:
    attempts = keys_visible_to(viewer).filter(candidate__in=people, handed_in_at__gte=since)
    # A practical is counted by its run. A question that was never opened says nothing of the rule.
    answers = AttemptQuestion.objects.filter(attempt__in=attempts, doubtful=False).exclude(version__type="practical")
    answers = answers.exclude(ruling__drop__in=Ruling.Drop.values).exclude(visited=False, response__isnull=True)
    # A batch has tens of thousands of answers, so what they share is read once.
    sat: dict[Any, Any] = {row[0]: row[1:] for row in attempts.values_list("pk", "handed_in_at", "candidate")}
    columns = "attempt", "version", "layout__question__source", "awarded", "marks"
    rows: list[Any] = list(answers.order_by().values_list(*columns))
    versions = QuestionVersion.objects.filter(pk__in={row[1] for row in rows})
    asked = {pk: (source, {WORDING: topic}) for pk, source, topic in versions.values_list("pk", "source", _TOPIC)}
    for attempt_id, version_id, dealt_source, awarded, marks in rows:
        if attempt_id in sat:
            (at, person_id), (source, about) = sat[attempt_id], asked[version_id]
            yield Occasion(at, person_id, str(dealt_source or source), _credit(awarded, marks), False, about)


@lru_cache(maxsize=1024)
def _credit(awarded: str, marks: str) -> float:
    return max(0.0, float(Fraction(awarded) / Fraction(marks)))
