"""Catch, slip and outlying sidings, and vehicles that run away. The line climbs in the Up direction."""

import pytest

from signalling.lines import bundled_line


@pytest.fixture
def ghat(play):
    play("line ghat")
    return play


def test_siding_points_rest_for_the_siding_and_their_key_is_in_the_instrument(ghat):
    assert {"position": "reverse", "key": "in"}.items() <= ghat.show("B.slip-points").items()
    for command in ("points B.slip-points normal", "siding-key B.slip-points out", "route B.down.main-starter"):
        assert ghat(f"B.sm {command}").refused_under("IRSEM 7.5.4")
    ghat("line-clear AB.down.block", "B.sm route B.down.main-starter", "wait 60")
    assert {"position": "normal", "key": "out"}.items() <= ghat.show("B.slip-points").items()
    assert ghat("B.sm siding-key B.slip-points in").refused_under("IRSEM 7.5.4")
    assert ghat("B.sm siding-key B.catch-points out").refused_under("IRSEM 7.5.4")


def receive_at_a(ghat):
    """A has a panel, so no cabinman sets the points back."""
    ghat("train T1 at A.down.outer rear=20", "A.sm route A.down.home", "A.sm route A.down.outer")
    ghat.until("T1", berthed_on="A.down.main")


def test_the_reminder_rings_and_the_instrument_is_locked_until_the_key_is_back(ghat):
    receive_at_a(ghat)
    ghat("A.sm insert-token AB", "B.sm bell AB 4 hold")
    assert ghat.show("A.catch-points").reminder
    assert ghat("A.sm instrument AB handle closed").refused_under("IRSEM 7.5.4")
    ghat("A.sm points A.catch-points reverse", "A.sm siding-key A.catch-points in", "A.sm instrument AB handle closed")
    assert not ghat.show("A.catch-points").reminder


@pytest.mark.parametrize(("steps", "breached"), [((), True), (("A.sm points A.catch-points reverse",), False)])
def test_a_siding_is_to_be_set_again_behind_the_train(ghat, steps, breached):
    receive_at_a(ghat)
    ghat(*steps, "finish")
    assert ("GR 3.50" in ghat.breaches) is breached


@pytest.mark.parametrize(
    ("station", "train", "breaches"),
    [
        ("B", "rear=20", []),
        ("B", "rear=2000 speed=40", ["IRSEM 7.5.2(b)"]),
        ("A", "rear=2000 speed=40", []),
    ],
)
def test_a_descending_train_stops_first_unless_the_way_beyond_is_easy(ghat, station, train, breaches):
    ghat(f"train T1 at {station}.down.outer {train}", *["line-clear AB.down.block"] * (station == "B"))
    ghat(f"{station}.sm route {station}.down.home main", "wait 30")
    assert (ghat.show(f"{station}.down.home").aspect, ghat.breaches) == ("green", breaches)


@pytest.mark.parametrize(("train", "breached"), [("rear=2000 speed=40", True), ("rear=20", False)])
def test_the_warner_stays_at_on_for_a_train_that_has_not_stopped(play, tmp_path, train, breached):
    (tmp_path / "a.yaml").write_text(bundled_line("ghat").source.replace(", unworked: true", ""), encoding="utf-8")
    play(f"line {tmp_path / 'a.yaml'}", f"train T1 at A.down.outer {train}")
    play(*(f"A.sm route A.down.{each}" for each in ("advanced-starter", "main-starter", "home", "outer")), "wait 6")
    assert play("A.sm route A.down.warner", "show breaches").rules == ["Railway Board letter of 06.03.1969"] * breached


@pytest.mark.parametrize(("metres", "breached"), [(420, True), (200, False)])
def test_nothing_is_shunted_into_a_slip_siding(ghat, metres, breached):
    ghat("train E at B.down.main-starter rear=20 kind=light-engine", f"B.sm shunt E down {metres}")
    ghat("B.sm issue T/806 E B.down.main-starter", "wait 400")
    assert ("SR 3.50.3" in ghat.breaches) is breached


def test_a_train_for_the_loop_stops_first_even_at_the_foot(ghat):
    ghat("train T1 at A.down.outer rear=2000 speed=40", "A.sm route A.down.home loop")
    assert ghat.breaches == ["IRSEM 7.5.2(b)"]


@pytest.mark.parametrize(("steps", "breaches"), [((), ["IRSEM 7.5.7"]), (("fail AB instrument",), [])])
def test_the_emergency_key_works_the_points_and_is_for_emergencies(ghat, steps, breaches):
    ghat(*steps, "B.sm emergency-key B.slip-points out", "B.sm points B.slip-points normal", "wait 30")
    assert (ghat.show("B.slip-points").position, ghat.show("B").counters) == ("normal", {"emergency-key": 1})
    assert ghat("B.sm emergency-key B.slip-points in").refused_under("IRSEM 7.5.4")
    assert ghat.breaches == breaches


def test_automatic_staff_use_the_emergency_key_when_the_instruments_fail(ghat):
    ghat("auto A.sm", "auto B.sm", "fail AB instrument", "train T1 at B.down.main-starter rear=20", "wait 5000")
    assert (ghat.show("T1").gone, ghat.breaches, ghat.incidents) == (True, [], [])
    assert [ghat.show(each).key for each in ("B.slip-points", "A.catch-points")] == ["in", "in"]


def test_a_catch_siding_stops_vehicles_that_run_back_down_the_slope(ghat):
    ghat("train V at B.up.advanced-starter past=2500 kind=demu", "runaway V", "wait 150")
    assert (ghat.show("V").direction, ghat.show("V").speed > 50) == ("down", True)
    ghat.until("V", caught=True)
    assert ghat.incidents == []


def test_with_the_catch_siding_closed_they_run_into_the_station(ghat):
    ghat("train T1 at B.up.main-starter rear=20", "line-clear BC.up.block", "B.sm points B.catch-points normal")
    ghat("wait 30", "train V at B.up.advanced-starter past=2500 kind=demu", "runaway V", "wait 400")
    assert ghat.incidents == ["collision"]


def test_a_slip_siding_stops_vehicles_that_roll_out_of_the_yard(ghat):
    ghat("train V at B.down.main-starter rear=20 kind=demu", "runaway V down 15")
    ghat.until("V", caught=True)
    assert (ghat.show("AB.down.block").occupied, ghat.incidents) == (False, [])


def test_vehicles_stay_where_they_are_on_the_level(ghat):
    ghat("train V at B.down.main-starter rear=20", "runaway V", "wait 600")
    assert {"speed": 0, "rolling": False, "chainage": 12650}.items() <= ghat.show("V").items()


def escape_from_c(ghat):
    ghat("line-clear BC.down.block", "C.sm points C.slip-points normal", "wait 30")
    ghat("train V at C.down.main-starter rear=20 kind=demu", "runaway V down 25")
    ghat.until("BC.down.block", occupied=True)


@pytest.mark.parametrize(("beats", "breached"), [("", True), ("6-5", True), ("6-4", False)])
def test_a_runaway_is_rung_to_the_next_station(ghat, beats, breached):
    escape_from_c(ghat)
    ghat(*[f"C.sm bell BC {beats}"] * bool(beats), "wait 90", "finish")
    assert ("GR 6.11" in ghat.breaches) is breached


def test_automatic_staff_ring_a_runaway_and_then_the_obstruction_removed(ghat):
    escape_from_c(ghat)
    ghat("auto B.sm", "auto C.sm", "wait 60")
    bells = ghat.simulation.world.state.bells["BC"]
    assert bells.danger
    ghat("remove V", "wait 120")
    assert (bells.danger, ghat.breaches) == (False, [])


@pytest.mark.parametrize(
    ("steps", "runs"), [((), False), (("take T1.guard",), True), (("take T1.guard", "T1.guard secure-vehicles"), False)]
)
def test_a_parted_portion_runs_away_unless_the_guard_secures_it(ghat, steps, runs):
    ghat(
        "train T1 at B.up.advanced-starter past=2000", *steps[:1], "fail T1 parted", "wait 10", *steps[1:], "wait 1000"
    )
    assert (ghat.show("T1-rear").caught, "GR 6.08(2)" in ghat.breaches) == (runs, runs)


@pytest.mark.parametrize("siding", ["AB", "BC"])
@pytest.mark.parametrize(("start", "way"), [("A", "up"), ("C", "down")])
def test_automatic_staff_work_a_siding_from_either_side(ghat, siding, start, way):
    ghat("auto A.sm", "auto B.sm", "auto C.sm", f"train T1 at {start}.{way}.main-starter rear=20 kind=demu")
    ghat(f"order-siding T1 {siding}.siding")
    while ghat.show("T1").siding != "coming-out":
        assert not ghat("wait 60", "show T1").gone
    assert {"blades": "reverse", "key": "out"}.items() <= ghat.show(f"{siding}.siding").items()
    assert not ghat.show(f"{siding}.{way}.block").arrived
    ghat("wait 4000")
    assert (ghat.show("T1").gone, ghat.breaches, ghat.incidents) == (True, [], [])


def at_the_siding(ghat, signal, siding):
    ghat(f"train T1 at {signal} past=2500 kind=demu", "take T1.guard", f"order-siding T1 {siding}")
    assert ghat("T1.guard siding unlock").refused
    ghat("wait 400")
    assert ghat("T1.guard siding reverse").refused_under("IRSEM 7.4.12")


def test_the_token_unlocks_the_points_and_stays_in_the_lock(ghat):
    at_the_siding(ghat, "A.up.advanced-starter", "AB.siding")
    ghat("T1.guard siding unlock", "T1.guard siding reverse", "wait 5")
    for step in ("lock", "away"):
        assert ghat(f"T1.guard siding {step}").refused_under("IRSEM 7.4.12")
    ghat("T1.guard siding normal", "wait 5", "T1.guard siding lock", "T1.guard siding away")
    assert ghat.breaches == []


def test_a_key_is_sent_only_for_a_train_in_the_section_whose_guard_asks(ghat):
    assert ghat("B.sm transmit-key BC.siding").refused_under("IRSEM 7.4.12")
    at_the_siding(ghat, "C.down.advanced-starter", "BC.siding")
    assert ghat("B.sm transmit-key BC.siding").refused
    assert ghat("T1.guard siding unlock", "T1.guard siding reverse").refused
    ghat("B.sm transmit-key BC.siding", "T1.guard siding unlock", "T1.guard siding away")
    assert ghat.breaches == ["IRISET S-1 Annexure 1"]


def test_the_last_stop_signal_detects_the_points_of_a_siding(ghat):
    ghat("fail AB.siding no-detection", "line-clear AB.up.block", "A.sm route A.up.advanced-starter")
    assert ghat.show("A.up.advanced-starter").aspect == "red"
    assert ghat("repair AB.siding", "show A.up.advanced-starter").aspect == "green"


@pytest.mark.parametrize(
    ("signal", "speed", "breached"),
    [("A.up", 50, False), ("A.up", 52, True), ("B.down", 60, False), ("C.down", 15, False), ("C.down", 17, True)],
)
def test_the_s_marker_limits_a_facing_move_only(ghat, signal, speed, breached):
    past = 3700 if signal == "B.down" else 3300
    ghat(f"train T1 at {signal}.advanced-starter past={past} speed={speed}", "take T1.lp", "wait 60")
    assert ghat.breaches == ["IRSEM 7.4.12(a)"] * breached
