"""A scenario, worked in the simulator under assessment. A response is only ``{"started": true}``.

``training.practicals`` starts the run, and at hand-in puts its ``result`` into the layout. So no mark passes through
the browser, and none reaches it before the paper's results do.
"""

from fractions import Fraction
from random import Random
from typing import Annotated, Literal, Self

from pydantic import Field, ValidationInfo, model_validator

from signalling.files import FileProblems
from signalling.scenario.staging import MAX_SEED
from signalling.text import Text, _, in_language
from simulator.library import bundled_scenario
from training.questions.types.base import BaseQuestion, InvalidResponseError, Json, Slug, Words, checks_library


class Practical(BaseQuestion):
    review_template = "questions/review_practical.html"

    type: Literal["practical"]
    scenario: Slug
    seed: Annotated[int, Field(ge=0, le=MAX_SEED)] | None = None

    @model_validator(mode="after")
    def _bundled(self, info: ValidationInfo) -> Self:
        try:
            if checks_library(info):
                bundled_scenario(self.scenario)
        except FileProblems as error:
            raise ValueError(error.problems[0].message) from error
        return self

    def deal(self, chance: Random) -> Json:
        return {"seed": chance.randint(0, MAX_SEED) if self.seed is None else self.seed}

    def input(self, layout: Json, language: str) -> Json:
        return {}

    def clean(self, layout: Json, response: object) -> Json | None:
        if response != {"started": True}:
            raise InvalidResponseError(_("This question is answered in the simulator."))
        return {"started": True}

    def credit(self, layout: Json, response: Json) -> Fraction:
        result = layout.get("result")
        return Fraction(result["score"], 100) if result and not result["endangered"] else Fraction(0)

    def compare(self, layout: Json, response: Json | None, language: str) -> Json:
        if not (result := layout.get("result")):
            return {}
        return {
            "run": layout["run"],
            "score": result["score"],
            "endangered": result["endangered"],
            "goals": [{**goal, "text": in_language(goal["text"], language)} for goal in result["goals"]],
            "breaches": [
                {name: value if isinstance(value, str) else Text.from_json(value) for name, value in breach.items()}
                for breach in result["breaches"]
            ],
        }

    def response_text(self, layout: Json, response: Json, language: str) -> list[Words]:
        if not (result := layout.get("result")):
            return []
        scored = _("Scored {score} out of 100", score=result["score"])
        return [scored, _("Endangered a train")] if result["endangered"] else [scored]

    def key_text(self, language: str) -> list[Words]:
        return [_("Meet every goal, and break no rule")]
