"""Batches whose trainees have sat nine exams, a practice paper and a scenario. All copy a few that were really sat."""

from collections.abc import Sequence
from copy import copy
from datetime import timedelta
from random import Random
from typing import Any, TypeVar
from uuid import uuid4

from django.db import connection, transaction
from django.db.models import Model
from django.utils import timezone

from accounts.models import Batch, Role, User
from simulator.library import bundled_scenario
from simulator.models import Railway, Run
from simulator.services import finish_run, start_run
from training.exams.models import Attempt, AttemptQuestion, Paper, PaperVersion, Seat, Sitting
from training.exams.services.attempts import hand_in, start_attempt

M = TypeVar("M", bound=Model)
PAPER, SCENARIO = "iriset-s1", "first-train"
EXAMS = 9
PATTERNS = 10
_COLUMNS = ", ".join(
    f'"{field.column}"' for field in AttemptQuestion._meta.concrete_fields if field.name not in ("id", "attempt")
)
_COPY_ANSWERS = (
    f"INSERT INTO exams_attemptquestion (attempt_id, {_COLUMNS})"
    f" SELECT %s, {_COLUMNS} FROM exams_attemptquestion WHERE attempt_id = %s"
)


def add_batches(count: int, size: int) -> None:
    version = Paper.objects.get(slug=PAPER).current
    assert version
    sitter, is_new = User.objects.get_or_create(staff_number="pattern", name="Pattern")
    if is_new:
        _sit(sitter, version)
    attempts, run = list(sitter.attempts.all()), sitter.runs.get()
    for _batch in range(count):
        _add_batch(size, version, attempts, run)
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            # As it would by itself within a minute.
            cursor.execute("ANALYZE")


def _sit(sitter: User, version: PaperVersion) -> None:
    chance = Random(0)
    for _pattern in range(PATTERNS):
        attempt = start_attempt(candidate=sitter, paper=version)
        for choice in (0, 1):
            attempt.questions.filter(number__in=chance.sample(range(1, 31), 20)).update(response={"chosen": [choice]})
        hand_in(attempt_id=attempt.pk)
    finish_run(run_id=start_run(trainee=sitter, scenario=bundled_scenario(SCENARIO)).pk)


@transaction.atomic
def _add_batch(size: int, version: PaperVersion, patterns: Sequence[Attempt], run: Run) -> None:
    number, now = Batch.objects.count(), timezone.now()
    batch, chance = Batch.objects.create(name=f"Zone batch {number}"), Random(number)
    instructor = User.objects.create(staff_number=f"Z{number}", name=f"Instructor {number}", role=Role.INSTRUCTOR)
    people = User.objects.bulk_create(
        User(staff_number=f"Z{number}-{place}", name=f"Trainee {number}-{place}") for place in range(size)
    )
    batch.members.add(instructor, *people)
    for exercise in (f"paper:{PAPER}", f"scenario:{SCENARIO}"):
        batch.assignments.create(exercise=exercise, due_on=now.date())
    places: list[tuple[User, Seat | None]] = [(person, None) for person in people]
    for week in range(1, EXAMS + 1):
        opens_at = now - timedelta(weeks=week)
        sitting = Sitting.objects.create(
            title=f"Week {week}", paper_version=version, opens_at=opens_at, closes_at=opens_at + timedelta(hours=1)
        )
        sitting.examiners.add(instructor)
        sitting.batches.add(batch)
        seats = Seat.objects.bulk_create(Seat(sitting=sitting, candidate=person) for person in people)
        places += zip(people, seats, strict=True)
    originals = chance.choices(patterns, k=len(places))
    attempts = Attempt.objects.bulk_create(
        _copy(original, candidate=person, seat=seat) for original, (person, seat) in zip(originals, places, strict=True)
    )
    stored = Attempt._meta.pk.get_db_prep_value
    pairs = [[stored(each.pk, connection) for each in pair] for pair in zip(attempts, originals, strict=True)]
    with connection.cursor() as cursor:
        cursor.executemany(_COPY_ANSWERS, pairs)
    railways = Railway.objects.bulk_create(_copy(run.railway) for _person in people)
    Run.objects.bulk_create(
        _copy(run, trainee=person, railway=railway) for person, railway in zip(people, railways, strict=True)
    )


def _copy(original: M, **changes: Any) -> M:
    made = copy(original)
    for name, value in {"pk": uuid4(), **changes}.items():
        setattr(made, name, value)
    return made
