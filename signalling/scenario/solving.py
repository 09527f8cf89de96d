"""A scenario's solution for one seed, with every ``until`` turned into the time that it took."""

from collections.abc import Container
from dataclasses import dataclass

from signalling.assessor.goals import holds
from signalling.commands import arguments
from signalling.errors import Refusal
from signalling.scenario.conditions import read_condition
from signalling.simulation import Simulation
from signalling.text import LocalText, _

_LONGEST_WAIT_S = 24 * 3600
_LOOK_EVERY_MS = 1000


@dataclass(frozen=True, slots=True)
class Step:
    command: str
    """As a script has it."""
    at_ms: int
    ends_ms: int
    why: LocalText | None = None
    rule: str | None = None

    @property
    def waits(self) -> bool:
        return self.command.startswith("wait ")


def take_step(simulation: Simulation, command: str, yet_to_come: Container[str]) -> str:
    """Carry out one line of a solution, and give it back as a line of a script."""
    first, _space, rest = command.partition(" ")
    began_ms = simulation.now_ms
    if first == "wait":
        simulation.run_until(began_ms + round(arguments.number(rest.strip(), most=_LONGEST_WAIT_S) * 1000))
    elif first == "until":
        _wait_until(simulation, rest.strip(), yet_to_come)
        return f"wait {(simulation.now_ms - began_ms) // 1000}"
    else:
        simulation.command(command)
    return command


def _wait_until(simulation: Simulation, text: str, yet_to_come: Container[str]) -> None:
    condition = read_condition(simulation.world, text, yet_to_come)
    latest_ms = simulation.now_ms + _LONGEST_WAIT_S * 1000
    while not holds(simulation.world, condition):
        if simulation.world.state.finished or simulation.now_ms >= latest_ms:
            raise Refusal(_("The run ended before this came about: {condition}", condition=text))
        simulation.run_until(simulation.now_ms + _LOOK_EVERY_MS)
