from fractions import Fraction

from accounts.models import User
from signalling.text import Text, _
from training.exams.marking import as_decimal
from training.exams.models import Attempt, AuditEntry


def record(*, actor: User, attempt: Attempt, kind: str, message: Text, reason: str) -> None:
    AuditEntry.objects.create(
        actor=actor,
        paper_id=attempt.paper_id,
        sitting_id=attempt.seat.sitting_id if attempt.seat else None,
        attempt=attempt,
        kind=kind,
        message=message.to_json(),
        reason=reason,
    )


def shown(marks: str) -> str:
    return str(as_decimal(Fraction(marks)))


def result_of(attempt: Attempt) -> Text:
    message = _("{score} out of {out_of}, passed") if attempt.passed else _("{score} out of {out_of}, not passed")
    return message.fill(score=shown(attempt.score), out_of=shown(attempt.out_of))
