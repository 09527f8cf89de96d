"""One candidate's paper, with their answers and marks."""

from collections.abc import Sequence

from django.utils.translation import gettext as _

from signalling.text import in_language
from training.exams.disclosure import Sight
from training.exams.marking import as_decimal
from training.exams.models import Attempt, AttemptQuestion
from training.review.exports import local_time
from training.review.models import Objection
from training.review.pdf.document import Document
from training.review.selectors.answers import ShownAnswer
from training.review.selectors.results import sections_of
from training.review.services.audit import shown


def response_sheet_pdf(attempt: Attempt, sight: Sight) -> bytes:
    """The questions stay out until the keys are released, because others may yet be set them."""
    answers = list(attempt.questions.select_related("version", "ruling"))
    document = Document(attempt.title)
    document.paragraph(_("Response sheet"), bold=True, muted=True)
    document.paragraph(attempt.title, size=15, bold=True)
    document.paragraph(str(attempt.candidate), size=11)
    times = {"start": local_time(attempt.started_at), "end": local_time(attempt.handed_in_at)}
    document.paragraph(_("Started %(start)s, handed in %(end)s") % times, muted=True)
    given = {"given": sum(answer.response is not None for answer in answers), "count": len(answers)}
    document.paragraph(_("Questions answered: %(given)s of %(count)s") % given, muted=True)
    document.ln(2)
    if sight.marks:
        _result(document, attempt, answers)
    else:
        document.paragraph(_("The marks have not been released."), bold=True)
    if sight.keys:
        objections = {each.answer_id: each for each in Objection.objects.filter(answer__attempt=attempt)}
        for answer in answers:
            _question(document, ShownAnswer(answer))
            _remarks(document, answer, objections.get(answer.pk))
    else:
        document.paragraph(_("The questions and answers will be here once the keys are released."))
    return document.finished()


def _result(document: Document, attempt: Attempt, answers: Sequence[AttemptQuestion]) -> None:
    outcome = _("Passed") if attempt.passed else _("Not passed")
    marks = f"{shown(attempt.score)} / {shown(attempt.out_of)}"
    document.paragraph(f"{outcome} · {marks} · {attempt.total.percent}%", size=12, bold=True)
    for title, total in sections_of(attempt, answers).items():
        document.paragraph(f"{title}: {as_decimal(total.score)} / {as_decimal(total.out_of)}")
    if any(answer.doubtful for answer in answers):
        document.paragraph(_("Provisional: an answer awaits an instructor"), bold=True)


def _question(document: Document, each: ShownAnswer) -> None:
    answer, question = each.answer, each.question
    document.rule(room_mm=90 if question.images else 40)
    marks = "" if answer.is_removed else f"{shown(answer.awarded)} / {shown(answer.marks)}"
    heading = (_("Question %(number)s") % {"number": answer.number}, marks, each.ruling_note)
    document.paragraph(" · ".join(filter(None, heading)), size=8.5, bold=True, muted=True)
    document.paragraph(each.stem, bold=True)
    for image in question.images:
        document.picture(image, in_language(image.alt, each.language))
    for place, option in enumerate(each.review.get("options", [])):
        document.paragraph(f"    ({chr(ord('a') + place)})  {option['text']}")
    document.ln(1)
    document.paragraph(_labelled(_("Answer given:"), each.given) if each.given else _("Not answered"))
    if points := each.review.get("points"):
        for point in points:
            verdict = _("Found") if point["found"] else _("Not found")
            document.paragraph(f"    {verdict}: {point['text']}")
    else:
        for key in filter(None, each.keys):
            document.paragraph(_labelled(_("Key:"), key))
    document.paragraph(in_language(question.explanation, each.language), size=8.5, muted=True)
    unreviewed = _("Key model-labelled, unreviewed") if answer.version.unreviewed and not each.ruling_note else ""
    document.paragraph(" · ".join(filter(None, (question.source, unreviewed))), size=8.5, muted=True)


def _labelled(label: str, parts: Sequence[str]) -> str:
    return (" " if len(parts) == 1 else "\n    • ").join([label, *parts])


def _remarks(document: Document, answer: AttemptQuestion, objection: Objection | None) -> None:
    if answer.doubtful:
        document.paragraph(_("This mark awaits an instructor."))
    if answer.override and not answer.is_removed:
        document.paragraph(_("Marked by an instructor: %(reason)s") % {"reason": answer.override_reason})
    if objection:
        document.paragraph(_("Objection: %(grounds)s") % {"grounds": objection.grounds})
        if objection.outcome:
            document.paragraph(f"{objection.get_outcome_display()}: {objection.reply}")
