"""Putting steps in order. A response is ``{"order": [place]}``: the places first shown, in the candidate's order."""

from fractions import Fraction
from itertools import pairwise
from random import Random
from typing import Annotated, Literal

from pydantic import Field, field_validator

from signalling.text import LocalText, _, in_language
from training.questions.types import shuffling
from training.questions.types.base import BaseQuestion, InvalidResponseError, Json, Words, verdict
from training.questions.types.options import MAX_OPTIONS


class Order(BaseQuestion):
    review_template = "questions/review_parts.html"

    type: Literal["order"]
    items: Annotated[tuple[LocalText, ...], Field(min_length=2, max_length=MAX_OPTIONS)]
    partial_credit: bool = False

    @field_validator("items")
    @classmethod
    def _distinct(cls, items: tuple[LocalText, ...]) -> tuple[LocalText, ...]:
        if len(set(shuffling.without_labels([in_language(item) for item in items]))) < len(items):
            raise ValueError(_("Two items have the same text."))
        return items

    def deal(self, chance: Random) -> Json:
        # The right order is as likely as any other: ruling it out would tell the candidate something.
        return {"order": chance.sample(range(len(self.items)), len(self.items))}

    def input(self, layout: Json, language: str) -> Json:
        texts = self._texts(language)
        return {"items": [texts[index] for index in self._shown(layout)]}

    def clean(self, layout: Json, response: object) -> Json | None:
        match response:
            case {"order": [*order]} if all(type(place) is int for place in order):
                if sorted(order) == list(range(len(self.items))):
                    return {"order": order}
        raise InvalidResponseError(_("The answer must hold each item once."))

    def credit(self, layout: Json, response: Json) -> Fraction:
        links = [after == before + 1 for before, after in pairwise(self._given(layout, response))]
        return Fraction(sum(links), len(links)) if self.partial_credit else Fraction(all(links))

    def compare(self, layout: Json, response: Json | None, language: str) -> Json:
        texts = self._texts(language)
        given = self._given(layout, response) if response else None
        return {
            "parts": [
                {
                    "label": str(index + 1),
                    "given": texts[given[index]] if given else "",
                    "verdict": verdict(Fraction(given[index] == index) if given else None),
                    "accepted": [text],
                }
                for index, text in enumerate(texts)
            ]
        }

    def response_text(self, layout: Json, response: Json, language: str) -> list[Words]:
        texts = self._texts(language)
        return [texts[index] for index in self._given(layout, response)]

    def key_text(self, language: str) -> list[Words]:
        return [*self._texts(language)]

    def _texts(self, language: str) -> list[str]:
        return shuffling.without_labels([in_language(item, language) for item in self.items])

    def _shown(self, layout: Json) -> list[int]:
        """A layout counts in alphabetical order, so that it still fits once the key is corrected."""
        alphabetical = sorted(range(len(self.items)), key=self._texts("").__getitem__)
        return [alphabetical[index] for index in layout["order"]]

    def _given(self, layout: Json, response: Json) -> list[int]:
        shown = self._shown(layout)
        return [shown[place] for place in response["order"]]
