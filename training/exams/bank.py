"""The questions that a paper can draw on."""

from django.db.models import Exists, OuterRef

from training.exams.drawing import BankEntry
from training.exams.files import Bank, PaperFile
from training.questions.models import QuestionVersion


def question_bank(part: Bank = "all", *, approved_only: bool = False, for_practice: bool = False) -> list[BankEntry]:
    """A bundled question stays bundled when an instructor corrects it."""
    current = QuestionVersion.objects.filter(current_of__isnull=False)
    if part != "all":
        bundled = Exists(QuestionVersion.objects.filter(question=OuterRef("question"), bundled=True))
        current = current.filter(bundled if part == "bundled" else ~bundled)
    if approved_only:
        current = current.exclude(model_labelled=True, approved_at=None)
    if for_practice:
        current = current.exclude(question__reserved=True)
    rows = current.values_list("pk", "question__topic__slug", "level", "type", "source", "question__slug")
    return [BankEntry(*row) for row in rows]


def bank_for(paper: PaperFile, *, for_practice: bool = False) -> list[BankEntry]:
    return question_bank(paper.bank, approved_only=paper.approved_only, for_practice=for_practice)
