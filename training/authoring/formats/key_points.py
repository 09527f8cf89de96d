"""A written question's key points, as a list in Moodle's information for graders."""

import html
import re

from training.authoring.formats.draft import Draft
from training.authoring.formats.markup import as_html, plain
from training.questions.types import Json, Written

_LIST = '<ul class="key-points"'
_POINT = re.compile(r'<li data-marks="(\d+)" data-phrases="([^"<]*)" data-contradictions="([^"<]*)">')


def write(question: Written) -> str:
    items = "".join(
        f'<li data-marks="{point.marks}" data-phrases="{_lines(point.phrases)}"'
        f' data-contradictions="{_lines(point.contradictions)}">{as_html(point.text)}</li>'
        for point in question.points
    )
    listed = f'{_LIST} data-needed="{question.needed or ""}">{items}</ul>' if items else ""
    return as_html(question.model_answer) + listed


def _lines(phrases: tuple[str, ...]) -> str:
    return html.escape("\n".join(phrases)).replace("\n", "&#10;")


def read(markup: str, style: str, draft: Draft) -> Json:
    """Any other information for graders becomes the model answer."""
    model_answer, _start, listed = markup.partition(_LIST)
    needed = re.match(r' data-needed="(\d+)"', listed)
    parts = _POINT.split(listed)
    points = [
        {
            "text": plain(text, "html", draft),
            "marks": marks,
            "phrases": html.unescape(phrases).splitlines(),
            "contradictions": html.unescape(against).splitlines(),
        }
        for marks, phrases, against, text in zip(*(parts[start::4] for start in (1, 2, 3, 4)), strict=True)
    ]
    return {"model_answer": plain(model_answer, style, draft), "points": points, "needed": needed and needed[1]}
