"""Names such as ``B.up.home`` that say what an element is for, so that a scenario fits any line."""

from collections.abc import Iterable, Iterator

from signalling.ids import Lie
from signalling.plan.control_table import Route, RouteKind
from signalling.plan.graph import Graph, straight_on
from signalling.plan.schema import SignalKind


def designations(graph: Graph, routes: Iterable[Route]) -> dict[str, str]:
    """Designation to element. Where two elements could claim one designation, the first has it."""
    found: dict[str, str] = {}
    for signal in graph.signals.values():
        if signal.kind is not SignalKind.STARTER:
            found.setdefault(f"{signal.station}.{signal.direction}.{signal.kind}", signal.id)
    for route in routes:
        prefix = f"{route.station}.{route.direction}"
        if route.kind is RouteKind.MAIN and route.signal == found.get(f"{prefix}.home"):
            for name, element in _reception(graph, route):
                found.setdefault(f"{prefix}.{name}", element)
    return found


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
