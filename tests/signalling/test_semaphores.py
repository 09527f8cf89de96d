"""The older systems of signalling: their aspects, overlaps and faults, and the classes of station."""

import pytest

from signalling.files import FileProblems
from signalling.lines import bundled_line
from signalling.plan.reader import read_line

R, Y, YY, G = "red", "yellow", "double-yellow", "green"


def take_off(play, way, *signals):
    """At B, each with its line if it has a choice. The cabins have a minute (the contract of ``route``)."""
    if "advanced-starter" in signals:
        play(f"line-clear {'BC.up' if way == 'up' else 'AB.down'}.block")
    play(*(f"B.sm route B.{way}.{signal}" for signal in signals), "wait 60")


def edited(name, *changes):
    source = bundled_line(name).source
    for old, new in changes:
        assert old in source
        source = source.replace(old, new)
    return source


THROUGH = ("advanced-starter", "main-starter", "home main")
ways = pytest.mark.parametrize("way", ["up", "down"])


@ways
@pytest.mark.parametrize(
    ("signals", "chart"),
    [
        ((), [R, R, R]),
        (("home main", "outer"), [R, G, G]),
        (("home loop", "outer"), [R, G, G]),
        ((*THROUGH, "outer", "warner"), [G, G, G]),
    ],
)
def test_the_two_aspect_approach_chart_of_s1_5_4_a(play, way, signals, chart):
    play("line two-aspect")
    take_off(play, way, *signals)
    assert play.aspects(f"B.{way}.warner", f"B.{way}.outer", f"B.{way}.home") == chart


@ways
@pytest.mark.parametrize(
    ("signals", "chart"), [((), [Y, R]), (("home loop",), [YY, Y]), (("home main",), [G, Y]), (THROUGH, [G, G])]
)
def test_the_upper_quadrant_approach_chart_of_s1_5_4_b(play, way, signals, chart):
    play("line upper-quadrant")
    take_off(play, way, *signals)
    assert play.aspects(f"B.{way}.distant", f"B.{way}.home") == chart


@pytest.mark.parametrize(
    ("signals", "chart"),
    [((), [YY, Y, R]), (("home loop",), [YY, YY, Y]), (("home main",), [G, YY, Y]), (THROUGH, [G, G, G])],
)
def test_the_double_distant_chart_of_s1_5_4_c(yard, signals, chart):
    take_off(yard, "up", *signals)
    assert yard.aspects("B.up.distant", "B.up.inner-distant", "B.up.home") == chart


@pytest.mark.parametrize(
    ("line", "starter", "signals", "chart"),
    [
        ("two-aspect", "main", 0, [R, R]),
        ("two-aspect", "main", 1, [G, R]),
        ("two-aspect", "loop", 2, [G, G]),
        ("upper-quadrant", "main", 0, [R, R]),
        ("upper-quadrant", "main", 1, [Y, R]),
        ("upper-quadrant", "loop", 2, [Y, G]),
        ("upper-quadrant", "main", 2, [G, G]),
    ],
)
def test_the_departure_charts_of_s1_5_5(play, line, starter, signals, chart):
    play(f"line {line}")
    take_off(play, "up", *(f"{starter}-starter", "advanced-starter")[:signals])
    assert play.aspects(f"B.up.{starter}-starter", "B.up.advanced-starter") == chart


@pytest.mark.parametrize(
    ("signals", "chart"),
    [((), [Y, R, R]), (("home loop",), [Y, G, R]), (("home main",), [G, G, R]), ((*THROUGH, "warner"), [G, G, G])],
)
def test_modified_lower_quadrant_keeps_its_distant_at_caution_for_a_loop(play, signals, chart):
    play("line modified-lower-quadrant")
    take_off(play, "up", *signals)
    assert play.aspects("B.up.distant", "B.up.home", "B.up.warner") == chart


@pytest.mark.parametrize("line", ["two-aspect", "ghat"])
def test_an_outer_waits_for_its_home_at_a_frame_and_at_a_panel(play, line):
    station = "B" if line == "two-aspect" else "A"
    assert play(f"line {line}", f"{station}.sm route {station}.up.outer").refused_under("SR 3.41")
    play(f"{station}.sm route {station}.up.home", f"{station}.sm route {station}.up.outer", "wait 60")
    assert play.show(f"{station}.up.outer").aspect == G
    play(f"{station}.sm put-back {station}.up.home")
    assert play.show(f"{station}.up.outer").aspect == R


@pytest.mark.parametrize(
    "signals", [("home main", "outer"), ("advanced-starter", "loop-starter", "home loop", "outer")]
)
def test_a_warner_is_only_for_a_run_through_on_the_main_line(play, signals):
    play("line two-aspect")
    take_off(play, "up", *signals[:-2])
    take_off(play, "up", *signals[-2:])
    assert play("B.sm route B.up.warner").refused_under("S-1 4.7")


def test_a_warner_goes_back_with_any_of_its_signals_and_stays_back(play):
    play("line two-aspect")
    take_off(play, "up", *THROUGH, "outer", "warner")
    play("B.sm put-back B.up.advanced-starter")
    assert play.aspects("B.up.warner", "B.up.outer") == [R, G]
    play("B.sm route B.up.advanced-starter", "wait 60")
    assert play.aspects("B.up.advanced-starter", "B.up.warner") == [G, R]


def test_an_unworked_warner_is_fixed_at_on(play):
    assert play("line ghat", "B.sm route B.down.warner").refused_under("S-1 4.7")


def test_each_line_has_its_own_arm_on_the_bracket(play):
    play("line two-aspect")
    take_off(play, "up", "home loop2")
    assert {"arm": "loop2", "route_indicator": False}.items() <= play.show("B.up.home").items()


def test_a_repeater_follows_its_signal_and_a_signal_out_of_use_is_dark(play):
    assert play("line two-aspect", "show A.up.repeating").aspect == Y
    play("A.sm route A.up.home", "wait 60")
    assert play.aspects("A.up.repeating", "A.X2") == [G, "dark"]


@pytest.mark.parametrize(("line", "off"), [("two-aspect", G), ("upper-quadrant", Y)])
def test_a_disc_shows_the_colour_of_its_territory(play, line, off):
    assert play(f"line {line}", "show A.SH1").aspect == R
    assert play("A.sm route A.SH1", "wait 60", "show A.SH1").aspect == off


def test_a_point_indicator_turns_with_the_blades(play):
    assert (play("line two-aspect", "show B.PI103").shows, play.show("B.TI114").shows) == ("straight", "open")
    play("B.sm points B.103 reverse", "B.sm points B.114 reverse", "wait 60")
    assert (play.show("B.PI103").shows, play.show("B.TI114").shows) == ("diverging", "closed")


def test_shunting_permitted_lets_a_move_past_a_signal_that_it_keeps_at_on(play):
    play("line upper-quadrant", "train E at B.up.advanced-starter rear=10 kind=light-engine", "take E.lp")
    play("B.sm shunt E down", "auto E.lp", "wait 120")
    assert play.show("E").chainage > 13620
    play("B.sm shunting-permitted B.SPI1 on", "wait 60")
    assert play("B.sm route B.SH1").refused_under("S-1 7.7")
    assert (play.show("E").chainage < 13620, play.incidents) == (True, [])


@pytest.mark.parametrize(("joint", "tracks"), [(4540, 1), (4539, 2)])
def test_the_two_aspect_signal_overlap_is_180_metres(joint, tracks):
    line = read_line(edited("two-aspect", ("4540}", f"{joint}}}"), ("from: 4540,", f"from: {joint},")))
    assert len(line.routes_of["A.S1"][0].overlap.tracks) == tracks


@pytest.mark.parametrize(
    ("line", "train", "block", "clear"),
    [
        ("two-aspect", "B.up.home rear=20", "AB.up", False),
        ("two-aspect", "B.up.home past=30", "AB.up", True),
        ("two-aspect", "C.up.home past=415 speed=40", "BC.up", False),
        ("two-aspect", "C.up.home past=425 speed=40", "BC.up", True),
        ("two-aspect", "C.up.home past=425", "BC.up", False),
        ("two-aspect", "A.down.main-starter rear=20", "AB.down", False),
        ("ghat", "B.up.outer past=435", "AB.up", False),
        ("ghat", "B.up.outer past=445", "AB.up", True),
    ],
)
def test_what_must_be_clear_at_each_class_of_station(play, line, train, block, clear):
    play(f"line {line}", f"train E at {train} kind=light-engine")
    assert play(f"line-clear {block}.block").refused is not clear


def give_line_clear(play, block):
    sender, receiver = block[:2] if ".up" in block else block[1::-1]
    play(f"{sender}.sm ask-line-clear {block}.block", f"{receiver}.sm give-line-clear {block}.block")


@pytest.mark.parametrize(
    ("steps", "breaches"),
    [
        ((), ["GR 8.02"]),
        (("A.sm points A.down.facing-points reverse", "wait 60"), []),
        (
            ("take A.cabin.cabinman", *(f"A.cabin.cabinman {each}" for each in ("restore 104 lock", "pull 104"))),
            ["GR 8.02"],
        ),
    ],
)
def test_class_a_needs_a_clear_line_set_and_locked(play, steps, breaches):
    play("line two-aspect", "train T1 at A.down.main-starter rear=20", *steps, "wait 10")
    give_line_clear(play, "AB.down")
    assert play.breaches == breaches


@pytest.mark.parametrize(("accepted", "breaches"), [(True, ["GR 8.05(1)"]), (False, [])])
def test_class_a_keeps_the_reception_line_clear_of_shunting(play, accepted, breaches):
    play("line two-aspect", "train E at A.up.advanced-starter rear=10 kind=light-engine", "A.sm shunt E down")
    play(*["line-clear AB.down.block"] * accepted, "A.sm route A.SH1 down", "wait 400")
    assert (play.show("E").berthed_on, play.breaches) == ("A.down.main", breaches)


@pytest.mark.parametrize(("fault", "breaches"), [("stuck-off", ["GR 3.71(1)(b)"]), ("stuck-on", [])])
def test_an_outer_is_not_taken_off_over_a_warner_stuck_at_off(play, fault, breaches):
    play("line two-aspect", f"fail B.up.warner {fault}")
    take_off(play, "up", "home main", "outer")
    assert play.breaches == breaches


@pytest.mark.parametrize(("line", "breaches"), [("main", ["GR 3.71(1)(b)"]), ("loop", [])])
def test_nor_is_a_main_home(play, line, breaches):
    play("line modified-lower-quadrant", "fail B.up.warner stuck-off", f"B.sm route B.up.home {line}")
    assert play.breaches == breaches


def test_automatic_staff_use_a_loop_while_the_warner_under_the_main_home_is_stuck(play):
    play("line modified-lower-quadrant", "fail B.up.warner stuck-off", "auto B.sm", "train T1 at B.up.home rear=20")
    play.until("T1", berthed_on="B.up.loop")
    assert play.breaches == []


@pytest.mark.parametrize(("accepted", "breaches"), [(True, ["GR 8.07"]), (False, [])])
def test_so_does_class_a_on_a_single_line(play, tmp_path, accepted, breaches):
    source = edited("ghat", ("Chinchmatha\n    class: B", "Chinchmatha\n    class: A"))
    (tmp_path / "a.yaml").write_text(source, encoding="utf-8")
    play(f"line {tmp_path / 'a.yaml'}", "train E at C.up.main-starter past=100 kind=light-engine", "take E.lp")
    play(*["line-clear BC.up.block"] * accepted, "C.sm shunt E down 300", "E.lp drive 10", "wait 60")
    assert play.breaches == breaches


def test_a_banner_repeater_has_no_back_light(play):
    play("line two-aspect", "time 22:00")
    assert [play.show(each).back_light for each in ("A.R1", "B.R2")] == [False, True]


@pytest.mark.parametrize(("speed", "breaches"), [(0, ["GR 8.04"]), (30, [])])
def test_class_c_needs_the_last_train_to_be_going_on(play, speed, breaches):
    play("line two-aspect", f"train T1 at C.up.home past=950 speed={speed}")
    give_line_clear(play, "BC.up")
    assert play.breaches == breaches


HUT_IN_THE_MIDDLE = """
format: 1
name: hut
title: A hut between two huts
speed_kmh: 60
signalling: lower-quadrant
roads:
  - {id: main, name: Main, level: 1, from: 0, to: 20000, begins: boundary, ends: boundary}
sections: [{from: A, to: B, instrument: token}, {from: B, to: C, instrument: tokenless-handle}]
stations:
""" + "".join(
    f"""  - id: {name}
    name: Hut {name}
    class: C
    at: {at}
    signals:
      - {{id: W1, kind: warner, direction: up, road: main, at: {at - 1400}}}
      - {{id: S1, kind: home, direction: up, road: main, at: {at - 200}}}
      - {{id: W2, kind: warner, direction: down, road: main, at: {at + 1400}}}
      - {{id: S2, kind: home, direction: down, road: main, at: {at + 200}}}
    tracks:
      - {{id: 1T, road: main, from: {at - 200}, to: {at}}}
      - {{id: 2T, road: main, from: {at}, to: {at + 200}}}
"""
    for name, at in (("A", 3000), ("B", 10000), ("C", 17000))
)


def test_a_hut_is_the_end_of_one_section_and_the_start_of_the_next(play, tmp_path):
    (tmp_path / "hut.yaml").write_text(HUT_IN_THE_MIDDLE, encoding="utf-8")
    play(f"line {tmp_path / 'hut.yaml'}")
    assert play("B.sm route B.up.home").refused_under("IRSEM 7.6.7")
    play("auto A.sm", "auto B.sm", "auto C.sm", "train T1 at A.up.home rear=1500", "wait 400")
    play("train T2 at A.up.home rear=1500", "wait 3600")
    assert (play.show("T2").gone, play.breaches, play.incidents) == (True, [], [])


def test_with_no_advanced_starter_one_line_clear_frees_one_starter_once(play):
    play("line modified-lower-quadrant", "train T1 at C.down.loop-starter rear=20")
    assert play("C.sm route C.down.loop-starter").refused_under("IRSEM 7.6.7")
    play("line-clear BC.down.block", "C.sm route C.down.loop-starter", "wait 300")
    assert (play.show("BC.down.block").state, play.show("BC.down.block").arrived) == ("train-on-line", False)
    assert play("C.sm route C.down.main-starter").refused_under("IRSEM 7.6.7")


def test_with_no_advanced_starter_a_ticket_goes_with_clamped_points(play):
    play("line modified-lower-quadrant", "auto B.sm", "auto C.sm", "fail BC instrument")
    play("train T1 at C.down.loop-starter rear=20")
    play.until("T1", next_signal="B.down.home")
    assert (play.show("C.down.facing-points").position, play.breaches, play.incidents) == ("normal", [], [])
    assert play.simulation.world.state.papers[0].form == "T/D 1425"


@pytest.mark.parametrize(("driver", "breaches"), [("auto", []), ("take", ["SR 3.31(1)"])])
def test_a_booked_halt_is_made_with_no_signal(play, driver, breaches):
    play("line upper-quadrant", "train T1 at A.up.advanced-starter past=2000 speed=60 halts=H", f"{driver} T1.lp")
    play("wait 240")
    assert (play.show("H").train == "T1", play.breaches) == (not breaches, breaches)
    assert play("wait 130", "show T1").chainage > 8715


@pytest.mark.parametrize(
    ("setting", "breaches"), [("", []), ("halts=B", ["GR 3.43"]), ("fail B.up.main-starter stuck-on", ["GR 3.72"])]
)
def test_when_the_warner_must_stay_at_on(play, setting, breaches):
    fault = setting.startswith("fail")
    play("line two-aspect", f"train T1 at B.up.outer rear=5000 speed=10 {'' if fault else setting}", "take T1.lp")
    play(*[setting] * fault, "wait 1")
    take_off(play, "up", *THROUGH, "outer")
    assert (play("B.sm route B.up.warner").ok, play.breaches) == (True, breaches)


def defective_home(play):
    play("line two-aspect", "fail B.up.home stuck-on", "train T1 at B.up.outer rear=20")
    play("B.sm route B.up.home main", "wait 60")


def test_the_outer_of_a_defective_home_does_not_clear_and_is_not_to_be_asked_for(play):
    defective_home(play)
    play("B.sm route B.up.outer", "wait 60")
    assert (play.show("B.up.outer").aspect, play.breaches) == (R, ["GR 3.69(4)"])


def test_one_authority_and_two_hand_signals_take_a_train_past_the_outer_and_the_home(play):
    defective_home(play)
    play("B.sm report B.up.home maintainer", "B.sm report B.up.home controller", "B.sm record B.up.home")
    play("B.sm clamp B.101", "B.sm clamp B.111", "wait 700", "B.sm issue T/369(3b) T1 B.up.home", "wait 900")
    assert play.show("T1").standing_at == "B.up.outer"
    play("B.sm hand-signal B.up.outer proceed", "wait 300")
    assert play.show("T1").standing_at == "B.up.home"
    play("B.sm hand-signal B.up.home proceed")
    play.until("T1", berthed_on="B.up.main")
    assert (play.breaches, play.incidents) == ([], [])


@pytest.mark.parametrize("fault", ["stuck-on", "stuck-off", "drooping", "blank"])
@pytest.mark.parametrize("signal", ["home", "outer", "warner"])
def test_automatic_staff_bring_two_trains_past_a_defective_signal(play, signal, fault):
    play("line two-aspect", "auto A.sm", "auto B.sm", "auto C.sm", f"fail B.up.{signal} {fault}")
    play("train T1 at A.up.main-starter rear=20", "wait 1500", "train T2 at A.up.home rear=20", "wait 12000")
    assert (play.show("T2").gone, play.breaches, play.incidents) == (True, [], [])


@pytest.mark.parametrize(("steps", "breached"), [((), True), (("B.sm secure-arm B.up.outer",), False)])
def test_a_drooping_arm_counts_as_on_locks_the_instrument_and_must_be_secured(play, steps, breached):
    play("line two-aspect", "fail B.up.outer drooping")
    assert {"aspect": R, "drooping": True}.items() <= play.show("B.up.outer").items()
    assert play("line-clear AB.up.block").refused_under("IRSEM 7.6.7")
    play(*steps, "wait 900")
    assert play.show("B.up.outer").drooping is breached
    play("finish")
    assert ("GR 3.68(1)(a)" in play.breaches) is breached


@pytest.mark.parametrize(
    ("steps", "aspect", "breaches"),
    [
        (("time 12:00",), R, []),
        (("time 22:00",), "dark", ["GR 3.49(4)"]),
        (("time 22:00", "B.sm relight B.up.home", "wait 600"), R, []),
    ],
)
def test_lamps_must_be_burning_for_line_clear_at_night(play, steps, aspect, breaches):
    play("line two-aspect", "fail B.up.home lamp-out", *steps)
    give_line_clear(play, "AB.up")
    assert (play.show("B.up.home").aspect, play.breaches) == (aspect, breaches)
    assert play.show("B.up.home").back_light is (len(steps) == 3)


@pytest.mark.parametrize(("driver", "breaches"), [("auto", []), ("take", ["GR 3.74(1)"])])
def test_a_home_with_no_light_is_read_from_a_stand(play, driver, breaches):
    play("line upper-quadrant", "time 22:00", "fail B.up.home lamp-out", "B.sm route B.up.home", "wait 60")
    play("train T1 at B.up.home rear=500 speed=25", f"{driver} T1.lp")
    play.until("T1", next_signal="B.up.main-starter")
    assert (play("wait 30", "show T1").speed <= 15, play.breaches) == (not breaches, breaches)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("home, direction: up, road: up, at: 12020", "starter, direction: up, road: up, at: 12020", "Outer needs one"),
        ("road: up, at: 2820", "road: up, at: 1500", "stop signal must come between"),
        ("id: west", "id: slides", "used twice"),
    ],
)
def test_a_plan_that_could_not_be_worked_is_refused(old, new, cause):
    with pytest.raises(FileProblems) as refusal:
        read_line(edited("two-aspect", (old, new)))
    assert any(cause in str(problem.text) for problem in refusal.value.problems)
