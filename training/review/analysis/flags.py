"""Which questions an instructor should look at, and how candidates spread over the answers."""

import math
import statistics
from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum

from signalling.text import Text, _
from training.review.analysis.figures import ItemFigures

# With fewer candidates than this, chance alone would raise most of the flags.
FEWEST_TO_FLAG = 10
BACKWARDS = -0.1
WEAK = 0.1
HARD = 0.2
EASY = 0.95
# Standard errors. A question unrelated to the rest falls this far below nought one time in ten.
_ONE_IN_TEN = 1.28


@dataclass
class Answer:
    """An option, or something typed. ``rests`` has each giver's share of the marks on the rest of their paper."""

    text: str
    correct: bool
    rests: list[float] = field(default_factory=list)

    @property
    def count(self) -> int:
        return len(self.rests)

    @property
    def strength(self) -> float | None:
        return statistics.fmean(self.rests) if self.rests else None


class Flag(Enum):
    BACKWARDS = _("Suspect key: stronger candidates did worse on it than weaker ones.")
    OUTVOTED = _("Suspect key: a wrong answer drew more candidates than the key, and no weaker ones.")
    NOBODY = _("Suspect key: nobody earned a mark.")
    HARD = _("Very hard.")
    EASY = _("Very easy.")
    WEAK = _("It does little to tell stronger candidates from weaker ones.")
    IDLE_OPTION = _("A wrong option drew nobody.")

    @property
    def text(self) -> Text:
        return self.value

    @property
    def suspects_key(self) -> bool:
        return self in (Flag.BACKWARDS, Flag.OUTVOTED, Flag.NOBODY)


def flags_for(figures: ItemFigures, answers: Sequence[Answer] = ()) -> list[Flag]:
    if figures.candidates < FEWEST_TO_FLAG or figures.facility is None:
        return []
    facility, discrimination = figures.facility, figures.discrimination
    nobody = not figures.scorers
    backwards = min(BACKWARDS, -_ONE_IN_TEN / math.sqrt(figures.candidates - 1))
    raised = {
        Flag.BACKWARDS: discrimination is not None and discrimination <= backwards,
        Flag.OUTVOTED: not nobody and _outvoted(answers),
        Flag.NOBODY: nobody,
        Flag.HARD: not nobody and facility < HARD,
        Flag.EASY: facility > EASY,
        Flag.WEAK: discrimination is not None and backwards < discrimination < WEAK,
        Flag.IDLE_OPTION: facility <= EASY and any(not answer.correct and not answer.count for answer in answers),
    }
    return [flag for flag, is_raised in raised.items() if is_raised]


def _outvoted(answers: Sequence[Answer]) -> bool:
    """A popular mistake of the weaker candidates is only a good distractor."""
    rests = [rest for answer in answers if answer.correct for rest in answer.rests]
    if not rests:
        return False
    most = max(answer.count for answer in answers if answer.correct)
    return any(
        answer.count > most and statistics.fmean(answer.rests) >= statistics.fmean(rests)
        for answer in answers
        if not answer.correct
    )
