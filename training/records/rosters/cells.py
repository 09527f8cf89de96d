"""A staff number and a name, from cells as they were typed or as a spreadsheet left them."""

import re
import unicodedata

from accounts.identifiers import MAX_NAME, MAX_STAFF_NUMBER, STAFF_NUMBER
from signalling.text import Text, _

# The ways in which people and programs keep a number's leading zeros from Excel.
_KEPT_AS_TEXT = re.compile(r"""="(.*)"|['`](.*)""")
_ROUNDED = re.compile(r"\d([.,]\d+)?E\+\d+|\d\.\d+E\d+", re.IGNORECASE)
_JOINERS = "\u200c\u200d"


def staff_number_in(cell: str) -> str:
    text = "".join(str(unicodedata.decimal(each, each)) for each in _visible(unicodedata.normalize("NFKC", cell)))
    if kept := _KEPT_AS_TEXT.fullmatch(text):
        text = (kept[1] or kept[2] or "").strip()
    return re.sub(r"^(\d+)\.0+$", r"\1", text)


def name_in(cell: str) -> str:
    return _visible(unicodedata.normalize("NFC", cell), keeping=_JOINERS)


def fault_in(staff_number: str, name: str) -> Text | None:
    if not staff_number:
        return _("{name} has no staff number.", name=name[:MAX_NAME])
    if len(staff_number) > MAX_STAFF_NUMBER:
        return _("A staff number may have at most {limit} characters.", limit=MAX_STAFF_NUMBER)
    if _ROUNDED.fullmatch(staff_number):
        message = _("The spreadsheet has rounded this staff number to {number}. Use the .xlsx file, or type it again.")
        return message.fill(number=staff_number)
    if not re.match(STAFF_NUMBER, staff_number) or re.fullmatch("n[./]?a[.]?|nil", staff_number, re.IGNORECASE):
        return _("'{number}' is not a staff number. One has letters, digits and . / _ - only.", number=staff_number)
    if not name:
        return _("Staff number {number} has no name.", number=staff_number)
    if len(name) > MAX_NAME:
        return _("A name may have at most {limit} characters.", limit=MAX_NAME)
    if "??" in name or "\ufffd" in name:
        return _("This name lost its letters when the file was saved. Use the .xlsx file, or save it as CSV UTF-8.")
    if name.startswith("#") or not any(letter.isalpha() for letter in name):
        return _("'{name}' is not a name.", name=name)
    return None


def _visible(text: str, keeping: str = "") -> str:
    return " ".join("".join(each for each in text if unicodedata.category(each) != "Cf" or each in keeping).split())
