"""Whose acts count against whom."""

import pytest

from signalling.assessor.score import mark, own_findings
from signalling.lines import bundled_line
from simulator.library import bundled_scenario, bundled_scenarios
from tests.signalling.playing import Play

SHARED = [scenario for scenario in bundled_scenarios().values() if scenario.file.partners]


def marks(play, role=None, **how):
    result = mark(play.simulation.world.state, role, **how)
    return result.score, result.passed


def breaches(play, role=None):
    return [each.citation for each in own_findings(play.simulation.world.state, role) if not each.kept]


@pytest.fixture
def solution_without_clamping():
    """The script up to the calling-on that breaks SR 3.68.5, and the rest."""
    lines = [line for line in bundled_scenario("home-fails-at-on").solution(0) if " clamp " not in line]
    return lines[:-2], lines[-2:]


@pytest.mark.parametrize("scenario", SHARED, ids=lambda scenario: scenario.file.name)
def test_automatic_staff_meet_the_goals_of_every_post_and_break_no_rule(scenario):
    for seed in range(3):
        simulation = scenario.stage(bundled_line(scenario.file.line), seed)
        brief = simulation.world.state.brief
        simulation.command(f"auto {brief.role}")
        simulation.run_until(simulation.now_ms + scenario.file.minutes * 60_000)
        assert all(goal.met_ms is not None for role in brief.roles for goal in brief.goals_of(role))
        assert all(finding.kept for finding in simulation.world.state.findings)


def test_a_breach_by_an_instructor_is_not_the_trainees(solution_without_clamping):
    before, after = solution_without_clamping
    alone, helped = Play(), Play()
    alone(*before, *after)
    helped(*before, "hand-over B.sm instructor", *after)
    assert (breaches(alone), breaches(helped)) == (["SR 3.68.5"], [])
    helped("hand-over B.sm trainee", "finish")
    assert (breaches(helped), marks(helped)) == ([], (100, True))


def test_a_breach_stays_the_trainees_when_the_post_changes_hands_in_the_same_instant(solution_without_clamping):
    play = Play()
    play(*solution_without_clamping[0], *solution_without_clamping[1])
    for worker in ("instructor", "staff", "trainee", "staff"):
        play(f"hand-over B.sm {worker}")
        assert breaches(play) == ["SR 3.68.5"]


@pytest.mark.parametrize("worker", ["staff", "instructor"])
def test_a_trainee_cannot_pass_on_goals_that_others_met(worker):
    first, *rest = bundled_scenario("station-to-station").solution(0)
    play = Play()
    play(first, f"hand-over B.sm {worker}", *(rest if worker == "instructor" else ["wait 1800"]))
    assert all(goal.met_ms is not None for goal in play.simulation.world.state.brief.goals)
    assert (marks(play), own_findings(play.simulation.world.state)) == ((0, False), [])


def test_an_accident_counts_only_against_whoever_endangered_the_train():
    play = Play()
    play("scenario station-to-station", "wait 20", "B.sm give-line-clear AB.up.block")
    play("hand-over T1.lp trainee", "hand-over T1.lp staff", "wait 180", "hand-over T1.lp trainee")
    play("T1.lp drive 60", "wait 900")
    assert "spad" in play.incidents
    assert (marks(play, "T1.lp", alone=False), breaches(play, "B.sm")) == ((0, False), [])
    assert marks(play, "B.sm", alone=False)[0] >= 50
    assert marks(play, "B.sm")[0] == 0
