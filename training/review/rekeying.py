"""Copies of a question that differ only in their key, so that they fit what candidates were shown. No framework.

Whatever is wrong with a key is raised as ``RekeyError``, whose argument is a ``Text``.
"""

from collections.abc import Collection, Sequence
from random import Random
from typing import Any

from pydantic import ValidationError

from signalling.text import Text, _
from training.questions.types import (
    BaseQuestion,
    MultipleChoice,
    Numeric,
    Short,
    SingleChoice,
    TrueFalse,
    question_from_json,
)

_RULES_OF_TYPING = {"case_sensitive", "unit", "other_units"}


class RekeyError(ValueError):
    pass


def with_options(question: BaseQuestion, right: Collection[int]) -> list[BaseQuestion]:
    """Any one of ``right`` earns the marks; for a question that takes several options, all of them together."""
    if isinstance(question, TrueFalse):
        return [_copy(question, answer=option == 0) for option in sorted(right)]
    assert isinstance(question, SingleChoice | MultipleChoice)
    options = [
        {
            "text": option.text,
            "correct": place in right,
            "weight": _weight(question, place, right),
            # Feedback that praises what is now wrong, or the reverse, would mislead.
            "feedback": option.feedback if was.correct == (place in right) else "",
        }
        for place, (option, was) in enumerate(zip(question.options, question.written_options(""), strict=True))
    ]
    return [_copy(question, options=options)]


def _weight(question: SingleChoice | MultipleChoice, place: int, right: Collection[int]) -> str | None:
    """A question that gave part marks goes on giving them."""
    old = question.weights[place]
    if isinstance(question, SingleChoice):
        if place in right:
            return "100" if len(right) > 1 else None
        return str(old) if 0 < old < 100 else None
    if not question.weighted:
        return None
    if place in right:
        return f"100/{len(right)}"
    return str(old if old <= 0 else min(*question.weights, 0))


def with_answers(question: BaseQuestion, lines: Sequence[str]) -> BaseQuestion:
    """A number is written as ``120``, ``120 ± 5`` or ``115..125``."""
    answers = [_numeric(line) for line in lines] if isinstance(question, Numeric) else list(lines)
    return _copy(question, answers=answers)


def joined(old: Sequence[BaseQuestion], new: Sequence[BaseQuestion]) -> list[BaseQuestion]:
    """Keys that accept all that either accepts: one key where the type can hold both."""
    keys = [*old, *(key for key in new if key not in old)]
    first = keys[0]
    if len(keys) > 1 and isinstance(first, SingleChoice):
        return with_options(first, {at for key in keys for at, o in enumerate(key.written_options("")) if o.correct})
    typed = [key for key in keys if isinstance(key, Short | Numeric)]
    if len(typed) > 1 and len({key.model_dump_json(include=_RULES_OF_TYPING) for key in typed}) == 1:
        # The first answer that fits is the one that counts.
        answers = sorted((answer for key in typed for answer in key.answers), key=lambda answer: -answer.weight)
        dumped = [answer.model_dump(mode="json") for answer in answers]
        return [_copy(first, answers=[each for at, each in enumerate(dumped) if each not in dumped[:at]])]
    return keys


def fits(edited: BaseQuestion, original: BaseQuestion) -> bool:
    """Whether a response to ``original`` means the same to ``edited``."""
    if edited.type != original.type or edited.generated or original.generated or original.type == "practical":
        return False
    layout = original.deal(Random(0))
    try:
        # A part added at the end would not show under the old layout, so a fresh one is tried too.
        shown = [edited.input(each, "") for each in (layout, edited.deal(Random(0)))]
    except (LookupError, ValueError):
        return False
    return shown == [original.input(layout, "")] * 2


def _numeric(line: str) -> dict[str, str]:
    line = line.replace("+/-", "±").replace("+-", "±")
    if ".." in line:
        return dict(zip(("min", "max"), line.split("..", 1), strict=True))
    return dict(zip(("value", "tolerance"), line.split("±", 1), strict=False))


def _copy(question: BaseQuestion, **changes: Any) -> BaseQuestion:
    try:
        return question_from_json(question.model_dump(mode="json", exclude_defaults=True) | changes)
    except ValidationError as error:
        causes = (cause for each in error.errors() for cause in getattr(each.get("ctx", {}).get("error"), "args", ()))
        fallback = _("This is not a key that the question can have.")
        raise RekeyError(next((cause for cause in causes if isinstance(cause, Text)), fallback)) from error
