"""What is derived from the track graph."""

import pytest

from signalling.lines import bundled_line, bundled_names
from signalling.plan.reader import read_line
from tests.signalling.small_line import small_line


def rows(signal, destination, **plan):
    table = [route.to_json() for route in read_line(small_line(**plan)).routes.values()]
    return [row for row in table if (row["signal"], row["destination"]) == (signal, destination)]


def test_a_home_proves_its_route_and_the_overlap_past_the_starter():
    [row] = rows("X.S1", "main")
    assert row["tracks"] == ["X.1T", "X.101T", "X.MT", "X.102T"]
    assert row["points"] == {"X.101": "normal", "X.102": "normal"}
    assert row["back_locking"] == ["X.1T", "X.101T"]


def test_an_overlap_a_metre_short_takes_in_the_next_track():
    [row] = rows("X.S1", "main", overlap_joint_at=3119)
    assert row["overlap"]["tracks"] == ["X.102T", "X.3T"]


def test_the_loop_has_an_overlap_into_its_sand_hump_and_another_onto_the_main_line():
    hump, main_line = rows("X.S1", "loop")
    assert (hump["points"]["X.102"], hump["overlap"]["tracks"]) == ("normal", ["X.5T"])
    assert (main_line["points"]["X.102"], main_line["overlap"]["tracks"]) == ("reverse", ["X.5T", "X.102T"])
    assert hump["route_indicator"] == main_line["route_indicator"] == "left"


@pytest.mark.parametrize("ending", ["trap", "buffer-stop"])
def test_only_a_sand_hump_stands_in_for_the_adequate_distance(ending):
    [row] = rows("X.S1", "loop", loop_ends=ending)
    assert row["points"]["X.102"] == "reverse"


def test_siding_points_are_locked_by_the_line_that_they_join_and_by_no_other(play, tmp_path):
    (path := tmp_path / "line.yaml").write_text(small_line())
    play(f"line {path}", "X.sm route X.up.home main", "X.sm points X.103 reverse", "wait 5")
    assert play.show("X.up.home").aspect == "yellow"
    play("X.sm put-back X.up.home", "X.sm release X.up.home", "wait 120", "X.sm route X.up.home loop", "wait 5")
    assert play.show("X.103").position == "normal"
    assert play("X.sm points X.103 reverse").refused_under("IRSEM 7.6.1(b)")


def test_points_off_the_route_are_set_and_locked_to_isolate_it(play, tmp_path):
    #  --(S1)-------------------+-- main --(S3)
    #                /-- lead -/ 105
    #      goods ---+--- sand hump
    #              104
    additions = {
        "roads": [
            "{id: lead, name: Lead, level: 3, from: 2450, to: 2550}",
            "{id: goods, name: Goods, level: 4, from: 2250, to: 2500, begins: buffer-stop, ends: sand-hump}",
        ],
        "    points": [
            "{id: 104, from: {road: goods, at: 2380}, to: {road: lead, at: 2450}}",
            "{id: 105, from: {road: lead, at: 2550}, to: {road: main, at: 2620}}",
        ],
        "    tracks": ["{id: GT, road: goods, from: 2250, to: 2500}", "{id: 105T, road: lead, from: 2450, to: 2550}"],
    }
    source = small_line()
    for key, entries in additions.items():
        indent = key.removesuffix(key.strip())
        source = source.replace(f"{key}:\n", f"{key}:\n" + "".join(f"{indent}  - {entry}\n" for entry in entries))
    (path := tmp_path / "line.yaml").write_text(source)

    play(f"line {path}", "X.sm points X.104 reverse", "wait 5", "X.sm route X.up.home main")
    assert play.until("X.up.home", aspect="yellow") == 5
    assert play.show("X.104").position == "normal"
    assert play("X.sm points X.104 reverse").refused_under("IRSEM 7.6.1(b)")
    assert play("fail X.104 no-detection", "show X.up.home").aspect == "red"


def test_a_home_with_no_approach_track_is_dead_approach_locked(play, tmp_path):
    (path := tmp_path / "line.yaml").write_text(small_line())
    play(f"line {path}", "X.sm route X.up.home main", "X.sm put-back X.up.home", "X.sm release X.up.home")
    assert play.until("X.101", locked=False) == 120


def test_a_movement_conflicts_with_what_fouls_it_and_not_with_its_own_onward_route():
    [home], [main_starter], [loop_starter] = rows("X.S1", "main"), rows("X.S3", "main"), rows("X.S5", "main")
    assert loop_starter["name"] in home["conflicts"]
    assert loop_starter["name"] in main_starter["conflicts"]
    assert main_starter["name"] not in home["conflicts"]


@pytest.mark.parametrize("name", bundled_names())
def test_conflicts_are_mutual(name):
    routes = bundled_line(name).routes
    assert all(route.id in routes[other].conflicts for route in routes.values() for other in route.conflicts)


def test_designations_name_the_elements_that_the_panel_numbers():
    line = bundled_line("double-distant")
    up = {"distant": "D1", "inner-distant": "ID1", "home": "S1", "calling-on": "C1", "main-starter": "S3"}
    up |= {"loop-starter": "S5", "advanced-starter": "S7", "facing-points": "101", "main": "UMT", "loop": "ULT"}
    assert {name: line.find(f"B.up.{name}") for name in up} == {name: f"B.{number}" for name, number in up.items()}
    assert (line.find("B.up.overlap"), line.find("b.DOWN.Overlap")) == ("B.102BT", "B.105BT")


def test_block_sections_are_six_kilometres_long_or_more():
    line = bundled_line("double-distant")
    signals = line.graph.signals
    lengths = {
        b.id: signals[b.first_stop_signal].reach_m - signals[b.last_stop_signal].reach_m for b in line.blocks.values()
    }
    assert set(lengths) == {"AB.up.block", "AB.down.block", "BC.up.block", "BC.down.block"}
    assert min(lengths.values()) >= 6000


@pytest.mark.parametrize("line", ["main", "loop"])
def test_a_berthing_line_holds_seven_hundred_metres(yard, end, line):
    yard(f"train T1 at {end}.{line}-starter rear=200")
    assert yard.show("T1").berthed_on == f"{end}.{line}"
