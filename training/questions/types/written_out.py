"""The types whose text and key an author writes out."""

from typing import Annotated

from pydantic import Field

from training.questions.types.choice import TrueFalse
from training.questions.types.cloze import Cloze
from training.questions.types.hotspot import Hotspot
from training.questions.types.match import Match
from training.questions.types.numeric import Numeric
from training.questions.types.options import MultipleChoice, SingleChoice
from training.questions.types.order import Order
from training.questions.types.plan import Plan
from training.questions.types.practical import Practical
from training.questions.types.short import Short
from training.questions.types.written import Written

WrittenOut = Annotated[
    SingleChoice
    | MultipleChoice
    | TrueFalse
    | Short
    | Numeric
    | Match
    | Order
    | Cloze
    | Written
    | Hotspot
    | Plan
    | Practical,
    Field(discriminator="type"),
]
