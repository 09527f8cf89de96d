"""Receiving a train past a Home that has failed at ON (GR 3.68 and 3.69), in each lawful way and in wrong ones."""

import pytest

from signalling.simulation import Simulation

MEMO, CONTROLLER, REGISTER = PAPERWORK = (
    "B.sm report B.up.home maintainer",
    "B.sm report B.up.home controller",
    "B.sm record B.up.home",
)
CLAMP = "B.sm clamp B.up.facing-points"
AUTHORITY, PROCEED = "B.sm issue T/369(3b) T1 B.up.home", "B.sm hand-signal B.up.home proceed"
CALLING_ON = "B.sm route B.up.calling-on main"
BY_CALLING_ON = (*PAPERWORK, CLAMP, "wait 480", "B.sm put-back B.up.home", CALLING_ON)
BY_PAPER = (*PAPERWORK, CLAMP, "wait 480", AUTHORITY, PROCEED)


@pytest.fixture
def failed(play):
    """The train has left A, and B has found that the Home will not clear."""
    play("scenario home-fails-at-on", "wait 10", "B.sm give-line-clear AB.up.block", "wait 60")
    assert play("B.sm route B.up.home main", "wait 10", "show B.up.home").aspect == "red"
    return play


def result(play):
    shown = play("wait 1500", "finish", "show result")
    return shown.score, shown.passed, play.breaches


def without(step, steps):
    return [each for each in steps if each != step]


@pytest.mark.parametrize(
    "steps",
    [
        BY_CALLING_ON,
        BY_PAPER,
        (CLAMP, "wait 480", PROCEED.replace("proceed", "stop"), AUTHORITY, PROCEED, *reversed(PAPERWORK)),
        ("B.sm put-back B.up.home", "B.sm release B.up.home", "wait 120", *BY_PAPER),
    ],
    ids=["calling-on", "T/369(3b)", "another order", "with the route released"],
)
def test_a_lawful_way_scores_full_marks(failed, steps):
    failed(*steps)
    assert result(failed) == (100, True, [])


def test_a_train_warned_in_rear_comes_in_at_fifteen_without_stopping(play):
    play("scenario home-fails-at-on", "take A.sm", "B.sm route B.up.home main", "B.sm put-back B.up.home")
    play(*PAPERWORK, CLAMP, PROCEED, "A.sm issue T/369(1) T1 B.up.home", "wait 600")
    play("auto A.sm", "wait 10", "B.sm give-line-clear AB.up.block")
    play.until("T1", next_signal="B.up.home")
    speeds = []
    while (train := play("wait 1", "show T1")).next_signal == "B.up.home" and train.speed:
        speeds.append(train.speed)
    assert (min(speeds), train.speed) == (15, 15)
    assert result(play) == (100, True, [])


@pytest.mark.parametrize("way", [BY_CALLING_ON, BY_PAPER], ids=["calling-on", "T/369(3b)"])
@pytest.mark.parametrize(
    ("step", "marked"),
    [
        (MEMO, (75, False, ["SR 3.68.2"])),
        (REGISTER, (85, True, ["SR 3.68.2"])),
        (CONTROLLER, (85, True, ["GR 3.68(1)(d)"])),
        (CLAMP, (50, False, ["SR 3.68.5"])),
    ],
)
def test_a_step_left_out_is_marked_under_its_rule(failed, way, step, marked):
    failed(*without(step, way))
    assert result(failed) == marked


@pytest.mark.parametrize(
    ("steps", "rule"),
    [
        (without(PROCEED, BY_PAPER), "SR 3.69.3"),
        (without(AUTHORITY, BY_PAPER), "GR 3.69(3)"),
        ([step.replace("(3b)", "(1)") for step in BY_PAPER], "GR 3.69(3)"),
    ],
    ids=["no hand signal", "no paper", "the wrong form"],
)
def test_the_loco_pilot_does_not_move_on_half_an_authority(failed, steps, rule):
    failed(*steps)
    assert result(failed) == (25, False, [rule])
    assert failed.show("T1").standing_at == "B.up.home"


@pytest.mark.parametrize(
    "steps",
    [
        (f"{CLAMP} pointsman", "wait 480", AUTHORITY, PROCEED),
        (CLAMP, "wait 60", AUTHORITY, "wait 480", PROCEED),
        (CLAMP, "wait 480", AUTHORITY, PROCEED, "wait 120", "B.sm unclamp B.up.facing-points"),
    ],
    ids=["left to a pointsman", "authority before the clamp", "clamp off too soon"],
)
def test_points_not_secured_in_person_and_in_time_fail_the_run(failed, steps):
    failed(*PAPERWORK, *steps)
    assert result(failed) == (50, False, ["SR 3.68.5"])


def test_the_clamp_may_come_off_as_soon_as_the_train_is_clear_of_it(failed):
    failed(*PAPERWORK, CLAMP, "wait 480", AUTHORITY, PROCEED)
    failed.until("B.up.main", occupied=True)
    failed.until("B.101AT", occupied=False)
    failed("B.sm unclamp B.up.facing-points", "wait 600")
    assert failed.breaches == []


def test_the_wrong_line_meets_no_goal_though_it_breaks_no_rule(failed):
    failed("B.sm put-back B.up.home", "B.sm release B.up.home", "wait 120", "B.sm points B.101 reverse")
    failed(*BY_PAPER)
    assert result(failed) == (50, False, [])


@pytest.mark.parametrize("after_s", range(0, 700, 70))
def test_an_authority_survives_a_reload(failed, after_s):
    """Pitfall 6: on its way to the train, in the Loco Pilot's hand, and in use."""
    failed(*BY_PAPER, f"wait {after_s}")
    failed.player.simulation = Simulation.restore(failed.simulation.world.line, failed.simulation.save())
    assert result(failed) == (100, True, [])
    assert failed.incidents == []
