"""A word or a phrase, checked against the answers that the author accepts."""

import re
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator
from rapidfuzz.distance import DamerauLevenshtein

from signalling.text import LocalText, _, in_language
from training.questions.types.base import BaseQuestion, Json, Words
from training.questions.types.typed import MAX_ANSWERS, Accepted, TypedAgainstAnswers, key_wordings, plain
from training.questions.types.weights import FULL

_WILDCARD = re.compile(r"(?<!\\)\*")
_OUTER_WILDCARD = re.compile(r"^\*\s*|\s*(?<!\\)\*$")
_JOINING_HYPHEN = re.compile(r"(?<=[^\W\d])-(?=\w)|(?<=\w)-(?=[^\W\d])")
_SPACE_AT_A_MARK_OR_UNIT = re.compile(r" (?=[/(),])|(?<=[/(),]) |(?<=\d) (?=[^\W\d])")
_LETTERS_FOR_EACH_SLIP = 5


class ShortAnswer(Accepted):
    """In ``text``, ``*`` stands for anything and ``\\*`` for a star."""

    text: LocalText

    @model_validator(mode="before")
    @classmethod
    def _from_bare_text(cls, value: Any) -> Any:
        return {"text": value} if isinstance(value, str) else value


class ShortKey(TypedAgainstAnswers):
    answers: Annotated[tuple[ShortAnswer, ...], Field(min_length=1, max_length=MAX_ANSWERS)]
    case_sensitive: bool = False

    @model_validator(mode="after")
    def _keyed(self) -> Self:
        if all(answer.weight < FULL for answer in self.answers):
            raise ValueError(_("No answer earns the full marks."))
        return self

    def answer_for(self, text: str) -> ShortAnswer | None:
        typed = self._comparable(text)
        for answer in self.answers:
            if any(_fits(typed, self._comparable(pattern)) for pattern in key_wordings(answer.text, text)):
                return answer
        return None

    def is_doubtful(self, layout: Json, response: Json) -> bool:
        """A miss that the author did not foresee, and that is a slip of spelling away from the key or contains it."""
        foreseen = self.answer_for(response["text"])
        if foreseen and foreseen.text != "*":
            return False
        typed = self._comparable(response["text"])
        keys = (text for answer in self.answers if answer.weight == FULL for text in key_wordings(answer.text, typed))
        return self.credit(layout, response) < 1 and any(_near(typed, self._comparable(key)) for key in keys)

    def compare(self, layout: Json, response: Json | None, language: str) -> Json:
        """Wildcards are for authors, so a candidate sees them only if no answer is spelt out."""
        keys = [str(key) for key in self.key_text(language)]
        spelt_out = [key for key in keys if not _WILDCARD.search(key)]
        readable = [_WILDCARD.sub("…", _OUTER_WILDCARD.sub("", key)).replace("\\*", "*") for key in spelt_out or keys]
        return super().compare(layout, response, language) | {"accepted": readable}

    def key_text(self, language: str) -> list[Words]:
        return [in_language(answer.text, language) for answer in self.answers if answer.weight == FULL]

    def _comparable(self, text: str) -> str:
        text = _SPACE_AT_A_MARK_OR_UNIT.sub("", _JOINING_HYPHEN.sub(" ", plain(text)))
        text = text.rstrip(".\u0964 ") or text
        return text if self.case_sensitive else text.casefold()


class Short(ShortKey, BaseQuestion):
    review_template = "questions/review_typed.html"
    type: Literal["short"]


def _fits(typed: str, pattern: str) -> bool:
    first, *rest = (piece.replace("\\*", "*") for piece in _WILDCARD.split(pattern))
    if not rest:
        return typed == first
    # Atomic groups: a pattern of many stars must not backtrack without end.
    middle = "".join(f"(?>.*?{re.escape(piece)})" for piece in rest[:-1])
    return re.fullmatch(f"{re.escape(first)}{middle}.*{re.escape(rest[-1])}", typed) is not None


def _near(typed: str, key: str) -> bool:
    key = _WILDCARD.sub("", key)
    if re.findall(r"\d+", typed) != re.findall(r"\d+", key):
        return False
    slips = DamerauLevenshtein.distance(typed, key)
    return slips <= len(key) // _LETTERS_FOR_EACH_SLIP or (len(key) > 2 and f" {key} " in f" {typed} ")
