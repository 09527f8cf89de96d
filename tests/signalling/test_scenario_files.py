import pytest

from signalling.files import FileProblems
from signalling.lines import bundled_line
from signalling.scenario.staging import read_scenario

GOOD = """\
format: 1
name: receive
bank: normal-working
title: Receive a train
summary: Receive a train.
briefing: Receive it on the {line} line.
line: double-distant
role: B.sm
minutes: 20
vary: [[{line: main}, {line: loop}]]
stage:
  - train T1 at B.up.home rear=20
goals:
  - {text: Bring it in., when: "T1 berthed_on=B.up.{line}"}
solution: ["B.sm route B.up.home {line}", wait 600]
"""


@pytest.fixture
def path(tmp_path):
    (path := tmp_path / "receive.yaml").write_text(GOOD)
    return path


def test_a_new_scenario_is_marked_with_no_new_code(play, path):
    assert play(f"scenario {path}", "show result") == {"ok": True, "score": 0, "passed": False}
    assert play("B.sm route B.up.home main", "wait 600", "show result") == {"ok": True, "score": 100, "passed": True}


def test_seed_zero_takes_the_first_values_and_other_seeds_reach_them_all():
    picked = [read_scenario(GOOD).values(seed)["line"] for seed in range(20)]
    assert (picked[0], set(picked)) == ("main", {"main", "loop"})


def test_the_run_ends_by_itself_when_its_time_is_up(play, path):
    assert not play(f"scenario {path}", "wait 1199", "B.sm key out").refused
    assert play("wait 1", "B.sm key in").refused


def test_an_accident_fails_a_run_whose_goals_were_met(play, path):
    play(f"scenario {path}", "B.sm route B.up.home main", "wait 600", "take T1.lp", "T1.lp drive 15", "wait 60")
    assert play.show("result") == {"ok": True, "score": 0, "passed": False}


@pytest.mark.parametrize(
    ("good", "bad", "cause"),
    [
        ("minutes: 20", "minutes: soon", "whole number"),
        ("role: B.sm", "role: Z.sm", "Z.sm"),
        ("B.up.home rear=20", "B.up.gate rear=20", "B.up.gate"),
        ("rear=20", "rear=900000", "rails"),
        ("T1 berthed_on", "T2 berthed_on", "T2"),
        ("T1 berthed_on", "T1 parked_on", "berthed_on"),
    ],
)
def test_a_scenario_that_does_not_fit_its_line_names_the_place(good, bad, cause):
    with pytest.raises(FileProblems) as raised:
        read_scenario(GOOD.replace(good, bad, 1)).stage(bundled_line("double-distant"), 0)
    [problem] = raised.value.problems
    assert problem.line == GOOD[: GOOD.index(good)].count("\n") + 1
    assert cause in str(problem.message)


@pytest.mark.parametrize("written", ["{}", "{} 3", '"{}" 3'])
def test_the_name_of_a_scenario_file_may_hold_spaces(play, path, written):
    renamed = path.rename(path.with_name("my first 2.yaml"))
    assert play(f"scenario {written.format(renamed)}", "show T1").next_signal == "B.up.home"
