"""``plan table`` and ``plan prove``, with tables as people really edit and save them."""

import csv
import io
import json

import pytest

from languages.lookup import of_interface
from lineclear.cli import main
from signalling.lines import bundled_line, bundled_names
from signalling.proof.cells import row_from_cells
from signalling.proof.comparison import compare, compare_row
from signalling.proof.table import match_rows, wire
from tests.signalling.small_line import small_line
from training.sheets import write_csv
from training.tables.files import derived_sheet, read_table


@pytest.fixture
def plan(tmp_path, capsys):
    (line := tmp_path / "line.yaml").write_text(small_line())

    def run(action, *words):
        return main(["plan", action, str(line), *map(str, words)]), *capsys.readouterr()

    return run


@pytest.fixture
def proving(plan, tmp_path):
    def run(content):
        (path := tmp_path / "table").write_bytes(
            content if isinstance(content, bytes) else json.dumps(content).encode()
        )
        status, out, err = plan("prove", "--table", path, "--json")
        return status, json.loads(out) if out else err

    return run


@pytest.fixture
def table(plan):
    return json.loads(plan("table", "--json")[1])


def test_the_derived_table_is_proved(plan):
    status, out, _err = plan("prove", "--json")
    assert (status, json.loads(out)["proved"], json.loads(out)["counterexample"]) == (0, True, None)


@pytest.mark.parametrize("kept", [None, ("name", "kind", "signal", "points", "tracks")])
def test_an_edit_to_points_or_tracks_counts_whatever_else_is_kept(proving, table, kept):
    rows = [{key: row[key] for key in kept or row} for row in table["routes"]]
    assert proving({"routes": rows})[0] == 0
    for edit in ({"points": {"X.101": "normal"}}, {"tracks": rows[0]["tracks"][:-1]}, {"tracks": None}):
        status, reply = proving({"routes": [rows[0] | edit, *rows[1:]]})
        assert (status, reply["proved"], reply["counterexample"]["routes"]) == (1, False, ["X.S1A"])
        assert {each["route"] for each in reply["differences"]} == {"X.S1A"}


@pytest.mark.parametrize("name", bundled_names())
def test_a_sheet_reads_back_as_the_derived_table(name):
    line = bundled_line(name)
    written, ignored = read_table(line, write_csv(derived_sheet(line)))
    rows = match_rows(line, written)
    assert (ignored, compare(line, rows)) == ([], [])
    for route in wire(line, rows).values():
        derived = line.routes[route.id]
        assert (route.all_points, route.sections, route.overlap) == (
            derived.all_points,
            derived.sections,
            derived.overlap,
        )
        assert set(route.proved_tracks) == set(derived.proved_tracks)


def test_a_sheet_written_in_hindi_is_read_in_any_language():
    line = bundled_line("double-distant")
    sheet = derived_sheet(line, lambda message: of_interface(message, "hi") or message)
    assert "Tracks in route" not in sheet[0]
    assert read_table(line, write_csv(sheet)) == read_table(line, write_csv(derived_sheet(line)))


def test_a_workbook_and_a_csv_as_excel_saves_it_are_read(plan, proving, tmp_path):
    for name in ("t.xlsx", "t.csv"):
        assert plan("table", "--output", tmp_path / name)[0] == 0
    rows = list(csv.reader(io.StringIO((tmp_path / "t.csv").read_text("utf-8-sig").lower().replace("101n", "101 (N)"))))
    rows[2][:2] = ["", ""]
    text = io.StringIO()
    csv.writer(text, delimiter=";").writerows([["Control table of Wayside"], [], *rows, [], ["Checked by"]])
    for content in ((tmp_path / "t.xlsx").read_bytes(), text.getvalue().encode("utf-16")):
        status, reply = proving(content)
        assert (status, reply["differences"], reply["taken_as_derived"]) == (0, [], 0)


def test_rows_may_have_the_writers_own_names(proving, table):
    text = json.dumps(table).replace("X.S1A", "X.1-main").replace("X.S1B", "X.S1A")
    status, reply = proving(text.encode())
    assert (status, reply["differences"]) == (0, [])


def test_a_missing_row_is_taken_as_derived_and_said_to_be(proving, table):
    status, reply = proving({"routes": table["routes"][1:]})
    assert (status, reply["taken_as_derived"], reply["differences"][0]["route"]) == (0, 1, "X.S1A")


ROW = {"name": "X.S7A", "points": {}, "tracks": []}


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (b"", "The file is empty"),
        (b'{"routes": [\n{"name": }]}', "line 2: This is not valid JSON"),
        (b"[" * 100_000, "nested too deeply"),
        ({"routes": []}, "no rows"),
        ({"routes": [3]}, "no route name"),
        ({"format": 2, "routes": [ROW]}, "newer release"),
        ([ROW] * 1001, "limit of 1000 rows"),
        ([ROW, ROW], "Two rows have this name"),
        ([ROW, ROW | {"name": "X.more", "signal": "X.S7"}], "no more routes than 1"),
        ([ROW | {"tracks": ["X.99T"]}], "line 1: X.S7A: There is no track X.99T"),
        ([ROW | {"tracks": {"a": 1}}], "should be a list"),
        ([ROW | {"points": {"X.101": "sideways"}}], "Say how points X.101 lie"),
        ([ROW | {"conflict": []}], "Is it 'conflicts'?"),
        ([ROW | {"conflicts": ["S9Z"]}], "There is no route X.S9Z"),
        ([{"name": "X.S7A", "tracks": []}], "'points' is missing"),
        (b"Route,Points,Tracks\nS1A,101N 101R,1T\n", "line 2: S1A: Points X.101 cannot be both"),
        (b"Route,Points,Tracks\nS1A,101N,102N,1T\n", "more cells than there are headings"),
        (b"Route,Tracks\nS1A,1T\n", "No column is headed 'Points in route'"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_table_that_cannot_be_read_is_refused_with_the_cause(proving, content, said):
    status, message = proving(content)
    assert status == 2
    assert said in message


def test_one_row_is_compared_with_each_mistake_said_once():
    line = bundled_line("double-distant")
    cells = {
        "name": "B.S1A",
        "points": "101R",
        "overlap_points": "",
        "tracks": "1t/101AT ULT",
        "overlap_tracks": "102BT",
    }
    found = compare_row(row_from_cells(line, cells), line.routes["B.S1A"])
    assert [(each.kind, each.element) for each in found] == [
        ("wrong", "B.101"),
        ("missing", "B.102"),
        ("missing", "B.UMT"),
        ("extra", "B.ULT"),
    ]


def test_a_row_at_a_cabin_station_names_its_levers_and_no_buttons():
    line = bundled_line("two-aspect")
    headings, *rows = derived_sheet(line)
    row = next(dict(zip(headings, row, strict=True)) for row in rows if row[:3] == ["B", "S1", "S1A"])
    assert row["Buttons"] == ""
    assert all(word in row["Remarks"] for word in ("Lever", "Slot", "Slide"))
