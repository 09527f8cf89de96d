"""Equations compiled to functions over one array, and the scan that settles them."""

from collections.abc import Callable, Iterable, Mapping
from copy import copy
from heapq import heappop, heappush
from typing import Any, TypeVar, cast

from signalling.interlocking.logic import Circuits, Contact, Logic, Parallel, Series, Term, contacts
from signalling.interlocking.memo import Memo

MAX_SCANS = 100
T = TypeVar("T")


class Program:
    """Compiled circuits, shared by every run on a line."""

    def __init__(self, circuits: Circuits) -> None:
        self.circuits = circuits
        self.names = [*circuits.equations, *circuits.inputs]
        self.index = {name: number for number, name in enumerate(self.names)}
        self.readers: list[list[int]] = [[] for _name in self.names]
        for number, logic in enumerate(circuits.equations.values()):
            for relay in {contact.relay for contact in contacts(logic)}:
                self.readers[self.index[relay]].append(number)
        # Only operators and array indexes reach the compiler: no name from a line file becomes source text.
        source = ",".join(f"lambda v: {self._source(logic)}" for logic in circuits.equations.values())
        self.equations: list[Callable[[list[bool]], bool]] = eval(f"[{source}]", {"__builtins__": {}})
        self.at_rest = [name in circuits.normally_up for name in self.names]
        self._permits: dict[str, Callable[[list[bool]], bool]] = {}
        self.memos: dict[tuple[object, ...], Memo] = {}

    def permit(self, button: str) -> Callable[[list[bool]], bool]:
        if button not in self._permits:
            self._permits[button] = eval(
                f"lambda v: {self._source(self.circuits.permits[button])}", {"__builtins__": {}}
            )
        return self._permits[button]

    def _source(self, logic: Logic) -> str:
        match logic:
            case Contact(relay, front):
                return f"{'' if front else 'not '}v[{self.index[relay]}]"
            case Term(condition):
                return self._source(condition)
            case Series(parts):
                return f"({' and '.join(map(self._source, parts)) or True})"
            case Parallel(parts):
                return f"({' or '.join(map(self._source, parts)) or False})"
        raise TypeError(logic)


class RelayRoom:
    """The state of every relay in one run."""

    def __init__(self, program: Program, saved: Mapping[str, bool] | None = None) -> None:
        self.program = program
        self._values = list(program.at_rest)
        for name, up in (saved or {}).items():
            if name in program.index:
                self._values[program.index[name]] = up
        self._due = set(range(len(program.equations)))

    def __getitem__(self, relay: str) -> bool:
        return self._values[self.program.index[relay]]

    def any_up(self, relays: Iterable[str]) -> bool:
        return any(map(self._values.__getitem__, map(self.program.index.__getitem__, relays)))

    def permits(self, button: str) -> bool:
        return self.program.permit(button)(self._values)

    def holds(self, logic: Logic) -> bool:
        if isinstance(logic, Contact):
            return self._values[self.program.index[logic.relay]] is logic.front
        if isinstance(logic, Term):
            return self.holds(logic.condition)
        if isinstance(logic, Series):
            return all(map(self.holds, logic.parts))
        if isinstance(logic, Parallel):
            return any(map(self.holds, logic.parts))
        raise TypeError(logic)

    def showing(self, draw: Callable[..., T], *arguments: Any) -> T:
        """``draw(self, *arguments)``, which must depend on relays alone. Runs share the result, so never change it."""

        def afresh(values: list[bool]) -> T:
            room = copy(self)
            room._values = values
            return draw(room, *arguments)

        memos, key = self.program.memos, (draw, *arguments)
        return cast(T, (memos.get(key) or memos.setdefault(key, Memo())).recall(self._values, afresh))

    def set(self, relay: str, up: bool) -> None:
        """Change an input. Nothing follows until ``settle``."""
        number = self.program.index[relay]
        if self._values[number] is not up:
            self._values[number] = up
            self._due.update(self.program.readers[number])

    def settle(self) -> list[str]:
        """Scan in order until nothing changes, and name the relays that ended up changed.

        An equation none of whose contacts has moved is skipped, which gives what a full scan would.
        """
        if not self._due:
            return []
        values, equations, readers = self._values, self.program.equations, self.program.readers
        before: dict[int, bool] = {}
        for _scan in range(MAX_SCANS):
            if not self._due:
                return [self.program.names[number] for number, was in before.items() if values[number] is not was]
            this_scan, self._due = self._due, set()
            queue = sorted(this_scan)
            while queue:
                number = heappop(queue)
                if equations[number](values) is values[number]:
                    continue
                before.setdefault(number, values[number])
                values[number] = not values[number]
                for reader in readers[number]:
                    if reader <= number:
                        self._due.add(reader)
                    elif reader not in this_scan:
                        this_scan.add(reader)
                        heappush(queue, reader)
        raise RuntimeError("The interlocking does not settle.")

    def save(self) -> dict[str, bool]:
        """The relays that are not at rest, by name, so that a later release can add relays and still load it."""
        states = zip(self.program.names, self._values, self.program.at_rest, strict=True)
        return {name: up for name, up, at_rest in states if up is not at_rest}
