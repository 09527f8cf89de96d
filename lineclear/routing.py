"""Websockets. None reaches its consumer unless a signed-in person opened it from one of our own pages."""

from typing import Any

from channels.auth import AuthMiddlewareStack
from channels.routing import URLRouter
from channels.security.websocket import WebsocketDenier
from django.conf import settings
from django.db import Error as DatabaseError
from django.http.request import split_domain_port, validate_host
from django.urls import re_path
from django.utils import translation

import simulator.routing
import training.exams.routing
import training.practicals.routing
from accounts.confinement import may_reach
from training.translations.sockets import language_of

_refuse = WebsocketDenier.as_asgi()
_patterns: list[Any] = [
    *simulator.routing.websocket_urlpatterns,
    *training.exams.routing.websocket_urlpatterns,
    *training.practicals.routing.websocket_urlpatterns,
]
_routes = URLRouter([*_patterns, re_path("", _refuse)])  # type: ignore[arg-type,list-item]


def _from_our_page(scope: Any) -> bool:
    headers = {name: value.decode("latin-1").lower() for name, value in scope["headers"]}
    origin, host = headers.get(b"origin", ""), headers.get(b"host", "")
    if origin in settings.CSRF_TRUSTED_ORIGINS:
        return True
    # Channels' own validator would let in any origin once any host is allowed, as it is on a hall's network.
    same_origin = origin in (f"http://{host}", f"https://{host}")
    return same_origin and validate_host(split_domain_port(host)[0], settings.ALLOWED_HOSTS)


async def _admit(scope: Any, receive: Any, send: Any) -> None:
    admitted = _from_our_page(scope) and scope["user"].is_authenticated and may_reach(scope["session"], scope["path"])
    with translation.override(language_of(scope)):
        await (_routes if admitted else _refuse)(scope, receive, send)


_signed_in: Any = AuthMiddlewareStack(_admit)


async def sockets(scope: Any, receive: Any, send: Any) -> None:
    try:
        await _signed_in(scope, receive, send)
    except DatabaseError:
        # The session could not be read. A browser that is refused tries again.
        await _refuse(scope, receive, send)
