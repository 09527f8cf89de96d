"""What an import would do with each person, given who is here already."""

from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

from django.db.models.functions import Upper

from accounts.access import people_visible_to
from accounts.models import Batch, Role, User
from signalling.text import Text, _
from training.records.rosters.reading import Entry


class Action(StrEnum):
    ADD = "add"
    JOIN = "join"
    KEEP = "keep"
    REFUSE = "refuse"


class Step(NamedTuple):
    entry: Entry
    action: Action
    remark: Text | None = None
    person_id: int | None = None


def plan_import(entries: Sequence[Entry], batch: Batch, by: User) -> list[Step]:
    everyone = {row.number: row for row in _rows()}
    without_zeros = {number.lstrip("0"): row for number, row in everyone.items()}
    in_charge = set(people_visible_to(by).values_list("pk", flat=True))
    members = set(batch.members.values_list("pk", flat=True))

    def step(entry: Entry) -> Step:
        number = entry.staff_number.upper()
        if (known := everyone.get(number)) is None:
            alike = without_zeros.get(number.lstrip("0"))
            if alike and _same(alike.name, entry.name):
                remark = _("This person is here as {number}. Correct the leading zeros.", number=alike.number)
                return Step(entry, Action.REFUSE, remark)
            return Step(entry, Action.ADD)
        if known.role != Role.TRAINEE:
            return Step(entry, Action.REFUSE, _("An instructor or an administrator has this number."))
        # Otherwise a roster would let an instructor take over anybody's trainee, and reset their password.
        if known.pk not in in_charge:
            remark = _("Somebody who is not your trainee has this number. An administrator can add them.")
            return Step(entry, Action.REFUSE, remark)
        renamed = None if _same(known.name, entry.name) else _("The name stays {name}.", name=known.name)
        return Step(entry, Action.KEEP if known.pk in members else Action.JOIN, renamed, known.pk)

    return [step(entry) for entry in entries]


def promise_of(steps: Sequence[Step]) -> dict[str, str]:
    return {step.entry.staff_number: step.action.value for step in steps if step.action != Action.REFUSE}


class _Known(NamedTuple):
    pk: int
    number: str
    name: str
    role: str


def _rows() -> list[_Known]:
    return [_Known(*row) for row in User.objects.order_by().values_list("pk", Upper("staff_number"), "name", "role")]


def _same(name: str, other: str) -> bool:
    return name.casefold().split() == other.casefold().split()
