from random import Random

import pytest

from training.questions.files import read_question_file
from training.questions.types import InvalidResponseError

REVERSED = {"order": [2, 1, 0]}


@pytest.fixture
def questions(question_text):
    return {question.id.removeprefix("secret-"): question for question in read_question_file(question_text).questions}


@pytest.mark.parametrize(
    ("name", "chosen", "credit"),
    [
        ("overlap", [2], 1),
        ("overlap", [0], 0),
        ("detection", [2, 0, 2], 1),
        ("detection", [0], 0),
        ("detection", [0, 1, 2], 0),
        ("distant", [1], 1),
        ("distant", [0], 0),
    ],
)
def test_a_response_is_marked_by_what_was_on_the_screen(questions, name, chosen, credit):
    question = questions[name]
    assert question.credit(REVERSED, question.clean(REVERSED, {"chosen": chosen})) == credit


@pytest.mark.parametrize(
    "response", [{"chosen": chosen} for chosen in ([3], [-1], [0, 1], [True], [1.0], ["0"], [[0]], "0")] + [{}, [0], 0]
)
def test_a_response_that_the_input_could_not_give_is_refused(questions, response):
    with pytest.raises(InvalidResponseError):
        questions["overlap"].clean(REVERSED, response)


def test_choosing_nothing_is_a_blank(questions):
    assert questions["detection"].clean(REVERSED, {"chosen": []}) is None


def test_what_is_shown_does_not_depend_on_the_key(questions, question_text):
    rekeyed = question_text.replace("120 m, correct: true", "120 m").replace("180 m", "180 m, correct: true")
    twins = (questions["overlap"], read_question_file(rekeyed).questions[0])
    for seed in range(10):
        one, other = (question.present(question.deal(Random(seed)), "en") for question in twins)
        assert one == other


def test_options_come_in_every_order_unless_the_author_fixes_them(questions):
    def orders(question):
        return {tuple(question.deal(Random(seed))["order"]) for seed in range(100)}

    assert len(orders(questions["overlap"])) == 6
    assert orders(questions["overlap"].model_copy(update={"shuffle": False})) == {(0, 1, 2)}
