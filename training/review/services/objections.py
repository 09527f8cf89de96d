from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from accounts.models import User
from signalling.text import _
from training.exams.models import AttemptQuestion
from training.review.models import Objection
from training.review.services import audit


@transaction.atomic
def make_objection(*, answer: AttemptQuestion, grounds: str) -> bool:
    """False if the candidate has already objected to this question: each may do so once."""
    _objection, is_new = Objection.objects.get_or_create(answer=answer, defaults={"grounds": grounds})
    if is_new:
        attempt, message = answer.attempt, _("Objected to question {number}.", number=answer.number)
        audit.record(actor=attempt.candidate, attempt=attempt, kind="objection", message=message, reason=grounds)
    return is_new


@transaction.atomic
def answer_objections(*, objections: QuerySet[Objection], outcome: str, reply: str, by: User) -> int:
    """Answer those that are still open, and say how many they were. No mark changes."""
    message = (
        _("Upheld the objection to question {number}.")
        if outcome == Objection.Outcome.UPHELD
        else _("Did not uphold the objection to question {number}.")
    )
    answered = 0
    for objection in objections.filter(outcome="").select_related("answer__attempt__seat"):
        still_open = Objection.objects.filter(pk=objection.pk, outcome="")
        if still_open.update(outcome=outcome, reply=reply, answered_by=by, answered_at=timezone.now()):
            answer = objection.answer
            said = message.fill(number=answer.number)
            audit.record(actor=by, attempt=answer.attempt, kind="objection-answered", message=said, reason=reply)
            answered += 1
    return answered
