"""Keys are checked against the books' own figures, worked out again here from the wording that a candidate gets."""

import base64
import json
import re
from decimal import Decimal
from random import Random

import pytest
from defusedxml import ElementTree

from tests.training.questions.examples import right_response
from training.questions.files import bundled_question_files
from training.questions.generators import GENERATORS
from training.questions.types import question_from_json
from training.questions.wording import translated

ENTRIES = {q.generator: q for file in bundled_question_files() for q in file.questions if q.generated}


@pytest.fixture(autouse=True)
def in_english_only(monkeypatch):
    monkeypatch.setattr("languages.lookup.of_interface", lambda _message, _language: None)


def dealt(name, times=40):
    entry = ENTRIES[name]
    return [entry.as_dealt(entry.deal(Random(seed))) for seed in range(times)]


def figures(question):
    return [Decimal(number) for number in re.findall(r"\d+(?:\.\d+)?", question.text)]


def key(question):
    return ", ".join(map(str, question.key_text("en")))


def test_there_are_25_generators_and_each_is_in_the_bank():
    assert ENTRIES.keys() == GENERATORS.keys()
    assert len(ENTRIES) >= 25


@pytest.mark.parametrize("name", ENTRIES)
def test_a_generator_varies_and_one_question_never_has_two_keys(name):
    entry, keys = ENTRIES[name], {}
    for seed in range(25):
        layout = json.loads(json.dumps(entry.deal(Random(seed))))
        question = entry.as_dealt(layout)
        assert entry.credit(layout, entry.clean(layout, right_response(entry, layout))) == 1
        assert re.search(r"\d", question.source)
        assert question.explanation not in json.dumps(translated(entry.present(layout, "en")), ensure_ascii=False)
        for image in question.images:
            assert ElementTree.fromstring(base64.b64decode(image.data.partition(",")[2])).tag.endswith("svg")
        items = frozenset(map(str, getattr(question, "items", ()) or getattr(question, "pairs", ())))
        assert keys.setdefault((question.text, question.images, items), key(question)) == key(question)
    assert len(set(keys.values())) > 1


def test_an_attempt_keeps_what_it_was_dealt_when_the_generator_has_gone(monkeypatch):
    entry = ENTRIES["gate-class"]
    layout = entry.deal(Random(1))
    before, response = entry.present(layout, "en"), right_response(entry, layout)
    monkeypatch.delitem(GENERATORS, "gate-class")
    stored = question_from_json(entry.model_dump(mode="json"), stored=True)
    assert (stored.present(layout, "en"), stored.credit(layout, response)) == (before, 1)


def test_a_question_is_dealt_in_every_language_that_has_a_catalogue(monkeypatch):
    monkeypatch.setattr("languages.lookup.of_interface", lambda message, _language: f"हिंदी {message}")
    (question,) = dealt("signal-marker", 1)
    assert question.stem("hi") == f"हिंदी {question.stem('en')}"


@pytest.mark.parametrize(
    ("name", "seen", "meaning"),
    [
        ("colour-light-aspect", "two yellow", "restricted speed"),
        ("colour-light-aspect", "one yellow", "ready to stop"),
        ("lower-quadrant-by-day", "^a red fish-tailed arm, level", "ready to stop"),
        ("lower-quadrant-by-night", "green light, above one red", "ready to stop"),
        ("lower-quadrant-by-night", "^one red", "Stop dead"),
        ("upper-quadrant-aspect", "yellow .* level", "ready to stop"),
        ("upper-quadrant-aspect", "yellow .* halfway", "restricted speed"),
        ("upper-quadrant-aspect", "red .* halfway", "ready to stop"),
        ("signal-with-fittings", "small yellow", "short of any obstruction"),
        ("shunt-signal", "level", "Stop dead"),
        ("hand-signal-by-night", "white light", "Stop dead"),
        ("hand-signal-by-day", "up and down", "slowly"),
        ("shunting-hand-signal", "up and down", "away"),
        ("bell-code-heard", "pause, then 3", "divided"),
    ],
)
def test_the_meaning_of_what_is_drawn(name, seen, meaning):
    keys = {key(question) for question in dealt(name, 60) if re.search(seen, question.images[0].alt)}
    assert len(keys) == 1
    assert meaning in keys.pop()


def test_the_aspects_of_each_move_are_those_of_the_manuals_table():
    assert {re.search("signalled to (.*?)\\.", q.text)[1]: key(q) for q in dealt("double-distant-aspects")} == {
        "stop at the Home": "double yellow, yellow, red",
        "stop at the main line Starter": "green, double yellow, yellow",
        "run through on the main line": "green, green, green",
        "stop on the loop": "double yellow, double yellow, yellow",
        "run through by the loop": "double yellow, double yellow, yellow",
    }


def test_a_lone_distant_shows_what_an_inner_distant_does():
    def by_move(name):
        return {re.search(r"signalled to (.*?)\.", q.text)[1]: q.key_text("en")[-2:] for q in dealt(name)}

    assert by_move("single-distant-aspects") == by_move("double-distant-aspects")


@pytest.mark.parametrize(
    ("name", "warnings"),
    [("behind-a-train-three-aspect", ["yellow"]), ("behind-a-train-four-aspect", ["yellow", "double yellow"])],
)
def test_a_train_within_the_overlap_has_two_reds_behind_it(name, warnings):
    for question in dealt(name):
        reds = 2 if int(re.search(r"(\d+) m beyond", question.text)[1]) < 120 else 1
        assert question.key_text("en") == (["red"] * reds + warnings + ["green"] * 3)[: len(question.gaps)]


def test_the_wait_and_the_speed_at_an_automatic_signal():
    for question in dealt("automatic-signal-at-on"):
        minutes, speed = 2 if "night" in question.text else 1, 10 if "cannot" in question.text else 15
        assert question.key_text("en") == [f"{minutes} min", f"{speed} km/h"]


@pytest.mark.parametrize(
    ("name", "metres"),
    [
        ("signal-overlap", {"two-aspect": 180, "": 120}),
        ("block-overlap", {"two-aspect": 400, "": 180}),
        ("place-in-rear", {"one Distant": -1000, "two Distants": -2000, "warning board": -1400, "gate": -180}),
        ("fog-signal-post", {"": -270}),
        ("detonator-positions", {"broad": -600, "metre": -400}),
    ],
)
def test_a_chainage_is_the_rules_distance_in_the_right_direction(name, metres):
    for question in dealt(name):
        ahead_m = next(value for words, value in metres.items() if words in question.text)
        due_km = figures(question)[0] + Decimal(ahead_m if "rising" in question.text else -ahead_m) / 1000
        assert Decimal(key(question).split()[0]) == due_km


def test_capacity_follows_the_formulas():
    for question in dealt("capacity-by-scott"):
        running, operation, percent = figures(question)
        assert question.credit({}, {"text": f"{1440 / (running + operation) * percent / 200:.2f}"}) == 1
    for question in dealt("capacity-by-steinbeck"):
        *times, percent = figures(question)
        assert question.credit({}, {"text": f"{1440 / sum(times) * percent / 100:.0f}"}) == 1


def test_a_gate_is_classed_by_its_traffic_and_never_at_a_boundary():
    ranges = {"Special": (50, 999), "A": (30, 50), "B1": (25, 30), "B2": (20, 25), "C": (0, 20)}
    for question in dealt("gate-class"):
        (trains, vehicles), (low, high) = figures(question), ranges[key(question)]
        assert low < trains * vehicles / 1000 < high
