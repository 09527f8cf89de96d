"""Whatever two Station Masters do at equipment that is in order, a block section gets one train at a time."""

import os
from contextlib import suppress
from random import Random

import pytest

from signalling.block.kinds import controls_at
from signalling.block.tokens import TOKENS_AT_EACH_END, holds_token
from signalling.errors import NotUnderstood, Refusal
from signalling.field import survey
from signalling.lines import bundled_line
from signalling.simulation import Simulation
from tests.signalling.essentials import check_essentials

RUNS = int(os.environ.get("PROPERTY_EXAMPLES", "2"))
SECTIONS = [
    ("double-distant", "AB"),
    ("single-distant", "AB"),
    ("single-token", "AB"),
    ("single-tokenless", "AB"),
    ("single-tokenless", "BC"),
    ("intermediate-block", "BC"),
]


def meddling(line, section):
    """Every control of both instruments, every bell code that works one, and the signals at both ends."""
    for station in section.stations:
        outward, inward = section.outward(station), section.inward(station)
        for name, control in controls_at(line, section, station).items():
            # A reset is an override, for equipment that is not in order.
            if not name.startswith("pb"):
                yield from (f"{station}.sm instrument {section.id} {name} {move}" for move in control.moves)
        yield from (f"{station}.sm bell {section.id} {beats} hold" for beats in "2345")
        yield from (f"{station}.sm {verb}-token {section.id}" for verb in ("insert", "hand", "collect"))
        for signal in (outward.leaves_by, outward.last_stop_signal, inward.first_stop_signal):
            yield from (f"{station}.sm {verb} {signal}" for verb in ("route", "put-back", "release"))


def check_the_section(world, section):
    for block in section.blocks:
        open_to = [each for each in section.sharing(block) if world.state.lamps[each.last_stop_signal].aspect.proceeds]
        inside = survey.trains_on(world, block.edges)
        assert len(open_to) <= 1, "both last stop signals are OFF"
        assert not (open_to and [train for train in inside if not world.state.memories[train.id].overran])
    if tokens := world.state.tokens.get(section.id):
        numbers = [number for inside in tokens.inside.values() for number in inside]
        assert sorted([*numbers, tokens.out.number] if tokens.out else numbers) == list(
            range(1, 2 * TOKENS_AT_EACH_END + 1)
        )
        inside = survey.trains_on(world, section.blocks[0].edges)
        assert sum(holds_token(world, train, section.blocks[0]) for train in inside) <= 1


@pytest.mark.parametrize(("name", "section_name"), SECTIONS)
@pytest.mark.parametrize("seed", range(RUNS))
def test_two_trains_are_never_authorised_into_one_section(name, section_name, seed):
    """Automatic staff keep trains coming, so that the meddling falls on every stage of the drill."""
    line, chance = bundled_line(name), Random(seed)
    section, simulation = line.sections[section_name], Simulation.start(line, seed)
    commands = list(meddling(line, section))
    for role in list(simulation.world.state.worked_by_people):
        simulation.command(f"auto {role}")
    for number, station in enumerate(section.stations):
        for road in ("main", "loop"):
            simulation.command(f"train {road}{number} at {station}.{('up', 'down')[number]}.{road}-starter rear=20")
    for _turn in range(40):
        simulation.run_until(simulation.now_ms + chance.choice((3000, 9000, 30_000, 60_000, 240_000)))
        check_the_section(simulation.world, section)
        for station in section.stations:
            simulation.command(f"take {station}.sm")
        for command in chance.choices(commands, k=chance.choice((0, 2, 25))):
            with suppress(Refusal, NotUnderstood):
                simulation.command(command)
            check_the_section(simulation.world, section)
        for station in section.stations:
            simulation.command(f"auto {station}.sm")
    assert "collision" not in [incident.kind for incident in simulation.world.state.incidents]


@pytest.mark.parametrize("name", ["single-token", "junction"])
@pytest.mark.parametrize("seed", range(RUNS))
def test_the_essentials_of_interlocking_hold_in_other_yards(name, seed):
    line, chance = bundled_line(name), Random(seed)
    simulation = Simulation.start(line, seed)
    routes = [route for route in line.routes.values() if route.station == "B" and route.kind == "main"]
    for _turn in range(150):
        route = chance.choice(routes)
        asked = chance.choice(
            [f"route {route.signal} {route.id}"] * 2 + [f"{v} {route.signal}" for v in ("put-back", "release")]
        )
        with suppress(Refusal):
            simulation.command(f"B.sm {asked}")
        simulation.run_until(simulation.now_ms + chance.choice((0, 2000, 6000, 130_000)))
        check_essentials(simulation)
