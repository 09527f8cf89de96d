"""Starting a round, and answering it one turn at a time."""

from collections.abc import Callable
from random import Random, SystemRandom

from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone

from accounts.models import User
from training.study import dealing
from training.study.access import unreserved_questions
from training.study.mistakes import wrong_answer
from training.study.models import Round, Turn
from training.study.revision import note_mistake, note_review

DEALERS: dict[str, Callable[[User, str, Random], list[Turn]]] = {
    "lesson": dealing.for_lesson,
    "questions": dealing.for_topic,
    "rule": dealing.for_citation,
    "drill": dealing.for_drill,
    "revision": dealing.for_revision,
}


@transaction.atomic
def start_round(*, learner: User, step: str) -> Round:
    """Or go on with the one that was left. Revision is dealt afresh, so that the latest mistakes are in it."""
    User.objects.select_for_update().get(pk=learner.pk)
    kind, _colon, name = step.partition(":")
    left = learner.rounds.filter(step=step, finished_at=None)
    if kind == "revision":
        left.update(finished_at=timezone.now())
    elif running := left.first():
        return running
    turns = DEALERS[kind](learner, name, SystemRandom())
    started = learner.rounds.create(step=step, finished_at=None if turns else timezone.now())
    for number, turn in enumerate(turns, 1):
        turn.round, turn.number = started, number
    Turn.objects.bulk_create(turns)
    return started


def turns_of(current: Round) -> QuerySet[Turn]:
    """A question that has been reserved, corrected or withdrawn since it was dealt drops out."""
    return current.turns.filter(Q(version=None) | Q(version__in=unreserved_questions()))


def next_turn(current: Round) -> Turn | None:
    """With none left, the round is finished."""
    if current.finished_at:
        return None
    if not (turn := turns_of(current).filter(right=None).first()):
        current.finished_at = timezone.now()
        current.save(update_fields=["finished_at"])
    return turn


def answer(*, turn: Turn, response: object) -> None:
    """``None`` is "I do not know". Raises ``InvalidResponseError``."""
    assert turn.question
    cleaned = None if response is None else turn.question.clean(turn.layout, response)
    _settle(turn, cleaned, right=cleaned is not None and turn.question.credit(turn.layout, cleaned) == 1)


def recall(*, turn: Turn, remembered: bool) -> None:
    """A broken rule has no options to choose among, so the learner says whether they knew it."""
    _settle(turn, None, right=remembered)


@transaction.atomic
def _settle(turn: Turn, response: object, *, right: bool) -> None:
    """Only the first answer counts, whichever tab it comes from."""
    learner = User.objects.select_for_update().get(pk=turn.round.learner_id)
    if not Turn.objects.filter(pk=turn.pk, right=None).update(response=response, right=right):
        return
    if turn.card:
        note_review(turn.card, remembered=right)
    elif not right:
        note_mistake(learner, wrong_answer(turn.version, turn.layout, timezone.now()))
    next_turn(turn.round)
