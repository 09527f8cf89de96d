"""A line at work on a test bench, perhaps with one defect."""

from collections.abc import Callable
from copy import copy
from dataclasses import dataclass
from functools import lru_cache

from signalling import saving
from signalling.circuits.network import Made, Network, Part, conducts, network_of
from signalling.errors import Refusal
from signalling.field import wiring
from signalling.interlocking.build import program_for
from signalling.interlocking.scan import Program, RelayRoom
from signalling.plan.line import Line
from signalling.simulation import Simulation
from signalling.text import _
from signalling.world import World

OPEN_COIL, OPEN_CONTACT = "open-coil", "open-contact"


@dataclass(frozen=True)
class Defect:
    """A fault of an element in the field, or a break in the circuit of a relay."""

    kind: str
    subject: str
    contact: int = 0

    @property
    def indoors(self) -> bool:
        return self.kind in (OPEN_COIL, OPEN_CONTACT)


class _FaultyRoom(RelayRoom):
    """A broken stick path can leave relays buzzing, which sound equations never do."""

    def settle(self) -> list[str]:
        try:
            return super().settle()
        except RuntimeError as error:
            raise Refusal(_("That sets the faulty relays buzzing, so it has been undone.")) from error


class Bench:
    def __init__(self, line: Line, saved: str | None = None, defect: Defect | None = None) -> None:
        self.line, self.defect, self.program = line, defect, program_for(line)
        self.world = World(line, saving.load(saved)) if saved else Simulation.start(line).world
        self.simulation = Simulation(self.world)
        if defect and defect.indoors:
            self.world.relays = _FaultyRoom(_broken(self.program, defect), self.world.relays.save())
        elif defect and not saved:
            self.simulation.command(f"fail {defect.subject} {defect.kind}")
        wiring.settle(self.world)

    def do(self, command: str) -> None:
        """Raises ``NotUnderstood`` or ``Refusal``."""
        if command.startswith("wait "):
            self.simulation.run_until(self.simulation.now_ms + int(command.split()[1]) * 1000)
        else:
            self.simulation.command(command)

    def network(self, relay: str) -> Network:
        return network_of(self.program, relay)

    def made(self, relay: str) -> Made:
        """Whether each contact in that relay's circuit really conducts."""
        return _made(
            self.world.relays.__getitem__, self.defect if self.defect and self.defect.subject == relay else None
        )


def _made(up: Callable[[str], bool], defect: Defect | None) -> Made:
    def made(part: Part) -> bool:
        broken = defect is not None and defect.kind == OPEN_CONTACT and defect.contact == part.number
        return part.contact is not None and up(part.contact.relay) is part.contact.front and not broken

    return made


@lru_cache(maxsize=64)
def _broken(program: Program, defect: Defect) -> Program:
    """The same program but for one equation."""
    whole, index = network_of(program, defect.subject).whole, program.index

    def equation(values: list[bool]) -> bool:
        return defect.kind != OPEN_COIL and conducts(whole, _made(lambda relay: values[index[relay]], defect))

    broken = copy(program)
    broken.equations = list(program.equations)
    broken.equations[index[defect.subject]] = equation
    return broken
