"""Keeping a person's control table, and proving it in the background."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from datetime import timedelta
from functools import partial
from typing import Any

from django.db import transaction
from django.db.models import F
from django.utils import timezone

from accounts.models import User
from signalling.files import FileProblems
from signalling.ids import RouteId
from signalling.plan.line import Line
from signalling.plan.reader import read_line
from signalling.proof import prove
from signalling.proof.cells import rows_from_cells
from signalling.proof.comparison import compare
from signalling.proof.table import Row, match_rows, wire
from simulator.circuits.models import Worksheet
from simulator.figures.selectors import rules_in_force
from simulator.wording import for_reader, for_storage

TIME_LIMIT_S = 180
GIVEN_UP_AFTER = timedelta(minutes=10)
_PROGRESS_EVERY = timedelta(seconds=0.5)

Cells = Sequence[Mapping[str, str]]


class StaleError(Exception):
    """The table has been changed in another window."""


class _SupersededError(Exception):
    pass


def worksheet_of(owner: User, line_name: str) -> Worksheet:
    return Worksheet.objects.get_or_create(owner=owner, line_name=line_name)[0]


def save_rows(*, worksheet: Worksheet, rows: Cells, revision: int | None) -> None:
    """``revision`` is the one that was edited. With none, the rows replace whatever is there."""
    stored = Worksheet.objects.filter(pk=worksheet.pk, revision=F("revision") if revision is None else revision)
    if not stored.update(rows=rows, revision=F("revision") + 1):
        raise StaleError
    worksheet.refresh_from_db()


def _matched(line: Line, rows: Cells) -> dict[RouteId, Row]:
    return match_rows(line, rows_from_cells(line, list(enumerate(rows, start=1))))


def review(line: Line, rows: Cells) -> dict[str, Any]:
    """What cannot be read in the table, or else how it differs from the derived one. Rows count from 1."""
    try:
        matched = _matched(line, rows) if rows else {}
    except FileProblems as error:
        return {"problems": [{"row": each.line, "message": each.message} for each in error.problems], "differences": []}
    numbers = {row.name: row.line for row in matched.values()}
    differences = [
        {"row": None if each.column == "name" else numbers[each.route], "route": each.route, "column": each.column}
        | {"message": each.text}
        for each in compare(line, matched)
    ]
    return {"problems": [], "differences": differences}


@transaction.atomic
def start_proof(*, worksheet: Worksheet, line: Line, own: bool) -> None:
    """It takes the place of any that is running. Raises ``FileProblems``."""
    from simulator.circuits.tasks import prove_worksheet

    rows = worksheet.rows if own else None
    if rows is not None:
        _matched(line, rows)
    Worksheet.objects.filter(pk=worksheet.pk).update(
        proof_number=F("proof_number") + 1,
        proof_subject={"source": line.source, "rows": rows},
        proof_stirred_at=timezone.now(),
        routes_done=0,
        routes_in_all=len(line.routes),
        outcome=None,
    )
    worksheet.refresh_from_db()
    transaction.on_commit(partial(prove_worksheet.delay, worksheet.pk, worksheet.proof_number))


def run_proof(worksheet_id: int, number: int) -> None:
    current = Worksheet.objects.filter(pk=worksheet_id, proof_number=number)
    subject = current.values_list("proof_subject", flat=True).first()
    if subject is None:
        return
    told_at = timezone.now()

    def progress(done: int, _total: int) -> None:
        nonlocal told_at
        if timezone.now() - told_at > _PROGRESS_EVERY:
            told_at = timezone.now()
            if not current.update(routes_done=done, proof_stirred_at=told_at):
                raise _SupersededError

    line = read_line(subject["source"], rules_in_force())
    rows = None if subject["rows"] is None else _matched(line, subject["rows"])
    with suppress(_SupersededError):
        outcome = prove(line, wire(line, rows) if rows else None, progress=progress, time_limit_s=TIME_LIMIT_S)
        stored = {"proved": outcome.proved, "message": outcome.text, "counterexample": outcome.counterexample}
        current.update(outcome=for_storage({**stored, "as_derived": len(line.routes) - len(rows) if rows else 0}))


def proof_state(worksheet: Worksheet, line: Line) -> dict[str, Any] | None:
    """None if there has been no proof of the line as it now is."""
    subject, stirred_at = worksheet.proof_subject, worksheet.proof_stirred_at
    if not subject or not stirred_at or subject["source"] != line.source:
        return None
    unfinished = worksheet.outcome is None
    return {
        "own": subject["rows"] is not None,
        "outdated": subject["rows"] not in (None, worksheet.rows),
        "running": unfinished and timezone.now() - stirred_at < GIVEN_UP_AFTER,
        "done": worksheet.routes_done,
        "total": worksheet.routes_in_all,
        "outcome": for_reader(worksheet.outcome),
    }
