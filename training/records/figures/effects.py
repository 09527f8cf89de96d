"""What a new figure would touch. Lines are built, scenarios played and questions dealt with it."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from random import Random
from typing import Any

from signalling.assessor.score import mark
from signalling.files import FileProblems
from signalling.lines import bundled_line, bundled_names
from signalling.rulebook import Figure, RuleBook
from signalling.scenario.solving import take_step
from signalling.scenario.staging import Scenario
from signalling.simulation import Simulation
from signalling.text import _
from simulator.catalogue import all_scenarios
from simulator.wording import WORDING, for_storage
from training.questions.generators import GENERATORS
from training.questions.models import QuestionVersion
from training.records.citations import paragraphs_in

_DEALS = 40
_SEEDS = 3

Effect = tuple[str, dict[str, Any]]
"""The list that it goes in, and its entry there. Anything in ``refusals`` stops the change."""
Check = Callable[[], Iterator[Effect]]


@dataclass(frozen=True)
class Change:
    figure: Figure
    before: RuleBook
    after: RuleBook


@dataclass(frozen=True, eq=False)
class _WatchedBook(RuleBook):
    """Notes which figures are asked for. It equals no other book, so nothing built earlier can answer for it."""

    asked: set[str] = field(default_factory=set)

    __hash__ = object.__hash__

    def __eq__(self, other: object) -> bool:
        return self is other

    def __getitem__(self, wanted: Figure) -> int:
        self.asked.add(wanted.key)
        return RuleBook.__getitem__(self, wanted)


def checks_for(change: Change) -> list[Check]:
    """In small pieces, so that progress can be shown. Those that can refuse the change come first."""
    versions = list(QuestionVersion.objects.filter(current_of__isnull=False).order_by("question__slug"))
    return [
        *(partial(_on_line, change, name) for name in bundled_names()),
        partial(_on_questions, change, versions),
        *(partial(_on_scenario, change, scenario, versions) for scenario in all_scenarios().values()),
    ]


def _on_line(change: Change, name: str) -> Iterator[Effect]:
    try:
        Simulation.start(bundled_line(name, change.after))
    except FileProblems as error:
        problem = error.problems[0]
        message = _("The line {name} would no longer build. {element}: {cause}")
        yield "refusals", {"text": for_storage(message.fill(name=name, element=problem.element, cause=problem.message))}


def _on_questions(change: Change, versions: list[QuestionVersion]) -> Iterator[Effect]:
    for version in versions:
        if generator := GENERATORS.get(version.content.get("generator", "")):
            try:
                deals = [
                    [generator.make(Random(n), rules) for n in range(_DEALS)] for rules in (change.before, change.after)
                ]
            except (FileProblems, IndexError, ValueError):
                message = _("No question could be dealt for {name}.", name=version.content["id"])
                yield "refusals", {"text": for_storage(message)}
                continue
            if deals[0] != deals[1]:
                yield "generated", _question(version)
        elif _quotes(version, change):
            yield "written", _question(version)


def _quotes(version: QuestionVersion, change: Change) -> bool:
    """A written question is suspect if it has the old number, and cites the paragraph or names the thing."""
    figure, value = change.figure, change.before[change.figure]
    cites = not set(paragraphs_in(figure.citation or "")).isdisjoint(paragraphs_in(version.source))
    *words, unit = figure.key.split("_")
    # Small counts and times are spelt out, or given in another unit, so there the citation has to do.
    if cites and (value < 10 or unit in ("s", "min", "months")):
        return True
    has_number = re.search(rf"(?<![\d.]){value}(?!\.?\d)", re.sub(r"(?<=\d),(?=\d{3})", "", version.wording))
    return bool(has_number) and (cites or all(word in version.wording for word in words))


def _on_scenario(change: Change, scenario: Scenario, versions: list[QuestionVersion]) -> Iterator[Effect]:
    watched = _WatchedBook(change.after.overrides)
    seeds = range(_SEEDS if scenario.file.vary else 1)
    failing = [seed for seed in seeds if not _solution_passes(scenario, watched, seed)]
    if change.figure.key in watched.asked:
        title = scenario.words(scenario.file.title, 0)
        breaks = any(_solution_passes(scenario, change.before, seed) for seed in failing)
        yield "broken" if breaks else "scenarios", {"name": scenario.file.name, "text": {WORDING: title}}
        for version in versions:
            if version.content.get("scenario") == scenario.file.name:
                yield "generated", _question(version)


def _solution_passes(scenario: Scenario, rules: RuleBook, seed: int) -> bool:
    try:
        line = bundled_line(scenario.file.line, rules)
        steps, simulation = scenario.solve(line, seed), scenario.stage(line, seed)
    except FileProblems:
        return False
    for step in steps:
        take_step(simulation, step.command, ())
    if not simulation.world.state.finished:
        simulation.command("finish")
    return mark(simulation.world.state).passed


def _question(version: QuestionVersion) -> dict[str, Any]:
    return {"name": version.content["id"], "text": {WORDING: version.content["text"]}, "source": version.source}
