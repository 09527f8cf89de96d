"""A roster in CSV or XLSX, read with no database."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise, zip_longest
from typing import NamedTuple

from signalling.files import FileProblems, Problem
from signalling.text import Text, _
from training.records.rosters.cells import fault_in, name_in, staff_number_in
from training.records.rosters.headings import Columns, columns_of, ends_a_heading
from training.sheets import Row, Sheet, heading_key, is_workbook, read_sheets
from training.sheets.table import MAX_TITLE_ROWS

MAX_PEOPLE = 2000
_TOTAL = re.compile(r"(grand |sub ?)?total\b|(कुल ?)?(कुल|योग)[\s\d:-]*$", re.IGNORECASE)


class Entry(NamedTuple):
    line: int
    staff_number: str
    name: str
    sheet: str = ""


@dataclass
class Roster:
    people: list[Entry] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    """Rows that name somebody and cannot be used."""
    notes: list[Problem] = field(default_factory=list)


def read_roster(data: bytes) -> Roster:
    """Raises ``FileProblems`` if the file as a whole cannot be used."""
    sheets, roster = read_sheets(data), Roster()
    headings = [_heading_of(sheet.rows) for sheet in sheets]
    if not any(headings):
        raise FileProblems([_no_heading(sheets[0])])
    for sheet, heading in zip(sheets, headings, strict=True):
        label = sheet.name if len(sheets) > 1 else ""
        if heading:
            rows = [row for row in sheet.rows if row.line > heading.line]
            _read_rows(roster, heading, rows, label, may_shift=not is_workbook(data))
        else:
            roster.notes.append(Problem(_("This sheet has no list of staff, and was passed over."), None, label))
    if not roster.people and not roster.problems:
        raise FileProblems([Problem(_("There is nobody under the headings."))])
    _drop_repeats(roster)
    _note_short_numbers(roster)
    return roster


def _is_heading(cells: Sequence[str]) -> bool:
    columns = columns_of(cells)
    return columns.number is not None and bool(columns.name)


def _heading_of(rows: Sequence[Row]) -> Row | None:
    """A heading may take two rows, as when its cells are merged."""
    top = rows[: MAX_TITLE_ROWS + 1]
    joined = (
        Row(lower.line, tuple(" ".join(pair).strip() for pair in zip_longest(upper.cells, lower.cells, fillvalue="")))
        for upper, lower in pairwise(top)
        if not re.search(r"\d", "".join(lower.cells))
    )
    return next((row for candidates in (top, joined) for row in candidates if _is_heading(row.cells)), None)


def _no_heading(sheet: Sheet) -> Problem:
    def likeness(row: Row) -> tuple[bool, int]:
        return columns_of(row.cells) != Columns(None, ()), len(row.cells)

    nearest = max(sheet.rows[: MAX_TITLE_ROWS + 1], key=likeness)
    if columns_of(nearest.cells).number is None:
        message = _("No column has a heading such as 'Staff number', 'PF No' or 'Emp. No.'. This row has: {found}.")
    else:
        message = _("No column has a heading such as 'Name'. This row has: {found}.")
    return Problem(message.fill(found=", ".join(nearest.cells)[:200]), nearest.line)


def _read_rows(roster: Roster, heading: Row, rows: Sequence[Row], sheet: str, *, may_shift: bool) -> None:
    number_at, name_at = _places(heading, sheet)
    for row in rows:
        number, name = staff_number_in(row.cell(number_at)), name_in(" ".join(map(row.cell, name_at)))
        has_digit = any(each.isdigit() for each in number)
        if not has_digit and _is_heading(row.cells):
            # A printed list repeats its headings on each page.
            heading, (number_at, name_at) = row, _places(row, sheet)
        elif not (number or name) or ends_a_heading(number) or _numbers_the_columns(row):
            continue
        elif _is_a_footing(row, number, name):
            roster.notes.append(Problem(_("This row names nobody, and was passed over."), row.line, sheet))
        elif fault := (_shifted(row, heading) if may_shift else None) or fault_in(number, name):
            roster.problems.append(Problem(fault, row.line, sheet))
        else:
            roster.people.append(Entry(row.line, number, name, sheet))
        if len(roster.people) + len(roster.problems) > MAX_PEOPLE:
            message = _("A roster may hold at most {limit} people. Split the file.", limit=MAX_PEOPLE)
            raise FileProblems([Problem(message, row.line, sheet)])


def _places(heading: Row, sheet: str) -> tuple[int, tuple[int, ...]]:
    number, name = columns_of(heading.cells)
    assert number is not None
    keys = [heading_key(cell[:100]) for cell in heading.cells]
    if twice := [heading.cells[place] for place in (number, *name) if keys.count(keys[place]) > 1]:
        raise FileProblems([Problem(_("Two columns are headed '{column}'.", column=twice[0]), heading.line, sheet)])
    return number, name


def _numbers_the_columns(row: Row) -> bool:
    filled = [cell.strip("()-") for cell in row.cells if cell]
    return len(filled) > 1 and filled == [str(place) for place in range(1, len(filled) + 1)]


def _is_a_footing(row: Row, number: str, name: str) -> bool:
    """A total, or words such as a signature that happen to stand in the column of numbers."""
    if _TOTAL.match(next(cell for cell in row.cells if cell)):
        return True
    return not name and (" " in number or not any(each.isdigit() for each in number))


def _shifted(row: Row, heading: Row) -> Text | None:
    message = _("This row has more cells than there are headings. Put quotation marks round a name with a comma.")
    return message if len(row.cells) > len(heading.cells) else None


def _drop_repeats(roster: Roster) -> None:
    firsts: dict[str, Entry] = {}
    for entry in roster.people:
        first = firsts.setdefault(entry.staff_number.upper(), entry)
        if first is not entry:
            message = _("Staff number {number} is a duplicate: line {line} gives it to {name}.")
            message = message.fill(number=entry.staff_number, line=first.line, name=first.name)
            roster.problems.append(Problem(message, entry.line, entry.sheet))
    roster.people = list(firsts.values())
    roster.problems.sort(key=lambda problem: (problem.element, problem.line or 0))


def _note_short_numbers(roster: Roster) -> None:
    numeric = [entry for entry in roster.people if entry.staff_number.isdigit()]
    for usual, count in Counter(len(entry.staff_number) for entry in numeric).most_common(1):
        message = _("{number} is shorter than most numbers here. Check that it has not lost a leading zero.")
        short = [entry for entry in numeric if len(entry.staff_number) < usual and count > len(numeric) / 2]
        roster.notes += [Problem(message.fill(number=each.staff_number), each.line, each.sheet) for each in short]
