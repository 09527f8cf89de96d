"""What an answer and an attempt are worth. Nothing here writes, so a regrade can be previewed with it."""

from collections import Counter
from collections.abc import Iterable, Sequence
from fractions import Fraction

from training.exams.files import PaperFile
from training.exams.marking import Total, award
from training.exams.models import Attempt, AttemptQuestion, Ruling
from training.questions.types import BaseQuestion


def mark(attempt: Attempt, questions: Sequence[AttemptQuestion]) -> None:
    """Mark every answer, and total the attempt."""
    for question in questions:
        mark_answer(question)
    add_up(attempt, questions)


def mark_answer(question: AttemptQuestion) -> None:
    """Fill in ``awarded`` and ``doubtful``. An override beats any key, but a removed question is worth nothing."""
    question.doubtful = False
    if question.is_removed:
        question.awarded = "0"
    elif question.override:
        question.awarded = question.override
    elif question.ruling and question.ruling.drop == Ruling.Drop.AWARD:
        question.awarded = question.marks
    else:
        key, response = key_for(question), question.response
        credit = None if response is None else key.credit(question.layout, response)
        question.doubtful = response is not None and key.is_doubtful(question.layout, response)
        # An answer that awaits an instructor is not yet known to be wrong.
        penalty = Fraction(0 if question.doubtful else question.penalty)
        question.awarded = str(award(credit, marks=Fraction(question.marks), penalty=penalty))


def key_for(question: AttemptQuestion) -> BaseQuestion:
    """Of the accepted keys, the one that is kindest to this answer."""
    keys = (question.ruling.definitions if question.ruling else []) or [question.version.definition]
    response = question.response
    if response is None or len(keys) == 1:
        return keys[0]
    return max(keys, key=lambda key: key.credit(question.layout, response))


def add_up(attempt: Attempt, questions: Sequence[AttemptQuestion]) -> None:
    """Fill in ``score``, ``out_of`` and ``passed``. A pass also needs each section's pass mark, where it has one."""
    paper, total = attempt.paper_version.definition, _total(questions)
    sections = zip(paper.parts, section_totals(paper, questions), strict=True)
    qualified = all(got.reaches(section.pass_percent) for section, got in sections if section.pass_percent)
    attempt.score, attempt.out_of = str(total.score), str(total.out_of)
    attempt.passed = qualified and total.reaches(paper.pass_percent)


def section_totals(paper: PaperFile, questions: Sequence[AttemptQuestion]) -> list[Total]:
    return [_total(each for each in questions if each.section == place) for place in range(len(paper.parts))]


def _total(questions: Iterable[AttemptQuestion]) -> Total:
    counted = [question for question in questions if not question.is_removed]
    return Total(_sum(each.awarded for each in counted), _sum(each.marks for each in counted))


def _sum(marks: Iterable[str]) -> Fraction:
    return sum((Fraction(each) * times for each, times in Counter(marks).items()), Fraction(0))
