from collections.abc import Iterable
from random import Random

from django.db import transaction

from signalling.files import FileProblems, Problem
from training.exams.drawing import BankTooSmallError, draw
from training.exams.files import PaperFile
from training.exams.models import Paper
from training.exams.selectors import question_bank
from training.questions.versions import stored_form


@transaction.atomic
def load_bundled_papers(files: Iterable[PaperFile]) -> None:
    """Loading the same files again changes nothing. Raises ``FileProblems`` for a paper that cannot be drawn."""
    bank = question_bank()
    present = []
    for file in files:
        try:
            draw(file.rows, bank, Random())
        except BankTooSmallError as error:
            raise FileProblems([Problem(error.args[0], element=file.id)]) from error
        paper, _ = Paper.objects.get_or_create(slug=file.id)
        present.append(paper.pk)
        content = stored_form(file)
        loaded = paper.versions.filter(bundled=True).order_by("number").last()
        if paper.current_id is None or loaded is None or loaded.content != content:
            paper.current = paper.versions.create(
                number=paper.versions.count() + 1, content=content, bundled=True, practice=file.practice
            )
            paper.save(update_fields=["current"])
    Paper.objects.filter(current__bundled=True).exclude(pk__in=present).update(current=None)
