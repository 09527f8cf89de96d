"""Lever frames, slots and slides."""

from contextlib import suppress
from random import Random

import pytest

from signalling.errors import Refusal
from signalling.field import levers
from signalling.lines import bundled_line
from signalling.plan.frames import LeverKind, facing_points
from signalling.simulation import Simulation

WEST, EAST = "B.west.cabinman", "B.east.cabinman"


@pytest.fixture
def frames(play):
    play("line two-aspect", f"take {WEST}", f"take {EAST}")
    return play


def home_off(frames):
    frames("B.sm route B.up.home main", f"{EAST} pull B.up.home main")
    frames(f"{WEST} pull B.up.facing-points lock", f"{WEST} pull B.up.home main")
    assert frames.show("B.up.home").aspect == "green"


def test_a_train_is_received_on_the_loop_lever_by_lever(frames):
    frames("train T1 at B.up.outer rear=900 speed=30", "B.sm route B.up.home loop", f"{EAST} pull B.up.home loop")
    assert frames(f"{WEST} pull B.up.home loop").refused_under("IRSEM 7.6.1")
    assert frames(f"{WEST} pull B.101", f"{WEST} pull B.101 lock").refused
    frames("wait 5", f"{WEST} pull B.101 lock")
    reply = frames(f"{WEST} pull B.up.home loop")
    assert reply.refused
    assert "Lock lever" in reply.reason
    assert frames(f"{WEST} pull B.up.outer").refused_under("IRSEM 7.6.1")
    frames(f"{WEST} pull B.111 lock", f"{WEST} pull B.up.home loop", f"{WEST} pull B.up.outer")
    frames.until("T1", berthed_on="B.up.loop")
    assert (frames.aspects("B.up.outer", "B.up.home"), frames.breaches) == (["red", "red"], [])


def test_levers_go_back_in_the_opposite_order(frames):
    home_off(frames)
    frames(f"{WEST} pull B.up.outer")
    for lever in ("B.up.home main", "B.101 lock"):
        assert frames(f"{WEST} restore {lever}").refused_under("IRSEM 7.6.1")
    assert frames(f"{WEST} pull B.101").refused
    assert frames(f"{EAST} pull B.102").refused
    frames(f"{WEST} restore B.up.outer", f"{WEST} restore B.up.home main")
    assert frames(f"{WEST} restore B.101 lock").refused_under("IRSEM 7.6.2")
    frames("B.sm release B.up.home", "wait 121", f"{WEST} restore B.101 lock")
    assert frames(f"{WEST} pull B.101", "wait 5", "show B.101").position == "reverse"


@pytest.mark.parametrize("given", ["B.sm route B.up.home main", f"{EAST} pull B.up.home main"])
def test_a_home_needs_both_the_slide_and_the_slot(frames, given):
    frames(given, f"{WEST} pull B.101 lock")
    assert frames(f"{WEST} pull B.up.home main").refused_under("IRSEM 7.6.6(a)")


@pytest.mark.parametrize("party", ["B.sm slide 1 in", f"{EAST} restore B.up.home main"])
def test_any_party_puts_back_the_home_and_its_outer(frames, party):
    home_off(frames)
    frames(f"{WEST} pull B.up.outer", party)
    assert frames.aspects("B.up.home", "B.up.outer") == ["red", "red"]


@pytest.mark.parametrize(("rear", "breaches"), [(1000, ["GR 3.36(2)"]), (4000, [])])
def test_whoever_puts_a_signal_back_in_the_face_of_a_train_answers_for_it(frames, rear, breaches):
    home_off(frames)
    frames(f"{WEST} pull B.up.outer", f"train T1 at B.up.outer rear={rear} speed=30", f"{EAST} restore B.up.home")
    assert frames.breaches == breaches
    assert {each["role"] for each in frames.show("findings").findings if not each["kept"]} <= {EAST}


def test_a_slot_serves_one_train(frames):
    home_off(frames)
    frames("train T1 at B.up.home rear=20 kind=light-engine")
    frames.until("T1", berthed_on="B.up.main")
    frames("remove T1", f"{WEST} restore B.up.home main", "B.sm route B.up.home main")
    assert frames(f"{WEST} pull B.up.home main").refused_under("IRSEM 7.6.6(b)")
    frames(f"{EAST} restore B.up.home main", f"{EAST} pull B.up.home main", f"{WEST} pull B.up.home main")
    assert frames.show("B.up.home").aspect == "green"


@pytest.mark.parametrize(("steps", "line"), [((), "loop2"), ((f"{EAST} pull B.113",), "loop3")])
def test_one_slot_lever_selects_among_the_goods_lines_by_the_points(frames, steps, line):
    [slot] = [
        each for each in bundled_line("two-aspect").levers.values() if each.kind == "slot" and len(each.lines) > 1
    ]
    frames(*steps, f"{EAST} pull {slot.number}")
    assert (slot.lines, frames.show(slot.id).given_for) == (("loop2", "loop3"), line)
    assert frames(f"{EAST} {'restore' if steps else 'pull'} B.113").refused_under("IRSEM 7.6.1")


@pytest.mark.parametrize(("line", "breaches"), [("main", ["IRISET S-1 17.1.1"]), ("loop", [])])
def test_a_slot_is_for_a_clear_line(frames, line, breaches):
    frames("train T1 at B.up.main-starter rear=20", f"{EAST} pull B.up.home {line}")
    assert frames.breaches == breaches


def test_slides_lock_each_other_and_need_the_key(frames):
    assert frames("B.sm key out", "B.sm slide 1 out").refused_under("IRSEM 7.7.2")
    assert frames("B.sm key in", "B.sm slide 1 out", "B.sm slide 2 out").refused_under("IRSEM 7.6.1")
    assert frames("B.sm slide 1 in", "B.sm slide 2 out").ok


def test_orders_that_conflict_are_refused_before_any_lever_has_moved(frames):
    assert frames("B.sm route B.up.home main", "B.sm route B.up.home loop").refused_under("IRSEM 7.6.1(c)")
    assert frames("B.sm points B.101 reverse").refused_under("IRSEM 7.6.1(b)")
    assert frames("B.sm put-back B.up.home", "B.sm route B.up.home loop").ok


@pytest.mark.parametrize("name", ["two-aspect", "upper-quadrant", "modified-lower-quadrant"])
def test_automatic_cabinmen_set_every_route_in_a_minute(name):
    line = bundled_line(name)
    for route in (each for each in line.routes.values() if each.station == "B" and each.kind != "calling-on"):
        simulation = Simulation.start(line)
        home = line.home_of(line.graph.signals[route.signal]).id
        for command in (
            *[f"line-clear {route.block}"] * bool(route.block),
            *[f"B.sm route {home}"] * (home != route.signal),
        ):
            simulation.command(command)
        simulation.command(f"B.sm route {route.signal} {route.id}")
        simulation.run_until(60_000)
        assert simulation.world.relays[f"{route.id}.UHR"], route.id


def test_automatic_staff_shunt_by_discs_and_levers(play):
    play("line upper-quadrant", "train E at B.up.loop-starter rear=20 kind=light-engine", "order-place E B.down.main")
    play("auto B.sm")
    play.until("E", berthed_on="B.down.main")
    assert (play.breaches, play.incidents) == ([], [])


def test_a_calling_on_arm_needs_the_slide_and_a_standing_train(play):
    play("line upper-quadrant", "train T1 at B.up.main-starter rear=20 kind=emu", "train T2 at B.up.home rear=20")
    assert play("B.sm route B.up.calling-on main", "wait 55", "show B.up.calling-on").aspect == "dark"
    play.until("B.up.calling-on", within_s=20, aspect="yellow")


@pytest.mark.parametrize("name", ["two-aspect", "modified-lower-quadrant"])
def test_no_order_of_levers_clears_a_signal_without_its_locks_and_slots(name):
    line, chance = bundled_line(name), Random(name)
    simulation, cleared = Simulation.start(line), set()
    world, all_levers = simulation.world, [each for each in line.levers.values() if each.station == "B"]
    for frame in line.frames:
        simulation.command(f"take {frame}.cabinman")
    for _step in range(700):
        free = [each for each in all_levers if levers.is_free(world, each)]
        [lever] = chance.choices(free, [4 if each.rows and not levers.is_reversed(world, each) else 1 for each in free])
        back = levers.is_reversed(world, lever)
        command = f"{lever.frame}.cabinman {'restore' if back else 'pull'} {lever.number}"
        if lever.kind is LeverKind.SLIDE:
            command = f"B.sm slide {lever.number} {'in' if back else 'out'}"
        for each in (command, *(f"B.sm release {row.signal}" for row in lever.rows[:1])):
            with suppress(Refusal):
                simulation.command(each)
        simulation.run_until(simulation.now_ms + 40_000)
        for route in (each for each in line.routes.values() if world.relays[f"{each.id}.UHR"]):
            locks = [
                each
                for name in facing_points(line.graph, route)
                for each in line.levers_for[name]
                if each.kind == "lock"
            ]
            assert all(levers.is_reversed(world, each) for each in (*line.levers_for[route.id], *locks))
            assert all(world.state.machines[name].lie is lie for name, lie in route.all_points.items())
            cleared.add(line.graph.signals[route.signal].kind)
    assert {"home", "starter"} <= cleared
