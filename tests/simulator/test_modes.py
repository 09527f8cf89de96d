import pytest

from signalling import saving
from signalling.errors import Refusal
from simulator.debrief import read_debrief
from simulator.models import Run
from simulator.rewinding import rewind
from simulator.rooms.store import LostOwnershipError, progress_of, store, take_over
from simulator.services import finish_run
from simulator.wording import for_reader


def hint_of(recording):
    (seat,) = recording.seats.values()
    return " ".join(f"{each['text']} {each['rule']}" for each in for_reader(recording.hint(seat.run)["reasons"]))


def test_a_demonstration_plays_the_solution_with_commentary_across_restarts(start, client_for, trainee):
    run, said = start(mode="watch"), []
    while not (recording := take_over(run.pk)).seats[run.pk].view["commentary"]["over"]:
        recording.run_until(recording.simulation.now_ms + 120_000)
        said.append(for_reader(recording.seats[run.pk].view["commentary"]["text"]))
        store(progress_of(recording, with_snapshot=False))
    assert any("non-interlocked" in text for text in said)
    with pytest.raises(Refusal):
        recording.command(run, "mine", "key out")
    assert finish_run(run_id=run.pk).score == 100
    assert "Passed" not in client_for(trainee).get("/").text


def test_a_hint_follows_the_present_state_and_changes_nothing(run, work, solution):
    tried = next(n for n, line in enumerate(solution) if " report " in line)
    recording = work(run, [*solution[:tried], "B.sm acknowledge"])
    before = saving.digest(recording.simulation.world)
    assert "failure memo" in hint_of(recording)
    assert saving.digest(recording.simulation.world) == before
    recording.command(run, "memo", "report S1 maintainer")
    assert "Section Controller" in hint_of(recording)


def test_an_assessment_has_no_hint_and_cannot_be_rewound(start, client_for, trainee):
    run = start(mode="assessment")
    with pytest.raises(Refusal):
        take_over(run.pk).hint(run)
    assert (
        client_for(trainee).post(f"/api/v1/runs/{run.pk}/rewind/", {"to_ms": 0}, "application/json").status_code == 403
    )


def test_rewinding_an_open_run_undoes_what_came_after(start, work, solution):
    straight, rewound = start(), start()
    at_ms = work(rewound, solution[:3]).simulation.now_ms
    stale = work(rewound, ["B.sm key out", "wait 300"])
    rewind(run=rewound, to_ms=at_ms)
    with pytest.raises(LostOwnershipError):
        store(progress_of(stale, with_snapshot=True))
    work(rewound, solution[3:], finish=True)
    work(straight, solution, finish=True)
    assert read_debrief(rewound) == read_debrief(straight)
    assert rewound.rewinds == 1


def test_rewinding_a_finished_run_leaves_it_as_it_was(run, work, solution):
    work(run, solution[:3], finish=True)
    before = read_debrief(run)
    again = rewind(run=run, to_ms=10**9)
    assert (again.pk != run.pk, again.is_open, again.railway.commands.count()) == (True, True, 1)
    assert read_debrief(Run.objects.get(pk=run.pk)) == before
