"""Completing one row of the control table. The key is the row that the plan gives."""

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import Literal

from signalling import words
from signalling.drafting.content import Content
from signalling.ids import Lie, panel_name
from signalling.plan.control_table import Route
from signalling.plan.line import Line
from signalling.proof.columns import cells_of
from signalling.text import Text, _

Column = Literal["points", "overlap_points", "isolation", "tracks", "overlap_tracks", "gates", "conflicts"]


def route_named(line: Line, place: str, name: str) -> Route:
    """Raises ``ValueError`` with a ``Text``."""
    routes = [route for route in line.routes.values() if route.station == place]
    for route in routes:
        if name.lower() in (route.id.lower(), panel_name(route.id).lower()):
            return route
    choices = ", ".join(panel_name(route.id) for route in routes)
    raise ValueError(_("'{word}' should be one of: {choices}.", word=name, choices=choices))


def described(line: Line, route: Route) -> Text:
    values: dict[str, Text | str] = {
        "name": panel_name(route.id),
        "signal": panel_name(route.signal),
        "to": words.destination_name(line, route),
    }
    if route.overlap and route.overlap.into_sand_hump:
        return _("{name}: {signal} to {to}, with the overlap into the sand hump", **values)
    return _("{name}: {signal} to {to}", **values)


def row_to_fill(line: Line, route: Route, columns: Sequence[Column]) -> Content:
    """For each column, all that the station has of that kind, and the part of it that belongs in the row."""
    place, graph, cells = route.station, line.graph, cells_of(line, route)

    def own(names: Iterable[str], *also: str) -> list[str]:
        chosen = {name for name in names if name.startswith(f"{place}.")} | set(also)
        return sorted(name.removeprefix(f"{place}.") for name in chosen)

    points = [name + lie[0].upper() for name in own(graph.points) for lie in Lie]
    others = [each for each in line.routes.values() if each.station == place and each is not route]
    offered = {
        "gates": own(graph.gates, *graph.gates),
        "conflicts": [panel_name(each.id) for each in others],
        **dict.fromkeys(("points", "overlap_points", "isolation"), points),
        **dict.fromkeys(("tracks", "overlap_tracks"), own(graph.tracks)),
    }
    return {
        "route": described(line, route).to_json(),
        "signal": route.signal,
        "offered": {column: offered[column] for column in columns},
        "titles": {panel_name(each.id): described(line, each).to_json() for each in others if "conflicts" in columns},
        "key": {column: [name for name in offered[column] if name in cells[column].split(", ")] for column in columns},
    }


def share(key: Mapping[str, Sequence[str]], cells: Mapping[str, Sequence[str]]) -> Fraction:
    """Entries that are right, out of those wanted and those given in error. Ticking everything earns little."""
    wanted, given = ({(column, name) for column, names in each.items() for name in names} for each in (key, cells))
    return Fraction(len(wanted & given), len(wanted | given) or 1)
