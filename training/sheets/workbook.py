"""XLSX workbooks, with each cell as the text that Excel shows."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from datetime import date, datetime, time
from decimal import Decimal
from typing import Any

from openpyxl import load_workbook
from openpyxl.utils.escape import unescape

from signalling.files import FileProblems
from signalling.text import _
from training.sheets.grid import MAX_CELLS, Sheet, filled_rows, refusal

MAX_UNPACKED_BYTES = 20_000_000
MAX_SHEETS = 30
# openpyxl holds the whole of a row, or of these parts, as objects that are a hundred times as large.
MAX_TAGS_AT_ONCE = 300_000
_READ_WHOLE = re.compile(r"xl/(styles|workbook)\.xml|docProps/.*|.*\.rels|\[Content_Types]\.xml")
_ROW = re.compile(rb"<(?:\w+:)?row[ >]")
_FORMULA = re.compile(rb"<(\w+:)?f[ >]")
_DECORATION = re.compile(r"\[[^]]*]|[_*].")
_MASK_PART = re.compile(r'"[^"]*"|\\.|.')
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\ufeff\ud800-\udfff]")


def read_workbook(data: bytes) -> list[Sheet]:
    try:
        with warnings.catch_warnings(action="ignore"):
            return _visible_sheets(data)
    except FileProblems:
        raise
    except Exception as error:  # For a damaged file, openpyxl lets through whatever its parsers raise.
        raise refusal(_("This is not an Excel workbook, or it is damaged. Save it again as .xlsx or CSV.")) from error


def _visible_sheets(data: bytes) -> list[Sheet]:
    has_formulas = _inspect(data)
    values = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    formulas = load_workbook(io.BytesIO(data), read_only=True, keep_links=False) if has_formulas else None
    if len(values.worksheets) > MAX_SHEETS:
        raise refusal(_("The workbook has more than the limit of {limit} sheets.", limit=MAX_SHEETS))
    return [
        Sheet(sheet.title, filled_rows(enumerate(_rows(sheet, formulas[sheet.title] if formulas else None), 1)))
        for sheet in values.worksheets
        if sheet.sheet_state == "visible"
    ]


def _inspect(data: bytes) -> bool:
    """Refuse what should not be unpacked, and say whether any cell has a formula."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        names = archive.namelist()
        # zipfile never unpacks more than a member declares, so the declared sizes can be trusted.
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise refusal(_("The workbook unpacks to more than the limit of {limit} bytes.", limit=MAX_UNPACKED_BYTES))
        if "content.xml" in names:
            raise refusal(_("This is an OpenDocument file. Save it as .xlsx or CSV."))
        if "word/document.xml" in names:
            raise refusal(_("This is a Word document. Save it as plain text, or copy its table into a spreadsheet."))
        parts = {name: archive.read(name) for name in names if not name.startswith("xl/media/")}
    too_many = sum(part.count(b"<") for part in parts.values()) > MAX_CELLS
    if too_many or any(piece.count(b"<") > MAX_TAGS_AT_ONCE for piece in _held_at_once(parts)):
        raise refusal(_("The workbook has too many cells. Copy what is needed to a new one, or save it as CSV."))
    return any(_FORMULA.search(part) for name, part in parts.items() if name.startswith("xl/worksheets/"))


def _held_at_once(parts: dict[str, bytes]) -> Iterator[bytes]:
    for name, part in parts.items():
        if _READ_WHOLE.fullmatch(name):
            yield part
        elif name.startswith("xl/worksheets/"):
            yield from _ROW.split(part)


def _rows(values: Any, formulas: Any) -> Iterator[list[str]]:
    # Some programs state a wrong size for the sheet, and openpyxl would stop there.
    values.reset_dimensions()
    if formulas is None:
        yield from ([_shown(cell) for cell in row] for row in values.iter_rows())
        return
    formulas.reset_dimensions()
    for row, written in zip(values.iter_rows(), formulas.iter_rows(), strict=True):
        # A formula that was never worked out reads as it was typed, so that it cannot pass for a blank.
        yield [
            _shown(typed if cell.value is None and cell.data_type == "n" else cell)
            for cell, typed in zip(row, written, strict=True)
        ]


def _shown(cell: Any) -> str:
    match value := cell.value:
        case None:
            return ""
        case bool():
            return str(value).upper()
        case int() | float():
            return _number(value, cell.number_format or "")
        case datetime():
            return value.date().isoformat() if value.time() == time() else value.isoformat(" ")
        case date() | time():
            return value.isoformat()
    return _UNPRINTABLE.sub("", re.sub("\r\n?", "\n", unescape(str(value)))).replace("\xa0", " ")


def _number(value: float, number_format: str) -> str:
    # Excel keeps 15 significant digits. Any more are binary noise.
    number = Decimal(value if isinstance(value, int) else f"{value:.15g}")
    if number_format.endswith("%"):
        return f"{(number * 100).normalize():f}%"
    mask = _MASK_PART.findall(_DECORATION.sub("", number_format).partition(";")[0])
    is_mask = mask.count("0") > 1 and all(part in "0#-/ " or len(part) > 1 for part in mask)
    return _masked(str(int(number)), mask) if is_mask and number >= 0 and number == int(number) else f"{number:f}"


def _masked(digits: str, mask: list[str]) -> str:
    """A format such as ``00000000`` or ``"PF"000-000`` is how a number keeps its leading zeros."""
    places = [place for place, part in enumerate(mask) if part in "0#"]
    shown = ["" if part == "#" else part.strip('"').removeprefix("\\") for part in mask]
    for place in reversed(places):
        if digits:
            taken = len(digits) if place == places[0] else 1
            digits, shown[place] = digits[:-taken], digits[-taken:]
    return "".join(shown)
