import json

import pytest

from lineclear.cli import main
from signalling.files import FileProblems
from training.review.analysis.figures import Mark
from training.review.analysis.marks_file import read_marks_file
from training.sheets import write_xlsx

CLEAN = "name,Q1,Q2\nmax,1,2\nAsha,1,1.5\nBimal,-0.25,0\nChitra,0,2\n"
ROWS = [["Weekly test"], [], ["name", "Q1", "Q2"], ["max", 1, 2], ["Asha", 1, 1.5], ["B", -0.25, None], ["C", 0, 2]]


@pytest.mark.parametrize(
    "data",
    [
        (CLEAN.replace("Chitra", "name,Q1,Q2\nmax,1,2\nMax") + "Mean,0,1\nMax,1,2\nMin,0,0\n").encode(),
        CLEAN.replace("max", "-,marks,marks\nmax").encode(),
        CLEAN.encode("utf-16"),
        CLEAN.replace(",", ";").replace(".", ",").replace("\n", "\r\n").encode("utf-8-sig"),
        CLEAN.replace("1.5", '"1,5"').replace("-0.25", "\N{MINUS SIGN}1/4").encode(),
        CLEAN.replace("1.5", "1½").replace("0,2", "0,२").encode(),
        f"Weekly test\nMaximum marks,3\n\n{CLEAN.replace('max', 'Max. Marks')}\nAverage,0.25,1.17\n".encode(),
        (CLEAN.replace(",0\n", ",\n").replace("Chitra,0", "Chitra,-") + "Dev,AB,AB\nEla,,\nFaiz,Absent\n").encode(),
        b"S.No,Name,Roll no,Q1,Q2,Total (3),Remarks\n,MAX,,1,2,3\n1,A,71,1,1.5,2.5,Good\n2,B,72,-.25,0\n3,C,73,0,2,2\n",
        write_xlsx({"Notes": [["Nothing here"]], "Marks": ROWS}),
    ],
    ids=[
        "pages",
        "units",
        "utf-16",
        "semicolons",
        "fraction",
        "other digits",
        "title",
        "absent",
        "other columns",
        "workbook",
    ],
)
def test_a_sheet_as_an_office_saves_it_reads_like_a_clean_one(data):
    file = read_marks_file(data)
    assert file.questions == ["Q1", "Q2"]
    assert [list(script.values()) for script in file.scripts] == [
        [Mark(1, 1), Mark(1.5, 2)],
        [Mark(-0.25, 1), Mark(0, 2)],
        [Mark(0, 1), Mark(2, 2)],
    ]


def test_what_was_assumed_is_said():
    file = read_marks_file(b"name,Q1,Q2,Total\nmax,1,1,2\nA,1,,1\nB,AB\nC,not given,1,1\nMean,1,1,1\n")
    assert file.scripts == [{0: Mark(1, 1), 1: Mark(0, 1)}, {1: Mark(1, 1)}]
    assert [str(note) for note in file.notes] == [
        "Left out as absent, having no marks. Lines: 4.",
        "Blank marks count as 0. Lines: 3.",
        "Left out as totals or averages. Lines: 6.",
        "These columns are not questions: Total.",
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (CLEAN.replace("max,1,2\n", ""), "line 2: No row begins with 'max'"),
        (CLEAN.replace("name,Q1,Q2\n", ""), "line 1: A row of headings is needed"),
        (CLEAN.replace("max,1,2", "max,,2"), "line 2: Q1: Full marks are needed"),
        (CLEAN.replace("max,1,2", "max,1,-2"), "line 2: Q2: Full marks are needed"),
        (CLEAN.replace("1.5", "1,5"), "line 3: This row has more cells"),
        (CLEAN.replace("1.5", "15"), "line 3: Q2: 15 is beyond the full marks, 2."),
        (CLEAN.replace("-0.25", "-99"), "line 4: Q1: -99 is beyond"),
        *((CLEAN.replace("1.5", bad), f"line 3: Q2: '{bad}' is not a mark.") for bad in ("AB", "nan", "inf", "1/0")),
        ("name,Q1\nmax,1\nA,AB\n", "line 2: No candidate's marks"),
        ("name" + ",Q" * 501 + "\nmax" + ",1" * 501, "line 1: The limits are 500 questions"),
        ("name,Q1\nmax,1\n" + "A,x\n" * 99, "line 52: Reading stopped here"),
    ],
    ids=lambda value: value[:30],
)
def test_a_fault_is_refused_by_line(text, message):
    with pytest.raises(FileProblems) as refusal:
        read_marks_file(text.encode())
    assert message in str(refusal.value)


def test_the_command_prints_json_or_a_table(tmp_path, capsys):
    path = tmp_path / "marks.csv"
    path.write_text("name,Q1,Q2\nmax,1,2\nAsha,1,1.5\n")
    assert main(["analyse", str(path), "--json"]) == 0
    undefined = dict.fromkeys(["sd", "discrimination", "efficiency"])
    assert json.loads(capsys.readouterr().out) == {
        "test": {"mean": 2.5, "median": 2.5} | dict.fromkeys(["sd", "skewness", "kurtosis", "alpha", "standard_error"]),
        "questions": [{"name": "Q1", "facility": 1} | undefined, {"name": "Q2", "facility": 0.75} | undefined],
    }
    assert main(["analyse", str(path)]) == 0
    assert capsys.readouterr().out.splitlines()[-1].split() == ["Q2", "0.750", "-", "-", "-"]
    assert main(["analyse", str(tmp_path / "missing.csv")]) == 2
    assert "Cannot read" in capsys.readouterr().err
