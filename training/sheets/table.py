"""Rows under named columns, wherever the headings stand and however they are spelt."""

import unicodedata
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from signalling.text import _
from training.sheets.grid import Row, Sheet, refusal
from training.sheets.reading import read_sheets

MAX_TITLE_ROWS = 30


@dataclass(frozen=True, slots=True)
class Record:
    """``values`` has every column that was asked for, empty where the file lacks it."""

    line: int
    values: Mapping[str, str]
    overflows: bool
    """Whether the row runs past the last heading, as when a comma in a value is not quoted."""


@dataclass(frozen=True, slots=True)
class Table:
    sheet: str
    heading: Row
    found: Collection[str]
    ignored: Sequence[str]
    """The headings that name no column that was asked for."""
    records: Sequence[Record]


@lru_cache(maxsize=4096)
def heading_key(heading: str) -> str:
    """``Staff No.``, ``staff_no`` and ``STAFFNO`` are one heading."""
    plain = unicodedata.normalize("NFKC", heading).casefold()
    return "".join(letter for letter in plain if unicodedata.category(letter)[0] in "LMN")


def read_tables(data: bytes, columns: Mapping[str, Iterable[str]], *, required: Collection[str]) -> list[Table]:
    """A table for each sheet that has the required headings: at least one. Raises ``FileProblems``.

    ``columns`` gives each column's name and its other spellings, the likeliest first.
    """
    spellings = {name: [heading_key(each) for each in (name, *others)] for name, others in columns.items()}
    tables, nearest = [], []
    for sheet in read_sheets(data):
        heading, places = max(
            ((row, _places(row, spellings)) for row in sheet.rows[: MAX_TITLE_ROWS + 1]),
            key=lambda candidate: (sum(name in candidate[1] for name in required), len(candidate[1])),
        )
        if missing := [name for name in required if name not in places]:
            nearest.append((missing, heading))
        else:
            tables.append(_table(sheet, heading, places, columns))
    if tables:
        return tables
    missing, heading = min(nearest, key=lambda miss: len(miss[0]))
    message = _(
        "No column is headed '{column}'. The headings found are: {found}.",
        column=missing[0],
        found=", ".join(heading.cells)[:200],
    )
    raise refusal(message, heading.line)


def _places(row: Row, spellings: Mapping[str, Sequence[str]]) -> dict[str, int]:
    keys = [heading_key(cell[:100]) for cell in row.cells[:500]]
    places = {}
    for name, choices in spellings.items():
        if key := next((choice for choice in choices if choice in keys), None):
            places[name] = keys.index(key)
    return places


def _table(sheet: Sheet, heading: Row, places: Mapping[str, int], names: Iterable[str]) -> Table:
    keys = [heading_key(cell[:100]) for cell in heading.cells]
    for place in places.values():
        if keys.count(keys[place]) > 1:
            raise refusal(_("Two columns are headed '{column}'.", column=heading.cells[place]), heading.line)
    blank = dict.fromkeys(names, "")
    records = [
        Record(row.line, blank | {name: row.cell(at) for name, at in places.items()}, len(row.cells) > len(keys))
        for row in sheet.rows
        # Printed lists repeat their headings on each page.
        if row.line > heading.line and row.cells != heading.cells
    ]
    taken = set(places.values())
    ignored = [cell for place, cell in enumerate(heading.cells) if cell and place not in taken]
    return Table(sheet.name, heading, places.keys(), ignored, records)
