"""Names such as ``B.up.home`` that say what an element is for, so that a scenario fits any line."""

from collections import Counter
from collections.abc import Iterable, Iterator

from signalling.ids import Direction, Lie, SignalId
from signalling.plan.blocks import Block
from signalling.plan.control_table import Route, RouteKind
from signalling.plan.graph import Graph, straight_on
from signalling.plan.schema import SignalKind, StationEntry

_NAMED_BY_KIND = (
    SignalKind.OUTER,
    SignalKind.HOME,
    SignalKind.ROUTING_HOME,
    SignalKind.CALLING_ON,
    SignalKind.ADVANCED_STARTER,
)
_APPROACH = (SignalKind.OUTER, SignalKind.HOME)


def designations(
    graph: Graph, routes: Iterable[Route], blocks: Iterable[Block], stations: Iterable[StationEntry] = ()
) -> dict[str, str]:
    """Designation to element. Where two elements could claim one designation, the first has it."""
    found: dict[str, str] = {}
    for signal in graph.signals.values():
        if signal.kind in _NAMED_BY_KIND:
            prefix = f"{signal.station}.{signal.direction}"
            found.setdefault(f"{prefix}.{signal.kind}", signal.id)
            for kind, distant in _distants(graph, signal.id) if signal.kind in _APPROACH else ():
                found.setdefault(f"{prefix}.{kind}", distant)
    for route in routes:
        prefix = f"{route.station}.{route.direction}"
        if route.kind is RouteKind.MAIN and route.signal == found.get(f"{prefix}.home"):
            for name, element in _reception(graph, route):
                found.setdefault(f"{prefix}.{name}", element)
    for block in blocks:
        found |= {f"{block.section}.{block.direction}.{name}": signal for name, signal in _between(graph, block)}
    for name, element in (*_numbered_in_place(graph), *_warners_under(graph), *_crossovers(graph), *_cabins(stations)):
        found.setdefault(name, element)
    return found


def _numbered_in_place(graph: Graph) -> Iterator[tuple[str, str]]:
    seen: Counter[str] = Counter()
    yield from ((_numbered(f"{gate.place}.gate", seen), gate.id) for gate in graph.gates.values())
    for points in (each for each in graph.points.values() if each.siding or each.outlying):
        name = f"{points.siding}-points" if points.siding else "siding"
        yield _numbered(f"{points.station}.{name}", seen), points.id


def _warners_under(graph: Graph) -> Iterator[tuple[str, str]]:
    warners = (each for each in graph.signals.values() if each.kind is SignalKind.WARNER and each.under)
    return ((f"{each.station}.{each.direction}.warner", each.id) for each in warners)


def _crossovers(graph: Graph) -> Iterator[tuple[str, str]]:
    """Points that could turn a train onto a line that is signalled the other way."""
    for edge in graph.edges.values():
        for way in edge.ends[edge.direction].exits if edge.direction else ():
            if way.points and way.facing and way.lie is Lie.REVERSE and edge.direction:
                beyond = (each.edge for each in straight_on(way.edge, edge.direction) if each.edge.road)
                if next((each.direction for each in beyond), None) is edge.direction.opposite:
                    yield f"{graph.points[way.points].station}.{edge.direction}.crossover", way.points


def _cabins(stations: Iterable[StationEntry]) -> Iterator[tuple[str, str]]:
    """For each direction, the one that a train passes first."""
    for station in (each for each in stations if each.cabins):
        cabins = sorted(station.cabins, key=lambda cabin: cabin.at)
        for direction, cabin in ((Direction.UP, cabins[0]), (Direction.DOWN, cabins[-1])):
            yield f"{station.id}.{direction}.cabin", f"{station.id}.{cabin.id}"


def _numbered(name: str, seen: Counter[str]) -> str:
    seen[name] += 1
    return f"{name}{seen[name]}" if seen[name] > 1 else name


def _distants(graph: Graph, name: SignalId) -> Iterator[tuple[SignalKind, SignalId]]:
    """Those that warn of this stop signal, a combined signal included."""
    signal = graph.signals[name]
    for way in straight_on(graph.edges[signal.in_rear], signal.direction.opposite):
        if in_rear := way.edge.ends[signal.direction].signal:
            if in_rear.permissive or in_rear.also_distant:
                yield in_rear.kind if in_rear.permissive else SignalKind.DISTANT, in_rear.id
            if not in_rear.permissive:
                return


def _between(graph: Graph, block: Block) -> Iterator[tuple[str, SignalId]]:
    if block.intermediate:
        yield "ib", block.last_stop_signal
        yield from ((f"ib-{kind}", distant) for kind, distant in _distants(graph, block.last_stop_signal))
    signals = [graph.signals[name] for name in block.lineside]
    automatic = (signal for signal in signals if signal.kind is SignalKind.AUTOMATIC)
    yield from ((f"auto{number}", signal.id) for number, signal in enumerate(automatic, start=1))
    yield from (("modified", signal.id) for signal in signals if signal.modified)
    seen: Counter[str] = Counter()
    for signal in (signal for signal in signals if signal.kind is SignalKind.GATE):
        yield _numbered("gate-signal", seen), signal.id
        yield from ((_numbered(f"gate-{kind}", seen), distant) for kind, distant in _distants(graph, signal.id))


def _reception(graph: Graph, route: Route) -> Iterator[tuple[str, str]]:
    if route.berth:
        yield route.destination, route.berth
    if route.destination == "loop":
        yield from (("facing-points", points) for points, lie in route.points.items() if lie is Lie.REVERSE)
    if route.exit and (starter := graph.signals[route.exit]).station == route.station:
        yield f"{route.destination}-starter", starter.id
        beyond = next(straight_on(graph.edges[starter.in_rear], route.direction)).edge.track
        if route.destination == "main" and beyond:
            yield "overlap", beyond
    if route.destination == "loop" and route.overlap:
        yield from (("trailing-points", points) for points, lie in route.overlap.points.items() if lie is Lie.REVERSE)
