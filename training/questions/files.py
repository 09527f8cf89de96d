"""Question files: one topic each. Reading them needs no Django."""

from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Annotated, Any, Literal, TypeVar

from pydantic import BaseModel, Field

from signalling.files import FileModel, FileProblems, Problem, read_bytes, read_document
from signalling.text import LocalText, _
from training.questions.types import AnyQuestion, Slug

LIBRARY = Path(__file__).parent.parent / "library"
Content = TypeVar("Content")


class QuestionFile(FileModel):
    format: Literal[1]
    topic: Slug
    title: LocalText
    questions: Annotated[tuple[AnyQuestion, ...], Field(min_length=1, max_length=2000)]


def read_question_file(source: bytes | str, *, ids_taken: set[str] | None = None) -> QuestionFile:
    """Raises ``FileProblems``. Adds the file's ids to ``ids_taken``, so that they stay unique across files."""
    document = read_document(source, QuestionFile)
    taken = set() if ids_taken is None else ids_taken
    problems = []
    for index, question in enumerate(document.content.questions):
        if question.id in taken:
            problems.append(document.problem(("questions", index, "id"), _("Another question has this id.")))
        taken.add(question.id)
    if problems:
        raise FileProblems(problems)
    return document.content


def read_folder(folder: Path, read: Callable[[bytes], Content]) -> Iterator[Content]:
    """Every YAML file of a folder, with the file's name on any problem."""
    for path in sorted(folder.glob("*.yaml")):
        try:
            yield read(read_bytes(path))
        except FileProblems as error:
            raise FileProblems(Problem(problem.text, element=path.name) for problem in error.problems) from error


def bundled_question_files() -> list[QuestionFile]:
    taken: set[str] = set()
    return list(read_folder(LIBRARY / "questions", lambda source: read_question_file(source, ids_taken=taken)))


def stored_form(content: BaseModel) -> Mapping[str, Any]:
    """Defaults are left out, so that a new optional key in a format makes no new versions."""
    return content.model_dump(mode="json", exclude_defaults=True)
