"""Semaphores, levers and sidings, as each post is shown them."""

import re

import pytest

from signalling.posts.drawing.figure import GREEN, RED, WHITE, YELLOW
from signalling.posts.hints import hint
from signalling.posts.seen import picture_for, view_for
from tests.signalling.playing import Play

LINES = ["two-aspect", "upper-quadrant", "modified-lower-quadrant", "ghat"]
AS_COMMANDS = {
    r".*Pulled lever (\d+):.*": r"pull \1",
    r".*Put back lever (\d+):.*": r"restore \1",
    "Unlock with the .*|Ask the station for the key": "siding unlock",
    "Set for the siding": "siding reverse",
    "Set for the running line": "siding normal",
    "Signal the train (in|out)": r"siding \1",
    "Lock the points": "siding lock",
    "Send the train on its way": "siding away",
    "Pin down .*": "secure-vehicles",
}


def seen(play, role):
    return view_for(play.simulation.world, role, with_help=False)


def lights(figure):
    """From left to right, and from the top down."""
    return [colour for *_place, colour in sorted(figure["lights"])]


def from_the_cab(play, signal):
    view = seen(play, "T1.lp")
    return lights(view["passing"]["sights"][signal]["figure"]), str(view["cab"]["captions"][signal])


def test_an_arm_is_read_by_day_and_its_light_by_night():
    play = Play()
    play("line two-aspect", "B.sm route B.up.home loop", "wait 30", "B.sm route B.up.outer", "wait 10")
    play("train T1 at B.up.outer rear=400")
    assert from_the_cab(play, "B.O1") == ([], "Outer: arm lowered. Warner: arm level")
    play("time 23:00")
    assert from_the_cab(play, "B.O1") == ([GREEN, RED], "Signal: green. Below it: red")


def test_a_bracket_has_an_arm_for_each_line_in_the_order_of_the_lines():
    play = Play()
    play("line two-aspect", "time 23:00", "B.sm route B.up.home loop", "wait 30", "train T1 at B.up.home rear=100")
    assert from_the_cab(play, "B.S1")[0] == [RED, RED, GREEN, RED]


def test_a_warner_by_itself_has_a_green_light_above_it():
    play = Play()
    play("line two-aspect", "time 23:00", "train T1 at C.up.warner rear=400")
    assert from_the_cab(play, "C.W1") == ([GREEN, RED], "Signal: green above red")


def test_an_upper_quadrant_distant_shows_two_yellows_at_45_degrees():
    play = Play()
    play("line upper-quadrant", "time 23:00", "B.sm route B.up.home loop", "wait 60")
    play("train T1 at B.up.distant rear=100")
    assert from_the_cab(play, "B.D1") == ([YELLOW, YELLOW], "Distant: double yellow, arm raised to 45°")


@pytest.mark.parametrize(
    ("commands", "shown", "reads"),
    [
        ([], [WHITE] * 4, "arm level, back light showing"),
        (["fail B.up.home lamp-out"], [], "arm level, no back light"),
        (["B.sm route B.up.home main", "wait 30"], [WHITE] * 3, "arm lowered for Up main, no back light"),
    ],
)
def test_the_station_sees_the_back_lights_of_signals_that_face_away(commands, shown, reads):
    play = Play()
    play("line two-aspect", "time 23:00", *commands)
    signals = seen(play, "B.sm")["signals"]
    assert (lights(signals["B.S1"]["figure"]), str(signals["B.S1"]["reads"])) == (shown, reads)
    assert lights(signals["B.S3"]["figure"]) == [RED]


def test_only_the_indicator_gives_away_points_that_were_set_wrongly_by_hand():
    play = Play()
    play("scenario about-to-leave-on-the-wrong-line")
    view = seen(play, "B.sm")
    assert (view["points"]["B.103"]["lie"], str(view["fittings"]["B.PI103"]["reads"])) == ("normal", "edge on")


def test_the_station_master_is_told_of_a_stand_at_the_outer_only_once_it_is_made():
    play = Play()
    play("scenario catch-siding", "wait 120")
    assert seen(play, "B.sm")["waiting"] == {}
    play.until("T1", standing_at="B.down.outer")
    assert str(seen(play, "B.sm")["waiting"]["B.O2"]) == "A train stands at Down Outer O2."


def test_a_halt_has_a_warning_board_1200_m_before_its_stop_board():
    play = Play()
    play("line upper-quadrant", "train T1 at B.up.home rear=5000")
    (warning,) = (each for each in seen(play, "T1.lp")["passing"]["sights"].values() if each["kind"] == "figure")
    assert warning["reach_m"] == play.simulation.world.graph.halts["H"].boards_m["up"] - 1200


def test_the_cab_is_shown_the_s_marker_and_its_speed():
    play = Play()
    play("line ghat", "train T1 at B.down.outer rear=3600")
    assert [str(each) for each in seen(play, "T1.lp")["cab"]["captions"].values()] == [
        "Speed indicator: 15 km/h",
        "S marker",
    ]


@pytest.mark.parametrize("line", LINES)
def test_the_levers_on_its_plate_free_the_lever_of_a_home(line):
    play = Play()
    play(f"line {line}")
    plan = play.simulation.world.line
    for cabin in plan.frames:
        role = f"{cabin}.cabinman"
        assert len(seen(play, role)["levers"]) == len(plan.frames[cabin].levers)
        for lever in picture_for(plan, role, "en")["levers"]:
            if "Home" in str(lever["plate"]) and not plan.safety_sidings[plan.frames[cabin].station]:
                play(f"line {line}", f"take {role}")
                for number in re.findall(r"\d+", lever["after"].partition("/")[0]):
                    if not play.show(f"{cabin}.{number}").reversed:
                        play.attempt(*(f"{role} restore {each}" for each in locks_of(plan, cabin, number)))
                        play(f"{role} pull {number}", "wait 10")
                reply = play(f"{role} pull {lever['number']}")
                assert not reply.refused_under("IRSEM 7.6.1"), (lever, reply)


def locks_of(plan, cabin, number):
    """A class A station keeps them pulled."""
    lever = plan.levers[f"{cabin}.{number}"]
    return [each.number for each in plan.levers_for[lever.element] if each is not lever and lever.kind == "points"]


@pytest.mark.parametrize(
    ("name", "seed"), [("lever-frame", 0), ("outlying-siding", 0), ("outlying-siding", 1), ("parted-on-the-ghat", 0)]
)
def test_following_the_hints_earns_full_marks(name, seed):
    play = Play()
    play(f"scenario {name} {seed}")
    state = play.simulation.world.state
    while not (play.show("result").passed or state.finished):
        text = str(hint(play.simulation, state.brief.role)[0].text)
        due = [found.expand(command) for words, command in AS_COMMANDS.items() if (found := re.fullmatch(words, text))]
        play.attempt(*(f"{state.brief.role} {command}" for command in due), "wait 15")
    assert play.show("result").score == 100
