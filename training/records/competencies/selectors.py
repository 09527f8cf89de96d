"""Where people stand in a competency. It is worked out afresh from their results each time."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, timedelta
from typing import NamedTuple

from django.db.models import Q, QuerySet
from django.utils import timezone

from accounts.models import User
from training.records.competencies.models import Certificate, Competency
from training.records.exercises import Exercise, Pass, all_exercises, passes_of
from training.records.months import months_after


class Requirement(NamedTuple):
    exercise: Exercise
    met_by: Pass | None
    awaits_marks: bool
    """There is a pass that will count once its marks are final and released."""


@dataclass(frozen=True)
class Standing:
    person: User
    competency: Competency
    requirements: list[Requirement]
    certificate: Certificate | None

    @property
    def missing(self) -> list[Requirement]:
        return [each for each in self.requirements if not each.met_by]

    @property
    def met(self) -> int:
        return len(self.requirements) - len(self.missing)

    @property
    def earned_until(self) -> date | None:
        """The period runs from the oldest of the passes, so that none is ever older than the period."""
        days = [last_day(each.met_by, self.competency) for each in self.requirements if each.met_by]
        return None if self.missing else min(days, default=None)

    @property
    def can_issue(self) -> bool:
        held_until = self.certificate.valid_until if self.certificate and self.certificate.stands else date.min
        return self.earned_until is not None and self.earned_until > held_until


def last_day(earned: Pass, competency: Competency) -> date:
    return months_after(timezone.localdate(earned.at), competency.months) - timedelta(days=1)


def standings_of(people: QuerySet[User], competencies: Iterable[Competency], *, viewer: User) -> list[Standing]:
    """Person by person."""
    if not (competencies := list(competencies)):
        return []
    exercises, today, held = all_exercises(), timezone.localdate(), certificates_held(people)
    keys = {key for competency in competencies for key in competency.exercises}
    passes: dict[tuple[int, str], list[Pass]] = defaultdict(list)
    for each in passes_of(people, keys, viewer=viewer):
        passes[each.person_id, each.exercise].append(each)

    def requirement(person: User, competency: Competency, key: str) -> Requirement:
        counted = [
            each
            for each in passes[person.pk, key]
            if each.unaided and not (each.is_practice_paper and competency.exams_only)
            if last_day(each, competency) >= today
        ]
        latest = next((each for each in reversed(counted) if each.is_final), None)
        return Requirement(exercises[key], latest, awaits_marks=bool(counted) and not latest)

    return [
        Standing(
            person, each, [requirement(person, each, key) for key in each.exercises], held.get((person.pk, each.pk))
        )
        for person in people
        for each in competencies
    ]


def certificates_held(people: QuerySet[User]) -> dict[tuple[int, int], Certificate]:
    """By person and competency: the valid one that lasts longest, or failing that the latest."""
    certificates = Certificate.objects.filter(person__in=people).select_related("person")
    ranked = sorted(certificates, key=lambda each: (each.valid_until if each.state == "valid" else date.min, each.pk))
    return {(each.person_id, each.competency_id): each for each in ranked}


def competencies_of(person: User) -> QuerySet[Competency]:
    """Those that their batches work towards, and those that they have held."""
    theirs = Q(pk__in=person.certificates.values("competency"))
    return Competency.objects.filter(theirs if person.teaches else theirs | Q(batches__members=person)).distinct()


def certificates_falling_due(people: QuerySet[User], by: date) -> list[Certificate]:
    """Soonest first, after those that have run out or no longer stand."""
    due = (each for each in certificates_held(people).values() if each.valid_until <= by or not each.stands)
    return sorted(due, key=lambda each: (each.stands, each.valid_until, each.holder))
