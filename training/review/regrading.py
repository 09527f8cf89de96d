"""What a ruling does to a result. Nothing here writes, so the preview and the regrade itself share it."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from signalling.text import DEFAULT_LANGUAGE, Text, _
from training.exams.grading import add_up, mark_answer
from training.exams.models import Attempt, AttemptQuestion, Ruling
from training.questions.models import QuestionVersion
from training.review.access import Cohort
from training.review.models import Move
from training.review.selectors.answers import listed, marks_of

_STEM_LENGTH = 80


@dataclass(frozen=True)
class Preview:
    moves: list[Move]
    unmoved: int
    overridden: int
    writing: int


def preview(cohort: Cohort, version: QuestionVersion, ruling: Ruling) -> Preview:
    attempts = cohort.handed_in.filter(questions__version=version)
    answers = {answer.attempt_id: answer for answer in cohort.answers.filter(version=version)}
    others = defaultdict(list)
    for other in marks_of(attempts).exclude(version=version):
        others[other.attempt_id].append(other)
    moves = []
    for attempt in attempts.select_related("candidate").prefetch_related("paper_version"):
        # One that was handed in between these queries is regraded all the same.
        if answer := answers.get(attempt.pk):
            answer.version = version
            moves.append(apply_ruling(ruling, attempt, answer, others[attempt.pk]))
    moved = [move for move in moves if move.changes_anything]
    return Preview(
        moves=moved,
        unmoved=len(moves) - len(moved),
        overridden=sum(bool(answer.override) for answer in answers.values()),
        writing=cohort.attempts.filter(handed_in_at=None, questions__version=version).count(),
    )


def apply_ruling(ruling: Ruling, attempt: Attempt, answer: AttemptQuestion, others: Sequence[AttemptQuestion]) -> Move:
    """Change ``answer`` and ``attempt`` in memory. The other answers keep the marks that they have."""
    move = Move(attempt=attempt, score_before=attempt.score, out_of_before=attempt.out_of)
    move.passed_before = bool(attempt.passed)
    answer.ruling = ruling
    mark_answer(answer)
    add_up(attempt, [answer, *others])
    move.score, move.out_of, move.passed = attempt.score, attempt.out_of, bool(attempt.passed)
    return move


def summary_of(ruling: Ruling, version: QuestionVersion) -> Text:
    stem = " ".join(version.definition.stem(DEFAULT_LANGUAGE).split())
    if ruling.drop == Ruling.Drop.REMOVE:
        message = _("Dropped “{question}” from the total.")
    elif ruling.drop == Ruling.Drop.AWARD:
        message = _("Gave everyone full marks for “{question}”.")
    elif ruling.keys:
        keys = " | ".join(listed(key.key_text(DEFAULT_LANGUAGE)) for key in ruling.definitions)
        message = _("Set the key of “{question}” to: {keys}", keys=keys)
    else:
        message = _("Restored the first key of “{question}”.")
    return message.fill(question=stem if len(stem) <= _STEM_LENGTH else f"{stem[:_STEM_LENGTH]}…")
