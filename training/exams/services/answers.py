"""Saving answers, in an order that neither a resend nor a stale tab can upset.

A save names its *writer* (one browser tab), that writer's rising *sequence* number, and the *revision* of the
answer that the writer last saw. It is stored if it follows on from what is there: it is either the last writer's
next save, or was made by someone who had seen the current revision.
"""

from typing import Literal, NamedTuple
from uuid import UUID

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from training.exams.models import AttemptQuestion
from training.exams.services.marks import lock_attempt
from training.questions.types import InvalidResponseError
from training.questions.wording import translated

SAVED_FIELDS = ("response", "for_review", "visited", "writer", "sequence", "saved_at", "revision")


class AnswerRefusedError(Exception):
    def __init__(self, code: Literal["closed", "elsewhere", "invalid"], message: str) -> None:
        super().__init__(message)
        self.code = code


class Receipt(NamedTuple):
    writer: str
    sequence: int
    stale: bool
    answer: AttemptQuestion


@transaction.atomic
def save_answer(
    *, attempt_id: UUID, number: int, writer: str, sequence: int, revision: int, response: object, for_review: bool
) -> Receipt:
    question = _open_question(attempt_id, number)
    before = question.revision
    receipt = apply_save(
        question, writer=writer, sequence=sequence, revision=revision, response=response, for_review=for_review
    )
    if question.revision != before:
        question.save(update_fields=SAVED_FIELDS)
    return receipt


def apply_save(
    question: AttemptQuestion, *, writer: str, sequence: int, revision: int, response: object, for_review: bool
) -> Receipt:
    """Change the question in memory. If its revision has risen, the caller stores ``SAVED_FIELDS``."""
    try:
        cleaned = None if response is None else question.version.definition.clean(question.layout, response)
    except InvalidResponseError as error:
        raise AnswerRefusedError("invalid", translated(error.args[0])) from error
    if writer == question.writer:
        if sequence <= question.sequence:
            return Receipt(writer, sequence, stale=False, answer=question)
    elif revision != question.revision:
        return Receipt(writer, sequence, stale=True, answer=question)
    question.response, question.for_review, question.visited = cleaned, for_review, True
    question.writer, question.sequence, question.saved_at = writer, sequence, timezone.now()
    question.revision += 1
    return Receipt(writer, sequence, stale=False, answer=question)


@transaction.atomic
def record_visit(*, attempt_id: UUID, number: int) -> None:
    """Looking at a question colours the palette, and never touches the answer."""
    question = _open_question(attempt_id, number)
    if not question.visited:
        question.visited = True
        question.save(update_fields=["visited"])


def _open_question(attempt_id: UUID, number: int) -> AttemptQuestion:
    attempt = lock_attempt(attempt_id)
    if not attempt.is_open or attempt.is_overdue:
        raise AnswerRefusedError("closed", _("This paper has been handed in."))
    question = attempt.questions.select_related("version").filter(number=number).first()
    if question is None:
        raise AnswerRefusedError("invalid", _("The paper has no question with this number."))
    return question
