"""A spreadsheet of either kind, told apart by its content and never by its name."""

from signalling.text import _
from training.sheets.delimited import read_delimited
from training.sheets.grid import MAX_BYTES, Sheet, refusal
from training.sheets.workbook import read_workbook

_ZIP = b"PK\x03\x04"
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _OLD_OFFICE))


def read_sheets(data: bytes) -> list[Sheet]:
    """The visible sheets that hold something: at least one. Raises ``FileProblems``."""
    if len(data) > MAX_BYTES:
        raise refusal(_("The file is larger than the limit of {limit} bytes.", limit=MAX_BYTES))
    if data.startswith(_OLD_OFFICE):
        raise refusal(_("This is an old Office file, or one with a password. Save it as .xlsx or CSV, with none."))
    sheets = read_workbook(data) if is_workbook(data) else [Sheet("", read_delimited(data))]
    if filled := [sheet for sheet in sheets if sheet.rows]:
        return filled
    raise refusal(_("The file is empty."))
