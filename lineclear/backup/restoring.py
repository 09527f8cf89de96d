"""Restoring a backup. It happens whole or not at all, and what it replaces is set aside in the data folder."""

import shutil
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import timedelta
from pathlib import Path
from typing import NamedTuple
from zipfile import ZipFile

from django.conf import settings
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import DatabaseError, DataError, connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.recorder import MigrationRecorder
from django.utils import timezone

from accounts.models import User
from lineclear.backup import archive, making, tables
from lineclear.backup.archive import BackupError, Manifest
from lineclear.database import on_postgresql, turn_to_prepare
from training.exams.models import Pulse
from training.exams.watch import BEAT_EVERY_S


class Restored(NamedTuple):
    mended_rows: int
    set_aside: Path | None


def restore(source: Path, manifest: Manifest, *, replace: bool) -> Restored:
    if manifest.tables.keys() != tables.models_after(manifest.migrations).keys():
        raise BackupError(f"{source} is damaged: its tables are not those of its migrations.")
    in_use = _holds_data()
    if in_use and not replace:
        raise BackupError("The database already holds data. Add --replace to set that aside and restore over it.")
    if in_use and _is_being_served():
        raise BackupError("A server is running on this database. Stop it first.")
    aside = settings.DATA_DIR / f"{making.SET_ASIDE}{timezone.localtime():%Y%m%d-%H%M%S-%f}"
    with ZipFile(source) as zipped, tempfile.TemporaryDirectory(None, making.UNFINISHED, settings.DATA_DIR) as scratch:
        arrivals = {settings.DATA_DIR / name: _unpack(zipped, name, Path(scratch)) for name in manifest.files}
        if connection.vendor == "sqlite":
            with _built_apart(Path(scratch, "database")) as built:
                mended = _fill(zipped, manifest)
            arrivals[making.database_files()[0]] = built
        else:
            if in_use:
                aside.mkdir(mode=0o700)
                making.make_backup(aside / "backup.zip")
            with turn_to_prepare(), transaction.atomic():
                _drop_tables()
                mended = _fill(zipped, manifest)
        # Opening a new installation has just made it a key, which has signed nothing.
        _move_in(arrivals, aside, worthless=[] if in_use else [settings.DATA_DIR / "secret.key"])
    return Restored(mended, aside if aside.exists() else None)


def _holds_data() -> bool:
    if connection.vendor == "sqlite" and not making.database_files()[0].exists():
        return False
    try:
        return User._meta.db_table in connection.introspection.table_names() and User.objects.exists()
    except DatabaseError:
        # A broken SQLite file is a reason to restore, and still is not ours to throw away.
        if connection.vendor == "sqlite":
            return True
        raise


def _is_being_served() -> bool:
    with suppress(DatabaseError):
        recent = Pulse.objects.filter(at__gt=timezone.now() - timedelta(minutes=1)).values_list("at")
        if before := set(recent):
            time.sleep(3 * BEAT_EVERY_S)
            return bool(set(recent.all()) - before)
    return False


def _unpack(zipped: ZipFile, name: str, folder: Path) -> Path:
    path = Path(zipped.extract(archive.file_member(name), folder))
    path.chmod(0o600)
    return path


@contextmanager
def _built_apart(path: Path) -> Iterator[Path]:
    connection.close()
    name, connection.settings_dict["NAME"] = connection.settings_dict["NAME"], path
    try:
        yield path
    finally:
        connection.close()
        connection.settings_dict["NAME"] = name


def _drop_tables() -> None:
    """Only our own: the database may be shared."""
    recorder = MigrationRecorder(connection)
    with connection.cursor() as cursor:
        for name in (*tables.models_after(recorder.applied_migrations()), recorder.Migration._meta.db_table):
            cursor.execute(f"DROP TABLE IF EXISTS {connection.ops.quote_name(name)} CASCADE")


def _fill(zipped: ZipFile, manifest: Manifest) -> int:
    """Make the tables as they were on the day of the backup, load them, and only then bring them up to date."""
    executor = MigrationExecutor(connection)
    graph, applied = executor.loader.graph, set(manifest.migrations)
    executor.migrate(
        [node for node in sorted(applied) if not applied & {up.key for up in graph.node_map[node].children}]
    )
    models, mended = tables.models_after(applied), 0
    with transaction.atomic():
        # A migration in this transaction may have hastened a check, and the tables come in no useful order.
        on_postgresql("SET CONSTRAINTS ALL DEFERRED")
        for name, table in manifest.tables.items():
            with zipped.open(archive.table_member(name)) as lines:
                try:
                    mended += tables.load(models[name], table.columns, iter(lines))
                except (DataError, KeyError, ValueError) as error:
                    raise BackupError(f"A row of {name} cannot be stored: {error}") from error
        connection.check_constraints()
        with connection.cursor() as cursor:
            for statement in connection.ops.sequence_reset_sql(no_style(), list(models.values())):
                cursor.execute(statement)
    # PostgreSQL alters no table while a check on it is waiting.
    on_postgresql("SET CONSTRAINTS ALL IMMEDIATE")
    call_command("migrate", verbosity=0, interactive=False)
    on_postgresql("ANALYZE")
    return mended


def _move_in(arrivals: dict[Path, Path], aside: Path, worthless: list[Path]) -> None:
    for path in dict.fromkeys([*making.database_files(), *arrivals]):
        if path.exists() and path not in worthless:
            kept = aside / (
                path.relative_to(settings.DATA_DIR) if path.is_relative_to(settings.DATA_DIR) else path.name
            )
            kept.parent.mkdir(parents=True, exist_ok=True)
            shutil.move(path, kept)
    for path, unpacked in arrivals.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        shutil.move(unpacked, path)
