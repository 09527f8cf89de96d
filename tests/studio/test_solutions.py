import pytest

from simulator.library import bundled_scenario
from simulator.models import Run
from simulator.rooms.store import progress_of, store, take_over
from tests.studio.samples import RECEIVE, refusal


def play_a_trial(editor, *steps):
    """Each step is seconds to wait, or a command as the panel sends it."""
    editor.do("trial")
    run = Run.objects.get()
    recording = take_over(run.pk)
    for number, step in enumerate(steps):
        if isinstance(step, str):
            recording.command(run, f"id-{number}", step)
        else:
            recording.run_until(recording.simulation.now_ms + round(step * 1000))
    recording.finish(run.pk)
    store(progress_of(recording, with_snapshot=True))


def test_a_recording_drops_what_was_refused_and_waits_for_things_and_not_for_the_clock(open_editor):
    editor = open_editor(RECEIVE.replace("B.up.home rear=20", "A.up.main-starter rear=20 kind={kind}"))
    goals = [{"text": "Bring it in.", "when": "T1 berthed_on=B.up.main"}]
    editor.save(vary=[[{"kind": "demu", "road": "main"}, {"kind": "boxn", "road": "main"}]], goals=goals, minutes=60)
    play_a_trial(
        editor, "give-line-clear AB.up.block", 40.5, "give-line-clear AB.up.block", 120, "route B.S1 main", 1200
    )
    solution = editor.do("record").json()["solution"]
    assert [step.partition("=")[0] for step in solution if not step.startswith("wait")] == [
        "until AB.up.block asked",
        "B.sm give-line-clear AB.up.block",
        "until AB.up.block state",
        "B.sm route B.up.home {road}",
        "until result passed",
    ]
    editor.save(solution=solution)
    assert editor.publish().status_code == 200


def test_a_trial_that_failed_is_no_solution(editor):
    assert "Play the scenario first" in refusal(editor.do("record"))[1]
    play_a_trial(editor, "route B.S1 loop", 400)
    assert "Not every goal was met" in refusal(editor.do("record"))[1]


def test_a_solution_that_is_found_follows_what_the_seed_varies(editor):
    solution = editor.do("find").json()["solution"]
    assert "B.sm route B.up.home {road}" in solution
    editor.save(solution=solution)
    assert editor.publish().status_code == 200


@pytest.mark.parametrize("name", ["home-fails-at-on", "automatic-by-day"])
def test_automatic_staff_solve_a_failure_from_the_office_and_from_the_cab(open_editor, name):
    editor = open_editor(bundled_scenario(name).source)
    both_ways, *others = editor.state["content"]["vary"]
    editor.save(vary=[both_ways, *(rows[:1] for rows in others)], solution=[])
    editor.save(**editor.do("find").json())
    first, second = (editor.do("cover", number=number).json()["variant"] for number in range(2))
    assert (first, second["given"]["way"]) == (None, "down")
    assert "way = down" in refusal(editor.publish())[1]
    editor.save(variants=[second])
    assert editor.publish().status_code == 200


def test_a_goal_that_automatic_staff_do_not_meet_is_said_to_be_so(editor):
    editor.save(goals=[{"text": "Take the key out.", "when": "B key_in=false"}], minutes=5)
    assert "record a solution yourself" in refusal(editor.do("find"))[1]


def test_a_gateman_goes_by_the_designation_of_the_gate(open_editor):
    editor = open_editor(bundled_scenario("gate").source)
    editor.save(vary=[rows[:1] for rows in editor.state["content"]["vary"]])
    solution = editor.do("find").json()["solution"]
    assert {step.split()[0] for step in solution} - {"wait", "until"} == {"BC.gate.gateman"}
    editor.save(solution=solution)
    assert editor.publish().status_code == 200
