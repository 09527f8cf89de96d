from collections.abc import Iterable

from axes.utils import reset as lift_lockout
from django.db import transaction
from django.utils.translation import gettext as _

from accounts.models import Batch, Role, User
from accounts.passwords import random_password


def add_person(*, staff_number: str, name: str, role: str, batches: Iterable[Batch] = ()) -> tuple[User, str]:
    """The new person and their first password. Raises ``ValidationError``."""
    person = User(staff_number=staff_number.strip(), name=name.strip(), role=role)
    password = _set_random_password(person)
    with transaction.atomic():
        person.full_clean()
        person.save()
        person.batches.set(batches)
    return person, password


@transaction.atomic
def update_person(*, person: User, name: str, role: str, is_active: bool, batches: Iterable[Batch]) -> None:
    person.name, person.role, person.is_active = name, role, is_active
    person.save(update_fields=["name", "role", "is_active"])
    person.batches.set(batches)


def reset_password(*, person: User) -> str:
    """A new random password, which also signs the person out everywhere and lifts any lockout."""
    password = _set_random_password(person)
    person.save(update_fields=["password"])
    lift_lockout(username=person.staff_number.lower())
    return password


@transaction.atomic
def add_batch(*, name: str, instructor: User | None = None) -> Batch:
    batch = Batch.objects.create(name=name)
    batch.members.set([instructor] if instructor else [])
    return batch


@transaction.atomic
def create_first_people() -> list[tuple[User, str]]:
    """One person in each role, with their passwords, if the installation has nobody yet."""
    if User.objects.exists():
        return []
    batch = add_batch(name=_("First batch"))
    return [
        add_person(staff_number="admin", name=_("Administrator"), role=Role.ADMINISTRATOR),
        add_person(staff_number="instructor", name=_("Instructor"), role=Role.INSTRUCTOR, batches=[batch]),
        add_person(staff_number="trainee", name=_("Trainee"), role=Role.TRAINEE, batches=[batch]),
    ]


def _set_random_password(person: User) -> str:
    password = random_password()
    person.set_password(password)
    return password
