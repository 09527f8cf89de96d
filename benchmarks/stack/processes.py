"""One program of a stack, which can be killed, stalled and started again."""

import os
import random
import socket
import subprocess
import time
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

import psutil

T = TypeVar("T")
PATIENCE_S = 180


def eventually(probe: Callable[[], T | None], what: str) -> T:
    """The first true result of ``probe``. The limit only stops a hang."""
    give_up = time.monotonic() + PATIENCE_S
    while not (result := probe()):
        if time.monotonic() > give_up:
            raise TimeoutError(f"Gave up waiting for {what}.")
        time.sleep(0.05)
    return result


def free_port() -> int:
    """Below the ports given to outgoing connections, or one of those could take it while its service is down."""
    while True:
        port = random.SystemRandom().randrange(12_000, 32_000)
        with suppress(OSError), socket.create_server(("127.0.0.1", port)):
            return port


class Process:
    """Every signal also goes to the program's children."""

    def __init__(
        self,
        name: str,
        command: Sequence[str | Path],
        folder: Path,
        environment: Mapping[str, str] | None = None,
        user: str | None = None,
    ) -> None:
        self.name = name
        self.command = [os.fspath(word) for word in command]
        self._folder, self._environment, self._user = folder, environment, user
        self._log = folder / f"{name}.log"
        self._read_from = 0
        self._popen: subprocess.Popen[bytes] | None = None

    @property
    def output(self) -> str:
        """All that it has printed, over every start."""
        return self._log.read_text(encoding="utf-8", errors="replace") if self._log.exists() else ""

    @property
    def running(self) -> bool:
        return self._popen is not None and self._popen.poll() is None

    def is_ready(self) -> bool:
        return True

    def has_printed(self, words: str) -> bool:
        """Since the latest start."""
        return words in self.output[self._read_from :]

    def launch(self) -> None:
        """Start without waiting. It does nothing to a program that is running."""
        if self.running:
            return
        self._read_from = len(self.output)
        with self._log.open("ab") as log:
            self._popen = subprocess.Popen(
                self.command,
                cwd=self._folder,
                env=self._environment,
                user=self._user,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
            )

    def start(self) -> None:
        self.launch()
        eventually(lambda: not self.running or self.is_ready(), f"{self.name} to start")
        if not self.running:
            raise RuntimeError(f"{self.name} stopped as it started:\n{self.output[-4000:]}")

    def kill(self) -> None:
        """As kill -9 does: it gets no chance to tidy up."""
        family = self._signal(psutil.Process.kill)
        if self._popen:
            self._popen.wait()
        eventually(lambda: not any(map(_alive, family)), f"{self.name} to end")

    def stop(self) -> None:
        """End it for good."""
        self.kill()

    def restart(self) -> None:
        self.kill()
        self.start()

    def stall(self) -> None:
        """Freeze it with its connections open, as a paused virtual machine would be."""
        self._signal(psutil.Process.suspend)

    def resume(self) -> None:
        self._signal(psutil.Process.resume)

    def cpu_s(self) -> float:
        """Since the latest start, with that of its children."""
        return sum(_each(self._family(), lambda member: sum(member.cpu_times()[:4])))

    def memory_bytes(self) -> int:
        return sum(_each(self._family(), lambda member: int(member.memory_info().rss)))

    @property
    def pid(self) -> int:
        assert self._popen
        return self._popen.pid

    def _family(self) -> list[psutil.Process]:
        with suppress(psutil.NoSuchProcess):
            if self.running:
                head = psutil.Process(self.pid)
                return [head, *head.children(recursive=True)]
        return []

    def _signal(self, send: Callable[[psutil.Process], None]) -> list[psutil.Process]:
        # The head is frozen first, or it could start a child between the listing and the signal.
        _each(self._family()[:1], psutil.Process.suspend)
        family = self._family()
        _each(family[::-1], send)
        return family


def _each(family: list[psutil.Process], act: Callable[[psutil.Process], T]) -> list[T]:
    results = []
    for member in family:
        with suppress(psutil.NoSuchProcess):
            results.append(act(member))
    return results


def _alive(member: psutil.Process) -> bool:
    try:
        return member.is_running() and member.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False
