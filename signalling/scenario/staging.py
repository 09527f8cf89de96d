"""From a scenario file and a seed to a run that is ready for its trainee."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from hashlib import sha256
from typing import TypeVar

from signalling.assessor.findings import Brief, Condition, Goal
from signalling.commands.registry import role_named
from signalling.errors import NotUnderstood, Refusal
from signalling.files import Document, FileProblems, decode, read_document
from signalling.files.tree import Location
from signalling.inspection import inspect
from signalling.plan.line import Line
from signalling.scenario.schema import GoalEntry, ScenarioFile, StepEntry
from signalling.simulation import TIME_LIMIT, Simulation
from signalling.text import LocalText, _
from signalling.world import World

MAX_SEED = 2**31 - 1
Result = TypeVar("Result")


@dataclass(frozen=True)
class Scenario:
    source: str
    document: Document[ScenarioFile]

    @property
    def file(self) -> ScenarioFile:
        return self.document.content

    def values(self, seed: int) -> dict[str, str]:
        picked: dict[str, str] = {}
        for number, choices in enumerate(self.file.vary):
            draw = int.from_bytes(sha256(f"{seed} {number}".encode()).digest()[:4]) if seed else 0
            picked |= choices[draw % len(choices)]
        return picked

    def fill(self, text: str, seed: int) -> str:
        values = self.values(seed)
        return re.sub(r"\{([a-z_]+)\}", lambda match: values.get(match[1], match[0]), text)

    def words(self, text: LocalText, seed: int) -> LocalText:
        return (
            self.fill(text, seed)
            if isinstance(text, str)
            else {code: self.fill(each, seed) for code, each in text.items()}
        )

    def solution(self, seed: int) -> list[str]:
        return [f"scenario {self.file.name} {seed}", *(self.fill(command, seed) for command in self.file.solution)]

    def stage(self, line: Line, seed: int) -> Simulation:
        """Raises ``FileProblems`` if the scenario does not fit the line."""
        simulation = Simulation.start(line, seed)
        world = simulation.world
        for number, command in enumerate(self.file.stage):
            self._at(("stage", number), simulation.command, self.fill(command, seed))
        role = self._at(("role",), role_named, world, self.fill(self.file.role, seed))
        goals = [self._at(("goals", n), self._goal, world, entry, seed) for n, entry in enumerate(self.file.goals)]
        guide = [self._at(("guide", n), self._goal, world, entry, seed) for n, entry in enumerate(self.file.guide)]
        for other in list(world.state.worked_by_people):
            simulation.command(f"auto {other}")
        simulation.command(f"take {role}")
        world.state.findings.clear()
        world.state.brief = Brief(role, self.file.pass_mark, goals, guide)
        world.schedule(TIME_LIMIT, "", self.file.minutes * 60_000)
        return simulation

    def _goal(self, world: World, entry: GoalEntry, seed: int) -> Goal:
        subject, test = self.fill(entry.when, seed).split(maxsplit=1)
        field, _equals, values = test.partition("=")
        fields = inspect(world, subject)
        if field not in fields:
            raise NotUnderstood(_("'{word}' should be one of: {choices}.", word=field, choices=", ".join(fields)))
        points_to = self.fill(entry.points_to, seed) if isinstance(entry, StepEntry) and entry.points_to else None
        if points_to:
            inspect(world, points_to)
        condition = Condition(subject, field, tuple(values.split("|")))
        return Goal(self.words(entry.text, seed), condition, points_to=points_to and world.line.find(points_to))

    def _at(self, place: Location, action: Callable[..., Result], *arguments: object) -> Result:
        try:
            return action(*arguments)
        except (NotUnderstood, Refusal) as error:
            raise FileProblems([self.document.problem(place, error.text)]) from error


def read_scenario(source: bytes | str) -> Scenario:
    text = source if isinstance(source, str) else decode(source)
    return Scenario(text, read_document(text, ScenarioFile))
