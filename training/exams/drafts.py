"""A paper as the editor sends it: checked against the file format, and measured against the bank."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from signalling.files import FileProblems
from signalling.files.document import validate
from signalling.files.tree import MAX_DEPTH, Location, Tree
from training.exams.bank import bank_for
from training.exams.drawing import supply
from training.exams.files import PaperFile
from training.exams.marking import as_decimal
from training.questions.wording import translated


@dataclass(frozen=True)
class Fault:
    at: str
    message: str


@dataclass(frozen=True)
class RowSupply:
    fitting: int
    certain: int


@dataclass(frozen=True)
class Report:
    faults: list[Fault] = field(default_factory=list)
    rows: list[RowSupply] = field(default_factory=list)
    out_of: str = ""


def read_draft(content: dict[str, Any]) -> PaperFile:
    """Raises ``FileProblems``. The server chooses the id."""
    data = {**content, "format": 1, "id": "draft"}
    return validate(Tree(data, dict.fromkeys(_places(data, ()), 1)), PaperFile).content


def faults_in(error: FileProblems) -> list[Fault]:
    return [Fault(problem.element, translated(problem.message)) for problem in error.problems]


def report_on(content: dict[str, Any]) -> Report:
    try:
        paper = read_draft(content)
    except FileProblems as error:
        return Report(faults_in(error))
    rows = [RowSupply(len(pool), certain) for pool, certain in supply(paper.rows, bank_for(paper))]
    return Report([], rows, str(as_decimal(paper.out_of)))


def editable(paper: PaperFile) -> dict[str, Any]:
    """With every default filled in, and always in sections."""
    sectioned = paper.model_copy(update={"sections": paper.parts})
    return sectioned.model_dump(mode="json", exclude={"format", "id", "blueprint"})


def _places(value: Any, at: Location) -> Iterator[Location]:
    yield at
    if isinstance(value, dict | list) and len(at) < MAX_DEPTH:
        for step, child in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _places(child, (*at, step))
