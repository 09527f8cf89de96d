"""Requests queue in three lanes, so that an import or an export cannot hold up a hall."""

import asyncio
from concurrent.futures import ThreadPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from typing import Any

from asgiref.sync import sync_to_async
from django.conf import settings
from django.urls import Resolver404, resolve
from django.utils.translation import gettext as _

from lineclear.side_process import SideProcess
from lineclear.web.answering import Answer, answer, plain_answer

_HALL_PATHS = ("/hall/", "/seats/", "/attempts/", "/api/v1/attempts/", "/catalogue.js")
# Python runs one thread at a time. More of them would only take turns from the sockets, and database connections.
_hall = sync_to_async(answer, thread_sensitive=False, executor=ThreadPoolExecutor(2, "hall"))
_general = sync_to_async(answer, thread_sensitive=False, executor=ThreadPoolExecutor(8, "page"))
_heavy = SideProcess()


async def answer_in_turn(scope: dict[str, Any], body: bytes) -> Answer:
    path = scope["path"]
    if not _is_heavy(path):
        return await (_hall if path.startswith(_HALL_PATHS) else _general)(scope, body)
    plain = {key: value for key, value in scope.items() if key not in ("state", "extensions")}
    try:
        return await asyncio.wrap_future(_heavy.submit(answer, plain, body))
    except BrokenProcessPool:
        return plain_answer(503, _("The work was cut short. Try again."))


def _is_heavy(path: str) -> bool:
    if path.startswith(("/static/", "/api/v1/attempts/", "/seats/")):
        return False
    try:
        return resolve(path).view_name in settings.HEAVY_PAGES
    except Resolver404:
        return False
