"""One entry in the bank that deals a fresh question to each candidate.

The whole question goes into the layout, so an attempt keeps it whatever later happens to the generator.
"""

from fractions import Fraction
from random import Random
from typing import Any, Self

from pydantic import TypeAdapter, ValidationInfo, model_validator

from languages import LANGUAGES
from languages.lookup import translator
from signalling.rulebook import RuleBook
from signalling.text import DEFAULT_LANGUAGE, Text, _, in_language, sentences
from training.questions.generators import GENERATORS
from training.questions.types.base import BaseQuestion, Json, Slug, Words, checks_library
from training.questions.types.written_out import WrittenOut

_adapter: TypeAdapter[WrittenOut] = TypeAdapter(WrittenOut)


class Generated(BaseQuestion):
    generated = True
    review_template = "questions/review_generated.html"

    generator: Slug

    @model_validator(mode="after")
    def _known(self, info: ValidationInfo) -> Self:
        if not checks_library(info):
            return self
        if self.generator not in GENERATORS:
            raise ValueError(_("There is no generator called {name}.", name=self.generator))
        if self.type != (makes := GENERATORS[self.generator].type):
            raise ValueError(_("This generator needs 'type: {type}'.", type=makes))
        return self

    def deal(self, chance: Random) -> Json:
        return self.deal_under(RuleBook(), chance)

    def deal_under(self, rules: RuleBook, chance: Random) -> Json:
        make, seed = GENERATORS[self.generator].make, chance.getrandbits(64)
        variant = make(Random(seed), rules)
        if rules.overrides and variant != make(Random(seed), RuleBook()):
            local = _("This follows a figure that your centre has set in place of the printed one.")
            variant["explanation"] = sentences([variant["explanation"], local])
        variant = _worded(variant)
        question = _adapter.validate_python({"id": self.id, "type": self.type, "level": self.level, **variant})
        return question.deal(chance) | {"question": question.model_dump(mode="json", exclude_defaults=True)}

    def as_dealt(self, layout: Json) -> BaseQuestion:
        return _adapter.validate_python(layout["question"])

    def input(self, layout: Json, language: str) -> Json:
        return self.as_dealt(layout).input(layout, language)

    def clean(self, layout: Json, response: object) -> Json | None:
        return self.as_dealt(layout).clean(layout, response)

    def credit(self, layout: Json, response: Json) -> Fraction:
        return self.as_dealt(layout).credit(layout, response)

    def is_doubtful(self, layout: Json, response: Json) -> bool:
        return self.as_dealt(layout).is_doubtful(layout, response)

    def compare(self, layout: Json, response: Json | None, language: str) -> Json:
        dealt = self.as_dealt(layout)
        return dealt.compare(layout, response, language) | {"template": dealt.review_template}

    def response_text(self, layout: Json, response: Json, language: str) -> list[Words]:
        return self.as_dealt(layout).response_text(layout, response, language)

    def key_text(self, language: str) -> list[Words]:
        return []


def _worded(value: Any) -> Any:
    """Every ``Text`` put into each language that there is a catalogue for."""
    if isinstance(value, Text):
        wordings = {DEFAULT_LANGUAGE: str(value)} | {code: value.render(translator(code)) for code in LANGUAGES}
        return wordings if len(set(wordings.values())) > 1 else in_language(wordings)
    if isinstance(value, dict):
        return {key: _worded(item) for key, item in value.items()}
    return [_worded(item) for item in value] if isinstance(value, list) else value
