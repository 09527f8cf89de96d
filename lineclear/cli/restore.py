"""``lineclear restore``: a backup into the database that the settings name, which need not be of the same kind."""

import argparse
from pathlib import Path
from typing import Any

from lineclear.backup.archive import verified
from lineclear.cli.backup import contents, explained
from lineclear.cli.installation import add_data_option, open_installation


def register(subparsers: Any) -> None:
    parser = subparsers.add_parser("restore", help="bring a backup back, into SQLite or PostgreSQL")
    parser.add_argument("file", type=Path)
    parser.add_argument("--replace", action="store_true", help="set aside the data that is there, and restore over it")
    parser.add_argument("--check", action="store_true", help="only check that the file is whole")
    add_data_option(parser)
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    with explained("Nothing was restored."):
        manifest = verified(arguments.file)
        described = f"{contents(manifest)} as they were at {manifest.made_at.astimezone():%Y-%m-%d %H:%M %Z}"
        if arguments.check:
            print(f"The backup is whole. It has {described}.")
            return 0
        open_installation(arguments.data, create=True, migrate=False)
        from lineclear.backup.restoring import restore

        restored = restore(arguments.file, manifest, replace=arguments.replace)
    print(f"Restored {described}.")
    if restored.mended_rows:
        print(f"Rows in which a character that PostgreSQL cannot keep became U+FFFD: {restored.mended_rows}.")
    if restored.set_aside:
        print(f"What was there before is in {restored.set_aside}.")
    return 0
