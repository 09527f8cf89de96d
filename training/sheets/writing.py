"""Spreadsheets in which no text can run as a formula."""

import csv
import io
import re
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

CSV_TYPE = "text/csv; charset=utf-8"
XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

Cell = str | int | float | Decimal | Fraction | None
Rows = Iterable[Sequence[Cell]]

# Text that already starts with apostrophes gets one more, so that reading can always take one off.
_FORMULA = re.compile(r"'*\s*[=+\-@]")
_NEGATIVE_NUMBER = re.compile(r"-\d+(\.\d+)?")
_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_NOT_IN_A_SHEET_NAME = re.compile(r"[\\/*?:\[\]']")
_MAX_SHEET_NAME = 31
_MAX_WIDTH = 60
_BOLD = Font(bold=True)
_WRAPPED = Alignment(wrap_text=True, vertical="top")


def write_csv(rows: Rows) -> bytes:
    """UTF-8 with a byte-order mark, without which Excel garbles Hindi."""
    output = io.StringIO()
    csv.writer(output).writerows([_guarded(_plain(cell)) for cell in row] for row in rows)
    return output.getvalue().encode("utf-8-sig")


def write_xlsx(sheets: Mapping[str, Rows], *, text_columns: bool = False) -> bytes:
    """The first row of each sheet is its heading.

    ``text_columns`` is for a sheet that people fill in: it stops Excel from turning 1/3 into a date.
    """
    workbook = Workbook()
    workbook.remove(workbook.worksheets[0])
    for name, rows in sheets.items():
        title = _NOT_IN_A_SHEET_NAME.sub(" ", _UNWRITABLE.sub("", name))[:_MAX_SHEET_NAME]
        _fill(workbook.create_sheet(title), rows, text_columns)
    output = io.BytesIO()
    workbook.save(output)
    return output.getvalue()


def _fill(sheet: Worksheet, rows: Rows, text_columns: bool) -> None:
    widths: dict[int, int] = {}
    text_format = "@" if text_columns else "General"
    for line, row in enumerate(rows, 1):
        for column, value in enumerate(map(_plain, row), 1):
            if value is None or value == "":
                continue
            cell = sheet.cell(line, column, value)
            widths[column] = max(widths.get(column, 0), len(str(value)))
            if isinstance(value, str):
                _keep_as_text(cell, value)
                cell.number_format = text_format
            if line == 1:
                cell.font = _BOLD
    for column, width in widths.items():
        dimensions = sheet.column_dimensions[get_column_letter(column)]
        dimensions.width = min(width, _MAX_WIDTH) + 3
        dimensions.number_format = text_format
    sheet.freeze_panes = "A2"


def _keep_as_text(cell: Any, text: str) -> None:
    cell.data_type = "s"
    if _FORMULA.match(text):
        # Without this, Excel makes a formula of it as soon as somebody edits the cell.
        cell.quotePrefix = True
    if len(text) > _MAX_WIDTH or "\n" in text:
        cell.alignment = _WRAPPED


def _plain(cell: Cell) -> str | int | float | Decimal | None:
    if isinstance(cell, Fraction):
        return cell.numerator if cell.denominator == 1 else round(float(cell), 4)
    return _UNWRITABLE.sub("", cell) if isinstance(cell, str) else cell


def _guarded(value: object) -> object:
    is_risky = isinstance(value, str) and _FORMULA.match(value) and not _NEGATIVE_NUMBER.fullmatch(value)
    return f"'{value}" if is_risky else value
