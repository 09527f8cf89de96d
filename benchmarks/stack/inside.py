"""What runs in a stack's helper process, where Django is set up on the stack's own database."""

import os
from collections.abc import Callable, Mapping
from pkgutil import resolve_name
from typing import Any

import django


def set_up(environment: Mapping[str, str]) -> None:
    os.environ.clear()
    os.environ.update(environment)
    django.setup()


def call(function: str | Callable[..., Any], arguments: tuple[Any, ...], options: dict[str, Any]) -> Any:
    from django.db import connections

    try:
        return (resolve_name(function) if isinstance(function, str) else function)(*arguments, **options)
    finally:
        connections.close_all()


def sql(statement: str, parameters: tuple[Any, ...]) -> list[tuple[Any, ...]]:
    from django.db import connection

    with connection.cursor() as cursor:
        cursor.execute(statement, parameters or None)
        return list(cursor.fetchall()) if cursor.description else []


def signed_in_people(count: int, role: str, batch_name: str) -> list[tuple[int, str]]:
    from django.conf import settings
    from django.contrib.auth import BACKEND_SESSION_KEY, HASH_SESSION_KEY, SESSION_KEY
    from django.contrib.sessions.backends.db import SessionStore
    from django.db import transaction

    from accounts.models import Batch, User

    with transaction.atomic():
        batch, _ = Batch.objects.get_or_create(name=batch_name)
        first = User.objects.count()
        people = User.objects.bulk_create(
            User(staff_number=f"P{number}", name=f"Person {number}", role=role, password="!")
            for number in range(first, first + count)
        )
        batch.members.add(*people)
    # Outside the transaction: holding SQLite's write lock for seconds would count as an outage.
    cookies = []
    for person in people:
        session = SessionStore()
        session[SESSION_KEY] = str(person.pk)
        session[BACKEND_SESSION_KEY] = "django.contrib.auth.backends.ModelBackend"
        session[HASH_SESSION_KEY] = person.get_session_auth_hash()
        session.create()
        cookies.append((person.pk, f"{settings.SESSION_COOKIE_NAME}={session.session_key}"))
    return cookies
