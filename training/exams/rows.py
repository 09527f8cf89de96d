"""The reads and writes of an attempt's questions that a hall makes by the thousand.

Building a query costs the ORM more than the database takes to run it, so these few are SQL.
"""

from collections.abc import Collection, Mapping, Sequence
from datetime import datetime
from functools import lru_cache
from itertools import chain
from typing import Any
from uuid import UUID

from django.db import connection
from django.db.models import JSONField

from training.exams.models import Attempt, AttemptQuestion
from training.questions.models import QuestionVersion

_TABLE = AttemptQuestion._meta.db_table
_FIELDS: dict[str, Any] = {field.attname: field for field in AttemptQuestion._meta.concrete_fields}
_SELECT = (
    f"SELECT q.*, v.created_at AS version_made_at FROM {_TABLE} q"
    f" JOIN {QuestionVersion._meta.db_table} v ON v.id = q.version_id"
)
# SQLite limits the depth of a condition to 1,000.
_PAIRS_A_QUERY = 200


def questions_of(attempt: Attempt) -> list[AttemptQuestion]:
    """In order, each with its version."""
    return _questions("q.attempt_id = %s ORDER BY q.number", [_prepared("attempt_id", attempt.pk)])


def questions_numbered(wanted: Collection[tuple[UUID, int]]) -> dict[tuple[UUID, int], AttemptQuestion]:
    """By attempt and number, each with its version."""
    pairs = [(_prepared("attempt_id", attempt_id), number) for attempt_id, number in wanted]
    found: dict[tuple[UUID, int], AttemptQuestion] = {}
    for start in range(0, len(pairs), _PAIRS_A_QUERY):
        some = pairs[start : start + _PAIRS_A_QUERY]
        condition = " OR ".join(["(q.attempt_id = %s AND q.number = %s)"] * len(some))
        found |= {(each.attempt_id, each.number): each for each in _questions(condition, [*chain(*some)])}
    return found


def insert_hand(attempt: Attempt, hand: Sequence[Mapping[str, Any]]) -> None:
    """Each of ``hand`` holds some fields of one question. The rest take their defaults."""
    blank = {name: _prepared(name, field.get_default()) for name, field in _FIELDS.items() if name != "id"}
    blank["attempt_id"] = _prepared("attempt_id", attempt.pk)
    rows = [
        blank | {"number": number} | {name: _prepared(name, value) for name, value in fields.items()}
        for number, fields in enumerate(hand, start=1)
    ]
    columns = ", ".join(f'"{name}"' for name in blank)
    places = ", ".join([f"({', '.join(['%s'] * len(blank))})"] * len(rows))
    with connection.cursor() as cursor:
        cursor.execute(f"INSERT INTO {_TABLE} ({columns}) VALUES {places}", [*chain(*map(dict.values, rows))])


def update_each(questions: Collection[AttemptQuestion], names: Sequence[str]) -> None:
    if questions:
        rows = [[*(_prepared(name, getattr(question, name)) for name in names), question.pk] for question in questions]
        columns = ", ".join(f'"{name}" = %s' for name in names)
        with connection.cursor() as cursor:
            cursor.executemany(f"UPDATE {_TABLE} SET {columns} WHERE id = %s", rows)


def _prepared(name: str, value: object) -> Any:
    field = _FIELDS[name]
    is_plain = isinstance(value, str | int) and not isinstance(field, JSONField)
    return value if is_plain else field.get_db_prep_save(value, connection)


def _questions(condition: str, parameters: list[Any]) -> list[AttemptQuestion]:
    questions: list[Any] = list(AttemptQuestion.objects.raw(f"{_SELECT} WHERE {condition}", parameters))
    slots = {question.version_id: _slot(question.version_id, question.version_made_at) for question in questions}
    unread = [version_id for version_id, slot in slots.items() if not slot]
    for version in QuestionVersion.objects.filter(pk__in=unread).only("content", "type") if unread else ():
        slots[version.pk].append(version)
    for question in questions:
        question.version = slots[question.version_id][0]
    return questions


@lru_cache(maxsize=4096)
def _slot(version_id: int, made_at: datetime) -> list[QuestionVersion]:
    """A version never changes, so it is parsed once. The time tells it from one that had its id before a rollback."""
    return []
