"""Dealing a candidate their questions. For an exam this is done ahead, so that a whole hall can start at once."""

import logging
from random import SystemRandom
from typing import Any

from django.db.models import QuerySet
from django.utils import timezone

from simulator.figures.selectors import rules_in_force
from training.exams.bank import bank_for
from training.exams.drawing import BankEntry, BankTooSmallError, draw_paper
from training.exams.files import PaperFile
from training.exams.models import Seat, Sitting
from training.questions.models import QuestionVersion

logger = logging.getLogger(__name__)

Hand = list[dict[str, Any]]
"""For each question in order, the fields of its ``AttemptQuestion``."""


class Dealer:
    """Reads the bank once, however many hands it deals."""

    def __init__(self, paper: PaperFile, *, for_practice: bool = False) -> None:
        self._paper = paper
        self._bank: list[BankEntry] = bank_for(paper, for_practice=for_practice)
        self._versions: dict[int, QuestionVersion] = {}
        self._rules = rules_in_force()
        self._chance = SystemRandom()

    def deal(self) -> Hand:
        """Raises ``BankTooSmallError``."""
        picks = draw_paper(self._paper, self._bank, self._chance)
        self._versions |= QuestionVersion.objects.in_bulk({pick.entry.version_id for pick in picks} - {*self._versions})
        return [
            {
                "section": section,
                "version_id": entry.version_id,
                "layout": self._versions[entry.version_id].definition.deal_under(self._rules, self._chance),
                "marks": str(row.marks),
                "penalty": str(row.penalty),
            }
            for section, entry, row in picks
        ]


def hand_for(seat: Seat) -> Hand:
    """The hand drawn ahead, unless one of its questions has since been corrected or withdrawn."""
    drawn: Hand = seat.drawn or []
    ids = [question["version_id"] for question in drawn]
    if drawn and QuestionVersion.objects.filter(pk__in=ids, current_of__isnull=False).count() == len(ids):
        return drawn
    try:
        return Dealer(seat.sitting.paper_version.definition).deal()
    except BankTooSmallError:
        # A doubtful question can be dropped afterwards. A candidate with no paper cannot be helped.
        if drawn:
            return drawn
        raise


def draw_ahead() -> None:
    """Deal to every seat that is waiting for its first hand. It is safe to run twice, or to stop half way."""
    waiting = Seat.objects.filter(drawn__isnull=True, attempts=None, sitting__closes_at__gt=timezone.now())
    for sitting in Sitting.objects.filter(pk__in=waiting.values("sitting")).select_related("paper_version"):
        try:
            _deal_to(waiting.filter(sitting=sitting, sitting__paper_version=sitting.paper_version), sitting)
        except BankTooSmallError as error:
            logger.warning("Exam %s cannot be drawn. %s", sitting.pk, error)


def forget_hands() -> None:
    """Have every exam that is yet to open dealt afresh. One that has opened stays the same for all its candidates."""
    Seat.objects.filter(sitting__opens_at__gt=timezone.now()).update(drawn=None)


def _deal_to(seats: QuerySet[Seat], sitting: Sitting) -> None:
    dealer = Dealer(sitting.paper_version.definition)
    for seat_id in list(seats.values_list("pk", flat=True)):
        seats.filter(pk=seat_id).update(drawn=dealer.deal())
