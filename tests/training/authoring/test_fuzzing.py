"""Good GIFT and Aiken files, spoilt at random. Each is read or refused by line, and nothing else may happen."""

from random import Random

import pytest

from accounts.storable import is_storable
from signalling.files import FileProblems
from training.authoring.formats.catalogue import FORMATS
from training.authoring.formats.reading import read_questions

GIFT = r"""$CATEGORY: $course$/top/Signals
// [id:q1] [tag:level:advanced]
::Stop::[html]<p>Stop is <b>which</b>?</p> {=Red#Yes ~Green#No ####Red is stop.}

Detectors? {~%50%Axle ~%50%Track ~%-33.33333%Bar}

[markdown]The {~Home =Distant} comes *first*.

Red is go.{F#Think again.#Good.}

SM? {=Station Master =%50%Mast*}

Overlap? {#=120:5 =%50%100..140 ~#No}

Match {=R -> Stop =G -> Go = -> Spare}

1 \= \{2\} चर्चा {}
"""
AIKEN = """Paper 1

1. A.C. or D.C.?
A. AC
B) DC
(c) All of the above
ANSWER: B

सिगनल का रंग?
A. लाल
B. हरा
Ans: A, B
"""
PIECES = [
    *"{}=~#%:\\*[]<>&/.,-()\n\t \r\x00\u2028\u0301\u0663\u00b2\u0130\U0001f6a6",
    *("::", "->", "####", "..", "//", "\n\n", "%100%", "%-0%", "%1e999%", "{#", "{}", "1e999999999", "1/0", "nan"),
    *(
        "inf",
        "9" * 5000,
        "$CATEGORY:",
        "[html]",
        "[markdown]",
        "[id:",
        "[tag:level:",
        "&#0;",
        "&#xD800;",
        "<![",
        "<!--",
    ),
    *('<img src="data:image/png;base64,AAAA">', "{1:NM:=1}", "ANSWER:", "ANSWER: Z", "\nA.", "\nZ) z", "{" * 2000),
]


def spoilt(text, chance):
    for _change in range(chance.randint(1, 6)):
        start = chance.randrange(len(text) + 1)
        end = start + chance.choice([0, 0, 1, 3, 30])
        text = text[:start] + chance.choice(["", text[start:end] * 30, *chance.sample(PIECES, 4)]) + text[end:]
    return text


@pytest.mark.parametrize("rounds", [250, pytest.param(5000, marks=pytest.mark.thorough)])
@pytest.mark.parametrize(("name", "good"), [("gift", GIFT), ("aiken", AIKEN)], ids=["gift", "aiken"])
def test_a_spoilt_file_gives_questions_that_can_be_stored_or_problems_that_can_be_shown(name, good, rounds):
    outcomes = set()
    for seed in range(rounds):
        text = spoilt(good, Random(seed))
        try:
            reading = read_questions(text.encode(), known=FORMATS[name] if seed % 2 else None)
            entries, problems = reading.entries, reading.problems
        except FileProblems as error:
            entries, problems = [], error.problems
        for entry in entries:
            assert is_storable([entry.identified().model_dump(mode="json"), *entry.topic]), seed
        for problem in problems:
            assert str(problem.text), seed
            assert 1 <= (problem.line or 1) <= len(text.splitlines()) + 1, seed
        outcomes.add((bool(entries), bool(problems)))
    assert outcomes >= {(True, False), (True, True), (False, True)}
