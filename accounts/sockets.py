"""What every websocket of ours has in common: JSON objects, limits, and a sign-in that has to last."""

import json
import logging
import time
from contextlib import suppress
from typing import Any

from channels.consumer import get_handler_name
from channels.exceptions import StopConsumer
from channels.generic.websocket import AsyncJsonWebsocketConsumer
from django.conf import settings
from django.db import Error as DatabaseError
from django.utils.translation import gettext as _

from accounts.models import User
from accounts.sign_ins import SignIn, SignIns
from accounts.storable import is_storable

logger = logging.getLogger(__name__)

MAX_MESSAGE_BYTES = 16 * 1024
MESSAGES_A_SECOND = 20
BURST = 200
RECHECK_SIGN_IN_S = 5
LONG_WAIT_S = 1.0
CLOSE_COME_BACK = 3000
# The browser does not reconnect after a close code from 4000 up.
CLOSE_SIGNED_OUT = 4401

_sign_ins = SignIns()


class GuardedConsumer(AsyncJsonWebsocketConsumer):
    """Passes to ``receive_json`` only objects of a fair size and rate, and answers ``ping`` itself."""

    channel_layer_alias = ""
    """A socket is not on the layer unless it names one, and so needs no Redis."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.sent_away = False
        """The server closed it, and asked the browser to come back."""
        self._closed = False
        self._held_up_s = 0.0
        self._held_up_since: float | None = None
        self._allowance = float(BURST)
        self._heard_at = time.monotonic()

    async def __call__(self, scope: Any, receive: Any, send: Any) -> None:
        self._sign_in = SignIn(scope["session"].session_key, scope["user"].pk, scope["user"].password)
        _sign_ins.open.add(self._sign_in)
        try:
            if self.channel_layer_alias in settings.CHANNEL_LAYERS:
                await super().__call__(scope, receive, send)
                return
            # With one source of messages, there is no need of Channels' task for each.
            self.scope, self.base_send = scope, send
            with suppress(StopConsumer):
                while True:
                    await self.dispatch(await receive())
        finally:
            _sign_ins.open.discard(self._sign_in)

    async def dispatch(self, message: Any) -> None:
        """Channels would first visit the database's thread, which ``database_sync_to_async`` keeps tidy anyway."""
        try:
            await getattr(self, get_handler_name(message))(message)
        except DatabaseError as error:
            logger.warning("A socket was closed for want of the database: %s", error)
            if message["type"] == "websocket.disconnect":
                raise StopConsumer from error
            await self.close(CLOSE_COME_BACK)

    async def send_json(self, content: Any, close: bool = False) -> None:
        if not self._closed:
            with suppress(OSError):  # The browser has gone, and the disconnection is on its way.
                await super().send_json(content, close)

    async def close(self, code: int | bool | None = None, reason: str | None = None) -> None:
        if not self._closed:
            self._closed, self.sent_away = True, code == CLOSE_COME_BACK
            with suppress(OSError):
                await super().close(code, reason)

    @property
    def user(self) -> User:
        user = self.scope["user"]
        assert isinstance(user, User)
        return user

    async def send_error(self, code: str, message: str, **details: Any) -> None:
        await self.send_json({"type": "error", "code": code, "message": message, **details})

    async def receive(self, text_data: str | None = None, bytes_data: bytes | None = None, **kwargs: Any) -> None:
        if self._closed:
            return
        if not self._within_rate():
            await self.send_error("too-fast", _("Too many messages. Wait a moment."))
        elif len(bytes_data or (text_data or "").encode()) > MAX_MESSAGE_BYTES:
            message = _("A message may hold at most %(limit)d bytes.") % {"limit": MAX_MESSAGE_BYTES}
            await self.send_error("too-large", message)
        elif (content := _json_object(text_data)) is None:
            await self.send_error("malformed", _("A message must be a JSON object."))
        elif not is_storable(content):
            await self.send_error("invalid", _("The message's fields are not as expected."))
        elif not await self._still_signed_in():
            await self.close(CLOSE_SIGNED_OUT)
        elif content.get("type") == "ping":
            await self.pong()
        else:
            await self.receive_json(content)

    async def pong(self) -> None:
        await self.send_json({"type": "pong"})

    @property
    def held_up_s(self) -> float:
        """The total of the long waits for the database to confirm the sign-in, the present one included."""
        waited_s = 0.0 if self._held_up_since is None else time.monotonic() - self._held_up_since
        return self._held_up_s + (waited_s if waited_s > LONG_WAIT_S else 0.0)

    async def _still_signed_in(self) -> bool:
        self._held_up_since = time.monotonic()
        try:
            return await _sign_ins.holds(self._sign_in, within_s=RECHECK_SIGN_IN_S)
        finally:
            self._held_up_s, self._held_up_since = self.held_up_s, None

    def _within_rate(self) -> bool:
        now = time.monotonic()
        self._allowance = min(BURST, self._allowance + (now - self._heard_at) * MESSAGES_A_SECOND)
        self._heard_at = now
        if self._allowance < 1:
            return False
        self._allowance -= 1
        return True


def _json_object(text: str | None) -> dict[str, Any] | None:
    try:
        content = json.loads(text or "")
    except (ValueError, RecursionError):
        return None
    return content if isinstance(content, dict) else None
