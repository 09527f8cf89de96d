"""Every write of a mark. Each is made under the attempt's lock, with the total that follows from it."""

from fractions import Fraction
from uuid import UUID

from django.db import transaction
from django.utils.translation import gettext as _

from training.exams.grading import add_up, mark, mark_answer
from training.exams.models import Attempt, AttemptQuestion
from training.exams.rows import questions_of


class MarksRefusedError(ValueError):
    """Its message is for the instructor."""


def lock_attempt(attempt_id: UUID) -> Attempt:
    """Saves, hand-ins and changes of marks all take this lock, so a save is either marked or refused."""
    return Attempt.objects.select_for_update().get(pk=attempt_id)


@transaction.atomic
def set_marks(*, attempt_id: UUID, number: int, awarded: Fraction | None, reason: str) -> Attempt:
    """Override one answer's marks, or with None give it back to the key. Raises ``MarksRefusedError``."""
    attempt = lock_attempt(attempt_id)
    if attempt.is_open:
        raise MarksRefusedError(_("This paper has not been handed in yet."))
    questions = list(attempt.questions.select_related("version", "ruling"))
    question = next((each for each in questions if each.number == number), None)
    if question is None:
        raise MarksRefusedError(_("The paper has no question with this number."))
    least, most = -Fraction(question.penalty), Fraction(question.marks)
    if awarded is not None and not least <= awarded <= most:
        raise MarksRefusedError(_("The marks must be from %(least)s to %(most)s.") % {"least": least, "most": most})
    question.override, question.override_reason = ("", "") if awarded is None else (str(awarded), reason)
    mark_answer(question)
    question.save(update_fields=["override", "override_reason", "awarded", "doubtful"])
    add_up(attempt, questions)
    attempt.save()
    return attempt


@transaction.atomic
def remark(*, attempt_id: UUID) -> Attempt:
    """Mark a handed-in attempt again, by its answers' rulings and overrides. An open one is left alone."""
    attempt = lock_attempt(attempt_id)
    if not attempt.is_open:
        store_marks(attempt)
    return attempt


def store_marks(attempt: Attempt) -> None:
    """Mark and save an attempt that the caller has locked."""
    questions = questions_of(attempt)
    mark(attempt, questions)
    alike: dict[tuple[str, bool], list[int]] = {}
    for question in questions:
        alike.setdefault((question.awarded, question.doubtful), []).append(question.pk)
    # A paper has only a few different marks, so this is far less work than bulk_update's CASE for each row.
    for (awarded, doubtful), ids in alike.items():
        AttemptQuestion.objects.filter(pk__in=ids).update(awarded=awarded, doubtful=doubtful)
    attempt.save()
