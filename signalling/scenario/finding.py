"""Finding a solution, by handing the trainee's post to automatic staff and noting what they do."""

from signalling.files import FileProblems, Problem
from signalling.ids import Role
from signalling.plan.line import Line
from signalling.scenario.checking import cases, is_over, require_goals, shortfall, staged
from signalling.scenario.driving import drive
from signalling.scenario.metering import Meter, MeteredSimulation
from signalling.scenario.schema import Values
from signalling.scenario.staging import Scenario
from signalling.scenario.transcribing import Performance, transcribe
from signalling.staff import station_master
from signalling.text import _


class _YieldingSimulation(MeteredSimulation):
    """The trainee's Station Master lets all else that is due at an instant happen first, as it does for a script."""

    def react(self, *, stirred: bool) -> None:
        super().react(stirred=stirred)
        agenda, brief = self.world.state.agenda, self.world.state.brief
        own = f"{station_master.AGENDA}:{brief.role.removesuffix('.sm')}" if brief else ""
        while own in agenda and list(agenda.values()).count(agenda[own]) > 1:
            agenda[own] += 1


def find_solution(scenario: Scenario, line: Line, seed: int, meter: Meter) -> list[str]:
    """Raises ``FileProblems`` if automatic staff do not pass."""
    require_goals(scenario)
    try:
        return _find(scenario, MeteredSimulation, line, seed, meter)
    except FileProblems:
        if not scenario.fill(scenario.file.role, seed).endswith(".sm"):
            raise
    # Two Station Masters who acted in one instant may have done so in an order that no script can repeat.
    return _find(scenario, _YieldingSimulation, line, seed, meter)


def _find(scenario: Scenario, kind: type[MeteredSimulation], line: Line, seed: int, meter: Meter) -> list[str]:
    simulation = staged(scenario.changed(solution=[], variants=[]), kind.under(meter, line, seed))
    assert simulation.world.state.brief
    role = simulation.world.state.brief.role
    commands = drive(simulation, role) if role.endswith(".lp") else _work(simulation, role)
    if why := shortfall(simulation):
        text = _("Automatic staff did not pass. {why} Change the goals, or record a solution yourself.", why=why)
        raise FileProblems([Problem(text, None, "solution")])
    return transcribe(scenario, line, Performance(seed, commands, simulation.now_ms), meter)


def cases_nearest_first(scenario: Scenario) -> list[tuple[int, Scenario, Values]]:
    """Each with its seed, and the values in which it differs from the first.

    Taken in this order, a variant that is put in front for one case cannot fit an earlier one.
    """
    first = scenario.values(0).items()
    differing = [
        (seed, case, {name: value for name, value in case.values(seed).items() if (name, value) not in first})
        for seed, case in enumerate(cases(scenario))
    ]
    return sorted(differing, key=lambda each: len(each[2]))


def _work(simulation: MeteredSimulation, role: Role) -> list[tuple[int, str]]:
    """Staff give one command at a time. One that gives others in its turn is heard last, and stands for them all."""
    given: dict[int, str] = {}

    def note(giver: Role, command: str) -> None:
        if giver == role:
            given[simulation.now_ms] = command

    simulation.command(f"auto {role}")
    simulation.world.on_command = note
    while not is_over(simulation) and (due_ms := simulation.next_due_ms) is not None:
        simulation.run_until(due_ms)
    return list(given.items())
