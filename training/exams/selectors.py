"""An attempt's questions, as they are shown before and after hand-in."""

from contextlib import nullcontext
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from django.conf import settings
from django.utils import translation
from django.utils.translation import gettext as _

from signalling.text import every_wording, in_language
from simulator.wording import reader_language
from training.exams.grading import key_for, section_totals
from training.exams.marking import Total
from training.exams.models import Attempt, AttemptQuestion, Ruling
from training.exams.rows import questions_of
from training.questions.types import Json
from training.questions.wording import translated

Verdict = Literal["right", "partly-right", "wrong", "blank", "doubtful", "dropped"]


@dataclass(frozen=True)
class Wording:
    text: str
    input: Json


@dataclass(frozen=True)
class ShownQuestion:
    """All that a candidate is told before hand-in: no id, citation, topic or level."""

    number: int
    section: int
    type: str
    marks: str
    penalty: str
    language: str
    text: str
    input: Json
    translations: dict[str, Wording]

    def to_json(self) -> Json:
        return vars(self) | {"translations": {code: vars(wording) for code, wording in self.translations.items()}}


def shown_questions(attempt: Attempt) -> list[ShownQuestion]:
    """Each comes in all its languages, so that the switch between them needs no network."""
    return [_shown(question) for question in questions_of(attempt)]


def _shown(question: AttemptQuestion) -> ShownQuestion:
    definition = question.version.definition
    dealt = definition.as_dealt(question.layout)
    wordings, reader = {}, reader_language()
    for language in every_wording(dealt.text):
        is_other = language != reader and language in dict(settings.LANGUAGES)
        with translation.override(language) if is_other else nullcontext():
            wordings[language] = Wording(
                dealt.stem(language), translated(definition.present(question.layout, language))
            )
    language = in_language({code: code for code in wordings}, reader)
    first = wordings.pop(language)
    return ShownQuestion(
        number=question.number,
        section=question.section,
        type=dealt.type,
        marks=question.marks,
        penalty=question.penalty,
        language=language,
        text=first.text,
        input=first.input,
        translations=wordings,
    )


def section_titles(attempt: Attempt) -> list[str]:
    return [in_language(part.title or "", reader_language()) for part in attempt.paper_version.definition.parts]


@dataclass(frozen=True)
class MarkedSection:
    title: str
    total: Total
    pass_percent: Fraction

    @property
    def passed(self) -> bool:
        return not self.pass_percent or self.total.reaches(self.pass_percent)


def marked_sections(attempt: Attempt) -> list[MarkedSection]:
    paper = attempt.paper_version.definition
    totals = section_totals(paper, list(attempt.questions.select_related("ruling")))
    rows = zip(section_titles(attempt), totals, paper.parts, strict=True)
    return [MarkedSection(title, total, part.pass_percent) for title, total, part in rows]


@dataclass(frozen=True)
class MarkedQuestion:
    number: int
    section: int
    type: str
    topic: str
    text: str
    verdict: Verdict
    marks: str
    awarded: str
    remark: str
    review: Json
    review_template: str
    explanation: str
    source: str
    unreviewed: bool


def marked_questions(attempt: Attempt) -> list[MarkedQuestion]:
    """Keys and explanations. Ask ``disclosure.sight_of`` before showing them."""
    if attempt.is_open:
        raise ValueError("An open attempt's keys are secret.")
    questions = attempt.questions.select_related("version__question__topic", "ruling")
    return [_marked(question, reader_language()) for question in questions]


def _marked(question: AttemptQuestion, language: str) -> MarkedQuestion:
    key = key_for(question)
    dealt = key.as_dealt(question.layout)
    return MarkedQuestion(
        number=question.number,
        section=question.section,
        type=dealt.type,
        topic=in_language(question.version.question.topic.title, language),
        text=dealt.stem(language),
        verdict=_verdict(question),
        marks=question.marks,
        awarded=question.awarded,
        remark=_remark(question),
        review=translated(key.review(question.layout, question.response, language)),
        review_template=dealt.review_template,
        explanation=in_language(dealt.explanation, language),
        source=dealt.source,
        unreviewed=question.version.unreviewed and not (question.ruling and question.ruling.keys),
    )


def _verdict(question: AttemptQuestion) -> Verdict:
    if question.is_removed:
        return "dropped"
    if question.doubtful:
        return "doubtful"
    share = Fraction(question.awarded) / Fraction(question.marks)
    if share > 0:
        return "right" if share == 1 else "partly-right"
    return "blank" if question.response is None else "wrong"


def _remark(question: AttemptQuestion) -> str:
    """Why the marks are not simply those of the question's own key."""
    ruling = question.ruling
    if question.is_removed:
        return _("This question was dropped, and is left out of the total.")
    if question.override:
        return _("An instructor set these marks: %(reason)s") % {"reason": question.override_reason}
    if ruling and ruling.drop == Ruling.Drop.AWARD:
        return _("Everyone was given full marks for this question.")
    if ruling and ruling.keys:
        return _("More than one answer was accepted.") if len(ruling.keys) > 1 else _("The key was corrected.")
    return ""
