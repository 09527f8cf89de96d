"""Automatic Loco Pilots and Station Masters. The monitors check them."""

import pytest

from signalling.field.stock import STOCK

ALL_AUTOMATIC = ("auto A.sm", "auto B.sm", "auto C.sm")


@pytest.mark.parametrize("weather", ["clear", "fog"])
@pytest.mark.parametrize("kind", STOCK)
def test_every_kind_of_train_stops_at_a_red_home_and_then_in_the_loop(yard, kind, weather):
    yard(f"weather {weather}", f"train T1 at B.up.advanced-starter past=700 speed=50 kind={kind}", "wait 1200")
    assert yard.show("T1").standing_at == "C.up.home"
    assert yard("C.sm route C.up.home loop", "wait 900", "show T1").berthed_on == "C.up.loop"
    assert yard.breaches == yard.incidents == []


def test_in_fog_a_loco_pilot_keeps_to_sixty(yard):
    yard("weather fog", "train T1 at B.up.advanced-starter past=600 speed=50")
    assert max(yard("wait 10", "show T1").speed for _ in range(30)) == 60


def test_a_loco_pilot_takes_a_dark_stop_signal_as_red(yard):
    yard("fail B.up.home blank", "B.sm route B.up.home main", "train T1 at B.up.distant rear=500 speed=100", "wait 600")
    assert yard.show("T1").standing_at == "B.up.home"


def test_a_loco_pilot_stops_for_a_dark_distant_and_then_goes_on(yard):
    yard("fail B.up.inner-distant blank", "B.sm route B.up.home main", "train T1 at B.up.distant rear=500 speed=60")
    speeds = [yard("wait 1", "show T1").speed for _ in range(200)]
    assert min(speeds) < 1 < speeds[-1]
    assert yard("wait 600", "show T1").berthed_on == "B.up.main"


def test_a_booked_halt_lasts_two_minutes(yard):
    yard(*ALL_AUTOMATIC, "train T1 at B.up.distant rear=500 speed=60 halts=B")
    yard.until("T1", standing_at="B.up.main-starter")
    assert 120 <= yard.until("T1", standing_at=None) < 180


def test_station_masters_pass_trains_both_ways_and_then_fall_idle(yard):
    yard(*ALL_AUTOMATIC)
    for number, place in enumerate(["A.up.main", "A.up.loop", "C.down.main", "C.down.loop", "B.up.loop"]):
        yard(f"train T{number} at {place}-starter rear=20 halts=B")
    yard("wait 7200")
    assert all(yard.show(f"T{number}").gone for number in range(5))
    assert yard.breaches == yard.incidents == []
    assert yard.simulation.next_due_ms is None


@pytest.mark.parametrize(
    "faults",
    [
        ["B.up.home stuck-on"],
        ["B.up.home stuck-on", "B.up.calling-on stuck-on"],
        ["B.up.main-starter stuck-on"],
        ["B.up.main occupied"],
        ["B.up.distant blank"],
    ],
)
def test_station_masters_work_trains_past_a_failure_by_the_rules(yard, faults):
    yard(*ALL_AUTOMATIC, *(f"fail {fault}" for fault in faults))
    yard("train T1 at A.up.main-starter rear=20", "train T2 at A.up.loop-starter rear=20", "wait 10800")
    assert (yard.show("T1").gone, yard.show("T2").gone) == (True, True)
    yard("finish")
    assert yard.breaches == yard.incidents == []


def test_a_station_master_refuses_line_clear_until_the_section_is_free(yard):
    yard("auto C.sm", "train T1 at C.up.home rear=3000", "take T1.lp", "train T2 at B.up.main-starter rear=20")
    assert not yard("B.sm ask-line-clear BC.up.block T2", "wait 60", "show BC.up.block").given
    assert yard("auto T1.lp", "wait 900", "B.sm ask-line-clear BC.up.block T2", "wait 60", "show BC.up.block").given


def test_a_station_master_sets_no_route_to_a_line_that_the_train_ahead_is_entering(yard):
    yard(*ALL_AUTOMATIC, "fail A.up.main occupied", "train T1 at A.up.home rear=20", "train T2 at A.up.home rear=600")
    yard("wait 7200")
    assert (yard.show("T1").gone, yard.show("T2").gone) == (True, True)


def test_a_last_stop_signal_stuck_at_off_is_not_taken_for_line_clear(yard):
    yard("auto B.sm", "fail B.up.advanced-starter stuck-off", "train T1 at B.up.main-starter rear=20", "wait 600")
    assert yard.show("T1").standing_at == "B.up.main-starter"
