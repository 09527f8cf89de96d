"""Random commands and faults. For a long hunt, set PROPERTY_EXAMPLES: the runs are then no longer seeded."""

import os
from contextlib import suppress

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from signalling.errors import NotUnderstood, Refusal
from signalling.lines import bundled_line
from signalling.simulation import Simulation
from tests.signalling.essentials import check_essentials

LINE = bundled_line("double-distant")
HUNT = int(os.environ.get("PROPERTY_EXAMPLES", 0))
quickly = settings(
    max_examples=HUNT or 20, derandomize=not HUNT, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)


def written(template, *choices):
    return st.builds(template.format, *(st.sampled_from(each) if isinstance(each, list) else each for each in choices))


def at_b(elements):
    return [name for name in elements if name.startswith("B.")]


WAYS = ["up", "up", "up", "down"]
STOP_SIGNALS = written("B.{}.{}", WAYS, ["home", "home", "main-starter", "loop-starter", "advanced-starter"])
CONTROLLED = STOP_SIGNALS | written("B.{}.calling-on", WAYS)
SIGNALS, POINTS, TRACKS = at_b(LINE.graph.signals), at_b(LINE.graph.points), at_b(LINE.graph.tracks)
TRAINS = ["T1", "T2", "T3"]
KINDS = ["passenger", "boxn", "light-engine", "emu"]
PLACING = written(
    "train {} at {} {}={} speed={} kind={}",
    *(TRAINS, STOP_SIGNALS, ["rear", "rear", "past"], [0, 20, 150, 400, 1500, 3000], [0, 0, 15, 60, 110], KINDS),
)
ROUTES = written("B.sm route {} {}", CONTROLLED, ["main", "loop"])
WAITS = written("wait {}", [1, 1000, 4999, 5000, 20_000, 60_000, 120_000, 300_000])
PANEL = st.one_of(
    written("B.sm {} {}", ["put-back", "release"], CONTROLLED),
    written("B.sm points {} {}", POINTS, ["normal", "reverse"]),
    written("B.sm key {}", ["in", "in", "out"]),
    written("line-clear {}", list(LINE.blocks)),
)
FAULTS = st.one_of(
    written("fail {} {}", SIGNALS, ["stuck-on", "stuck-off", "blank"]),
    written("fail {} no-detection", POINTS),
    written("fail {} occupied", TRACKS),
    written("repair {}", SIGNALS + POINTS + TRACKS),
)
PEOPLE = st.one_of(
    written("{} {}", ["take", "auto"], ["A.sm", "B.sm", "C.sm", "T1.lp", "T2.lp"]),
    written("{}.lp drive {}", TRAINS, [0, 15, 60, 110]),
    written("B.sm {} {}", ["clamp", "unclamp"], POINTS),
    written("B.sm issue {} {} {}", ["T/369(3b)", "T/369(1)"], TRAINS, STOP_SIGNALS),
    written("B.sm hand-signal {} {}", STOP_SIGNALS, ["proceed", "stop", "none"]),
    written("weather {}", ["fog", "clear"]),
)
COMMANDS = st.sampled_from([ROUTES, ROUTES, ROUTES, WAITS, WAITS, PLACING, PANEL, PANEL, FAULTS, PEOPLE]).flatmap(
    lambda commands: commands
)
SCRIPTS = st.lists(COMMANDS, min_size=25, max_size=50)


def give(simulation, command, after_each_event=lambda _simulation: None):
    """Here a wait is in milliseconds."""
    if command.startswith("wait"):
        until_ms = simulation.now_ms + int(command.split()[1])
        while (due_ms := simulation.next_due_ms) is not None and due_ms <= until_ms:
            simulation.run_until(due_ms)
            after_each_event(simulation)
        simulation.run_until(until_ms)
    else:
        with suppress(Refusal, NotUnderstood):
            simulation.command(command)
        after_each_event(simulation)


def digest(simulation):
    return simulation.command("show state")["digest"]


@settings(quickly, max_examples=HUNT or 80)
@given(st.lists(ROUTES, min_size=3, max_size=6), SCRIPTS)
def test_the_essentials_of_interlocking_hold_at_every_instant(routes, script):
    simulation = Simulation.start(LINE)
    for command in ["line-clear BC.up.block", *routes, "wait 5000", *script]:
        give(simulation, command, check_essentials)


@pytest.mark.parametrize("route", at_b(LINE.routes))
def test_the_essentials_survive_any_one_fault_or_command_against_any_route(route):
    """Chance alone seldom breaks the one track that a route has forgotten, so here each is broken in turn."""
    simulation, signal = Simulation.start(LINE), LINE.routes[route].signal
    simulation.command("line-clear BC.up.block")
    simulation.command("line-clear AB.down.block")
    if signal in LINE.calling_on_under.values():
        simulation.command(f"train T1 at {signal} rear=20")
        simulation.command("take T1.lp")
    simulation.command(f"B.sm route {signal} {route}")
    give(simulation, "wait 60000")
    assert simulation.command(f"show {signal}")["aspect"].proceeds
    saved = simulation.save()
    for command in (
        *(f"fail {track} occupied" for track in (*TRACKS, *LINE.blocks)),
        *(f"fail {points} no-detection" for points in POINTS),
        *(f"B.sm points {points} {lie}" for points in POINTS for lie in ("normal", "reverse")),
        *(f"B.sm route {LINE.routes[other].signal} {other}" for other in at_b(LINE.routes)),
    ):
        simulation = Simulation.restore(LINE, saved)
        give(simulation, command, check_essentials)
        give(simulation, "wait 10000", check_essentials)


@quickly
@given(SCRIPTS, st.data())
def test_a_run_saved_and_restored_at_any_moment_goes_on_in_the_same_way(script, data):
    """Pitfall 5: the two agree at once, and not only in the end."""
    saved_after = data.draw(st.sets(st.integers(0, len(script) - 1), min_size=1, max_size=5))
    kept, reloaded = Simulation.start(LINE), Simulation.start(LINE)
    for number, command in enumerate([*script, "wait 300000"]):
        give(kept, command)
        give(reloaded, command)
        if number in saved_after:
            reloaded = Simulation.restore(LINE, reloaded.save())
            assert digest(reloaded) == digest(kept)
    assert digest(reloaded) == digest(kept)


@quickly
@given(SCRIPTS, st.lists(st.integers(0, 600_000), max_size=20))
def test_a_wait_split_at_random_ends_in_the_same_state(script, pauses_ms):
    whole, split = Simulation.start(LINE), Simulation.start(LINE)
    for command in script:
        give(whole, command)
        give(split, command)
    began_ms = whole.now_ms
    whole.run_until(began_ms + 600_000)
    for pause_ms in (*sorted(pauses_ms), 600_000):
        split.run_until(began_ms + pause_ms)
    assert digest(split) == digest(whole)


@quickly
@given(SCRIPTS)
def test_a_command_that_comes_to_nothing_changes_nothing(script):
    simulation = Simulation.start(LINE)
    for command in script:
        if command.startswith("wait"):
            give(simulation, command)
            continue
        before = simulation.save()
        try:
            simulation.command(command)
        except (Refusal, NotUnderstood):
            assert simulation.save() == before
