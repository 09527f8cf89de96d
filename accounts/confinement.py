"""A sign-in that opens only some paths, such as one exam. Every other page, API route and socket is shut to it."""

from collections.abc import Callable, Iterable

from django.contrib.sessions.backends.base import SessionBase
from django.http import HttpRequest, HttpResponse, HttpResponseForbidden
from django.shortcuts import redirect
from django.urls import reverse

_KEY = "confined_to"


def confine(session: SessionBase, *, home: str, paths: Iterable[str]) -> None:
    """Allow only the paths that start with ``home`` or one of ``paths``."""
    session[_KEY] = [home, *paths, reverse("accounts:sign-out"), reverse("catalogue"), reverse("translations:choose")]


def is_confined(session: SessionBase) -> bool:
    return _KEY in session


def may_reach(session: SessionBase, path: str) -> bool:
    return not is_confined(session) or path.startswith(tuple(session[_KEY]))


def confinement_middleware(respond: Callable[[HttpRequest], HttpResponse]) -> Callable[[HttpRequest], HttpResponse]:
    def guard(request: HttpRequest) -> HttpResponse:
        # Reading the user first ends a session whose password has been reset, and its confinement with it.
        if not request.user.is_authenticated or may_reach(request.session, request.path_info):
            return respond(request)
        if request.method == "GET" and not request.path_info.startswith("/api/"):
            return redirect(request.session[_KEY][0])
        return HttpResponseForbidden()

    return guard
