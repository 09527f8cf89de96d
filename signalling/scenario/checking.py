"""What a scenario must show before trainees get it."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from itertools import product
from math import prod

from signalling.assessor.score import mark, own_findings
from signalling.commands import VERBS
from signalling.commands.registry import role_named
from signalling.errors import NotUnderstood, Refusal
from signalling.files import FileProblems, Problem
from signalling.files.tree import Location
from signalling.plan.line import Line
from signalling.scenario.metering import Meter, MeteredSimulation
from signalling.scenario.names import commands_in, lacking
from signalling.scenario.schema import Values
from signalling.scenario.staging import Scenario
from signalling.scenario.wording import POSTS
from signalling.simulation import Simulation
from signalling.text import Text, _, sentences

MOST_VARIATIONS = 32
_LEAST_CHECKS = 2
_TIDYING_UP_MS = 5 * 60_000
_NOBODYS = ("wait", "until", "finish")


def variations(scenario: Scenario) -> list[Values]:
    """Every combination of what the seed varies; or, if they are too many, a spread in which every value occurs."""
    lists = scenario.file.vary
    if prod(map(len, lists)) <= MOST_VARIATIONS:
        return [_merged(picks) for picks in product(*lists)]
    spread = [_merged(tuple(each[n % len(each)] for each in lists)) for n in range(max(map(len, lists)))]
    drawn = (scenario.values(seed) for seed in range(1, 10 * MOST_VARIATIONS))
    distinct = {tuple(values.items()): values for values in (*spread, *drawn)}
    return list(distinct.values())[: max(MOST_VARIATIONS, len(spread))]


def cases(scenario: Scenario) -> list[Scenario]:
    """One for each variation, to be run with its index as the seed. The seed also draws private numbers and traffic."""
    found = variations(scenario)
    return [scenario.changed(vary=[[found[n % len(found)]]]) for n in range(max(len(found), _LEAST_CHECKS))]


@contextmanager
def in_case(values: Values) -> Iterator[None]:
    """Adds to each problem the variation in which it arose."""
    try:
        yield
    except FileProblems as error:
        if not (listed := ", ".join(f"{name} = {value}" for name, value in values.items() if value)):
            raise
        text = _("{message} This was the variation with {values}.", values=listed)
        raise FileProblems(replace(each, message=text.fill(message=each.message)) for each in error.problems) from error


def staged(scenario: Scenario, simulation: MeteredSimulation) -> MeteredSimulation:
    """Raises ``FileProblems`` at whatever can be seen to be wrong before the run begins."""
    scenario.set_stage(simulation)
    if faults := list(_misfits(scenario, simulation)):
        raise FileProblems(scenario.document.problem(at, text) for at, text in faults)
    return simulation


def left_alone(scenario: Scenario, line: Line, seed: int, meter: Meter) -> bool:
    """Whether a trainee who does nothing could pass: by finishing once the goals are met, or when time is up."""
    simulation = staged(scenario, MeteredSimulation.under(meter, line, seed))
    state, judged = simulation.world.state, None
    passed = False
    while not state.finished and (due_ms := simulation.next_due_ms) is not None:
        if not passed and judged != len(state.findings) and mark(state).passed:
            passed, judged = not shortfall(simulation), len(state.findings)
        simulation.run_until(due_ms)
    return passed or mark(state).passed


def check_solution(scenario: Scenario, line: Line, seed: int, meter: Meter) -> None:
    """Raises ``FileProblems`` unless it passes."""
    simulation = staged(scenario, MeteredSimulation.under(meter, line, seed))
    brief = simulation.world.state.brief
    assert brief
    for at, command in commands_in(scenario, seed, "solution", "variants"):
        if not _is_for(simulation, brief.role, command.split()[0]):
            raise _fault(scenario, at, _("A solution can only wait, and give the commands of {role}.", role=brief.role))
    scenario.play_solution(simulation)
    for number, trigger in enumerate(brief.triggers):
        if trigger.failure:
            raise _fault(scenario, ("triggers", number), trigger.failure)
    if why := shortfall(simulation):
        raise _fault(scenario, ("solution",), _("The solution does not pass. {why}", why=why))


def check(scenario: Scenario, line: Line, seed: int, meter: Meter) -> None:
    """Raises ``FileProblems`` unless the solution passes and doing nothing does not."""
    require_goals(scenario)
    if not scenario.file.solution:
        raise FileProblems([Problem(_("There is no solution yet. Record one, or have one found."), None, "solution")])
    check_solution(scenario, line, seed, meter)
    if left_alone(scenario, line, seed, meter):
        raise _fault(
            scenario, ("goals",), _("A trainee who does nothing would pass. Add a goal that needs their work.")
        )


def require_goals(scenario: Scenario) -> None:
    if not scenario.file.goals:
        raise FileProblems([Problem(_("There is no goal yet. Add at least one."), None, "goals")])


def shortfall(simulation: MeteredSimulation) -> Text | None:
    """Why the run would not pass if it were finished now."""
    ended = _finished_copy(simulation).world.state
    result = mark(ended)
    broken = {each.rule: each for each in own_findings(ended) if not each.kept}.values()
    rules = [_("Broken: {title} ({citation}).", title=each.title, citation=each.citation) for each in broken]
    return None if result.passed else sentences([*result.failed_because, *rules])


def is_over(simulation: MeteredSimulation) -> bool:
    """The goals are met, and whatever duties remain have been done or have had their time."""
    state = simulation.world.state
    assert state.brief
    times = [goal.met_ms for goal in state.brief.goals if goal.met_ms is not None]
    if state.finished or len(times) < len(state.brief.goals):
        return state.finished
    return simulation.now_ms > max(times) + _TIDYING_UP_MS or mark(_finished_copy(simulation).world.state).score == 100


def _finished_copy(simulation: MeteredSimulation) -> Simulation:
    twin = simulation.copy()
    with suppress(Refusal):
        twin.command("finish")
    return twin


def _is_for(simulation: Simulation, role: str, first_word: str) -> bool:
    with suppress(NotUnderstood):
        return first_word.lower() in _NOBODYS or role_named(simulation.world, first_word) == role
    return False


def _misfits(scenario: Scenario, simulation: Simulation) -> Iterator[tuple[Location, Text]]:
    line, state = simulation.world.line, simulation.world.state
    assert state.brief
    if state.brief.role.rpartition(".")[2] not in POSTS:
        yield ("role",), _("A trainee cannot work the post of {role}.", role=state.brief.role)
    for name, at in lacking(scenario.changed(vary=[[scenario.values(state.seed)]]), line, line).items():
        yield at, _("Line {line} has nothing called {name}.", line=line.file.name, name=name)
    for number in (number for number, trigger in enumerate(scenario.file.triggers) if not trigger.do):
        yield ("triggers", number), _("Say what happens in this event, or remove it.")
    for at, command in commands_in(scenario, state.seed, "triggers"):
        first, *rest = command.lower().split()
        post, name = (first.rpartition(".")[2], "".join(rest[:1])) if "." in first else ("", first)
        if name not in VERBS.get(post, ()):
            yield at, _("There is no command '{name}'.", name=name)


def _merged(picks: tuple[Values, ...]) -> Values:
    return {name: value for values in picks for name, value in values.items()}


def _fault(scenario: Scenario, at: Location, text: Text) -> FileProblems:
    return FileProblems([scenario.document.problem(at, text)])
