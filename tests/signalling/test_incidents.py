"""Nothing prevents an accident but the equipment and the people."""

import pytest


@pytest.mark.parametrize(("seconds", "kinds"), [(9.9, []), (10.1, ["spad"])])
def test_a_signal_is_passed_at_on_when_the_head_passes_the_post(yard, seconds, kinds):
    yard("train T1 at B.up.home rear=100 speed=36", "take T1.lp", f"wait {seconds}")
    assert yard.incidents == kinds


@pytest.mark.parametrize(("seconds", "kinds"), [(99.9, []), (100.1, ["collision"])])
def test_a_train_runs_into_the_tail_of_one_that_stands(yard, seconds, kinds):
    yard("train T1 at B.up.home rear=20", "train T2 at B.up.home rear=1520 speed=36", "take T2.lp", f"wait {seconds}")
    assert yard.incidents == kinds


def test_a_faster_train_catches_a_slower_one_and_both_stay_where_they_met(yard):
    yard("train T1 at C.up.home rear=5000 speed=36", "train T2 at C.up.home rear=6500 speed=72")
    yard("take T1.lp", "take T2.lp", "wait 1000")
    assert yard.incidents == ["collision"]
    assert [yard.show(train).chainage for train in ("T1", "T2")] == pytest.approx([17220, 16720], abs=0.2)
    assert yard("T2.lp drive 10").refused


def test_a_train_that_overruns_the_loop_starter_ends_in_the_sand_hump(yard):
    yard("train T1 at B.up.loop-starter rear=20", "take T1.lp", "T1.lp drive 15", "wait 200")
    assert yard.incidents == ["spad", "derailment"]
    assert not yard.show("B.up.overlap").occupied


def test_trailing_points_set_against_a_train_are_burst_and_lose_their_detection(yard):
    yard("B.sm points B.up.trailing-points reverse", "train T1 at B.up.main-starter rear=20", "take T1.lp")
    yard("wait 5", "T1.lp drive 15", "wait 50")
    assert yard.incidents == ["spad", "points-burst"]
    assert yard.show("B.up.trailing-points").position == "none"


def test_facing_points_still_moving_derail_a_train(yard):
    yard("train T1 at B.up.home past=170 speed=36", "take T1.lp", "B.sm points B.up.facing-points reverse", "wait 10")
    assert yard.incidents == ["derailment"]


@pytest.mark.parametrize(("speed", "kinds"), [(60, []), (90, ["derailment"])])
def test_a_turnout_taken_far_too_fast_derails_a_train(yard, speed, kinds):
    yard(
        "B.sm route B.up.home loop", "wait 5", f"train T1 at B.up.home rear=100 speed={speed}", "take T1.lp", "wait 25"
    )
    assert yard.incidents == kinds


def test_a_signal_put_back_in_the_face_of_a_train_is_not_held_against_its_loco_pilot(yard):
    yard("B.sm route B.up.home main", "train T1 at B.up.home rear=100 speed=80", "B.sm put-back B.up.home", "wait 120")
    assert (yard.incidents, yard.breaches) == (["spad"], ["GR 3.36(2)"])
    assert yard.show("T1").speed == 0


@pytest.mark.parametrize(("past_m", "hit"), [(10, False), (100, True)])
def test_a_train_hits_one_that_stands_foul_of_the_points(yard, past_m, hit):
    yard(f"train T1 at B.up.loop-starter past={past_m}", "take T1.lp", "train T2 at B.up.main-starter rear=20")
    yard("take T2.lp", "T2.lp drive 15", "wait 100")
    assert ("collision" in yard.incidents) is hit


@pytest.mark.parametrize(
    ("signal", "fault"),
    [("home", "B.up.trailing-points no-detection"), ("main-starter", "B.up.advanced-starter stuck-on")],
)
def test_a_failure_that_puts_signals_back_too_late_for_a_train_is_nobodys_fault(yard, signal, fault):
    yard(
        "line-clear BC.up.block", *(f"B.sm route B.up.{each}" for each in ("advanced-starter", "main-starter", "home"))
    )
    yard(f"train T1 at B.up.{signal} rear=100 speed=100", f"fail {fault}", "wait 120")
    assert yard.show("T1").speed == 0
    assert yard.breaches == yard.incidents == []
