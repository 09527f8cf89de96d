from fractions import Fraction
from random import Random

import pytest

from training.questions.types import question_from_json
from training.review.rekeying import RekeyError, fits, joined, with_answers, with_options


def question(kind, **key):
    return question_from_json({"id": "q", "type": kind, "level": "basic", "text": "Which?", **key})


def credits(keys, responses, layout=None):
    return [max(key.credit(layout or {"order": [0, 1, 2]}, each) for key in keys) for each in responses]


def chosen(*choices):
    return [{"chosen": list(choice)} for choice in choices]


def typed(*texts):
    return [{"text": text} for text in texts]


def test_options():
    several = question("multiple", options=[{"text": "x", "correct": True}, {"text": "y"}, {"text": "z"}])
    corrected = with_options(several, {0, 1})
    assert credits(corrected, chosen([0], [0, 1], [0, 1, 2])) == [0, 1, 0]
    assert credits(joined([several], corrected), chosen([0], [0, 1], [1])) == [1, 1, 0]
    true = question("true-false", answer=True)
    assert credits(with_options(true, {1}), chosen([0], [1])) == [0, 1]
    assert credits(joined([true], with_options(true, {1})), chosen([0], [1])) == [1, 1]


def test_part_marks_go_on_being_given():
    def weighted(kind, *weights):
        return question(kind, options=[{"text": t, "weight": w} for t, w in zip("xyz", weights, strict=True)])

    half = Fraction(1, 2)
    assert credits(with_options(weighted("single", 100, 50, 0), {2}), chosen([0], [1], [2])) == [0, half, 1]
    corrected = with_options(weighted("multiple", 50, 50, -100), {0, 2})
    assert credits(corrected, chosen([0], [0, 2], [0, 1, 2])) == [half, 1, 0]


def test_typed_answers():
    number = question("numeric", answers=[180], unit="m")
    corrected = with_answers(number, ["120 +/- 5", "399..401"])
    assert credits([corrected], typed("0.125 km", "126", "400", "180")) == [1, 0, 1, 0]
    short = question("short", answers=["axle counter", {"text": "*", "weight": 0}])
    (both,) = joined([short], [with_answers(short, ["wheel sensor"])])
    assert credits([both], typed("Axle counter", "wheel sensor", "lever")) == [1, 1, 0]
    assert joined([both], [with_answers(short, ["wheel sensor"])]) == [both]
    with pytest.raises(RekeyError, match="should be a number"):
        with_answers(number, ["about 120"])


def test_an_edit_fits_only_if_candidates_would_have_seen_the_same_choices():
    steps = question("order", items=["Ask", "Set", "Clear"])
    corrected = question("order", items=["Set", "Ask", "Clear"])
    layout = steps.deal(Random(3))
    response = {"order": [steps.input(layout, "en")["items"].index(step) for step in ("Set", "Ask", "Clear")]}
    assert fits(corrected, steps)
    assert (steps.credit(layout, response), corrected.credit(layout, response)) == (0, 1)
    for items in (["Ask", "Set"], ["Ask", "Set", "Clear", "Watch"], ["Ask", "Set", "Lock"]):
        assert not fits(question("order", items=items), steps)
    assert not fits(question("true-false", answer=True), steps)
