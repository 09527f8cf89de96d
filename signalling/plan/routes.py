"""Routes and their overlaps, derived from the track graph."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import takewhile

from signalling.ids import Lie, PointsId, RouteId, TrackId
from signalling.plan.control_table import Overlap, Route, RouteKind, Section
from signalling.plan.graph import Graph, Signal
from signalling.plan.paths import Path, isolation_of, paths_from
from signalling.plan.schema import Ending, SignalKind
from signalling.rulebook import RuleBook, figures, working


def routes_from(graph: Graph, signal: Signal, rules: RuleBook) -> list[Route]:
    """The rows for a shunt signal, or for a stop signal and any calling-on signal under it."""
    paths = sorted(_to_next_signal(graph, signal), key=lambda path: _preference(graph, signal, path))
    destinations = _destinations(signal, paths)
    calling_on = calling_on_under(graph, signal)
    rows: list[Route] = []
    for number, path in enumerate(paths):
        letter = _letters(number)
        route = _route(graph, signal, path, RouteId(signal.id + letter), destinations[number], len(paths) > 1)
        if path.end.signal and (metres := overlap_m(signal, path.end.signal, rules)):
            for count, overlap in enumerate(_overlaps(graph, route, path.end.signal, metres), start=1):
                name = RouteId(f"{route.id}-{count}" if count > 1 else route.id)
                rows.append(replace(route, id=name, overlap=overlap))
        else:
            rows.append(route)
        if calling_on:
            name = RouteId(calling_on.id + letter)
            rows.append(replace(route, id=name, kind=RouteKind.CALLING_ON, signal=calling_on.id, indicator=None))
    return sorted(rows, key=lambda row: row.kind is RouteKind.CALLING_ON)


def calling_on_under(graph: Graph, signal: Signal) -> Signal | None:
    post = (signal.id, SignalKind.CALLING_ON)
    return next((each for each in graph.signals.values() if (each.under, each.kind) == post), None)


def overlap_m(signal: Signal, ahead: Signal, rules: RuleBook) -> int:
    """The track that must be clear beyond the next stop signal, if any must."""
    if signal.kind is SignalKind.SHUNT or signal.kind is SignalKind.OUTER:
        return 0  # An Outer clears only once its Home has.
    if ahead.kind is SignalKind.INTERMEDIATE_BLOCK:
        return rules[figures.IB_OVERLAP_M]
    if signal.automatic or ahead.automatic:
        if signal.single_line or ahead.single_line:
            return 0 if ahead.automatic else rules[figures.SINGLE_AUTOMATIC_OVERLAP_M]
        return rules[figures.AUTOMATIC_OVERLAP_M]
    return signal_overlap_m(signal, rules) if signal.receives or signal.semi_automatic else 0


def signal_overlap_m(home: Signal, rules: RuleBook) -> int:
    return rules[working.TWO_ASPECT_SIGNAL_OVERLAP_M if home.signalling.two_aspect else figures.SIGNAL_OVERLAP_M]


def _to_next_signal(graph: Graph, signal: Signal) -> Iterator[Path]:
    def at_a_stop_signal(path: Path) -> bool:
        return bool(path.end.signal and path.end.signal.stops_trains)

    def outside(path: Path) -> bool:
        track = path.steps[-1].edge.track
        return track is None or graph.tracks[track] != signal.station

    def ends_a_shunt(path: Path) -> bool:
        return bool(at_a_stop_signal(path) or path.end.shunt or path.end.board or path.end.ending is Ending.BUFFER_STOP)

    if signal.kind is SignalKind.SHUNT:
        paths = paths_from(graph, signal, lambda path: ends_a_shunt(path) or outside(path))
        return (path for path in paths if not outside(path))
    return paths_from(graph, signal, lambda path: at_a_stop_signal(path) or path.end.ending is Ending.BOUNDARY)


def _sideways(graph: Graph, signal: Signal, path: Path) -> float:
    """How many levels to the Loco Pilot's left the path ends."""
    return (graph.edges[signal.in_rear].levels[0] - path.steps[-1].edge.levels[0]) * signal.direction.sign


def _preference(graph: Graph, signal: Signal, path: Path) -> tuple[int, bool, bool, float]:
    """The straight route first, then loops on the left and on the right, nearest first.

    Every way out of a loop is a turnout, so the exits of a Starter keep the order of the file.
    """
    left, ahead = _sideways(graph, signal, path), path.end.signal
    order = list(graph.signals).index(ahead.id) if ahead and signal.kind is SignalKind.STARTER else 0
    return order, Lie.REVERSE in path.points.values(), left <= 0, abs(left)


def _destinations(signal: Signal, paths: list[Path]) -> list[str]:
    if signal.kind is SignalKind.SHUNT:
        return [str(path.steps[-1].edge.road).lower() for path in paths]
    ends = list(dict.fromkeys(path.end for path in paths))
    other = "loop" if signal.receives else "branch"
    names = ["main", other, *(f"{other}{number}" for number in range(2, len(ends)))]
    return [names[ends.index(path.end)] for path in paths]


def _letters(number: int) -> str:
    return (_letters(number // 26 - 1) if number >= 26 else "") + chr(ord("A") + number % 26)


def _route(graph: Graph, signal: Signal, path: Path, name: RouteId, destination: str, has_choice: bool) -> Route:
    # Past the station's own track circuits the block instrument answers for the line.
    own = takewhile(lambda step: step.edge.track and graph.tracks[step.edge.track] == signal.station, path.steps)
    in_station = Path(path.direction, tuple(own))
    held: dict[TrackId, list[PointsId]] = {}
    for step in in_station.steps:
        if step.edge.track:
            held.setdefault(step.edge.track, []).extend([step.points] if step.points else [])
    last, shunt = in_station.tracks[-1], signal.kind is SignalKind.SHUNT
    ahead = path.end.signal or path.end.shunt
    starters = (each for each in graph.signals.values() if each.kind is SignalKind.STARTER)
    on_a_berth = path.end.ending is Ending.BUFFER_STOP or any(graph.edges[s.in_rear].track == last for s in starters)
    berth = last if (signal.receives or shunt) and on_a_berth and len(held) > 1 and not held[last] else None
    sections = tuple(Section(track, tuple(points)) for track, points in held.items() if track != berth)
    automatic = signal.automatic or (ahead is not None and ahead.automatic)
    # A semaphore has an arm for each line instead.
    indicated = has_choice and not shunt and not signal.semaphore and (signal.receives or destination != "main")
    diverges = Lie.REVERSE in path.points.values()
    side = "left" if _sideways(graph, signal, path) > 0 else "right"
    return Route(
        id=name,
        kind=RouteKind.SHUNT if shunt else RouteKind.MAIN,
        station=signal.station,
        signal=signal.id,
        post=signal.under or signal.id,
        direction=signal.direction,
        exit=ahead.id if ahead else None,
        destination=destination,
        length_m=path.length_m,
        points=path.points,
        isolation=isolation_of(path, graph.edges[signal.in_rear]),
        tracks=path.tracks if automatic else in_station.tracks,
        sections=() if signal.lineside else sections,
        berth=berth,
        overlap=None,
        diverges=diverges,
        indicator=side if diverges and indicated else None,
        gates=path.gates,
        lineside=signal.lineside,
    )


def _overlaps(graph: Graph, route: Route, exit_signal: Signal, metres: int) -> list[Overlap]:
    """Each way of finding the adequate distance past the next signal. A sand hump will do instead (GR 3.40(4))."""

    def complete(path: Path) -> bool:
        track = path.steps[-1].edge.track
        at_a_joint = track is not None and all(way.edge.track != track for way in path.end.exits)
        return path.end.ending is Ending.SAND_HUMP or (at_a_joint and path.length_m >= metres)

    overlaps = []
    for path in paths_from(graph, exit_signal, complete):
        isolation = isolation_of(path, graph.edges[exit_signal.in_rear])
        needs = {**isolation, **path.points}
        detected = all(step.edge.track for step in path.steps)
        if detected and all(needs.get(points, lie) is lie for points, lie in route.all_points.items()):
            into_sand_hump = path.end.ending is Ending.SAND_HUMP
            overlaps.append(Overlap(path.points, isolation, path.tracks, into_sand_hump, path.gates))
    return sorted(overlaps, key=lambda overlap: not overlap.into_sand_hump)
