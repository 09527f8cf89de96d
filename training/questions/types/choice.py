"""Questions answered by choosing. A response is ``{"chosen": [place]}``, counting places on the screen from 0."""

from abc import abstractmethod
from collections.abc import Sequence
from fractions import Fraction
from typing import ClassVar, Literal

from signalling.text import _, in_language
from training.questions.types.base import (
    Answerable,
    BaseQuestion,
    InvalidResponseError,
    Json,
    KeyedOption,
    OptionalText,
    Words,
)


class Choice(Answerable):
    takes_several: ClassVar[bool] = False

    @abstractmethod
    def order(self, layout: Json) -> Sequence[int]:
        """Which written option stands at each place on the screen."""

    @abstractmethod
    def feedback_on(self, option: int) -> OptionalText: ...

    def input(self, layout: Json, language: str) -> Json:
        options = self.written_options(language)
        return {"options": [options[index].text for index in self.order(layout)]}

    def clean(self, layout: Json, response: object) -> Json | None:
        places = range(len(self.order(layout)))
        match response:
            case {"chosen": [*chosen]} if all(type(place) is int and place in places for place in chosen):
                if len(set(chosen)) > 1 and not self.takes_several:
                    raise InvalidResponseError(_("This question takes only one option."))
                return {"chosen": sorted(set(chosen))} if chosen else None
        raise InvalidResponseError(_("That is not one of this question's options."))

    def chosen_options(self, layout: Json, response: Json) -> list[int]:
        return sorted(self.order(layout)[place] for place in response["chosen"])

    def credit(self, layout: Json, response: Json) -> Fraction:
        key = [index for index, option in enumerate(self.written_options("")) if option.correct]
        return Fraction(self.chosen_options(layout, response) == key)

    def compare(self, layout: Json, response: Json | None, language: str) -> Json:
        options = self.written_options(language)
        chosen = self.chosen_options(layout, response) if response else []
        rows = []
        for index in self.order(layout):
            row = {"text": options[index].text, "correct": options[index].correct, "chosen": index in chosen}
            if index in chosen and (feedback := self.feedback_on(index)):
                row["feedback"] = in_language(feedback, language)
            rows.append(row)
        return {"options": rows}

    def response_text(self, layout: Json, response: Json, language: str) -> list[Words]:
        options = self.written_options(language)
        return [options[index].text for index in self.chosen_options(layout, response)]

    def key_text(self, language: str) -> list[Words]:
        return [option.text for option in self.written_options(language) if option.correct]


class TrueFalse(Choice, BaseQuestion):
    review_template = "questions/review_choice.html"

    type: Literal["true-false"]
    answer: bool
    feedback_true: OptionalText = ""
    feedback_false: OptionalText = ""

    def order(self, layout: Json) -> Sequence[int]:
        return (0, 1)

    def written_options(self, language: str) -> list[KeyedOption]:
        return [KeyedOption(_("True"), self.answer), KeyedOption(_("False"), not self.answer)]

    def feedback_on(self, option: int) -> OptionalText:
        return (self.feedback_true, self.feedback_false)[option]
