"""How large a question file may be, so that a refusal is quick."""

import re

from signalling.files import FileProblems, Problem
from signalling.text import _
from training import sheets
from training.authoring.formats.draft import UnusableError

MAX_BYTES = sheets.MAX_BYTES
MAX_LINES = 400_000
MAX_QUESTIONS = 5000
MAX_MARKUP = 200_000
MAX_ANSWERS = 200
_INLINE_IMAGE = re.compile(r";base64,[\w+/]+", re.ASCII)


def length_without_images(text: str) -> int:
    return len(_INLINE_IMAGE.sub("", text))


def check_file(data: bytes) -> None:
    if len(data) > MAX_BYTES:
        raise FileProblems([Problem(_("The file is larger than the limit of {limit} bytes.", limit=MAX_BYTES))])
    if max(data.count(b"\n"), data.count(b"\r")) > MAX_LINES:
        raise FileProblems([Problem(_("The file has more than the limit of {limit} lines.", limit=MAX_LINES))])


def check_markup(text: str) -> None:
    if len(text) > MAX_MARKUP and length_without_images(text) > MAX_MARKUP:
        raise UnusableError(_("The question is longer than the limit of {limit} characters.", limit=MAX_MARKUP))


def check_answers(count: int) -> None:
    if count > MAX_ANSWERS:
        raise UnusableError(_("The question has too many answers."))
