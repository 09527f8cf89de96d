"""Each of the crew's monitors, tripped and nearly tripped."""

import pytest

from simulator.library import bundled_scenarios

DRILL = ["wait 60", "T1.lp whistle long", "T1.lp exchange-signals", "wait 5"]
WHISTLE, EXCHANGE, ON_AUTHORITY = "T1.lp whistle long", "T1.lp exchange-signals", "T1.lp whistle short-long-short"


def held(play, line, signal, *stage):
    play(f"line {line}", f"fail {signal} stuck-on", *stage, f"train T1 at {signal} rear=20", "take T1.lp")


def run_to(play, **fields):
    play.until("T1", within_s=3000, **fields)


def stop_within(play, field, metres):
    while (gap := play.show("T1")[field]) is None or gap > metres:
        play("wait 1")
    play("T1.lp drive 0")
    run_to(play, speed=0)


@pytest.mark.parametrize(
    ("steps", "rules"),
    [
        (DRILL, []),
        (["wait 60", "T1.lp whistle short-short", WHISTLE, "wait 5"], []),
        (["wait 60", EXCHANGE, "wait 5"], ["GR 9.02(1)"]),
        (["wait 60", "T1.lp whistle short", EXCHANGE, "wait 5"], ["GR 9.02(1)"]),
        (["wait 60", WHISTLE, "wait 5"], ["GR 9.02(1)"]),
        (["wait 60", WHISTLE, EXCHANGE, "wait 4"], ["GR 9.02(1)"]),
        (["wait 59", WHISTLE, EXCHANGE, "wait 10"], ["GR 9.02(1)"]),
    ],
)
def test_the_whistle_and_the_guards_answer_come_between_the_wait_and_the_start(play, steps, rules):
    held(play, "automatic-4", "AB.up.auto3")
    play(*steps, "T1.lp drive 15", "wait 30")
    assert play.breaches == rules


@pytest.mark.parametrize(("shown", "rules"), [(["T1.guard show-stop"], []), ([], ["GR 9.02(2)"])])
def test_a_guard_shows_stop_to_the_rear(play, shown, rules):
    play("line automatic-4", "fail AB.up.auto3 stuck-on", "train T1 at AB.up.auto3 rear=20", "take T1.guard", *shown)
    assert play("wait 100", "show T1").speed == 0
    play("T1.guard exchange-signals", "wait 30")
    assert (play.show("T1").next_signal, play.breaches) == ("AB.up.auto4", rules)


@pytest.mark.parametrize(
    ("stage", "steps", "rules"),
    [
        ([], ["wait 60", "T1.lp telephone", "wait 10", ON_AUTHORITY], []),
        ([], ["wait 49", "T1.lp telephone", "wait 10", ON_AUTHORITY], ["GR 9.07(1)"]),
        ([], ["wait 60", "T1.lp telephone", "wait 10", WHISTLE], ["SR 4.50.1"]),
        ([], ["wait 60", "T1.lp telephone"], ["GR 9.07(2)"]),
        ([], DRILL, ["GR 9.07(2)"]),
        (["fail AB.up.auto2 telephone"], ["T1.lp telephone", *DRILL], []),
        (["fail AB.up.auto2 telephone"], ["T1.lp telephone", "wait 60"], ["GR 9.07(3)"]),
    ],
)
def test_on_a_single_line_the_telephone_comes_before_ones_own_judgement(play, stage, steps, rules):
    held(play, "automatic-single", "AB.up.auto2", "auto B.sm", *stage)
    play(*steps, "T1.lp drive 15", "wait 30")
    assert play.breaches == rules


@pytest.mark.parametrize(
    ("handle", "rules"), [("drive 110", []), ("drive 112", ["GR 4.08(1)"]), ("power 4", ["GR 4.08(1)"])]
)
def test_the_sanctioned_speed_is_kept(play, handle, rules):
    play("line automatic-4", "train T1 at AB.up.auto1 rear=100 speed=105", "take T1.lp", f"T1.lp {handle}", "wait 30")
    assert play.breaches == rules


@pytest.mark.parametrize(("speed", "rules"), [(10, []), (12, ["GR 9.07(5)"])])
def test_a_poor_view_has_its_own_paragraph_on_a_single_line(play, speed, rules):
    held(play, "automatic-single", "AB.up.auto2", "weather fog", "fail AB.up.auto2 telephone")
    play("T1.lp telephone", *DRILL, f"T1.lp drive {speed}", "wait 60")
    assert play.breaches == rules


def test_a_moment_over_the_limit_is_caught_between_two_events(play):
    held(play, "automatic-4", "AB.up.auto3")
    play(*DRILL, "T1.lp drive 15", "wait 30", "T1.lp power 4", "wait 2", "T1.lp drive 15", "wait 30")
    assert play.breaches == ["SR 9.02.1"]


@pytest.mark.parametrize(
    ("device", "late_s", "speed", "rules"),
    [
        ("none", 14, 60, []),
        ("none", 16, 60, ["SR 3.61.10"]),
        ("none", 0, 62, ["SR 3.61.10"]),
        ("working", 0, 75, []),
        ("working", 0, 77, ["SR 3.61.10"]),
    ],
)
def test_speed_comes_down_promptly_in_fog(play, device, late_s, speed, rules):
    play("line double-distant", "train T1 at B.up.distant rear=4000 speed=90", "take T1.lp", "wait 20")
    play(f"fog-safe-device T1 {device}", "weather fog", f"wait {late_s}", f"T1.lp drive {speed}", "wait 60")
    assert play.breaches == rules


@pytest.mark.parametrize(("speed", "rules"), [(30, []), (32, ["SR 3.61.10"])])
def test_two_yellows_in_fog_mean_thirty(play, speed, rules):
    play("line automatic-4", "weather fog", "fail AB.up.auto5 stuck-on", "train T1 at AB.up.auto3 rear=50 speed=55")
    play("take T1.lp", "wait 10", f"T1.lp drive {speed}", "wait 60")
    assert play.breaches == rules


@pytest.mark.parametrize(
    ("kind", "brake_at", "rules"),
    [("passenger", 175, []), ("passenger", 160, ["SR 9.02.6"]), ("emu", 95, []), ("emu", 80, ["SR 9.02.6"])],
)
def test_a_gap_is_kept_behind_the_train_ahead(play, kind, brake_at, rules):
    play("line automatic-4", "train T2 at AB.up.auto4 rear=20", "take T2.lp")
    play(f"train T1 at AB.up.auto3 rear=20 kind={kind}", "take T1.lp", *DRILL, "T1.lp drive 15")
    stop_within(play, "to_train", brake_at)
    assert play.breaches == rules


def test_an_automatic_loco_pilot_keeps_the_gap_to_a_train_just_beyond_the_next_signal(play):
    play("line automatic-4", "fail AB.up.auto3 stuck-on", "train T2 at AB.up.auto4 past=550", "take T2.lp")
    play("train T1 at AB.up.auto3 rear=20", "wait 600")
    assert 150 < play.show("T1").to_train < 200
    assert play.breaches == []


@pytest.mark.parametrize(
    ("line", "whistle", "rules"),
    [
        ("single-distant", "continuous", []),
        ("single-distant", "short", ["GR 3.73(1)"]),
        ("automatic-4", "continuous", []),
        ("automatic-4", "short", ["GR 9.15(b)"]),
    ],
)
def test_the_gateman_is_whistled_for(play, line, whistle, rules):
    play(f"line {line}", "fail BC.gate no-detection", "BC.gate.gateman close")
    play("train T1 at BC.up.gate-signal rear=100 speed=15", "take T1.lp", f"T1.lp whistle {whistle}")
    stop_within(play, "to_signal", 50)
    play(*DRILL, "T1.lp drive 15", "wait 90")
    assert (play.show("T1").to_gate, play.breaches) == (None, rules)


@pytest.mark.parametrize(
    ("fault", "shown", "rules"),
    [
        ("BC.gate no-detection", "proceed", []),
        ("BC.gate no-detection", "none", ["GR 9.15(b)"]),
        ("BC.gate telephone", "none", []),
    ],
)
def test_in_automatic_block_only_a_lit_marker_does_instead_of_a_hand_signal(play, fault, shown, rules):
    held(play, "automatic-4", "BC.up.gate-signal", f"fail {fault}", "BC.gate.gateman close", "wait 40")
    play(f"BC.gate.gateman hand-signal {shown}", *DRILL, "T1.lp drive 15", "wait 90")
    assert play.breaches == rules


@pytest.mark.parametrize(("shown", "rules"), [("proceed", []), ("none", ["GR 3.73(3)"])])
def test_no_wait_lets_a_train_past_a_gate_signal_with_no_g_marker(play, shown, rules):
    held(play, "single-distant", "BC.up.gate-signal", "fail BC.up.gate-signal marker", "BC.gate.gateman close")
    play("wait 600", f"BC.gate.gateman hand-signal {shown}", "T1.lp drive 10", "wait 20")
    assert play.breaches == rules


@pytest.mark.parametrize("faults", [[], ["fail BC.up.gate-signal marker"]])
def test_an_automatic_crew_works_an_untended_gate_and_reports_it(play, faults):
    play("line single-distant", "auto C.sm", "fail BC.gate unmanned", *faults, "train T1 at BC.up.gate-signal rear=20")
    run_to(play, reported=True)
    assert (play.show("T1").next_signal, play.show("BC.gate").closed) == ("C.up.main-starter", False)
    assert (play.breaches, play.incidents) == ([], [])


@pytest.mark.parametrize(
    ("name", "dropped", "rule"),
    [
        ("automatic-by-day", "report", "GR 9.11(1)"),
        ("modified-signal-no-contact", "report", "GR 9.01(4)(d)"),
        ("ib-dead-telephone", "report", "GR 3.75(3)"),
        ("ib-dead-telephone", "whistle long", "SR 4.50.1"),
        ("gate-gateman-absent", "report", "SR 3.73.2"),
        ("gate-gateman-absent", "open-gate", "SR 3.73.1"),
    ],
)
def test_one_duty_left_undone_is_one_breach(play, name, dropped, rule):
    play.attempt(*(step for step in bundled_scenarios()[name].solution(0) if step != f"T1.lp {dropped}"), "finish")
    assert play.breaches == [rule]


@pytest.mark.parametrize(("stops", "rules"), [(False, []), (True, ["GR 9.11(1)"])])
def test_an_automatic_signal_is_reported_at_the_next_stop(play, stops, rules):
    held(play, "automatic-4", "AB.up.auto6")
    play(*DRILL, "T1.lp drive 15")
    run_to(play, next_signal="B.up.main-starter")
    if stops:
        stop_within(play, "to_signal", 50)
    play("T1.lp drive 15")
    run_to(play, next_signal="B.up.advanced-starter")
    assert play.breaches == rules


def test_another_lawful_way_past_an_automatic_signal_scores_full_marks(play):
    play("scenario automatic-by-night 0", "T1.lp brake 1", "wait 8", "T1.lp drive 10")
    stop_within(play, "to_signal", 100)
    play("wait 200", "T1.lp whistle short-short", "wait 6", WHISTLE, "T1.lp power 1", "wait 40", "T1.lp drive 12")
    run_to(play, next_stop_signal="AB.up.auto5")
    assert play("finish", "show result").score == 100


def test_another_lawful_way_through_the_fog_scores_full_marks(play):
    play("scenario fog-speed-automatic 0", "T1.lp drive 25")
    run_to(play, next_stop_signal="AB.up.auto5")
    stop_within(play, "to_signal", 90)
    assert play("finish", "show result").score == 100


def test_another_lawful_way_behind_the_slow_train_scores_full_marks(play):
    play("scenario two-failed-signals 0", "T1.lp drive 15")
    for signal in ("AB.up.auto4", "AB.up.auto5"):
        stop_within(play, "to_signal", 50)
        play("wait 90", EXCHANGE, WHISTLE, "wait 10", "T1.lp drive 8")
        run_to(play, next_stop_signal=signal)
    stop_within(play, "to_signal", 50)
    assert play("finish", "show result").score == 100


@pytest.mark.parametrize(("name", "rule"), [("ib-telephone", "GR 3.75"), ("modified-signal-telephone", "GR 9.01(4)")])
@pytest.mark.parametrize("telephoned", [True, False])
def test_waiting_does_not_stand_in_for_a_telephone_that_works(play, name, rule, telephoned):
    steps = bundled_scenarios()[name].solution(1)
    play(*(step if telephoned or step != "T1.lp telephone" else "wait 300" for step in steps))
    assert any(each.startswith(rule) for each in play.breaches) is not telephoned
