"""Ordering a regrade."""

from django.db import transaction

from accounts.models import User
from training.exams.models import AuditEntry, Paper, Ruling
from training.questions.models import Question, QuestionVersion
from training.questions.services import add_corrected_version
from training.review import tasks
from training.review.access import Cohort
from training.review.models import Objection, Regrade
from training.review.regrading import summary_of
from training.review.services.objections import answer_objections


@transaction.atomic
def order_regrade(
    *,
    cohort: Cohort,
    version: QuestionVersion,
    ruling: Ruling,
    reason: str,
    uphold_objections: bool = False,
    correct_bank: bool = False,
) -> Regrade:
    """Store an unsaved ``ruling``, and queue the work. The same order given twice running is one regrade."""
    by = cohort.instructor
    # Orders queue up here, so that the later one has the higher ruling.
    Paper.objects.select_for_update(no_key=True).get(pk=cohort.paper_id)
    scope = {"paper_id": cohort.paper_id, "sitting": cohort.sitting, "version": version}
    regrade = cohort.regrades.filter(version=version).last()
    if regrade is None or not repeats(regrade, ruling, by):
        ruling.save()
        summary = summary_of(ruling, version).to_json()
        regrade = Regrade.objects.create(**scope, ruling=ruling, summary=summary, reason=reason, by=by)
        AuditEntry.objects.create(
            actor=by, paper_id=cohort.paper_id, sitting=cohort.sitting, kind="regrade", message=summary, reason=reason
        )
    if uphold_objections:
        objections = cohort.objections.filter(answer__version=version)
        answer_objections(objections=objections, outcome=Objection.Outcome.UPHELD, reply=reason, by=by)
    # Never over an edit that somebody has made since.
    if correct_bank and len(ruling.keys) == 1 and Question.objects.filter(head=version).exists():
        add_corrected_version(question=version.question, definition=ruling.definitions[0], author=by, note=reason)
    tasks.carry_out_regrade.delay_on_commit(regrade.pk)  # type: ignore[attr-defined]
    return regrade


def repeats(last: Regrade | None, ruling: Ruling, by: User) -> bool:
    return last is not None and (last.by_id, last.ruling.keys, last.ruling.drop) == (by.pk, ruling.keys, ruling.drop)
