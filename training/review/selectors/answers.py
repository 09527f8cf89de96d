"""One candidate's answer to one question, ready to be shown."""

from collections.abc import Iterable
from functools import cached_property

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from simulator.wording import reader_language
from training.exams.grading import key_for
from training.exams.models import Attempt, AttemptQuestion, Ruling
from training.questions.types import Json, Words
from training.questions.wording import translated


def marks_of(attempts: Iterable[Attempt]) -> QuerySet[AttemptQuestion]:
    """Enough of each answer to add up a result."""
    answers = AttemptQuestion.objects.filter(attempt__in=attempts).select_related("ruling").order_by()
    return answers.only("attempt", "section", "version", "marks", "awarded", "ruling__drop")


def listed(words: Iterable[Words]) -> str:
    return "; ".join(translated(list(words)))


def ruling_note(ruling: Ruling | None) -> str:
    if ruling and ruling.drop:
        return _("Dropped") if ruling.drop == Ruling.Drop.REMOVE else _("Full marks for all")
    return _("Key changed") if ruling and ruling.keys else ""


class ShownAnswer:
    """It holds the key, so ask ``disclosure`` before showing it to a candidate."""

    def __init__(self, answer: AttemptQuestion) -> None:
        self.answer = answer
        self.language = reader_language()
        self.question = key_for(answer).as_dealt(answer.layout)

    @property
    def stem(self) -> str:
        return self.question.stem(self.language)

    @cached_property
    def review(self) -> Json:
        review: Json = translated(self.question.review(self.answer.layout, self.answer.response, self.language))
        return review

    @property
    def given(self) -> list[str]:
        answer = self.answer
        if answer.response is None:
            return []
        return list(translated(self.question.response_text(answer.layout, answer.response, self.language)))

    @property
    def keys(self) -> list[list[str]]:
        keys = self.answer.ruling.definitions if self.answer.ruling and self.answer.ruling.keys else [self.question]
        # A review words the key for a candidate: panel names, and no wildcards.
        reviews = (key.review(self.answer.layout, None, self.language) for key in keys)
        pairs = zip(keys, reviews, strict=True)
        return [translated(review.get("accepted") or key.key_text(self.language)) for key, review in pairs]

    @property
    def ruling_note(self) -> str:
        return ruling_note(self.answer.ruling)
