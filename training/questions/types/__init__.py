"""Question types, with no framework.

A new type is a subclass of ``BaseQuestion`` added to ``WrittenOut``, a review template that it names, and an
input in ``frontend/src/inputs/``.
"""

from typing import Annotated, Any

from pydantic import Discriminator, Tag, TypeAdapter

from training.questions.types.base import STORED, BaseQuestion, InvalidResponseError, Json, Level, Slug, Words
from training.questions.types.choice import TrueFalse
from training.questions.types.cloze import Cloze
from training.questions.types.generated import Generated
from training.questions.types.hotspot import Hotspot
from training.questions.types.images import Image
from training.questions.types.match import Match
from training.questions.types.numeric import Numeric
from training.questions.types.options import MultipleChoice, SingleChoice
from training.questions.types.order import Order
from training.questions.types.plan import Plan
from training.questions.types.practical import Practical
from training.questions.types.short import Short
from training.questions.types.written import Written
from training.questions.types.written_out import WrittenOut


def _origin(entry: Any) -> str:
    return (
        "generated" if isinstance(entry, Generated) or (isinstance(entry, dict) and "generator" in entry) else "other"
    )


AnyQuestion = Annotated[
    Annotated[WrittenOut, Tag("other")] | Annotated[Generated, Tag("generated")], Discriminator(_origin)
]
_adapter: TypeAdapter[AnyQuestion] = TypeAdapter(AnyQuestion)


def question_from_json(content: Any, *, stored: bool = False) -> BaseQuestion:
    """Unless it is ``stored``, the generator, line or scenario that a question names has to exist."""
    return _adapter.validate_python(content, context=STORED if stored else None)


__all__ = [
    "AnyQuestion",
    "BaseQuestion",
    "Cloze",
    "Generated",
    "Hotspot",
    "Image",
    "InvalidResponseError",
    "Json",
    "Level",
    "Match",
    "MultipleChoice",
    "Numeric",
    "Order",
    "Plan",
    "Practical",
    "Short",
    "SingleChoice",
    "Slug",
    "TrueFalse",
    "Words",
    "Written",
    "question_from_json",
]
