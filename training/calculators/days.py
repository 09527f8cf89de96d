"""Simulated days that pages are watching. Each request works one a little further, so none holds a thread for long."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from threading import Lock
from time import monotonic

from signalling.plan.line import Line
from training.calculators.day import Day

SLICE_S = 0.4
_WORKING = Lock()


@lru_cache(maxsize=64)
def _day(line: Line, every_min: int) -> Day:
    return Day(line, every_min)


@contextmanager
def further(line: Line, every_min: int) -> Iterator[Day]:
    """One at a time, which keeps a whole class from crowding out the rooms. Raises ``UnworkableError``."""
    with _WORKING:
        day, until = _day(line, every_min), monotonic() + SLICE_S
        while not day.over and monotonic() < until:
            day.advance()
        yield day
