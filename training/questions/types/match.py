"""Matching. A response is ``{"matches": [place or null]}``: for each prompt on the screen, the place of its answer."""

from fractions import Fraction
from random import Random
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from signalling.files import FileModel
from signalling.text import LocalText, _, in_language
from training.questions.types.base import BaseQuestion, InvalidResponseError, Json, Words, verdict
from training.questions.types.options import MAX_OPTIONS


class Pair(FileModel):
    prompt: LocalText
    answer: LocalText


class Match(BaseQuestion):
    review_template = "questions/review_parts.html"

    type: Literal["match"]
    pairs: Annotated[tuple[Pair, ...], Field(min_length=2, max_length=MAX_OPTIONS)]
    distractors: Annotated[tuple[LocalText, ...], Field(max_length=MAX_OPTIONS)] = ()
    shuffle: bool = True

    @model_validator(mode="after")
    def _answerable(self) -> Self:
        if len({in_language(pair.prompt) for pair in self.pairs}) < len(self.pairs):
            raise ValueError(_("Two prompts have the same text."))
        if len(self._answers()) < 2:
            raise ValueError(_("At least two different answers are needed."))
        return self

    def deal(self, chance: Random) -> Json:
        prompts, answers = len(self.pairs), len(self._answers())
        return {
            "prompts": chance.sample(range(prompts), prompts) if self.shuffle else list(range(prompts)),
            "answers": chance.sample(range(answers), answers),
        }

    def input(self, layout: Json, language: str) -> Json:
        answers = self._answers()
        return {
            "prompts": [in_language(self.pairs[index].prompt, language) for index in layout["prompts"]],
            "answers": [in_language(answers[index], language) for index in layout["answers"]],
        }

    def clean(self, layout: Json, response: object) -> Json | None:
        places = range(len(layout["answers"]))
        match response:
            case {"matches": [*matches]} if len(matches) == len(self.pairs):
                given = [place for place in matches if place is not None]
                if all(type(place) is int and place in places for place in given):
                    return {"matches": matches} if given else None
        raise InvalidResponseError(_("That is not one of this question's options."))

    def credit(self, layout: Json, response: Json) -> Fraction:
        return Fraction(sum(_right(pair, given) for pair, given in self._given(layout, response)), len(self.pairs))

    def compare(self, layout: Json, response: Json | None, language: str) -> Json:
        return {
            "parts": [
                {
                    "label": in_language(pair.prompt, language),
                    "given": in_language(given, language),
                    "verdict": verdict(Fraction(_right(pair, given)) if given else None),
                    "accepted": [in_language(pair.answer, language)],
                }
                for pair, given in self._given(layout, response)
            ]
        }

    def response_text(self, layout: Json, response: Json, language: str) -> list[Words]:
        as_written = sorted(self._given(layout, response), key=lambda each: self.pairs.index(each[0]))
        return [_joined(pair.prompt, given, language) for pair, given in as_written if given]

    def key_text(self, language: str) -> list[Words]:
        return [_joined(pair.prompt, pair.answer, language) for pair in self.pairs]

    def _answers(self) -> list[LocalText]:
        """Each once, and sorted, so that a layout says nothing of the key and still fits once a key is corrected."""
        answers = {in_language(text): text for text in (*self.distractors, *(pair.answer for pair in self.pairs))}
        return [answers[text] for text in sorted(answers)]

    def _given(self, layout: Json, response: Json | None) -> list[tuple[Pair, LocalText]]:
        answers = self._answers()
        places = response["matches"] if response else [None] * len(self.pairs)
        return [
            (self.pairs[index], "" if place is None else answers[layout["answers"][place]])
            for index, place in zip(layout["prompts"], places, strict=True)
        ]


def _right(pair: Pair, given: LocalText) -> bool:
    return in_language(given) == in_language(pair.answer)


def _joined(prompt: LocalText, answer: LocalText, language: str) -> str:
    return f"{in_language(prompt, language)} -> {in_language(answer, language)}"
