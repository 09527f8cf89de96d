"""Moodle's embedded answers, such as ``{1:SHORTANSWER:=Home}``, as a cloze."""

import html
import re
from collections.abc import Callable
from fractions import Fraction

from signalling.text import LocalText, _, in_language
from training.authoring.formats import keys, limits
from training.authoring.formats.draft import Draft, UnusableError
from training.questions.types import Cloze, Json
from training.questions.types.cloze import GAP, MAX_GAPS, AnyGap, NumericGap, ShortGap
from training.questions.types.weights import FULL, weight_text

START = re.compile(r"\{(\d{0,3}):([A-Za-z_]{2,20}):")
_FIELD = re.compile(START.pattern + r"((?:\\.|[^\\}])*+)(\}?)", re.DOTALL)
_UNIT = re.compile(r" \[([^\[\]<>\n]{1,40})\]")
_ALTERNATIVE = re.compile(r"(?:\\.|[^\\~])+", re.DOTALL)
_FEEDBACK = re.compile(r"((?:\\.|&#|[^\\#])*)#?(.*)", re.DOTALL)
_KINDS = {
    "short": re.compile("SHORTANSWER|SA|MW"),
    "exact": re.compile("SHORTANSWER_C|SAC|MWC"),
    "numeric": re.compile("NUMERICAL|NM"),
    "single": re.compile("MULTICHOICE(_[VH]S?|_S)?|MC[VH]?S?"),
    "multiple": re.compile("MULTIRESPONSE(_HS?|_S)?|MRH?S?"),
}


def read(text: str, draft: Draft, as_plain: Callable[[str], str]) -> tuple[str, list[Json]]:
    """The text with ``[[1]]`` for the first gap, and the gaps. ``[m]`` after a numerical gap is its unit."""
    limits.check_markup(text)
    passage, position = "", 0
    gaps: list[Json] = []
    while field := _FIELD.search(text, position):
        if not field[4]:
            raise UnusableError(_("Gap {number} has no closing brace.", number=len(gaps) + 1))
        if len(gaps) == MAX_GAPS:
            raise UnusableError(_("A question may have {limit} gaps.", limit=MAX_GAPS))
        gaps.append(_gap(field[2].upper(), field[3], draft, as_plain) | {"marks": int(field[1] or 1) or 1})
        passage += f"{text[position : field.start()]}[[{len(gaps)}]]"
        position = field.end()
        if gaps[-1]["type"] == "numeric" and (unit := _UNIT.match(text, position)):
            gaps[-1]["unit"], position = html.unescape(unit[1]), unit.end()
    if not gaps:
        raise UnusableError(_("The text has no gap. Write one as {example}.", example="{1:SHORTANSWER:=Home}"))
    return passage + text[position:], gaps


def _gap(name: str, body: str, draft: Draft, as_plain: Callable[[str], str]) -> Json:
    limits.check_answers(body.count("~"))
    kind = next((kind for kind, names in _KINDS.items() if names.fullmatch(name)), None)
    answers = [_answer(each, as_plain) for each in _ALTERNATIVE.findall(body) if each.strip()]
    if kind is None:
        raise UnusableError(_("Gaps of the kind '{kind}' are not supported.", kind=name))
    if kind == "numeric":
        return keys.numeric_key(answers)
    if kind in ("short", "exact"):
        return keys.short_key(answers) | {"case_sensitive": kind == "exact"}
    if kind == "multiple":
        answers = _shared_out(answers)
    return keys.choice_key(answers, draft, several=kind == "multiple") | {"shuffle": name.endswith("S")}


def _answer(text: str, as_plain: Callable[[str], str]) -> keys.Answer:
    text = text.lstrip()
    weight, text = keys.take_weight(text.removeprefix("="), FULL if text.startswith("=") else keys.NOTHING)
    parts = _FEEDBACK.findall(text)[0]
    answer, feedback = (as_plain(re.sub(r'\\([}#~/"\\])', r"\1", part)) for part in parts)
    return keys.Answer(answer, weight, feedback)


def _shared_out(answers: list[keys.Answer]) -> list[keys.Answer]:
    """As Moodle does: right options share the mark, and with no weights given a wrong one cancels a right one."""
    total = sum(answer.weight for answer in answers if answer.weight > 0)
    if not total or any(answer.weight not in (0, FULL) for answer in answers):
        return answers
    return [answer._replace(weight=FULL * (answer.weight or -FULL) / total) for answer in answers]


def write(question: Cloze, as_markup: Callable[[str], str]) -> str:
    """In one language, because Moodle would take each translation of a gap for another gap."""
    passage = as_markup(in_language(question.text))
    return GAP.sub(lambda place: _field(question.gaps[int(place[1]) - 1], as_markup), passage)


def _field(gap: AnyGap, as_markup: Callable[[str], str]) -> str:
    answers: list[tuple[LocalText, Fraction, LocalText]]
    unit = ""
    if isinstance(gap, NumericGap):
        name, unit = "NUMERICAL", f" [{as_markup(gap.unit)}]" if gap.unit else ""
        answers = [(":".join(keys.centred(each)).rstrip(":"), each.weight, each.feedback) for each in gap.answers]
    elif isinstance(gap, ShortGap):
        name = "SHORTANSWER_C" if gap.case_sensitive else "SHORTANSWER"
        answers = [(each.text, each.weight, each.feedback) for each in gap.answers]
    else:
        name = ("MULTIRESPONSE" if gap.takes_several else "MULTICHOICE") + ("_S" if gap.shuffle else "")
        weighed = zip(gap.options, keys.exported_weights(gap), strict=True)
        answers = [(option.text, weight, option.feedback) for option, weight in weighed]

    def escaped(text: LocalText) -> str:
        return re.sub(r"([}#~\\])", r"\\\1", as_markup(in_language(text)))

    alternatives = (
        f"%{weight_text(weight)}%{escaped(text)}" + (f"#{escaped(feedback)}" if feedback else "")
        for text, weight, feedback in answers
    )
    return f"{{{gap.marks}:{name}:{'~'.join(alternatives)}}}{unit}"
