"""The play, scenarios, plan and calc commands."""

import json
import subprocess
import sys

import pytest

from lineclear.cli import main
from tests.signalling.small_line import small_line

SCRIPT = "# Réception\nline double-distant\n\nB.sm route B.up.home main  # the main line\nshow B.up.home\n"


@pytest.fixture
def lineclear(capsys):
    def run(*words):
        return main([str(word) for word in words]), *capsys.readouterr()

    return run


@pytest.fixture
def play(lineclear, tmp_path):
    def run(script):
        (path := tmp_path / "script.play").write_bytes(script if isinstance(script, bytes) else script.encode())
        status, out, err = lineclear("play", path)
        return status, [json.loads(line) for line in out.splitlines()], err

    return run


def test_play_reads_standard_input_and_needs_no_django():
    code = "import sys; from lineclear.cli import main; sys.exit(main(['play', '-']) or 'django.db' in sys.modules)"
    done = subprocess.run([sys.executable, "-c", code], input=SCRIPT.encode(), capture_output=True, check=True)
    assert [json.loads(line).get("aspect") for line in done.stdout.splitlines()] == [None, None, "yellow"]


def test_a_refusal_is_a_reply_and_not_an_error(play):
    status, replies, err = play("line double-distant\nB.sm route B.up.advanced-starter\nwait 1")
    assert (status, err, [reply["ok"] for reply in replies]) == (0, "", [True, False, True])
    assert replies[1]["rule"] == "IRSEM 7.6.7(a)"
    assert "Line Clear" in replies[1]["reason"]


@pytest.mark.parametrize(
    "saved",
    [
        *(SCRIPT.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-be", "cp1252")),
        *(SCRIPT.replace("\n", ending).encode() for ending in ("\r\n", "\r", " \t\n  ")),
        *(SCRIPT.replace(" ", space).encode() for space in ("\t", "\xa0", "   ")),
        SCRIPT.upper().encode(),
        SCRIPT.lower().encode(),
    ],
    ids=lambda saved: repr(saved[:18]),
)
def test_a_script_reads_the_same_however_it_was_saved(play, saved):
    assert play(saved) == play(SCRIPT)


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("jump", "jump"),
        ("B.sm rout B.up.home", "Try: route"),
        ("B.sm", "no command"),
        ("Z.sm key out", "Z.sm"),
        ("T9.lp drive 10", "T9.lp"),
        ("B.sm route B.up.nowhere", "B.up.nowhere"),
        ("B.sm route B.up.home siding", "main, loop"),
        ("B.sm route B.up.main", "not a signal"),
        ("B.sm points B.101 sideways", "normal, reverse"),
        ("B.sm issue T/999 T1 B.up.home", "T/369(3b)"),
        ("fail B.up.main blank", "occupied"),
        ("show", "show SUBJECT"),
        ("show T9", "T9"),
        ("line nowhere", "double-distant"),
        ("line missing.yaml", "Cannot read"),
        ("scenario nothing", "home-fails-at-on"),
        ("scenario first-train -1", "seed"),
        ("time 24:00", "24:00"),
        ("weather snow", "fog"),
        ("train T1 at B.up.home", "rear"),
        ("train T1 at B.up.home rear=1 past=1", "one of"),
        ("train B at B.up.home rear=1", "new name"),
        ("wait", "wait SECONDS"),
        *((f"wait {number}", number) for number in ("-1", "nan", "inf", "1e99", "9" * 50, "ten")),
        *((f"train T1 at B.up.home rear=1 speed={number}", number) for number in ("-5", "NaN", "9999")),
        pytest.param("show " + "x" * 100_000, "at most", id="a very long line"),
        ("show \0", "control character"),
    ],
)
def test_a_command_that_is_not_understood_is_named_by_its_line(play, command, cause):
    status, _replies, err = play(f"line double-distant\n\n{command}\nwait 1")
    assert status == 2
    assert err.startswith("line 3: ")
    assert cause in err


def test_replies_before_a_bad_line_are_printed_and_none_after(play):
    assert play("line double-distant\njump\nwait 1")[:2] == (2, [{"ok": True}])


def test_a_script_starts_with_a_line_or_a_scenario(play):
    assert play("wait 1") == (2, [], "line 1: Start with 'line NAME' or 'scenario NAME'.\n")


def test_a_script_past_the_limit_is_refused_unplayed(play):
    status, replies, err = play("line double-distant\n" + "wait 1\n" * 200_000)
    assert (status, replies) == (2, [])
    assert "limit" in err


def test_every_listed_scenario_has_a_solution_that_play_passes(lineclear, play):
    listed = json.loads(lineclear("scenarios", "list", "--json")[1])
    assert ("home-fails-at-on", "defective-signals", "B.sm") in [(s["name"], s["bank"], s["role"]) for s in listed]
    status, solution, _err = lineclear("scenarios", "solution", "home-fails-at-on", "--seed", 3)
    assert (status, solution.splitlines()[0]) == (0, "scenario home-fails-at-on 3")
    assert play(f"{solution}show result")[1][-1] == {"ok": True, "score": 100, "passed": True}


def test_plan_table_prints_the_routes_of_a_file(lineclear, tmp_path):
    (path := tmp_path / "my yard.yaml").write_text(small_line())
    status, out, _err = lineclear("plan", "table", path, "--json")
    first = json.loads(out)["routes"][0]
    assert (status, first["kind"], first["signal"], first["points"]["X.101"]) == (0, "main", "X.S1", "normal")
    assert "X.S1A: main route from X.S1 to X.S3" in lineclear("plan", "table", path)[1]


@pytest.mark.parametrize(("command", "key"), [("plan", "roads"), ("scenarios", "goals")])
def test_each_file_format_publishes_its_schema(lineclear, command, key):
    assert {"format", key} <= set(json.loads(lineclear(command, "schema")[1])["required"])


def test_calc_braking_prints_metres(lineclear):
    status, out, _err = lineclear("calc", "braking", "--train", 7, "--speed", 105, "--falling", 100, "--json")
    assert (status, json.loads(out)) == (0, {"metres": pytest.approx(1199, rel=0.03)})


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("scenarios solution nothing", "no scenario called nothing"),
        ("scenarios solution first-train --seed -1", "seed"),
        ("plan table nowhere", "no line called nowhere"),
        ("play missing.play", "Cannot read"),
        ("calc braking --train 8 --speed 60", "--train"),
        ("calc braking --train 1 --speed nan", "--speed"),
        ("calc braking --train 1 --speed 60 --falling -100", "--falling"),
        ("calc braking --train 1 --speed 60 --falling nan", "--falling"),
        ("calc braking --train 4 --speed 95 --falling 20", "cannot stop"),
    ],
)
def test_arguments_that_are_not_understood(lineclear, words, cause):
    status, out, err = lineclear(*words.split())
    assert (status, out) == (2, "")
    assert cause in err


@pytest.mark.parametrize(("number", "seconds"), [("12.345678901234567", 12.346), (".5", 0.5), ("5.", 5), ("1e-05", 0)])
def test_a_wait_is_any_decimal_that_a_program_might_print(play, number, seconds):
    assert play(f"line double-distant\nwait {number}\nshow state")[1][-1]["seconds"] == seconds
