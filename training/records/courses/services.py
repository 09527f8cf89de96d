from collections.abc import Iterable
from datetime import date

from django.db import transaction

from accounts.models import Batch
from training.records.courses.models import Course


@transaction.atomic
def set_work(
    *, batch: Batch, course: Course | None, exercises: Iterable[str], due_on: date, without_help: bool
) -> None:
    """Setting an exercise again moves its date, and keeps the passes that have been made."""
    terms = {"due_on": due_on, "without_help": without_help}
    for key in exercises:
        batch.assignments.update_or_create(exercise=key, defaults=terms)
    for key in course.exercises if course else ():
        batch.assignments.update_or_create(exercise=key, defaults=terms | {"course": course})
