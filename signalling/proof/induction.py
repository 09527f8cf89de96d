"""Induction over scans: claims that hold at rest, and that no scan can break whatever the inputs do, always hold."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import takewhile
from operator import is_not

from signalling.ids import RouteId
from signalling.interlocking.logic import Circuits, Logic
from signalling.proof.claims import Breach, Claim
from signalling.proof.solver import FALSE, TRUE, Session, Solver, formula


@dataclass(frozen=True)
class Failure:
    claim: Claim
    breach: Breach
    up: Callable[[str], bool]
    """The relays in a state that breaks the claim."""


class Scan:
    """The relays before and after one scan. An equation is put to the solver when it is first needed."""

    def __init__(self, circuits: Circuits, solver: Solver) -> None:
        self._equations, self._solver = circuits.equations, solver
        self._order = {relay: number for number, relay in enumerate(circuits.equations)}
        self._before: dict[str, str] = {}
        self.known: dict[str, str] = {}

    def before(self, relay: str) -> str:
        if relay not in self._before:
            self._before[relay] = self._solver.unknown()
        return self._before[relay]

    def after(self, relay: str) -> str:
        if relay not in self.known:
            self.known[relay] = self._scanned(relay) if relay in self._order else self._solver.unknown()
        return self.known[relay]

    def _scanned(self, relay: str) -> str:
        """As in ``RelayRoom.settle``, it reads inputs and earlier equations as they now are, and the rest as before."""
        order, place = self._order, self._order[relay]

        def read(other: str) -> str:
            return self.after(other) if order.get(other, -1) < place else self.before(other)

        return self._solver.named(formula(self._equations[relay], read))


def first_failure(
    session: Session, circuits: Circuits, groups: Mapping[RouteId, Sequence[Claim]], proved: Callable[[RouteId], None]
) -> Failure | None:
    """A lemma that fails is dropped, and whatever leant on it is tried again without it (the Houdini algorithm)."""

    def at_rest(logic: Logic) -> bool:
        return formula(logic, lambda relay: TRUE if relay in circuits.normally_up else FALSE) == TRUE

    claims = [claim for group in groups.values() for claim in group]
    broken = [claim for claim in claims if not at_rest(claim.logic)]
    up: Callable[[str], bool] = circuits.normally_up.__contains__
    dropped: set[Claim] = set()
    while True:
        for claim in broken:
            if claim.breach:
                return Failure(claim, claim.breach, up)
        dropped.update(broken)
        kept = {name: [claim for claim in group if claim not in dropped] for name, group in groups.items()}
        found = next(_broken_by_a_scan(session, circuits, kept, proved), None)
        if found is None:
            return None
        broken, up = found


def _broken_by_a_scan(
    session: Session, circuits: Circuits, groups: Mapping[RouteId, Sequence[Claim]], proved: Callable[[RouteId], None]
) -> Iterator[tuple[list[Claim], Callable[[str], bool]]]:
    solver = Solver(session)
    scan = Scan(circuits, solver)
    for group in groups.values():
        for claim in group:
            solver.require(formula(claim.logic, scan.before))
    for name, group in groups.items():
        holds = {claim: solver.named(formula(claim.logic, scan.after)) for claim in group}
        found, suspects = None, list(group)
        while value := solver.example(f"(not (and true {' '.join(holds[claim] for claim in suspects)}))"):
            broken = [claim for claim in suspects if not value(holds[claim])]
            found = broken, _relays(circuits, scan, value)
            # The plainest rules come first, so see whether one before these can be broken too.
            first = next((claim for claim in broken if claim.breach), None)
            suspects = [claim for claim in takewhile(partial(is_not, first), suspects) if claim.breach]
        if found:
            yield found
        proved(name)


def _relays(circuits: Circuits, scan: Scan, value: Callable[[str], bool]) -> Callable[[str], bool]:
    return lambda relay: value(scan.known[relay]) if relay in scan.known else relay in circuits.normally_up
