"""``lineclear backup``: the database and the data folder in one file, while the server runs."""

import argparse
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import Any

from lineclear.backup.archive import BackupError, Manifest
from lineclear.cli.errors import CommandError
from lineclear.cli.installation import add_data_option, open_installation


def register(subparsers: Any) -> None:
    parser = subparsers.add_parser("backup", help="save everything to one file; the server may be running")
    parser.add_argument("file", type=Path, nargs="?", default=Path(), help="a new file, or a folder for a dated one")
    parser.add_argument("--replace", action="store_true", help="write over the file if it exists")
    add_data_option(parser)
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    target = arguments.file
    if target.is_dir():
        target /= f"lineclear-{datetime.now().astimezone():%Y%m%d-%H%M%S}.zip"
    if target.exists() and not arguments.replace:
        raise CommandError(f"{target} exists. Choose another name, or add --replace.")
    if not target.parent.is_dir():
        raise CommandError(f"There is no folder {target.parent}.")
    open_installation(arguments.data, migrate=False)
    from lineclear.backup.making import make_backup

    with explained("No backup was made."):
        manifest = make_backup(target)
    print(f"Saved {contents(manifest)} to {target}. Keep it as safe as the server: it holds the keys.")
    return 0


def contents(manifest: Manifest) -> str:
    rows = sum(table.rows for table in manifest.tables.values())
    return f"{rows} rows in {len(manifest.tables)} tables, and the data folder's files ({len(manifest.files)}),"


@contextmanager
def explained(outcome: str) -> Iterator[None]:
    from django.db import Error

    try:
        yield
    except (BackupError, OSError, Error) as error:
        raise CommandError(f"{str(error).rstrip().rstrip('.')}. {outcome}") from error
