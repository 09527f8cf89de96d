"""The proceed-with-caution hand signal (GR 3.55) and the hand signals for shunting (GR 3.56)."""

import pytest

from signalling.posts import loco_pilot

WAVING = ("line double-distant", "caution-signal at B.up.distant rear=900")


def approach(play, speed, rear=2600):
    play(f"train T1 at B.up.distant rear={rear} speed={speed} kind=passenger")


def captions(play):
    return " | ".join(map(str, loco_pilot.view(play.simulation.world, "T1")["cab"]["captions"].values()))


def judged(play):
    return [each.kept for each in play.simulation.world.state.findings if each.citation == "GR 3.55"]


@pytest.mark.parametrize(("speed", "kept"), [(30, True), (33, False)])
def test_a_caution_signal_is_passed_slowly(play, speed, kept):
    play(*WAVING)
    approach(play, speed)
    play("take T1.lp", f"T1.lp drive {speed}", "wait 280")
    assert judged(play) == [kept]


@pytest.mark.parametrize(("seconds", "kept"), [(210, False), (270, True)])
def test_the_whole_train_passes_it_slowly(play, seconds, kept):
    play(*WAVING)
    approach(play, 30)
    play("take T1.lp", "T1.lp drive 30", f"wait {seconds}", "T1.lp drive 60", "wait 50")
    assert judged(play) == [kept]


@pytest.mark.parametrize(("speed", "breached"), [(25, False), (60, True)])
def test_a_train_that_sights_it_too_late_need_only_brake(play, speed, breached):
    play("line double-distant")
    approach(play, 60)
    play("take T1.lp", "T1.lp drive 60", "caution-signal at B.up.distant rear=2500")
    play("wait 10", f"T1.lp drive {speed}", "wait 60")
    assert (False in judged(play)) is breached


@pytest.mark.parametrize("weather", ["clear", "fog"])
@pytest.mark.parametrize("speed", [20, 60])
def test_the_automatic_loco_pilot_obeys_it(play, weather, speed):
    play(*WAVING, f"weather {weather}")
    approach(play, speed)
    play("wait 300")
    assert judged(play) == [True]


def test_it_is_nothing_to_a_train_once_it_is_withdrawn(play):
    play(*WAVING, "end-caution-signals")
    approach(play, 60)
    play("take T1.lp", "T1.lp drive 60", "wait 140")
    assert judged(play) == []


@pytest.mark.parametrize(("time", "thing"), [("10:00", "flag"), ("22:00", "light")])
def test_the_cab_is_shown_a_flag_by_day_and_a_light_by_night(play, time, thing):
    play(*WAVING, f"time {time}")
    approach(play, 20, rear=1100)
    assert f"A green {thing} waved up and down" in captions(play)


@pytest.mark.parametrize(("time", "coupling"), [("10:00", "a green and a red flag"), ("22:00", "twists a green light")])
def test_the_shunter_signals_each_order(play, time, coupling):
    play("line junction", f"time {time}", "train T1 at B.up.main-starter rear=150", "B.sm detach T1 470 RAKE")
    assert play.show("T1").shunter is None
    play("B.sm shunt T1 up 100")
    assert "up and down: move away" in captions(play)
    play("wait 120")
    assert "shows a red" in captions(play)
    play("B.sm shunt T1 down")
    assert "side to side: move towards" in captions(play)
    play("B.sm attach T1", "wait 22")
    assert coupling in captions(play)
    play("wait 120")
    assert (play.show("T1").shunter, play.show("RAKE").gone) == ("stop", True)
