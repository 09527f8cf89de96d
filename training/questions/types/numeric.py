"""A number, perhaps with a unit, checked in exact arithmetic."""

import re
from decimal import Decimal
from fractions import Fraction
from typing import Annotated, Any, Literal, Self

from pydantic import Field, PlainSerializer, PlainValidator, model_validator

from signalling.text import _
from training.questions.types.base import BaseQuestion, Json, Words
from training.questions.types.quantities import Quantity, readings, unit_named
from training.questions.types.typed import MAX_ANSWERS, Accepted, TypedAgainstAnswers
from training.questions.types.weights import FULL

_NUMBER = re.compile(r"[-+]?(?:[0-9]{1,30}(?:\.[0-9]{0,30})?|\.[0-9]{1,30})(?:[eE][-+]?[0-9]{1,2})?")


def _decimal(value: object) -> Decimal:
    if not _NUMBER.fullmatch(str(value).strip()):
        raise ValueError(_("'{value}' should be a number, with a point for decimals.", value=str(value)[:60]))
    return Decimal(str(value).strip())


Number = Annotated[Decimal, PlainValidator(_decimal, json_schema_input_type=str | float), PlainSerializer(str)]


class NumericAnswer(Accepted):
    """A ``value`` give or take ``tolerance``, or ``min`` to ``max``. With neither, it fits whatever is left."""

    value: Number | None = None
    tolerance: Number = Decimal(0)
    min: Number | None = None
    max: Number | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_bare_number(cls, value: Any) -> Any:
        return {"value": value} if isinstance(value, str | int | float | Decimal) else value

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if (self.min is None) != (self.max is None) or (self.min is not None and self.value is not None):
            raise ValueError(_("Give either 'value', or both 'min' and 'max'."))
        if self.tolerance < 0 or (self.tolerance and self.value is None):
            raise ValueError(_("A 'tolerance' goes with a 'value', and cannot be less than 0."))
        if self.bounds and self.bounds[0] > self.bounds[1]:
            raise ValueError(_("'min' is more than 'max'."))
        return self

    @property
    def bounds(self) -> tuple[Fraction, Fraction] | None:
        if self.value is not None:
            return Fraction(self.value) - Fraction(self.tolerance), Fraction(self.value) + Fraction(self.tolerance)
        return None if self.min is None or self.max is None else (Fraction(self.min), Fraction(self.max))

    def fits(self, number: Fraction | None) -> bool:
        return self.bounds is None or (number is not None and self.bounds[0] <= number <= self.bounds[1])

    def __str__(self) -> str:
        if self.value is None:
            return f"{self.min:f}..{self.max:f}" if self.bounds else "*"
        return f"{self.value:f} ± {self.tolerance:f}" if self.tolerance else f"{self.value:f}"


class NumericKey(TypedAgainstAnswers):
    max_length = 60

    answers: Annotated[tuple[NumericAnswer, ...], Field(min_length=1, max_length=MAX_ANSWERS)]
    unit: Annotated[str, Field(max_length=40)] = ""
    other_units: dict[str, Number] = {}
    """How many of each make one ``unit``, for units that are not built in."""

    @model_validator(mode="after")
    def _keyed(self) -> Self:
        if not any(answer.weight == FULL and answer.bounds for answer in self.answers):
            raise ValueError(_("No answer earns the full marks."))
        if any(count <= 0 for count in self.other_units.values()):
            raise ValueError(_("Each of 'other_units' needs a number that is more than 0."))
        return self

    def input(self, layout: Json, language: str) -> Json:
        return super().input(layout, language) | {"unit": self.unit}

    def answer_for(self, text: str) -> NumericAnswer | None:
        fitting = (self._first_to_fit(number) for number in self._numbers(text) or [None])
        return max(filter(None, fitting), key=lambda answer: answer.weight, default=None)

    def is_doubtful(self, layout: Json, response: Json) -> bool:
        """It earned its mark only by the less likely reading, or holds a right number among words not understood."""
        text = response["text"]
        if numbers := [number for number in self._numbers(text) if number is not None]:
            return self._first_to_fit(numbers[0]) != self.answer_for(text)
        within = (self.answer_for(digits) for digits in re.findall(r"\d+(?:[.,]\d+)*", text))
        return any(answer and answer.weight > 0 for answer in within)

    def key_text(self, language: str) -> list[Words]:
        return [f"{answer} {self.unit}".strip() for answer in self.answers if answer.weight == FULL]

    def _first_to_fit(self, number: Fraction | None) -> NumericAnswer | None:
        return next((answer for answer in self.answers if answer.fits(number)), None)

    def _numbers(self, text: str) -> list[Fraction | None]:
        return [self._in_our_unit(quantity) for quantity in readings(text)]

    def _in_our_unit(self, quantity: Quantity) -> Fraction | None:
        if not quantity.unit:
            return quantity.number
        theirs, ours = unit_named(quantity.unit), unit_named(self.unit)
        for name, count in self.other_units.items():
            if unit_named(name) == theirs:
                return quantity.number / Fraction(count)
        return quantity.number * theirs.size / ours.size if theirs.measures == ours.measures else None


class Numeric(NumericKey, BaseQuestion):
    review_template = "questions/review_typed.html"
    type: Literal["numeric"]
