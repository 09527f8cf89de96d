"""Whether the people at this process's sockets are still signed in. One look at the database serves them all."""

import asyncio
from dataclasses import dataclass, field
from itertools import islice
from time import monotonic

from channels.db import database_sync_to_async
from django.contrib.sessions.models import Session
from django.utils import timezone

from accounts.models import User

_IN_ONE_QUERY = 900


@dataclass(eq=False)
class SignIn:
    """It ends with its session, with a change of password, or when the account is shut."""

    session_key: str
    user_id: int
    password: str
    holds: bool = True
    checked_at: float = field(default_factory=monotonic)


class SignIns:
    def __init__(self) -> None:
        self.open: set[SignIn] = set()
        self._checking: asyncio.Task[None] | None = None

    async def holds(self, sign_in: SignIn, *, within_s: float) -> bool:
        """As it was at most ``within_s`` ago. The next look is begun early, so a busy socket never waits for one."""
        now = monotonic()
        if now - sign_in.checked_at >= within_s / 2:
            self._check()
        while sign_in.checked_at < now - within_s:
            await asyncio.shield(self._check())
        return sign_in.holds

    def _check(self) -> asyncio.Task[None]:
        if self._checking is None or self._checking.done():
            self._checking = asyncio.create_task(_check_all(list(self.open)))
            # A failure matters only to those who wait for it.
            self._checking.add_done_callback(lambda task: task.cancelled() or task.exception())
        return self._checking


@database_sync_to_async
def _check_all(sign_ins: list[SignIn]) -> None:
    began_at, waiting = monotonic(), iter(sign_ins)
    while some := list(islice(waiting, _IN_ONE_QUERY)):
        sessions = Session.objects.filter(pk__in=[each.session_key for each in some], expire_date__gt=timezone.now())
        people = User.objects.filter(pk__in=[each.user_id for each in some], is_active=True).order_by()
        keys, passwords = set(sessions.values_list("pk", flat=True)), dict(people.values_list("pk", "password"))
        for each in some:
            each.holds = each.session_key in keys and passwords.get(each.user_id) == each.password
            each.checked_at = began_at
