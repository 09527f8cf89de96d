from fractions import Fraction

from django.db import transaction
from django.utils.translation import gettext

from accounts.models import User
from signalling.text import _
from training.exams.models import AttemptQuestion
from training.exams.services.marks import MarksRefusedError, lock_attempt, set_marks
from training.review.services import audit


def state_of(answer: AttemptQuestion) -> str:
    """Changes whenever the mark does, so that one instructor cannot unknowingly undo another's work."""
    return f"{answer.awarded}|{answer.override}|{answer.ruling_id}"


@transaction.atomic
def override_mark(*, answer: AttemptQuestion, awarded: Fraction | None, reason: str, seen: str, by: User) -> None:
    """With None the key decides again. A repeat changes nothing. Raises ``MarksRefusedError``."""
    before = lock_attempt(answer.attempt_id)
    answer.refresh_from_db()
    if (answer.override, answer.override_reason) == (("", "") if awarded is None else (str(awarded), reason)):
        return
    if answer.is_removed:
        raise MarksRefusedError(gettext("This question has been dropped, so it carries no marks."))
    if state_of(answer) != seen:
        refusal = gettext("This mark was changed while you had the page open. It is now %(marks)s.")
        raise MarksRefusedError(refusal % {"marks": audit.shown(answer.awarded)})
    old = answer.awarded
    after = set_marks(attempt_id=answer.attempt_id, number=answer.number, awarded=awarded, reason=reason)
    answer.refresh_from_db()
    message = (
        _("Gave question {number} back to the key: from {old} to {new}. The result was {before}, and is {after}.")
        if awarded is None
        else _("Marked question {number} by hand: from {old} to {new}. The result was {before}, and is {after}.")
    ).fill(
        number=answer.number,
        old=audit.shown(old),
        new=audit.shown(answer.awarded),
        before=audit.result_of(before),
        after=audit.result_of(after),
    )
    audit.record(actor=by, attempt=after, kind="override", message=message, reason=reason)
