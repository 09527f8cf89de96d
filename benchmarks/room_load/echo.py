"""A bare Channels consumer, served as the product is, with no sign-in, layer or database."""

import sys
from pathlib import Path
from typing import Any

from channels.generic.websocket import AsyncJsonWebsocketConsumer

from benchmarks.stack.programs import ROOT, Web


class Echo(AsyncJsonWebsocketConsumer):
    async def receive_json(self, content: Any, **kwargs: Any) -> None:
        await self.send_json(content)


def application() -> Any:
    from django.conf import settings

    settings.configure()
    return Echo.as_asgi()


class EchoServer(Web):
    def __init__(self, folder: Path, environment: dict[str, str]) -> None:
        super().__init__("echo", folder, environment)
        options = ["--ws=websockets-sansio", "--ws-per-message-deflate=false", "--lifespan=off", "--no-access-log"]
        self.command = [sys.executable, "-m", "uvicorn", "--factory", f"{__name__}:application", f"--app-dir={ROOT}"]
        self.command += [*options, "--host=127.0.0.1", f"--port={self.port}"]

    def is_ready(self) -> bool:
        return self.has_printed("Uvicorn running")
