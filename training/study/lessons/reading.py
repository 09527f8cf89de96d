"""Lesson files. Each paragraph is one message of the catalogue, and is translated before its figures go in."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Annotated, Literal

import nh3
from django.urls import reverse
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext
from markdown_it import MarkdownIt
from pydantic import AfterValidator, Field

from signalling.files import FileModel, read_document
from signalling.rulebook import RuleBook
from signalling.text import _
from training.questions.files import read_folder
from training.questions.types import Slug
from training.study.book.entries import every_figure
from training.study.lessons.pictures import PICTURES

LIBRARY = Path(__file__).parents[1] / "library"
FIGURE = re.compile(r"\{(\w+)\}")
_markdown = MarkdownIt("commonmark", {"html": False})


def _known_figures(text: str) -> str:
    if unknown := set(FIGURE.findall(text)) - set(every_figure()):
        raise ValueError(_("The rule book has no figure called {name}.", name=min(unknown)))
    return text


def _known_picture(name: str) -> str:
    if name not in PICTURES:
        raise ValueError(_("There is no picture called {name}.", name=name))
    return name


class Part(FileModel):
    """A paragraph of Markdown, in which ``{key}`` is a figure of the rule book."""

    text: Annotated[str, AfterValidator(_known_figures)]
    citation: str
    pictures: tuple[Annotated[str, AfterValidator(_known_picture)], ...] = ()

    def words(self, rules: RuleBook) -> str:
        figures = every_figure()
        return FIGURE.sub(lambda key: str(rules[figures[key[1]]]) if key[1] in figures else key[0], gettext(self.text))

    def html(self, rules: RuleBook) -> SafeString:
        """A centre can reword a translation, so it is cleaned like any user's text."""
        return mark_safe(nh3.clean(_markdown.renderInline(self.words(rules)), tags={"strong", "em"}))


class LessonFile(FileModel):
    format: Literal[1]
    chapter: int
    topic: Slug
    """Of the bank. It names the lesson, and supplies its check questions."""
    title: str
    parts: Annotated[tuple[Part, ...], Field(min_length=1)]
    try_it: tuple[str, ...] = ()
    """Steps, such as ``page:plans``, on which the lesson can be tried out."""


@dataclass(frozen=True, eq=False)
class Lesson:
    name: str
    chapter: int
    english_title: str
    parts: tuple[Part, ...]
    try_it: tuple[str, ...] = ()

    @property
    def title(self) -> str:
        return gettext(self.english_title)

    def get_absolute_url(self) -> str:
        return reverse("study:lesson", args=[self.name])


@cache
def all_lessons() -> dict[str, Lesson]:
    files = read_folder(LIBRARY / "lessons", lambda source: read_document(source, LessonFile).content)
    return {file.topic: Lesson(file.topic, file.chapter, file.title, file.parts, file.try_it) for file in files}
