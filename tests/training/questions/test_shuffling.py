from random import Random

import pytest

from tests.training.questions.examples import question


def single(*texts):
    return question("single", options=[{"text": text, "correct": not place} for place, text in enumerate(texts)])


def orders(asked):
    return {tuple(asked.deal(Random(seed))["order"]) for seed in range(200)}


@pytest.mark.parametrize(
    "sweeping",
    [
        "All of the above",
        "ALL THE ABOVE.",
        "All above",
        "None of these",
        "None of the above statements is true",
        "All of them",
        "Any one of the above",
        "Both",
        "Neither",
        "All three",
        "All are correct",
        "None of the options",
        "उपरोक्त सभी",
        "इनमें से कोई नहीं",
        {"en": "Each one listed", "hi": "उपर्युक्त सभी"},
    ],
    ids=str,
)
def test_an_option_that_sweeps_up_the_others_stays_last_while_they_are_shuffled(sweeping):
    seen = orders(single("Red", "Yellow", "Green", sweeping))
    assert (len(seen), {order[-1] for order in seen}) == (6, {3})


def test_no_option_crosses_one_that_speaks_of_those_above_it():
    assert orders(single("Red", "Yellow", "Both of the above", "Green")) == {(0, 1, 2, 3), (1, 0, 2, 3)}


@pytest.mark.parametrize(
    "naming",
    [
        "a and c",
        "Both A & B",
        "a &c",
        "all a,b,&c",
        "(a) and (b) only",
        "Only b",
        "a, b",
        "Option C, but by day",
        "क और ख",
    ],
)
def test_an_option_that_names_letters_fixes_the_order_and_has_them_shown(naming):
    asked = single("Red", "Yellow", "Green", naming)
    assert orders(asked) == {(0, 1, 2, 3)}
    assert asked.present(asked.deal(Random()), "en")["lettered"]


@pytest.mark.parametrize("naming", ["1 and 3", "Both (1) and (2)", "The first two", "The latter"])
def test_an_option_that_names_places_fixes_the_order(naming):
    assert orders(single("Red", "Yellow", "Green", naming)) == {(0, 1, 2, 3)}


@pytest.mark.parametrize(
    "plain",
    [
        "Above the Home",
        "45 degrees above horizontal",
        "Class A and class C",
        "B",
        "1.2",
        "All trains stop",
        "Both ends",
    ],
)
def test_an_ordinary_option_is_not_mistaken_for_one(plain):
    assert len(orders(single("Red", "Yellow", plain))) == 6


@pytest.mark.parametrize("labels", [("a) ", "b) ", "c) "), ("A. ", "B. ", "C. "), ("(1) ", "(2) ", "(3) ")])
def test_letters_typed_before_the_options_do_not_travel_with_them(labels):
    asked = single(*(label + text for label, text in zip(labels, ("Red", "Yellow", "Green"), strict=True)))
    assert asked.present({"order": [2, 0, 1]}, "en") == {"options": ["Green", "Red", "Yellow"]}


def test_a_choice_is_counted_against_the_option_as_written():
    assert single("Red", "Yellow", "Green").chosen_options({"order": [2, 0, 1]}, {"chosen": [0]}) == [2]
