"""Rows as JSON lines that belong to neither database, read through the models as some set of migrations left them."""

import json
import re
from base64 import b64encode
from collections.abc import Iterable, Iterator
from datetime import timedelta
from itertools import islice
from typing import Any

from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.models import JSONField, Model
from django.utils.duration import duration_iso_string

from lineclear.backup.archive import BackupError

_ROWS_AT_ONCE = 200
_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")
_MAY_BE_UNSTORABLE = re.compile(rb"\\u(0000|d[89a-f])")


def models_after(migrations: Iterable[tuple[str, str]]) -> dict[str, type[Model]]:
    """By table, with those that join two models."""
    loader, nodes = MigrationLoader(None), sorted(migrations)
    if unknown := [node for node in nodes if node not in loader.graph.nodes]:
        raise BackupError(f"The data is from a newer Line Clear: this one has no migration {'.'.join(unknown[0])}.")
    models = loader.project_state(nodes).apps.get_models(include_auto_created=True)
    return {model._meta.db_table: model for model in models if model._meta.managed and not model._meta.proxy}


def fields_of(model: type[Model]) -> dict[str, Any]:
    return {str(field.column): field for field in model._meta.local_concrete_fields if not field.generated}


def dump(model: type[Model]) -> Iterator[bytes]:
    rows = model._base_manager.order_by("pk").values_list(*(field.attname for field in fields_of(model).values()))
    for row in rows.iterator(_ROWS_AT_ONCE):
        yield json.dumps(row, default=_as_text, separators=(",", ":")).encode() + b"\n"


def load(model: type[Model], columns: list[str], lines: Iterator[bytes]) -> int:
    """Returns how many rows held a character that PostgreSQL cannot keep, which becomes U+FFFD there."""
    fields, quote, mended = [fields_of(model)[column] for column in columns], connection.ops.quote_name, 0
    table = quote(model._meta.db_table)
    # Not through the ORM, which would stamp each row with the present time.
    insert = f"INSERT INTO {table} ({', '.join(map(quote, columns))}) VALUES ({', '.join(['%s'] * len(columns))})"
    with connection.cursor() as cursor:
        cursor.execute(f"DELETE FROM {table}")
        while some := list(islice(lines, _ROWS_AT_ONCE)):
            rows = []
            for line in some:
                row = json.loads(line)
                if connection.vendor == "postgresql" and _MAY_BE_UNSTORABLE.search(line):
                    row, before = _storable(row), row
                    mended += row != before
                rows.append([_prepared(field, value) for field, value in zip(fields, row, strict=True)])
            cursor.executemany(insert, rows)
    return mended


def _as_text(value: object) -> str:
    if isinstance(value, bytes | memoryview):
        return b64encode(value).decode()
    return duration_iso_string(value) if isinstance(value, timedelta) else str(value)


def _prepared(field: Any, value: Any) -> Any:
    if value is None:
        return field.get_db_prep_value(None, connection) if isinstance(field, JSONField) and not field.null else None
    return field.get_db_prep_save(field.to_python(value), connection)


def _storable(value: Any) -> Any:
    if isinstance(value, dict):
        return {_storable(key): _storable(part) for key, part in value.items()}
    if isinstance(value, list):
        return [_storable(part) for part in value]
    return _UNSTORABLE.sub("\ufffd", value) if isinstance(value, str) else value
