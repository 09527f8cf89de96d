"""Line files with instruments, gates, boards and signals between stations."""

import re
from pathlib import Path

import pytest

from signalling.commands import VERBS
from signalling.files import FileProblems
from signalling.lines import bundled_line, bundled_names
from signalling.plan.reader import read_line

DOCS = Path(__file__).parents[2] / "docs"


def edited(name, old, new):
    source = bundled_line(name).source
    assert old in source
    return source.replace(old, new, 1)


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("single-token", "instrument: token", "instrument: lock-and-block", "works a double line"),
        ("single-distant", "instrument: lock-and-block", "instrument: token", "works a single line"),
        ("automatic-4", "instrument: automatic", "instrument: block-panel", "worked automatically"),
        ("automatic-4", "id: G9, kind: gate-signal", "id: G9, kind: automatic", "its kind is gate-signal"),
        ("automatic-4", "id: A3, kind: automatic", "id: A3, kind: gate-signal", "No interlocked gate"),
        ("automatic-4", "id: A3, kind: automatic", "id: A3, kind: starter", "under the station that works it"),
        ("automatic-4", "id: A3BT, road: up, from: 6785", "id: A3BT, road: up, from: 6800", "leave a gap"),
        ("single-distant", "id: LC41, at: 17500", "id: LC41, at: 19000", "Give it a gate signal"),
        ("single-distant", "roads: [up, down]", "roads: [up, sideways]", "no road called sideways"),
        ("single-distant", "roads: [up, down]", "roads: [up, down], station: A", "one of: B, C"),
        ("single-distant", "id: LC41", "id: telephone", "used twice"),
        ("single-distant", "id: D1, kind: distant", "id: D1, also_distant: true, kind: distant", "Only a stop signal"),
        ("intermediate-block", "from: 19300, to: 19700", "from: 19300, to: 19600", "overlap of 400 m"),
        ("single-token", "id: S9, kind: advanced-starter", "id: S9, kind: routing-home", "cannot be the last stop"),
        ("single-token", "id: S5, kind: starter", "id: S5, also_distant: true, kind: starter", "one straight route"),
        ("junction", "direction: down, road: up, at: 12260", "direction: down, road: up, at: 0", "very end"),
    ],
)
def test_a_mistake_is_named_with_its_line(name, old, new, message):
    with pytest.raises(FileProblems, match=message) as caught:
        read_line(edited(name, old, new))
    assert all(problem.line for problem in caught.value.problems)


def test_a_semi_automatic_signal_over_a_gate_shows_a_or_ag(play, tmp_path):
    gate = "    at: 12440\n    gates: [{id: LC3, at: 11750, roads: [up, down]}]\n"
    (tmp_path / "gated.yaml").write_text(edited("automatic-4", "    at: 12440\n", gate))

    def shown():
        home = play.show("B.up.home")
        return home.aspect == "red", home.a_marker, home.ag_marker

    play(f"line {tmp_path / 'gated.yaml'}")
    assert shown() == (True, "dark", "lit")
    play("B.gate.gateman close", "wait 60")
    assert shown() == (False, "lit", "dark")
    play("fail B.up.facing-points no-detection")
    assert shown() == (True, "dark", "dark")


def test_a_shunting_limit_board_stops_a_move(play, tmp_path):
    board = "    at: 13000\n    boards: [{id: SLB, kind: shunting-limit, direction: up, road: main, at: 13600}]\n"
    (tmp_path / "board.yaml").write_text(edited("single-token", "    at: 13000\n", board))
    play(f"line {tmp_path / 'board.yaml'}", "train E at B.up.main-starter past=30 kind=light-engine")
    play("B.sm shunt E up", "wait 200")
    assert play.show("E").chainage == pytest.approx(13580, abs=3)


def test_the_docs_name_every_bundled_line():
    text = (DOCS / "line-files.md").read_text(encoding="utf-8")
    assert [name for name in bundled_names() if f"`{name}`" not in text] == []


def test_the_docs_name_every_verb_of_the_panel_the_instruments_and_the_gates():
    modules = ("panel", "yard", "bells", "block", "block_panel", "books", "telephone", "arranging", "gates", "stage")
    named = set(re.findall(r"`([a-z-]+)", (DOCS / "scripts.md").read_text(encoding="utf-8")))
    verbs = (pair for each in VERBS.values() for pair in each.items())
    assert [
        name for name, verb in verbs if verb.action.__module__.rpartition(".")[2] in modules and name not in named
    ] == []
