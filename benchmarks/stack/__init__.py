"""A whole installation as real processes on loopback, for the benchmarks and the fault tests.

with Stack(webs=2) as stack:
    [person] = stack.people(1)
    stack.webs[0].kill()
    stack.postgres.restart()
"""

import multiprocessing
import os
import re
import secrets
import shutil
import tempfile
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from contextlib import ExitStack
from pathlib import Path
from typing import Any, NamedTuple, Self

from benchmarks.stack import inside
from benchmarks.stack.processes import Process, eventually
from benchmarks.stack.programs import ROOT, Beat, Web, Worker
from benchmarks.stack.services import MissingServiceError, Postgres, Redis

__all__ = ["MissingServiceError", "Person", "Stack", "eventually"]

_CSRF = "c" * 32


class Person(NamedTuple):
    id: int
    cookie: str

    def headers(self, web: Web) -> dict[str, str]:
        """What a browser would send to ``web``, with a request or on opening a socket."""
        return {"Cookie": f"{self.cookie}; csrftoken={_CSRF}", "X-CSRFToken": _CSRF, "Origin": web.url}


class Stack:
    """``full=False`` is the one-machine default: one web process on SQLite, and none of the other programs."""

    postgres: Postgres
    redis: Redis
    worker: Worker
    beat: Beat

    def __init__(self, *, full: bool = True, webs: int = 1, durable: bool = True, **settings: str) -> None:
        self.full = full
        self.webs: list[Web] = []
        self.processes: list[Process] = []
        self._web_count, self._durable, self._settings = webs if full else 1, durable, settings
        self._leaving = ExitStack()

    def __enter__(self) -> Self:
        with ExitStack() as self._leaving:
            self._start()
            self._leaving = self._leaving.pop_all()
        return self

    def __exit__(self, *error: object) -> None:
        self._leaving.close()

    def _start(self) -> None:
        self.folder = Path(tempfile.mkdtemp(prefix="lineclear-stack-"))
        self._leaving.callback(shutil.rmtree, self.folder, ignore_errors=True)
        self.environment = {
            **{k: v for k, v in os.environ.items() if not re.match("LINECLEAR_|DATABASE_URL|REDIS_URL", k)},
            "PYTHONPATH": str(ROOT),
            "DJANGO_SETTINGS_MODULE": "lineclear.settings",
            "LINECLEAR_DATA": str(self.folder / "data"),
            "LINECLEAR_SECRET_KEY": secrets.token_urlsafe(50),
            **self._settings,
        }
        if self.full:
            self.postgres, self.redis = Postgres(durable=self._durable), Redis(self.folder)
            self._adopt(self.postgres, self.redis)
            self.postgres.sql("CREATE DATABASE lineclear")
            self.environment |= {"DATABASE_URL": self.postgres.url("lineclear"), "REDIS_URL": self.redis.url}
        self.webs = [Web(f"web{number}", self.folder, self.environment) for number in range(self._web_count)]
        self._adopt(*self.webs)
        if self.full:
            self.worker, self.beat = Worker(self.folder, self.environment), Beat(self.folder, self.environment)
            self._adopt(self.worker, self.beat)
        spawn = multiprocessing.get_context("spawn")
        self._helper = self._leaving.enter_context(ProcessPoolExecutor(1, spawn, inside.set_up, (self.environment,)))

    def _adopt(self, *processes: Process) -> None:
        for process in processes:
            self.processes.append(process)
            self._leaving.callback(process.stop)
            process.launch()
        for process in processes:
            process.start()

    def mend(self) -> None:
        """Undo every fault: whatever is stalled goes on, whatever is dead starts, and writes work."""
        for process in self.processes:
            process.resume()
            process.launch()
        for process in self.processes:
            process.start()
        if self.full:
            self.allow_writes()

    def fail_writes(self) -> None:
        """PostgreSQL answers reads and refuses writes, as after a failover to a standby."""
        self.postgres.sql("ALTER SYSTEM SET default_transaction_read_only = on")
        self._reload("on")

    def allow_writes(self) -> None:
        self.postgres.sql("ALTER SYSTEM RESET default_transaction_read_only")
        self._reload("off")

    def _reload(self, read_only: str) -> None:
        self.postgres.sql("SELECT pg_reload_conf()")
        eventually(lambda: self.postgres.sql("SHOW default_transaction_read_only") == [(read_only,)], "the reload")

    def call(self, function: str | Callable[..., Any], *arguments: Any, **options: Any) -> Any:
        """Run a module's function, or one named as ``module:function``, with Django on this stack's database."""
        return self._helper.submit(inside.call, function, arguments, options).result()

    def sql(self, statement: str, *parameters: Any) -> list[tuple[Any, ...]]:
        """On either database, with ``%s`` for each parameter."""
        return list(self.call(inside.sql, statement, parameters))

    def people(self, count: int, role: str = "trainee", batch: str = "First batch") -> list[Person]:
        """New people, already signed in: checking a password for each would take minutes."""
        return [Person(*each) for each in self.call(inside.signed_in_people, count, role, batch)]
