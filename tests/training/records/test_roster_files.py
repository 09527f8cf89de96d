import io
import json

import pytest
from openpyxl import Workbook

from lineclear.cli import main
from signalling.files import FileProblems
from training.records.rosters.reading import MAX_PEOPLE, read_roster

PEOPLE = [("00471", "Asha Rao"), ("50812", "रमेश कुमार")]


def people(data):
    roster = read_roster(data.encode() if isinstance(data, str) else data)
    assert roster.problems == []
    return [(each.staff_number, each.name) for each in roster.people]


def workbook(*sheets, number_format="General"):
    book, output = Workbook(), io.BytesIO()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
        for cell in sheet["A"]:
            cell.number_format = number_format
    book.save(output)
    return output.getvalue()


@pytest.mark.parametrize(
    ("number", "name"),
    [
        ("staff_number", "name"),
        ("PF No", "Name"),
        ("P.F. No.", "Name of the Employee"),
        ("Emp. No.", "Emp. Name"),
        ("EMPLOYEE NUMBER", "NAME (S/Shri)"),
        ("PF A/c No", "Name of Trainee S/Shri/Smt"),
        ("PF No./Emp No.", "Name & Designation"),
        ("HRMS ID", "Employee's Name"),
        ("Staff #", "Trainee"),
        ("कर्मचारी संख्या", "कर्मचारी का नाम"),
        ("पी.एफ़. नं. / PF No.", "नाम / Name"),
        ("Employee ID", "Name in block letters"),
    ],
)
def test_headings_as_offices_write_them(number, name):
    text = (
        "Zonal Training Institute\nName of course: Refresher,Batch No: 4\n\n"
        f"Sl. No.,Father's Name,Name of Station,पदनाम,{name},Mobile No,{number}\n"
        "1,2,3,4,5,6,7\n1,X,Y,SM,Asha  Rao,99,00471\n,,,\n2,X,Y,SM,रमेश कुमार,98,50812\n3\nTotal,,,,2\n"
    )
    assert people(text) == PEOPLE


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le"])
@pytest.mark.parametrize("separator", ",;\t")
def test_encodings_and_separators(encoding, separator):
    assert people("PF No,Name\r\n00471,Asha Rao\r\n50812,रमेश कुमार".replace(",", separator).encode(encoding)) == PEOPLE


@pytest.mark.parametrize("cell", ["'00471", '"=""00471"""', "००४७१", " 00471\u200b", "00471.0"])
def test_a_number_as_it_was_kept_from_excel(cell):
    assert people(f"PF No,Name\n{cell},Asha Rao") == PEOPLE[:1]


@pytest.mark.parametrize(
    ("value", "number_format", "shown"),
    [
        ("00471", "@", "00471"),
        (471, "00000", "00471"),
        (471.0, "00000_ ;[Red]-00000", "00471"),
        (471, r'"PF"000\-000', "PF000-471"),
        (1234567, "00000", "1234567"),
        (50812345678, "0.00E+00", "50812345678"),
        (50812345678, "General", "50812345678"),
    ],
)
def test_a_number_cell_keeps_the_zeros_that_its_format_shows(value, number_format, shown):
    assert people(workbook([["PF No", "Name"], [value, "Asha"]], number_format=number_format)) == [(shown, "Asha")]


def test_several_sheets_split_names_and_headings_on_two_rows():
    first = [["PF", "Name of", None], ["No.", "employee", None], ["00471", "Asha Rao", "a remark"]]
    second = [["Emp No", "Surname", "First name"], ["50812", "कुमार", "रमेश"], ["Emp No", "Surname", "First name"]]
    assert people(workbook([["Instructions"]], first, second)) == PEOPLE


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("ab1,Somebody Else", "duplicate: line 2 gives it to Asha"),
        (",Ravi", "no staff number"),
        ("77,", "no name"),
        ("5.08123E+10,Ravi", "rounded"),
        ("N/A,Ravi", "not a staff number"),
        ("77,???? ?????", "lost its letters"),
        ("77,Kumar, Ravi", "more cells"),
        (f"77,{'x' * 151}", "at most 150"),
    ],
)
def test_a_bad_row_is_named_and_the_rest_are_read(row, cause):
    roster = read_roster(f"PF No,Name\nAB1,Asha\n{row}\n99,Last".encode())
    assert [each.name for each in roster.people] == ["Asha", "Last"]
    assert [(each.line, cause in str(each.message)) for each in roster.problems] == [(3, True)]


def test_a_number_that_may_have_lost_its_zeros_is_pointed_out():
    roster = read_roster(b"PF No,Name\n50811,A\n471,B\n50813,C")
    assert [note.line for note in roster.notes] == [3]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("S.No,Name\n1,Asha", "such as 'Staff number'"),
        ("PF No,Designation\n1,SM", "such as 'Name'"),
        ("PF No,Name,PF No,Name\n1,A,2,B", "Two columns"),
        ("PF No,Name\n", "nobody"),
        pytest.param("PF No,Name\n" + "7,A\n" * (MAX_PEOPLE + 1), "at most 2000", id="too-many"),
    ],
)
def test_a_file_that_is_no_roster_is_refused(text, cause):
    with pytest.raises(FileProblems, match=cause):
        read_roster(text.encode())


def test_the_command_prints_people_and_problems(tmp_path, capsys):
    path = tmp_path / "roster.csv"
    path.write_text("PF No,Name\n007,Asha\n,Ravi\n")
    assert main(["people", "read", str(path), "--json"]) == 0
    assert json.loads(capsys.readouterr().out) == {
        "people": [{"staff_number": "007", "name": "Asha"}],
        "problems": [{"line": 3, "message": "Ravi has no staff number."}],
        "notes": [],
    }
    path.write_text("007,Asha\n")
    assert main(["people", "read", str(path), "--json"]) == 2
    printed = capsys.readouterr()
    assert (json.loads(printed.out)["people"], printed.err[:7]) == ([], "line 1:")
