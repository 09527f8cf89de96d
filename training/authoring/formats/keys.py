"""Moodle's weighted answers, as the keys of our choice, short and numeric types."""

import re
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from signalling.text import _
from training.authoring.formats.draft import Draft, UnusableError
from training.questions.types import Json
from training.questions.types.numeric import NumericAnswer
from training.questions.types.options import WrittenOptions
from training.questions.types.weights import FULL, exact_weight

NOTHING = Fraction(0)
_LEADING_WEIGHT = re.compile(r"\s*%\s*([+-]?[\d.,]+)\s*%")
_TOLERANCE = re.compile(r":|±|\+/?-")
_RANGE = re.compile(r"\.\.| to ")
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}(?:(?:,\d{2,3})+,\d{3}(?:\.\d+)?|,\d{3}\.\d+|(?: \d{3})+(?:\.\d+)?)")
_COMMA_EITHER_WAY = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}")


class Answer(NamedTuple):
    text: str
    weight: Fraction
    feedback: str = ""


def weight_of(percent: str) -> Fraction:
    try:
        return exact_weight(percent)
    except ValueError as error:
        message = _("The weight '{weight}' should be a percentage from -100 to 100.", weight=percent[:30])
        raise UnusableError(message) from error


def take_weight(text: str, default: Fraction) -> tuple[Fraction, str]:
    """Split ``%50%text``."""
    found = _LEADING_WEIGHT.match(text)
    return (weight_of(found[1]), text[found.end() :]) if found else (default, text)


def choice_key(answers: Sequence[Answer], draft: Draft, *, several: bool) -> Json:
    options: dict[str, Answer] = {}
    for answer in answers:
        if not answer.text:
            raise UnusableError(_("An option has no text. Options cannot be images."))
        if answer.text in options:
            if options[answer.text].weight != answer.weight:
                raise UnusableError(_("The option '{text}' appears twice, marked differently.", text=answer.text[:60]))
            draft.note(_("The option '{text}' appears twice. One is kept.", text=answer.text[:60]))
        options.setdefault(answer.text, answer)
    is_plain = not several and sorted(option.weight for option in options.values() if option.weight) == [FULL]
    return {
        "type": "multiple" if several else "single",
        "options": [
            {"text": text, "feedback": feedback, "correct": weight > 0 if several else weight == FULL}
            | ({"weight": str(weight)} if weight and not is_plain else {})
            for text, weight, feedback in options.values()
        ],
    }


def exported_weights(key: WrittenOptions) -> list[Fraction]:
    """Moodle has no all-or-nothing marking. The nearest is for any wrong option to cancel the mark."""
    return [weight or -FULL for weight in key.weights] if key.takes_several and not key.weighted else key.weights


def short_key(answers: Sequence[Answer]) -> Json:
    accepted = [{"text": text, "weight": str(weight), "feedback": feedback} for text, weight, feedback in answers]
    return {"type": "short", "answers": accepted}


def numeric_key(answers: Sequence[Answer]) -> Json:
    accepted = [_span(text) | {"weight": str(weight), "feedback": feedback} for text, weight, feedback in answers]
    return {"type": "numeric", "answers": accepted}


def match_key(pairs: Sequence[tuple[str, str]]) -> Json:
    """A pair with no prompt is a spare answer."""
    return {
        "type": "match",
        "pairs": [{"prompt": prompt, "answer": answer} for prompt, answer in pairs if prompt],
        "distractors": [answer for prompt, answer in pairs if answer and not prompt],
    }


def _span(text: str) -> Json:
    if text.strip() in ("", "*"):
        return {}
    if len(ends := _RANGE.split(text, maxsplit=1)) == 2:
        return {"min": number_of(ends[0]), "max": number_of(ends[1])}
    value, *tolerance = _TOLERANCE.split(text, maxsplit=1)
    return {"value": number_of(value), "tolerance": number_of("".join(tolerance)) or "0"}


def number_of(text: str) -> str:
    """A number in any usual spelling, with a point for decimals. What is no number is left for the check to name."""
    text = text.strip().replace("\u2212", "-")
    if _COMMA_EITHER_WAY.fullmatch(text):
        message = _("'{number}' could be read in two ways. Leave out the comma, or use a point for decimals.")
        raise UnusableError(message.fill(number=text))
    if _GROUPED.fullmatch(text):
        return re.sub("[, ]", "", text)
    return text.replace(",", ".") if re.fullmatch(r"[-+]?\d*,\d+", text) else text


def centred(answer: NumericAnswer) -> tuple[str, str]:
    """A value and a tolerance, for the formats that have no ranges."""
    if answer.min is not None and answer.max is not None:
        return f"{(answer.min + answer.max) / 2:f}", f"{(answer.max - answer.min) / 2:f}"
    return ("*", "") if answer.value is None else (f"{answer.value:f}", f"{answer.tolerance:f}")
