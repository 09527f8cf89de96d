"""Relay logic put to z3. Relays are numbered, so no name from a line file becomes solver text."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from threading import Event, Timer

import z3

from signalling.interlocking.logic import Contact, Logic, Parallel, Series, Term

TRUE, FALSE = "true", "false"
Values = Callable[[str], str]
"""From a relay's name to the formula for it."""


class OutOfTimeError(Exception):
    pass


def negation(formula: str) -> str:
    return {TRUE: FALSE, FALSE: TRUE}.get(formula) or f"(not {formula})"


def formula(logic: Logic, values: Values) -> str:
    """SMT-LIB, with constants folded away."""
    if isinstance(logic, Contact):
        return values(logic.relay) if logic.front else negation(values(logic.relay))
    if isinstance(logic, Term):
        return formula(logic.condition, values)
    if not isinstance(logic, Series | Parallel):
        raise TypeError(logic)
    operator, idle, decisive = ("and", TRUE, FALSE) if isinstance(logic, Series) else ("or", FALSE, TRUE)
    parts = []
    for part in logic.parts:
        if (written := formula(part, values)) == decisive:
            return decisive
        if written != idle:
            parts.append(written)
    return f"({operator} {' '.join(parts)})" if len(parts) > 1 else next(iter(parts), idle)


class Session:
    """One proof's own z3 context, which lets proofs run side by side on threads."""

    def __init__(self) -> None:
        self.context = z3.Context()
        self.expired = Event()

    @contextmanager
    def limited_to(self, seconds: float) -> Iterator[None]:
        """Raises ``OutOfTimeError``."""
        alarm = Timer(seconds, self._expire)
        alarm.daemon = True
        alarm.start()
        try:
            yield
        except z3.Z3Exception as error:
            raise (OutOfTimeError() if self.expired.is_set() else error) from None
        finally:
            alarm.cancel()

    def _expire(self) -> None:
        self.expired.set()
        self.context.interrupt()


class Solver:
    def __init__(self, session: Session) -> None:
        self._session = session
        # Every unknown is Boolean, and this logic hands them to the incremental SAT solver.
        self._solver = z3.SolverFor("QF_FD", ctx=session.context)
        self._pending: list[str] = []
        self._count = 0

    def unknown(self) -> str:
        self._count += 1
        self._pending.append(f"(declare-const v{self._count} Bool)")
        return f"v{self._count}"

    def named(self, written: str) -> str:
        if not written.startswith("("):
            return written
        name = self.unknown()
        self.require(f"(= {name} {written})")
        return name

    def require(self, written: str) -> None:
        self._pending.append(f"(assert {written})")

    def example(self, written: str) -> Callable[[str], bool] | None:
        """The values of the unknowns in some case where the formula holds, if there is one."""
        context, wanted = self._session.context, self.unknown()
        self.require(f"(=> {wanted} {written})")
        if self._session.expired.is_set():
            raise OutOfTimeError
        self._solver.from_string("".join(self._pending))
        self._pending.clear()
        verdict = self._solver.check(z3.Bool(wanted, context))
        if verdict == z3.unsat:
            return None
        if verdict != z3.sat:
            raise OutOfTimeError
        model = self._solver.model()
        return lambda name: name == TRUE or (name != FALSE and z3.is_true(model.eval(z3.Bool(name, context))))
