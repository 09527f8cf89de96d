import pytest

from training.sheets import write_xlsx

HEADING = "Type,Question,Option A,Option B,Option C,Answer\n"


@pytest.mark.parametrize(
    ("row", "kind", "correct"),
    [
        (",Q,Red,Green,Blue,b", "single", ["Green"]),
        ("MCQ,Q,Red,Green,Blue,Option 3", "single", ["Blue"]),
        (",Q,Red,Green,Blue,green", "single", ["Green"]),
        (",Q,Red,Green,Blue,B) Green", "single", ["Green"]),
        (",Q,120,180,400,180", "single", ["180"]),
        (",Q,B,A,C,A", "single", ["B"]),
        (",Q,Red,Green,Blue,A and C", "multiple", ["Red", "Blue"]),
        ("Multiple,Q,Red,Green,Blue,Red; Blue", "multiple", ["Red", "Blue"]),
        (",Q,,,,FALSE", "true-false", ["False"]),
        ("True/False,Q,True,False,,B", "true-false", ["False"]),
        (",Q,,,,LSS | Last Stop Signal", "short", ["LSS", "Last Stop Signal"]),
        (",Q,,,,1400 +/- 10 m", "numeric", ["1400 ± 10 m"]),
        (",Q,,,,1", "numeric", ["1"]),
        ('Number,Q,,,,"1,4 to 1,5"', "numeric", ["1.4..1.5"]),
        (",Q,R -> Stop,G -> Go,-> Spare,", "match", ["R -> Stop", "G -> Go"]),
        ("order,Q,Home,Starter,Distant,C A B", "order", ["Distant", "Home", "Starter"]),
        (",A {1:SA:=red} lamp,,,,", "cloze", ["red"]),
        ("Essay,Q,A point,,,A model answer", "written", ["A point"]),
    ],
)
def test_a_row_as_people_fill_it_in(only, row, kind, correct):
    question = only(HEADING + row)
    assert (question.type, [str(text) for text in question.key_text("en")]) == (kind, correct)


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (",Q,Red,Green,,C", "not one of the options A, B"),
        (",Q,Red,Green,,", "answer is missing"),
        (",Q,,,,", "answer is missing"),
        (",Q,2,3,4,2", "number or its text"),
        ("single,Q,Red,Green,,A B", "More than one"),
        ("riddle,Q,,,,x", "'riddle'"),
        (",Q, with a comma,Red,Green,Blue,A", "more cells"),
        (",,Red,Green,,A", "empty"),
    ],
)
def test_a_bad_row_is_named_by_line(read, row, cause):
    reading = read(f"{HEADING},Good,,,,True\n\n{row}")
    assert len(reading.entries) == 1
    assert [(problem.line, cause in str(problem.text)) for problem in reading.problems] == [(4, True)]


def test_a_workbook_with_a_title_other_headings_and_several_sheets(read):
    heading = ["S.No.", "QUESTION TEXT", "Choice 1", "Choice 2", "Correct answer", "Difficulty", "Set by"]
    sheets = {
        "Read me": [["Question"], ["Write it in full."]],
        "Week 1": [["Batch 7"], [], heading, [1, "Overlap?", 120, 180, "A", "Hard", "Rao"]],
        "Week 2": [heading, [1, "Other?", 120, 180, "D"]],
    }
    reading = read(write_xlsx(sheets))
    assert [(entry.line, entry.question.level, entry.question.key_text("en")) for entry in reading.entries] == [
        (4, "advanced", ["120"])
    ]
    assert [(problem.line, problem.element) for problem in reading.problems] == [(2, "Week 2")]
    assert "not used: Set by." in str(reading.notes[0].text)
