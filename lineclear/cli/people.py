"""``lineclear people``: rosters, and accounts for whoever has the server's data folder."""

import argparse
from pathlib import Path
from typing import Any

from lineclear.cli.errors import CommandError
from lineclear.cli.installation import add_data_option, open_installation
from lineclear.cli.reports import print_json, problems_as_json
from signalling.files import FileProblems, read_bytes
from training.records.rosters.reading import read_roster
from training.sheets import MAX_BYTES


def register(subparsers: Any) -> None:
    actions = subparsers.add_parser("people", help="read rosters, add people and reset passwords").add_subparsers(
        metavar="ACTION", required=True
    )
    reading = actions.add_parser("read", help="read a roster as an import would, storing nothing")
    reading.add_argument("file", type=Path, help="CSV or XLSX")
    reading.add_argument("--json", action="store_true", help="print JSON")
    reading.set_defaults(run=read_file)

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


def read_file(arguments: argparse.Namespace) -> int:
    try:
        roster = read_roster(read_bytes(arguments.file, MAX_BYTES))
    except FileProblems as error:
        if arguments.json:
            print_json({"people": [], "problems": problems_as_json(error.problems), "notes": []})
        raise
    if arguments.json:
        people = [{"staff_number": each.staff_number, "name": each.name} for each in roster.people]
        problems, notes = problems_as_json(roster.problems), problems_as_json(roster.notes)
        print_json({"people": people, "problems": problems, "notes": notes})
        return 0
    for person in roster.people:
        print(f"line {person.line}  {person.staff_number}  {person.name}")
    for label, remarks in (("Note", roster.notes), ("Problem", roster.problems)):
        for remark in remarks:
            print(f"{label}: {remark.text}")
    print(f"People: {len(roster.people)}. Problems: {len(roster.problems)}.")
    return 0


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
