from accounts.models import User
from signalling.text import Text
from training.exams.models import Attempt, AuditEntry, Sitting


def record(
    sitting: Sitting, kind: str, message: Text, *, by: User, attempt: Attempt | None = None, reason: str = ""
) -> None:
    AuditEntry.objects.create(
        actor=by,
        paper_id=sitting.paper_version.paper_id,
        sitting=sitting,
        attempt=attempt,
        kind=kind,
        message=message.to_json(),
        reason=reason,
    )
