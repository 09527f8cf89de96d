"""Storing a roster. Passwords are hashed first, which is slow, and then everybody is stored in one transaction."""

from datetime import timedelta
from typing import NamedTuple

from django.contrib.auth.hashers import make_password
from django.db import IntegrityError, transaction
from django.utils import timezone

from accounts.models import Batch, User
from accounts.passwords import derived_password
from training.records.rosters.models import RosterImport
from training.records.rosters.planning import Action, Step, plan_import, promise_of
from training.records.rosters.reading import Entry, Roster

KEPT_FOR = timedelta(days=1)
_REPORT_EVERY = 5


class Slip(NamedTuple):
    person: User
    password: str


def hold_roster(*, roster: Roster, filename: str, batch: Batch, by: User) -> RosterImport:
    return RosterImport.objects.create(
        by=by,
        batch=batch,
        filename=filename[:255],
        entries=roster.people,
        problems=[problem.text.to_json() for problem in roster.problems],
        notes=[note.text.to_json() for note in roster.notes],
    )


def steps_of(job: RosterImport) -> list[Step]:
    return plan_import([Entry(*entry) for entry in job.entries], job.batch, job.by)


def accept(*, job: RosterImport, steps: list[Step]) -> bool:
    """False if it has been accepted already, so that a second click orders nothing."""
    new = sum(step.action == Action.ADD for step in steps)
    waiting = RosterImport.objects.filter(pk=job.pk, heard_at=None)
    return bool(waiting.update(accepted=promise_of(steps), heard_at=timezone.now(), done=0, total=new))


def carry_out(job: RosterImport) -> None:
    new = [number for number, action in job.accepted.items() if action == Action.ADD]
    hashes = {}
    for done, number in enumerate(new):
        if done % _REPORT_EVERY == 0:
            job.report(done, len(new))
        hashes[number] = make_password(derived_password(job.salt, number))
    try:
        stored = _store(job, hashes)
    except IntegrityError:
        stored = False
    if not stored:
        # Somebody else added or moved one of these people meanwhile, so it goes back to its preview.
        RosterImport.objects.filter(pk=job.pk, finished_at=None).update(heard_at=None)


@transaction.atomic
def _store(job: RosterImport, hashes: dict[str, str]) -> bool:
    if not RosterImport.objects.select_for_update().filter(pk=job.pk, finished_at=None).first():
        return False
    steps = steps_of(job)
    if promise_of(steps) != job.accepted:
        return False
    made = User.objects.bulk_create(
        User(staff_number=entry.staff_number, name=entry.name, password=hashes[entry.staff_number])
        for entry in (step.entry for step in steps if step.action == Action.ADD)
    )
    job.batch.members.add(*made, *(step.person_id for step in steps if step.person_id))
    RosterImport.objects.filter(pk=job.pk).update(hashes=hashes, finished_at=timezone.now())
    return True


def slips_of(job: RosterImport) -> list[Slip]:
    """In the roster's order, for those whose first password is still unused."""
    people = {each.staff_number: each for each in job.batch.members.filter(last_login=None)}
    return [
        Slip(people[number], derived_password(job.salt, number))
        for _line, number, *_rest in job.entries
        if number in people and people[number].password == job.hashes.get(number)
    ]


def forget_old_imports() -> None:
    RosterImport.objects.filter(created_at__lt=timezone.now() - KEPT_FOR).delete()
