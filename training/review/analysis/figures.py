"""The figures of classical test theory. Variances use n - 1, and a figure that is undefined is None."""

import math
import statistics
from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import Generic, NamedTuple, TypeVar

Item = TypeVar("Item", bound=Hashable)

# 0.1 + 0.2 and 0.3 are one total, and must not pass for a spread.
_ROUNDING = 1e-9


class Mark(NamedTuple):
    got: float
    full: float


Script = Mapping[Item, Mark]
"""One candidate's marks, for the questions that they were given."""


@dataclass(frozen=True)
class PaperFigures:
    mean: float | None
    median: float | None
    sd: float | None
    skewness: float | None
    kurtosis: float | None
    alpha: float | None
    standard_error: float | None


@dataclass(frozen=True)
class ItemFigures:
    candidates: int
    scorers: int
    facility: float | None
    sd: float | None
    discrimination: float | None
    efficiency: float | None


UNDRAWN = ItemFigures(0, 0, None, None, None, None)


@dataclass(frozen=True)
class Analysis(Generic[Item]):
    """``totals`` and the paper's figures are marks out of ``full_marks``."""

    full_marks: float
    totals: list[float]
    same_questions: bool
    paper: PaperFigures
    items: dict[Item, ItemFigures]


def analyse(scripts: Sequence[Script[Item]]) -> Analysis[Item]:
    sums = [summed(script) for script in scripts]
    full_marks = max((total.full for total in sums), default=0.0)
    # A dropped question leaves some candidates a shorter paper than others.
    totals = [total.got * (full_marks / total.full) if total.full else 0.0 for total in sums]
    columns: dict[Item, list[tuple[Mark, float]]] = defaultdict(list)
    for script, total in zip(scripts, sums, strict=True):
        for item, mark in script.items():
            columns[item].append((mark, rest_share(mark, total)))
    items = {item: _item_figures(column) for item, column in columns.items()}
    same_questions = all(len(column) == len(scripts) for column in columns.values())

    sd = _sd(totals)
    alpha = None
    if sd and same_questions:
        alpha = _alpha([figures.sd or 0.0 for figures in items.values()], sd)
    elif sd:
        alpha = _alpha_across_draws(scripts, sd / full_marks)
    paper = PaperFigures(
        mean=statistics.fmean(totals) if totals else None,
        median=statistics.median(totals) if totals else None,
        sd=sd,
        skewness=_skewness(totals, sd) if sd else None,
        kurtosis=_kurtosis(totals, sd) if sd else None,
        alpha=alpha,
        standard_error=sd * math.sqrt(max(0.0, 1 - alpha)) if sd and alpha is not None else None,
    )
    return Analysis(full_marks, totals, same_questions, paper, items)


def rest_share(mark: Mark, total: Mark) -> float:
    """How a candidate did on the rest of their own paper, which compares fairly between different draws."""
    others = total.full - mark.full
    return (total.got - mark.got) / others if others > _ROUNDING else 0.0


def summed(script: Script[Item]) -> Mark:
    return Mark(math.fsum(mark.got for mark in script.values()), math.fsum(mark.full for mark in script.values()))


def _sd(values: Sequence[float]) -> float | None:
    if len(values) < 2:
        return None
    return statistics.stdev(values) if max(values) - min(values) > _ROUNDING else 0.0


def _item_figures(column: Sequence[tuple[Mark, float]]) -> ItemFigures:
    full = max(mark.full for mark, _rest in column)
    if not full:
        return ItemFigures(len(column), 0, None, _sd([0.0] * len(column)), None, None)
    shares = [mark.got / mark.full if mark.full else 0.0 for mark, _rest in column]
    rests = [rest for _mark, rest in column]
    sd = _sd(shares)
    discrimination = efficiency = None
    if sd and _sd(rests):
        discrimination = statistics.correlation(shares, rests)
        efficiency = statistics.covariance(shares, rests) / statistics.covariance(sorted(shares), sorted(rests))
    scorers = sum(share > 0 for share in shares)
    return ItemFigures(len(column), scorers, statistics.fmean(shares), sd and sd * full, discrimination, efficiency)


def _alpha(item_sds: Sequence[float], sd: float) -> float | None:
    """Cronbach's alpha."""
    count = len(item_sds)
    return count / (count - 1) * (1 - math.fsum(each**2 for each in item_sds) / sd**2) if count > 1 else None


def _alpha_across_draws(scripts: Sequence[Script[Item]], sd_of_shares: float) -> float | None:
    """Alpha's counterpart when each candidate has their own sample of questions: ICC(1, k), weighted by marks.

    The luck of the draw counts as error, which alpha over the places in the paper would hide.
    """
    errors = []
    for script in scripts:
        total = summed(script)
        marks = [mark for mark in script.values() if mark.full]
        if len(marks) < 2:
            return None
        spread = math.fsum(mark.full * (mark.got / mark.full - total.got / total.full) ** 2 for mark in marks)
        concentration = math.fsum((mark.full / total.full) ** 2 for mark in marks)
        errors.append(spread / total.full * concentration / (1 - concentration))
    return 1 - statistics.fmean(errors) / sd_of_shares**2


def _skewness(totals: Sequence[float], sd: float) -> float | None:
    """The third k-statistic over the second to the power 3/2."""
    n = len(totals)
    return n / ((n - 1) * (n - 2)) * _standard_powers(totals, sd, 3) if n > 2 else None


def _kurtosis(totals: Sequence[float], sd: float) -> float | None:
    """The fourth k-statistic over the square of the second."""
    n = len(totals)
    if n < 4:
        return None
    return (n * (n + 1) / (n - 1) * _standard_powers(totals, sd, 4) - 3 * (n - 1) ** 2) / ((n - 2) * (n - 3))


def _standard_powers(totals: Sequence[float], sd: float, power: int) -> float:
    mean = statistics.fmean(totals)
    return math.fsum(((total - mean) / sd) ** power for total in totals)
