"""Marks, in exact arithmetic: three penalties of a third cost exactly one mark. No framework."""

import math
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction


def award(credit: Fraction | None, *, marks: Fraction, penalty: Fraction) -> Fraction:
    """The marks for one question. ``credit`` is None for a blank, which is never penalised."""
    if credit is None:
        return Fraction(0)
    return credit * marks if credit else -penalty


@dataclass(frozen=True)
class Total:
    score: Fraction
    out_of: Fraction

    @property
    def percent(self) -> Decimal:
        """Rounded down to a tenth, so that a near miss never shows as the pass mark."""
        return Decimal(math.floor(1000 * self.score / self.out_of)) / 10 if self.out_of else Decimal(0)

    def reaches(self, pass_percent: Fraction) -> bool:
        return 100 * self.score >= pass_percent * self.out_of


def as_decimal(marks: Fraction) -> Decimal:
    """For showing only: to two places, with no trailing zeros."""
    return Decimal(round(100 * marks)) / 100
