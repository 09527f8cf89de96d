import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from signalling import saving
from signalling.rulebook import figures
from signalling.rulebook.book import FIGURES, Figure
from simulator.debrief import read_debrief, read_replay
from simulator.rooms.edits import edits_between
from simulator.rooms.store import LostOwnershipError, line_of, progress_of, store, take_over
from simulator.services import finish_run
from simulator.wording import for_reader
from tests.simulator.editing import edited

views = st.recursive(
    st.none() | st.integers(0, 2),
    lambda parts: st.dictionaries(st.sampled_from("abc"), parts) | st.lists(parts, max_size=2),
)


@settings(derandomize=True, max_examples=100, deadline=None)
@given(views, views)
def test_edits_turn_one_view_into_another(old, new):
    assert edited(old, list(edits_between(old, new))) == new


@pytest.mark.parametrize("with_snapshot", [False, True])
def test_a_new_owner_after_every_step_reaches_the_same_world_and_story(start, work, solution, with_snapshot):
    unbroken, broken = start(), start()
    whole = work(unbroken, solution, finish=True)
    for line in solution:
        work(broken, [line], with_snapshot=with_snapshot)
    pieces = work(broken, [], finish=True)
    assert saving.digest(pieces.simulation.world) == saving.digest(whole.simulation.world)
    assert read_debrief(broken) == read_debrief(unbroken)
    assert (broken.score, broken.passed) == (100, True)


def test_the_replay_ends_on_what_the_trainee_last_saw(run, work, solution):
    work(run, solution[:5])
    last = work(run, solution[5:]).seats[run.pk]
    work(run, [], finish=True)
    assert edited(None, [edit for frame in read_replay(run)["frames"] for edit in frame["edits"]]) == for_reader(
        last.view
    )


def test_an_owner_that_was_taken_over_writes_nothing(run):
    stale, _present = take_over(run.pk), take_over(run.pk)
    stale.command(run, "late", "key out")
    with pytest.raises(LostOwnershipError):
        store(progress_of(stale, with_snapshot=True))
    assert not run.railway.commands.exists()


def test_a_refused_command_is_not_tried_again_when_it_is_resent(run):
    recording = take_over(run.pk)
    recording.command(run, "first", "key out")
    assert not recording.command(run, "second", "points 101 reverse")["ok"]
    recording.command(run, "third", "key in")
    store(progress_of(recording, with_snapshot=False))
    assert not take_over(run.pk).command(run, "second", "points 101 reverse")["ok"]


def test_a_run_keeps_the_figures_that_it_began_with(run, monkeypatch):
    delay = figures.CALLING_ON_DELAY_S
    amended = Figure(delay.key, 90, delay.citation, delay.meaning)
    monkeypatch.setitem(FIGURES, delay.key, amended)
    assert line_of(run.railway).rules[amended] == 60


def test_finishing_twice_marks_once(run):
    first = finish_run(run_id=run.pk)
    assert (first.score, first.passed) == (0, False)
    assert finish_run(run_id=run.pk).finished_at == first.finished_at


def test_a_run_ends_by_itself_at_its_time_limit(run, work):
    work(run, ["wait 86400"])
    assert (run.is_open, run.passed, run.railway.clock_ms) == (False, False, 90 * 60_000)


def test_a_fast_clock_stops_at_whatever_calls_for_the_trainee(run):
    recording = take_over(run.pk)
    assert recording.run_until(600_000, or_attention=True)
    (message,) = recording.seats[run.pk].view["messages"].values()
    assert recording.simulation.now_ms == message["at_ms"]
