"""The product's own processes, started by the commands in ``docker-compose.yml``."""

import sys
import urllib.request
from collections.abc import Mapping
from pathlib import Path

from ruamel.yaml import YAML

from benchmarks.stack.processes import Process, free_port

ROOT = Path(__file__).resolve().parents[2]
# Never through a proxy, whatever the environment says.
_opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def compose_command(service: str) -> list[str]:
    return [sys.executable, "-m", *YAML(typ="safe").load(ROOT / "docker-compose.yml")["services"][service]["command"]]


class Web(Process):
    def __init__(self, name: str, folder: Path, environment: Mapping[str, str]) -> None:
        self.port = free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        # Of two --host options, the later counts.
        command = [*compose_command("web"), "--host", "127.0.0.1", "--port", str(self.port)]
        super().__init__(name, command, folder, environment)

    def get(self, path: str, **headers: str) -> str:
        with _opener.open(urllib.request.Request(self.url + path, headers=headers), timeout=30) as response:
            return str(response.read().decode())

    def is_ready(self) -> bool:
        try:
            return self.has_printed("Ctrl+C") and bool(self.get("/healthz"))
        except OSError:
            return False


class Worker(Process):
    def __init__(self, folder: Path, environment: Mapping[str, str]) -> None:
        super().__init__("worker", compose_command("worker"), folder, environment)

    def is_ready(self) -> bool:
        return self.has_printed(" ready.")


class Beat(Process):
    def __init__(self, folder: Path, environment: Mapping[str, str]) -> None:
        super().__init__("beat", compose_command("beat"), folder, environment)

    def is_ready(self) -> bool:
        return self.has_printed("beat: Starting")
