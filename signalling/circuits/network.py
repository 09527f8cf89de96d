"""One relay's circuit as contacts between numbered junctions, and the voltage on each."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

from signalling.circuits.tidying import tidy
from signalling.interlocking.logic import Contact, Logic, Parallel, Series
from signalling.interlocking.scan import Program

SUPPLY, COIL = 0, 1
"""The junctions at the fuse, and at the positive end of the coil."""


@dataclass(frozen=True, slots=True)
class Part:
    """A contact, or parts in series or in parallel. No parts in series is a wire, and none in parallel a gap."""

    start: int
    end: int
    contact: Contact | None = None
    number: int = 0
    """Of a contact, counted from 1 in the order of the drawing."""
    in_series: bool = True
    parts: tuple["Part", ...] = ()


Made = Callable[[Part], bool]


class Network:
    def __init__(self, logic: Logic) -> None:
        self.contacts: list[Part] = []
        self._wires: list[Part] = []
        self._junctions = COIL
        self.whole = self._part(tidy(logic), SUPPLY, COIL)

    def _part(self, logic: Logic, start: int, end: int) -> Part:
        match logic:
            case Contact():
                self.contacts.append(Part(start, end, logic, len(self.contacts) + 1))
                return self.contacts[-1]
            case Parallel(branches):
                return Part(start, end, in_series=False, parts=tuple(self._part(each, start, end) for each in branches))
            case Series(()):
                self._wires.append(Part(start, end))
                return self._wires[-1]
            case Series(parts):
                joints = [start, *range(self._junctions + 1, self._junctions + len(parts)), end]
                self._junctions += len(parts) - 1
                return Part(start, end, parts=tuple(map(self._part, parts, joints, joints[1:])))
        raise TypeError(logic)

    def live(self, made: Made) -> set[int]:
        """The junctions at which a meter reads the supply. One branch can feed another from its far end."""
        joined: dict[int, list[int]] = {}
        for part in (*self._wires, *filter(made, self.contacts)):
            joined.setdefault(part.start, []).append(part.end)
            joined.setdefault(part.end, []).append(part.start)
        found, waiting = {SUPPLY}, [SUPPLY]
        while waiting:
            reached = set(joined.get(waiting.pop(), ())) - found
            found |= reached
            waiting += reached
        return found


def conducts(part: Part, made: Made) -> bool:
    if part.contact:
        return made(part)
    return (all if part.in_series else any)(conducts(each, made) for each in part.parts)


@lru_cache(maxsize=512)
def network_of(program: Program, relay: str) -> Network:
    return Network(program.circuits.equations[relay])
