"""What must be true of every bundled scenario. A new one is covered by adding its file."""

import os
from functools import cache
from pathlib import Path

import pytest

import simulator.library
from signalling.assessor.score import own_findings
from signalling.lines import bundled_line
from simulator.library import bundled_scenarios
from tests.signalling.playing import Play

# Twenty seeds take as long as all the other tests together, so they are tried only when asked for.
SEEDS = range(20 if os.environ.get("LINECLEAR_ALL_SEEDS") else 3)
# These play a scenario once for each of its steps.
SLOW_SEEDS = SEEDS if os.environ.get("LINECLEAR_ALL_SEEDS") else SEEDS[1:2]
SCENARIOS = bundled_scenarios()
every_scenario = pytest.mark.parametrize("scenario", SCENARIOS.values(), ids=SCENARIOS)


@cache
def solution(name, seed):
    """Working one out takes a whole run."""
    return SCENARIOS[name].solution(seed)


def marks(play):
    result = play.show("result")
    return result.score, result.passed


def run_out_the_clock(play, scenario):
    play(f"wait {scenario.file.minutes * 60}")


def test_every_file_is_in_the_library_under_its_own_bank_and_name():
    files = {(path.parent.name, path.stem) for path in Path(simulator.library.__file__).parent.glob("*/*.yaml")}
    assert files == {(scenario.file.bank, name) for name, scenario in SCENARIOS.items()}


@every_scenario
def test_the_solution_scores_full_marks_whatever_the_seed(scenario):
    for seed in SEEDS:
        play = Play()
        play(*solution(scenario.file.name, seed))
        assert marks(play) == (100, True), seed
        assert all(step.met_ms is not None for step in play.simulation.world.state.brief.guide)
        play.attempt("finish")
        assert marks(play) == (100, True), seed
        assert play.incidents == []
        assert [each.failure for each in play.simulation.world.state.brief.triggers if each.failure] == []


@every_scenario
def test_doing_nothing_fails(scenario):
    for seed in SLOW_SEEDS:
        play = Play()
        play(f"scenario {scenario.file.name} {seed}")
        assert not play.show("result").passed, seed
        run_out_the_clock(play, scenario)
        assert not play.show("result").passed, seed


@every_scenario
def test_leaving_out_a_step_or_its_wait_costs_marks_under_its_rule(scenario):
    for seed in SLOW_SEEDS:
        steps = scenario.solve(bundled_line(scenario.file.line), seed)
        for number, step in enumerate(steps):
            if step.rule or not step.waits:
                play = Play()
                play.attempt(
                    f"scenario {scenario.file.name} {seed}", *(s.command for s in steps if s is not steps[number])
                )
                assert play.show("result").score < 100, f"seed {seed} does not need `{step.command}`"
                play.attempt("finish")
                breached = {each.citation for each in own_findings(play.simulation.world.state) if not each.kept}
                assert not step.rule or step.rule in breached, f"seed {seed} without `{step.command}`"


@every_scenario
def test_the_solution_works_only_the_role_of_the_trainee(scenario):
    for seed in SLOW_SEEDS:
        first_words = {step.split()[0] for step in solution(scenario.file.name, seed)[1:]}
        assert first_words <= {"wait", "finish", scenario.fill(scenario.file.role, seed)}


@every_scenario
def test_a_seed_always_gives_the_same_run(scenario):
    first, second = Play(), Play()
    assert first(*solution(scenario.file.name, 7), "show state") == second(*scenario.solution(7), "show state")


@every_scenario
def test_nothing_that_the_trainee_reads_has_a_blank_left_unfilled(scenario):
    file = scenario.file
    texts = [file.briefing, *(entry.text for entry in (*file.goals, *file.guide))]
    texts += [step.why for step in file.solution if getattr(step, "why", None)]
    filled = [file.title, file.summary, *(scenario.words(text, seed) for text in texts for seed in SEEDS)]
    wordings = [each for text in filled for each in ([text] if isinstance(text, str) else text.values())]
    assert [each for each in wordings if "{" in each] == []


@pytest.mark.parametrize("name", SCENARIOS)
def test_automatic_staff_pass_in_the_place_of_the_trainee(name):
    """They share no decision code with the monitors, so each checks the other."""
    scenario = SCENARIOS[name]
    for seed in SLOW_SEEDS:
        play = Play()
        play(f"scenario {name} {seed}", f"auto {scenario.fill(scenario.file.role, seed)}")
        run_out_the_clock(play, scenario)
        assert marks(play) == (100, True), seed
