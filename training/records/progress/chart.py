"""Results against time, in the coordinates of records/chart.html."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date, timedelta
from statistics import fmean
from typing import NamedTuple

from django.utils import timezone

from training.records.selectors import Record

MOST_RESULTS = 300
_LEFT, _WIDTH, _BOTTOM, _HEIGHT = 70, 880, 190, 170
_LEAST_DAYS = 6


class Chart(NamedTuple):
    dots: list[tuple[int, int, Record]]
    means: str
    """The points of a line through each day's mean."""
    ticks: list[tuple[int, date]]


def chart_of(records: Sequence[Record]) -> Chart | None:
    by_day: dict[date, list[Record]] = defaultdict(list)
    for record in reversed(records):
        by_day[timezone.localdate(record.finished_at)].append(record)
    if not by_day:
        return None
    span = max((max(by_day) - min(by_day)).days, _LEAST_DAYS)
    first = max(by_day) - timedelta(days=span)

    def x(day: date) -> int:
        return _LEFT + _WIDTH * (day - first).days // span

    def y(percent: float) -> int:
        return round(_BOTTOM - _HEIGHT * max(0, percent) / 100)

    dots = [(x(day), y(float(each.percent)), each) for day, own in by_day.items() for each in own]
    means = " ".join(f"{x(day)},{y(fmean(float(each.percent) for each in own))}" for day, own in by_day.items())
    days = (first + timedelta(days=span * step // _LEAST_DAYS) for step in range(_LEAST_DAYS + 1))
    return Chart(dots, means, [(x(day), day) for day in days])
