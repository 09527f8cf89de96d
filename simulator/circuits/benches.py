"""Working a line in the relay view, and the steps of a fault-finding exercise."""

import secrets
from dataclasses import asdict

from django.db import transaction

from accounts.models import User
from signalling import words
from signalling.circuits import controls, diagnosis
from signalling.circuits.bench import OPEN_COIL, OPEN_CONTACT, Bench, Defect
from signalling.circuits.defects import FIELD_DEFECTS
from signalling.circuits.exercise import set_puzzle, stage
from signalling.errors import NotUnderstood, Refusal
from signalling.ids import RouteId, StationId
from signalling.plan.line import Line
from signalling.plan.reader import read_line
from signalling.text import _
from simulator.circuits.models import Exercise, RelayView
from simulator.figures.selectors import rules_in_force
from simulator.wording import for_storage

RESTART = "restart"
MAX_PRACTICE_SEED = 999_999
MAX_READINGS = 200


def relay_view_of(owner: User, name: str, line: Line) -> RelayView:
    """It starts afresh if the line has changed under it."""
    view = RelayView.objects.get_or_create(owner=owner, line_name=name)[0]
    if view.source != line.source:
        view.source, view.world = line.source, ""
        view.save()
    return view


def bench_of(stored: RelayView | Exercise) -> Bench:
    defect = Defect(**stored.defect) if isinstance(stored, Exercise) else None
    return Bench(read_line(stored.source, rules_in_force()), stored.world or None, defect)


def controls_of(stored: RelayView | Exercise, bench: Bench, element: str) -> list[controls.Control]:
    found = list(controls.working(bench.line, element))
    return found if isinstance(stored, Exercise) else [*found, *controls.staging(bench.world, element)]


def _lock(stored: RelayView | Exercise) -> None:
    type(stored).objects.select_for_update().only("pk").get(pk=stored.pk)
    stored.refresh_from_db()


def _require_open(exercise: Exercise) -> None:
    _lock(exercise)
    if not exercise.is_open:
        raise Refusal(_("This exercise has been marked."))


def _as_first_staged(exercise: Exercise, line: Line) -> Bench:
    return stage(line, line.routes[RouteId(exercise.route)], Defect(**exercise.defect))


@transaction.atomic
def work(*, stored: RelayView | Exercise, element: str, command: str) -> None:
    """Raises ``NotUnderstood`` or ``Refusal``."""
    _lock(stored)
    bench = bench_of(stored)
    if command == RESTART:
        bench = _as_first_staged(stored, bench.line) if isinstance(stored, Exercise) else Bench(bench.line)
    elif command in controls.WAITS or (
        is_element(bench.line, element) and command in dict(controls_of(stored, bench, element))
    ):
        bench.do(command)
    else:
        raise NotUnderstood(_("That is not one of the controls here."))
    stored.world = bench.simulation.save()
    stored.save(update_fields=["world"])


def is_element(line: Line, name: str) -> bool:
    return any(name in kind for kind in (line.graph.signals, line.graph.points, line.graph.gates, line.graph.tracks))


def start_exercise(
    *, owner: User, name: str, line: Line, station: StationId, assessed: bool, seed: int | None = None
) -> Exercise:
    """An assessment's seed is beyond any that can be asked for, so it cannot be rehearsed. Raises ``Refusal``."""
    if assessed:
        seed = MAX_PRACTICE_SEED + 1 + secrets.randbits(48)
    elif seed is None:
        seed = 1 + secrets.randbelow(MAX_PRACTICE_SEED)
    puzzle = set_puzzle(line, station, seed)
    route = line.routes[puzzle.route]
    complaint = _("The Station Master has set route {route}, to {line}, and {signal} will not come OFF.").fill(
        route=route.id.removeprefix(f"{station}."),
        line=words.destination_name(line, route),
        signal=words.element_name(line, route.signal),
    )
    return Exercise.objects.create(
        owner=owner,
        line_name=name,
        source=line.source,
        world=stage(line, route, puzzle.defect).simulation.save(),
        station=station,
        seed=seed,
        assessed=assessed,
        route=route.id,
        defect=asdict(puzzle.defect),
        complaint=for_storage(complaint),
    )


@transaction.atomic
def take_reading(*, exercise: Exercise, test: str, subject: str, contact: int) -> None:
    _require_open(exercise)
    bench = bench_of(exercise)
    if len(exercise.readings) >= MAX_READINGS:
        raise Refusal(_("An exercise allows {limit} tests. Name the cause.", limit=MAX_READINGS))
    if test == "visit" and not is_element(bench.line, subject):
        raise NotUnderstood(_("There is no such equipment."))
    reading = diagnosis.take_reading(bench, exercise.station, test, subject, contact)
    taken = {"test": test, "subject": subject, "contact": contact, "minutes": diagnosis.MINUTES[test]}
    exercise.readings.append(taken | for_storage(reading))
    exercise.save(update_fields=["readings"])


@transaction.atomic
def name_cause(*, exercise: Exercise, kind: str, subject: str, contact: int) -> None:
    _require_open(exercise)
    line = read_line(exercise.source, rules_in_force())
    failed = _as_first_staged(exercise, line)
    if kind in (OPEN_COIL, OPEN_CONTACT):
        named = Defect(OPEN_CONTACT if diagnosis.part_of(failed, subject, contact) else OPEN_COIL, subject, contact)
    elif kind in FIELD_DEFECTS and is_element(line, subject):
        named = Defect(kind, subject)
    else:
        raise NotUnderstood(_("There is no such equipment."))
    minutes = sum(reading["minutes"] for reading in exercise.readings)
    verdict = diagnosis.mark(failed, line.routes[RouteId(exercise.route)], Defect(**exercise.defect), named, minutes)
    exercise.verdict, exercise.score, exercise.world = for_storage(verdict), verdict.score, failed.simulation.save()
    exercise.save(update_fields=["verdict", "score", "world"])
