from abc import abstractmethod
from fractions import Fraction
from random import Random
from typing import Annotated, Any, ClassVar, Literal, NamedTuple

from pydantic import Field, ValidationInfo

from signalling.files import FileModel
from signalling.rulebook import RuleBook
from signalling.text import LocalText, Text, in_language
from training.questions.types.images import Images

Json = dict[str, Any]
Level = Literal["basic", "intermediate", "advanced"]
Slug = Annotated[str, Field(pattern=r"^[a-z0-9][a-z0-9-]*$", max_length=100)]
OptionalText = LocalText | Literal[""]
STORED = "stored"
Words = str | Text
"""An author's words, or ours that are still to be translated."""


class InvalidResponseError(ValueError):
    """A response that the question's input could not have produced. Its argument is a ``Text``."""


class KeyedOption(NamedTuple):
    text: Words
    correct: bool


class Answerable(FileModel):
    """Something with a key: a whole question, or one gap of a cloze.

    A *layout* is what chance decided for one candidate, such as the order of the options. It stays on the server.
    A *response* is what the candidate gave, in terms of what they were shown.
    """

    def deal(self, chance: Random) -> Json:
        """A layout for one candidate."""
        return {}

    @abstractmethod
    def input(self, layout: Json, language: str) -> Json:
        """What the input needs. The browser gets this before hand-in, so it must not depend on the key."""

    @abstractmethod
    def clean(self, layout: Json, response: object) -> Json | None:
        """The response as it is stored, or None for a blank. Raises ``InvalidResponseError``."""

    @abstractmethod
    def credit(self, layout: Json, response: Json) -> Fraction:
        """The share of the marks that a response earns, from 0 to 1."""

    def is_doubtful(self, layout: Json, response: Json) -> bool:
        """Whether an instructor should look at the mark."""
        return False

    @abstractmethod
    def compare(self, layout: Json, response: Json | None, language: str) -> Json:
        """The response beside the key, for after hand-in."""

    @abstractmethod
    def response_text(self, layout: Json, response: Json, language: str) -> list[Words]:
        """The response in plain words, an entry for each of its parts."""

    @abstractmethod
    def key_text(self, language: str) -> list[Words]:
        """The key in plain words: an entry for each right option, accepted answer, pair, step, gap or point."""

    def written_options(self, language: str) -> list[KeyedOption]:
        """The options in the author's order. Empty unless every candidate chooses among the same ones."""
        return []

    def chosen_options(self, layout: Json, response: Json) -> list[int]:
        """Which of ``written_options`` a response chose, wherever they were on the screen."""
        return []


class BaseQuestion(Answerable):
    """A question as written, key included."""

    review_template: ClassVar[str]
    generated: ClassVar[bool] = False

    id: Slug
    type: str
    level: Level
    name: Annotated[str, Field(max_length=255)] = ""
    source: Annotated[str, Field(max_length=200)] = ""
    text: LocalText
    images: Images = ()
    explanation: OptionalText = ""
    explanation_images: Images = ()

    def as_dealt(self, layout: Json) -> "BaseQuestion":
        """The question that one candidate got. A generator's text, key, source and explanation come only from here."""
        return self

    def deal_under(self, rules: RuleBook, chance: Random) -> Json:
        """A layout by a centre's own figures, which only a generated question reads."""
        return self.deal(chance)

    def stem(self, language: str) -> str:
        """The text as a reader should see it."""
        return in_language(self.text, language)

    def present(self, layout: Json, language: str) -> Json:
        """All that the browser gets before hand-in, apart from the stem."""
        return self.input(layout, language) | _shown("images", self.as_dealt(layout).images, language)

    def review(self, layout: Json, response: Json | None, language: str) -> Json:
        """What ``review_template`` needs."""
        dealt = self.as_dealt(layout)
        return (
            self.compare(layout, response, language)
            | _shown("images", dealt.images, language)
            | _shown("explanation_images", dealt.explanation_images, language)
        )


def checks_library(info: ValidationInfo) -> bool:
    """A stored version must stay readable after the generator, line or scenario that it names has gone."""
    return info.context != STORED


def _shown(name: str, images: Images, language: str) -> Json:
    return {name: [image.shown(language) for image in images]} if images else {}


def verdict(credit: Fraction | None) -> str:
    return "blank" if credit is None else "right" if credit == 1 else "partly-right" if credit else "wrong"
