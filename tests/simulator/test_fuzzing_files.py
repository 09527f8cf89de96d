"""A spoilt line or scenario file is either explained, or can be worked."""

import json
import random
from contextlib import suppress

import pytest
from ruamel.yaml import YAML

from signalling.errors import Refusal
from signalling.files import FileProblems
from signalling.ids import Role
from signalling.lines import bundled_line, bundled_names
from signalling.plan.reader import read_line
from signalling.posts.seen import picture_for, view_for
from signalling.scenario.staging import read_scenario
from signalling.simulation import Simulation
from simulator.debrief import debrief_of
from simulator.library import bundled_scenario, bundled_scenarios
from simulator.wording import for_reader
from tests.simulator.fuzzing import ROUNDS, Spoiler


def spoilt_copies(seed, source, count):
    spoiler, tree = Spoiler(seed, source.splitlines()), YAML(typ="safe").load(source)
    yield spoiler.spoil_bytes(source.encode())
    for _ in range(count):
        yield json.dumps(spoiler.spoil_tree(tree))


def is_worked_or_explained(work, source):
    try:
        shown = work(source)
    except FileProblems as error:
        return bool(error.problems) and all(str(problem.text) for problem in error.problems)
    return bool(json.dumps(for_reader(shown), allow_nan=False))


def work_line(source):
    line = read_line(source)
    simulation, roles = Simulation.start(line), [Role(f"{each.id}.sm") for each in line.file.stations]
    for number, route in enumerate(list(line.routes.values())[::9]):
        with suppress(Refusal):
            simulation.command(f"train T{number} at {route.signal} rear=100")
    simulation.run_until(120_000)
    return [(picture_for(line, role, "en"), view_for(simulation.world, role, with_help=True)) for role in roles]


def work_scenario(source):
    scenario = read_scenario(source)
    simulation = scenario.stage(bundled_line(scenario.file.line), 0)
    role = simulation.world.state.brief.role
    view = view_for(simulation.world, role, with_help=True)
    scenario.play_solution(simulation)
    with suppress(Refusal):
        simulation.command("finish")
    return view, debrief_of(simulation.world, role, alone=True)


@pytest.mark.parametrize("seed", range(3 * ROUNDS))
def test_a_spoilt_line(seed):
    name = random.Random(seed).choice(sorted(bundled_names()))
    for source in spoilt_copies(seed, bundled_line(name).source, 5):
        assert is_worked_or_explained(work_line, source)


@pytest.mark.parametrize("seed", range(6 * ROUNDS))
def test_a_spoilt_scenario(seed):
    name = random.Random(seed).choice(sorted(bundled_scenarios()))
    for source in spoilt_copies(seed, bundled_scenario(name).source, 8):
        assert is_worked_or_explained(work_scenario, source)
