"""``lineclear people``: accounts, for whoever has the server's data folder."""

import argparse
from typing import Any

from lineclear.cli.errors import CommandError
from lineclear.cli.installation import add_data_option, open_installation


def register(subparsers: Any) -> None:
    actions = subparsers.add_parser("people", help="add people and reset passwords").add_subparsers(
        metavar="ACTION", required=True
    )
    adding = actions.add_parser("add", help="add a person and print their first password")
    adding.add_argument("staff_number")
    adding.add_argument("name")
    adding.add_argument("--role", choices=("trainee", "instructor", "administrator"), default="trainee")
    adding.add_argument("--batch", action="append", default=[], help="an existing batch to join; may be repeated")
    add_data_option(adding)
    adding.set_defaults(run=add)

    resetting = actions.add_parser("reset-password", help="give a person a new random password and print it")
    resetting.add_argument("staff_number")
    add_data_option(resetting)
    resetting.set_defaults(run=reset)


def add(arguments: argparse.Namespace) -> int:
    open_installation(arguments.data)
    from django.core.exceptions import ValidationError

    from accounts.models import Batch
    from accounts.services import add_person

    batches = Batch.objects.filter(name__in=arguments.batch)
    if unknown := set(arguments.batch) - {batch.name for batch in batches}:
        raise CommandError(f"There is no batch named {min(unknown)!r}.")
    try:
        _, password = add_person(
            staff_number=arguments.staff_number, name=arguments.name, role=arguments.role, batches=batches
        )
    except ValidationError as error:
        raise CommandError(" ".join(error.messages)) from error
    print(password)
    return 0


def reset(arguments: argparse.Namespace) -> int:
    open_installation(arguments.data)
    from accounts.models import User
    from accounts.services import reset_password

    try:
        person = User.objects.get_by_natural_key(arguments.staff_number)
    except User.DoesNotExist as error:
        raise CommandError(f"Nobody has the staff number {arguments.staff_number!r}.") from error
    print(reset_password(person=person))
    return 0
