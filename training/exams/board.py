"""The invigilator's view of a hall. It holds no question, answer or mark."""

from collections import Counter
from dataclasses import dataclass
from datetime import datetime
from typing import Literal

from django.db.models import Count, Q, QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from training.exams.models import Attempt, AuditEntry, Seat, SeatEvent, Sitting
from training.exams.services.devices import AFTER_CLOSING, SILENCE
from training.exams.services.invigilation import KINDS

State = Literal["absent", "ready", "writing", "away", "offline", "moving", "handed-in", "timed-out"]
LOG_LINES = 100


@dataclass(frozen=True)
class Place:
    seat: int
    name: str
    staff_number: str
    state: State
    address: str
    answered: int
    remaining_ms: int
    extra_minutes: int
    drops: int
    focus_losses: int
    refusals: int


@dataclass(frozen=True)
class LogLine:
    at: datetime
    who: str
    what: str

    @property
    def time(self) -> str:
        return f"{timezone.localtime(self.at):%H:%M:%S}"


@dataclass(frozen=True)
class Board:
    question_count: int
    places: list[Place]
    log: list[LogLine]


def board_of(sitting: Sitting) -> Board:
    attempts = Attempt.objects.filter(seat__sitting=sitting).order_by("started_at")
    answered = Count("questions", filter=Q(questions__response__isnull=False))
    latest = {attempt.seat_id: attempt for attempt in attempts.annotate(answered=answered)}
    tallies = (
        SeatEvent.objects.filter(seat__sitting=sitting).order_by().values_list("seat", "kind").annotate(Count("pk"))
    )
    events = Counter({(seat_id, kind): count for seat_id, kind, count in tallies})
    places = []
    for seat in seats_in_order(sitting):
        attempt = latest.get(seat.pk)
        places.append(
            Place(
                seat=seat.pk,
                name=seat.candidate.name,
                staff_number=seat.candidate.staff_number,
                state=_state(seat, attempt),
                address=seat.address,
                answered=attempt.answered if attempt else 0,
                remaining_ms=attempt.remaining_ms if attempt else 0,
                extra_minutes=seat.extra_minutes,
                drops=events[seat.pk, SeatEvent.Kind.DROPPED],
                focus_losses=events[seat.pk, SeatEvent.Kind.LEFT],
                refusals=events[seat.pk, SeatEvent.Kind.REFUSED],
            )
        )
    return Board(sitting.paper_version.definition.question_count, places, _log(sitting))


def seats_in_order(sitting: Sitting) -> QuerySet[Seat]:
    return (
        sitting.seats.select_related("candidate").defer("drawn").order_by("candidate__name", "candidate__staff_number")
    )


def _state(seat: Seat, attempt: Attempt | None) -> State:
    if attempt is None:
        return "ready" if seat.device else "absent"
    if not attempt.is_open:
        return "timed-out" if attempt.timed_out else "handed-in"
    if not seat.device:
        return "moving"
    if timezone.now() > max(seat.expected_by or attempt.started_at + SILENCE, attempt.started_at + AFTER_CLOSING):
        return "offline"
    return "away" if seat.away else "writing"


def _log(sitting: Sitting) -> list[LogLine]:
    events = SeatEvent.objects.filter(seat__sitting=sitting).select_related("seat__candidate").defer("seat__drawn")
    acts = sitting.audit.filter(kind__in=KINDS).select_related("actor")
    lines = [*map(_noticed, events[:LOG_LINES]), *map(_done, acts[:LOG_LINES])]
    return sorted(lines, key=lambda line: line.at, reverse=True)[:LOG_LINES]


def _noticed(event: SeatEvent) -> LogLine:
    detail = _("%(seconds)d s") % {"seconds": event.seconds} if event.seconds else event.address
    what = event.get_kind_display()
    return LogLine(event.at, event.seat.candidate.name, f"{what} ({detail})" if detail else what)


def _done(entry: AuditEntry) -> LogLine:
    return LogLine(entry.at, entry.actor.name if entry.actor else "", f"{entry} {entry.reason}".strip())
