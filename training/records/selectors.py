"""Finished work of every kind, as one list."""

import heapq
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from itertools import islice
from typing import Any

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from accounts.models import User
from simulator.access import runs_visible_to
from simulator.models import Run
from training.exams.disclosure import results_visible_to
from training.exams.models import Attempt


@dataclass(frozen=True)
class Record:
    person: User
    kind: str
    title: str
    finished_at: datetime
    percent: Decimal | int
    passed: bool
    url: str


Source = tuple[QuerySet[Any], Callable[[Any], Record]]
"""Rows, newest first, and how to turn one into a record."""


class Records:
    """Several sources merged newest first. It can be counted and sliced, which is all that a paginator asks."""

    def __init__(self, *sources: Source) -> None:
        self._sources = sources

    def __len__(self) -> int:
        return sum(rows.count() for rows, _record in self._sources)

    def __getitem__(self, part: slice) -> list[Record]:
        streams = (map(record, rows[: part.stop]) for rows, record in self._sources)
        merged = heapq.merge(*streams, key=lambda record: record.finished_at, reverse=True)
        return list(islice(merged, part.start, part.stop))


def finished_runs(people: QuerySet[User], *, viewer: User) -> QuerySet[Run]:
    return runs_visible_to(viewer).filter(trainee__in=people) & Run.objects.results()


def records_of(people: QuerySet[User], *, viewer: User) -> Records:
    attempts = results_visible_to(viewer).filter(candidate__in=people)
    runs = finished_runs(people, viewer=viewer).filter(examined=False)
    return Records(
        (attempts.order_by("-handed_in_at", "pk"), _attempt_record), (runs.order_by("-finished_at", "pk"), _run_record)
    )


def own_records(user: User) -> Records:
    return records_of(User.objects.filter(pk=user.pk), viewer=user)


def _attempt_record(attempt: Attempt) -> Record:
    assert attempt.handed_in_at
    return Record(
        person=attempt.candidate,
        kind=_("Paper"),
        title=attempt.title,
        finished_at=attempt.handed_in_at,
        percent=attempt.total.percent,
        passed=bool(attempt.passed),
        url=attempt.get_absolute_url(),
    )


def _kind_of(run: Run) -> str:
    if run.steered or run.covered:
        return _("Scenario, with others stepping in")
    return _("Scenario, with help") if run.gives_help else _("Scenario, without help")


def _run_record(run: Run) -> Record:
    assert run.finished_at
    return Record(
        person=run.trainee,
        kind=_kind_of(run),
        title=run.title,
        finished_at=run.finished_at,
        percent=run.score or 0,
        passed=bool(run.passed),
        url=run.get_absolute_url(),
    )
