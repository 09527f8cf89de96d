"""An export, with an account of what its format could not hold."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from signalling.files import FileProblems
from signalling.text import Text, _
from training.authoring.formats.catalogue import CSV, XLSX, YAML, Filed, Format
from training.authoring.formats.comparing import differences
from training.authoring.formats.draft import TopicName, UnusableError
from training.authoring.formats.reading import read_questions
from training.questions.types import BaseQuestion

_PARTS = {
    "type": _("Its type changes."),
    "level": _("The level is left out."),
    "name": _("The name is left out."),
    "source": _("The citation is left out."),
    "text": _("The text loses its translations or line breaks."),
    "explanation": _("The explanation is left out."),
    "images": _("The images are left out."),
    "explanation_images": _("The explanation's images are left out."),
    "options": _("The options lose their weights, feedback or translations."),
    "answers": _("Some of the accepted answers change."),
    "gaps": _("The gaps lose their translations, extra units or all-or-nothing marking."),
    "points": _("The key points are left out."),
    "needed": _("The key points are left out."),
    "model_answer": _("The model answer is left out."),
    "shuffle": _("The fixed order of the options is left out."),
    "other_units": _("The extra units are left out."),
    "feedback_true": _("The feedback is left out."),
    "feedback_false": _("The feedback is left out."),
}


class Loss(NamedTuple):
    id: str
    message: Text
    is_whole: bool
    """Whether the question is not in the file at all."""


@dataclass(frozen=True)
class Export:
    format: Format
    kept: Sequence[Filed]
    losses: Sequence[Loss]

    def data(self) -> bytes:
        return self.format.write(self.kept)


def export(questions: Sequence[Filed], target: Format) -> Export:
    kept, losses = [], []
    for topic, question in questions:
        try:
            survivor = round_trip(question, target)
        except UnusableError as error:
            losses.append(Loss(question.id, error.args[0], is_whole=True))
            continue
        kept.append((topic, question))
        changed = ["type"] if survivor.type != question.type else []
        changed += [key for key in differences(question, survivor) if hasattr(question, key) and hasattr(survivor, key)]
        messages = [_PARTS.get(key) or _("'{key}' changes.", key=key) for key in changed]
        losses += [Loss(question.id, message, is_whole=False) for message in {str(m): m for m in messages}.values()]
    return Export(target, kept, losses)


def round_trip(question: BaseQuestion, target: Format) -> BaseQuestion:
    """The question as an import of its export would read it. Raises ``UnusableError``."""
    if target is YAML:
        return question
    if question.generated:
        raise UnusableError(_("A generated question can be exported only as YAML."))
    # A workbook has the same cells as the CSV, which is far quicker to write and read.
    target = CSV if target is XLSX else target
    unwritable = UnusableError(_("The question has characters that this format would misread."))
    try:
        reading = read_questions(target.write([(TopicName("-"), question)]), known=target)
    except FileProblems as error:
        raise unwritable from error
    if len(reading.entries) != 1 or reading.problems:
        raise unwritable
    return reading.entries[0].question
