"""A private PostgreSQL and a private Redis, each on a free loopback port."""

import os
import shutil
import signal
import socket
import subprocess
import tempfile
from pathlib import Path

import psycopg

from benchmarks.stack.processes import Process, eventually, free_port


class MissingServiceError(RuntimeError):
    """A program that the stack needs is not installed."""


def postgres_programs() -> Path:
    """Debian keeps them off the PATH."""
    debian = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"), key=lambda path: float(path.parts[-3]))
    initdb = debian[-1] if debian else shutil.which("initdb")
    if not initdb:
        raise MissingServiceError("PostgreSQL is not installed. On Debian: apt-get install postgresql")
    return Path(initdb).resolve().parent


class Postgres(Process):
    """Without ``durable`` it outlives being killed, but would not outlive a power cut."""

    def __init__(self, *, durable: bool) -> None:
        programs = postgres_programs()
        # PostgreSQL refuses to run as root, so it has a folder of its own that another user can reach.
        user = "postgres" if os.name == "posix" and os.geteuid() == 0 else None
        self._home = Path(tempfile.mkdtemp(prefix="lineclear-postgres-"))
        if user:
            shutil.chown(self._home, user)
        # It sorts by language and not by code point, as a real installation does.
        locale = ["--encoding=UTF8", "--locale=C", "--locale-provider=icu", "--icu-locale=en"]
        initdb = [str(programs / "initdb"), "--pgdata=data", "--username=lineclear", "--auth=trust", "--no-sync"]
        subprocess.run([*initdb, *locale], cwd=self._home, user=user, check=True, stdout=subprocess.DEVNULL)
        self.port = free_port()
        options = [f"port={self.port}", "listen_addresses=127.0.0.1", "unix_socket_directories=", "max_connections=200"]
        # Tests roll their rows back. Statistics taken between two of them would plan every query for empty tables.
        options += [] if durable else ["fsync=off", "full_page_writes=off", "autovacuum=off"]
        command = [str(programs / "postgres"), "-D", "data", *(f"--{option}" for option in options)]
        super().__init__("postgres", command, self._home, user=user)

    def url(self, database: str = "postgres") -> str:
        return f"postgres://lineclear@127.0.0.1:{self.port}/{database}"

    def is_ready(self) -> bool:
        try:
            self.sql("SELECT 1")
        except psycopg.OperationalError:
            return False
        return True

    def sql(self, statement: str, database: str = "postgres") -> list[tuple[object, ...]]:
        with psycopg.connect(self.url(database), autocommit=True, connect_timeout=10) as connection:
            cursor = connection.execute(statement)
            return cursor.fetchall() if cursor.description else []

    def stop(self) -> None:
        if self.running:
            self.resume()
            # Unlike a kill, this lets it give back its shared memory.
            os.kill(self.pid, signal.SIGQUIT)
            eventually(lambda: not self.running, "postgres to end")
        shutil.rmtree(self._home, ignore_errors=True)


class Redis(Process):
    """It keeps nothing over a restart, as in the compose file."""

    def __init__(self, folder: Path) -> None:
        if not (program := shutil.which("redis-server")):
            raise MissingServiceError("Redis is not installed. On Debian: apt-get install redis-server")
        self.port = free_port()
        self.url = f"redis://127.0.0.1:{self.port}/0"
        super().__init__("redis", [program, "--bind", "127.0.0.1", "--port", str(self.port), "--save", ""], folder)

    def is_ready(self) -> bool:
        try:
            with socket.create_connection(("127.0.0.1", self.port), timeout=10) as connection:
                connection.sendall(b"PING\r\n")
                return connection.recv(16).startswith(b"+PONG")
        except OSError:
            return False
