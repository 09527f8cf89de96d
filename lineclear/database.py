"""What differs between SQLite and PostgreSQL."""

from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress

from django.db import Error, connection

_LOCK = int.from_bytes(b"lineclea")


@contextmanager
def turn_to_prepare() -> Iterator[None]:
    """Several processes may start at once on one database. They take turns to bring it up to date."""
    if connection.vendor != "postgresql":
        yield
        return
    # Outside the pool, so that the lock goes with the connection.
    with connection.wrap_database_errors:
        holder = connection.Database.connect(**connection.get_connection_params())  # type: ignore[attr-defined]
    with closing(holder):
        holder.autocommit = True
        holder.execute("SELECT pg_advisory_lock(%s)", [_LOCK])
        with unhurried():
            yield


@contextmanager
def unhurried() -> Iterator[None]:
    """Lift the limit on resting in a transaction, for long work that holds no lock which a hall waits for."""
    on_postgresql("SET idle_in_transaction_session_timeout = 0")
    try:
        yield
    finally:
        with suppress(Error):
            on_postgresql("RESET idle_in_transaction_session_timeout")


def on_postgresql(statement: str) -> None:
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute(statement)
