"""Bytes to text, however an editor saved them."""

import codecs
import re
from pathlib import Path

from signalling.files.problems import FileProblems, Problem
from signalling.text import _

MAX_BYTES = 1_000_000

# UTF-32 comes first because its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_END_OF_FILE = "\x1a"
_ANOTHER_SCRIPT = re.compile(rb"[\xc0-\xff]{4}")
_CONTROL = re.compile("[\x00-\x08\x0b\x0e-\x1f]")


def read_bytes(path: Path, limit: int = MAX_BYTES) -> bytes:
    """A file's content, stopping just past the limit so that ``decode`` can refuse it."""
    try:
        with path.open("rb") as file:
            return file.read(limit + 1)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or str(error)
        raise FileProblems([Problem(_("Cannot read {path}: {cause}.", path=str(path), cause=cause))]) from error


def decode(data: bytes, limit: int = MAX_BYTES) -> str:
    """Text with plain spaces and newlines, from UTF-8, UTF-16, UTF-32 or Windows-1252."""
    if len(data) > limit:
        raise FileProblems([Problem(_("The file is larger than the limit of {limit} bytes.", limit=limit))])
    encoding = _encoding_of(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "ignore").count("\n") + 1
        raise FileProblems([Problem(_("The text encoding is not known. Save the file as UTF-8."), line)]) from error
    text = re.sub("(?<!\r)\r*\n|\r", "\n", text.rstrip(_END_OF_FILE)).replace("\ufeff", "").replace("\xa0", " ")
    if control := _CONTROL.search(text):
        line = text.count("\n", 0, control.start()) + 1
        raise FileProblems([Problem(_("This is not a text file: it holds a control character."), line)])
    return text


def _encoding_of(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if len(data) > 1 and (data[0] == 0) != (data[1] == 0):
        return "utf-16-be" if data[0] == 0 else "utf-16-le"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        # Damaged UTF-8 must be refused: read as Windows-1252 its other letters would turn to nonsense.
        western = data.decode("utf-8", "ignore").isascii() and not _ANOTHER_SCRIPT.search(data)
        return "cp1252" if western else "utf-8"
    return "utf-8"
