"""Opening a shared room, finding it by its code, and taking a post in it."""

import re
import secrets
import unicodedata
from datetime import timedelta

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from accounts.models import User
from signalling.commands.standing_in import title_of
from signalling.scenario.staging import Scenario, read_scenario
from simulator.classroom.access import rooms_open_to
from simulator.classroom.errors import RefusedError, TooManyTriesError
from simulator.classroom.models import SharedRoom, WrongCode
from simulator.models import Mode, Railway, Run
from simulator.rooms.store import rebuild
from simulator.services import add_run, lay_railway
from simulator.wording import for_storage

# Nothing that is mistaken for something else on a whiteboard.
_ALPHABET = "ABCDEFGHJKMNPQRSTUVWXYZ23456789"
CODE_LENGTH = 6
MAX_WRONG_CODES = 8
WRONG_CODES_COUNT_FOR = timedelta(minutes=5)


@transaction.atomic
def open_room(*, host: User, scenario: Scenario, mode: str = Mode.PRACTICE, seed: int | None = None) -> SharedRoom:
    """A host has one room at a time that nobody has joined."""
    Railway.objects.filter(sharedroom__host=host, runs=None).delete()
    railway, roles = lay_railway(scenario=scenario, seed=seed, shared=True)
    world = rebuild(railway, []).world
    posts = [{"role": role, "title": for_storage(title_of(world, role))} for role in roles]
    return SharedRoom.objects.create(railway=railway, code=_unused_code(), host=host, mode=mode, posts=posts)


def find_room(*, person: User, code: str) -> SharedRoom:
    """The code may be typed in either case, with spaces or hyphens. Raises ``RefusedError``."""
    plain = re.sub(r"[^A-Z0-9]", "", unicodedata.normalize("NFKC", code).upper())
    with transaction.atomic():
        User.objects.select_for_update().get(pk=person.pk)
        tried = WrongCode.objects.filter(person=person)
        tried.filter(tried_at__lt=timezone.now() - WRONG_CODES_COUNT_FOR).delete()
        if tried.count() >= MAX_WRONG_CODES:
            raise TooManyTriesError(_("Too many wrong codes. Wait five minutes, then try again."))
        if room := rooms_open_to(person).filter(code=plain).first():
            return room
        WrongCode.objects.create(person=person)
    raise RefusedError(_("No open room in your batch has that code. Check it with whoever opened the room."))


@transaction.atomic
def take_post(*, room: SharedRoom, trainee: User, role: str) -> Run:
    """Somebody who already has a post keeps it. Raises ``RefusedError``."""
    railway = Railway.objects.select_for_update().get(pk=room.pk)
    runs, roles = list(railway.runs.all()), [post["role"] for post in room.posts]
    if own := next((run for run in runs if run.trainee_id == trainee.pk), None):
        return own
    if runs and not any(run.is_open for run in runs):
        raise RefusedError(_("That exercise is over."))
    if role not in roles or any(run.role == role for run in runs):
        raise RefusedError(_("That post is not free. Choose another."))
    scenario = read_scenario(railway.scenario.text)
    briefings = [scenario.file.briefing, *(partner.briefing for partner in scenario.file.partners)]
    return add_run(
        railway=railway,
        scenario=scenario,
        trainee=trainee,
        role=role,
        briefing=briefings[roles.index(role)],
        mode=room.mode,
        steered=any(run.steered for run in runs),
    )


def _unused_code() -> str:
    while True:
        code = "".join(secrets.choice(_ALPHABET) for _letter in range(CODE_LENGTH))
        if not SharedRoom.objects.filter(code=code).exists():
            return code
