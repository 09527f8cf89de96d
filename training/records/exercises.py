"""Scenarios and papers under one kind of name, such as ``scenario:first-train`` or ``paper:iriset-s1``."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime
from typing import Any, NamedTuple
from uuid import UUID

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils.translation import gettext as _

from accounts.models import User
from signalling.scenario.staging import Scenario
from signalling.text import in_language
from simulator.catalogue import all_scenarios
from simulator.models import Mode
from simulator.wording import reader_language
from training.exams.access import current_papers
from training.exams.disclosure import marks_released, results_visible_to
from training.exams.models import AttemptQuestion
from training.records.selectors import finished_runs

SCENARIO, PAPER = "scenario", "paper"
# In a shared room the pass may have been made at an easier post, and with classmates at hand.
UNAIDED = Q(mode=Mode.ASSESSMENT, rewinds=0, steered=False, covered=False, railway__shared=False)


@dataclass(frozen=True)
class Exercise:
    kind: str
    name: str
    title: str
    can_start: bool
    """False for a paper that is sat only as an exam, and for anything withdrawn."""

    @property
    def key(self) -> str:
        return f"{self.kind}:{self.name}"


class Exercises(dict[str, Exercise]):
    """Everything that can be set, by key."""

    def __missing__(self, key: str) -> Exercise:
        kind, _colon, name = key.partition(":")
        return Exercise(kind, name, _("%(name)s (withdrawn)") % {"name": name}, can_start=False)


def scenario_exercise(scenario: Scenario) -> Exercise:
    title = in_language(scenario.words(scenario.file.title, 0), reader_language())
    return Exercise(SCENARIO, scenario.file.name, title, can_start=True)


def all_exercises() -> Exercises:
    papers = (Exercise(PAPER, each.content["id"], each.title, each.practice) for each in current_papers())
    return Exercises({each.key: each for each in (*map(scenario_exercise, all_scenarios().values()), *papers)})


class Pass(NamedTuple):
    person_id: int
    exercise: str
    id: UUID
    """Of the run or the attempt."""
    at: datetime
    unaided: bool
    is_practice_paper: bool = False
    is_final: bool = True
    """False while the marks are withheld from the candidate, or an answer awaits an instructor."""


def passes_of(people: QuerySet[User], keys: Iterable[str], *, viewer: User) -> list[Pass]:
    """Oldest first, and only those that ``viewer`` may know of."""
    names: dict[str, list[str]] = {SCENARIO: [], PAPER: []}
    for kind, _colon, name in (key.partition(":") for key in keys):
        names[kind].append(name)
    runs: QuerySet[Any] = finished_runs(people, viewer=viewer)
    runs = runs.filter(scenario_name__in=names[SCENARIO], passed=True, examined=False).annotate(unaided=UNAIDED)
    attempts: QuerySet[Any] = results_visible_to(viewer).filter(
        candidate__in=people, paper__slug__in=names[PAPER], passed=True
    )
    doubtful = Exists(AttemptQuestion.objects.filter(attempt=OuterRef("pk"), doubtful=True))
    final = set(attempts.filter(marks_released(), ~doubtful).values_list("pk", flat=True))
    passes = [
        Pass(person, f"{SCENARIO}:{name}", pk, at, unaided)
        for person, name, pk, at, unaided in runs.values_list(
            "trainee", "scenario_name", "pk", "finished_at", "unaided"
        )
    ] + [
        Pass(person, f"{PAPER}:{name}", pk, at, unaided=True, is_practice_paper=seat is None, is_final=pk in final)
        for person, name, pk, at, seat in attempts.values_list("candidate", "paper__slug", "pk", "handed_in_at", "seat")
    ]
    return sorted(passes, key=lambda each: each.at)
