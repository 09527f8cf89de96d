"""IRSEM 7.1.12 to 7.1.17, and lamp proving."""

#  (D)--1000--(ID)--1000--(H)---+---- main ----(S)--+---(AS)
#                                \--- loop ----(S)-/

import pytest

from tests.signalling.small_line import small_line

BLOCK_AHEAD = {"A.up": "AB.up.block", "B.up": "BC.up.block", "B.down": "AB.down.block", "C.down": "BC.down.block"}


def approach(yard, end):
    return yard.aspects(f"{end}.distant", f"{end}.inner-distant", f"{end}.home")


def clear_the_way_out(yard, end, line):
    if end in BLOCK_AHEAD:
        yard(f"line-clear {BLOCK_AHEAD[end]}")
    yard(f"{end[0]}.sm route {end}.advanced-starter", f"{end[0]}.sm route {end}.{line}-starter")


def test_table_1_stop_at_the_home(yard, end):
    assert approach(yard, end) == ["double-yellow", "yellow", "red"]
    assert yard.aspects(f"{end}.calling-on", f"{end}.advanced-starter") == ["dark", "red"]


def test_table_1_stop_at_the_main_line_starter(yard, end):
    yard(f"{end[0]}.sm route {end}.home main")
    assert approach(yard, end) == ["green", "double-yellow", "yellow"]
    assert not yard.show(f"{end}.home").route_indicator
    assert yard.show(f"{end}.main-starter").aspect == "red"


def test_table_1_run_through_on_the_main_line(yard, end):
    clear_the_way_out(yard, end, "main")
    yard(f"{end[0]}.sm route {end}.home main")
    assert approach(yard, end) == ["green", "green", "green"]
    assert yard.aspects(f"{end}.main-starter", f"{end}.advanced-starter") == ["green", "green"]


def test_table_1_stop_at_the_loop_starter(yard, end):
    yard(f"{end[0]}.sm route {end}.home loop", "wait 5")
    assert approach(yard, end) == ["double-yellow", "double-yellow", "yellow"]
    assert yard.show(f"{end}.home").route_indicator
    assert yard.show(f"{end}.loop-starter").aspect == "red"


def test_table_1_run_through_on_the_loop(yard, end):
    clear_the_way_out(yard, end, "loop")
    yard(f"{end[0]}.sm route {end}.home loop", "wait 5")
    assert approach(yard, end) == ["double-yellow", "double-yellow", "yellow"]
    assert yard.show(f"{end}.home").route_indicator
    assert yard.aspects(f"{end}.loop-starter", f"{end}.advanced-starter") == ["yellow", "green"]


@pytest.mark.parametrize(("to_advanced_starter_m", "home"), [(999, "yellow"), (1000, "green")])
def test_caution_is_repeated_back_until_it_gives_a_kilometre(play, tmp_path, to_advanced_starter_m, home):
    (path := tmp_path / "line.yaml").write_text(small_line(advanced_starter_at=3000 + to_advanced_starter_m))
    play(f"line {path}", "X.sm route X.up.main-starter", "X.sm route X.up.home main")
    assert play.aspects("X.up.home", "X.up.main-starter", "X.up.advanced-starter") == [home, "yellow", "red"]


def test_a_failed_route_indicator_holds_the_home_for_the_loop_only(yard):
    yard("fail B.up.home route-indicator", "B.sm route B.up.home loop", "wait 10")
    assert yard.show("B.up.home").aspect == "red"
    yard("B.sm put-back B.up.home", "B.sm release B.up.home", "B.sm route B.up.home main", "wait 10")
    assert yard.show("B.up.home").aspect == "yellow"


def test_a_starter_that_goes_blank_puts_the_home_back(yard):
    yard("B.sm route B.up.home main", "fail B.up.main-starter blank")
    assert approach(yard, "B.up") == ["double-yellow", "yellow", "red"]
    assert [each["rule"] for each in yard("B.sm why B.up.home").reasons] == ["IRSEM 7.6.10"]


def test_a_blank_starter_on_another_line_does_not(yard):
    yard("fail B.up.loop-starter blank", "B.sm route B.up.home main")
    assert yard.show("B.up.home").aspect == "yellow"


@pytest.mark.parametrize(("fault", "shows"), [("blank", "dark"), ("stuck-on", "red")])
def test_distants_follow_the_lamp_of_the_home_and_not_its_control(yard, fault, shows):
    yard(f"fail B.up.home {fault}", "B.sm route B.up.home main")
    assert approach(yard, "B.up") == ["double-yellow", "yellow", shows]
    yard("repair B.up.home")
    assert approach(yard, "B.up") == ["green", "double-yellow", "yellow"]


def test_a_blank_inner_distant_keeps_the_distant_at_attention(yard):
    yard("fail B.up.inner-distant blank", "B.sm route B.up.home main")
    assert approach(yard, "B.up") == ["double-yellow", "dark", "yellow"]


def test_a_home_stuck_at_off_frees_nothing_in_rear(yard):
    yard("fail B.up.home stuck-off")
    assert approach(yard, "B.up") == ["double-yellow", "yellow", "yellow"]
