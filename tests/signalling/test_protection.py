"""GR 3.62, 3.78, 6.03 and 9.10: warnings that a train meets, and the protection of one that has stopped."""

import pytest

FOUR_SHORT = "T1.lp whistle short-short-short-short"
WHISTLE = "T1.lp whistle continuous"


def meet(play, count, kmh=30):
    play("line double-distant", "weather fog", f"detonators {count} at B.up.distant rear=2500")
    play(f"train T1 at B.up.distant rear=2600 speed={kmh}", "take T1.lp")
    play.until("fog", heard=["T1"])
    play("wait 3")


@pytest.mark.parametrize(("seconds", "breaches"), [(20, []), (30, ["GR 3.78(2)(a)"])])
def test_detonators_are_answered_with_the_whistle(play, seconds, breaches):
    meet(play, 2)
    play(f"wait {seconds}", WHISTLE, "wait 30")
    assert play.breaches == breaches


@pytest.mark.parametrize(("count", "kmh", "breaches"), [(3, 45, ["GR 3.78(2)(c)"]), (3, 35, []), (2, 45, [])])
def test_after_three_the_train_must_be_able_to_stop_in_sight(play, count, kmh, breaches):
    meet(play, count, kmh)
    play(WHISTLE, "wait 60")
    assert play.breaches == breaches


@pytest.mark.parametrize(("seconds", "breaches"), [(150, ["GR 3.78(2)(c)"]), (180, [])])
def test_the_caution_lasts_for_a_kilometre_and_a_half(play, seconds, breaches):
    meet(play, 3)
    play(WHISTLE, f"wait {seconds}", "T1.lp drive 55", "wait 40")
    assert play.breaches == breaches


@pytest.mark.parametrize(
    ("count", "reports", "breaches"), [(3, False, ["GR 3.78(2)(e)"]), (3, True, []), (2, False, [])]
)
def test_three_are_reported(play, count, reports, breaches):
    meet(play, count)
    play(WHISTLE, *["T1.lp report-detonators"] * reports, "finish")
    assert play.breaches == breaches


def test_a_detonator_on_the_other_line_is_not_heard(play):
    play("line double-distant", "detonators 3 at B.down.home past=4000")
    play("train T1 at B.up.home rear=3500 speed=100", "wait 100")
    assert play.show("T1").chainage > max(play.show("fog").detonators)
    assert play.show("fog").heard == []


def approach_a_tree(play, how="protected"):
    play("line double-distant", "weather fog", f"obstruct tree at B.up.distant rear=500 {how}")
    play("train T1 at B.up.distant rear=2500 speed=60")


def test_an_automatic_loco_pilot_stops_for_protection_and_goes_on_when_it_is_lifted(play):
    approach_a_tree(play)
    play("wait 600")
    assert (play.show("T1").speed, play.show("fog").banners) == (0, ["tree.flagman"])
    play("unobstruct tree", "wait 1200")
    assert play.show("T1").standing_at == "B.up.home"
    assert (play.breaches, play.incidents) == ([], [])


def test_running_on_breaks_each_warning_in_turn_and_ends_in_a_derailment(play):
    approach_a_tree(play)
    play("take T1.lp", "wait 600")
    assert {"GR 3.78(4)", "GR 3.78(2)(c)", "GR 3.57"} <= set(play.breaches)
    assert play.incidents == ["derailment"]


def test_with_no_protection_fog_hides_an_obstruction_until_too_late(play):
    approach_a_tree(play, "unnoticed")
    play("wait 600")
    assert play.incidents == ["derailment"]


@pytest.mark.parametrize(
    ("order", "kept"),
    [("", True), ("group=1250", True), ("single=400 group=800", False), ("count=2", False), (None, False)],
)
def test_an_obstruction_is_protected_at_600_and_1200_metres(play, order, kept):
    play("line double-distant", "obstruct rail at B.up.home rear=200", "wait 200")
    play(*[f"B.sm protect rail {order}"] * (order is not None), "wait 60")
    assert play.breaches == ([] if kept else ["GR 3.62(1)"])


@pytest.mark.parametrize(("signal", "breaches"), [("B.up.home", ["GR 8.01(1)"]), ("B.down.home", [])])
def test_no_line_clear_is_given_over_an_obstruction(play, signal, breaches):
    play("line double-distant", f"obstruct rail at {signal} rear=200")
    play("A.sm ask-line-clear AB.up.block", "B.sm give-line-clear AB.up.block")
    assert play.breaches == breaches


def stop(play, line, cause="failure", *roles):
    play(
        f"line {line}", "train T1 at B.up.home rear=3000", *(f"take T1.{role}" for role in roles), f"disable T1 {cause}"
    )


def laid_from(play, chainage_m):
    return sorted(round(abs(at_m - chainage_m)) for at_m in play.show("fog").detonators)


@pytest.mark.parametrize(
    ("line", "laid_m"), [("double-distant", [600, 1200, 1210, 1220]), ("automatic-4", [90, 180, 190])]
)
def test_the_guard_protects_the_rear_and_leaves_the_group_down_when_recalled(play, line, laid_m):
    stop(play, line)
    tail_m = play.show("T1").chainage - 500
    play("wait 900")
    assert laid_from(play, tail_m) == laid_m
    play("repair T1", "wait 900")
    assert laid_from(play, tail_m) == laid_m[1:]
    assert play.show("T1").chainage > tail_m + 600
    assert play.breaches == []


def test_on_an_automatic_single_line_only_the_rear_is_protected_at_short_range(play):
    stop(play, "automatic-single")
    head_m = play.show("T1").chainage
    play("wait 900")
    assert laid_from(play, head_m) == [590, 600, 680, 690, 1200, 1210, 1220]
    assert play.breaches == []


def test_a_disabled_train_does_not_answer_its_handles(play):
    stop(play, "double-distant", "failure", "lp")
    play("T1.lp power 4", "wait 30", "T1.lp drive 40", "wait 30")
    assert play.show("T1").speed == 0


FLASHER = "T1.lp flasher on"
CALLED = [FOUR_SHORT, "T1.lp whistle long"]
WARNED = [FLASHER, *CALLED]


@pytest.mark.parametrize(
    ("line", "cause", "commands", "breaches"),
    [
        ("double-distant", "failure", WARNED, []),
        ("double-distant", "failure", CALLED, ["SR 6.03.7"]),
        ("double-distant", "failure", [FLASHER, FOUR_SHORT], ["SR 6.03.1"]),
        ("double-distant", "accident", [*WARNED, "T1.lp protect adjacent"], []),
        ("double-distant", "accident", [*WARNED, "T1.lp protect own"], ["GR 6.03(1)"]),
        ("double-distant", "accident", [*CALLED, "T1.lp protect adjacent"], ["GR 6.03(1)"]),
        ("single-token", "failure", WARNED, ["GR 6.03(1)"]),
        ("single-token", "failure", [*WARNED, "T1.lp protect own"], []),
        ("single-token", "failure", [*WARNED, "T1.lp protect own single=400 group=800"], ["GR 6.03(1)"]),
        ("automatic-4", "failure", [FOUR_SHORT], ["SR 9.10.1"]),
        ("automatic-4", "failure", [FOUR_SHORT, FLASHER, "T1.lp protect own single=90 group=180 count=2"], []),
        ("automatic-4", "failure", [FOUR_SHORT, FLASHER, "T1.lp protect own single=600 group=1200"], ["GR 9.10(2)"]),
        ("automatic-single", "failure", [*WARNED, "T1.lp protect own single=600 group=1200 count=3"], []),
        ("automatic-single", "failure", [*WARNED, "T1.lp protect own single=90 group=180 count=2"], ["GR 6.03(1)"]),
    ],
)
def test_what_the_loco_pilot_owes_a_train_that_cannot_go_on(play, line, cause, commands, breaches):
    stop(play, line, cause, "lp")
    play(*commands, "wait 300")
    assert play.breaches == breaches


@pytest.mark.parametrize(("seconds", "breaches"), [(100, ["SR 6.03.5"]), (200, [])])
def test_the_train_waits_for_its_guard(play, seconds, breaches):
    stop(play, "automatic-4", "failure", "lp")
    play(FOUR_SHORT, FLASHER, "wait 300", "repair T1", WHISTLE, f"wait {seconds}", "T1.lp drive 10", "wait 10")
    assert play.breaches == breaches


@pytest.mark.parametrize(
    ("places_m", "breaches"), [([90, 180, 190], []), ([90, 180], ["GR 9.10(2)"]), ([], ["GR 6.03(1)"])]
)
def test_a_person_can_be_the_guard(play, places_m, breaches):
    stop(play, "automatic-4", "failure", "guard")
    play("wait 20", "T1.guard hand-signal stop")
    for at_m in places_m:
        play(f"T1.guard walk {at_m}", "wait 60", "T1.guard lay")
    play(*["T1.guard tell"] * bool(places_m), "wait 300")
    assert play.breaches == breaches


def test_a_following_train_is_stopped_by_the_guard(play):
    play("line automatic-4", "train T1 at AB.up.auto4 rear=50", "disable T1 failure")
    play("train T2 at AB.up.auto2 rear=500 speed=50", "wait 900")
    assert (play.show("fog").flagged, play.show("T2").speed) == (["T2"], 0)
    play("repair T1", "auto B.sm", "wait 2400")
    assert play.show("T2").next_signal != "AB.up.auto4"
    assert (play.breaches, play.incidents) == ([], [])


def test_a_portion_with_no_engine_has_no_crew_to_protect_it(play):
    play("line double-distant", "train T1 at B.up.home rear=3000", "fail T1 parted", "disable T1-rear failure")
    play("wait 120")
    assert play.show("fog").out == []
