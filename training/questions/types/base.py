from abc import abstractmethod
from fractions import Fraction
from random import Random
from typing import Annotated, Any, ClassVar, Literal

from pydantic import Field

from signalling.files import FileModel
from signalling.text import LocalText

Json = dict[str, Any]
Level = Literal["basic", "intermediate", "advanced"]
Slug = Annotated[str, Field(pattern=r"^[a-z0-9][a-z0-9-]*$", max_length=100)]


class InvalidResponseError(ValueError):
    """A response that the question's input could not have produced. Its argument is a ``Text``."""


class BaseQuestion(FileModel):
    """A question as written, key included.

    A *layout* is what chance decided for one candidate, such as the order of the options. It stays on the server.
    A *response* is what the candidate gave, in terms of what they were shown.
    """

    review_template: ClassVar[str]

    id: Slug
    type: str
    level: Level
    source: Annotated[str, Field(min_length=1, max_length=200)]
    text: LocalText
    explanation: LocalText

    @abstractmethod
    def deal(self, chance: Random) -> Json:
        """A layout for one candidate."""

    @abstractmethod
    def present(self, layout: Json, language: str) -> Json:
        """What the input needs. The browser gets this before hand-in, so it must not depend on the key."""

    @abstractmethod
    def clean(self, layout: Json, response: object) -> Json | None:
        """The response as it is stored, or None for a blank. Raises ``InvalidResponseError``."""

    @abstractmethod
    def credit(self, layout: Json, response: Json) -> Fraction:
        """The share of the marks that a response earns, from 0 to 1."""

    @abstractmethod
    def review(self, layout: Json, response: Json | None, language: str) -> Json:
        """The response beside the key, for after hand-in."""
