"""A passage with gaps. A response is ``{"gaps": [response or null]}``, each as for a question of the gap's type."""

import re
from collections.abc import Iterator
from fractions import Fraction
from random import Random
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from signalling.files import FileModel
from signalling.text import _, in_language
from training.questions.types.base import BaseQuestion, InvalidResponseError, Json, Words, verdict
from training.questions.types.numeric import NumericKey
from training.questions.types.options import OneOption, SeveralOptions
from training.questions.types.short import ShortKey
from training.questions.types.typed import wordings

MAX_GAPS = 25
GAP = re.compile(r"\[\[([0-9]{1,3})\]\]")


class Gap(FileModel):
    marks: Annotated[int, Field(ge=1, le=100)] = 1


class SingleGap(OneOption, Gap):
    type: Literal["single"]


class MultipleGap(SeveralOptions, Gap):
    type: Literal["multiple"]


class ShortGap(ShortKey, Gap):
    type: Literal["short"]


class NumericGap(NumericKey, Gap):
    type: Literal["numeric"]


AnyGap = Annotated[SingleGap | MultipleGap | ShortGap | NumericGap, Field(discriminator="type")]


class Cloze(BaseQuestion):
    review_template = "questions/review_parts.html"

    type: Literal["cloze"]
    gaps: Annotated[tuple[AnyGap, ...], Field(min_length=1, max_length=MAX_GAPS)]

    @model_validator(mode="after")
    def _each_gap_placed(self) -> Self:
        for text in wordings(self.text):
            if sorted(map(int, GAP.findall(text))) != list(range(1, len(self.gaps) + 1)):
                raise ValueError(_("The text must hold each of [[1]] to [[{last}]] once.", last=len(self.gaps)))
        return self

    def stem(self, language: str) -> str:
        return GAP.sub(r"(\1) _____", super().stem(language))

    def deal(self, chance: Random) -> Json:
        return {"gaps": [gap.deal(chance) for gap in self.gaps]}

    def input(self, layout: Json, language: str) -> Json:
        pieces = GAP.split(in_language(self.text, language))
        return {
            "passage": [int(piece) - 1 if index % 2 else piece for index, piece in enumerate(pieces)],
            "gaps": [{"type": gap.type, **gap.input(own, language)} for gap, own, _given in self._each(layout, None)],
        }

    def clean(self, layout: Json, response: object) -> Json | None:
        match response:
            case {"gaps": [*gaps]} if len(gaps) == len(self.gaps):
                each = self._each(layout, {"gaps": gaps})
                cleaned = [None if given is None else gap.clean(own, given) for gap, own, given in each]
                return {"gaps": cleaned} if any(cleaned) else None
        raise InvalidResponseError(_("The answer must have an entry for each gap."))

    def credit(self, layout: Json, response: Json) -> Fraction:
        earned = (gap.marks * gap.credit(own, given) for gap, own, given in self._each(layout, response) if given)
        return sum(earned, Fraction(0)) / sum(gap.marks for gap in self.gaps)

    def is_doubtful(self, layout: Json, response: Json) -> bool:
        return any(gap.is_doubtful(own, given) for gap, own, given in self._each(layout, response) if given)

    def compare(self, layout: Json, response: Json | None, language: str) -> Json:
        parts = []
        for number, (gap, own, given) in enumerate(self._each(layout, response), start=1):
            compared = gap.compare(own, given, language)
            remarks = (each.get("feedback") for each in compared.get("options", [compared]))
            parts.append(
                {
                    "label": f"({number})",
                    "given": _listed(gap.response_text(own, given, language)) if given else "",
                    "verdict": verdict(gap.credit(own, given) if given else None),
                    "accepted": compared.get("accepted") or gap.key_text(language),
                    "feedback": " ".join(filter(None, remarks)),
                }
            )
        return {"parts": parts}

    def response_text(self, layout: Json, response: Json, language: str) -> list[Words]:
        each = self._each(layout, response)
        return [_listed(gap.response_text(own, given, language)) if given else "" for gap, own, given in each]

    def key_text(self, language: str) -> list[Words]:
        return [_listed(gap.key_text(language)[: None if gap.type == "multiple" else 1]) for gap in self.gaps]

    def _each(self, layout: Json, response: Json | None) -> Iterator[tuple[AnyGap, Json, Json | None]]:
        return zip(self.gaps, layout["gaps"], response["gaps"] if response else [None] * len(self.gaps), strict=True)


def _listed(words: list[Words]) -> str:
    return ", ".join(map(str, words))
