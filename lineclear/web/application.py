"""The ASGI application for HTTP."""

import logging
import time
from typing import Any

from django.conf import settings
from django.utils.translation import gettext as _

from lineclear.metrics import count_request
from lineclear.web.answering import Answer, django_handler, plain_answer
from lineclear.web.lanes import answer_in_turn

logger = logging.getLogger("lineclear.requests")
# WhiteNoise looks through the static files now, and not during the first request.
django_handler()


async def pages(scope: dict[str, Any], receive: Any, send: Any) -> None:
    body, size, more = bytearray(), 0, True
    while more:
        message = await receive()
        if message["type"] == "http.disconnect":
            return
        chunk, more = message.get("body", b""), message.get("more_body", False)
        size += len(chunk)
        # The excess is read and dropped, because a browser shows no reply until it has sent everything.
        if size <= settings.MAX_REQUEST_BYTES:
            body += chunk
    began = time.perf_counter()
    reply = await answer_in_turn(scope, bytes(body)) if size <= settings.MAX_REQUEST_BYTES else _too_large()
    _note(scope, reply, time.perf_counter() - began)
    await send({"type": "http.response.start", "status": reply.status, "headers": reply.headers})
    await send({"type": "http.response.body", "body": reply.body})


def _too_large() -> Answer:
    words = _("This is larger than the limit of %(limit)d bytes for one request. Nothing was stored.")
    return plain_answer(413, words % {"limit": settings.MAX_REQUEST_BYTES})


def _note(scope: dict[str, Any], reply: Answer, seconds: float) -> None:
    count_request(reply.route, reply.status, seconds)
    facts = {
        "method": scope["method"],
        "path": scope["path"],
        "status": reply.status,
        "ms": round(seconds * 1000),
        "address": (scope.get("client") or [""])[0],
    }
    logger.info("%(address)s %(method)s %(path)r %(status)d %(ms)d ms", facts, extra=facts)
