from django.db import transaction
from django.utils import timezone

from accounts.models import User
from training.records.competencies.models import Certificate, Competency, Evidence
from training.records.competencies.selectors import standings_of
from training.records.exercises import PAPER


@transaction.atomic
def issue_certificates(*, people: list[User], competency: Competency, by: User) -> list[Certificate]:
    """To those who have earned one that they do not yet hold. The lock makes a second click issue nothing."""
    competency = Competency.objects.select_for_update().get(pk=competency.pk)
    others = User.objects.filter(pk__in=[person.pk for person in people]).exclude(pk=by.pk)
    issued = []
    for standing in standings_of(others, [competency], viewer=by):
        if not (standing.can_issue and standing.earned_until):
            continue
        certificate = Certificate.objects.create(
            person=standing.person,
            competency=competency,
            holder=standing.person.name,
            title=competency.name,
            basis=competency.basis,
            issued_by=by,
            issued_on=timezone.localdate(),
            valid_until=standing.earned_until,
        )
        Evidence.objects.bulk_create(
            Evidence(
                certificate=certificate,
                title=exercise.title,
                passed_on=timezone.localdate(earned.at),
                **{"attempt_id" if exercise.kind == PAPER else "run_id": earned.id},
            )
            for exercise, earned, _awaits in standing.requirements
            if earned
        )
        issued.append(certificate)
    return issued


def withdraw_certificate(*, certificate: Certificate, reason: str, by: User) -> None:
    standing = Certificate.objects.filter(pk=certificate.pk, withdrawn_on=None)
    standing.update(withdrawn_on=timezone.localdate(), withdrawn_by=by, withdrawn_because=reason)
