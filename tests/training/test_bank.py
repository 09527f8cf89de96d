"""The bundled bank as a whole: its size, its citations, and that a key cannot be told from its form."""

import re
from collections import Counter
from math import sqrt
from pathlib import Path

import pytest
import yaml

from signalling.text import in_language
from training.questions.files import bundled_question_files
from training.questions.types import MultipleChoice, SingleChoice, TrueFalse, Written

FILES = bundled_question_files()
BANK = [question for file in FILES for question in file.questions]
FIXED = [question for question in BANK if not question.generated]
BOOKS = ("IRISET S-1", "IRSEM 7.", "GR 3.")
ANSWERS = yaml.safe_load(Path(__file__).with_name("bank_answers.yaml").read_text(encoding="utf-8"))


def citing(start):
    return [question for question in FIXED if question.source.startswith(start)]


def options_of(questions, kind):
    return [question.written_options("en") for question in questions if isinstance(question, kind)]


def chance_of_key(options, rank):
    """How often one would be right by taking the option at this rank of length, and guessing among ties."""
    length = sorted(len(option.text) for option in options)[rank]
    tied = [option.correct for option in options if len(option.text) == length]
    return sum(tied) / len(tied)


def lead_over_guessing(questions, rank):
    """In standard deviations of the score of a candidate who guesses."""
    choices = [options for options in options_of(questions, SingleChoice) if len(options) > abs(rank)]
    odds = [1 / len(options) for options in choices]
    score = sum(chance_of_key(options, rank) for options in choices)
    return (score - sum(odds)) / sqrt(sum(chance * (1 - chance) for chance in odds))


def test_the_bank_has_600_questions_besides_its_generators():
    assert len(FIXED) >= 600


@pytest.mark.parametrize("chapter", range(1, 21))
def test_every_chapter_of_the_course_has_8_questions(chapter):
    assert len(citing(f"IRISET S-1 {chapter}.")) >= 8


@pytest.mark.parametrize(("source", "least"), [("IRISET S-1 App", 8), ("IRSEM 7.", 55), ("GR 3.", 80)])
def test_the_annexure_the_manual_and_the_rules_are_examined(source, least):
    assert len(citing(source)) >= least


def test_every_question_has_a_citation_and_an_explanation():
    assert [q.id for q in FIXED if not (re.search(r"\d", q.source) and in_language(q.explanation))] == []


def test_no_question_is_asked_twice():
    stems = Counter(" ".join(re.findall(r"\w+", question.stem("en").lower())) for question in FIXED)
    assert [stem for stem, count in stems.items() if count > 1] == []


@pytest.mark.parametrize("book", BOOKS)
def test_every_book_is_examined_at_every_level(book):
    assert {question.level for question in citing(book)} == {"basic", "intermediate", "advanced"}


@pytest.mark.parametrize("rank", [0, 1, -2, -1], ids=["shortest", "second shortest", "second longest", "longest"])
@pytest.mark.parametrize("book", ["", *BOOKS])
def test_choosing_by_length_does_no_better_or_worse_than_guessing(book, rank):
    assert abs(lead_over_guessing(citing(book), rank)) < 2.5


@pytest.mark.parametrize("rank", [0, -1], ids=["shortest", "longest"])
def test_no_topic_can_be_passed_by_length(rank):
    long_enough = [file for file in FILES if len(options_of(file.questions, SingleChoice)) >= 8]
    assert [file.topic for file in long_enough if lead_over_guessing(file.questions, rank) >= 2.5] == []


def test_the_measure_of_length_catches_a_key_that_is_always_longest():
    options = [{"text": "Short"}, {"text": "Longer"}, {"text": "Much the longest", "correct": True}]
    biased = [SingleChoice(id="biased", type="single", level="basic", text="Which?", options=options)] * 8
    assert lead_over_guessing(biased, -1) == pytest.approx(4)


def test_true_and_false_are_about_equally_often_the_key():
    keys = [question.answer for question in FIXED if isinstance(question, TrueFalse)]
    assert 0.4 <= sum(keys) / len(keys) <= 0.6


def test_ticking_every_option_is_seldom_right():
    choices = options_of(FIXED, MultipleChoice)
    assert sum(all(option.correct for option in options) for options in choices) <= len(choices) / 10


def test_copying_out_a_written_question_earns_less_than_half_its_marks():
    written = [question for question in FIXED if isinstance(question, Written)]
    assert written
    assert [q.id for q in written if q.credit({}, {"text": q.stem("en")}) >= 0.5] == []


@pytest.mark.parametrize("name", ANSWERS)
def test_a_typed_answer_is_marked_by_its_sense(name):
    (question,) = (question for question in FIXED if question.id == name)
    right, wrong = (
        [question.credit({}, {"text": text}) for text in ANSWERS[name][kind]] for kind in ("right", "wrong")
    )
    assert min(right) == 1
    assert max(wrong) < 0.5
