"""Coming in with an access code. It signs the candidate in for one exam and nothing else."""

import re
import unicodedata
from typing import Any

from django.contrib.auth import login
from django.contrib.auth.backends import ModelBackend
from django.contrib.sessions.backends.base import SessionBase
from django.http import HttpRequest

from accounts.confinement import confine
from accounts.models import User
from training.exams.models import Entry, Seat
from training.exams.services.devices import take_seat

_DEVICES = "exam_devices"
# A hall's computer may be restarted in the middle of a paper, and is used by someone else tomorrow.
_LASTS_S = 12 * 3600


def seat_with(staff_number: str, code: str) -> Seat | None:
    """The code may be typed in either case, and with or without its hyphens."""
    plain = re.sub(r"[^A-Z0-9]", "", unicodedata.normalize("NFKC", code).upper())
    seats = Seat.objects.filter(sitting__entry=Entry.SLIP, candidate__is_active=True).select_related("candidate")
    return seats.filter(code=plain, candidate__staff_number__iexact=staff_number).first()


class SlipBackend(ModelBackend):
    """As a backend, it has its wrong guesses counted and throttled along with wrong passwords."""

    def authenticate(
        self, request: HttpRequest | None, username: str | None = None, password: str | None = None, **more: Any
    ) -> User | None:
        seat = seat_with(username, more["code"]) if username and "code" in more else None
        return seat.candidate if seat else None


def device_of(session: SessionBase, seat_id: int | None) -> str:
    """This browser's name at a seat, or nothing if it never took that seat."""
    return str(session.get(_DEVICES, {}).get(str(seat_id), ""))


def sit_down(request: HttpRequest, seat: Seat, *, by_slip: bool = False) -> None:
    """Make this browser the seat's device. Raises ``RefusedError``."""
    address = request.META.get("REMOTE_ADDR", "")[:64]
    device = take_seat(seat_id=seat.pk, device=device_of(request.session, seat.pk), address=address)
    if by_slip:
        # Signing in again would change the CSRF token under a paper that is open in another tab.
        if request.user != seat.candidate:
            login(request, seat.candidate, backend=f"{__name__}.{SlipBackend.__name__}")
        confine_to(request, seat)
    request.session[_DEVICES] = {**request.session.get(_DEVICES, {}), str(seat.pk): device}


def confine_to(request: HttpRequest, seat: Seat) -> None:
    attempts = seat.attempts.values_list("pk", flat=True)
    paths = [f"{root}/attempts/{attempt}/" for attempt in attempts for root in ("", "/api/v1", "/ws/v1")]
    confine(request.session, home=seat.get_absolute_url(), paths=["/hall/", *paths])
    request.session.set_expiry(_LASTS_S)
