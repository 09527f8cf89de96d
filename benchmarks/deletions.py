"""Copies of a derived table with one needed entry deleted. The proof must fail for every one."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from signalling.ids import RouteId
from signalling.plan.control_table import Route
from signalling.plan.line import Line
from signalling.proof.table import row_of, wire


@dataclass(frozen=True)
class Deletion:
    route: RouteId
    column: str
    entry: str

    def applied_to(self, line: Line) -> dict[RouteId, Route]:
        rows = {name: row_of(route) for name, route in line.routes.items()}
        entries = getattr(rows[self.route], self.column)
        left = [each for each in entries if each != self.entry]
        column = {name: entries[name] for name in left} if self.column == "points" else tuple(left)
        rows[self.route] = replace(rows[self.route], **{self.column: column})  # type: ignore[arg-type]
        return wire(line, rows)


def deletions(line: Line) -> Iterator[Deletion]:
    """Every point, track and gate is needed. So is a conflict, unless something else keeps the two routes apart."""
    for name, route in line.routes.items():
        yield from (Deletion(name, "points", points) for points in route.all_points)
        yield from (Deletion(name, "tracks", track) for track in route.proved_tracks)
        yield from (Deletion(name, "gates", gate) for gate in route.all_gates)
        needed = (other for other in route.conflicts if not _kept_apart(line, route, line.routes[other]))
        yield from (Deletion(name, "conflicts", other) for other in needed)


def _kept_apart(line: Line, route: Route, other: Route) -> bool:
    """By points that they need opposite ways, or by the direction of traffic."""
    opposed = any(other.all_points.get(points, lie) is not lie for points, lie in route.all_points.items())
    return opposed or line.graph.signals[route.signal].automatic
