"""The handles, the Guard, and what the cab is shown."""

import pytest

from signalling.errors import NotUnderstood
from signalling.ids import Role
from signalling.posts import whole_line
from signalling.posts.hints import hint
from signalling.posts.seen import view_for
from signalling.script import as_json

PILOT = Role("T1.lp")


def seen(play):
    return as_json(view_for(play.simulation.world, PILOT, with_help=True))


def heard(play):
    return [each["text"] for each in seen(play)["cab"]["messages"].values() if not each["own"]]


def hints(play):
    return " ".join(str(reason.text) for reason in hint(play.simulation, PILOT))


def running(play, speed):
    play("line automatic-4", f"train T1 at AB.up.auto2 rear=500 speed={speed}", "take T1.lp")


def held(play, signal="AB.up.auto3", line="automatic-4"):
    play(f"line {line}", f"fail {signal} stuck-on", f"train T1 at {signal} rear=20", "take T1.lp")


def test_each_notch_pulls_harder_than_the_last(play):
    speeds = []
    for notch in range(5):
        running(play, 0)
        speeds.append(play(f"T1.lp power {notch}", "wait 30", "show T1").speed)
    assert speeds == pytest.approx([0, 8.1, 16.2, 24.3, 32.4])


def test_each_step_of_the_brake_stops_shorter_and_emergency_is_all_there_is(play):
    places = []
    for command in ("brake 1", "brake 2", "brake 3", "brake 4", "drive 0"):
        running(play, 50)
        places.append(play(f"T1.lp {command}", "wait 300", "show T1").chainage)
        assert play.show("T1").speed == 0
    assert places[0] > places[1] > places[2] > places[3] == places[4]


def test_a_train_coasts_once_its_brake_is_released(play):
    running(play, 50)
    released = play("T1.lp brake 3", "wait 10", "T1.lp brake 0", "show T1").speed
    assert released - 2 < play("wait 20", "show T1").speed < released


def test_the_brake_cuts_off_power_and_power_releases_the_brake(play):
    running(play, 30)
    play("T1.lp power 3", "T1.lp brake 2", "T1.lp power 0")
    assert seen(play)["cab"]["handles"] == {"power": 0, "brake": 2, "held_kmh": None}
    play("T1.lp power 1")
    assert seen(play)["cab"]["handles"] == {"power": 1, "brake": 0, "held_kmh": None}


@pytest.mark.parametrize(
    "command", ["power 5", "brake -1", "brake x", "whistle loud", "whistle " + "long-" * 20 + "long"]
)
def test_a_control_has_only_its_own_positions(play, command):
    running(play, 30)
    with pytest.raises(NotUnderstood):
        play(f"T1.lp {command}")


@pytest.mark.parametrize("command", ["telephone", "report", "close-gate", "open-gate", "accept", "refuse"])
def test_what_cannot_be_done_here_is_refused_and_changes_nothing(play, command):
    held(play)
    before = play.show("state").digest
    assert play(f"T1.lp {command}").refused
    assert play.show("state").digest == before


@pytest.mark.parametrize("call", ["exchange-signals", "whistle short-short"])
def test_the_guard_answers_a_call_after_a_moment(play, call):
    held(play)
    assert not play(f"T1.lp {call}", "wait 4", "show T1").guard_answered
    assert play("wait 1", "show T1").guard_answered
    assert heard(play) == ["All right behind. I am showing you green."]


def test_three_short_whistles_have_the_guard_stop_the_train(play):
    running(play, 40)
    assert play("T1.lp whistle short-short-short", "wait 60", "show T1").speed == 0


def test_the_guard_calls_once_when_the_train_runs_too_fast_beyond_a_signal_at_on(play):
    held(play)
    play("wait 60", "T1.lp drive 30", "wait 60")
    assert heard(play) == ["We passed that signal at ON, and you are going too fast. Slow down."]


@pytest.mark.parametrize(
    ("line", "signal", "fault", "caption"),
    [
        ("automatic-4", "AB.up.auto3", "AB.up.auto3 flickering", "Signal A5: flickering between aspects, A marker"),
        ("automatic-4", "BC.up.gate-signal", "BC.gate barrier", "Signal G9: red, G marker, A marker dark"),
        ("automatic-4", "B.up.home", "B.up.home stuck-on", "Signal S1: red, C marker, A marker lit"),
        ("automatic-gates", "B.up.home", "B.gate barrier", "Signal S1: red, C marker, A marker dark, AG marker lit"),
        ("single-distant", "BC.up.gate-signal", "BC.up.gate-signal marker", "Signal G1: red, no marker"),
        ("intermediate-block", "BC.up.ib", "BC.up.ib blank", "Signal IB1: no light, IB marker, telephone on the post"),
    ],
)
def test_markers_are_read_from_close_to(play, line, signal, fault, caption):
    play(f"line {line}", f"fail {fault}", f"train T1 at {signal} rear=210 speed=10", "take T1.lp")
    assert next(iter(seen(play)["cab"]["captions"].values())) == caption.split(",")[0]
    play("wait 5")
    assert next(iter(seen(play)["cab"]["captions"].values())) == caption


def test_fog_hides_a_train_until_it_is_near_and_a_lost_tail_lamp_shows(play):
    play("line automatic-4", "time 23:00", "train T2 at AB.up.auto4 rear=20", "take T2.lp", "fail T2 tail-lamp")
    play("train T1 at AB.up.auto3 past=200", "take T1.lp")
    assert seen(play)["cab"]["night"]
    assert "no tail lamp" in seen(play)["cab"]["captions"]["T2"]
    play("weather fog")
    assert "T2" not in seen(play)["passing"]["sights"]


def test_a_wait_cannot_be_skipped_and_the_refusal_does_not_tell_when_it_is_over(play):
    held(play)
    at_first = seen(play)["no_skip"]
    play("wait 200")
    assert at_first
    assert seen(play)["no_skip"] == at_first
    held(play, "B.up.home", "double-distant")
    assert seen(play)["no_skip"] is None


def test_the_chart_is_given_the_limit_in_force(play):
    def limit():
        return whole_line.view(play.simulation.world)["trains"]["T1"]["limit_kmh"]

    held(play)
    limits = [limit()]
    for commands in (["weather fog"], ["fog-safe-device T1 working"], ["T1.lp drive 10", "wait 30"], ["weather clear"]):
        play(*commands)
        limits.append(limit())
    assert limits == [110, 60, 75, 10, 15]


def test_hints_follow_the_drill_at_an_automatic_signal(play):
    held(play)
    play("wait 20")
    assert "Wait 40 s more" in hints(play)
    assert "Whistled" not in hints(play)
    play("wait 40")
    assert "Whistled: long" in hints(play)
    play("T1.lp whistle long")
    assert "Signalled to the Guard" in hints(play)
    play("T1.lp exchange-signals", "wait 10")
    assert "up to 15 km/h" in hints(play)
