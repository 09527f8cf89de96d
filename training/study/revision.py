"""Spaced repetition. Every mistake becomes a card, and ``fsrs`` says when it is next due."""

from datetime import UTC, datetime, timedelta
from typing import Any
from uuid import UUID

import fsrs
from django.db import transaction
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils import timezone

from accounts.models import User
from simulator.access import runs_visible_to
from simulator.models import Run
from training.exams.disclosure import keys_visible_to
from training.exams.models import AttemptQuestion
from training.study.access import ASKED_TYPES, unreserved_questions
from training.study.mistakes import Mistake, breaches_in, mistakes_among
from training.study.models import Card, Gathered

# Staff revise once between duties, so a card goes straight to whole days. A safety rule is met at least yearly.
_scheduler = fsrs.Scheduler(learning_steps=(), relearning_steps=(), maximum_interval=365, enable_fuzzing=False)
_AGAIN_AFTER = timedelta(minutes=10)


def due_cards(user: User) -> QuerySet[Card]:
    """Broken rules first. Mistakes made since the last look are taken in."""
    gather(user)
    due = open_cards(user).filter(due_at__lte=timezone.now())
    return due.alias(is_question=Q(breach__isnull=True)).order_by("is_question", "due_at", "pk")


def open_cards(user: User) -> QuerySet[Card]:
    return user.cards.filter(Q(question=None) | Q(question__current__in=unreserved_questions()))


def gather(user: User) -> None:
    """An exam gives up its mistakes only when its keys are released, since a card would show one."""
    gathered = Gathered.objects.filter(work=OuterRef("pk"))
    runs = runs_visible_to(user).filter(trainee=user) & Run.objects.results()
    runs = runs.filter(~Exists(gathered.filter(finished_at=OuterRef("finished_at"))))
    attempts = keys_visible_to(user).filter(~Exists(gathered), candidate=user)
    new_runs: dict[UUID, Any] = dict(runs.values_list("pk", "finished_at"))
    new_attempts: dict[UUID, Any] = dict(attempts.values_list("pk", "handed_in_at"))
    if not new_runs and not new_attempts:
        return
    answers = AttemptQuestion.objects.filter(attempt__in=new_attempts)
    # An answer that awaits an instructor may yet be marked wrong, so its attempt is looked at again.
    unsettled = set(answers.filter(doubtful=True, version__type__in=ASKED_TYPES).values_list("attempt", flat=True))
    mistakes = [*breaches_in(new_runs), *mistakes_among(answers)]
    works = [(work, at) for work, at in (new_runs | new_attempts).items() if work not in unsettled]
    with transaction.atomic():
        User.objects.select_for_update().get(pk=user.pk)
        for mistake in sorted(mistakes, key=lambda each: each.at):
            note_mistake(user, mistake)
        rows = (Gathered(learner=user, work=work, finished_at=at) for work, at in works)
        Gathered.objects.bulk_create(rows, ignore_conflicts=True)


def note_mistake(user: User, mistake: Mistake) -> None:
    """It is due at once. Noting the same mistake again changes nothing."""
    card = user.cards.filter(key=mistake.key).first() or Card(learner=user, key=mistake.key)
    if card.pk and card.lapsed_at >= mistake.at:
        return
    card.question_id, card.variant, card.breach = mistake.question_id, mistake.variant, mistake.breach
    _rate(card, fsrs.Rating.Again, mistake.at)
    card.lapsed_at = card.due_at = mistake.at
    card.save()


def note_review(card: Card, *, remembered: bool) -> None:
    now = timezone.now()
    _rate(card, fsrs.Rating.Good if remembered else fsrs.Rating.Again, now)
    if not remembered:
        card.due_at = now + _AGAIN_AFTER
    card.save()


def _rate(card: Card, rating: fsrs.Rating, at: datetime) -> None:
    memory = fsrs.Card.from_dict(card.memory) if card.pk else fsrs.Card(card_id=0)
    # An exam released late is older than the reviews made since.
    at = max(at, memory.last_review or at).astimezone(UTC)
    memory, _log = _scheduler.review_card(memory, rating, at)
    card.memory, card.due_at = memory.to_dict(), memory.due
