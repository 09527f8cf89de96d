"""A sheet of marks: a row of headings, a ``max`` row of full marks, then a row for each candidate."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from signalling.files import FileProblems, Problem
from signalling.text import Text, _
from training.review.analysis.cells import (
    ABSENT,
    FULL_MARKS,
    NOT_GIVEN,
    NOT_QUESTIONS,
    OTHER_SUMMARIES,
    SUMS,
    UNANSWERED,
    number_in,
    plain,
)
from training.review.analysis.figures import Mark
from training.sheets import Row, Sheet, heading_key, read_sheets

MAX_QUESTIONS = 500
MAX_MARKS = 500_000
MAX_PROBLEMS = 50
# A third is saved as 0.3333, and two of them as 0.6667.
_SLACK = 1e-4


class _Column(NamedTuple):
    place: int
    name: str
    full: float


@dataclass
class MarksFile:
    """Each script is keyed by a question's place in ``questions``. ``notes`` say what was assumed or left out."""

    questions: list[str]
    scripts: list[dict[int, Mark]] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)


def read_marks_file(data: bytes) -> MarksFile:
    """From CSV or XLSX. Raises ``FileProblems``."""
    sheets = read_sheets(data)
    marked = [(sheet, at) for sheet in sheets if (at := _find_full_marks(sheet)) is not None]
    if not marked:
        message = _("No row begins with 'max'. Put one under the headings, with each question's full marks.")
        raise FileProblems([Problem(message, sheets[0].rows[:2][-1].line)])
    sheet, at = marked[0]
    if at == 0 or len(sheet.rows[at - 1].cells) < 2:
        raise FileProblems([Problem(_("A row of headings is needed above the 'max' row."), sheet.rows[at].line)])
    file = _Reader(_heading(sheet.rows[:at]), sheet.rows[at]).read(sheet.rows[at + 1 :])
    if len(marked) > 1:
        file.notes.append(_("Several sheets hold marks. Only '{sheet}' was read.", sheet=sheet.name))
    return file


def _find_full_marks(sheet: Sheet) -> int | None:
    found = [at for at, row in enumerate(sheet.rows) if _label(row) in FULL_MARKS]
    # A title above the table may say "Maximum marks, 50" too.
    return max(found, key=lambda at: len(sheet.rows[at].cells) > 2, default=None)


def _heading(above: Sequence[Row]) -> Row:
    """The last row, unless it only adds units or topics under the questions' names."""
    last = above[-1]
    if len(above) > 1 and len(set(last.cells)) < len(last.cells) <= len(set(above[-2].cells)):
        return above[-2]
    return last


def _label(row: Row) -> str:
    return heading_key(next(filter(None, row.cells))[:100])


class _Reader:
    def __init__(self, heading: Row, full: Row) -> None:
        self.heading, self.full = heading, full
        self.problems: list[Problem] = []
        self.columns: list[_Column] = []
        self.skipped: list[str] = []
        self.lines: dict[str, list[int]] = {"absent": [], "blank": [], "sums": []}

    def read(self, rows: Sequence[Row]) -> MarksFile:
        # Printed lists repeat their headings on each page.
        rows = [
            row
            for above, row in pairwise([self.full, *rows])
            if row.cells != self.heading.cells and (above.cells, row.cells) != (self.heading.cells, self.full.cells)
        ]
        self._find_columns(rows)
        if self.problems:
            raise FileProblems(self.problems)
        scripts = [script for row in rows if (script := self._script(row))]
        if not scripts and not self.problems:
            self._refuse(_("No candidate's marks follow the 'max' row."), self.full)
        if self.problems:
            raise FileProblems(self.problems)
        return MarksFile([column.name for column in self.columns], scripts, self._notes())

    def _find_columns(self, rows: Sequence[Row]) -> None:
        first = next(place for place, cell in enumerate(self.full.cells) if cell) + 1
        width = len(self.heading.cells)
        if len(self.full.cells) > width:
            self._refuse(_("This row has more cells than there are headings."), self.full)
        elif width - first > MAX_QUESTIONS or (width - first) * len(rows) > MAX_MARKS:
            message = _("The limits are {questions} questions and {marks} marks in all.")
            self._refuse(message.fill(questions=MAX_QUESTIONS, marks=MAX_MARKS), self.heading)
        else:
            for place in range(first, width):
                self._add_column(place, rows)
        if not self.columns and not self.problems:
            self._refuse(_("This row gives no question's full marks."), self.full)

    def _add_column(self, place: int, rows: Sequence[Row]) -> None:
        name, cell = self.heading.cell(place), self.full.cell(place)
        is_text = number_in(cell) is None and all(number_in(row.cell(place)) is None for row in rows)
        if is_text or name == "%" or heading_key(re.sub(r"\(.*", "", name)) in NOT_QUESTIONS:
            self.skipped.append(name)
        elif not name:
            self._refuse(_("Column {number} has no heading.", number=place + 1), self.heading)
        elif (full := number_in(cell)) is None or not 0 <= full < 1e6:
            self._refuse(_("Full marks are needed here, not '{value}'.", value=cell[:40]), self.full, name)
        else:
            self.columns.append(_Column(place, name, full))

    def _script(self, row: Row) -> dict[int, Mark]:
        cells = [plain(row.cell(column.place)) for column in self.columns]
        label = _label(row)
        if len(row.cells) > len(self.heading.cells):
            self._refuse(_("This row has more cells than there are headings. Is a comma not in quotes?"), row)
        elif label in SUMS or (self.lines["sums"] and label in OTHER_SUMMARIES):
            self.lines["sums"].append(row.line)
        elif all(cell in UNANSWERED or heading_key(cell) in ABSENT for cell in cells):
            self.lines["absent"].append(row.line)
        else:
            if any(cell in UNANSWERED for cell in cells):
                self.lines["blank"].append(row.line)
            given = ((at, column) for at, column in enumerate(self.columns) if cells[at] != NOT_GIVEN)
            return {at: Mark(self._mark(row, column, cells[at]), column.full) for at, column in given}
        return {}

    def _mark(self, row: Row, column: _Column, cell: str) -> float:
        got = 0.0 if cell in UNANSWERED else number_in(cell)
        typed = row.cell(column.place)[:40]
        if got is None:
            self._refuse(_("'{value}' is not a mark.", value=typed), row, column.name)
        elif abs(got) > column.full + _SLACK:
            message = _("{value} is beyond the full marks, {full}.", value=typed, full=self.full.cell(column.place))
            self._refuse(message, row, column.name)
        return got or 0.0

    def _refuse(self, message: Text, row: Row, column: str = "") -> None:
        self.problems.append(Problem(message, row.line, column[:40]))
        if len(self.problems) >= MAX_PROBLEMS:
            more = Problem(_("Reading stopped here, after {limit} problems.", limit=MAX_PROBLEMS), row.line)
            raise FileProblems([*self.problems, more])

    def _notes(self) -> list[Text]:
        listed = (
            (_("Left out as absent, having no marks. Lines: {list}."), self.lines["absent"]),
            (_("Blank marks count as 0. Lines: {list}."), self.lines["blank"]),
            (_("Left out as totals or averages. Lines: {list}."), self.lines["sums"]),
            (_("These columns are not questions: {list}."), list(filter(None, self.skipped))),
        )
        return [note.fill(list=_some(items)) for note, items in listed if items]


def _some(items: Sequence[object], most: int = 20) -> str:
    return ", ".join(map(str, items[:most])) + (", …" if len(items) > most else "")
