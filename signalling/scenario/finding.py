"""Finding a solution, by handing the trainee's post to automatic staff and noting what they do."""

from signalling.files import FileProblems, Problem
from signalling.ids import Role
from signalling.plan.line import Line
from signalling.scenario.checking import is_over, require_goals, shortfall, staged
from signalling.scenario.driving import drive
from signalling.scenario.metering import Meter, MeteredSimulation
from signalling.scenario.staging import Scenario
from signalling.scenario.transcribing import Performance, transcribe
from signalling.text import _


def find_solution(scenario: Scenario, line: Line, meter: Meter) -> list[str]:
    """For seed 0. Raises ``FileProblems`` if automatic staff do not pass."""
    require_goals(scenario)
    simulation = staged(scenario.changed(solution=[]), MeteredSimulation.under(meter, line, 0))
    assert simulation.world.state.brief
    role = simulation.world.state.brief.role
    commands = drive(simulation, role) if role.endswith(".lp") else _work(simulation, role)
    if why := shortfall(simulation):
        text = _("Automatic staff did not pass. {why} Change the goals, or record a solution yourself.", why=why)
        raise FileProblems([Problem(text, None, "solution")])
    return transcribe(scenario, line, Performance(0, commands, simulation.now_ms), meter)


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
