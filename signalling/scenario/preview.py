"""A draft as the trainee would find it with seed 0, for the editor to draw."""

from collections.abc import Iterator
from typing import Any

from signalling.files import FileProblems, Problem
from signalling.plan.line import Line
from signalling.posts import whole_line
from signalling.scenario import names, wording
from signalling.scenario.checking import staged
from signalling.scenario.forms import Option
from signalling.scenario.metering import Meter, MeteredSimulation
from signalling.scenario.shortcuts import mistakes
from signalling.scenario.staging import Scenario
from signalling.scenario.vocabulary import element_label
from signalling.text import _


def preview(draft: Scenario, line: Line, meter: Meter) -> tuple[dict[str, Any], list[Problem]]:
    """A stage that cannot be set is drawn as far as it got."""
    simulation, problems = MeteredSimulation.under(meter, line, 0), []
    try:
        staged(draft, simulation)
    except FileProblems as error:
        problems = error.problems
    world, trains = simulation.world, names.trains(draft, "stage", "triggers")
    roles, own = list(_roles(line, trains)), draft.fill(draft.file.role, 0)
    absent = trains.keys() - names.trains(draft, "stage").keys()
    return {
        "line": whole_line.view(world),
        "now_ms": simulation.now_ms,
        "lies": {name: machine.lie for name, machine in world.state.machines.items()},
        "occupied": [edge for train in world.state.trains.values() for edge in train.edges],
        "faulty": [line.find(name) or name.rpartition(".")[0] for name in world.state.faults],
        "trains": [Option(name, _("train {number}", number=number)) for name, number in trains.items()],
        "roles": roles,
        "posts": [each for each in roles if _post(each) in wording.POSTS and each.value.split(".")[0] not in absent],
        "mistakes": list(mistakes(line, [each.value for each in roles if each.value != own])),
    }, problems


def _post(role: Option) -> str:
    return role.value.rpartition(".")[2]


def _roles(line: Line, trains: dict[str, str]) -> Iterator[Option]:
    for post, elements in (("sm", line.stations), ("gateman", line.graph.gates), ("cabinman", line.frames)):
        for name in elements:
            yield Option(f"{line.designation(name)}.{post}", wording.HOLDERS[post].fill(name=element_label(line, name)))
    for train, number in trains.items():
        yield from (Option(f"{train}.{post}", wording.HOLDERS[post].fill(name=number)) for post in ("lp", "guard"))
