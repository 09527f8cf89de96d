"""Choosing among options that the author wrote."""

from collections.abc import Sequence
from fractions import Fraction
from random import Random
from typing import Annotated, Literal, Self

from pydantic import Field, field_validator, model_validator

from signalling.files import FileModel
from signalling.text import DEFAULT_LANGUAGE, LocalText, _, in_language
from training.questions.types import shuffling
from training.questions.types.base import BaseQuestion, Json, KeyedOption, OptionalText
from training.questions.types.choice import Choice
from training.questions.types.weights import FULL, Weight, share_of, weight_text

MAX_OPTIONS = 26


class Option(FileModel):
    text: LocalText
    correct: bool = False
    weight: Weight | None = None
    feedback: OptionalText = ""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.correct and self.weight is not None and self.weight <= 0:
            raise ValueError(_("A correct option needs a weight of more than 0."))
        return self


class WrittenOptions(Choice):
    options: Annotated[tuple[Option, ...], Field(min_length=2, max_length=MAX_OPTIONS)]
    shuffle: bool = True

    @field_validator("options")
    @classmethod
    def _distinct(cls, options: tuple[Option, ...]) -> tuple[Option, ...]:
        if len({in_language(option.text) for option in options}) < len(options):
            raise ValueError(_("Two options have the same text."))
        return options

    @model_validator(mode="after")
    def _keyed(self) -> Self:
        if not any(self._keys()):
            raise ValueError(_("No option has 'correct: true'."))
        if sum(option.correct and option.weight is None for option in self.options) > 1 and not self.takes_several:
            raise ValueError(_("More than one option is correct. Keep one, or use 'type: multiple'."))
        return self

    @property
    def weighted(self) -> bool:
        return any(option.weight is not None for option in self.options)

    @property
    def weights(self) -> list[Fraction]:
        """Each option's percentage, whether the author gave one or only said which are correct."""
        sharing = sum(option.correct or (option.weight or 0) > 0 for option in self.options)
        each = FULL / max(sharing, 1) if self.takes_several else FULL
        return [each * option.correct if option.weight is None else option.weight for option in self.options]

    def deal(self, chance: Random) -> Json:
        if not self.shuffle:
            return {"order": list(range(len(self.options)))}
        languages = {code for option in self.options if isinstance(option.text, dict) for code in option.text}
        return {"order": shuffling.shuffled([self._texts(code) for code in {DEFAULT_LANGUAGE, *languages}], chance)}

    def order(self, layout: Json) -> Sequence[int]:
        return list(layout["order"])

    def written_options(self, language: str) -> list[KeyedOption]:
        return [KeyedOption(*option) for option in zip(self._texts(language), self._keys(), strict=True)]

    def feedback_on(self, option: int) -> OptionalText:
        return self.options[option].feedback

    def input(self, layout: Json, language: str) -> Json:
        return super().input(layout, language) | self._lettering(language)

    def compare(self, layout: Json, response: Json | None, language: str) -> Json:
        compared, weights = super().compare(layout, response, language), self.weights
        for row, index in zip(compared["options"], self.order(layout), strict=True):
            if self.weighted and 0 < weights[index] < FULL:
                row["percent"] = weight_text(round(weights[index], 1))
        return compared | self._lettering(language)

    def _lettering(self, language: str) -> Json:
        return {"lettered": True} if shuffling.speak_of_letters(self._texts(language)) else {}

    def _texts(self, language: str) -> list[str]:
        return shuffling.without_labels([in_language(option.text, language) for option in self.options])

    def _keys(self) -> list[bool]:
        return [weight > 0 if self.takes_several else weight == FULL for weight in self.weights]


class OneOption(WrittenOptions):
    def credit(self, layout: Json, response: Json) -> Fraction:
        (chosen,) = self.chosen_options(layout, response)
        return share_of(self.weights[chosen])


class SeveralOptions(WrittenOptions):
    """With no weights, only exactly the correct options earn anything."""

    takes_several = True

    def credit(self, layout: Json, response: Json) -> Fraction:
        if not self.weighted:
            return super().credit(layout, response)
        weights = self.weights
        earned = sum(weights[index] for index in self.chosen_options(layout, response))
        # Scaled, so that the whole key earns the whole mark even if its weights were rounded.
        return share_of(FULL * earned / sum(weight for weight in weights if weight > 0))


class SingleChoice(OneOption, BaseQuestion):
    review_template = "questions/review_choice.html"
    type: Literal["single"]


class MultipleChoice(SeveralOptions, BaseQuestion):
    review_template = "questions/review_choice.html"
    type: Literal["multiple"]
