"""How a written control table differs from the one derived from the plan."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, Literal

from signalling.ids import RouteId
from signalling.plan.control_table import Route
from signalling.plan.line import Line
from signalling.proof.table import Row, row_of
from signalling.text import Text, Translate, _
from signalling.words import LIES

# For each column, what to say of an entry that is missing, and of one too many.
_WORDS = {
    "points": (_("Points {name} are missing."), _("Points {name} are not needed.")),
    "overlap_points": (_("Points {name} belong in the overlap."), _("Points {name} are not in the overlap.")),
    "isolation": (_("Points {name} belong under isolation."), _("Points {name} do not isolate this route.")),
    "tracks": (_("Track {name} is missing."), _("Track {name} need not be proved clear.")),
    "overlap_tracks": (_("Track {name} belongs in the overlap."), _("Track {name} is not in the overlap.")),
    "gates": (_("Gate {name} is missing."), _("Gate {name} is not needed.")),
    "approach_locking": (_("Approach locking lacks track {name}."), _("Track {name} is not an approach track.")),
    "back_locking": (_("Back locking lacks track {name}."), _("Track {name} need not be back locked.")),
    "conflicts": (_("Route {name} should be locked."), _("Route {name} need not be locked.")),
    "line_clear": (_("Line Clear for {name} is missing."), _("Line Clear for {name} is not needed.")),
}
_PART_OF = {"overlap_points": "points", "isolation": "points", "overlap_tracks": "tracks"}


@dataclass(frozen=True)
class Difference:
    route: str
    column: str
    kind: Literal["missing", "extra", "wrong"]
    element: str
    text: Text

    def to_json(self, translate: Translate = str) -> dict[str, Any]:
        place = {"route": self.route, "column": self.column, "kind": self.kind, "element": self.element}
        return {**place, "message": self.text.render(translate)}


def compare_row(row: Row, route: Route) -> list[Difference]:
    """Order within a column is not judged, and one mistake is reported once."""
    due, found = row_of(route), list(_wrong_way(row, route))
    for column, (missing, extra) in _WORDS.items():
        given, wanted = getattr(row, column), getattr(due, column)
        if given is None:
            continue
        said = {each.element for each in found if each.column == _PART_OF.get(column)}
        for name in (name for name in wanted if name not in given and name not in said):
            found.append(Difference(row.name, column, "missing", name, missing.fill(name=name)))
        for name in (name for name in given if name not in wanted and name not in said):
            found.append(Difference(row.name, column, "extra", name, extra.fill(name=name)))
    return found


def _wrong_way(row: Row, route: Route) -> Iterator[Difference]:
    for name, lie in route.all_points.items():
        if row.points and row.points.get(name, lie) is not lie:
            text = _("Points {name} should be {lie}.", name=name, lie=LIES[lie])
            yield Difference(row.name, "points", "wrong", name, text)


def compare(line: Line, rows: Mapping[RouteId, Row]) -> list[Difference]:
    """``rows`` are as ``match_rows`` gives them. A station or section with no row at all is not judged."""
    places = {line.routes[name].station for name in rows}
    found: list[Difference] = []
    for name, route in line.routes.items():
        if row := rows.get(name):
            # Conflicts are spoken of by the writer's own names, and only those with routes that have a row.
            due = tuple(RouteId(rows[other].name) for other in route.conflicts if other in rows)
            given = row.conflicts and tuple(rows[RouteId(other)].name for other in row.conflicts if other in rows)
            found += compare_row(replace(row, conflicts=given), replace(route, conflicts=due))
        elif route.station in places:
            text = _("There is no row for this route from {signal}. It was taken as derived.", signal=route.signal)
            found.append(Difference(name, "name", "missing", route.signal, text))
    return found
