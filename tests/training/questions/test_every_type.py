"""What holds for a question of any type."""

import json
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.training.questions.examples import documented, question, right_response
from training.questions.design.drawings import source_named
from training.questions.files import bundled_question_files
from training.questions.types import Image, InvalidResponseError, question_from_json
from training.questions.wording import translated

EXAMPLES = documented()
PIXEL = b"GIF89a\x01\x00\x01\x00\x00\x00\x00;"
SECRET = {"source": "secret", "explanation": "secret", "name": "secret"}


def options(*weights):
    return [{"text": text, "weight": weight, "feedback": "secret"} for text, weight in zip("xyz", weights, strict=True)]


def pairs(answers):
    return [{"prompt": prompt, "answer": answer} for prompt, answer in zip("pqr", answers, strict=True)]


YARD = {"line": "double-distant", "station": "B"}
TWO_LOOPS = source_named("two-loops")
GAPS = [{"type": "single", "options": options(100, 0, 0)}, {"type": "short", "answers": ["secret"]}]
OTHER_GAPS = [{"type": "single", "options": options(0, 0, 100)}, {"type": "short", "answers": ["a", "longer one"]}]
# Each type with two keys, and nothing else different.
TWINS = {
    "single": ({"options": options(100, 0, 0)}, {"options": options(0, 50, 100)}),
    "multiple": ({"options": options(100, 0, 0)}, {"options": options(-50, 50, 50)}),
    "true-false": ({"answer": True, "feedback_false": "secret"}, {"answer": False}),
    "short": ({"answers": ["secret"]}, {"answers": ["a*", "b"], "case_sensitive": True}),
    "numeric": ({"answers": [1]}, {"answers": [{"min": "1000.5", "max": 2000}]}),
    "match": ({"pairs": pairs("xyz"), "distractors": ["w"]}, {"pairs": pairs("wwz"), "distractors": ["y", "x"]}),
    "order": ({"items": ["x", "y", "z"]}, {"items": ["1. z", "2. x", "3. y"]}),
    "cloze": ({"text": "[[1]] [[2]]", "gaps": GAPS}, {"text": "[[1]] [[2]]", "gaps": OTHER_GAPS}),
    "written": ({"points": [{"text": "secret"}], "model_answer": "secret"}, {}),
    "hotspot": ({**YARD, "answers": ["B.up.home"]}, {**YARD, "answers": ["B.down.loop", "B.up.loop"]}),
    "plan": (
        {"task": "signal", "station": "B", "drawing": TWO_LOOPS},
        {"task": "signal", "station": "B", "drawing": TWO_LOOPS.replace("at: 2180", "at: 1900"), "provide": ["home"]},
    ),
    "practical": ({"scenario": "first-train"}, {"scenario": "home-fails-at-on", "seed": 3}),
}


def test_the_manual_has_an_example_of_every_type():
    assert {example.type for example in EXAMPLES} == set(TWINS)


@pytest.mark.parametrize("kind", TWINS)
def test_nothing_sent_before_hand_in_depends_on_the_key(kind):
    secret_picture = [Image.of(PIXEL, alt="secret")]
    one, other = (question(kind, **keys, **SECRET, explanation_images=secret_picture) for keys in TWINS[kind])
    for seed in range(5):
        sent = [json.dumps(translated(each.present(each.deal(Random(seed)), "en"))) for each in (one, other)]
        assert sent[0] == sent[1]
        assert "secret" not in sent[0]


def test_a_plan_does_not_say_what_its_stop_signals_are_for():
    hotspot = question("hotspot", **YARD, answers=["B.up.home"])
    sent = json.dumps(hotspot.present(hotspot.deal(Random()), "en")).lower()
    assert [word for word in ("home", "starter", "overlap", "facing") if word in sent] == []


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.type)
def test_a_question_survives_being_stored(example):
    stored = json.loads(json.dumps(example.model_dump(mode="json", exclude_defaults=True)))
    assert question_from_json(stored, stored=True) == example


def test_the_key_of_every_documented_and_bundled_question_earns_full_marks():
    bank = [each for file in bundled_question_files() for each in file.questions]
    for each in (each for each in (*EXAMPLES, *bank) if each.type != "practical"):
        layout = json.loads(json.dumps(each.deal(Random(each.id))))
        response = each.clean(layout, right_response(each, layout))
        assert each.credit(layout, response) == 1, each.id
        assert each.response_text(layout, response, "en")
        assert each.review(layout, response, "en") != each.review(layout, None, "en")


SCALARS = st.none() | st.booleans() | st.integers(-1, 4) | st.text(max_size=8) | st.sampled_from(["B.S1", "1e99", "\0"])
KEYS = st.sampled_from(
    ["chosen", "text", "matches", "order", "gaps", "picked", "started", "score", "posts", "cells", "points"]
)
ANY_JSON = st.recursive(SCALARS, lambda inner: st.lists(inner, max_size=4) | st.dictionaries(KEYS, inner, max_size=2))
LAYOUTS = [example.deal(Random(0)) for example in EXAMPLES]


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.dictionaries(KEYS, ANY_JSON, min_size=1, max_size=3))
def test_any_response_is_either_refused_or_can_be_stored_and_marked(response):
    for example, layout in zip(EXAMPLES, LAYOUTS, strict=True):
        try:
            cleaned = example.clean(layout, response)
        except InvalidResponseError:
            continue
        if cleaned:
            assert "\\u0000" not in json.dumps(cleaned)
            assert 0 <= example.credit(layout, cleaned) <= 1
            assert example.clean(layout, cleaned) == cleaned


def test_an_image_is_sent_with_its_question_under_the_type_that_it_really_has():
    data = Image.of(PIXEL, alt="A dot").data
    shown = question("true-false", answer=True, images=[{"data": data.replace("gif", "png"), "alt": "A dot"}])
    assert shown.present({}, "en")["images"] == [{"src": data, "alt": "A dot"}]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ("signal.png", "is written as"),
        ("data:image/png;base64,%%%", "is written as"),
        ("data:image/png;base64,PGh0bWw+", "not a PNG"),
        ("data:image/gif;base64," + "R0lGODlh" * 60_000, "at most 300000 bytes"),
    ],
    ids=["a path", "not base64", "a web page", "too large"],
)
def test_what_is_not_a_small_picture_is_refused(data, message):
    with pytest.raises(ValueError, match=message):
        Image(data=data, alt="?")


@pytest.mark.parametrize(
    ("kind", "keys", "message"),
    [
        ("short", {"answers": [{"text": "a", "weight": 50}]}, "No answer earns"),
        ("numeric", {"answers": [{"min": 2, "max": 1}]}, "more than 'max'"),
        ("numeric", {"answers": ["ten"]}, "should be a number"),
        ("match", {"pairs": pairs("xxx")}, "two different answers"),
        ("order", {"items": ["x", "x"]}, "same text"),
        ("cloze", {"text": "[[1]] [[1]]", "gaps": GAPS}, r"each of \[\[1\]\] to \[\[2\]\] once"),
        ("written", {"needed": 1}, "more than the number of points"),
        ("hotspot", {**YARD, "answers": ["A.up.home"]}, "has no signal, points or track A.up.home"),
        ("hotspot", {**YARD, "station": "Z", "answers": ["Z.S1"]}, "no station Z"),
        ("hotspot", {**YARD, "line": "gone", "answers": ["B.S1"]}, "no line called gone"),
        ("practical", {"scenario": "gone"}, "no scenario called gone"),
        ("single", {"generator": "gone"}, "no generator called gone"),
        ("short", {"generator": "gate-class"}, "needs 'type: single'"),
    ],
)
def test_a_question_that_could_not_be_answered_is_refused(kind, keys, message):
    with pytest.raises(ValueError, match=message):
        question(kind, **keys)
