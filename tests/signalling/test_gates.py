"""Level crossings, and stop signals that are also distants."""

import pytest

CLOSE = ("BC.gate.gateman close", "wait 60")


def test_the_signals_follow_the_gate(play):
    play("line single-distant")
    assert play.aspects("BC.up.gate-distant", "BC.up.gate-signal") == ["yellow", "red"]
    play(*CLOSE)
    assert play.aspects("BC.up.gate-distant", "BC.up.gate-signal", "BC.down.gate-signal") == ["green"] * 3
    play("BC.gate.gateman open")
    assert (play.show("BC.gate").closed, play.show("BC.up.gate-signal").aspect) == (False, "red")


@pytest.mark.parametrize("line", ["single-distant", "automatic-4"])
def test_an_approaching_train_rings_the_bell_and_locks_the_gate(play, line):
    play(f"line {line}", "train T1 at BC.up.gate-signal rear=1500", "take T1.lp")
    assert play.show("BC.gate").bell
    play(*CLOSE)
    assert play("BC.gate.gateman open").refused_under("S-1 18.8")
    play("BC.gate.gateman put-back", "wait 59")
    assert play("BC.gate.gateman open").refused
    play("wait 1", "BC.gate.gateman open")


def test_a_train_puts_the_gate_signal_back_and_frees_the_gate_once_it_has_passed(play):
    play("line single-distant", *CLOSE, "train T1 at BC.up.gate-signal rear=100 speed=60", "wait 15")
    play("BC.gate.gateman put-back", "wait 10")
    assert play("BC.gate.gateman open").refused
    play("wait 40", "BC.gate.gateman open")
    assert (play.show("BC.up.gate-signal").aspect, play.incidents) == ("red", [])


def test_running_through_an_open_gate_is_an_accident(play):
    play("line single-distant", "train T1 at BC.up.gate-signal rear=20", "take T1.lp", "wait 60", "T1.lp drive 10")
    play("wait 120")
    assert (play.incidents, play.breaches) == (["gate-accident"], ["GR 3.73(2)"])


@pytest.mark.parametrize("line", ["single-distant", "automatic-4"])
def test_an_automatic_loco_pilot_draws_up_to_the_gate_and_waits_for_the_hand_signal(play, line):
    play(f"line {line}", "train T1 at BC.up.gate-signal rear=20")
    signal_m = play.show("T1").chainage + 20
    play("wait 600")
    assert signal_m < play.show("T1").chainage < signal_m + 180
    play(*CLOSE, "wait 60")
    assert play.show("T1").chainage > signal_m + 180
    assert (play.breaches, play.incidents) == ([], [])


@pytest.mark.parametrize("fault", ["no-detection", "barrier", "unmanned"])
def test_automatic_staff_get_a_train_over_a_failed_gate(play, fault):
    play("line single-distant", "auto BC.gate.gateman", f"fail BC.gate {fault}")
    play("train T1 at BC.up.gate-distant rear=900 speed=60", "wait 1500")
    assert (play.show("T1").standing_at, play.show("BC.gate").closed) == ("C.up.home", False)
    assert (play.breaches, play.incidents) == ([], [])


def test_a_gate_in_the_yard_holds_the_signals_and_is_held_by_their_route(play):
    play("line junction", "D.sm route D.up.main-starter")
    assert play.show("D.up.main-starter").aspect == "red"
    play("D.gate.gateman close", "wait 60")
    assert play.show("D.up.main-starter").aspect == "yellow"
    assert play("D.gate.gateman open").refused_under("S-1 18.8")


@pytest.mark.parametrize(("exchange", "breaches"), [(True, []), (False, ["IRISET S-1 18.8"])])
def test_a_gate_that_is_not_interlocked_is_worked_by_private_number(play, exchange, breaches):
    play("line junction", "train T1 at B.S11 rear=20", "BD.LC5.gateman close", "wait 60")
    if exchange:
        play("B.sm advise-gate BD.LC5 T1", "BD.LC5.gateman give-number")
    play("line-clear BD.up.block", "B.sm route B.S11", "wait 60")
    assert play.breaches == breaches


def test_a_gateman_who_opens_after_giving_a_number_is_in_breach(play):
    play("line junction", "train T1 at B.S11 rear=20", "BD.LC5.gateman close", "wait 60")
    play("B.sm advise-gate BD.LC5 T1", "BD.LC5.gateman give-number")
    assert play.breaches == []
    play("BD.LC5.gateman open")
    assert play.breaches == ["IRISET S-1 18.8"]


@pytest.mark.parametrize(
    ("signal", "station", "freeing"),
    [
        ("AB.down.gate-signal", "A.down", ("AB.gate.gateman close", "wait 60")),
        ("BC.up.ib", "C.up", ("line-clear BC.up.block", "B.sm route BC.up.ib")),
    ],
)
def test_a_gate_or_ib_signal_cum_distant_of_the_home(play, signal, station, freeing):
    """GR 3.07(7), with the aspects of the slides."""
    play("line combined-signals")
    master, seen = f"{station[0]}.sm", [play.show(signal).aspect]
    for steps in (
        freeing,
        [f"{master} route {station}.home main"],
        [f"{master} route {station}.advanced-starter", f"{master} route {station}.main-starter"],
    ):
        play(*steps, "wait 10")
        seen.append(play.show(signal).aspect)
    assert seen == ["red", "yellow", "double-yellow", "green"]


@pytest.mark.parametrize(
    ("signal", "own", "ahead"),
    [
        ("A.up.advanced-starter", ["line-clear AB.up.block"], ["AB.gate.gateman close", "wait 60"]),
        ("C.down.advanced-starter", [], ["line-clear BC.down.block", "C.sm route BC.down.ib"]),
    ],
)
def test_a_last_stop_signal_cum_distant_of_a_gate_or_ib_signal(play, signal, own, ahead):
    play("line combined-signals", *own, f"{signal[0]}.sm route {signal}")
    assert play.show(signal).aspect == "yellow"
    play(*ahead)
    assert play.show(signal).aspect == "green"


def test_a_train_caught_out_by_a_failed_gate_goes_on_though_it_stopped_beyond_the_gate(play):
    play("line single-distant", "BC.gate.gateman close", "wait 60", "auto B.sm", "auto C.sm")
    play("train T1 at BC.down.gate-signal rear=100 speed=90", "fail BC.gate no-detection", "wait 3600")
    assert (play.show("BC.down.block").occupied, play.incidents) == (False, [])
