"""What every websocket of ours has in common: JSON objects, limits, and a sign-in that has to last."""

import json
import time
from importlib import import_module
from typing import Any

from channels.auth import get_user
from channels.generic.websocket import AsyncJsonWebsocketConsumer
from django.conf import settings
from django.utils.translation import gettext as _

from accounts.models import User

MAX_MESSAGE_BYTES = 16 * 1024
MESSAGES_A_SECOND = 20
BURST = 200
RECHECK_SIGN_IN_S = 5
# The browser does not reconnect after a close code from 4000 up.
CLOSE_SIGNED_OUT = 4401


class GuardedConsumer(AsyncJsonWebsocketConsumer):
    """Passes to ``receive_json`` only objects of a fair size and rate, and answers ``ping`` itself."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._allowance = float(BURST)
        self._heard_at = self._checked_at = time.monotonic()

    @property
    def user(self) -> User:
        user = self.scope["user"]
        assert isinstance(user, User)
        return user

    async def send_error(self, code: str, message: str, **details: Any) -> None:
        await self.send_json({"type": "error", "code": code, "message": message, **details})

    async def receive(self, text_data: str | None = None, bytes_data: bytes | None = None, **kwargs: Any) -> None:
        if not self._within_rate():
            await self.send_error("too-fast", _("Too many messages. Wait a moment."))
        elif len(bytes_data or (text_data or "").encode()) > MAX_MESSAGE_BYTES:
            message = _("A message may hold at most %(limit)d bytes.") % {"limit": MAX_MESSAGE_BYTES}
            await self.send_error("too-large", message)
        elif (content := _json_object(text_data)) is None:
            await self.send_error("malformed", _("A message must be a JSON object."))
        elif not await self._still_signed_in():
            await self.close(CLOSE_SIGNED_OUT)
        elif content.get("type") == "ping":
            await self.pong()
        else:
            await self.receive_json(content)

    async def pong(self) -> None:
        await self.send_json({"type": "pong"})

    def _within_rate(self) -> bool:
        now = time.monotonic()
        self._allowance = min(BURST, self._allowance + (now - self._heard_at) * MESSAGES_A_SECOND)
        self._heard_at = now
        if self._allowance < 1:
            return False
        self._allowance -= 1
        return True

    async def _still_signed_in(self) -> bool:
        if time.monotonic() - self._checked_at < RECHECK_SIGN_IN_S:
            return True
        # The scope's own session is a copy from when the socket opened.
        session = import_module(settings.SESSION_ENGINE).SessionStore(self.scope["session"].session_key)
        if not (await get_user({"session": session})).is_authenticated:  # type: ignore[typeddict-item]
            return False
        self._checked_at = time.monotonic()
        return True


def _json_object(text: str | None) -> dict[str, Any] | None:
    try:
        content = json.loads(text or "")
    except (ValueError, RecursionError):
        return None
    return content if isinstance(content, dict) else None
