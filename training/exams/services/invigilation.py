"""What an invigilator can do. All of these raise ``RefusedError``, and all leave an entry in the audit trail."""

from datetime import timedelta

from axes.utils import reset as lift_lockout
from django.db import transaction
from django.db.models import F
from django.utils import timezone
from django.utils.translation import gettext

from accounts.models import User
from signalling.text import _
from training.exams.disclosure import shown_to_candidates
from training.exams.files import MAX_MINUTES
from training.exams.models import Attempt, Seat, Sitting
from training.exams.models.seats import new_code
from training.exams.services.attempts import hand_in, lock_seat, move_deadline
from training.exams.services.audit import record
from training.exams.services.marks import lock_attempt
from training.exams.services.refusals import RefusedError

KINDS = ("time-added", "reopened", "moved", "new-code", "stopped", "outage")
"""The entries of the audit trail that the live board shows. None of them tells of a mark."""


@transaction.atomic
def add_time(*, sitting: Sitting, seat: Seat | None, minutes: int, reason: str, by: User) -> None:
    """For one seat or for all, whether they have started or not. Minutes below zero take back extra time."""
    seats = sitting.seats.filter(pk=seat.pk) if seat else sitting.seats.all()
    had = list(seats.select_for_update().order_by("pk").values_list("extra_minutes", flat=True))
    if not all(0 <= extra + minutes <= MAX_MINUTES for extra in had):
        raise RefusedError(
            gettext("A candidate's extra time must stay from 0 to %(most)d minutes.") % {"most": MAX_MINUTES}
        )
    seats.update(extra_minutes=F("extra_minutes") + minutes)
    move_deadline(Attempt.objects.filter(seat__in=seats), lambda each: each.deadline + timedelta(minutes=minutes))
    who = str(seat.candidate) if seat else _("everyone")
    message = _("Extra time for {who}: {minutes} min.", who=who, minutes=f"{minutes:+}")
    record(sitting, "time-added", message, by=by, attempt=_latest(seat) if seat else None, reason=reason)


@transaction.atomic
def reopen(*, sitting: Sitting, seat: Seat | None, minutes: int, reason: str, by: User) -> None:
    """Give papers that ran out of time some minutes from now, as after a power cut. Their answers are kept."""
    if shown_to_candidates(sitting.pk).keys:
        raise RefusedError(gettext("A paper cannot be reopened while candidates can see the keys."))
    seats = sitting.seats.filter(pk=seat.pk) if seat else sitting.seats.all()
    latest = [_latest(each) for each in seats.select_for_update().order_by("pk")]
    timed_out = [lock_attempt(each.pk) for each in latest if each and each.timed_out]
    if not timed_out:
        raise RefusedError(gettext("Only a paper that ran out of time can be reopened."))
    for attempt in timed_out:
        attempt.handed_in_at, attempt.timed_out, attempt.score, attempt.passed = None, False, "", None
        attempt.deadline = timezone.now() + timedelta(minutes=minutes)
        attempt.save()
        attempt.questions.update(awarded="", doubtful=False, override="", override_reason="")
        message = _("Reopened the paper of {who} for {minutes} min.", who=str(attempt.candidate), minutes=minutes)
        record(sitting, "reopened", message, by=by, attempt=attempt, reason=reason)


@transaction.atomic
def free_seat(*, sitting: Sitting, seat: Seat, reason: str, by: User) -> None:
    """Shut out the candidate's computer. The next one at which their slip is typed takes over."""
    _shut_out(lock_seat(seat.pk))
    message = _("Freed {who} to move to another computer.", who=str(seat.candidate))
    record(sitting, "moved", message, by=by, attempt=_latest(seat), reason=reason)


@transaction.atomic
def replace_code(*, sitting: Sitting, seat: Seat, reason: str, by: User) -> None:
    """For a slip that is lost, or has been seen by someone else."""
    seat = lock_seat(seat.pk)
    seat.code = new_code()
    _shut_out(seat)
    message = _("Gave {who} a new access code.", who=str(seat.candidate))
    record(sitting, "new-code", message, by=by, attempt=_latest(seat), reason=reason)


@transaction.atomic
def stop_candidate(*, sitting: Sitting, seat: Seat, reason: str, by: User) -> None:
    attempt = _latest(lock_seat(seat.pk))
    if attempt is None or not attempt.is_open:
        raise RefusedError(gettext("This candidate has no paper open."))
    hand_in(attempt_id=attempt.pk)
    message = _("Handed in the paper of {who}.", who=str(seat.candidate))
    record(sitting, "stopped", message, by=by, attempt=attempt, reason=reason)


def _shut_out(seat: Seat) -> None:
    seat.device, seat.away = "", False
    seat.save(update_fields=["code", "device", "away"])
    lift_lockout(username=seat.candidate.staff_number.lower())


def _latest(seat: Seat) -> Attempt | None:
    return seat.attempts.order_by("started_at").last()
