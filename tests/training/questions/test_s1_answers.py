from fractions import Fraction
from pathlib import Path

import pytest
import yaml

from training.questions.files import bundled_question_files

ANSWERS = yaml.safe_load(Path(__file__).with_name("s1_answers.yaml").read_text(encoding="utf-8"))


def answers(kind):
    return [(name, text) for name, given in ANSWERS.items() for text in given[kind]]


@pytest.fixture(scope="module")
def bundled():
    return {question.id: question for file in bundled_question_files() for question in file.questions}


@pytest.mark.parametrize(("name", "text"), answers("right"))
def test_a_right_answer_in_other_words_earns_full_marks(bundled, name, text):
    assert bundled[name].credit({}, {"text": text}) == 1


@pytest.mark.parametrize(("name", "text"), answers("wrong"))
def test_a_plausible_wrong_answer_earns_less_than_half(bundled, name, text):
    assert bundled[name].credit({}, {"text": text}) < Fraction(1, 2)
