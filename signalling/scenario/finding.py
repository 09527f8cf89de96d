"""Finding a solution, by handing the trainee's post to automatic staff and noting what they do."""

from contextlib import suppress

from signalling.assessor.score import mark
from signalling.errors import Refusal
from signalling.field.stock import KMH
from signalling.field.train import Train
from signalling.files import FileProblems, Problem
from signalling.ids import Role, TrainId
from signalling.plan.line import Line
from signalling.scenario.checking import finished_copy, require_goals, shortfall, staged
from signalling.scenario.metering import Meter, MeteredSimulation
from signalling.scenario.staging import Scenario
from signalling.scenario.transcribing import Performance, transcribe
from signalling.text import _

Timed = list[tuple[int, str]]
_TIDYING_UP_MS = 5 * 60_000
_LOOK_EVERY_MS = 1000


def find_solution(scenario: Scenario, line: Line, meter: Meter) -> list[str]:
    """For seed 0. Raises ``FileProblems`` if automatic staff do not pass."""
    require_goals(scenario)
    simulation = staged(scenario.changed(solution=[]), MeteredSimulation.under(meter, line, 0))
    assert simulation.world.state.brief
    role = simulation.world.state.brief.role
    commands = _drive(simulation, role) if role.endswith(".lp") else _work(simulation, role)
    if why := shortfall(simulation):
        text = _("Automatic staff did not pass. {why} Change the goals, or record a solution yourself.", why=why)
        raise FileProblems([Problem(text, None, "solution")])
    return transcribe(scenario, line, Performance(0, commands, simulation.now_ms), meter)


def _is_over(simulation: MeteredSimulation) -> bool:
    """The goals are met, and whatever duties remain have been done or have had their time."""
    state = simulation.world.state
    assert state.brief
    times = [goal.met_ms for goal in state.brief.goals if goal.met_ms is not None]
    if state.finished or len(times) < len(state.brief.goals):
        return state.finished
    return simulation.now_ms > max(times) + _TIDYING_UP_MS or mark(finished_copy(simulation).world.state).score == 100


def _work(simulation: MeteredSimulation, role: Role) -> Timed:
    """Staff give one command at a time. One that gives others in its turn is heard last, and stands for them all."""
    given: dict[int, str] = {}

    def note(giver: Role, command: str) -> None:
        if giver == role:
            given[simulation.now_ms] = command

    simulation.command(f"auto {role}")
    simulation.world.on_command = note
    while not _is_over(simulation) and (due_ms := simulation.next_due_ms) is not None:
        simulation.run_until(due_ms)
    return list(given.items())


def _drive(simulation: MeteredSimulation, role: Role) -> Timed:
    """An automatic Loco Pilot has a finer brake than ``drive``, so one is asked afresh after every move."""
    name, commands = TrainId(role.partition(".")[0]), []
    while not _is_over(simulation):
        at_ms, moves = _next_moves(simulation, role, name)
        simulation.run_until(at_ms)
        for move in moves:
            with suppress(Refusal):
                simulation.command(f"{role} {move}")
                commands.append((simulation.now_ms, f"{role} {move}"))
        simulation.run_until(simulation.now_ms + _LOOK_EVERY_MS)
        while _is_slowing(simulation, name) and not _is_over(simulation):
            simulation.run_until(simulation.now_ms + _LOOK_EVERY_MS)
    return commands


def _next_moves(simulation: MeteredSimulation, role: Role, name: TrainId) -> tuple[int, list[str]]:
    """The whole second in which an automatic Loco Pilot would next do something."""
    ahead, at_ms = simulation.copy(), simulation.now_ms
    if train := ahead.world.state.trains.get(name):
        done = _handiwork(ahead, train)
        ahead.command(f"auto {role}")
        while not _is_over(ahead):
            ahead.run_until(at_ms + _LOOK_EVERY_MS)
            now = _handiwork(ahead, train)
            if moves := [move for move in now if move not in done]:
                # The brake goes on a little early, and all else a little late.
                return at_ms if _is_slowing(ahead, name) else ahead.now_ms, moves
            at_ms, done = ahead.now_ms, now
    return at_ms, []


def _handiwork(simulation: MeteredSimulation, train: Train) -> list[str]:
    barriers = simulation.world.state.barriers.values()
    done = {
        "telephone": train.stand.telephoned,
        "whistle long": train.stand.whistled,
        "exchange-signals": train.stand.guard_called,
        "close-gate": any(barrier.closed_by_crew == train.id for barrier in barriers),
        f"drive {int(round(train.wanted_speed / KMH, 3))}": True,
    }
    return [move for move in done if done[move]]


def _is_slowing(simulation: MeteredSimulation, name: TrainId) -> bool:
    train = simulation.world.state.trains.get(name)
    return train is not None and train.motion.at(simulation.now_ms)[1] > train.wanted_speed + 0.01
