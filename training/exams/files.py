"""Paper files: how long a paper lasts, its pass mark, and a blueprint to draw its questions by."""

import re
from fractions import Fraction
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, PlainSerializer, PlainValidator, model_validator

from signalling.files import FileModel, read_document
from signalling.text import LocalText, _
from training.questions.files import LIBRARY, read_folder
from training.questions.types import Level, Slug

MAX_QUESTIONS = 200
MAX_SECTIONS = 10
MAX_MINUTES = 600
_EXACT = re.compile(r"[0-9]{1,9}(\.[0-9]{1,3}|/[1-9][0-9]{0,3})?")


def _exact(value: object) -> Fraction:
    if not _EXACT.fullmatch(str(value)) or Fraction(str(value)) > 100:
        raise ValueError(_("A number from 0 to 100 is needed here, such as 2, 0.25 or 1/3."))
    return Fraction(str(value))


def _at_most(limit: int) -> AfterValidator:
    def check(text: str | dict[str, str]) -> str | dict[str, str]:
        wordings = [text] if isinstance(text, str) else [*text, *text.values()]
        if any(len(wording) > limit for wording in wordings):
            raise ValueError(_("This is longer than {max_length} characters.", max_length=limit))
        if any("\0" in wording for wording in wordings):
            raise ValueError(_("This text holds a control character."))
        return text

    return AfterValidator(check)


Title = Annotated[LocalText, _at_most(150)]
Description = Annotated[LocalText, _at_most(2000)]
Exact = Annotated[Fraction, PlainValidator(_exact), PlainSerializer(str)]
Bank = Literal["all", "bundled", "centre"]


class BlueprintRow(FileModel):
    """``count`` questions from those that fit every filter given."""

    count: Annotated[int, Field(ge=1, le=MAX_QUESTIONS)]
    source: Annotated[str, _at_most(200)] = ""
    topics: tuple[Slug, ...] = ()
    levels: tuple[Level, ...] = ()
    types: tuple[Slug, ...] = ()
    questions: Annotated[tuple[Slug, ...], Field(max_length=MAX_QUESTIONS)] = ()
    marks: Exact = Fraction(1)
    penalty: Exact = Fraction(0)

    @model_validator(mode="after")
    def _worth_something(self) -> Self:
        if not self.marks:
            raise ValueError(_("'marks' should be more than 0."))
        return self


class Section(FileModel):
    title: Title | None = None
    pass_percent: Exact = Fraction(0)
    shuffle: bool = False
    blueprint: Annotated[tuple[BlueprintRow, ...], Field(max_length=MAX_QUESTIONS)]

    @property
    def question_count(self) -> int:
        return sum(row.count for row in self.blueprint)

    @property
    def out_of(self) -> Fraction:
        return sum((row.count * row.marks for row in self.blueprint), Fraction(0))

    @model_validator(mode="after")
    def _not_empty(self) -> Self:
        if not self.blueprint:
            raise ValueError(_("A section needs at least one row."))
        return self


class PaperFile(FileModel):
    format: Literal[1]
    id: Slug
    title: Title
    description: Description | None = None
    series: Title | None = None
    minutes: Annotated[int, Field(ge=1, le=MAX_MINUTES)]
    pass_percent: Exact
    practice: bool = True
    bank: Bank = "all"
    approved_only: bool = False
    blueprint: Annotated[tuple[BlueprintRow, ...], Field(max_length=MAX_QUESTIONS)] = ()
    sections: Annotated[tuple[Section, ...], Field(max_length=MAX_SECTIONS)] = ()

    @property
    def parts(self) -> tuple[Section, ...]:
        """The sections. A paper with a plain blueprint has one, with no title."""
        return self.sections or (Section(blueprint=self.blueprint),)

    @property
    def rows(self) -> list[BlueprintRow]:
        return [row for section in self.parts for row in section.blueprint]

    @property
    def question_count(self) -> int:
        return sum(row.count for row in self.rows)

    @property
    def out_of(self) -> Fraction:
        return sum((section.out_of for section in self.parts), Fraction(0))

    @property
    def has_section_pass(self) -> bool:
        return any(section.pass_percent for section in self.sections)

    @property
    def has_penalty(self) -> bool:
        return any(row.penalty for row in self.rows)

    @model_validator(mode="after")
    def _well_made(self) -> Self:
        if bool(self.blueprint) == bool(self.sections):
            raise ValueError(_("A paper needs either 'blueprint' or 'sections', and not both."))
        if len(self.sections) > 1 and not all(section.title for section in self.sections):
            raise ValueError(_("Where there are several sections, each needs a title."))
        if self.question_count > MAX_QUESTIONS:
            raise ValueError(_("A paper may have at most {limit} questions.", limit=MAX_QUESTIONS))
        return self


def read_paper_file(source: bytes | str) -> PaperFile:
    return read_document(source, PaperFile).content


def bundled_paper_files() -> list[PaperFile]:
    return list(read_folder(LIBRARY / "papers", read_paper_file))
