"""Proving a line, one station or section at a time."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace

from signalling.ids import RouteId
from signalling.plan.control_table import Route
from signalling.plan.line import Line
from signalling.proof.induction import Failure, first_failure
from signalling.proof.outcome import Counterexample, Outcome, describe
from signalling.proof.solver import OutOfTimeError, Session
from signalling.proof.subject import Subject
from signalling.proof.tracing import trace

TIME_LIMIT_S = 300


def prove(
    line: Line,
    routes: Mapping[RouteId, Route] | None = None,
    *,
    progress: Callable[[int, int], object] = lambda _done, _total: None,
    time_limit_s: float = TIME_LIMIT_S,
    with_steps: bool = True,
) -> Outcome:
    """Prove the derived table, or ``routes`` in its place. ``progress`` is told the routes done, and the total."""
    built = line if routes is None else replace(line, routes=routes)
    session, properties, total = Session(), 0, len(built.routes)
    done: set[RouteId] = set()

    def proved(route: RouteId) -> None:
        done.add(route)
        progress(len(done), total)

    with suppress(OutOfTimeError), session.limited_to(time_limit_s):
        progress(0, total)
        subject = Subject(line, built)
        for place in dict.fromkeys(move.movement.signal.station for move in subject.moves.values()):
            groups = subject.claims_at(place)
            if failure := first_failure(session, subject.circuits, groups, proved):
                return Outcome(total, properties, _counterexample(session, subject, failure, with_steps))
            properties += sum(claim.breach is not None for group in groups.values() for claim in group)
        return Outcome(total, properties)
    return Outcome(total, properties, timed_out=True)


def _counterexample(session: Session, subject: Subject, failure: Failure, with_steps: bool) -> Counterexample:
    if with_steps and (found := trace(session, subject, failure)):
        return describe(subject, failure.breach, found.relays.__getitem__, found.changes)
    return describe(subject, failure.breach, failure.up, None)
