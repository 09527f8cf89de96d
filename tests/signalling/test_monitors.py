"""Each monitor tripped, and nearly tripped. Those for a failed Home's paperwork are in test_defective_home.py."""

import pytest


def broken(yard, role):
    return [each["rule"] for each in yard.show("findings").findings if not each["kept"] and each["role"] == role]


def secure(yard, signal, *points):
    """Fail a signal, report it and clamp its points."""
    yard(f"fail {signal} stuck-on", f"B.sm route {signal} main", f"B.sm record {signal}")
    yard(f"B.sm report {signal} maintainer", f"B.sm report {signal} controller")
    yard(*(f"B.sm clamp {each}" for each in points), "wait 900")


@pytest.fixture
def at_failed_home(yard):
    yard("train T1 at B.up.home rear=20", "take T1.lp")
    secure(yard, "B.up.home", "B.101")
    return yard


@pytest.mark.parametrize(
    ("before", "rules"),
    [
        ("train T2 at C.up.home past=701", []),
        ("train T2 at C.up.home past=690", ["GR 8.03(1)"]),
        ("C.sm route C.down.home main", []),
        ("C.sm route C.up.home main", ["GR 8.03(1)"]),
    ],
)
def test_line_clear_is_given_only_when_its_conditions_are_met(yard, before, rules):
    yard("train T1 at B.up.main-starter rear=20", before, "B.sm ask-line-clear BC.up.block T1")
    yard("C.sm give-line-clear BC.up.block")
    assert broken(yard, "C.sm") == rules


@pytest.mark.parametrize(("answer", "count"), [("give", 0), ("refuse", 1)])
def test_line_clear_is_taken_only_with_consent(yard, answer, count):
    yard("train T1 at B.up.main-starter rear=20", "B.sm ask-line-clear BC.up.block T1")
    yard(f"C.sm {answer}-line-clear BC.up.block", "B.sm take-line-clear BC.up.block")
    assert len(broken(yard, "B.sm")) == count


@pytest.mark.parametrize(
    ("before", "rules"),
    [
        (["fail B.up.home stuck-on"], ["SR 3.68.1"]),
        (["B.sm route B.up.home main"], ["SR 3.68.1"]),
        (["fail B.up.home stuck-on", "B.sm route B.up.home main"], []),
        (["fail B.up.overlap occupied"], []),
    ],
)
def test_a_signal_is_given_up_only_once_it_has_been_seen_to_fail(yard, before, rules):
    yard(*before, "B.sm report B.up.home maintainer")
    assert yard.breaches == rules


def test_a_failure_left_unreported_counts_only_when_the_run_ends(yard):
    yard("fail B.up.home blank", "wait 3600")
    assert yard.breaches == []
    yard("finish")
    assert sorted(yard.breaches) == ["GR 3.68(1)(d)", "SR 3.68.2"]


def test_an_authority_over_points_that_nobody_clamped(yard):
    yard("fail B.up.home stuck-on", "train T1 at B.up.home rear=20", "B.sm route B.up.home main")
    yard("B.sm issue T/369(3b) T1 B.up.home")
    assert broken(yard, "B.sm") == ["SR 3.68.5"]


@pytest.mark.parametrize(("occupied", "rules"), [("loop", []), ("main", ["GR 5.09(2)", "GR 3.69(3)"])])
def test_an_authority_to_come_in_needs_a_clear_line(yard, occupied, rules):
    yard("train T1 at B.up.home rear=20")
    secure(yard, "B.up.home", "B.101")
    yard(f"train T2 at B.up.{occupied}-starter rear=20", "B.sm issue T/369(3b) T1 B.up.home")
    assert broken(yard, "B.sm") == rules


@pytest.mark.parametrize(("other", "rules"), [("B.up.main-starter", []), ("B.up.loop-starter", ["GR 3.69(3)"])])
def test_an_authority_is_not_given_against_a_conflicting_route(at_failed_home, other, rules):
    at_failed_home("B.sm put-back B.up.home", "B.sm release B.up.home", "wait 120", f"B.sm route {other}")
    at_failed_home("B.sm issue T/369(3b) T1 B.up.home")
    assert broken(at_failed_home, "B.sm") == rules


@pytest.mark.parametrize(("lie", "rules"), [("normal", []), ("reverse", ["GR 3.70(3)"])])
def test_an_authority_is_not_given_over_trailing_points_clamped_the_wrong_way(yard, lie, rules):
    yard("train T1 at B.up.main-starter rear=20", "fail B.up.main-starter blank", f"B.sm points B.102 {lie}")
    yard("B.sm clamp B.102", "B.sm clamp B.103", "wait 900", "B.sm issue T/369(3b) T1 B.up.main-starter")
    assert broken(yard, "B.sm") == rules


@pytest.mark.parametrize(("rear_m", "rules"), [(20, []), (3000, ["GR 3.40(1)"])])
def test_the_overlap_must_be_clear_unless_the_train_has_first_stopped(yard, rear_m, rules):
    secure(yard, "B.up.home", "B.101")
    yard("train T2 at B.up.main-starter past=60 kind=light-engine", "take T2.lp")
    yard(f"train T1 at B.up.home rear={rear_m}", "B.sm issue T/369(3b) T1 B.up.home")
    assert broken(yard, "B.sm") == rules


@pytest.mark.parametrize(("speed", "rules"), [(0, []), (1, ["GR 3.80(1)"])])
def test_a_train_stops_before_it_takes_the_calling_on_signal(yard, speed, rules):
    yard(f"train T1 at B.up.home rear=50 speed={speed}", "take T1.lp", "B.sm route B.up.calling-on main", "wait 61")
    yard("T1.lp drive 15", "wait 60")
    assert (broken(yard, "T1.lp"), yard.incidents) == (rules, [])


@pytest.mark.parametrize(("rear_m", "rules"), [(1000, []), (20, ["GR 3.70(3)"])])
def test_an_authority_to_start_needs_a_clear_line(yard, rear_m, rules):
    yard("train T1 at B.up.main-starter rear=20")
    secure(yard, "B.up.main-starter", "B.102", "B.103")
    signal = "B.up.advanced-starter" if rules else "C.up.home"
    yard(f"train T2 at {signal} rear={rear_m} kind=light-engine", "B.sm issue T/369(3b) T1 B.up.main-starter")
    assert broken(yard, "B.sm") == rules


@pytest.mark.parametrize(("form", "rules"), [("T/369(3b)", []), ("T/369(1)", ["SR 3.70.1"])])
def test_a_defective_starter_needs_its_own_form(yard, form, rules):
    yard("train T1 at B.up.main-starter rear=20")
    secure(yard, "B.up.main-starter", "B.102", "B.103")
    yard(f"B.sm issue {form} T1 B.up.main-starter")
    assert broken(yard, "B.sm") == rules


@pytest.mark.parametrize(("place", "rules"), [("rear=20", []), ("rear=3000 speed=10", ["SR 3.69.3"])])
def test_proceed_is_shown_only_to_a_train_that_has_stopped(yard, place, rules):
    secure(yard, "B.up.home", "B.101")
    yard(f"train T1 at B.up.home {place}", "take T1.lp", "B.sm hand-signal B.up.home proceed", "wait 500")
    assert broken(yard, "B.sm") == rules


@pytest.mark.parametrize(("signal", "rule"), [("home", "GR 3.80(1)"), ("main-starter", "GR 3.81(1)")])
@pytest.mark.parametrize("off", [True, False])
def test_a_stop_signal_is_passed_only_at_off(yard, signal, rule, off):
    yard(f"train T1 at B.up.{signal} rear=20", "take T1.lp", *[f"B.sm route B.up.{signal}"] * off)
    yard("T1.lp drive 15", "wait 30")
    assert broken(yard, "T1.lp") == ([] if off else [rule])


@pytest.mark.parametrize(("shown", "rules"), [("proceed", []), ("stop", ["SR 3.69.3"])])
def test_the_paper_alone_does_not_let_a_train_move(at_failed_home, shown, rules):
    at_failed_home("B.sm issue T/369(3b) T1 B.up.home", f"B.sm hand-signal B.up.home {shown}", "wait 600")
    at_failed_home("T1.lp drive 15", "wait 120")
    assert (at_failed_home.breaches, at_failed_home.incidents) == (rules, [])


@pytest.mark.parametrize(("speed", "rules"), [(15, []), (16, ["GR 3.80(2)"])])
def test_a_signal_at_on_is_passed_at_fifteen(at_failed_home, speed, rules):
    at_failed_home("B.sm issue T/369(3b) T1 B.up.home", "B.sm hand-signal B.up.home proceed", "wait 600")
    at_failed_home(f"T1.lp drive {speed}", "wait 120")
    assert at_failed_home.breaches == rules


@pytest.mark.parametrize(("line", "speed", "rules"), [("loop", 30, []), ("loop", 31, ["GR 4.10(1)"]), ("main", 60, [])])
def test_a_turnout_is_taken_at_thirty(yard, line, speed, rules):
    yard(f"B.sm route B.up.home {line}", "wait 5", f"train T1 at B.up.home rear=20 speed={speed}", "take T1.lp")
    yard("wait 40")
    assert yard.breaches == rules


def test_a_finding_says_who_when_what_was_done_and_what_was_due(yard):
    yard("B.sm route B.up.home loop", "wait 5", "train T1 at B.up.home rear=50 speed=45", "take T1.lp", "wait 30")
    [finding] = yard.show("findings").findings
    assert (finding["role"], finding["severity"], round(finding["seconds"])) == ("T1.lp", "danger", 25)
    assert (finding["done"], finding["due"]) == ("101 was passed at 45 km/h.", "At most 30 km/h.")
