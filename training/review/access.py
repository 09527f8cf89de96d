"""Whose results an instructor may review. Anything else is "not found"."""

from dataclasses import dataclass
from uuid import UUID

from django.db.models import Q, QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404

from accounts.access import people_visible_to
from accounts.models import User
from training.exams.access import attempts_marked_by, get_sitting_to_examine, marked_by
from training.exams.models import Attempt, AttemptQuestion, AuditEntry, Paper, PaperVersion, Sitting
from training.questions.models import QuestionVersion
from training.review.models import Objection, Regrade


@dataclass(frozen=True)
class Cohort:
    """Those whose results are read together: an exam's candidates, or an instructor's trainees at a practice paper."""

    instructor: User
    paper_version: PaperVersion
    sitting: Sitting | None = None

    @property
    def key(self) -> str:
        return cohort_key(self.sitting.pk if self.sitting else None, self.paper_version.content["id"])

    @property
    def title(self) -> str:
        return self.sitting.title if self.sitting else self.paper_version.title

    @property
    def paper_id(self) -> int:
        return self.paper_version.paper_id

    @property
    def attempts(self) -> QuerySet[Attempt]:
        """Open ones too."""
        return attempts_within(self.instructor, self.paper_id, self.sitting.pk if self.sitting else None)

    @property
    def handed_in(self) -> QuerySet[Attempt]:
        return self.attempts.filter(marked_by(self.instructor))

    @property
    def answers(self) -> QuerySet[AttemptQuestion]:
        return AttemptQuestion.objects.filter(attempt__in=self.handed_in)

    @property
    def objections(self) -> QuerySet[Objection]:
        return Objection.objects.filter(answer__attempt__in=self.handed_in)

    @property
    def to_mark(self) -> int:
        return self.answers.filter(doubtful=True).count()

    @property
    def to_answer(self) -> int:
        return self.objections.filter(outcome="").count()

    @property
    def regrades(self) -> QuerySet[Regrade]:
        regrades = Regrade.objects.filter(paper=self.paper_id, sitting=self.sitting)
        if self.sitting:
            return regrades
        return regrades.filter(Q(by=self.instructor) | Q(ruling__in=self.answers.values("ruling")))

    @property
    def audit(self) -> QuerySet[AuditEntry]:
        if self.sitting:
            return self.sitting.audit.all()
        entries = AuditEntry.objects.filter(paper=self.paper_id, sitting=None)
        if self.instructor.is_administrator:
            return entries
        return entries.filter(Q(attempt__in=self.attempts) | Q(attempt=None, actor=self.instructor))


def cohort_key(sitting_id: int | None, paper_slug: str) -> str:
    return f"exam-{sitting_id}" if sitting_id else f"practice-{paper_slug}"


def cohort_key_of(attempt: Attempt) -> str:
    return cohort_key(attempt.seat.sitting_id if attempt.seat else None, attempt.paper_version.content["id"])


def attempts_within(instructor: User, paper_id: int, sitting_id: int | None) -> QuerySet[Attempt]:
    if sitting_id:
        return Attempt.objects.filter(seat__sitting=sitting_id)
    trainees = people_visible_to(instructor).exclude(pk=instructor.pk)
    return Attempt.objects.filter(paper=paper_id, seat=None, candidate__in=trainees)


def get_cohort(instructor: User, key: str) -> Cohort:
    kind, _dash, name = key.partition("-")
    if kind == "exam" and name.isdecimal() and len(name) < 10:
        sitting = get_sitting_to_examine(instructor, int(name))
        return Cohort(instructor, sitting.paper_version, sitting)
    paper = get_object_or_404(Paper.objects.select_related("current"), slug=name)
    if kind == "practice" and paper.current and paper.current.practice:
        return Cohort(instructor, paper.current)
    # A paper that has been withdrawn keeps its results.
    last = attempts_within(instructor, paper.pk, None).order_by("started_at").last()
    if kind != "practice" or last is None:
        raise Http404
    return Cohort(instructor, last.paper_version)


def get_question_given(cohort: Cohort, version_id: int) -> QuestionVersion:
    given = AttemptQuestion.objects.filter(attempt__in=cohort.attempts).values("version")
    versions = QuestionVersion.objects.filter(pk__in=given).select_related("question__topic", "question__head")
    return get_object_or_404(versions, pk=version_id)


def get_answer_to_mark(instructor: User, attempt_id: UUID, number: int) -> AttemptQuestion:
    attempt = get_object_or_404(attempts_marked_by(instructor), pk=attempt_id)
    return get_object_or_404(attempt.questions.select_related("version", "ruling"), number=number)
