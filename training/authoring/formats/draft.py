"""A question as a file gave it, not yet checked."""

import hashlib
import re
import unicodedata
from dataclasses import dataclass, field
from typing import NamedTuple

from signalling.files import Problem
from signalling.text import LocalText, Text, in_language
from training.questions.types import Json

MAX_TITLE = 150


def digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:10]


def title_key(title: str) -> str:
    """Titles that differ only in case, spacing or punctuation name one topic."""
    letters = unicodedata.normalize("NFKC", title).casefold()
    return "-".join("".join(each if unicodedata.category(each)[0] in "LMN" else " " for each in letters).split())


class UnusableError(ValueError):
    """One question cannot be read or written, though the rest of the file can. Its argument is a ``Text``."""

    def at(self, line: int) -> Problem:
        return Problem(self.args[0], line)


class TopicName(NamedTuple):
    title: LocalText = ""
    slug: str = ""

    def or_else(self, title: str) -> "TopicName":
        """With a title and a slug, whichever of them the file left out."""
        shown = in_language(self.title or title)[:MAX_TITLE]
        key = title_key(shown)
        slug = key if re.fullmatch("[a-z0-9-]{1,90}", key) else f"topic-{digest(key)}"
        return TopicName(self.title if isinstance(self.title, dict) else shown, self.slug or slug)


class Remark(NamedTuple):
    """Something that was skipped or changed, and that need not stop an import."""

    line: int
    message: Text


@dataclass
class Draft:
    """``content`` has the keys of our own format."""

    line: int
    topic: TopicName = field(default_factory=TopicName)
    content: Json = field(default_factory=dict)
    notes: list[Text] = field(default_factory=list)
    sheet: str = ""

    def note(self, message: Text) -> None:
        if message not in self.notes:
            self.notes.append(message)


Found = Draft | Problem | Remark
