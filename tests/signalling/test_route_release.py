"""Route holding (IRSEM 7.6.2) and replacement by the train (IRSEM 7.6.8)."""

import pytest


def test_route_is_held_for_two_minutes_in_the_face_of_a_train(play):
    #  T1>   (D)------(H)---+---- main ----(S)
    #                        \--- loop ----(S)
    play("line double-distant", "B.sm route B.up.home main", "train T1 at B.up.home rear=1500 speed=40")
    play("wait 10", "B.sm put-back B.up.home", "B.sm release B.up.home", "wait 119")
    assert play("B.sm points B.up.facing-points reverse").refused_under("IRSEM 7.6.2")
    assert not play("wait 2", "B.sm points B.up.facing-points reverse").refused


def test_putting_a_signal_back_does_not_free_its_route(yard):
    yard("B.sm route B.up.home main", "B.sm put-back B.up.home", "wait 600")
    assert yard("B.sm points B.up.facing-points reverse").refused_under("IRSEM 7.6.2")


def test_with_no_train_approaching_emergency_release_is_immediate_and_counted(yard):
    yard("B.sm route B.up.home main")
    assert yard("B.sm release B.up.home").refused
    yard("B.sm put-back B.up.home", "B.sm release B.up.home")
    assert not yard.show("B.up.facing-points").locked
    assert yard.show("B").counters == {"route-release": 1}


def test_a_train_standing_at_a_starter_holds_its_route(yard):
    yard("train T1 at B.up.loop-starter rear=20", "take T1.lp", "B.sm route B.up.loop-starter", "wait 10")
    yard("B.sm put-back B.up.loop-starter", "B.sm release B.up.loop-starter")
    assert yard.until("B.up.trailing-points", locked=False) == 120


def test_a_train_puts_the_home_back_and_frees_the_points_only_behind_its_tail(yard):
    yard("B.sm route B.up.home main", "train T1 at B.up.home rear=95 speed=36", "take T1.lp")
    assert yard.until("B.up.home", aspect="red") == 10
    # The track circuit of the points ends 380 m past the Home, and the train is 500 m long.
    assert yard.until("B.up.facing-points", locked=False) == 88


def test_a_signal_does_not_clear_again_by_itself_behind_a_train(yard):
    yard("line-clear BC.up.block", *(f"B.sm route B.up.{s}" for s in ("advanced-starter", "main-starter", "home")))
    yard("train T1 at B.up.home rear=500 speed=100", "wait 300")
    assert yard.aspects("B.up.home", "B.up.main-starter", "B.up.advanced-starter") == ["red", "red", "red"]
    assert not any(yard.show(points).locked for points in ("B.101", "B.102", "B.103"))


def test_the_overlap_is_freed_two_minutes_after_the_train_reaches_its_berth(yard):
    yard("B.sm route B.up.home main", "train T1 at B.up.home rear=500 speed=60")
    yard.until("B.up.main", occupied=True)
    assert yard.until("B.up.trailing-points", locked=False) == 120


def test_one_track_that_drops_and_picks_up_releases_nothing(yard):
    yard("B.sm route B.up.home main", "fail B.1T occupied", "repair B.1T", "wait 600")
    assert yard.show("B.up.facing-points").locked


@pytest.mark.parametrize("past_m", [100, 300, 800])
def test_a_route_cannot_be_released_under_or_in_front_of_a_train_inside_it(yard, past_m):
    """Pitfall 8."""
    yard("B.sm route B.up.home main", f"train T1 at B.up.home past={past_m}", "take T1.lp")
    yard.attempt("B.sm put-back B.up.home", "B.sm release B.up.home", "wait 600")
    assert yard("B.sm points B.up.facing-points reverse").refused
    assert yard("B.sm route B.up.home loop").refused


def test_a_route_that_is_timing_out_does_not_clear_when_the_train_ahead_moves_on(yard):
    """Pitfall 9."""
    yard("train T1 at B.up.main-starter rear=20", "train T2 at B.up.home rear=20", "B.sm route B.up.home main")
    yard("line-clear BC.up.block", "B.sm route B.up.advanced-starter", "B.sm route B.up.main-starter", "wait 30")
    yard("B.sm put-back B.up.home", "B.sm release B.up.home")
    assert yard.until("B.up.overlap", occupied=False) < 110
    assert yard("B.sm route B.up.home main").refused_under("IRSEM 7.6.2")
    for _second in range(150):
        assert yard("wait 1", "show B.up.home").aspect == "red"


@pytest.mark.parametrize(("line", "after_s"), [("main", 0), ("loop", 0), ("loop", 115), ("main", 125)])
def test_a_train_that_overruns_into_a_route_being_released_locks_what_it_stands_on(yard, line, after_s):
    """Pitfall 10."""
    yard("train T1 at B.up.home rear=5", "take T1.lp", f"B.sm route B.up.home {line}", "wait 10")
    yard("B.sm put-back B.up.home", "B.sm release B.up.home", f"wait {after_s}", "T1.lp drive 20", "wait 70")
    yard("T1.lp drive 0", "wait 300")
    assert yard.incidents == ["spad"]
    assert yard.show("B.up.facing-points").locked
    yard("T1.lp drive 20", "wait 100", "T1.lp drive 0", "wait 300")
    assert yard.show("T1").berthed_on == f"B.up.{line}"
    assert not yard.show("B.up.facing-points").locked


@pytest.mark.parametrize(("stop_first", "marked"), [(False, True), (True, False)])
def test_points_wait_for_a_train_that_has_lost_its_home(yard, stop_first, marked):
    yard("B.sm route B.up.home main", "train T1 at B.up.home rear=1500 speed=20", "take T1.lp", "wait 10")
    yard("B.sm put-back B.up.home", "B.sm release B.up.home", *["T1.lp drive 0"] * stop_first, "wait 125")
    yard("B.sm points B.up.facing-points reverse")
    assert ("SR 3.36.5" in yard.breaches) is marked
