"""Setting a route (IRSEM 7.6.1), and the Station Master's key."""

import pytest

from signalling.field import wiring
from signalling.interlocking.relays import UNR


@pytest.mark.parametrize("track", ["B.1T", "B.101AT", "B.up.main", "B.up.overlap"])
def test_any_occupied_track_of_the_route_or_overlap_holds_the_home(yard, track):
    yard(f"fail {track} occupied", "B.sm route B.up.home main", "wait 10")
    assert yard.show("B.up.home").aspect == "red"
    assert [each["rule"] for each in yard("B.sm why B.up.home").reasons] == ["IRSEM 7.6.1(a)"]
    yard(f"repair {track}")
    assert yard.show("B.up.home").aspect == "yellow"


@pytest.mark.parametrize("track", ["B.up.loop", "B.103T", "B.down.main"])
def test_a_track_outside_them_does_not(yard, track):
    yard(f"fail {track} occupied", "B.sm route B.up.home main")
    assert yard.show("B.up.home").aspect == "yellow"


def test_why_not_gives_every_reason_by_name(yard):
    yard("B.sm route B.up.home main", "fail B.up.overlap occupied", "fail B.up.facing-points no-detection")
    reasons = " ".join(each["reason"] for each in yard("B.sm why B.up.home").reasons)
    assert "Points 101 are not detected normal." in reasons
    assert "Track 102BT shows occupied." in reasons


def test_why_not_tells_a_defective_signal_from_a_route_that_is_not_set(yard):
    assert "No route is set" in yard("fail B.up.home stuck-on", "B.sm why B.up.home").reasons[0]["reason"]
    assert yard("B.sm route B.up.home main", "B.sm why B.up.home").reasons[0]["rule"] == "SR 3.68.1"


def test_a_signal_at_off_locks_the_points_of_its_route_and_overlap(yard, end):
    sm = f"{end[0]}.sm"
    yard(f"{sm} route {end}.home main")
    assert yard(f"{sm} points {end}.facing-points reverse").refused_under("IRSEM 7.6.1(b)")
    assert yard(f"{sm} points {end}.trailing-points reverse").refused_under("IRSEM 7.6.1(b)")


def test_the_loop_rejoins_within_the_overlap_so_its_starter_and_the_home_exclude_each_other(yard, end):
    home, starter = f"{end[0]}.sm route {end}.home main", f"{end[0]}.sm route {end}.loop-starter"
    assert yard(home, starter).refused_under("IRSEM 7.6.1(c)")
    assert yard("line double-distant", starter, home).refused_under("IRSEM 7.6.1(c)")


def test_a_train_is_received_on_the_loop_while_another_leaves_the_main_line(yard):
    yard("B.sm route B.up.main-starter", "B.sm route B.up.home loop", "wait 5")
    assert yard.aspects("B.up.main-starter", "B.up.home") == ["yellow", "yellow"]


def test_up_and_down_trains_are_received_together(yard):
    yard("B.sm route B.up.home loop", "B.sm route B.down.home main", "wait 5")
    assert yard.aspects("B.up.home", "B.down.home") == ["yellow", "yellow"]


def test_of_two_conflicting_routes_asked_for_in_one_scan_only_one_is_set(yard):
    """Pitfall 4, for every pair in the table. Both buttons are down before the relays are scanned."""
    routes = yard.simulation.world.line.routes
    for one, other in ((r, routes[name]) for r in routes.values() for name in r.conflicts if r.station == "B"):
        world = yard("line double-distant") and yard.simulation.world
        world.relays.set(UNR.of(one.id), True)
        world.relays.set(UNR.of(other.id), True)
        wiring.settle(world)
        yard("wait 10")
        set_from = [signal for signal in {one.signal, other.signal} if yard.show(signal).route]
        assert len(set_from) == 1, (one.id, other.id)


def test_a_conflicting_route_is_refused_while_the_points_of_the_first_are_still_moving(yard):
    """Pitfall 4."""
    assert yard("B.sm route B.up.loop-starter", "B.sm route B.up.main-starter").refused_under("IRSEM 7.6.1(c)")
    yard("wait 10")
    assert yard.aspects("B.up.loop-starter", "B.up.main-starter") == ["yellow", "red"]


@pytest.mark.parametrize("command", ["route B.down.home main", "points B.104 reverse", "release B.up.main-starter"])
def test_with_the_key_out_nothing_can_be_worked(yard, command):
    yard("B.sm route B.up.main-starter", "B.sm put-back B.up.main-starter", "B.sm key out")
    assert yard(f"B.sm {command}").refused_under("IRSEM 7.7.2")
    assert not yard("B.sm key in", f"B.sm {command}").refused


def test_with_the_key_out_a_signal_stays_off_and_can_be_put_back(yard):
    assert yard("B.sm route B.up.home main", "B.sm key out", "show B.up.home").aspect == "yellow"
    assert yard("B.sm put-back B.up.home", "show B.up.home").aspect == "red"


@pytest.mark.parametrize(
    "command", ["route C.up.home", "put-back C.up.home", "points C.101 reverse", "route B.up.distant"]
)
def test_a_station_master_works_only_the_controls_of_the_station(yard, command):
    assert yard(f"B.sm {command}").refused
