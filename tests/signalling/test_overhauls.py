"""Non-interlocked working."""

import pytest

from tests.signalling.test_traffic import HOUR_MS, run_out, staffed

LETTER = "Railway Board letter of 01.03.1993"


@pytest.fixture
def overhaul(play):
    play("line two-aspect", "overhaul B begin")
    return play


def broken(play):
    return [each.rule for each in play.simulation.world.state.findings if not each.kept]


def secure(play, **lies):
    play(*(f"B.sm hand-points B.{name[1:]} {lie} pointsman" for name, lie in lies.items()), "wait 700")


def test_points_are_set_by_hand_only_in_an_overhaul(play):
    assert play("line two-aspect", "B.sm hand-points B.101 reverse").refused


def test_the_signal_clears_whatever_the_blades_do_and_the_train_follows_the_blades(overhaul):
    overhaul("train T1 at B.up.home rear=20", "B.sm route B.up.home loop", "wait 30")
    assert {"position": "reverse", "blades": "normal"}.items() <= overhaul.show("B.101").items()
    overhaul.until("T1", berthed_on="B.up.main")
    assert (broken(overhaul), overhaul.breaches) == (["secured-in-overhaul"], [LETTER])


@pytest.mark.parametrize(("lies", "breaches"), [({}, ["secured-in-overhaul"]), ({"p101": "normal"}, [])])
def test_facing_points_that_lie_right_must_be_clamped_too(overhaul, lies, breaches):
    secure(overhaul, **lies)
    overhaul("B.sm route B.up.home main", "wait 30")
    assert broken(overhaul) == breaches


@pytest.mark.parametrize(("second", "breaches"), [(30, ["one-movement"]), (600, [])])
def test_one_movement_at_a_time(overhaul, second, breaches):
    secure(overhaul, p101="normal", p103="normal", p104="normal")
    overhaul("train T1 at B.up.home rear=20", "train T2 at B.down.home rear=20", "B.sm route B.up.home main")
    overhaul(f"wait {second}", "B.sm route B.down.home main", "wait 30")
    assert broken(overhaul) == breaches


@pytest.mark.parametrize(("train", "breaches"), [("rear=600 speed=15", ["no-run-through"]), ("rear=20", [])])
def test_no_train_runs_through(overhaul, train, breaches):
    secure(overhaul, p103="normal")
    overhaul(f"train T1 at B.up.main-starter {train}", "B.sm route B.up.main-starter", "wait 15")
    assert broken(overhaul) == breaches


@pytest.mark.parametrize(("order", "kept"), [(None, False), ("speed=30", False), ("", True)])
def test_the_station_in_rear_gives_a_caution_order(overhaul, order, kept):
    overhaul("train T1 at A.up.main-starter rear=20", "line-clear AB.up.block")
    overhaul(*[f"A.sm issue T/409 T1 B.up.outer {order}"] * (order is not None), "wait 300")
    overhaul("A.sm route A.up.advanced-starter", "A.sm route A.up.main-starter", "wait 200")
    assert ("caution-for-overhaul" not in broken(overhaul)) is kept


def test_the_order_holds_a_train_to_fifteen_all_through_the_station(play):
    play("line two-aspect", "auto A.sm", "auto B.sm", "auto C.sm", "overhaul B begin")
    play("train T1 at A.up.main-starter rear=20")
    speeds = []
    while (train := play("wait 10", "show T1")).chainage < 14500:
        speeds += [train.speed] * (11600 <= train.chainage <= 13960)
    assert (max(speeds), min(speeds), train.speed > 15, play.breaches) == (15, 0, True, [])


def test_a_train_that_starts_from_the_station_keeps_to_fifteen_too(overhaul):
    overhaul("auto B.sm", "auto C.sm", "train T1 at B.up.main-starter rear=20")
    overhaul.until("T1", next_signal="C.up.warner")
    assert overhaul.show("T1").speed < 17


def about_to_leave(overhaul):
    overhaul("train T1 at B.up.main-starter rear=20", "misset B.up.crossover")
    secure(overhaul, p103="normal")
    assert "set normal" in str(overhaul.simulation.world.state.desks["B"].messages[-1].text)


def test_a_pointsman_s_mistake_shows_on_the_ground(overhaul):
    about_to_leave(overhaul)
    assert overhaul.show("B.PI103").shows == "diverging"
    overhaul("B.sm hand-points B.103 normal", "wait 700", "B.sm route B.up.main-starter", "wait 300")
    assert (overhaul.show("T1").standing_at, overhaul.breaches) == ("B.up.advanced-starter", [])


@pytest.mark.parametrize(("steps", "runs_on"), [((), False), (("take T1.lp", "T1.lp drive 15"), True)])
def test_points_wrongly_set_send_the_train_onto_the_wrong_line(overhaul, steps, runs_on):
    about_to_leave(overhaul)
    overhaul("B.sm route B.up.main-starter", "wait 20", *steps, "wait 600", "finish")
    assert (overhaul.show("T1").wrong_line, overhaul.show("T1").speed > 0) == (True, runs_on)
    assert broken(overhaul) == ["secured-in-overhaul", *["wrong-line"] * runs_on]


@pytest.mark.parametrize(("name", "station"), [("two-aspect", "A"), ("ghat", "B")])
def test_automatic_staff_work_an_overhaul_and_then_resume(name, station):
    simulation = staffed(name, 1, minutes=90)
    for hour, when in ((0.2, "begin"), (3, "end")):
        simulation.run_until(int(hour * HOUR_MS))
        simulation.command(f"overhaul {station} {when}")
    state = run_out(simulation)
    assert {"secured-in-overhaul", "no-run-through", "caution-for-overhaul"} <= {each.rule for each in state.findings}
    assert not any(machine.clamped for machine in state.machines.values())
