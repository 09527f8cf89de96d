"""The content that comes with the product."""

from django.db import transaction

from training.exams.files import bundled_paper_files
from training.exams.services.papers import load_bundled_papers
from training.questions.files import bundled_question_files
from training.questions.services import load_bundled_questions


def load_library() -> None:
    """Store whatever is new or changed. It runs at every start."""
    questions, papers = bundled_question_files(), bundled_paper_files()
    with transaction.atomic():
        load_bundled_questions(questions)
        load_bundled_papers(papers)
