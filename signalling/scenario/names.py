"""The things on a line that a scenario names, which decide where else it can run."""

import re
from collections.abc import Iterator

from signalling.commands import VERBS
from signalling.files.tree import Location
from signalling.plan.line import Line
from signalling.scenario.staging import Scenario

_DOTTED_NAME = re.compile(r"[A-Za-z][\w-]*(\.[\w-]+)+")


def commands_in(scenario: Scenario, seed: int, *keys: str) -> Iterator[tuple[Location, str]]:
    """The commands under those keys of the file, filled in for a seed."""
    for at, text in _commands(scenario, seed):
        if at[0] in keys and (command := scenario.fill(text, seed).strip()):
            yield at, command


def templates(scenario: Scenario) -> Iterator[tuple[Location, str]]:
    """Every command, condition and name, as it is written."""
    file = scenario.file
    yield ("role",), file.role
    yield from _commands(scenario, 0)
    yield from ((("triggers", n), trigger.when) for n, trigger in enumerate(file.triggers) if trigger.when)
    yield from ((("goals", n), goal.when) for n, goal in enumerate(file.goals))
    for number, partner in enumerate(file.partners):
        yield from ((("partners", number), text) for text in (partner.role, *(goal.when for goal in partner.goals)))
    yield from ((("guide", n), f"{step.when} {step.points_to or ''}") for n, step in enumerate(file.guide))


def named(scenario: Scenario, written_for: Line) -> dict[str, Location]:
    """With the values of seed 0: each thing on the line that it names, and where it is first used.

    A name that begins with no place, such as ``T1.lp``, belongs to something that the scenario itself brings.
    """
    places = {place.lower() for place in (*written_for.stations, *written_for.sections)}
    found: dict[str, Location] = {}
    for at, text in templates(scenario):
        for word in filter(_DOTTED_NAME.fullmatch, re.split(r"[\s=|,!<>]+", scenario.fill(text, 0))):
            holder, _dot, post = word.rpartition(".")
            name = holder if post.lower() in VERBS else word
            if name.partition(".")[0].lower() in places:
                found.setdefault(name, at)
    return found


def lacking(scenario: Scenario, line: Line, written_for: Line) -> dict[str, Location]:
    """Those of its names that the line does not have."""
    found = named(scenario, written_for)
    return {name: at for name, at in found.items() if line.find(name) is None and name not in line.routes}


def trains(scenario: Scenario, *keys: str) -> dict[str, str]:
    """The name and number of each train that is placed under those keys."""
    placings = (command.split() for _at, command in commands_in(scenario, 0, *keys))
    return {
        words[1]: next((word.partition("=")[2] for word in words if word.startswith("number=")), words[1])
        for words in placings
        if words[0].lower() == "train" and len(words) > 1
    }


def _commands(scenario: Scenario, seed: int) -> Iterator[tuple[Location, str]]:
    file = scenario.file
    yield from ((("stage", n), text) for n, text in enumerate(file.stage))
    for number, trigger in enumerate(file.triggers):
        yield from ((("triggers", number), text) for text in trigger.do)
    yield from ((at, step.do) for at, step in scenario.solution_entries(seed))
