"""The list of results: who passed, who did not, and who was absent."""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from accounts.models import User
from signalling.text import in_language
from simulator.wording import reader_language
from training.exams.grading import section_totals
from training.exams.marking import Total
from training.exams.models import Attempt, AttemptQuestion
from training.review.access import Cohort
from training.review.selectors.answers import marks_of


def _standing(attempt: Attempt) -> tuple[bool, Fraction]:
    return bool(attempt.passed), _share(attempt.score, attempt.out_of)


@lru_cache(maxsize=4096)
def _share(score: str, out_of: str) -> Fraction:
    return Fraction(score) / Fraction(out_of) if Fraction(out_of) else Fraction(0)


COUNTED: dict[str, Callable[[list[Attempt]], list[Attempt]]] = {
    "best": lambda attempts: [max(attempts, key=_standing)],
    "first": lambda attempts: attempts[:1],
    "last": lambda attempts: attempts[-1:],
    "all": lambda attempts: attempts,
}


@dataclass
class Result:
    """``attempt`` is None for somebody who has handed nothing in."""

    candidate: User
    outcome: str
    attempt: Attempt | None = None
    attempts: int = 0
    rank: int | None = None
    provisional: bool = False
    sections: dict[str, Total] = field(default_factory=dict)


def counted_attempts(cohort: Cohort, people: QuerySet[User], counted: str) -> list[tuple[Attempt, int]]:
    """Each with the number that its candidate has handed in."""
    by_candidate = defaultdict(list)
    attempts = cohort.handed_in.filter(candidate__in=people).select_related("candidate")
    for attempt in attempts.prefetch_related("paper_version").order_by("started_at"):
        by_candidate[attempt.candidate_id].append(attempt)
    return [(attempt, len(own)) for own in by_candidate.values() for attempt in COUNTED[counted](own)]


def results_of(cohort: Cohort, people: QuerySet[User], counted: str = "best") -> list[Result]:
    """In order of merit: passes first, because a higher total can still fail a section. Equals share a rank."""
    attempts = counted_attempts(cohort, people, counted)
    ranks, ahead = {}, 0
    for standing, equals in sorted(Counter(_standing(attempt) for attempt, _count in attempts).items(), reverse=True):
        ranks[standing], ahead = ahead + 1, ahead + equals
    passed, not_passed = _("Passed"), _("Not passed")
    provisional = set(cohort.answers.filter(doubtful=True).values_list("attempt", flat=True))
    results = [
        Result(
            candidate=attempt.candidate,
            outcome=passed if attempt.passed else not_passed,
            attempt=attempt,
            attempts=count,
            rank=ranks[_standing(attempt)],
            provisional=attempt.pk in provisional,
        )
        for attempt, count in attempts
    ]
    results.sort(key=lambda result: (result.rank, result.candidate.name.casefold()))
    return results + _without_a_result(cohort, people)


def add_sections(results: Sequence[Result]) -> list[str]:
    """Fill in each result's ``sections``, and return their titles."""
    attempts = [
        each.attempt for each in results if each.attempt and len(each.attempt.paper_version.definition.parts) > 1
    ]
    answers = defaultdict(list)
    for answer in marks_of(attempts):
        answers[answer.attempt_id].append(answer)
    for result in results:
        if result.attempt and result.attempt.pk in answers:
            result.sections = sections_of(result.attempt, answers[result.attempt.pk])
    return list(dict.fromkeys(title for result in results for title in result.sections))


def sections_of(attempt: Attempt, answers: Sequence[AttemptQuestion]) -> dict[str, Total]:
    paper = attempt.paper_version.definition
    if len(paper.parts) == 1:
        return {}
    titles = (f"{n}. {in_language(part.title or '', reader_language())}" for n, part in enumerate(paper.parts, 1))
    return dict(zip(titles, section_totals(paper, answers), strict=True))


def _without_a_result(cohort: Cohort, people: QuerySet[User]) -> list[Result]:
    if cohort.sitting is None:
        return []
    seated = people.filter(seats__sitting=cohort.sitting).exclude(pk=cohort.instructor.pk)
    writing = set(cohort.attempts.values_list("candidate", flat=True))
    missing = _("Absent") if cohort.sitting.has_closed else _("Not started")
    return [
        Result(person, _("Still writing") if person.pk in writing else missing)
        for person in seated.exclude(pk__in=cohort.handed_in.values("candidate"))
    ]


def tally(results: Sequence[Result]) -> dict[str, int]:
    return dict(Counter(result.outcome for result in results))
