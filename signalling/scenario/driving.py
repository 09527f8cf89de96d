"""The automatic Loco Pilot's work as commands. It gives none itself, so it is asked afresh before every move."""

from contextlib import suppress

from signalling.commands import VERBS
from signalling.errors import NotUnderstood, Refusal
from signalling.field.stock import KMH
from signalling.field.train import Train
from signalling.ids import Role, TrainId
from signalling.inspection import inspect
from signalling.rulebook import whistles
from signalling.scenario.checking import is_over
from signalling.scenario.metering import MeteredSimulation
from signalling.text import Text

_LOOK_EVERY_MS = 1000
_DRAWING_UP_KMH = 15
_WHISTLES = (whistles.ONE_LONG, whistles.CONTINUOUS, whistles.AUTHORITY)


def drive(simulation: MeteredSimulation, role: Role) -> list[tuple[int, str]]:
    name, commands = TrainId(role.partition(".")[0]), []

    def give(command: str) -> None:
        with suppress(Refusal):
            simulation.command(command)
            commands.append((simulation.now_ms, command))

    while not is_over(simulation):
        at_ms, kmh, acts = _next_move(simulation, role, name)
        simulation.run_until(at_ms)
        for act in acts:
            for command in _command_for(simulation, role, act):
                give(command)
        # The brake of ``drive`` is harder than the automatic one and would stop far short, so the train draws up.
        if kmh == 0 and _speed_kmh(simulation, name) > _DRAWING_UP_KMH + 1:
            give(f"{role} drive {_DRAWING_UP_KMH}")
            kmh = 0 if _draw_up(simulation, role, name) else None
        if kmh is not None:
            give(f"{role} drive {kmh}")
        simulation.run_until(simulation.now_ms + _LOOK_EVERY_MS)
        _finish_braking(simulation, name)
    return commands


def _draw_up(simulation: MeteredSimulation, role: Role, name: TrainId) -> bool:
    """Run on until it is time to stop. False if the signal ahead has changed or been passed first."""
    ahead = _signal_ahead(simulation, name)
    _finish_braking(simulation, name)
    while not is_over(simulation) and _signal_ahead(simulation, name) == ahead:
        twin = simulation.copy()
        twin.command(f"auto {role}")
        twin.run_until(twin.now_ms + _LOOK_EVERY_MS)
        if name in twin.world.state.trains and not twin.world.state.trains[name].wanted_speed:
            return True
        simulation.run_until(simulation.now_ms + _LOOK_EVERY_MS)
    return False


def _finish_braking(simulation: MeteredSimulation, name: TrainId) -> None:
    while _is_slowing(simulation, name) and not is_over(simulation):
        simulation.run_until(simulation.now_ms + _LOOK_EVERY_MS)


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


def _signal_ahead(simulation: MeteredSimulation, name: TrainId) -> tuple[str, str] | None:
    signal = inspect(simulation.world, name).get("next_stop_signal")
    return (signal, inspect(simulation.world, signal)["aspect"]) if signal else None


def _speed_kmh(simulation: MeteredSimulation, name: TrainId) -> float:
    train = simulation.world.state.trains.get(name)
    return train.motion.at(simulation.now_ms)[1] / KMH if train else 0


def _is_slowing(simulation: MeteredSimulation, name: TrainId) -> bool:
    train = simulation.world.state.trains.get(name)
    return train is not None and _speed_kmh(simulation, name) > train.wanted_speed / KMH + 0.01
