"""Question types, with no framework.

A new type is a subclass of ``BaseQuestion`` added to ``AnyQuestion``, a review template that it names, and an
input in ``frontend/src/exam/inputs.tsx``.
"""

from typing import Annotated, Any

from pydantic import Field, TypeAdapter

from training.questions.types.base import BaseQuestion, InvalidResponseError, Json, Level, Slug
from training.questions.types.choice import MultipleChoice, SingleChoice, TrueFalse

AnyQuestion = Annotated[SingleChoice | MultipleChoice | TrueFalse, Field(discriminator="type")]
_adapter: TypeAdapter[AnyQuestion] = TypeAdapter(AnyQuestion)


def question_from_json(content: Any) -> BaseQuestion:
    return _adapter.validate_python(content)


__all__ = ["AnyQuestion", "BaseQuestion", "InvalidResponseError", "Json", "Level", "Slug", "question_from_json"]
