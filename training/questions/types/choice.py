"""Questions answered by choosing. A response is ``{"chosen": [place]}``, counting places on the screen from 0."""

from abc import abstractmethod
from collections.abc import Sequence
from fractions import Fraction
from random import Random
from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, field_validator, model_validator

from signalling.files import FileModel
from signalling.text import LocalText, Text, _, in_language
from training.questions.types.base import BaseQuestion, InvalidResponseError, Json


class Option(FileModel):
    text: LocalText
    correct: bool = False


class Choice(BaseQuestion):
    review_template = "questions/review_choice.html"
    takes_several: ClassVar[bool] = False

    @abstractmethod
    def shown(self, layout: Json, language: str) -> Sequence[tuple[str | Text, bool]]:
        """Each option's wording and whether it is correct, in the order on the screen."""

    def present(self, layout: Json, language: str) -> Json:
        return {"options": [text for text, _correct in self.shown(layout, language)]}

    def clean(self, layout: Json, response: object) -> Json | None:
        places = range(len(self.shown(layout, "")))
        match response:
            case {"chosen": [*chosen]} if all(type(place) is int and place in places for place in chosen):
                if len(set(chosen)) > 1 and not self.takes_several:
                    raise InvalidResponseError(_("This question takes only one option."))
                return {"chosen": sorted(set(chosen))} if chosen else None
        raise InvalidResponseError(_("That is not one of this question's options."))

    def credit(self, layout: Json, response: Json) -> Fraction:
        key = [place for place, (_text, correct) in enumerate(self.shown(layout, "")) if correct]
        return Fraction(response["chosen"] == key)

    def review(self, layout: Json, response: Json | None, language: str) -> Json:
        chosen = response["chosen"] if response else []
        return {
            "options": [
                {"text": text, "correct": correct, "chosen": place in chosen}
                for place, (text, correct) in enumerate(self.shown(layout, language))
            ]
        }


class WrittenOptions(Choice):
    options: Annotated[tuple[Option, ...], Field(min_length=2, max_length=9)]
    shuffle: bool = True

    @field_validator("options")
    @classmethod
    def _distinct(cls, options: tuple[Option, ...]) -> tuple[Option, ...]:
        if len({in_language(option.text) for option in options}) < len(options):
            raise ValueError(_("Two options have the same text."))
        return options

    @model_validator(mode="after")
    def _keyed(self) -> Self:
        keys = sum(option.correct for option in self.options)
        if not keys:
            raise ValueError(_("No option has 'correct: true'."))
        if keys > 1 and not self.takes_several:
            raise ValueError(_("More than one option is correct. Keep one, or use 'type: multiple'."))
        return self

    def deal(self, chance: Random) -> Json:
        order = list(range(len(self.options)))
        if self.shuffle:
            chance.shuffle(order)
        return {"order": order}

    def shown(self, layout: Json, language: str) -> Sequence[tuple[str | Text, bool]]:
        options = (self.options[index] for index in layout["order"])
        return [(in_language(option.text, language), option.correct) for option in options]


class SingleChoice(WrittenOptions):
    type: Literal["single"]


class MultipleChoice(WrittenOptions):
    """Earns its marks only for exactly the correct options."""

    takes_several = True
    type: Literal["multiple"]


class TrueFalse(Choice):
    type: Literal["true-false"]
    answer: bool

    def deal(self, chance: Random) -> Json:
        return {}

    def shown(self, layout: Json, language: str) -> Sequence[tuple[str | Text, bool]]:
        return [(_("True"), self.answer), (_("False"), not self.answer)]
