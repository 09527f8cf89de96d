from fractions import Fraction

import pytest

from signalling.files import FileProblems
from training.authoring.formats.limits import MAX_BYTES, MAX_LINES, MAX_MARKUP, MAX_QUESTIONS


def key(question):
    return [str(text) for text in question.key_text("en")]


@pytest.mark.parametrize(
    ("source", "kind", "text", "correct"),
    [
        ("Stop is? {=Red ~Green}", "single", "Stop is?", ["Red"]),
        ("The {~Home =Distant} comes first.", "single", "The _____ comes first.", ["Distant"]),
        ("Detectors? {~%50%Axle ~%50%Track ~%-100%Bar}", "multiple", "Detectors?", ["Axle", "Track"]),
        ("Either? {=Red =Stop ~Green}", "single", "Either?", ["Red", "Stop"]),
        ("Red is stop.{T}", "true-false", "Red is stop.", ["True"]),
        ("Red is go.{ false }", "true-false", "Red is go.", ["False"]),
        ("SM? {=Station Master =%50%Master}", "short", "SM?", ["Station Master"]),
        ("SM? {Station Master}", "short", "SM?", ["Station Master"]),
        ("Overlap? {#120:5}", "numeric", "Overlap?", ["120 ± 5"]),
        ("Overlap? {#-1,5..2.5}", "numeric", "Overlap?", ["-1.5..2.5"]),
        ("Overlap? {#=120 =%50%120:60 ~#No}", "numeric", "Overlap?", ["120"]),
        ("Match {=R -> Stop =G -> Go = -> Spare}", "match", "Match", ["R -> Stop", "G -> Go"]),
        ("Discuss. {}", "written", "Discuss.", []),
        ("::Name:: Note: at 12:30, a::b? {=x: y ~z}", "single", "Note: at 12:30, a::b?", ["x: y"]),
        (r"1 \= \{2\}\nor \\? {=\~a\#b ~c}", "single", "1 = {2}\nor \\?", ["~a#b"]),
        ("Is a <b and c> d? {T}", "true-false", "Is a <b and c> d?", ["True"]),
        ("[html]<p>m<sup>2</sup> &amp; <b>x</b></p><p>y</p> {T}", "true-false", "m² & x\ny", ["True"]),
        ("[plain]<b>x</b> &amp; {T}", "true-false", "<b>x</b> &amp;", ["True"]),
        ("[markdown]**Red** or a_b_c {T}", "true-false", "Red or a_b_c", ["True"]),
        ("Spaced\n\n{\n=Red\n\n// comment\n~Green\n\n}", "single", "Spaced", ["Red"]),
    ],
)
def test_gift(only, source, kind, text, correct):
    question = only(source)
    assert (question.type, question.stem("en"), key(question)) == (kind, text, correct)


@pytest.mark.parametrize("third", ["33", "33.3", "33,33", "33.33333"])
def test_a_third_may_be_spelt_in_any_way(only, third):
    assert only(f"Stop? {{=Red ~%-{third}%Green}}").weights == [100, Fraction(-100, 3)]


def test_gift_categories_labels_and_feedback(read):
    reading = read(
        "$CATEGORY: $course$/top/Default for S1/Up//Down\n"
        "// [id:Q 7] [tag:level:advanced] [tag:other]\n"
        "::Title::Red is go.{F#Think again.#Good.####Red is stop.}\n"
        "::Next::Green is go.{T}\n\nOnly a description."
    )
    first, _second = reading.entries
    question = first.question
    assert (first.topic.title, first.line) == ("Up/Down", 3)
    assert (question.id, question.name, question.level) == ("q-7", "Title", "advanced")
    assert (question.feedback_true, question.feedback_false) == ("Think again.", "Good.")
    assert question.explanation == "Red is stop."
    assert ([note.line for note in reading.notes], reading.problems) == ([6], [])


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("Open {=a ~b", "never closed"),
        ("Shut =a ~b}", "no opening"),
        ("One {T}\nTwo {F}", "blank line"),
        ("None {~a ~b}", "No option is marked"),
        ("Heavy {=a ~%150%b}", "'150'"),
        ("Lone {=a -> b =c}", "needs ->"),
        ("Words {#many}", "'many'"),
        ("Comma {#1,400}", "two ways"),
        ("{=a ~b}", "empty"),
        pytest.param("a" * MAX_MARKUP + "{T}", "longer than the limit", id="long"),
        pytest.param("Many {" + "~a" * 300 + "}", "too many answers", id="many"),
    ],
)
def test_a_bad_gift_question_is_named_by_line_and_spoils_no_other(read, source, cause):
    reading = read(f"Before {{T}}\n\n{source}\n\nAfter {{F}}")
    assert [entry.question.text for entry in reading.entries] == ["Before", "After"]
    assert [(problem.line, cause in str(problem.text)) for problem in reading.problems] == [(3, True)]


@pytest.mark.parametrize(
    "source",
    [
        "A.C. or D.C.?\nA. AC\nB. DC\nANSWER: B",
        "Paper 1\n\nA.C. or D.C.?\n\n(a) AC\n\n(b)DC\n\nAns: (b)\n",
        "A.C. or D.C.?\nA) AC\nB) DC\nanswer : DC",
    ],
)
def test_aiken(only, source):
    question = only(source)
    assert (question.text, key(question)) == ("A.C. or D.C.?", ["DC"])


def test_aiken_problems_are_named_by_line(read):
    reading = read("One\nA. a\nB. b\nANSWER: C\nTwo\nA. a\nB. b\n\nGood\nA. a\nB. b\nANSWER: A\nANSWER: B\nLast\nA. a")
    assert [problem.line for problem in reading.problems] == [4, 9, 13, 14]
    assert [entry.line for entry in reading.entries] == [9]


def test_an_aiken_question_with_no_options_is_not_taken_for_a_heading(read):
    reading = read("Part 1\n\nWhich?\n\nGood\nA. a\nB. b\nANSWER: A")
    assert ([note.line for note in reading.notes], [problem.line for problem in reading.problems]) == ([1], [3])


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    "source",
    [
        "// First\r\n“Café” at 5°? {=a ~b}",
        "“Café” at 5°?\r\nA. a\r\nB. b\r\nANSWER: A",
        "Question;A;B;Answer\r\n“Café” at 5°?;a;b;A",
        '<?xml version="1.0" encoding="UTF-8"?><quiz><question type="essay"><questiontext>'
        "<text>“Café” at 5°?</text></questiontext></question></quiz>",
        "format: 1\ntopic: a\ntitle: A\nquestions:\n- {type: written, text: '“Café” at 5°?'}",
    ],
)
def test_a_byte_order_mark_or_a_windows_encoding_changes_nothing(only, source, encoding):
    assert only(source.encode(encoding)).text == "“Café” at 5°?"


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b" \n", "empty"),
        ("लाल".encode() + b"\xff {T}", "encoding"),
        (b"Dear all,\nPlease find attached.", "not GIFT"),
        (b"%PDF-1.7", "PDF"),
        (b"a" * (MAX_BYTES + 1), "larger than the limit"),
        (b"a {T}\n\n" * (MAX_QUESTIONS + 1), "limit of 5000 questions"),
        (b"\n" * (MAX_LINES + 1), "lines"),
        (b"format: 1\nquestions: " + b"a" * 2_000_000, "YAML file may have"),
        (b"format: 2\ntopic: a\ntitle: A\nquestions: []", "line 1"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_cannot_be_read_says_why(read, data, cause):
    with pytest.raises(FileProblems, match=cause):
        read(data)
