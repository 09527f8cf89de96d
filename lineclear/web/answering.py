"""Django's own work on one request. What goes in and what comes out is plain data, so it can cross to a process."""

import io
from functools import cache
from typing import Any, NamedTuple

from django.core import signals
from django.core.handlers.asgi import ASGIRequest, get_script_prefix
from django.core.handlers.base import BaseHandler
from django.urls import set_script_prefix


class Answer(NamedTuple):
    status: int
    headers: list[tuple[bytes, bytes]]
    body: bytes
    route: str = ""


def plain_answer(status: int, words: str) -> Answer:
    return Answer(status, [(b"Content-Type", b"text/plain; charset=utf-8")], words.encode())


@cache
def django_handler() -> BaseHandler:
    handler = BaseHandler()
    # Under Django's own ASGI handler a request would change threads at each middleware, on a thread made for it.
    handler.load_middleware(is_async=False)
    return handler


def answer(scope: dict[str, Any], body: bytes) -> Answer:
    set_script_prefix(get_script_prefix(scope))
    try:
        request = ASGIRequest(scope, io.BytesIO(body))
    except (ValueError, LookupError):
        return plain_answer(400, "The request cannot be read.")
    signals.request_started.send(sender=BaseHandler, scope=scope)
    response = django_handler().get_response(request)
    try:
        content = b"".join(response)
    finally:
        response.close()
    headers = [*response.items(), *(("Set-Cookie", cookie.OutputString()) for cookie in response.cookies.values())]
    encoded = [(name.encode("ascii"), value.encode("latin-1")) for name, value in headers]
    return Answer(response.status_code, encoded, content, getattr(request.resolver_match, "view_name", ""))
