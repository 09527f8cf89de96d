"""Shunt signals, shunting moves, blocking the line for them, and emergency operations in the yard."""

import pytest

ENGINE = "train E at B.up.main-starter rear=20 kind=light-engine"


def test_a_shunt_signal_is_dark_under_a_starter_and_cannot_be_worked_with_it(play):
    play("line junction")
    assert play.aspects("B.SH3", "B.SH24") == ["dark", "red"]
    play("B.sm route B.SH3 up", "wait 10")
    assert play.aspects("B.SH3", "B.S3") == ["yellow", "red"]
    assert play("B.sm route B.S3").refused_under("IRSEM 7.1.19")


def test_a_shunt_signal_proves_every_track_but_the_berth(play):
    play("line junction", "fail B.EST occupied", "B.sm route B.SH3 B-siding", "wait 10")
    assert play.show("B.SH3").aspect == "yellow"
    play("fail B.112BT occupied")
    assert play.show("B.SH3").aspect == "dark"


def test_a_shunt_signal_does_not_start_a_train(play):
    play("line junction", ENGINE, "B.sm route B.SH3 up", "wait 120")
    assert play.show("E").standing_at == "B.up.main-starter"


def test_an_engine_leaves_its_train_runs_to_the_siding_and_comes_back_for_it(play):
    play("line junction", "train T1 at B.up.main-starter rear=20", "B.sm detach T1 470 RAKE", "B.sm shunt T1 up")
    play("B.sm route B.SH3 B-siding", "wait 400")
    assert [play.show(name).berthed_on for name in ("T1", "RAKE")] == ["B.EST", "B.up.main"]
    play("B.sm shunt T1 down", "B.sm attach T1", "wait 100")
    assert play.show("T1").berthed_on == "B.EST"
    play("B.sm route B.SH24 up", "wait 600")
    assert (play.show("RAKE").gone, play.show("T1").length, play.show("T1").speed) == (True, 498, 0)
    play("B.sm shunt T1 up 0", "B.sm shunt T1 end", "line-clear BC.up.block", "B.sm route B.S7", "B.sm route B.S3")
    play("wait 200")
    assert (play.show("BC.up.block").train, play.show("B.up.main").occupied) == ("T1", False)
    assert (play.breaches, play.incidents) == ([], [])


def test_a_shunting_move_stops_at_the_block_section_limit_board(play):
    play("line junction", ENGINE, "B.sm shunt E down", "B.sm route B.SH26", "wait 600")
    assert (play.show("E").speed, play.show("AB.up.block").occupied, play.breaches) == (0, False, [])
    assert play.show("E").chainage == pytest.approx(12280, abs=3)


@pytest.mark.parametrize(("speed", "breaches"), [(15, []), (17, ["GR 5.13(3)"])])
def test_the_speed_of_shunting(play, speed, breaches):
    play("line junction", ENGINE, "take E.lp", "B.sm shunt E down", f"E.lp drive {speed}", "wait 60")
    assert play.breaches == breaches


def test_passing_a_shunt_signal_at_on_is_an_incident(play):
    play("line junction", ENGINE, "take E.lp", "B.sm shunt E down", "E.lp drive 15", "wait 200")
    assert play.incidents == ["spad"]


def shunt_past_the_advanced_starter(play):
    play("B.sm shunt E up 200", "B.sm issue T/806 E B.up.advanced-starter", "wait 600")
    assert play.show("BC.up.block").occupied


@pytest.mark.parametrize("line", ["double-distant", "single-distant"])
def test_block_forward(play, line):
    play(f"line {line}", "train E at B.up.advanced-starter rear=20 kind=light-engine", "B.sm shunt E stop")
    play("B.sm ask BC.up.block obstruct", "auto B.sm", "auto C.sm", "wait 60", "take B.sm")
    assert play("line-clear BC.up.block").refused
    shunt_past_the_advanced_starter(play)
    play("B.sm shunt E down 250", "wait 200", "B.sm obstruction-removed BC.up.block", "auto B.sm", "wait 60")
    assert (play.show("BC.up.block").state, play.breaches, play.incidents) == ("closed", [], [])


def test_block_back_is_done_on_the_station_s_own_handle(play):
    play("line single-distant", "B.sm ask AB.up.block obstruct", "auto A.sm", "auto B.sm", "wait 60", "take B.sm")
    assert play.show("AB.up.block").state == "train-on-line"
    play("B.sm obstruction-removed AB.up.block", "auto B.sm", "wait 60")
    assert (play.show("AB.up.block").state, play.breaches) == ("closed", [])


def test_shunting_into_a_section_that_is_not_blocked_is_a_breach(play):
    play("line single-distant", "train E at B.up.advanced-starter rear=20 kind=light-engine")
    shunt_past_the_advanced_starter(play)
    assert play.breaches == ["GR 8.06"]


@pytest.mark.parametrize(("accepted", "breaches"), [(False, []), (True, ["GR 8.12"])])
def test_on_a_single_line_a_move_goes_out_only_with_no_train_accepted(play, accepted, breaches):
    play("line single-token", *["line-clear BC.down.block"] * accepted)
    play("train E at B.up.advanced-starter rear=20 kind=light-engine")
    shunt_past_the_advanced_starter(play)
    assert play.breaches == breaches


def test_trains_are_received_on_both_loops_at_once_but_not_with_one_on_the_main_line(play):
    play("line single-token", "B.sm route B.up.home loop", "B.sm route B.down.home loop")
    play("train T1 at B.up.home rear=900 speed=50", "train T2 at B.down.home rear=900 speed=50", "wait 400")
    assert [play.show(train).berthed_on for train in ("T1", "T2")] == ["B.up.loop", "B.down.loop"]
    play("line single-token", "B.sm route B.up.home main")
    assert play("B.sm route B.down.home loop").refused_under("IRSEM 7.6.1(c)")


def test_the_junction_sends_each_train_its_own_way(play):
    play("line junction", *(f"auto {role}" for role in ("A.sm", "B.sm", "C.sm", "BD.LC5.gateman", "D.sm")))
    play("train T1 at B.up.main-starter rear=20 to=D", "train T2 at B.up.loop-starter rear=20", "wait 400")
    assert [play.show(f"{section}.up.block").train for section in ("BD", "BC")] == ["T1", "T2"]
    assert sum(route.station == "B" for route in play.simulation.world.line.routes.values()) >= 40


def test_emergency_operation_overrides_a_track_circuit_but_not_a_route(yard):
    yard("fail B.101AT occupied", "B.sm emergency-points B.101 reverse", "wait 6")
    assert (yard.show("B.101").position, yard.show("B").counters) == ("reverse", {"emergency-points": 1})
    yard("B.sm route B.up.home loop", "wait 6")
    assert yard("B.sm emergency-points B.101 normal").refused_under("IRSEM 7.6")
    assert (yard.show("B.101").locked, yard.breaches) == (True, [])


def test_emergency_operation_under_a_train_derails_it(yard):
    yard("train T1 at B.up.home past=300", "take T1.lp", "B.sm emergency-points B.101 reverse")
    assert (yard.incidents, yard.breaches) == (["derailment"], ["IRSEM 7.4.4"])


def test_a_part_of_a_route_that_a_failed_track_holds_has_its_own_release(yard):
    yard("B.sm route B.up.home main", "fail B.1T occupied", "B.sm put-back B.up.home")
    assert yard("B.sm release-section B.1T").refused
    yard("B.sm release B.up.home", "wait 121")
    assert yard("B.sm points B.101 reverse").refused
    yard("B.sm release-section B.1T", "wait 121", "B.sm points B.103 normal", "B.sm points B.101 reverse")


def test_points_whose_motor_has_failed_are_cranked(yard):
    yard("fail B.101 motor", "B.sm points B.101 reverse", "wait 20")
    assert yard.show("B.101").position == "none"
    assert yard("B.sm crank B.101 reverse").refused_under("IRSEM 7.4.3")
    yard("B.sm crank-handle B.101 out", "B.sm crank B.101 reverse", "wait 500", "B.sm route B.up.home loop")
    assert (yard.show("B.101").position, yard.show("B.up.home").aspect) == ("reverse", "red")
    yard("B.sm crank-handle B.101 in")
    assert yard.show("B.up.home").aspect == "yellow"


def test_a_locked_route_delays_the_crank_handle(yard):
    yard("B.sm route B.up.home main")
    assert yard("B.sm crank-handle B.101 release").refused_under("IRSEM 7.4.3")
    yard("B.sm put-back B.up.home", "B.sm crank-handle B.101 release", "wait 119")
    assert yard("B.sm crank-handle B.101 out").refused
    yard("wait 1", "B.sm crank-handle B.101 out")


def test_automatic_staff_crank_points_for_a_train(yard):
    yard("fail B.102 motor", "train T1 at B.up.loop-starter rear=20", "auto B.sm", "auto C.sm", "wait 3600")
    assert (yard.show("T1").gone, yard.breaches, yard.incidents) == (True, [], [])


@pytest.mark.parametrize("collared", ["B.up.home", "B.up.loop", "B.up.facing-points"])
def test_a_collar_stops_a_route_until_it_is_taken_off(yard, collared):
    assert yard(f"B.sm collar {collared} on", "B.sm route B.up.home loop").refused
    yard(f"B.sm collar {collared} off", "B.sm route B.up.home loop")


def ordered(play, *jobs):
    play(
        *("order-" + job.replace(" ", " T1 ", 1) for job in jobs),
        *(f"auto {station}.sm" for station in "ABCD"),
        "wait 3600",
    )
    assert (play.breaches, play.incidents, play.simulation.world.state.desks["B"].orders.shunt) == ([], [], {})


@pytest.mark.parametrize("track", ["B.EST", "B.ULT", "B.UL2T", "B.DMT", "B.DLT", "B.DL2T"])
def test_automatic_staff_find_the_moves_to_any_line(play, track):
    play("line junction", "train T1 at B.up.main-starter rear=20")
    ordered(play, "detach 470 RAKE", f"place {track}")
    assert play.simulation.world.graph.edges[play.simulation.world.state.trains["T1"].edges[0]].track == track
    assert play.show("RAKE").berthed_on == "B.up.main"


def test_automatic_staff_receive_a_train_shunt_it_and_send_it_on(play):
    play("line junction", "train V at B.S9 rear=20 kind=light-engine", "B.sm shunt V stop")
    play("train T1 at B.up.home rear=900 speed=40")
    ordered(play, "detach 470 RAKE", "attach V", "place B.EST", "attach RAKE", "depart up")
    assert [play.show(name).gone for name in ("T1", "V", "RAKE")] == [True, True, True]


def test_automatic_staff_leave_a_move_that_no_shunt_signal_allows(yard):
    yard("train T1 at B.up.main-starter rear=20", "order-place T1 B.up.loop", "auto B.sm", "wait 600")
    assert yard.show("T1").standing_at == "B.up.main-starter"


@pytest.mark.parametrize(("late_s", "breaches"), [(2, []), (20, ["GR 5.13(1)"])])
def test_stopping_for_the_shunter(play, late_s, breaches):
    play("line junction", ENGINE, "take E.lp", "B.sm shunt E down", "E.lp drive 15", "wait 40", "B.sm shunt E stop")
    play(f"wait {late_s}", "E.lp drive 0", "wait 60")
    assert play.breaches == breaches
