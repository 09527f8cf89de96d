"""Who has done what they were set. Only a pass since it was set counts."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date
from typing import Literal

from django.db.models import QuerySet
from django.utils import timezone

from accounts.access import batches_visible_to
from accounts.models import User
from training.records.courses.models import Assignment
from training.records.exercises import Exercise, Pass, all_exercises, passes_of


@dataclass(frozen=True)
class Duty:
    """One person's part in an assignment."""

    person: User
    assignment: Assignment
    exercise: Exercise
    done_on: date | None

    @property
    def state(self) -> Literal["done", "late", "overdue", "due"]:
        if self.done_on:
            return "done" if self.done_on <= self.assignment.due_on else "late"
        return "overdue" if timezone.localdate() > self.assignment.due_on else "due"


@dataclass(frozen=True)
class Tally:
    assignment: Assignment
    exercise: Exercise
    duties: list[Duty]

    @property
    def waiting(self) -> list[Duty]:
        return [duty for duty in self.duties if not duty.done_on]

    @property
    def done(self) -> list[Duty]:
        return [duty for duty in self.duties if duty.done_on]


def tallies_of(assignments: QuerySet[Assignment], people: QuerySet[User], *, viewer: User) -> list[Tally]:
    if not (listed := list(assignments.select_related("course"))):
        return []
    exercises = all_exercises()
    passes: dict[tuple[int, str], list[Pass]] = defaultdict(list)
    for each in passes_of(people, {assignment.exercise for assignment in listed}, viewer=viewer):
        passes[each.person_id, each.exercise].append(each)

    def duty(person: User, assignment: Assignment) -> Duty:
        days = (
            timezone.localdate(each.at)
            for each in passes[person.pk, assignment.exercise]
            if each.at >= assignment.set_at and (each.unaided or not assignment.without_help)
        )
        return Duty(person, assignment, exercises[assignment.exercise], next(days, None))

    return [Tally(each, exercises[each.exercise], [duty(person, each) for person in people]) for each in listed]


def duties_of(person: User, *, viewer: User) -> list[Duty]:
    if person.teaches:
        return []
    assignments = Assignment.objects.filter(batch__members=person)
    if viewer != person:
        assignments = assignments.filter(batch__in=batches_visible_to(viewer))
    return [tally.duties[0] for tally in tallies_of(assignments, User.objects.filter(pk=person.pk), viewer=viewer)]
