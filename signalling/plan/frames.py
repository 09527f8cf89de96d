"""Lever frames and the Station Master's slides, derived from the control table (IRISET S-1 17, IRSEM 7.6.6)."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

from signalling.ids import CabinId, Direction, Lie, PointsId, SignalId, StationId
from signalling.plan.control_table import Route, RouteKind
from signalling.plan.graph import Graph, Signal, follow
from signalling.plan.schema import LineFile, SignalKind, StationEntry
from signalling.text import LocalText

SLIDES = "slides"
_BRACKETED = (SignalKind.HOME, SignalKind.ROUTING_HOME)


class LeverKind(StrEnum):
    SIGNAL = "signal"
    POINTS = "points"
    LOCK = "lock"
    """A facing point lock."""
    SLOT = "slot"
    SLIDE = "slide"


@dataclass(frozen=True, eq=False)
class Lever:
    frame: CabinId
    station: StationId
    kind: LeverKind
    element: str
    """The signal that it works or controls, or its points."""
    rows: tuple[Route, ...] = ()
    number: int = 0

    @property
    def id(self) -> str:
        return f"{self.frame}.{self.number}"

    @property
    def lines(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(row.destination for row in self.rows))

    @property
    def controls_another(self) -> bool:
        """It only consents to a signal that somebody else works."""
        return self.kind is LeverKind.SLOT or self.kind is LeverKind.SLIDE


@dataclass(frozen=True, eq=False)
class Frame:
    id: CabinId
    station: StationId
    name: LocalText
    at_m: int
    levers: tuple[Lever, ...]

    def lever(self, kind: LeverKind, element: str) -> Lever | None:
        return next((each for each in self.levers if each.kind is kind and each.element == element), None)

    def lies_for(self, row: Route) -> dict[PointsId, Lie]:
        """What a route asks of the points that are worked from here."""
        return {name: lie for name, lie in row.all_points.items() if self.lever(LeverKind.POINTS, name)}


def facing_points(graph: Graph, route: Route) -> tuple[PointsId, ...]:
    post = graph.signals[route.post]
    ways = follow(graph.edges[post.in_rear], route.direction, route.points.get)
    return tuple(dict.fromkeys(way.points for way in ways if way.facing and way.points and way.points in route.points))


def cabins_of(
    file: LineFile, station: StationEntry, graph: Graph, routes_of: Mapping[SignalId, list[Route]]
) -> Iterator[Frame]:
    """Each numbers its levers as they are met: Up signals, points and their locks, slots, and then Down signals."""
    name = StationId(station.id)

    def nearest(at_m: float) -> CabinId:
        return CabinId(f"{name}.{min(station.cabins, key=lambda cabin: abs(cabin.at - at_m)).id}")

    signals = sorted((each for each in graph.signals.values() if each.station == name), key=_order_on_approach)
    points = sorted((each for each in graph.points.values() if each.station == name), key=lambda each: each.toes_m)
    place: dict[str, CabinId] = {each.id: nearest(each.at_m) for each in signals}
    place |= {each.id: nearest(sum(each.toes_m) / len(each.toes_m)) for each in points}
    facing = {each for signal in signals for row in routes_of[signal.id] for each in facing_points(graph, row)}

    def signal_levers(direction: Direction) -> Iterator[Lever]:
        for signal in (each for each in signals if each.direction is direction and _has_a_lever(each)):
            arms = _by_line(routes_of[signal.id]) if signal.kind in _BRACKETED else [tuple(routes_of[signal.id])]
            yield from (Lever(place[signal.id], name, LeverKind.SIGNAL, signal.id, rows) for rows in arms)

    levers = list(signal_levers(Direction.UP))
    for each in points:
        kinds = [LeverKind.LOCK] * (each.id in facing) + [LeverKind.POINTS]
        levers += [Lever(place[each.id], name, kind, each.id) for kind in kinds]
    for signal in (each for each in signals if each.kind in _BRACKETED):
        levers += _slots(file, graph, signal, routes_of[signal.id], place)
    levers += reversed(list(signal_levers(Direction.DOWN)))
    for cabin in station.cabins:
        frame = CabinId(f"{name}.{cabin.id}")
        yield Frame(frame, name, cabin.name, cabin.at, _numbered([each for each in levers if each.frame == frame]))


def slides_of(station: StationEntry, graph: Graph, routes: Sequence[Route]) -> Frame:
    """IRSEM 7.6.6(c): one for each line beyond a Home, which its calling-on signal shares, and one for each way out."""
    name, frame = StationId(station.id), CabinId(f"{station.id}.{SLIDES}")
    groups: dict[tuple[object, ...], list[Route]] = {}
    for row in (each for each in routes if each.station == name and each.kind is not RouteKind.SHUNT):
        kind = graph.signals[row.post].kind
        if kind is SignalKind.HOME:
            groups.setdefault((row.post, row.destination), []).append(row)
        elif row.block or row.exit is None or kind is SignalKind.ADVANCED_STARTER:
            groups.setdefault((row.direction, row.exit), []).append(row)
    slides = [Lever(frame, name, LeverKind.SLIDE, rows[0].post, tuple(rows)) for rows in groups.values()]
    slides.sort(
        key=lambda slide: (slide.rows[0].direction is Direction.DOWN, graph.signals[slide.rows[0].post].reach_m)
    )
    return Frame(frame, name, station.name, station.at, _numbered(slides))


def _order_on_approach(signal: Signal) -> tuple[int, bool]:
    return signal.reach_m, not signal.permissive


def _has_a_lever(signal: Signal) -> bool:
    """A repeater follows its signal, and so does a colour-light distant."""
    if signal.kind is SignalKind.WARNER:
        return not signal.unworked
    return not signal.permissive or (signal.distant and signal.semaphore)


def _by_line(rows: Sequence[Route]) -> list[tuple[Route, ...]]:
    lines = dict.fromkeys(row.destination for row in rows)
    return [tuple(row for row in rows if row.destination == line) for line in lines]


def _slots(
    file: LineFile, graph: Graph, home: Signal, rows: Sequence[Route], place: Mapping[str, CabinId]
) -> Iterator[Lever]:
    """From each other cabin into whose ground the Home reads. Goods lines share a lever (Board's letter of 1959)."""
    goods = {road.id for road in file.roads if road.use == "goods"}
    groups: dict[tuple[CabinId, str], list[Route]] = {}
    for row in rows:
        for_goods = row.exit is not None and graph.edges[graph.signals[row.exit].in_rear].road in goods
        cabins = dict.fromkeys(place[each] for each in (*row.all_points, row.exit) if each and each in place)
        for cabin in (each for each in cabins if each != place[home.id]):
            groups.setdefault((cabin, "" if for_goods else row.destination), []).append(row)
    for (cabin, _line), slotted in groups.items():
        yield Lever(cabin, home.station, LeverKind.SLOT, home.id, tuple(slotted))


def _numbered(levers: Sequence[Lever]) -> tuple[Lever, ...]:
    return tuple(replace(lever, number=number) for number, lever in enumerate(levers, start=1))
