"""Opens an installation's data, for the subcommands that need a database."""

import argparse
import os

from lineclear.cli.errors import CommandError
from lineclear.data_dir import DATABASE_FILE, data_dir


def add_data_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--data", metavar="DIR", help="the folder for the database and the secret key")


def open_installation(data: str | None, *, create: bool = False, migrate: bool = True) -> None:
    """Set Django up and bring the database up to date."""
    import django
    from django.core.exceptions import ImproperlyConfigured
    from django.core.management import call_command
    from django.db import Error

    from lineclear.database import turn_to_prepare

    if data:
        os.environ["LINECLEAR_DATA"] = data
    os.environ["DJANGO_SETTINGS_MODULE"] = "lineclear.settings"
    try:
        if not (create or os.environ.get("DATABASE_URL") or (data_dir() / DATABASE_FILE).exists()):
            raise CommandError(f"There is no database in {data_dir()}. Name the server's folder with --data.")
        django.setup()
        if migrate:
            with turn_to_prepare():
                call_command("migrate", verbosity=0, interactive=False)
    except OSError as error:
        raise CommandError(f"Cannot use the data folder {data_dir()}: {error.strerror}.") from error
    except (ImproperlyConfigured, ValueError) as error:
        raise CommandError(f"A setting cannot be used: {error}") from error
    except Error as error:
        raise CommandError(f"Cannot open the database: {error}") from error
