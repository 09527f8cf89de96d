"""Placing and driving trains."""

import pytest


def test_a_train_covers_five_hundred_metres_of_track(yard):
    yard("train T1 at B.up.home past=499")
    occupied = [track for track in ("1AT", "1T", "101AT", "UMT", "102BT") if yard.show(f"B.{track}").occupied]
    assert occupied == ["1AT", "1T", "101AT", "UMT"]
    assert not yard("line double-distant", "train T1 at B.up.home past=501", "show B.1AT").occupied


def test_a_train_placed_past_the_home_is_on_the_line_for_which_it_was_signalled(yard, end):
    yard(f"{end[0]}.sm route {end}.home loop", "wait 5", f"train T1 at {end}.home past=400 speed=20")
    assert yard.show(f"{end}.home").aspect == "red"
    assert yard("wait 300", "show T1").berthed_on == f"{end}.loop"
    assert not yard.show(f"{end}.facing-points").locked
    assert yard.breaches == yard.incidents == []


@pytest.mark.parametrize("place", ["B.up.home rear=300", "B.up.home rear=900000", "B.up.home past=900000"])
def test_a_train_cannot_be_placed_on_another_or_off_the_rails(yard, place):
    assert yard("train T1 at B.up.home rear=20", f"train T2 at {place}").refused


def test_a_train_that_the_script_takes_holds_its_speed(yard):
    yard("train T1 at B.up.advanced-starter past=600 speed=72", "take T1.lp")
    before = yard.show("T1").chainage
    assert yard("wait 200", "show T1").speed == 72
    assert yard.show("T1").chainage - before == pytest.approx(4000)


def test_drive_reaches_its_speed_in_time_and_drive_0_stops(yard):
    yard("train T1 at B.up.advanced-starter past=600", "take T1.lp", "T1.lp drive 50")
    assert 0 < yard("wait 10", "show T1").speed < 50
    assert yard("wait 100", "show T1").speed == 50
    assert 0 < yard("T1.lp drive 0", "wait 5", "show T1").speed <= 50
    stopped = yard("wait 60", "show T1")
    assert (stopped.speed, yard("wait 600", "show T1").chainage) == (0, stopped.chainage)


def test_a_role_must_be_taken_before_it_is_worked(yard):
    assert yard("train T1 at B.up.home rear=20", "T1.lp drive 15").refused
    assert yard("auto B.sm", "B.sm key out").refused


def test_a_train_that_has_left_the_line_can_still_be_asked_about(yard):
    yard("train T1 at C.up.advanced-starter past=1000 speed=100", "take T1.lp", "wait 600")
    assert yard.show("T1").gone
    assert yard("T1.lp drive 10").refused


@pytest.mark.parametrize("steps", [1, 7, 3600])
def test_no_speed_of_the_clock_carries_a_train_past_a_red_signal(yard, steps):
    """Pitfall 1."""
    yard("train T1 at B.up.distant rear=1000 speed=110", *[f"wait {3600 / steps:.3f}"] * steps)
    assert (yard.show("T1").standing_at, yard.show("T1").chainage) == ("B.up.home", pytest.approx(12200, abs=0.5))
    assert yard.incidents == []


def test_one_long_wait_misses_no_signal_that_a_runaway_passes(yard):
    """Pitfall 1."""
    yard("train T1 at B.up.home rear=500 speed=110", "take T1.lp", "wait 86400")
    passed = [each["done"].split()[0] for each in yard.show("findings").findings if "no authority" in each["done"]]
    assert passed == ["S1", "S3", "S7"] * 2


@pytest.mark.parametrize("past_m", [20, 100, 200])
@pytest.mark.parametrize(("line", "lying"), [("loop", "normal"), ("main", "reverse")])
def test_a_train_placed_past_a_starter_has_its_points_set(yard, line, lying, past_m):
    yard(f"B.sm points B.up.trailing-points {lying}", "wait 5", f"train T1 at B.up.{line}-starter past={past_m}")
    assert yard.show(f"B.up.{line}").occupied
    assert yard("wait 200", "show T1").standing_at == "B.up.advanced-starter"
    assert yard.incidents == []
