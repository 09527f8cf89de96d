"""Design questions: part marks, other right answers, and what the candidate is shown."""

import json
from fractions import Fraction
from random import Random

import pytest

from signalling.audit.registry import CHECKS
from tests.training.questions.examples import question, right_response
from training.authoring.formats.checking import checked
from training.questions.design.drawings import source_named
from training.questions.design.placing import ABSENCES
from training.questions.files import LIBRARY, read_question_file
from training.questions.types import InvalidResponseError
from training.questions.wording import translated

BANK = {
    each.id.removeprefix("design-"): each
    for each in read_question_file((LIBRARY / "questions" / "plan-designing-a-yard.yaml").read_bytes()).questions
}


def credit(name, change):
    """For the model answer, as ``change`` leaves its posts."""
    asked = BANK[name]
    layout = asked.deal(Random(0))
    posts = {post["id"]: post for post in right_response(asked, layout)["posts"]}
    change(posts)
    response = asked.clean(layout, {"posts": list(posts.values())})
    assert json.dumps(translated(asked.review(layout, response, "en")))
    return asked.credit(layout, response)


def only(*names):
    return lambda posts: [posts.pop(name) for name in list(posts) if name not in names]


def extra(name, like, **keys):
    return lambda posts: posts.update({name: {**posts[like], "id": name, **keys}})


@pytest.mark.parametrize(
    ("change", "earned"),
    [
        (lambda posts: posts["D1"].update(at=1500), 1),
        (lambda posts: posts["S3"].update(id="D1"), 1),
        (extra("C1", "S1", kind="calling-on"), 1),
        (lambda posts: posts["D1"].update(at=2181), Fraction(13, 14)),
        (lambda posts: posts["D1"].update(at=3300), Fraction(13, 14)),
        (lambda posts: posts.pop("S9"), Fraction(13, 14)),
        (lambda posts: posts.pop("W1"), Fraction(13, 14)),
        (lambda posts: posts["S5"].update(at=100), Fraction(13, 15)),
        (extra("W9", "W1", at=1000), Fraction(13, 15)),
        (extra("X", "S1", kind="outer", at=2600), None),
        (only("D1", "D2"), 0),
    ],
    ids=[
        *("further out", "a name used twice", "a calling-on signal too", "a metre short", "beyond its Home"),
        *("no Advanced Starter", "no board", "off its line", "two tries at a board", "an Outer", "only Distants"),
    ],
)
def test_signalling_a_station_is_marked_post_by_post(change, earned):
    found = credit("simultaneous-reception", change)
    assert found == earned if earned is not None else 0 < found < 1


def test_two_distants_are_as_right_as_one_and_a_board():
    def doubled(posts):
        del posts["W1"]
        posts["D1"]["kind"] = "inner-distant"
        extra("D0", "D1", kind="distant", at=1180)(posts)

    assert credit("simultaneous-reception", doubled) == 1


def test_markers_count_where_they_are_asked_for():
    assert credit("gate-in-block-section", lambda posts: posts["G1"].pop("markers")) == Fraction(5, 6)


def test_a_post_may_be_listed_under_any_place():
    assert credit("gate-in-block-section", lambda posts: posts["GD1"].update(place="B")) == 1


def test_candidates_get_different_errors_and_a_mark_for_each():
    asked = BANK["errors-double-line"]
    layouts = [asked.deal(Random(seed)) for seed in range(4)]
    assert len({json.dumps(layout["errors"]) for layout in layouts}) > 1
    first, second, _third = right_response(asked, layouts[0])["picked"]
    assert asked.credit(layouts[0], {"picked": [first, second, "B.101"]}) == Fraction(2, 3)
    with pytest.raises(InvalidResponseError):
        asked.clean(layouts[0], {"picked": ["B.S1", "B.S2", "B.S3", "B.S4"]})


def test_a_row_earns_its_share_and_ticking_everything_earns_little():
    asked = BANK["row-main-line"]
    layout = asked.deal(Random(0))
    key = {
        "points": ["101N"],
        "overlap_points": ["102N"],
        "tracks": ["1T", "101AT", "UMT"],
        "overlap_tracks": ["102BT"],
    }
    assert asked.credit(layout, {"cells": key}) == 1
    assert asked.credit(layout, {"cells": key | {"points": ["101R"]}}) == Fraction(5, 7)
    assert asked.credit(layout, asked.clean(layout, {"cells": layout["offered"]})) < Fraction(1, 8)


@pytest.mark.parametrize("name", BANK)
def test_the_candidate_gets_no_key_and_no_joint_that_gives_it_away(name):
    asked = BANK[name]
    layout = asked.deal(Random(0))
    shown = translated(asked.present(layout, "en"))
    assert not {"key", "errors", "faults"} & shown.keys()
    places = (*shown["plan"]["stations"], *shown["plan"].get("sections", ()))
    held = {group for place in places for group in ("signals", "boards", "notices", "tracks") if place.get(group)}
    assert {"signal": not held, "errors": "tracks" not in held, "table": "tracks" in held}[asked.task]
    assert len(json.dumps(right_response(asked, layout))) < 8000


def test_the_plan_is_lettered_in_the_candidates_language():
    asked = next(each for each in BANK.values() if each.task == "table")
    layout = asked.deal(Random(0))
    for board in (asked.input(layout, "hi"), asked.compare(layout, None, "hi")["figures"][0]["board"]):
        assert not any(each["name"].isascii() for each in (*board["plan"]["stations"], *board["plan"]["roads"]))


@pytest.mark.parametrize("name", [name for name, each in BANK.items() if (each.task, each.station) == ("signal", "B")])
def test_the_review_demarcates_what_s1_asks_to_be_drawn(name):
    asked = BANK[name]
    sheet = asked.compare(asked.deal(Random(0)), None, "en")["sheet"]
    assert all(band in sheet for band in ("Signal overlaps", "Station section", "Station limits"))


def test_the_checks_that_report_something_missing_exist():
    assert {each.key for each in CHECKS} >= ABSENCES


def test_a_question_on_a_drawing_of_one_s_own_passes_through_the_editor():
    content = {"id": "own", "level": "basic", "type": "plan", "text": "?", "task": "errors", "station": "B"}
    asked = checked(content | {"drawing": source_named("badly-isolated")})
    assert right_response(asked, asked.deal(Random(0))) == {"picked": ["B.S4", "B.101", "B.105"]}


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"task": "signal", "line": "gone"}, "no plan called gone"),
        ({"task": "signal", "line": "", "drawing": "format: 1"}, "is missing"),
        ({"task": "signal", "station": "Z"}, "one of: B"),
        ({"task": "signal", "line": "badly-isolated"}, "must pass the audit"),
        ({"task": "signal", "provide": ["shunt"]}, "model answer has no"),
        ({"task": "errors"}, "faults 0 elements"),
        ({"task": "errors", "faults": [{"element": "B.D1", "at": 2000}]}, "makes no error"),
        ({"task": "errors", "faults": [{"element": "B.D1", "at": 2500}], "count": 2}, "No 2 of these"),
        ({"task": "errors", "faults": [{"element": "B.S5", "at": 10}]}, "outside road"),
        ({"task": "errors", "faults": [{"element": "D9", "remove": True}]}, "one of: B.D1"),
        ({"task": "table", "route": "S99"}, "one of: S1A"),
        ({"task": "table", "route": "S1A", "columns": ["gates"]}, "at least one column"),
    ],
)
def test_a_design_question_that_could_not_be_answered_is_refused(keys, message):
    with pytest.raises(ValueError, match=message):
        question("plan", **{"line": "two-loops", "station": "B"} | keys)
