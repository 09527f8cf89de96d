"""CSV, with whichever separator the file was saved with."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from signalling.files import FileProblems, decode
from signalling.text import _
from training.sheets.grid import MAX_BYTES, MAX_ROWS, Row, filled_rows, refusal

SEPARATORS = "\t;,|"
_SAMPLE_ROWS = 50
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t ]*(?=\n)', re.IGNORECASE)
# The apostrophe that ``write_csv`` puts before text that would run as a formula.
_GUARD = re.compile(r"^'(?='*\s*[=+\-@])")
_LAST_LINE = "\x00"


def read_delimited(data: bytes) -> list[Row]:
    text = decode(data, MAX_BYTES)
    if declared := _DECLARED.match(text):
        text, separator = text[declared.end() :], declared[1]
    else:
        separator = max(SEPARATORS, key=lambda candidate: _fit(text, candidate))
    return filled_rows((line, [_GUARD.sub("", cell) for cell in cells]) for line, cells in _split(text, separator))


def _fit(text: str, separator: str) -> tuple[float, int]:
    """The share of the rows that the separator splits, and splits to one width; then that width."""
    widths: Counter[int] = Counter()
    try:
        filled = (cells for _line, cells in islice(_split(text, separator), MAX_ROWS) if any(cells))
        for cells in islice(filled, _SAMPLE_ROWS):
            widths[len(cells)] += 1
    except FileProblems:
        widths[1] += 1
    split = [(count, width) for width, count in widths.items() if width > 1]
    agreeing, width = max(split, default=(0, 0))
    return (agreeing + widths.total() - widths[1]) / max(widths.total(), 1), width


def _split(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    # The csv module closes an open quote silently at the end. The extra line shows when it has.
    reader = csv.reader(io.StringIO(f"{text}\n{_LAST_LINE}"), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            if cells == [_LAST_LINE]:
                return
            if cells and cells[-1].endswith(_LAST_LINE):
                raise refusal(_("A quotation mark opens here and is never closed."), line)
            yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        message = _(
            "A cell is longer than {limit} characters, or a quotation mark is never closed.",
            limit=csv.field_size_limit(),
        )
        raise refusal(message, line) from error
