import csv
import io
import zipfile
from datetime import date
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import Workbook, load_workbook

from signalling.files import FileProblems
from training.sheets import MAX_BYTES, MAX_ROWS, read_sheets, read_tables, write_csv, write_xlsx

COLUMNS = {"staff number": ["staff no", "pf number"], "name": []}
FORMULAS = ["=1+1", "+cmd|x", "-2+3", "@SUM(A1)", "'=kept", '=HYPERLINK("x")']


def cells(data):
    return [list(row.cells) for row in read_sheets(data)[0].rows]


def people(data):
    (table,) = read_tables(data, COLUMNS, required=COLUMNS)
    return [tuple(record.values.values()) for record in table.records]


def saved(workbook):
    workbook.save(output := io.BytesIO())
    return output.getvalue()


def zipped(members):
    with zipfile.ZipFile(output := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return output.getvalue()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("separator", ",;\t|")
def test_a_list_reads_the_same_however_it_was_saved(encoding, separator):
    text = 'Batch 7, June\r\n\r\nNAME ~ Staff_No.~\r\n"Rao, René"~007\r\n~~\r\nNAME ~ Staff_No.~\r\nDas~8\r\n'
    assert people(text.replace("~", separator).encode(encoding)) == [("007", "Rao, René"), ("8", "Das")]


def test_decimal_commas_do_not_pass_for_separators():
    assert cells(b"name;q1;q2\nA;0,5;1,5\nB;1,5;0,5\n")[1] == ["A", "0,5", "1,5"]


def test_rows_keep_the_line_on_which_they_start():
    assert [row.line for row in read_sheets(b'sep=;\na;b\n\n"two\nlines";c\nd;e')[0].rows] == [2, 4, 6]


def test_a_row_that_runs_past_the_headings_is_marked():
    (table,) = read_tables(b"pf number,name,grade\n1,Rao,A\n2,Das, K,B", COLUMNS, required=COLUMNS)
    assert [record.overflows for record in table.records] == [False, True]
    assert table.ignored == ["grade"]


def test_workbook_cells_read_as_excel_shows_them():
    workbook = Workbook()
    workbook.active.append([7, 0.1 + 0.2, 0.5, True, date(2026, 3, 1), "=1+1", 12345678901.0])
    workbook.active["A1"].number_format = "00000"
    workbook.active["C1"].number_format = "0%"
    assert cells(saved(workbook)) == [["00007", "0.3", "50%", "TRUE", "2026-03-01", "=1+1", "12345678901"]]


def test_the_table_is_found_behind_a_cover_sheet():
    assert people(write_xlsx({"Cover": [["Batch 7"]], "List": [["Name", "PF number"], ["Das", 8]]})) == [("8", "Das")]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"name,grade\nDas,A", "line 1: No column is headed 'staff number'"),
        (b"name,staff no,Name\na,1,b", "Two columns"),
        (b'name,staff no\nDas,1\n"Rao,2\nSen,3', "line 3: A quotation mark"),
        (b"\xd0\xcf\x11\xe0rest", "old Office file"),
        (b"PK\x03\x04rest", "damaged"),
        (zipped({"content.xml": ""}), "OpenDocument"),
        (zipped({"xl/sharedStrings.xml": b" " * 21_000_000}), "unpacks to more"),
        (zipped({"xl/worksheets/sheet1.xml": b"<c/>" * 2_000_001}), "too many cells"),
        (b"a,b\n" * (MAX_ROWS + 1), "rows"),
        (b"a" * (MAX_BYTES + 1), "larger than the limit"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_refusal_names_its_cause(data, cause):
    with pytest.raises(FileProblems, match=cause):
        people(data)


def test_no_text_becomes_a_formula():
    (row,) = csv.reader(io.StringIO(write_csv([[*FORMULAS, -2, Fraction(-1, 3)]]).decode("utf-8-sig")))
    assert row == [*(f"'{text}" for text in FORMULAS), "-2", "-0.3333"]
    sheet = load_workbook(io.BytesIO(write_xlsx({"a/b": [FORMULAS]}))).active
    assert [(cell.value, cell.data_type) for cell in sheet[1]] == [(text, "s") for text in FORMULAS]


@settings(max_examples=40, derandomize=True, deadline=None)
@given(st.lists(st.text("='+-@\",;\n a1क", min_size=1).map(str.strip).filter(bool), min_size=3, max_size=3))
def test_what_is_written_reads_back(row):
    rows = [["a", "b", "c"], row]
    assert cells(write_csv(rows)) == rows
    assert cells(write_xlsx({"Sheet": rows})) == rows
