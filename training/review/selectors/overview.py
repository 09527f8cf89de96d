"""All that an instructor has to review, and how much is waiting in each."""

from dataclasses import dataclass
from datetime import datetime

from django.db.models import Count, Max

from accounts.models import User
from training.exams.access import attempts_marked_by, sittings_examined_by
from training.exams.models import AttemptQuestion, PaperVersion
from training.review.access import Cohort
from training.review.models import Objection


@dataclass(frozen=True)
class Summary:
    cohort: Cohort
    handed_in: int
    latest: datetime
    to_mark: int
    objections: int


def summaries_for(instructor: User) -> list[Summary]:
    """Those with work waiting come first, and then the most recent."""
    attempts = attempts_marked_by(instructor)
    doubtful = AttemptQuestion.objects.filter(attempt__in=attempts, doubtful=True).order_by()
    objections = Objection.objects.filter(answer__attempt__in=attempts, outcome="").order_by()
    to_mark, to_answer = (
        {(sitting, paper): count for sitting, paper, count in rows.annotate(Count("pk"))}
        for rows in (
            doubtful.values_list("attempt__seat__sitting", "attempt__paper"),
            objections.values_list("answer__attempt__seat__sitting", "answer__attempt__paper"),
        )
    )
    groups = attempts.values_list("seat__sitting", "paper").annotate(
        Count("pk"), Max("handed_in_at"), Max("paper_version")
    )
    sittings = sittings_examined_by(instructor).in_bulk()
    versions = PaperVersion.objects.in_bulk({group[-1] for group in groups})
    summaries = [
        Summary(
            Cohort(instructor, versions[version], sittings[sitting] if sitting else None),
            count,
            latest,
            to_mark.get((sitting, paper), 0),
            to_answer.get((sitting, paper), 0),
        )
        for sitting, paper, count, latest, version in groups
    ]
    return sorted(summaries, key=lambda each: (bool(each.to_mark or each.objections), each.latest), reverse=True)
