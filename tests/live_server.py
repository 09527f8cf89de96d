"""A real ``lineclear serve`` process on a free loopback port."""

import os
import re
import sqlite3
import subprocess
import sys
import time
import urllib.request
from contextlib import closing
from pathlib import Path

ROOT = Path(__file__).parents[1]
PATIENCE_S = 90
# Never through a proxy, whatever the environment says.
_opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def eventually(probe, what):
    """The first true result of ``probe``. The limit only stops a hang."""
    give_up = time.monotonic() + PATIENCE_S
    while not (result := probe()):
        assert time.monotonic() < give_up, f"Gave up waiting for {what}."
        time.sleep(0.05)
    return result


class Server:
    """``url`` has no trailing slash. ``passwords`` is keyed by staff number: admin, instructor and trainee."""

    def __init__(self, folder, **environment):
        self.data = folder / "data"
        self.port = 0
        self.passwords = {}
        self._folder = folder
        self._log = folder / "server.log"
        inherited = {k: v for k, v in os.environ.items() if not re.match("LINECLEAR_|DATABASE_URL|REDIS_URL", k)}
        self._environment = {**inherited, "PYTHONPATH": str(ROOT), **environment}
        self._process = None

    @property
    def url(self):
        return f"http://127.0.0.1:{self.port}"

    @property
    def output(self):
        """All that the latest process has printed."""
        return self._log.read_text(encoding="utf-8")

    def start(self):
        """Start, or start again on the same port and data, and wait until it answers."""
        command = [sys.executable, "-m", "lineclear", "serve", "--port", str(self.port), "--data", self.data]
        with self._log.open("wb") as log:
            self._process = subprocess.Popen(command, cwd=self._folder, env=self._environment, stdout=log, stderr=log)
        eventually(lambda: "Ctrl+C" in self.output or self._process.poll() is not None, "the server to start")
        assert self._process.poll() is None, self.output
        self.port = int(re.search(r"http://127\.0\.0\.1:(\d+)/", self.output)[1])
        self.passwords |= re.findall(r"^  (?:administrator|instructor|trainee) +(\S+) +(\S+)$", self.output, re.M)
        self.get("/healthz")

    def kill(self):
        """As kill -9 does: the process gets no chance to tidy up."""
        if self._process:
            self._process.kill()
            self._process.wait()

    def restart(self):
        self.kill()
        self.start()

    def get(self, path):
        with _opener.open(self.url + path, timeout=PATIENCE_S) as response:
            return response.read().decode()

    def sql(self, statement, *parameters):
        with closing(sqlite3.connect(self.data / "lineclear.sqlite3", timeout=PATIENCE_S)) as database, database:
            return database.execute(statement, parameters).fetchall()

    def __enter__(self):
        try:
            self.start()
        except BaseException:
            self.kill()
            raise
        return self

    def __exit__(self, *error):
        self.kill()
