"""Question types, with no framework.

A new type is a subclass of ``BaseQuestion`` added to ``AnyQuestion``, a review template that it names, and an
input in ``frontend/src/inputs/``.
"""

from typing import Annotated, Any

from pydantic import Field, TypeAdapter

from training.questions.types.base import BaseQuestion, InvalidResponseError, Json, Level, Slug, Words
from training.questions.types.choice import TrueFalse
from training.questions.types.cloze import Cloze
from training.questions.types.images import Image
from training.questions.types.match import Match
from training.questions.types.numeric import Numeric
from training.questions.types.options import MultipleChoice, SingleChoice
from training.questions.types.order import Order
from training.questions.types.short import Short
from training.questions.types.written import Written

AnyQuestion = Annotated[
    SingleChoice | MultipleChoice | TrueFalse | Short | Numeric | Match | Order | Cloze | Written,
    Field(discriminator="type"),
]
_adapter: TypeAdapter[AnyQuestion] = TypeAdapter(AnyQuestion)


def question_from_json(content: Any) -> BaseQuestion:
    return _adapter.validate_python(content)


__all__ = [
    "AnyQuestion",
    "BaseQuestion",
    "Cloze",
    "Image",
    "InvalidResponseError",
    "Json",
    "Level",
    "Match",
    "MultipleChoice",
    "Numeric",
    "Order",
    "Short",
    "SingleChoice",
    "Slug",
    "TrueFalse",
    "Words",
    "Written",
    "question_from_json",
]
