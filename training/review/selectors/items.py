"""Item analysis of attempts, with each question told apart by its version, wherever it stood in a paper."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache
from typing import Any, NamedTuple
from uuid import UUID

from django.utils.translation import gettext as _

from simulator.wording import reader_language
from training.exams.models import Attempt, AttemptQuestion, Ruling
from training.questions.models import QuestionVersion
from training.questions.types import BaseQuestion
from training.questions.wording import translated
from training.review.analysis.figures import UNDRAWN, Analysis, ItemFigures, Mark, analyse, rest_share, summed
from training.review.analysis.flags import Answer, Flag, flags_for
from training.review.selectors.answers import listed, ruling_note

# No two candidates' answers to these are alike.
_UNCOUNTABLE = ("written", "practical", "plan")
_THE_REST = 0


@dataclass
class Item:
    name: str
    figures: ItemFigures
    answers: list[Answer] = field(default_factory=list)
    given: int = 0
    blank: int = 0
    version: QuestionVersion | None = None
    note: str = ""

    @property
    def flags(self) -> list[Flag]:
        return flags_for(self.figures, self.answers)

    @property
    def is_suspect(self) -> bool:
        return any(flag.suspects_key for flag in self.flags)


class _Given(NamedTuple):
    attempt: UUID
    version: int
    ruling: int | None
    layout: Any
    response: Any
    awarded: str
    marks: str

    @property
    def mark(self) -> Mark:
        return Mark(_float(self.awarded), _float(self.marks))


def analyse_attempts(
    attempts: Sequence[Attempt], only: QuestionVersion | None = None
) -> tuple[Analysis[int], list[Item]]:
    """A dropped question is listed, and takes no part in any figure. With ``only``, ignore the paper's figures."""
    answers = AttemptQuestion.objects.filter(attempt__in=attempts).order_by()
    rows = [_Given(*row) for row in (answers.filter(version=only) if only else answers).values_list(*_Given._fields)]
    rulings = Ruling.objects.in_bulk({row.ruling for row in rows if row.ruling})
    removed = {pk for pk, ruling in rulings.items() if ruling.drop == Ruling.Drop.REMOVE}
    scripts: dict[UUID, dict[int, Mark]] = {attempt.pk: {} for attempt in attempts}
    by_version = defaultdict(list)
    for row in rows:
        by_version[row.version].append(row)
        if row.ruling not in removed:
            scripts[row.attempt][row.version] = row.mark
    for attempt in attempts if only else ():
        # One question's figures need only the sum of the others, which the stored total gives.
        own = summed(scripts[attempt.pk])
        scripts[attempt.pk][_THE_REST] = Mark(_float(attempt.score) - own.got, _float(attempt.out_of) - own.full)
    analysis = analyse(list(scripts.values()))
    totals = {pk: summed(script) for pk, script in scripts.items()}

    items = []
    versions = QuestionVersion.objects.filter(pk__in=list(by_version)).select_related("question__topic")
    for version in versions.order_by("question__slug", "number"):
        given = by_version[version.pk]
        ruling = rulings.get(max(row.ruling or 0 for row in given))
        answered = [
            (row, rest_share(Mark(0, 0) if row.ruling in removed else row.mark, totals[row.attempt]))
            for row in given
            if row.response is not None
        ]
        item = Item(version.definition.stem(reader_language()), analysis.items.get(version.pk, UNDRAWN))
        item.answers = _answers(keys_under(ruling, version), answered)
        item.given, item.blank = len(given), len(given) - len(answered)
        item.version, item.note = version, ruling_note(ruling)
        items.append(item)
    return analysis, items


def keys_under(ruling: Ruling | None, version: QuestionVersion) -> list[BaseQuestion]:
    return (ruling.definitions if ruling else []) or [version.definition]


def _answers(keys: Sequence[BaseQuestion], answered: Sequence[tuple[_Given, float]]) -> list[Answer]:
    question, language = keys[0], reader_language()
    if options := question.written_options(language):
        right = {place for key in keys for place, option in enumerate(key.written_options("")) if option.correct}
        answers = [Answer(translated(option.text), place in right) for place, option in enumerate(options)]
        for row, rest in answered:
            for place in question.chosen_options(row.layout, row.response):
                answers[place].rests.append(rest)
        return answers
    if question.generated or question.type in _UNCOUNTABLE:
        return []
    correct = Answer(_("Any answer that fits the key"), correct=True)
    mistakes: dict[str, Answer] = {}
    for row, rest in answered:
        if any(key.credit(row.layout, row.response) == 1 for key in keys):
            correct.rests.append(rest)
        else:
            text = " ".join(listed(question.response_text(row.layout, row.response, language)).split())
            mistakes.setdefault(text.casefold(), Answer(text, correct=False)).rests.append(rest)
    return [correct, *sorted(mistakes.values(), key=lambda answer: -answer.count)]


@lru_cache(maxsize=1024)
def _float(exact: str) -> float:
    return float(Fraction(exact))
