from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from accounts.models import User
from signalling.text import in_language
from training.exams.access import papers_open_to
from training.exams.drawing import BankEntry
from training.exams.models import Attempt, AttemptQuestion, PaperVersion
from training.questions.models import QuestionVersion
from training.questions.types import Json
from training.questions.wording import reader_language, translated

Verdict = Literal["right", "partly-right", "wrong", "blank"]


def question_bank() -> list[BankEntry]:
    current = QuestionVersion.objects.filter(current_of__isnull=False)
    return [BankEntry(*row) for row in current.values_list("pk", "question__topic__slug", "level", "type", "source")]


@dataclass(frozen=True)
class PaperOffer:
    paper: PaperVersion
    running: Attempt | None

    @property
    def has_penalty(self) -> bool:
        return self.paper.definition.has_penalty


def papers_on_offer(user: User) -> list[PaperOffer]:
    running = {attempt.paper_id: attempt for attempt in user.attempts.filter(handed_in_at=None)}
    return [PaperOffer(paper, running.get(paper.paper_id)) for paper in papers_open_to(user)]


def paper_on_offer(user: User, paper: PaperVersion) -> PaperOffer:
    return PaperOffer(paper, user.attempts.filter(paper=paper.paper_id, handed_in_at=None).first())


@dataclass(frozen=True)
class ShownQuestion:
    """All that a candidate is told before hand-in: no id, citation, topic or level."""

    number: int
    type: str
    text: str
    marks: str
    penalty: str
    input: Json


def shown_questions(attempt: Attempt) -> list[ShownQuestion]:
    language = reader_language()
    return [
        ShownQuestion(
            number=question.number,
            type=question.version.type,
            text=in_language(question.version.definition.text, language),
            marks=question.marks,
            penalty=question.penalty,
            input=translated(question.version.definition.present(question.layout, language)),
        )
        for question in attempt.questions.select_related("version")
    ]


@dataclass(frozen=True)
class MarkedQuestion:
    number: int
    type: str
    topic: str
    text: str
    verdict: Verdict
    marks: str
    awarded: str
    review: Json
    review_template: str
    explanation: str
    source: str
    model_labelled: bool


def marked_questions(attempt: Attempt) -> list[MarkedQuestion]:
    """The one way by which keys and explanations leave the server."""
    if attempt.is_open:
        raise ValueError("An open attempt's keys are secret.")
    questions = attempt.questions.select_related("version__question__topic")
    return [_marked(question, reader_language()) for question in questions]


def _marked(question: AttemptQuestion, language: str) -> MarkedQuestion:
    definition = question.version.definition
    return MarkedQuestion(
        number=question.number,
        type=definition.type,
        topic=in_language(question.version.question.topic.title, language),
        text=in_language(definition.text, language),
        verdict=_verdict(question),
        marks=question.marks,
        awarded=question.awarded,
        review=translated(definition.review(question.layout, question.response, language)),
        review_template=definition.review_template,
        explanation=in_language(definition.explanation, language),
        source=definition.source,
        model_labelled=question.version.model_labelled,
    )


def _verdict(question: AttemptQuestion) -> Verdict:
    if question.response is None:
        return "blank"
    share = Fraction(question.awarded) / Fraction(question.marks)
    return "right" if share == 1 else "partly-right" if share > 0 else "wrong"
