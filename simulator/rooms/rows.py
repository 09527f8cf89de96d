"""The statements that every command costs, one for each table. The ORM would take longer than the command itself."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from operator import attrgetter
from typing import Any, NamedTuple
from uuid import UUID

from django.db import models
from django.db.backends.utils import CursorWrapper

from simulator.models import Railway
from simulator.wording import stored_text

_MAX_PARAMETERS = 999
# Django keeps a UUID in SQLite as its digits alone, which PostgreSQL reads too.
_digits = attrgetter("hex")


class RailwayRow(NamedTuple):
    id: UUID
    fence: int
    owner: str
    clock_ms: int
    paused: bool
    held: bool


def update_fenced(cursor: CursorWrapper, rows: Sequence[RailwayRow]) -> int:
    """How many of the railways still had that fence number, and so were changed."""
    table, changed = Railway._meta.db_table, 0
    key = "new.column1::uuid" if cursor.db.vendor == "postgresql" else "new.column1"
    for values, parameters in _in_parts(Railway, rows):
        cursor.execute(
            f"UPDATE {table} SET owner = new.column3, clock_ms = new.column4, paused = new.column5, held = new.column6"
            f" FROM (VALUES {values}) AS new WHERE id = {key} AND fence = new.column2",
            parameters,
        )
        changed += cursor.rowcount
    return changed


def insert(cursor: CursorWrapper, model: type[models.Model], rows: Sequence[NamedTuple]) -> None:
    for values, parameters in _in_parts(model, rows):
        columns = ", ".join(f'"{name}"' for name in rows[0]._fields)
        cursor.execute(f"INSERT INTO {model._meta.db_table} ({columns}) VALUES {values}", parameters)


def _in_parts(model: type[models.Model], rows: Sequence[NamedTuple]) -> Iterator[tuple[str, list[Any]]]:
    if not rows:
        return
    adapters = _adapters(model, rows[0]._fields)
    places, size = f"({', '.join(['%s'] * len(adapters))})", _MAX_PARAMETERS // len(adapters)
    for first in range(0, len(rows), size):
        part = rows[first : first + size]
        parameters = [adapt(x) if adapt else x for row in part for adapt, x in zip(adapters, row, strict=True)]
        yield ", ".join([places] * len(part)), parameters


@cache
def _adapters(model: type[models.Model], names: tuple[str, ...]) -> list[Callable[[Any], str] | None]:
    fields = [getattr(field, "target_field", field) for field in map(model._meta.get_field, names)]
    by_kind: dict[type, Callable[[Any], str]] = {models.JSONField: stored_text, models.UUIDField: _digits}
    return [by_kind.get(type(field)) for field in fields]
