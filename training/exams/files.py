"""Paper files: how long a paper lasts, its pass mark, and a blueprint to draw its questions by."""

import re
from fractions import Fraction
from typing import Annotated, Literal, Self

from pydantic import Field, PlainSerializer, PlainValidator, model_validator

from signalling.files import FileModel, read_document
from signalling.text import LocalText, _
from training.questions.files import LIBRARY, read_folder
from training.questions.types import Level, Slug

MAX_QUESTIONS = 200
_EXACT = re.compile(r"[0-9]{1,9}(\.[0-9]{1,3}|/[1-9][0-9]{0,3})?")


def _exact(value: object) -> Fraction:
    if not _EXACT.fullmatch(str(value)) or Fraction(str(value)) > 100:
        raise ValueError(_("A number from 0 to 100 is needed here, such as 2, 0.25 or 1/3."))
    return Fraction(str(value))


Exact = Annotated[Fraction, PlainValidator(_exact), PlainSerializer(str)]


class BlueprintRow(FileModel):
    """``count`` questions from those that fit every filter given."""

    count: Annotated[int, Field(ge=1, le=MAX_QUESTIONS)]
    source: str = ""
    topics: tuple[Slug, ...] = ()
    levels: tuple[Level, ...] = ()
    types: tuple[Slug, ...] = ()
    marks: Exact = Fraction(1)
    penalty: Exact = Fraction(0)

    @model_validator(mode="after")
    def _worth_something(self) -> Self:
        if not self.marks:
            raise ValueError(_("'marks' should be more than 0."))
        return self


class PaperFile(FileModel):
    format: Literal[1]
    id: Slug
    title: LocalText
    description: LocalText
    minutes: Annotated[int, Field(ge=1, le=600)]
    pass_percent: Exact
    blueprint: Annotated[tuple[BlueprintRow, ...], Field(min_length=1)]

    @property
    def question_count(self) -> int:
        return sum(row.count for row in self.blueprint)

    @model_validator(mode="after")
    def _not_too_long(self) -> Self:
        if self.question_count > MAX_QUESTIONS:
            raise ValueError(_("A paper may have at most {limit} questions.", limit=MAX_QUESTIONS))
        return self


def read_paper_file(source: bytes | str) -> PaperFile:
    return read_document(source, PaperFile).content


def bundled_paper_files() -> list[PaperFile]:
    return list(read_folder(LIBRARY / "papers", read_paper_file))
