"""One active computer for each candidate, and what the invigilator is told about it.

A *device* is a random name kept in one browser's session. Only the device that a seat names may answer.
"""

import secrets
from datetime import timedelta

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from training.exams.models import Attempt, Seat, SeatEvent
from training.exams.services.answers import AnswerRefusedError
from training.exams.services.attempts import check_attempts_left, lock_seat
from training.exams.services.refusals import RefusedError

# The player is heard from every ten seconds. That is written down only every other time.
SILENCE = timedelta(seconds=30)
# Long enough for a reload, and for the next ping of a socket that has replaced the closed one.
AFTER_CLOSING = timedelta(seconds=12)


def take_seat(*, seat_id: int, device: str, address: str) -> str:
    """Make a browser the seat's device, and return its name. Raises ``RefusedError``.

    In a hall, a paper that is being written moves only when the invigilator has freed it.
    """
    with transaction.atomic():
        seat = lock_seat(seat_id)
        if device and device == seat.device:
            return device
        hand_ins = list(seat.attempts.values_list("handed_in_at", flat=True))
        writing = None in hand_ins
        if not writing:
            check_attempts_left(seat, made=len(hand_ins))
        refused = writing and seat.device and seat.sitting.uses_slips
        seat.events.create(kind=SeatEvent.Kind.REFUSED if refused else SeatEvent.Kind.ENTERED, address=address)
        if not refused:
            seat.device, seat.address, seat.away = secrets.token_urlsafe(), address, False
            seat.seen_at = seat.expected_by = None
            seat.save(update_fields=["device", "address", "away", "seen_at", "expected_by"])
            return seat.device
    raise RefusedError(_("Your paper is open on another computer. Ask the invigilator to move you to this one."))


def check_device(attempt: Attempt, device: str) -> None:
    """Let only the seat's own device at an open attempt. Raises ``AnswerRefusedError``."""
    if attempt.is_open and attempt.seat and not (device and device == attempt.seat.device):
        raise _moved()


def hear_from(attempt: Attempt, device: str) -> None:
    """As ``check_device`` does, and note that the device is there."""
    if attempt.seat_id is None or not attempt.is_open:
        return
    seat = _held(attempt, device).only("seen_at", "expected_by").first()
    if seat is None:
        raise _moved()
    now = timezone.now()
    if seat.expected_by and seat.expected_by - now > SILENCE / 2:
        return
    # Of two messages that end one silence, only the first finds the old time.
    with transaction.atomic():
        first = _held(attempt, device).filter(seen_at=seat.seen_at).update(seen_at=now, expected_by=now + SILENCE)
    if first and seat.seen_at and seat.expected_by and now > seat.expected_by:
        silent_s = (now - max(seat.seen_at, attempt.started_at)) // timedelta(seconds=1)
        if silent_s >= AFTER_CLOSING.seconds:
            seat.events.create(kind=SeatEvent.Kind.DROPPED, seconds=silent_s)


def note_closed_socket(attempt: Attempt, device: str) -> None:
    now = timezone.now()
    _held(attempt, device).filter(expected_by__gt=now).update(seen_at=now, expected_by=now + AFTER_CLOSING)


def note_focus(attempt: Attempt, device: str, *, away: bool) -> None:
    if attempt.seat_id and attempt.is_open and _held(attempt, device).exclude(away=away).update(away=away) and away:
        SeatEvent.objects.create(seat_id=attempt.seat_id, kind=SeatEvent.Kind.LEFT)


def _moved() -> AnswerRefusedError:
    return AnswerRefusedError("elsewhere", _("This paper has been moved to another computer."))


def _held(attempt: Attempt, device: str) -> QuerySet[Seat]:
    return Seat.objects.filter(pk=attempt.seat_id or 0, device=device) if device else Seat.objects.none()
