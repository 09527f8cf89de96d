from fractions import Fraction
from random import Random

import pytest

from tests.training.questions.examples import question

AS_WRITTEN = {"order": [0, 1, 2, 3]}


def typed(asked, text):
    response = asked.clean({}, {"text": text})
    return asked.credit({}, response), asked.is_doubtful({}, response)


def weighted(kind, *weights):
    return question(kind, options=[{"text": f"Option {place}", "weight": w} for place, w in enumerate(weights, 10)])


@pytest.mark.parametrize("written", ["33", "33.3", "33.33", "33.33333", "33,33 %", "100/3"])
def test_a_third_is_a_third_however_it_is_rounded(written):
    assert weighted("multiple", written, f"-{written}").weights == [Fraction(100, 3), Fraction(-100, 3)]


@pytest.mark.parametrize(("chosen", "credit"), [([0, 1, 2], 1), ([0], "1/3"), ([0, 1, 3], "1/6"), ([0, 3], 0)])
def test_the_weights_of_the_chosen_options_add_up(chosen, credit):
    assert weighted("multiple", 33, 33, 33, -50).credit(AS_WRITTEN, {"chosen": chosen}) == Fraction(credit)


def test_a_single_choice_earns_its_weight_and_never_less_than_nothing():
    asked = weighted("single", 100, 100, 25, -33)
    assert [asked.credit(AS_WRITTEN, {"chosen": [place]}) for place in range(4)] == [1, 1, Fraction(1, 4), 0]


@pytest.mark.parametrize(
    ("key", "unit", "text"),
    [
        *(
            ("1400", "m", text)
            for text in ("1400", " 1400 M. ", "1400mtrs", "1.4 km", "1,4 km", "1,400", "1 400 metres")
        ),
        *(
            ("1400", "m", text)
            for text in ("१४०० मीटर", "१.४ किमी", "১৪০০", "1.4e3", "+1400.00", "1.400,0", "140000 cm")
        ),
        *(("120000", "TVU", text) for text in ("1,20,000", "120,000 tvu", "1.2 lakh", "1.2 lakhs TVUs")),
        *(("90", "s", text) for text in ("1.5 min", "1 1/2 minutes", "1½ min", "3/2 min", "90 secs")),
        *(("36", "km/h", text) for text in ("36 kmph", "36 KM/HR", "36 km per hour", "10 m/s", "36 k.m.p.h.")),
        ("0.3", "km", "300 m"),
        ("1.1", "m", "110 cm"),
        ("0.125", "", "0,125"),
        ("-5", "degrees", "\N{MINUS SIGN}5°"),
        ("80", "%", "80 per cent"),
    ],
)
def test_a_right_number_is_right_however_it_is_typed(key, unit, text):
    assert typed(question("numeric", answers=[key], unit=unit), text) == (1, False)


@pytest.mark.parametrize(
    ("text", "doubtful"),
    [("1.4", False), ("1400 km", False), ("14,00", False), ("1/0", False), ("none", False), ("1e999", False)]
    + [(text, True) for text in ("about 1400", "1400 kg", "1400 or 1000")],
)
def test_a_wrong_or_unreadable_number_earns_nothing(text, doubtful):
    assert typed(question("numeric", answers=[1400], unit="m"), text) == (0, doubtful)


def test_a_comma_that_may_be_either_is_read_kindly_and_flagged():
    assert typed(question("numeric", answers=["3.142"]), "3,142") == (1, True)


@pytest.mark.parametrize(("text", "credit"), [("0.8", 1), ("0.6", 1), ("0.8000001", "1/2"), ("1", "1/2"), ("1.01", 0)])
def test_the_ends_of_a_tolerance_are_exact(text, credit):
    # In binary, 0.7 + 0.1 falls short of 0.8.
    asked = question("numeric", answers=[{"value": 0.7, "tolerance": 0.1}, {"min": 0, "max": 1, "weight": 50}])
    assert typed(asked, text)[0] == Fraction(credit)


def test_an_author_can_add_a_unit():
    assert typed(question("numeric", answers=[26], unit="m", other_units={"rail": "0.5"}), "13 rails") == (1, False)


@pytest.mark.parametrize(
    ("text", "credit", "doubtful"),
    [
        ("  CALLING  ON. ", 1, False),
        ("calling-on signal", 1, False),
        ("t / 369 (3b)", 1, False),
        ("बुलावा", 1, False),
        ("a subsidiary one", "1/2", False),
        ("2*3", 1, False),
        ("2x3", 0, False),
        ("caling on", 0, True),
        ("the calling on", 0, True),
        ("T/369(1)", 0, False),
        ("shunt", 0, False),
    ],
)
def test_a_short_answer(text, credit, doubtful):
    answers = [{"text": {"en": "Calling-on*", "hi": "बुलावा"}}, "T/369(3b)", r"2\*3", {"text": "*subsid*", "weight": 50}]
    asked = question("short", answers=[*answers, {"text": "*", "weight": 0}])
    assert typed(asked, text) == (Fraction(credit), doubtful)


def test_case_counts_only_if_the_author_says_so():
    assert typed(question("short", answers=["ON"], case_sensitive=True), "on")[0] == 0


def test_feedback_is_for_the_answer_that_was_given():
    asked = question("short", answers=["Home", {"text": "*", "weight": 0, "feedback": "Think of reception."}])
    assert [asked.review({}, {"text": text}, "en")["feedback"] for text in ("home", "x")] == ["", "Think of reception."]


@pytest.mark.parametrize(("answers", "shown"), [(["*home*", "Home"], ["Home"]), (["*block*limit *"], ["block…limit"])])
def test_a_candidate_is_shown_the_key_without_its_wildcards(answers, shown):
    assert question("short", answers=answers).review({}, None, "en")["accepted"] == shown


def test_each_pair_earns_its_share_and_prompts_may_share_an_answer():
    pairs = [{"prompt": prompt, "answer": answer} for prompt, answer in zip("pqr", "xxy", strict=True)]
    layout = {"prompts": [2, 0, 1], "answers": [2, 1, 0]}
    asked = question("match", pairs=pairs, distractors=["z"])
    assert asked.present(layout, "en") == {"prompts": ["r", "p", "q"], "answers": ["z", "y", "x"]}
    assert asked.credit(layout, {"matches": [1, None, 2]}) == Fraction(2, 3)


@pytest.mark.parametrize(("partial", "credit"), [(False, 0), (True, Fraction(2, 3))])
def test_one_step_out_of_place(partial, credit):
    asked = question("order", items=["a", "b", "c", "d"], partial_credit=partial)
    assert asked.credit(AS_WRITTEN, {"order": [3, 0, 1, 2]}) == credit


def test_gaps_share_the_credit_by_their_marks():
    gaps = [{"type": "numeric", "answers": [180], "marks": 3}, {"type": "short", "answers": ["first"]}]
    asked = question("cloze", text="[[2]] and [[1]]", gaps=gaps)
    layout = asked.deal(Random())
    assert asked.credit(layout, {"gaps": [{"text": "180"}, None]}) == Fraction(3, 4)
    assert asked.clean(layout, {"gaps": [{"text": " "}, None]}) is None


@pytest.mark.parametrize(
    ("pick", "picked", "credit"),
    [("one", ["B.S1"], 1), ("one", ["B.S2"], 0), ("all", ["B.S1"], 0), ("all", ["B.S1", "B.S3"], 1)],
)
def test_a_hotspot_is_marked_by_designation(pick, picked, credit):
    answers = ["B.up.home", "b.up.main-starter"]
    asked = question("hotspot", line="double-distant", station="B", answers=answers, pick=pick)
    assert asked.credit(asked.deal(Random()), {"picked": picked}) == credit


def test_a_hotspot_names_its_lines_in_the_candidates_language():
    asked = question("hotspot", line="double-distant", station="B", answers=["B.up.home"])
    layout = asked.deal(Random())
    assert "डाउन लूप" in [road["name"] for road in asked.input(layout, "hi")["yard"]["roads"]]
    assert "Down loop" in [road["name"] for road in asked.input(layout, "en")["yard"]["roads"]]
