"""The automatic Loco Pilot's work as commands. It gives none itself, so it is asked afresh before every move."""

from contextlib import suppress

from signalling.commands import VERBS
from signalling.errors import NotUnderstood, Refusal
from signalling.field.stock import KMH
from signalling.field.train import Train
from signalling.ids import Role, TrainId
from signalling.rulebook import whistles
from signalling.scenario.checking import is_over
from signalling.scenario.metering import MeteredSimulation
from signalling.text import Text

_LOOK_EVERY_MS = 1000
_WHISTLES = (whistles.ONE_LONG, whistles.CONTINUOUS, whistles.AUTHORITY)


def drive(simulation: MeteredSimulation, role: Role) -> list[tuple[int, str]]:
    name, commands = TrainId(role.partition(".")[0]), []
    while not is_over(simulation):
        at_ms, kmh, acts = _next_move(simulation, role, name)
        simulation.run_until(at_ms)
        moves = [move for act in acts for move in _command_for(simulation, role, act)]
        for command in moves + ([] if kmh is None else [f"{role} drive {kmh}"]):
            with suppress(Refusal):
                simulation.command(command)
                commands.append((simulation.now_ms, command))
        simulation.run_until(simulation.now_ms + _LOOK_EVERY_MS)
        # The brake of ``drive`` is harder than the automatic one, which would otherwise release it at once.
        while _is_slowing(simulation, name) and not is_over(simulation):
            simulation.run_until(simulation.now_ms + _LOOK_EVERY_MS)
    return commands


def _next_move(simulation: MeteredSimulation, role: Role, name: TrainId) -> tuple[int, int | None, list[Text]]:
    """When an automatic Loco Pilot would next act; the new speed, if any; and what else would be logged."""
    ahead, at_ms = simulation.copy(), simulation.now_ms
    if train := ahead.world.state.trains.get(name):
        kmh, acts = _wanted_kmh(train), _acts_of(ahead, name)
        ahead.command(f"auto {role}")
        while not is_over(ahead):
            ahead.run_until(at_ms + _LOOK_EVERY_MS)
            if acts:
                return ahead.now_ms, None, acts
            if _wanted_kmh(train) != kmh:
                # The brake goes on a little early, and all else is done a little late.
                return at_ms if _is_slowing(ahead, name) else ahead.now_ms, _wanted_kmh(train), []
            at_ms = ahead.now_ms
    return at_ms, None, []


def _command_for(simulation: MeteredSimulation, role: Role, act: Text) -> list[str]:
    """The one that would be logged in the same words."""
    plain = (name for name, verb in VERBS["lp"].items() if verb.takes(0))
    for command in (f"{role} {words}" for words in (*(f"whistle {code}" for code in _WHISTLES), *plain)):
        trial = simulation.copy()
        logged = _acts_of(trial, role.partition(".")[0])
        with suppress(Refusal, NotUnderstood):
            trial.command(command)
        if act in logged:
            return [command]
    return []


def _acts_of(simulation: MeteredSimulation, train: str) -> list[Text]:
    """A list that grows as the train's crew acts."""
    acts: list[Text] = []
    simulation.on_moment = lambda each: acts.append(each.text) if (each.kind, each.place) == ("action", train) else None
    return acts


def _wanted_kmh(train: Train) -> int:
    return int(round(train.wanted_speed / KMH, 3))


def _is_slowing(simulation: MeteredSimulation, name: TrainId) -> bool:
    train = simulation.world.state.trains.get(name)
    return train is not None and train.motion.at(simulation.now_ms)[1] > train.wanted_speed + 0.01
