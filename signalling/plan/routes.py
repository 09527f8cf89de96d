"""Routes and their overlaps, derived from the track graph."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import takewhile

from signalling.ids import Lie, PointsId, RouteId, TrackId
from signalling.plan.control_table import Overlap, Route, RouteKind, Section
from signalling.plan.graph import Graph, Signal
from signalling.plan.paths import Path, isolation_of, paths_from
from signalling.plan.schema import Ending, SignalKind
from signalling.rulebook import RuleBook, figures


def routes_from(graph: Graph, signal: Signal, rules: RuleBook) -> list[Route]:
    """The rows for a stop signal and for any calling-on signal under it."""
    paths = sorted(_to_next_stop_signal(graph, signal), key=lambda path: _preference(graph, signal, path))
    destinations = _destinations(paths)
    calling_on = calling_on_under(graph, signal)
    rows: list[Route] = []
    for number, path in enumerate(paths):
        letter = _letters(number)
        route = _route(graph, signal, path, RouteId(signal.id + letter), destinations[number], len(paths) > 1)
        if signal.kind is SignalKind.HOME and path.end.signal:
            for count, overlap in enumerate(_overlaps(graph, route, path.end.signal, rules), start=1):
                name = RouteId(f"{route.id}-{count}" if count > 1 else route.id)
                rows.append(replace(route, id=name, overlap=overlap))
        else:
            rows.append(route)
        if calling_on:
            name = RouteId(calling_on.id + letter)
            rows.append(replace(route, id=name, kind=RouteKind.CALLING_ON, signal=calling_on.id, indicator=None))
    return sorted(rows, key=lambda row: row.kind is RouteKind.CALLING_ON)


def calling_on_under(graph: Graph, signal: Signal) -> Signal | None:
    post = (signal.in_rear, signal.direction, SignalKind.CALLING_ON)
    return next((each for each in graph.signals.values() if (each.in_rear, each.direction, each.kind) == post), None)


def _to_next_stop_signal(graph: Graph, signal: Signal) -> Iterator[Path]:
    def complete(path: Path) -> bool:
        return bool(path.end.signal and path.end.signal.stops_trains) or path.end.ending is Ending.BOUNDARY

    return paths_from(graph, signal, complete)


def _sideways(graph: Graph, signal: Signal, path: Path) -> float:
    """How many levels to the Loco Pilot's left the path ends."""
    return (graph.edges[signal.in_rear].levels[0] - path.steps[-1].edge.levels[0]) * signal.direction.sign


def _preference(graph: Graph, signal: Signal, path: Path) -> tuple[bool, bool, float]:
    """The straight route first, then loops on the left and on the right, nearest first."""
    left = _sideways(graph, signal, path)
    return Lie.REVERSE in path.points.values(), left <= 0, abs(left)


def _destinations(paths: list[Path]) -> list[str]:
    ends = list(dict.fromkeys(path.end for path in paths))
    names = ["main", "loop", *(f"loop{number}" for number in range(2, len(ends)))]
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
    last = in_station.tracks[-1]
    berth = last if signal.kind is SignalKind.HOME and len(held) > 1 and not held[last] else None
    diverges = Lie.REVERSE in path.points.values()
    side = "left" if _sideways(graph, signal, path) > 0 else "right"
    return Route(
        id=name,
        kind=RouteKind.MAIN,
        station=signal.station,
        signal=signal.id,
        post=signal.id,
        direction=signal.direction,
        exit=path.end.signal.id if path.end.signal else None,
        destination=destination,
        length_m=path.length_m,
        points=path.points,
        isolation=isolation_of(path, graph.edges[signal.in_rear]),
        tracks=in_station.tracks,
        sections=tuple(Section(track, tuple(points)) for track, points in held.items() if track != berth),
        berth=berth,
        overlap=None,
        diverges=diverges,
        indicator=side if diverges and has_choice else None,
    )


def _overlaps(graph: Graph, route: Route, exit_signal: Signal, rules: RuleBook) -> list[Overlap]:
    """Each way of finding the adequate distance past the Starter. A sand hump will do instead (GR 3.40(4))."""

    def complete(path: Path) -> bool:
        track = path.steps[-1].edge.track
        at_a_joint = track is not None and all(way.edge.track != track for way in path.end.exits)
        return path.end.ending is Ending.SAND_HUMP or (at_a_joint and path.length_m >= rules[figures.SIGNAL_OVERLAP_M])

    overlaps = []
    for path in paths_from(graph, exit_signal, complete):
        isolation = isolation_of(path, graph.edges[exit_signal.in_rear])
        needs = {**isolation, **path.points}
        detected = all(step.edge.track for step in path.steps)
        if detected and all(needs.get(points, lie) is lie for points, lie in route.all_points.items()):
            overlaps.append(Overlap(path.points, isolation, path.tracks, path.end.ending is Ending.SAND_HUMP))
    return sorted(overlaps, key=lambda overlap: not overlap.into_sand_hump)
