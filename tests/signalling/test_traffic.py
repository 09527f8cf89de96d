"""Automatic staff at every post of every bundled line."""

import os
from random import Random

import pytest

from signalling.field.equipment import Fault
from signalling.field.faults import possible_faults
from signalling.lines import bundled_line, bundled_names
from signalling.simulation import Simulation

HOUR_MS = 3_600_000
SEEDS = range(int(os.environ.get("TRAFFIC_SEEDS", "1")))
every_line = pytest.mark.parametrize("name", bundled_names())


def staffed(name, seed, minutes):
    simulation = Simulation.start(bundled_line(name), seed)
    for role in list(simulation.world.state.worked_by_people):
        simulation.command(f"auto {role}")
    simulation.command(f"traffic {minutes}")
    return simulation


def run_out(simulation):
    """Offer no more trains, and see the last ones off the line."""
    simulation.command("traffic 0")
    simulation.run_until(simulation.now_ms + 6 * HOUR_MS)
    state = simulation.world.state
    assert [str(incident.text) for incident in state.incidents] == []
    assert [f"{each.citation} {each.done}" for each in state.findings if not each.kept] == []
    assert list(state.trains) == []
    return state


@every_line
@pytest.mark.parametrize("seed", SEEDS)
def test_a_day_of_mixed_traffic_both_ways(name, seed):
    simulation = staffed(name, seed, minutes=80)
    simulation.run_until(24 * HOUR_MS)
    assert len(run_out(simulation).departed) >= 30


@every_line
@pytest.mark.parametrize("seed", SEEDS)
def test_random_right_side_faults_harm_no_train(name, seed):
    simulation, chance = staffed(name, seed, minutes=40), Random(f"{name} {seed}")
    world, failed = simulation.world, []
    elements = [*world.graph.signals, *world.graph.points, *world.graph.tracks, *world.graph.gates]
    elements += [*world.line.blocks, *world.line.sections]
    faults = [(each, fault) for each in elements for fault in possible_faults(world, each) if fault != Fault.STUCK_OFF]
    while simulation.now_ms < 4 * HOUR_MS:
        element, fault = chance.choice(faults)
        simulation.command(f"fail {element} {fault}")
        failed.append(element)
        simulation.run_until(simulation.now_ms + chance.randrange(60_000, 900_000))
        if len(failed) > 3:
            simulation.command(f"repair {failed.pop(0)}")
    for element in failed:
        simulation.command(f"repair {element}")
    simulation.command("traffic 0")
    simulation.run_until(simulation.now_ms + 6 * HOUR_MS)
    assert ([str(incident.text) for incident in world.state.incidents], list(world.state.trains)) == ([], [])


@pytest.mark.parametrize("name", ["single-token", "single-tokenless", "automatic-single"])
def test_a_crowded_single_line_never_locks_up(name):
    """Pitfall 7: trains are offered at both ends far faster than the line can take them."""
    simulation = staffed(name, 0, minutes=1)
    simulation.run_until(2 * HOUR_MS)
    assert len(run_out(simulation).departed) >= 10


@pytest.mark.parametrize("name", ["single-token", "automatic-4", "junction", "ghat"])
def test_traffic_is_the_same_after_saving_and_restoring(name):
    whole, broken = staffed(name, 3, minutes=20), staffed(name, 3, minutes=20)
    whole.run_until(HOUR_MS // 2)
    for at_ms in range(0, HOUR_MS // 2 + 1, 150_000):
        broken.run_until(at_ms)
        broken = Simulation.restore(broken.world.line, broken.save())
    assert broken.save() == whole.save()
