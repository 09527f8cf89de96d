"""An answer in the candidate's own words, marked against key points."""

from fractions import Fraction
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from signalling.files import FileModel
from signalling.text import LocalText, _, in_language
from training.questions.types.base import BaseQuestion, Json, OptionalText, Words
from training.questions.types.typed import Typed, wordings

Phrases = Annotated[tuple[Annotated[str, Field(min_length=1, max_length=300)], ...], Field(max_length=30)]


class Point(FileModel):
    text: LocalText
    phrases: Phrases = ()
    contradictions: Phrases = ()
    marks: Annotated[int, Field(ge=1, le=100)] = 1


class Written(Typed, BaseQuestion):
    review_template = "questions/review_written.html"
    # In Devanagari this still fits one websocket message.
    max_length = 5000

    type: Literal["written"]
    points: Annotated[tuple[Point, ...], Field(max_length=20)] = ()
    needed: Annotated[int, Field(ge=1)] | None = None
    model_answer: OptionalText = ""

    @model_validator(mode="after")
    def _attainable(self) -> Self:
        if self.needed and self.needed > len(self.points):
            raise ValueError(_("'needed' is more than the number of points."))
        return self

    def credit(self, layout: Json, response: Json) -> Fraction:
        if not self.points:
            return Fraction(0)
        found = [point for point in self.points if self._found(point, response["text"])]
        return Fraction(self._best(found), self._best(list(self.points)))

    def is_doubtful(self, layout: Json, response: Json) -> bool:
        return not self.points or self.credit(layout, response) < 1

    def compare(self, layout: Json, response: Json | None, language: str) -> Json:
        text = response["text"].strip() if response else ""
        return {
            "given": text,
            "points": [{"text": in_language(p.text, language), "found": self._found(p, text)} for p in self.points],
            "model_answer": in_language(self.model_answer, language),
        }

    def key_text(self, language: str) -> list[Words]:
        return [in_language(point.text, language) for point in self.points]

    def _found(self, point: Point, text: str) -> bool:
        words = set(text.lower().replace(".", " ").replace(",", " ").split())
        return any(
            all(words & set(word.split("|")) for word in phrase.lower().split())
            for phrase in (*point.phrases, *wordings(point.text))
        )

    def _best(self, points: list[Point]) -> int:
        return sum(sorted((point.marks for point in points), reverse=True)[: self.needed])
