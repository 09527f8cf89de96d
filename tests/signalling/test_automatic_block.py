"""Automatic block on double and single line."""

from itertools import pairwise

import pytest

AUTOS = [f"AB.up.auto{number}" for number in range(1, 7)]


def stand_a_train(play, signal, rear=100, name="T1"):
    play(f"train {name} at {signal} rear={rear}", f"take {name}.lp")


@pytest.mark.parametrize(
    ("line", "aspects"),
    [
        ("automatic-4", ["green", "green", "double-yellow", "yellow", "red", "green"]),
        ("automatic-3", ["green", "green", "green", "yellow", "red", "green"]),
    ],
)
def test_aspects_behind_a_standing_train(play, line, aspects):
    play(f"line {line}")
    stand_a_train(play, "AB.up.auto6")
    assert play.aspects(*AUTOS) == aspects


@pytest.mark.parametrize(("past", "aspect"), [(600, "red"), (640, "yellow")])
def test_a_signal_stays_at_on_until_the_tail_has_cleared_the_next_overlap(play, past, aspect):
    play("line automatic-4", f"train T1 at AB.up.auto3 past={past}", "take T1.lp")
    assert play.show("AB.up.auto2").aspect == aspect


@pytest.mark.parametrize("line", ["automatic-4", "automatic-3", "automatic-single"])
@pytest.mark.parametrize("kind", ["passenger", "light-engine"])
def test_no_signal_stays_clear_behind_a_train(play, line, kind):
    """Pitfall 2."""
    play(f"line {line}", f"train T1 at AB.up.auto1 rear=300 speed=60 kind={kind}")
    signals = [*AUTOS[:4], *AUTOS[4:] * (line != "automatic-single"), "B.up.home"]
    for behind, ahead in pairwise(signals):
        play.until("T1", next_signal=ahead)
        while play.show("T1").next_signal == ahead and play.show("T1").speed:
            assert play.show(behind).aspect == "red"
            play("wait 3")


def test_a_dark_automatic_signal_holds_the_one_in_rear_at_on(play):
    play("line automatic-4", "fail AB.up.auto3 blank")
    assert play.aspects(*AUTOS[:3]) == ["yellow", "red", "dark"]


def test_a_semi_automatic_signal_clears_again_for_each_train(play):
    play("line automatic-4", "train T1 at AB.up.auto5 rear=300 speed=80")
    play.until("T1", next_signal="B.up.main-starter")
    assert (play.show("B.up.home").aspect, play.show("B.up.home").a_marker) == ("red", "lit")
    play("wait 240")
    assert play.show("B.up.home").aspect != "red"
    assert play("B.sm points B.up.facing-points reverse").refused


def test_with_the_king_knob_at_manual_the_signal_serves_one_train(play):
    play("line automatic-4", "B.sm king-knob up manual", "train T1 at AB.up.auto5 rear=300 speed=80")
    assert (play.show("B.up.home").aspect, play.show("B.up.home").a_marker) == ("green", "dark")
    play("wait 400")
    assert play.show("B.up.home").aspect == "red"
    assert play("B.sm king-knob up automatic").refused_under("SR 9.14.1")
    play("B.sm route B.up.home main", "B.sm king-knob B.up.home automatic")
    assert play.show("B.up.home").a_marker == "lit"


def test_a_route_that_an_earlier_train_used_is_still_held_for_the_next(play):
    play("line automatic-4", "train T1 at AB.up.auto6 rear=300 speed=80", "wait 300")
    stand_a_train(play, "AB.up.auto6", name="T2")
    play("B.sm put-back B.up.home", "B.sm release B.up.home", "wait 119")
    assert play("B.sm points B.up.facing-points reverse").refused_under("IRSEM 7.6.2")
    play("wait 2", "B.sm points B.up.facing-points reverse")


def test_an_automatic_station_master_lets_a_train_out_of_the_loop_and_restores_the_king_knob(play):
    play("line automatic-4", "auto B.sm", "train T1 at B.up.loop-starter rear=20", "wait 600")
    assert play.show("T1").next_signal.startswith("BC.up")
    assert [play.show(f"B.up.{name}").a_marker for name in ("home", "main-starter")] == ["lit", "lit"]


def test_modified_working_puts_out_three_markers_and_halves_the_section(play):
    play("line automatic-4", "BC.gate.gateman close", "wait 60")
    stand_a_train(play, "BC.up.modified")
    assert play.show("B.up.advanced-starter").aspect != "red"
    play("C.sm instrument BC mid-section modified")
    three = ("B.up.advanced-starter", "BC.up.modified", "C.up.home")
    assert [play.show(name).a_marker for name in three] == ["dark"] * 3
    assert play.aspects(*three[:2]) == ["red", "green"]
    stand_a_train(play, "C.up.home", name="T2")
    assert play.show("BC.up.modified").aspect == "red"


@pytest.mark.parametrize(("time", "wait_s"), [("12:00", 60), ("23:00", 120)])
def test_an_automatic_loco_pilot_waits_and_then_keeps_behind_the_train_ahead(play, time, wait_s):
    play("line automatic-4", f"time {time}")
    stand_a_train(play, "AB.up.auto4", rear=20)
    play("train T2 at AB.up.auto3 rear=20", f"wait {wait_s}")
    assert play.show("T2").speed == 0
    play("wait 600")
    assert play.show("T1").chainage - 500 - play.show("T2").chainage == pytest.approx(170, abs=2)
    assert (play.breaches, play.incidents) == ([], [])


@pytest.mark.parametrize(
    ("steps", "speed", "breaches"),
    [
        (("wait 60", "T1.lp whistle long", "T1.lp exchange-signals"), 15, []),
        (("wait 45", "T1.lp whistle long", "T1.lp exchange-signals"), 15, ["GR 9.02(1)"]),
        (("wait 60", "T1.lp whistle short", "T1.lp exchange-signals"), 15, ["GR 9.02(1)"]),
        (("wait 60", "T1.lp whistle long"), 15, ["GR 9.02(1)"]),
        (("wait 60", "T1.lp whistle long", "T1.lp exchange-signals"), 17, ["SR 9.02.1"]),
        (("weather fog", "wait 60", "T1.lp whistle long", "T1.lp exchange-signals"), 12, ["GR 9.02(3)"]),
        (("weather fog", "wait 60", "T1.lp whistle long", "T1.lp exchange-signals"), 10, []),
    ],
)
def test_passing_an_automatic_signal_at_on(play, steps, speed, breaches):
    play("line automatic-4", "fail AB.up.auto3 stuck-on")
    stand_a_train(play, "AB.up.auto3", rear=20)
    play(*steps, "wait 10", f"T1.lp drive {speed}", "wait 100")
    assert (play.breaches, play.incidents) == (breaches, [])


def test_running_through_an_automatic_signal_at_on_is_an_incident(play):
    play("line automatic-4", "fail AB.up.auto3 stuck-on", "train T1 at AB.up.auto3 rear=300 speed=40", "take T1.lp")
    play("wait 60")
    assert play.incidents == ["spad"]


def test_a_failed_marker_makes_a_semi_automatic_signal_a_manual_one(play):
    play("line automatic-4", "fail B.up.home stuck-on", "fail B.up.home marker", "train T1 at B.up.home rear=20")
    play("wait 600")
    assert (play.show("B.up.home").a_marker, play.show("T1").standing_at) == ("dark", "B.up.home")


def test_signals_against_the_direction_of_traffic_are_at_on(play):
    play("line automatic-single", "line-clear AB.up.block")
    assert play.aspects("AB.up.auto1", "AB.down.auto1", "AB.down.auto4") == ["green", "red", "red"]
    assert play("B.sm route B.down.advanced-starter").refused_under("GR 9.03")


def test_the_controlling_station_needs_permission_to_send_but_not_to_receive(play):
    play("line automatic-single", "A.sm instrument AB direction down")
    assert play("A.sm instrument AB direction up").refused_under("GR 9.03")
    play("B.sm instrument AB permission hold", "A.sm instrument AB direction up")
    assert play.show("AB.up.block").state == "line-clear"


def test_the_direction_cannot_turn_against_a_signal_or_a_train(play):
    play("line automatic-single", "line-clear AB.up.block", "A.sm route A.up.advanced-starter")
    assert play("line-clear AB.down.block").refused
    play("line automatic-single")
    stand_a_train(play, "AB.up.auto2")
    assert play("A.sm instrument AB direction down").refused_under("GR 9.03")


def test_emergency_buttons_turn_the_direction_over_a_failed_track_and_are_counted(play):
    play("line automatic-single", "fail AB.3T occupied", "A.sm instrument AB emergency hold")
    assert play("A.sm instrument AB direction down").refused
    play("B.sm instrument AB emergency hold", "A.sm instrument AB direction down")
    assert [play.show(station).counters for station in "AB"] == [{"AB.emergency": 1}] * 2


def test_an_emergency_button_with_a_train_in_the_section_is_a_breach(play):
    play("line automatic-single")
    stand_a_train(play, "AB.up.auto2")
    play("B.sm instrument AB emergency hold")
    assert play.breaches == ["SR 14.13.1"]
