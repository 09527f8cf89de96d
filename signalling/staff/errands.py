"""Jobs on the ground, which take as long as the walk."""

from collections.abc import Callable

from signalling.desk import Errand, Task
from signalling.field.equipment import HandSignal
from signalling.field.stock import KMH
from signalling.ids import Lie, PointsId, SignalId, StationId, TrackId
from signalling.rulebook import figures
from signalling.staff import delivering, maintainer, yard_jobs
from signalling.world import World

AGENDA = "errands"
_RADIO_CALL_MS = 5000

_JOBS: dict[Task, Callable[[World, StationId, Errand], bool]] = {
    Task.CLAMP: yard_jobs.work_on_points,
    Task.UNCLAMP: yard_jobs.work_on_points,
    Task.HAND_SIGNAL: yard_jobs.show_hand_signal,
    Task.COVER: yard_jobs.cover,
    Task.RELIGHT: yard_jobs.relight,
    Task.SECURE_ARM: yard_jobs.secure_arm,
    Task.INSPECT: yard_jobs.inspect_track,
    Task.FLAG: yard_jobs.flag_obstruction,
    Task.DELIVER: delivering.deliver,
    Task.MEMO: delivering.deliver_memo,
    Task.MAINTAIN: maintainer.reconnect,
    Task.TEST: maintainer.finish_test,
}


def pending(world: World, station: StationId, task: Task, element: str) -> bool:
    return any(each.task is task and each.element == element for each in world.state.desks[station].errands)


def place_of(world: World, station: StationId, element: str) -> int:
    """Its farthest part from the office."""
    graph, office_m = world.graph, world.line.stations[station].at
    if signal := graph.signals.get(SignalId(element)):
        return signal.at_m
    if points := graph.points.get(PointsId(element)):
        return max(points.toes_m, key=lambda at_m: abs(at_m - office_m))
    edges = (graph.edges[edge] for edge in world.line.detected_edges[TrackId(element)])
    ends_m = sorted(round(abs(end.reach_m)) for edge in edges for end in edge.ends.values())
    return max(ends_m, key=lambda at_m: abs(at_m - office_m))


def send(world: World, station: StationId, errand: Errand, *, work_ms: int = 0) -> None:
    """Pointsmen go side by side, but the Station Master can only go from one job to the next."""
    start_m, start_ms = world.line.stations[station].at, world.state.now_ms
    for earlier in world.state.desks[station].errands if errand.in_person else ():
        if earlier.in_person:
            start_m, start_ms = earlier.at_m, max(earlier.due_ms, start_ms)
    errand.due_ms = start_ms + _walk_ms(world, start_m, errand.at_m) + work_ms
    add(world, station, errand)


def send_to(
    world: World, station: StationId, task: Task, element: str, *, in_person: bool = False, work_ms: int = 0
) -> None:
    errand = Errand(task, element, place_of(world, station, element), 0, in_person=in_person)
    send(world, station, errand, work_ms=work_ms)


def send_to_points(
    world: World, station: StationId, points: PointsId, task: Task, *, in_person: bool, crank_to: Lie | None = None
) -> None:
    errand = Errand(task, points, place_of(world, station, points), 0, in_person=in_person, crank_to=crank_to)
    send(world, station, errand, work_ms=world.rules.ms(figures.CLAMPING_S))


def send_to_signal(world: World, station: StationId, signal: SignalId, shows: HandSignal | None) -> None:
    """Whoever is at that post already, or on the way there, is told by radio."""
    desk, at_m = world.state.desks[station], world.graph.signals[signal].at_m
    due_ms = world.state.now_ms + _RADIO_CALL_MS
    if signal not in world.state.hand_signals and shows:
        arrivals = [e.due_ms for e in desk.errands if e.element == signal and e.task is not Task.MAINTAIN]
        walk_ms = _walk_ms(world, world.line.stations[station].at, at_m)
        due_ms = max(due_ms, min(arrivals, default=world.state.now_ms + walk_ms))
    desk.errands = [each for each in desk.errands if (each.task, each.element) != (Task.HAND_SIGNAL, signal)]
    add(world, station, Errand(Task.HAND_SIGNAL, signal, at_m, due_ms, shows=shows))


def add(world: World, station: StationId, errand: Errand) -> None:
    world.state.desks[station].errands.append(errand)
    world.wake(AGENDA, station, errand.due_ms - world.state.now_ms)


def attend(world: World, station_name: str) -> None:
    """Do each job whose walk is over. One that must wait for a train or for moving points stays on the list."""
    station, now_ms = StationId(station_name), world.state.now_ms
    desk = world.state.desks[station]
    # A hand signal waits for the papers, which may have been sent after it.
    for errand in sorted(desk.errands, key=lambda each: each.task is Task.HAND_SIGNAL):
        if errand.due_ms <= now_ms and _JOBS[errand.task](world, station, errand):
            desk.errands.remove(errand)
    delivering.restart_trains(world, station)
    world.schedule(AGENDA, station, min((e.due_ms for e in desk.errands if e.due_ms > now_ms), default=None))


def _walk_ms(world: World, from_m: int, to_m: int) -> int:
    return round(abs(to_m - from_m) / (world.rules[figures.WALKING_KMH] * KMH)) * 1000
