"""Each time that somebody met a rule: a finding in a scenario, or an answer in a paper."""

from collections.abc import Iterable, Iterator
from datetime import datetime
from fractions import Fraction
from typing import Any, NamedTuple

from django.db.models import QuerySet

from accounts.models import User
from simulator.wording import WORDING
from training.exams.disclosure import keys_visible_to
from training.exams.models import AttemptQuestion, Ruling
from training.records.selectors import finished_runs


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
    rows: Iterable[Any] = answers.order_by().values_list(
        "attempt__handed_in_at",
        "attempt__candidate",
        "layout__question__source",
        "version__source",
        "awarded",
        "marks",
        "version__question__topic__title",
    )
    for at, person_id, dealt_source, source, awarded, marks, topic in rows:
        credit = max(0.0, float(Fraction(awarded) / Fraction(marks)))
        yield Occasion(at, person_id, str(dealt_source or source), credit, False, {WORDING: topic})
