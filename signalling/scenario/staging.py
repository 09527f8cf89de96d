"""From a scenario file and a seed to a run that is ready for its trainee."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from hashlib import sha256
from typing import Self, TypeVar

from signalling.assessor.findings import Brief, Condition, Goal, Trigger
from signalling.commands import arguments
from signalling.commands.registry import role_named
from signalling.errors import NotUnderstood, Refusal
from signalling.files import Document, FileProblems, decode, read_document
from signalling.files.tree import Location
from signalling.ids import Role
from signalling.inspection import inspect
from signalling.lines import bundled_line
from signalling.plan.line import Line
from signalling.scenario.conditions import read_condition
from signalling.scenario.schema import GoalEntry, ScenarioFile, SolutionEntry, StepEntry, TriggerEntry
from signalling.scenario.solving import Step, take_step
from signalling.simulation import TIME_LIMIT, Simulation
from signalling.text import DEFAULT_LANGUAGE, LocalText, _, every_wording, in_language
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

    def changed(self, **keys: object) -> Self:
        """With other values for some keys. Problems are still placed in the original source."""
        return replace(self, document=replace(self.document, content=self.file.model_copy(update=keys)))

    def values(self, seed: int) -> dict[str, str]:
        picked: dict[str, str] = {}
        for number, choices in enumerate(self.file.vary):
            draw = int.from_bytes(sha256(f"{seed} {number}".encode()).digest()[:4]) if seed else 0
            picked |= choices[(seed % self.file.seeds if self.file.seeds else draw) % len(choices)]
        return picked

    def fill(self, text: str, seed: int, language: str = DEFAULT_LANGUAGE) -> str:
        values = self.values(seed)
        return re.sub(r"\{([a-z_]+)\}", lambda match: in_language(values.get(match[1], match[0]), language), text)

    def words(self, text: LocalText, seed: int) -> LocalText:
        """A text with nothing to fill in is left as it is, and is translated when it is read."""
        if isinstance(text, str) and "{" not in text:
            return text
        filled = {code: self.fill(each, seed, code) for code, each in every_wording(text).items()}
        return filled[DEFAULT_LANGUAGE] if isinstance(text, str) and len(filled) == 1 else filled

    def solution(self, seed: int) -> list[str]:
        """A script that passes it on its own line."""
        steps = self.solve(bundled_line(self.file.line), seed)
        return [f"scenario {self.file.name} {seed}", *(step.command for step in steps if step.command != "wait 0")]

    def solution_entries(self, seed: int) -> Iterator[tuple[Location, SolutionEntry]]:
        place: Location = ("solution",)
        steps, values = self.file.solution, self.values(seed)
        for number, variant in reversed(list(enumerate(self.file.variants))):
            if variant.given.items() <= values.items():
                place, steps = ("variants", number, "solution"), variant.solution
        for number, step in enumerate(steps):
            yield (*place, number), SolutionEntry(do=step) if isinstance(step, str) else step

    def solve(self, line: Line, seed: int) -> list[Step]:
        return self.play_solution(self.stage(line, seed))

    def play_solution(self, simulation: Simulation) -> list[Step]:
        """Raises ``FileProblems`` at a step that cannot be taken. One that the seed leaves blank is passed over."""
        seed, steps = simulation.world.state.seed, []
        for place, entry in self.solution_entries(seed):
            if command := self.fill(entry.do, seed).strip():
                at_ms = simulation.now_ms
                taken = self._at(place, take_step, simulation, command, self._trains_to_come)
                why = entry.why and self.words(entry.why, seed)
                steps.append(Step(taken, at_ms, simulation.now_ms, why, entry.rule and self.fill(entry.rule, seed)))
        return steps

    def stage(self, line: Line, seed: int) -> Simulation:
        return self.set_stage(Simulation.start(line, seed % (self.file.seeds or MAX_SEED + 1)))

    def set_stage(self, simulation: Simulation) -> Simulation:
        """Raises ``FileProblems`` if the scenario does not fit the line."""
        world, file, seed = simulation.world, self.file, simulation.world.state.seed
        for number, written in enumerate(file.stage):
            if command := self.fill(written, seed).strip():
                self._at(("stage", number), _stage_step, simulation, command)
        role = self._at(("role",), role_named, world, self.fill(file.role, seed))
        goals = [self._at(("goals", n), self._goal, world, entry, seed) for n, entry in enumerate(file.goals)]
        guide = [self._at(("guide", n), self._guide_step, world, entry, seed) for n, entry in enumerate(file.guide)]
        armed = [self._at(("triggers", n), self._trigger, world, entry, seed) for n, entry in enumerate(file.triggers)]
        partners: dict[Role, list[Goal]] = {}
        for n, entry in enumerate(file.partners):
            partner = self._at(("partners", n), self._partner, world, entry.role, seed, [role, *partners])
            partners[partner] = [self._at(("partners", n), self._goal, world, goal, seed) for goal in entry.goals]
        for other in list(world.state.worked_by_people):
            simulation.command(f"auto {other}")
        world.state.findings.clear()
        world.state.brief = Brief(role, file.pass_mark, goals, guide, armed, partners)
        simulation.command(f"take {role}")
        world.schedule(TIME_LIMIT, "", simulation.now_ms + file.minutes * 60_000)
        return simulation

    @cached_property
    def _trains_to_come(self) -> set[str]:
        commands = (command.lower().split() for trigger in self.file.triggers for command in trigger.do)
        return {words[1] for words in commands if words[:1] == ["train"] and len(words) > 1}

    def _condition(self, world: World, text: str, seed: int) -> Condition:
        return read_condition(world, self.fill(text, seed), self._trains_to_come)

    def _partner(self, world: World, name: str, seed: int, taken: list[Role]) -> Role:
        role = role_named(world, self.fill(name, seed))
        if role in taken or role.endswith(".guard"):
            raise NotUnderstood(_("{role} cannot be a partner's post.", role=role))
        return role

    def _goal(self, world: World, entry: GoalEntry, seed: int) -> Goal:
        condition = self._condition(world, entry.when, seed)
        return Goal(self.words(entry.text, seed), condition, in_turn=entry.in_turn, secret=entry.secret)

    def _guide_step(self, world: World, entry: StepEntry, seed: int) -> Goal:
        points_to = entry.points_to and self.fill(entry.points_to, seed)
        if points_to:
            inspect(world, points_to)
        condition = self._condition(world, entry.when, seed)
        return Goal(self.words(entry.text, seed), condition, points_to=points_to and world.line.find(points_to))

    def _trigger(self, world: World, entry: TriggerEntry, seed: int) -> Trigger:
        after_s = arguments.number(self.fill(str(entry.after), seed), most=self.file.minutes * 60)
        commands = [command for written in entry.do if (command := self.fill(written, seed).strip())]
        return Trigger(
            self._condition(world, entry.when, seed) if entry.when else None, round(after_s * 1000), commands
        )

    def _at(self, place: Location, action: Callable[..., Result], *arguments: object) -> Result:
        try:
            return action(*arguments)
        except (NotUnderstood, Refusal) as error:
            raise FileProblems([self.document.problem(place, error.text)]) from error


def _stage_step(simulation: Simulation, command: str) -> None:
    take_step(simulation, command, ())
    if simulation.world.state.finished:
        raise Refusal(_("The run cannot be finished before the trainee comes on duty."))


def read_scenario(source: bytes | str) -> Scenario:
    text = source if isinstance(source, str) else decode(source)
    return Scenario(text, read_document(text, ScenarioFile))
