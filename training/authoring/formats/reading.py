"""A file of any format, as checked questions and as problems by line."""

import re
from dataclasses import dataclass, field, replace

from signalling.files import FileProblems, Problem
from signalling.text import _
from training.authoring.formats import limits
from training.authoring.formats.catalogue import Format, detect
from training.authoring.formats.checking import checked
from training.authoring.formats.comparing import fingerprint
from training.authoring.formats.draft import Draft, Remark, TopicName, digest
from training.authoring.formats.limits import MAX_QUESTIONS
from training.questions.types import BaseQuestion

MAX_REPORTS = 10_000
DEFAULT_LEVEL = "basic"
NO_ID = "new"
_MAX_NAME = 255


@dataclass(frozen=True)
class Entry:
    """A question whose file gave it no id has ``NO_ID``."""

    line: int
    topic: TopicName
    question: BaseQuestion
    has_level: bool

    def identified(self, salt: str = "") -> BaseQuestion:
        """The question with its file's id, or with one made from its content. ``salt`` asks for another."""
        if self.question.id != NO_ID and not salt:
            return self.question
        return self.question.model_copy(update={"id": f"q-{digest(fingerprint(self.question) + salt)}"})


@dataclass
class Reading:
    format: Format
    entries: list[Entry] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    notes: list[Problem] = field(default_factory=list)
    """What was skipped or changed. It does not stop an import."""


def read_questions(data: bytes, filename: str = "", known: Format | None = None) -> Reading:
    """Raises ``FileProblems`` only if the file as a whole cannot be read."""
    limits.check_file(data)
    reading = Reading(known or detect(data, filename))
    for found in reading.format.read(data):
        if isinstance(found, Draft):
            _add(reading, found)
        elif isinstance(found, Remark):
            reading.notes.append(Problem(found.message, found.line))
        else:
            reading.problems.append(found)
        if len(reading.entries) > MAX_QUESTIONS or len(reading.problems) + len(reading.notes) > MAX_REPORTS:
            message = _("The file has more than the limit of {limit} questions. Split it.", limit=MAX_QUESTIONS)
            raise FileProblems([Problem(message, found.line)])
    return reading


def _add(reading: Reading, draft: Draft) -> None:
    content = {"level": DEFAULT_LEVEL} | draft.content
    content["id"] = re.sub("[^a-z0-9]+", "-", str(content.get("id") or "").lower())[:100].lstrip("-") or NO_ID
    if isinstance(content.get("name"), str):
        content["name"] = content["name"][:_MAX_NAME]
    try:
        question = checked(content, draft.line)
    except FileProblems as error:
        for problem in error.problems:
            reading.problems.append(replace(problem, element=": ".join(filter(None, (draft.sheet, problem.element)))))
    else:
        reading.entries.append(Entry(draft.line, draft.topic, question, "level" in draft.content))
    reading.notes.extend(Problem(note, draft.line) for note in draft.notes)
