"""Refusals that hold for every page, so that no view has to think of them."""

import logging
import sys
from collections.abc import Callable

from django.core.signals import got_request_exception
from django.db import DataError, InterfaceError, InternalError, OperationalError
from django.dispatch import receiver
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.utils.translation import gettext as _

logger = logging.getLogger(__name__)


class Guards:
    def __init__(self, respond: Callable[[HttpRequest], HttpResponse]) -> None:
        self._respond = respond

    def __call__(self, request: HttpRequest) -> HttpResponse:
        response = self._respond(request)
        # Middleware reads the session, so a failure there never reaches process_exception.
        failed = response.status_code == 500 and getattr(request, "database_is_down", False)
        return _unavailable(request) if failed else response

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        """PostgreSQL keeps no NUL and no over-long text, and neither database keeps half a surrogate pair."""
        if isinstance(error, DataError | UnicodeEncodeError):
            logger.warning("A value could not be stored", exc_info=error)
            return _refusal(request, 400, _("Something here is too long to store, or holds a control character."))
        return None


@receiver(got_request_exception)
def _note_failure(request: HttpRequest | None = None, **signal: object) -> None:
    if request and isinstance(sys.exception(), OperationalError | InterfaceError | InternalError):
        request.database_is_down = True  # type: ignore[attr-defined]


def _unavailable(request: HttpRequest) -> HttpResponse:
    response = _refusal(request, 503, _("The database cannot be reached just now. Try again in a moment."))
    response["Retry-After"] = "5"
    return response


def _refusal(request: HttpRequest, status: int, words: str) -> HttpResponse:
    if request.path.startswith("/api/"):
        return JsonResponse({"detail": words}, status=status)
    return HttpResponse(words, "text/plain; charset=utf-8", status)
