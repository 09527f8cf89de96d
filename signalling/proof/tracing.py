"""A way from rest to a state that breaks a claim: found by the solver, then confirmed on the simulator's own scan."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from signalling.interlocking.logic import contacts
from signalling.interlocking.relays import RECR, RR, UECR
from signalling.interlocking.scan import Program, RelayRoom
from signalling.proof.induction import Failure
from signalling.proof.solver import FALSE, TRUE, Session, Solver, formula, negation
from signalling.proof.steps import Change
from signalling.proof.subject import Subject

MAX_ROUNDS = 7
SCANS_A_ROUND = 3

Rounds = list[list[Change]]


@dataclass(frozen=True)
class Trace:
    changes: Rounds
    relays: RelayRoom


def trace(session: Session, subject: Subject, failure: Failure) -> Trace | None:
    """Only the controls and equipment of the routes concerned are worked, to keep the search and its story short."""
    program = Program(subject.circuits)
    lit = [name for signal in subject.line.graph.signals for name in (RECR.of(signal), UECR.of(signal))]
    start = RelayRoom(program, dict.fromkeys(lit, True))
    start.settle()
    free = [name for name in _concerned(subject, failure) if name not in lit]
    solver = Solver(session)
    values = {name: TRUE if start[name] else FALSE for name in program.names}
    coils = {timer.relay: timer.coil for timer in subject.circuits.timers}
    equations = _bearing_on(program, failure)
    asked: list[dict[str, str]] = []
    for _round in range(MAX_ROUNDS):
        asked.append({name: solver.unknown() for name in free})
        for name in filter(coils.__contains__, free):
            solver.require(f"(=> {asked[-1][name]} {values[coils[name]]})")
        values |= asked[-1]
        for name in equations * SCANS_A_ROUND:
            values[name] = solver.named(formula(subject.circuits.equations[name], values.__getitem__))
        if value := solver.example(negation(formula(failure.claim.logic, values.__getitem__))):
            rounds = [[(name, value(unknown)) for name, unknown in each.items()] for each in asked]
            if _replay(start, rounds, failure):
                return _shortened(start, rounds, failure)
    return None


def _concerned(subject: Subject, failure: Failure) -> list[str]:
    line, names = subject.line, set(failure.breach.routes)
    # A semi-automatic signal's route stands set at rest, and may have to be released first.
    in_the_way = {other for name in names for other in line.routes[name].conflicts}
    names |= {other for other in in_the_way if RR.of(other) in subject.circuits.normally_up}
    elements: set[str | None] = set()
    for move in (subject.moves[name] for name in names):
        row, movement = move.row, move.movement
        elements |= {row.id, row.signal, row.block, row.block and line.blocks[row.block].section}
        elements |= {*row.all_points, *row.all_gates, *movement.lies, *movement.tracks, *movement.gates}
        elements |= {*movement.approach, line.graph.edges[movement.signal.in_rear].track}
    return [name for name in subject.circuits.inputs if name.rpartition(".")[0] in elements]


def _bearing_on(program: Program, failure: Failure) -> list[str]:
    """The equations on which the claim depends, in scan order."""
    equations = program.circuits.equations
    coils = {timer.relay: timer.coil for timer in program.circuits.timers}
    found, waiting = set(), [contact.relay for contact in contacts(failure.claim.logic)]
    while waiting:
        if (name := coils.get(waiting[-1], waiting.pop())) in equations and name not in found:
            found.add(name)
            waiting += (contact.relay for contact in contacts(equations[name]))
    return [name for name in equations if name in found]


def _replay(start: RelayRoom, rounds: Sequence[Collection[Change]], failure: Failure) -> Trace | None:
    relays = RelayRoom(start.program, start.save())
    changes: Rounds = []
    coils = {timer.relay: timer.coil for timer in start.program.circuits.timers}
    for each in rounds:
        changes.append([])
        for name, up in each:
            if relays[name] is not up:
                if up and name in coils and not relays[coils[name]]:
                    return None
                changes[-1].append((name, up))
                relays.set(name, up)
        relays.settle()
        if not relays.holds(failure.claim.logic):
            return Trace(changes, relays)
    return None


def _shortened(start: RelayRoom, rounds: Rounds, failure: Failure) -> Trace | None:
    """Leave out each input, and then each single change, that the breach does not need."""

    def keep_if_broken(trial: Rounds) -> Rounds:
        return trial if _replay(start, trial, failure) else rounds

    for name, _up in list(rounds[0]):
        rounds = keep_if_broken([[change for change in each if change[0] != name] for each in rounds])
    for number, change in [(number, change) for number, each in enumerate(rounds) for change in each][::-1]:
        rounds = keep_if_broken([[c for c in each if (n, c) != (number, change)] for n, each in enumerate(rounds)])
    return _replay(start, rounds, failure)
