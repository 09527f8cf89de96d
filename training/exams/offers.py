"""What a person can sit: their exams, and the papers for practice."""

from dataclasses import dataclass
from datetime import timedelta
from decimal import Decimal
from fractions import Fraction
from typing import Literal

from django.utils import timezone

from accounts.models import User
from training.exams.access import practice_papers
from training.exams.marking import Total
from training.exams.models import Attempt, PaperVersion, Seat

RECENT = timedelta(days=14)


@dataclass(frozen=True)
class PaperOffer:
    paper: PaperVersion
    running: Attempt | None
    best_percent: Decimal | None = None


@dataclass(frozen=True)
class ExamOffer:
    seat: Seat
    attempts: list[Attempt]

    @property
    def paper(self) -> PaperVersion:
        return self.seat.sitting.paper_version

    @property
    def running(self) -> Attempt | None:
        return next((attempt for attempt in self.attempts if attempt.is_open), None)

    @property
    def attempts_left(self) -> int:
        return max(0, self.seat.sitting.attempt_limit - len(self.attempts))

    @property
    def state(self) -> Literal["running", "done", "missed", "open", "coming"]:
        sitting = self.seat.sitting
        if self.running:
            return "running"
        if sitting.has_closed or not self.attempts_left:
            return "done" if self.attempts else "missed"
        return "open" if sitting.has_opened else "coming"


@dataclass(frozen=True)
class Offers:
    exams: list[ExamOffer]
    papers: list[PaperOffer]
    series: dict[str, list[PaperOffer]]


def papers_on_offer(user: User) -> Offers:
    """Papers that belong to a series, such as the chapter tests, are listed under its name."""
    practice = user.attempts.filter(seat=None)
    running = {attempt.paper_id: attempt for attempt in practice.filter(handed_in_at=None)}
    best: dict[int, Decimal] = {}
    for paper_id, score, out_of in practice.exclude(handed_in_at=None).values_list("paper", "score", "out_of"):
        percent = Total(Fraction(score), Fraction(out_of)).percent
        best[paper_id] = max(percent, best.get(paper_id, percent))
    series: dict[str, list[PaperOffer]] = {}
    for paper in practice_papers():
        offer = PaperOffer(paper, running.get(paper.paper_id), best.get(paper.paper_id))
        series.setdefault(paper.series, []).append(offer)
    return Offers(_exams_of(user), series.pop("", []), series)


def paper_on_offer(user: User, paper: PaperVersion) -> PaperOffer:
    return PaperOffer(paper, user.attempts.filter(paper=paper.paper_id, seat=None, handed_in_at=None).first())


def exam_on_offer(seat: Seat) -> ExamOffer:
    return ExamOffer(seat, list(seat.attempts.order_by("started_at")))


def _exams_of(user: User) -> list[ExamOffer]:
    seats = user.seats.filter(sitting__closes_at__gt=timezone.now() - RECENT).defer("drawn")
    attempts = list(user.attempts.filter(seat__in=seats.values("pk")).order_by("started_at"))
    offers = [
        ExamOffer(seat, [attempt for attempt in attempts if attempt.seat_id == seat.pk])
        for seat in seats.select_related("sitting__paper_version").order_by("sitting__opens_at")
    ]
    return sorted(offers, key=lambda offer: offer.state in ("done", "missed"))
