from fractions import Fraction

import pytest

from training.questions.files import bundled_question_files
from training.questions.types import Written


def written(*points, **more):
    return Written(id="written", type="written", level="basic", text="?", points=points, **more)


def marked(question, text):
    return question.credit({}, {"text": text}), question.is_doubtful({}, {"text": text})


@pytest.mark.parametrize(
    ("phrase", "answer", "found"),
    [
        ("points locked", "Locking of the point is ensured", True),
        ("points locked", "pionts are lokced", True),
        ("points locked", "Points are set and locked.", True),
        ("points locked", "Points are set. The gate is locked.", False),
        ("points locked", "the points are not locked", False),
        ("points locked", "the points aren't locked", False),
        ("points locked", "points remain unlocked", False),
        ("points locked", "points cannot be unlocked", True),
        ("points locked", "locking of points is not required", False),
        ("points locked", "The signal cannot clear unless the points are locked", True),
        ("points locked", "The signal cannot clear without the points being locked", True),
        ("points locked", "not only are the points locked but detected", True),
        ("line not occupied", "the line is unoccupied", True),
        ("line not occupied", "the line is occupied", False),
        ("no conflicting movement", "conflicting movements are prevented", True),
        ("line clear|unoccupied", "the line is clear", True),
        ("line unoccupied|clear", "the line is not occupied", True),
        ("line clear|unoccupied", "the line is occupied", False),
        ("no|few trains", "few trains run", True),
        ("no|few trains", "trains run", False),
        ("coacting signal", "a co-acting signal", True),
        ("IB intermediate", "The IB marker is on a Starter", False),
        ("A|AG automatic", "A - automatic signal", True),
        ("seen long distance", "seen from a longer distance", True),
        ("obtain|get line clear", "gives line clear", False),
        ("B station section", "Class A has a station section and class B has none", False),
        ("obtain|get line clear", "he has to get line clear", True),
        ("no shunting", "neither reception nor shunting", True),
        ("inform station master", "informs the S.M.", True),
        ("LSS|starter", "the last stop signal", True),
        ("loco pilot stops", "the driver must stop", True),
        ("signal at ON", "the signal is kept at on", True),
        ("signal at ON", "the signal on the left", False),
        ("class A", "a class B station", False),
        ("distant signal", "the distance of the signal", False),
        ("single line", "the signal for the line", False),
        ("braking distance", "breaking distence", True),
        ("120 m", "not less than 120mtrs", True),
        ("120 m", "180 m", False),
        ("1400 m", "1.4 km", True),
        ("two minutes", "२ min", True),
        ("लाइन खाली", "लाइन खाली होनी चाहिए।", True),
        ("लाइन खाली", "लाइन खाली नहीं है।", False),
    ],
)
def test_a_point_is_found_by_its_sense(phrase, answer, found):
    assert written({"text": "Unspoken", "phrases": [phrase]}).credit({}, {"text": answer}) == found


SET = {"text": "Points set"}
LOCKED = {"text": "Points locked", "contradictions": ["points free"], "marks": 2}
CLEAR = {"text": "Line clear"}


@pytest.mark.parametrize(
    ("answer", "credit", "doubtful"),
    [
        ("Points set and locked, line clear.", 1, False),
        ("The points are locked.", Fraction(1, 2), False),
        ("No idea", 0, False),
        ("Points are locked. The points are free.", 0, True),
        ("The points are not locked.", 0, True),
        ("Points are set and the gates are locked.", Fraction(3, 4), True),
        ("Points are set and no wagon stands in the berth.", Fraction(1, 4), True),
        ("Points are set. Nothing stands upon the berthing track.", Fraction(1, 4), True),
    ],
)
def test_points_share_the_marks_and_what_is_unsure_is_flagged(answer, credit, doubtful):
    assert marked(written(SET, LOCKED, CLEAR), answer) == (credit, doubtful)


def test_any_of_the_points_may_be_enough():
    assert marked(written(SET, CLEAR, {"text": "Gate closed"}, needed=2), "line clear; gate closed") == (1, False)


def test_an_essay_always_goes_to_an_instructor():
    assert marked(written(), "Yes.") == (0, True)


def test_the_review_quotes_the_sentence_that_decided_each_point():
    review = written(SET, LOCKED, CLEAR).review({}, {"text": "Set the points. Leave the points free."}, "en")
    assert [(point["found"], point["contradicted"], point["quote"]) for point in review["points"]] == [
        (True, False, "Set the points"),
        (False, True, "Leave the points free"),
        (False, False, ""),
    ]


def test_each_bundled_model_answer_earns_full_marks():
    bank = [question for file in bundled_question_files() for question in file.questions if question.type == "written"]
    assert [each.id for each in bank if each.model_answer and marked(each, each.model_answer)[0] < 1] == []
