"""Intermediate block, failed instruments, paper tickets, and trains that are not whole."""

import pytest

ABSOLUTE = ["double-distant", "single-distant", "single-token", "single-tokenless", "intermediate-block"]


def all_automatic(play):
    play(*(f"auto {role}" for role in list(play.simulation.world.state.worked_by_people)))


def forms(play):
    return [str(paper.form) for paper in play.simulation.world.state.papers if paper.accepted]


def test_the_last_stop_signal_needs_the_line_clear_to_400_m_beyond_the_ib_signal(play):
    for past, aspect in ((880, "red"), (920, "green")):
        play("line intermediate-block", f"train T1 at BC.up.ib past={past}", "take T1.lp")
        play("B.sm route B.up.advanced-starter")
        assert (play.show("B.up.advanced-starter").aspect, play.show("BC.up.block").k1) == (aspect, False)


def pass_the_ib_signal_at_on(play):
    play("line intermediate-block", "fail BC.up.ib telephone", "train T1 at BC.up.ib rear=20", "wait 299")
    assert play.show("T1").speed == 0
    play("wait 400")


def test_an_ib_signal_passed_at_on_holds_the_next_train_until_both_stations_reset(play):
    pass_the_ib_signal_at_on(play)
    assert (play.show("T1").speed, play.show("BC.up.block").k1) == (15, True)
    play("B.sm route B.up.advanced-starter")
    assert play.show("B.up.advanced-starter").aspect == "red"
    assert play("B.sm instrument BC pb1").refused_under("SR 14.13.1")
    play("C.sm route C.up.home main", "wait 1800", "C.sm instrument BC pb3 hold", "B.sm instrument BC pb1")
    assert (play.show("B.up.advanced-starter").aspect, play.breaches, play.incidents) == ("green", [], [])


def test_co_operating_in_a_reset_before_the_train_is_in_is_a_breach(play):
    pass_the_ib_signal_at_on(play)
    play("C.sm instrument BC pb3 hold")
    assert play.breaches == ["SR 14.13.1"]


@pytest.mark.parametrize(("line_clear", "breaches"), [(True, []), (False, ["SR 3.75.4", "GR 8.01(1)(a)"])])
def test_a_train_is_authorised_past_the_ib_signal_only_on_line_clear(play, line_clear, breaches):
    play("line intermediate-block", "fail BC.up.ib stuck-on", "train T1 at BC.up.ib rear=20", "wait 600")
    assert play.show("T1").standing_at == "BC.up.ib"
    play(*["line-clear BC.up.block"] * line_clear, "B.sm authorise T1", "wait 60")
    assert (play.breaches, play.incidents) == (breaches, [])


@pytest.mark.parametrize(("line", "counter"), [("intermediate-block", "B.IB1AT"), ("double-distant", "BC.up.block")])
@pytest.mark.parametrize(("fault", "occupied"), [("miscount", False), ("occupied", True)])
def test_a_reset_cures_a_miscount_and_nothing_else(play, line, counter, fault, occupied):
    play(f"line {line}", f"fail {counter} {fault}", "C.sm instrument BC pb3 hold", "B.sm instrument BC pb2")
    assert play.show(counter).occupied is occupied


@pytest.mark.parametrize("line", ABSOLUTE)
def test_with_the_instruments_dead_trains_go_on_paper_tickets(play, line):
    play(f"line {line}", "fail BC instrument", "fail BC telephone")
    play("train T1 at B.up.main-starter rear=20", "train T2 at C.down.loop-starter rear=20")
    all_automatic(play)
    play("wait 5400")
    assert sorted(forms(play)) == ["T/C 1425", "T/D 1425"]
    assert (play.show("T1").gone, play.show("T2").gone, play.breaches, play.incidents) == (True, True, [], [])
    play("repair BC", "wait 120")
    assert not play.show("BC").suspended


@pytest.mark.parametrize(
    ("line", "form"),
    [
        ("double-distant", "T/C 1425"),
        ("single-tokenless", "T/C 1425"),
        ("single-token", "T/369(3b)"),
        ("automatic-single", "T/C 1425"),
    ],
)
def test_the_authority_to_pass_a_failed_last_stop_signal(play, line, form):
    play(f"line {line}", "fail B.up.advanced-starter stuck-on", "train T1 at B.up.main-starter rear=20")
    all_automatic(play)
    play("wait 3600")
    assert (forms(play)[-1:], play.show("T1").gone, play.breaches, play.incidents) == ([form], True, [], [])


def test_a_ticket_with_no_line_clear_is_a_breach(play):
    play("line single-distant", "train T1 at B.up.main-starter rear=20", "B.sm suspend-block BC")
    play("B.sm issue T/C 1425 T1 B.up.advanced-starter")
    assert play.breaches == ["GR 5.07", "GR 14.24"]


def test_a_train_let_past_a_signal_stuck_at_off_has_no_line_clear(play):
    play("line double-distant", "fail B.up.advanced-starter stuck-off", "train T1 at B.up.main-starter rear=20")
    play("B.sm route B.up.main-starter", "wait 300")
    assert play.breaches == ["GR 8.01(1)(a)"]


def test_line_clear_by_telephone_both_ways_on_a_single_line_is_a_breach(play):
    play("line single-token", "A.sm ask-line-clear AB.up.block", "B.sm give-line-clear AB.up.block")
    play("B.sm ask-line-clear AB.down.block", "A.sm give-line-clear AB.down.block")
    assert play.breaches == ["GR 8.03(2)"]


def test_the_station_in_rear_gives_an_advance_authority_when_asked(play):
    play("line double-distant", "fail B.up.home stuck-on", "B.sm forewarn B.up.home")
    play("train T1 at A.up.main-starter rear=20")
    all_automatic(play)
    play("wait 3600")
    assert (forms(play), play.show("T1").gone, play.breaches) == (["T/369(1)"], True, [])


@pytest.mark.parametrize("line", ["single-distant", "single-token"])
def test_a_train_with_no_tail_lamp_is_examined_before_the_section_is_closed(play, line):
    play(f"line {line}", "train T1 at A.up.main-starter rear=20", "fail T1 tail-lamp")
    all_automatic(play)
    play("wait 3600")
    assert (play.show("AB.up.block").state, play.show("T1").gone, play.breaches) == ("closed", True, [])
    assert any("has no tail lamp" in str(each.text) for each in play.simulation.world.state.desks["B"].messages)


@pytest.mark.parametrize("line", ABSOLUTE[:4])
def test_no_train_follows_one_that_has_parted_until_the_rear_portion_is_removed(play, line):
    play(f"line {line}", "train T1 at A.up.main-starter rear=20", "train T2 at A.up.home rear=900")
    all_automatic(play)
    play("wait 300", "fail T1 parted", "wait 3600")
    assert (play.show("T1-rear").speed, play.show("T2").berthed_at) == (0, "A")
    play("remove T1-rear", "wait 3600")
    assert (play.show("T2").gone, play.breaches, play.incidents) == (True, [], [])


def test_closing_the_section_behind_half_a_train_lets_the_next_one_run_into_the_rest(play):
    play("line single-distant", "train T1 at B.up.home rear=3000 speed=60", "B.sm route B.up.home loop")
    play("fail T1 parted", "wait 600", "B.sm check-tail AB.up.block", "B.sm bell AB 1", "A.sm bell AB 1")
    play("B.sm bell AB 4 hold", "B.sm instrument AB handle closed")
    assert (play.show("AB.up.block").state, play.breaches) == ("closed", ["GR 14.10(2)", "GR 4.17"])


@pytest.mark.parametrize(
    ("element", "fault"),
    [
        ("B.1T", "occupied"),
        ("B.101AT", "occupied"),
        ("B.102BT", "occupied"),
        ("B.7T", "occupied"),
        ("B.101", "no-detection"),
        ("B.103", "no-detection"),
        ("B.up.home", "blank"),
        ("B.up.home", "flickering"),
        ("B.up.main-starter", "blank"),
        ("B.up.advanced-starter", "blank"),
        ("BC.up.block", "occupied"),
    ],
)
def test_automatic_staff_work_trains_over_a_failure_that_is_never_mended(play, element, fault):
    play("line double-distant", f"fail {element} {fault}", "train T1 at A.up.main-starter rear=20")
    play("train T2 at A.up.loop-starter rear=20")
    all_automatic(play)
    play("wait 14400")
    assert (play.show("T1").gone, play.show("T2").gone, play.breaches, play.incidents) == (True, True, [], [])
