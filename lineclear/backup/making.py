"""Making a backup. It reads one moment of the database, takes no lock that a writer needs, and changes nothing."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from django.conf import settings
from django.db import connection, transaction
from django.db.migrations.recorder import MigrationRecorder
from django.utils import timezone

from lineclear.backup import archive, tables
from lineclear.backup.archive import BackupError, Manifest, Table
from lineclear.database import unhurried

SET_ASIDE = "replaced-"
UNFINISHED = ".unfinished-"


def make_backup(target: Path) -> Manifest:
    """The file appears only once it is whole and has been read back. Only its owner can read it."""
    files = data_files()
    handle, name = tempfile.mkstemp(dir=target.parent, prefix=UNFINISHED)
    unfinished = Path(name)
    try:
        with os.fdopen(handle, "wb") as file:
            with ZipFile(file, "w", ZIP_DEFLATED, compresslevel=3) as zipped:
                _write(zipped, files)
            file.flush()
            os.fsync(file.fileno())
        manifest = archive.verified(unfinished)
        unfinished.replace(target)
    finally:
        unfinished.unlink(missing_ok=True)
    return manifest


def data_files() -> list[Path]:
    """All that the data folder holds but the database, other backups and what a restore set aside."""
    return [
        path
        for top in sorted(settings.DATA_DIR.iterdir())
        if not top.name.startswith((SET_ASIDE, UNFINISHED, "lineclear.sqlite3", "lost+found"))
        for path in (top, *sorted(top.rglob("*")))
        if path.is_file() and path not in database_files() and not archive.is_backup(path)
    ]


def database_files() -> list[Path]:
    if connection.vendor != "sqlite":
        return []
    return [Path(f"{connection.settings_dict['NAME']}{suffix}").resolve() for suffix in ("", "-wal", "-shm")]


def _write(zipped: ZipFile, files: list[Path]) -> None:
    with _one_moment():
        migrations = sorted(MigrationRecorder(connection).applied_migrations())
        if not migrations:
            raise BackupError("The database is empty, so there is nothing to back up.")
        manifest = Manifest(format=archive.FORMAT, made_at=timezone.now(), migrations=migrations, tables={}, files={})
        for name, model in sorted(tables.models_after(migrations).items()):
            rows, digest = archive.write_member(zipped, archive.table_member(name), tables.dump(model))
            manifest.tables[name] = Table(columns=list(tables.fields_of(model)), rows=rows, sha256=digest)
    for path in files:
        name = path.relative_to(settings.DATA_DIR).as_posix()
        with path.open("rb") as file:
            manifest.files[name] = archive.write_member(zipped, archive.file_member(name), file)[1]
    zipped.writestr(archive.MANIFEST, manifest.model_dump_json(indent=1))
    zipped.comment = archive.MARK


@contextmanager
def _one_moment() -> Iterator[None]:
    if connection.vendor == "postgresql":
        with unhurried(), transaction.atomic(), connection.cursor() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
            yield
    else:
        # An atomic block would take SQLite's one write lock.
        with connection.cursor() as cursor:
            cursor.execute("BEGIN DEFERRED")
            try:
                yield
            finally:
                cursor.execute("ROLLBACK")
