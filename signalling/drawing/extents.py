"""The stretches that a plan marks: distances, overlaps, station limits, station section and block sections."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise, takewhile

from signalling.drawing.shapes import shortened
from signalling.ids import Direction, Lie, panel_name
from signalling.plan.control_table import Route
from signalling.plan.graph import Edge, follow
from signalling.plan.line import Line
from signalling.plan.schema import BoardKind, LineFile, SignalEntry, SignalKind, StationEntry
from signalling.text import Text, _
from signalling.words import DIRECTIONS

_LAST = (SignalKind.STARTER, SignalKind.ADVANCED_STARTER)


@dataclass(frozen=True, slots=True)
class Extent:
    one_m: int
    other_m: int
    words: Text
    """It may use ``{metres}``."""

    @property
    def ends_m(self) -> tuple[int, int]:
        return min(self.one_m, self.other_m), max(self.one_m, self.other_m)

    @property
    def text(self) -> Text:
        return self.words.fill(metres=abs(self.other_m - self.one_m))


METRES = _("{metres} m")


def distances(chainages: set[int]) -> list[Extent]:
    return [Extent(low, high, Text("{metres}")) for low, high in pairwise(sorted(chainages))]


def station_limits(station: StationEntry) -> list[Extent]:
    """Between its outermost signals (IRISET S-1 2.51). An IB signal and its Distant stand out in the section."""

    def beyond_the_last(signal: SignalEntry) -> bool:
        ahead = [
            each
            for each in station.signals
            if each.direction is signal.direction and (each.at - signal.at) * signal.direction.sign >= 0
        ]
        return any(each.kind is SignalKind.INTERMEDIATE_BLOCK for each in ahead) and not any(
            each.kind in _LAST for each in ahead
        )

    posts = [signal.at for signal in station.signals if not beyond_the_last(signal)]
    return [Extent(min(posts), max(posts), METRES)] if len(set(posts)) > 1 else []


def station_sections(file: LineFile, station: StationEntry) -> Iterator[Extent]:
    """Only a class B station in absolute block has one (IRISET S-1 14.3)."""
    workings = [each.instrument for each in file.sections if station.id in (each.start, each.end)]
    if station.station_class != "B" or (workings and all(each.automatic for each in workings)):
        return
    one_way = {road.id for road in file.roads if road.direction}
    two_aspect = file.signalling_at(station).two_aspect
    for home in (signal for signal in station.signals if signal.kind is SignalKind.HOME):
        if home.road in one_way:
            ends, words = (
                _on_double_line(station, home, two_aspect),
                _("{way}, {metres} m", way=DIRECTIONS[home.direction]),
            )
        else:
            ends, words = [_single_line_end(station, way, two_aspect) for way in Direction], METRES
        if ends[0] is not None and ends[1] is not None:
            yield Extent(ends[0], ends[1], words)


def _furthest(way: Direction, chainages: list[int]) -> int | None:
    return max(chainages, key=lambda at: at * way.sign, default=None)


def _on_double_line(station: StationEntry, home: SignalEntry, two_aspect: bool) -> list[int | None]:
    way = home.direction
    departures = [each for each in station.signals if each.kind in _LAST and each.direction is way]
    last = _furthest(
        way, [each.at for each in departures if each.road == home.road] or [each.at for each in departures]
    )
    boards = [
        each.at for each in station.boards if each.kind is BoardKind.BLOCK_SECTION_LIMIT and each.road == home.road
    ]
    toes = [end.at for points in station.points for end in (points.start, points.end) if end.road == home.road]
    return [home.at if two_aspect else _furthest(way.opposite, boards or toes), last]


def _single_line_end(station: StationEntry, way: Direction, two_aspect: bool) -> int | None:
    """At the end by which trains going this way leave."""
    limits = [each.at for each in station.boards if each.kind is BoardKind.SHUNTING_LIMIT and each.direction is way]
    limits += [s.at for s in station.signals if s.kind is SignalKind.ADVANCED_STARTER and s.direction is way]
    homes = [s.at for s in station.signals if two_aspect and s.kind is SignalKind.HOME and s.direction is not way]
    return _furthest(way, limits or homes or [end.at for each in station.points for end in (each.start, each.end)])


def overlap_edges(line: Line, route: Route) -> list[Edge]:
    if route.overlap is None or route.exit is None:
        return []
    overlap, post = route.overlap, line.graph.edges[line.graph.signals[route.exit].in_rear]
    ways = follow(post, route.direction, lambda points: overlap.points.get(points, Lie.NORMAL))
    return list(takewhile(lambda edge: edge.track in overlap.tracks, (way.edge for way in ways)))


def signal_overlaps(line: Line, station: StationEntry) -> Iterator[Extent]:
    """Signals that stand abreast, and whose overlaps end together, share one."""
    signals: dict[tuple[int, int, bool], dict[str, None]] = {}
    for route in line.routes.values():
        if route.station == station.id and route.exit and route.overlap and (edges := overlap_edges(line, route)):
            ends = line.graph.signals[route.exit].at_m, abs(edges[-1].ends[route.direction].reach_m)
            signals.setdefault((*ends, route.overlap.into_sand_hump), {})[panel_name(route.exit)] = None
    for (start_m, end_m, into_sand_hump), names in signals.items():
        words = _("Past {signal} to the sand hump, {metres} m") if into_sand_hump else _("Past {signal}, {metres} m")
        yield Extent(start_m, end_m, words.fill(signal=shortened(", ".join(names))))


def block_overlaps(line: Line, station: StationEntry) -> Iterator[Extent]:
    for block in line.blocks.values():
        if block.receiver == station.id and not block.instrument.automatic:
            first, end_m = (
                line.graph.signals[block.first_stop_signal],
                line.graph.edges[block.edges[-1]].ends[block.direction].reach_m,
            )
            yield Extent(first.at_m, abs(end_m), _("Past {signal}, {metres} m", signal=panel_name(first.id)))


def block_sections(line: Line, station: StationEntry) -> Iterator[Extent]:
    """Towards a class B station it runs on to the station section. Otherwise it ends at the first stop signal."""
    for block in line.blocks.values():
        if station.id not in (block.sender, block.receiver):
            continue
        start_m, end_m = (line.graph.signals[name].at_m for name in (block.last_stop_signal, block.first_stop_signal))
        if line.stations[block.receiver].station_class == "B" and not block.instrument.automatic:
            end_m = abs(line.graph.edges[block.edges[-1]].ends[block.direction].reach_m)
        low, high = line.sections[block.section].stations
        words = _("{low} to {high}, {metres} m", low=low, high=high)
        if not block.instrument.single_line:
            words = _(
                "{way}, {low} to {high}, {metres} m",
                way=DIRECTIONS[block.direction],
                low=block.sender,
                high=block.receiver,
            )
        yield Extent(start_m, end_m, words)
