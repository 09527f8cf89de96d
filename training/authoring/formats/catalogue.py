"""Every format, and how to tell them apart."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import PurePath

from signalling.files import FileProblems, Problem, decode
from signalling.text import _
from training import sheets
from training.authoring.formats import (
    aiken,
    columns,
    gift_reader,
    gift_writer,
    native,
    sheet_reader,
    sheet_writer,
    xml_reader,
    xml_writer,
)
from training.authoring.formats.draft import Found, TopicName
from training.authoring.formats.limits import MAX_BYTES
from training.authoring.formats.xml_tree import in_utf8
from training.questions.types import BaseQuestion

Filed = tuple[TopicName, BaseQuestion]
_GIFT_ANSWERS = re.compile(r"(?<!\\)\{\s*(?:[=~#}]|(?:T|F|TRUE|FALSE)\s*[#}])", re.IGNORECASE)
_QUESTION_HEADINGS = {sheets.heading_key(name) for name in ("Question", *columns.SPELLINGS["Question"])}
_HEADINGS = {sheets.heading_key(each) for name, others in columns.SPELLINGS.items() for each in (name, *others)}
_TEXT_TYPE = "text/plain; charset=utf-8"


@dataclass(frozen=True)
class Format:
    name: str
    title: str
    suffix: str
    media_type: str
    read: Callable[[bytes], Iterator[Found]]
    write: Callable[[Sequence[Filed]], bytes]


def _text(data: bytes) -> str:
    return decode(in_utf8(data), MAX_BYTES)


def _xlsx(questions: Sequence[Filed]) -> bytes:
    return sheets.write_xlsx({"Questions": sheet_writer.rows(questions)}, text_columns=True)


def _csv(questions: Sequence[Filed]) -> bytes:
    return sheets.write_csv(sheet_writer.rows(questions))


XLSX = Format("xlsx", "Excel (XLSX)", ".xlsx", sheets.XLSX_TYPE, sheet_reader.read, _xlsx)
CSV = Format("csv", "CSV", ".csv", sheets.CSV_TYPE, sheet_reader.read, _csv)
XML = Format(
    "xml", "Moodle XML", ".xml", "application/xml", lambda data: xml_reader.read(_text(data)), xml_writer.write
)
GIFT = Format("gift", "GIFT", ".gift.txt", _TEXT_TYPE, lambda data: gift_reader.read(_text(data)), gift_writer.write)
AIKEN = Format("aiken", "Aiken", ".aiken.txt", _TEXT_TYPE, lambda data: aiken.read(_text(data)), aiken.write)
YAML = Format(
    "yaml", "Line Clear YAML", ".yaml", "application/yaml", lambda data: native.read(_text(data)), native.write
)
FORMATS = {each.name: each for each in (XLSX, CSV, XML, GIFT, AIKEN, YAML)}


def named_by(filename: str) -> Format | None:
    suffixes = [suffix[1:].lower() for suffix in PurePath(filename).suffixes]
    return next((FORMATS[suffix] for suffix in reversed(suffixes) if suffix in FORMATS), None)


def detect(data: bytes, filename: str) -> Format:
    """By the content, since most of these are saved as .txt. The name decides only if the content does not."""
    if sheets.is_workbook(data):
        return XLSX
    if data.startswith((b"%PDF", b"{\\rtf")):
        raise FileProblems([Problem(_("This is a PDF or RTF document. Save its questions as plain text."))])
    text = _text(data).lstrip()
    if not text:
        raise FileProblems([Problem(_("The file is empty."))])
    if re.match(r"<(\?xml|!--|!DOCTYPE|quiz|question)", text, re.IGNORECASE):
        return XML
    if all(re.search(rf"""^[ -]{{0,9}}["']?{key}["']? *:""", text, re.MULTILINE) for key in ("format", "questions")):
        return YAML
    if any(map(_is_heading, text[:50_000].split("\n")[:40])):
        return CSV
    gifts, aikens = len(_GIFT_ANSWERS.findall(text)), len(aiken.ANSWER_LINE.findall(text))
    if named_by(filename) is not CSV and (gifts or aikens):
        return GIFT if gifts >= aikens else AIKEN
    if found := named_by(filename) or (GIFT if "{" in text or text.startswith(("::", "//", "$CATEGORY")) else None):
        return CSV if found is XLSX else found
    message = _("This is not GIFT (answers in braces), Aiken (ANSWER lines), Moodle XML or a sheet headed 'Question'.")
    raise FileProblems([Problem(message)])


def _is_heading(line: str) -> bool:
    cells = {sheets.heading_key(cell) for cell in re.split("[,;\t|]", line)}
    return bool(cells & _QUESTION_HEADINGS) and len(cells & _HEADINGS) > 1 and not line.startswith("//")
