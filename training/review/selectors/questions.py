"""One question as a cohort met it, and the questions that have been objected to."""

from dataclasses import dataclass

from django.db.models import Count, Q, QuerySet

from accounts.models import User
from signalling.text import in_language
from simulator.wording import reader_language
from training.exams.models import Ruling
from training.questions.models import QuestionVersion
from training.questions.types import BaseQuestion
from training.review.access import Cohort
from training.review.analysis.figures import UNDRAWN
from training.review.models import Objection, Regrade
from training.review.selectors.answers import ShownAnswer, listed
from training.review.selectors.items import Item, analyse_attempts, keys_under
from training.review.selectors.results import counted_attempts


@dataclass(frozen=True)
class QuestionReport:
    version: QuestionVersion
    item: Item
    keys: list[str]
    objections: list[tuple[Objection, ShownAnswer]]
    regrades: list[Regrade]

    @property
    def question(self) -> BaseQuestion:
        return self.version.definition

    @property
    def images(self) -> list[dict[str, str]]:
        return [image.shown(reader_language()) for image in self.question.images]

    @property
    def explanation(self) -> str:
        return in_language(self.question.explanation, reader_language())

    @property
    def has_open_objections(self) -> bool:
        return any(not objection.outcome for objection, _answer in self.objections)


def question_report(cohort: Cohort, version: QuestionVersion, people: QuerySet[User], counted: str) -> QuestionReport:
    given = set(cohort.answers.filter(version=version).values_list("attempt", flat=True))
    attempts = [attempt for attempt, _count in counted_attempts(cohort, people, counted) if attempt.pk in given]
    _analysis, items = analyse_attempts(attempts, only=version)
    objections = (
        cohort.objections.filter(answer__version=version)
        .select_related("answer__attempt__candidate", "answered_by")
        .prefetch_related("answer__version", "answer__ruling")
    )
    regrades = list(cohort.regrades.filter(version=version).select_related("ruling", "by"))
    return QuestionReport(
        version=version,
        item=items[0] if items else Item(version.definition.stem(reader_language()), UNDRAWN),
        keys=key_lines(regrades[-1].ruling if regrades else None, version),
        objections=[(each, ShownAnswer(each.answer)) for each in objections.order_by("outcome", "pk")],
        regrades=regrades,
    )


def key_lines(ruling: Ruling | None, version: QuestionVersion) -> list[str]:
    """Empty for a generator, whose key is different for each candidate."""
    keys = [] if version.definition.generated else keys_under(ruling, version)
    return list(filter(None, (listed(key.key_text(reader_language())) for key in keys)))


@dataclass(frozen=True)
class Contested:
    version: QuestionVersion
    stem: str
    made: int
    open: int


def contested_questions(cohort: Cohort) -> list[Contested]:
    groups = cohort.objections.values_list("answer__version").annotate(
        made=Count("pk"), open=Count("pk", filter=Q(outcome=""))
    )
    rows = list(groups.order_by("-open", "-made", "answer__version"))
    versions = QuestionVersion.objects.in_bulk([row[0] for row in rows])
    return [Contested(versions[pk], versions[pk].definition.stem(reader_language()), *counts) for pk, *counts in rows]
