"""Which scenarios and questions exercise a rule. A scenario's own solution is played to find out."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from hashlib import sha256

from accounts.models import User
from signalling.assessor.score import own_findings
from signalling.files import FileProblems
from signalling.inspection import why_not_off
from signalling.lines import bundled_line
from signalling.rulebook.book import RULES
from signalling.scenario.staging import Scenario
from simulator.catalogue import all_scenarios, scenarios_open_to
from training.study.access import questions_on_offer
from training.study.book.entries import Entry, every_figure
from training.study.book.places import Place, cites_any, places_in
from training.study.models import Playthrough


@dataclass(frozen=True)
class ScenarioIndex:
    scenarios: dict[str, Scenario]
    met: dict[str, list[str]]
    """The keys of rules, for each scenario that has been played through so far."""

    @property
    def is_complete(self) -> bool:
        return len(self.met) == len(self.scenarios)

    def exercising(self, entry: Entry) -> list[str]:
        """Those that meet the rule or cite its paragraph in their solution. The most particular come first."""
        places, ranks = places_in(entry.citation), {}
        for name, citations in self._cited.items() if entry.kind == "rule" else ():
            met = self.met.get(name, [])
            if weight := (entry.key in met) + any(cites_any(each, places) for each in citations):
                ranks[name] = (-weight, len(met))
        return sorted(ranks, key=lambda name: ranks[name])

    @cached_property
    def _cited(self) -> dict[str, set[str]]:
        return {
            name: {scenario.fill(step.rule, 0) for _at, step in scenario.solution_entries(0) if step.rule}
            for name, scenario in self.scenarios.items()
        }


def scenario_index(user: User) -> ScenarioIndex:
    scenarios = scenarios_open_to(user)
    digests = _digests(scenarios)
    stored = Playthrough.objects.in_bulk(digests.values())
    return ScenarioIndex(scenarios, {name: stored[each].rules for name, each in digests.items() if each in stored})


def play_new_scenarios() -> None:
    """Each is played once for each version of itself and of the rule book."""
    scenarios = all_scenarios()
    for name, digest in _digests(scenarios).items():
        if not Playthrough.objects.filter(pk=digest).exists():
            Playthrough.objects.get_or_create(digest=digest, defaults={"rules": rules_met_in(scenarios[name])})


def rules_met_in(scenario: Scenario) -> list[str]:
    """Those that a monitor judges, and those by which the interlocking holds a signal that the solution names."""
    met: set[str] = set()
    # A centre's scenario may no longer fit its line. It then exercises only what its solution cites.
    with suppress(FileProblems):
        line = bundled_line(scenario.file.line)
        words = {word for _at, step in scenario.solution_entries(0) for word in scenario.fill(step.do, 0).split()}
        named = {line.designations.get(word, word) for word in words}
        signals = [signal for signal in line.graph.signals.values() if signal.id in named]
        simulation = scenario.stage(line, 0)
        simulation.on_moment = lambda _moment: met.update(
            reason.rule.key for signal in signals for reason in why_not_off(simulation.world, signal) if reason.rule
        )
        scenario.play_solution(simulation)
        if not simulation.world.state.finished:
            simulation.command("finish")
        met.update(finding.rule for finding in own_findings(simulation.world.state))
    return sorted(met)


def questions_citing(places: Sequence[Place]) -> list[int]:
    """The ids of their versions."""
    sources = questions_on_offer().order_by("pk").values_list("pk", "source")
    return [version for version, source in sources if cites_any(source, places)]


def _digests(scenarios: dict[str, Scenario]) -> dict[str, str]:
    book = " ".join(sorted([*every_figure(), *RULES]))
    return {name: sha256(f"{book}\n{each.source}".encode()).hexdigest() for name, each in scenarios.items()}
