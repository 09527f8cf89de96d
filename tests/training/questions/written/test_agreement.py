"""How far the marking of written answers agrees with labelled answers. ``pytest -s`` prints the figures."""

from collections import Counter
from pathlib import Path

import pytest
from ruamel.yaml import YAML

from training.questions.types import Written


def labelled(half):
    for entry in YAML(typ="safe").load(Path(__file__).with_name(f"{half}.yaml")):
        answers = entry.pop("answers")
        question = Written(id="labelled", type="written", level="basic", **entry)
        yield from ((question, answer["text"], set(answer["makes"])) for answer in answers)


def agreement(half):
    tally = Counter()
    for question, text, made in labelled(half):
        found = {number for number, each in enumerate(question.findings(text), start=1) if each.found}
        due = question.share(question.points[number - 1] for number in made)
        right = question.credit({}, {"text": text}) == due
        doubtful = question.is_doubtful({}, {"text": text})
        tally.update(answers=1, right_mark=right, doubtful=doubtful, wrong_and_unflagged=not (right or doubtful))
        tally.update(points_made=len(made), points_found=len(found & made), points_imagined=len(found - made))
    return tally


@pytest.mark.parametrize("half", ["tuning", "held-out"])
def test_most_points_are_found_and_few_wrong_marks_go_unflagged(half):
    tally = agreement(half)
    print(half, dict(tally))
    assert tally["points_found"] >= 0.7 * tally["points_made"]
    assert tally["points_imagined"] <= 0.1 * tally["points_made"]
    assert tally["wrong_and_unflagged"] <= 0.1 * tally["answers"]
