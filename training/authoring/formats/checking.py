"""Content from a file or from the editor, as a question or as problems in an author's words."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from signalling.files import FileModel, FileProblems, Problem
from signalling.files.document import validate
from signalling.files.tree import MAX_DEPTH, Location, Tree
from signalling.text import _
from training.authoring.formats import languages
from training.questions.types import AnyQuestion, BaseQuestion, Json

MAX_TEXT = 20_000
MAX_VALUES = 10_000
_UNSTORABLE = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufeff\ufffe\uffff]")
_WITHOUT_YAML = {
    "No option has 'correct: true'.": _("No option is marked as correct."),
    "More than one option is correct. Keep one, or use 'type: multiple'.": _(
        "More than one option is correct. Keep one, or make the type 'multiple'."
    ),
    "'needed' is more than the number of points.": _("More points are needed than there are."),
    "'min' is more than 'max'.": _("The range runs from a higher number to a lower one."),
    "Give either 'value', or both 'min' and 'max'.": _("Give a value, or both ends of a range."),
    "A 'tolerance' goes with a 'value', and cannot be less than 0.": _(
        "A tolerance goes with a value, and cannot be less than 0."
    ),
}


class _Holder(FileModel):
    question: AnyQuestion


def checked(content: Json, line: int | None = None) -> BaseQuestion:
    """Raises ``FileProblems``. Each problem's element is its place in the content, such as ``options.2.text``."""
    data = {"question": _cleaned(content, line, 0)}
    places = list(_places(data, ()))
    if len(places) > MAX_VALUES:
        raise FileProblems([Problem(_("The question has too many parts."), line)])
    try:
        return validate(Tree(data, dict.fromkeys(places, 0)), _Holder).content.question
    except FileProblems as error:
        # A list whose only entry is bad would also be reported as too short.
        parents = {each.element[: dot.start()] for each in error.problems for dot in re.finditer(r"\.", each.element)}
        own = (
            each for each in error.problems if "min_length" not in each.message.values or each.element not in parents
        )
        raise FileProblems(_reworded(problem, line) for problem in own) from error


def _cleaned(value: Any, line: int | None, depth: int) -> Any:
    if depth > MAX_DEPTH:
        raise FileProblems([Problem(_("Values are nested more than {limit} deep.", limit=MAX_DEPTH), line)])
    if isinstance(value, dict):
        return {_UNSTORABLE.sub("", key): _cleaned(item, line, depth + 1) for key, item in value.items()}
    if isinstance(value, list):
        return [_cleaned(item, line, depth + 1) for item in value]
    if not isinstance(value, str) or (value.startswith("data:image/") and value.isascii() and value.isprintable()):
        return value
    if len(value) > MAX_TEXT:
        raise FileProblems([Problem(_("A text may have at most {limit} characters.", limit=MAX_TEXT), line)])
    return languages.split(unicodedata.normalize("NFC", _UNSTORABLE.sub("", value)).replace("\xa0", " "))


def _places(value: Any, at: Location) -> Iterator[Location]:
    yield at
    if isinstance(value, dict | list):
        for step, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _places(item, (*at, step))


def _reworded(problem: Problem, line: int | None) -> Problem:
    element = problem.element.removeprefix("question").lstrip(".")
    return replace(
        problem, message=_WITHOUT_YAML.get(problem.message.message, problem.message), line=line, element=element
    )
