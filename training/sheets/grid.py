"""What every kind of spreadsheet is read into, and how large it may be."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from signalling.files import FileProblems, Problem
from signalling.text import Text, _

MAX_BYTES = 10_000_000
MAX_ROWS = 20_000
MAX_CELLS = 2_000_000


@dataclass(frozen=True, slots=True)
class Row:
    """Trimmed text, with no empty cells at the end. ``line`` is where the row starts in the file, from 1."""

    line: int
    cells: tuple[str, ...]

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""


@dataclass(frozen=True, slots=True)
class Sheet:
    """The rows that hold something. A CSV file is one sheet with no name."""

    name: str
    rows: Sequence[Row]


def refusal(message: Text, line: int | None = None) -> FileProblems:
    return FileProblems([Problem(message, line)])


def filled_rows(numbered: Iterable[tuple[int, list[str]]]) -> list[Row]:
    rows: list[Row] = []
    seen = 0
    for line, cells in numbered:
        seen += len(cells) + 1
        if seen > MAX_CELLS:
            raise refusal(_("The sheet has more than the limit of {limit} cells.", limit=MAX_CELLS), line)
        trimmed = [cell.strip() for cell in cells]
        while trimmed and not trimmed[-1]:
            trimmed.pop()
        if trimmed:
            rows.append(Row(line, tuple(trimmed)))
        if len(rows) > MAX_ROWS:
            raise refusal(_("The sheet has more than the limit of {limit} rows.", limit=MAX_ROWS), line)
    return rows
