"""A control table as someone has written it, and the routes that it would wire."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from signalling.files import FileProblems, Problem
from signalling.ids import BlockId, GateId, Lie, PointsId, RouteId, SignalId, TrackId
from signalling.plan.control_table import Route, Section
from signalling.plan.line import Line
from signalling.text import _


@dataclass(frozen=True)
class Row:
    """A column that is ``None`` was not given. It is taken as derived, and is not judged."""

    name: str
    signal: SignalId
    points: Mapping[PointsId, Lie] | None = None
    """In the route, the overlap and the isolation. The next two columns say which are which."""
    overlap_points: tuple[PointsId, ...] | None = None
    isolation: tuple[PointsId, ...] | None = None
    tracks: tuple[TrackId, ...] | None = None
    """In the route and the overlap."""
    overlap_tracks: tuple[TrackId, ...] | None = None
    gates: tuple[GateId, ...] | None = None
    approach_locking: tuple[TrackId, ...] | None = None
    back_locking: tuple[TrackId, ...] | None = None
    conflicts: tuple[str, ...] | None = None
    line_clear: tuple[BlockId, ...] | None = None
    line: int | None = None
    """Where it stands in its file."""


def row_of(route: Route) -> Row:
    overlap = route.overlap
    return Row(
        name=route.id,
        signal=route.signal,
        points=route.all_points,
        overlap_points=tuple(overlap.points) if overlap else (),
        isolation=tuple({**route.isolation, **(overlap.isolation if overlap else {})}),
        tracks=route.proved_tracks,
        overlap_tracks=overlap.tracks if overlap else (),
        gates=route.all_gates,
        approach_locking=route.approach,
        back_locking=tuple(section.track for section in route.sections),
        conflicts=route.conflicts,
        line_clear=(route.block,) if route.block else (),
    )


def match_rows(line: Line, rows: Sequence[Row]) -> dict[RouteId, Row]:
    """Each row under the derived route that it describes, with its conflicts likewise. Raises ``FileProblems``."""
    if not rows:
        raise FileProblems([Problem(_("The table has no rows."))])
    pairs = [
        (_unlikeness(row, route), n, route.id) for n, row in enumerate(rows) for route in line.routes_of[row.signal]
    ]
    numbers: dict[RouteId, int] = {}
    names: dict[int, RouteId] = {}
    for _cost, number, route in sorted(pairs):
        if route not in numbers and number not in names:
            numbers[route], names[number] = number, route
    problems, aliases = [], {name.lower(): name for name in line.routes}
    aliases |= {rows[number].name.lower(): route for number, route in names.items()}
    seen = set()
    for number, row in enumerate(rows):
        texts = [
            _("There is no route {name}.", name=each) for each in row.conflicts or () if each.lower() not in aliases
        ]
        if row.name.lower() in seen:
            texts = [_("Two rows have this name.")]
        elif number not in names:
            message = _("The plan gives signal {signal} no more routes than {count}.")
            texts = [message.fill(signal=row.signal, count=len(line.routes_of[row.signal]))]
        seen.add(row.name.lower())
        problems += [Problem(text, row.line, row.name) for text in texts]
    if problems:
        raise FileProblems(problems)
    return {
        names[number]: replace(row, conflicts=row.conflicts and tuple(aliases[each.lower()] for each in row.conflicts))
        for number, row in enumerate(rows)
    }


def _unlikeness(row: Row, route: Route) -> tuple[bool, bool, int]:
    """A row is known by its content if that is right, then by its name, and then by the nearest content."""
    apart = 0 if row.points is None else len(row.points.items() ^ route.all_points.items())
    apart += 0 if row.tracks is None else len(set(row.tracks) ^ set(route.proved_tracks))
    return apart > 0, row.name.lower() != route.id.lower(), apart


def wire(line: Line, rows: Mapping[RouteId, Row]) -> dict[RouteId, Route]:
    """A route that has no row stays as derived, and so does the locking between it and the rest."""
    routes = {name: _wired(line, route, rows) if name in rows else route for name, route in line.routes.items()}
    for route in list(routes.values()):
        # One approach relay serves every route from a post, so a row that weakens it does so for all.
        derived = line.routes[route.id].approach
        if route.approach and not (derived and set(derived) <= set(route.approach)):
            first = line.routes_of[route.post][0].id
            routes[first] = replace(routes[first], approach=route.approach)
    return routes


def _wired(line: Line, route: Route, rows: Mapping[RouteId, Row]) -> Route:
    row = replace(row_of(route), **{key: value for key, value in vars(rows[route.id]).items() if value is not None})
    lies, isolating, gates, overlap = row.points or {}, row.isolation or (), row.gates or (), route.overlap
    if overlap:
        overlap = replace(
            overlap,
            points=_only(lies, row.overlap_points or ()),
            isolation=_only(lies, [name for name in isolating if name in overlap.isolation]),
            gates=tuple(gate for gate in gates if gate in overlap.gates),
        )
    sections = _sections(route, lies, row.back_locking or ())
    # Whatever has no section and no overlap to hold it is held until the whole route is free.
    held = {name for section in sections for name in section.points}
    held |= {*overlap.points, *overlap.isolation} if overlap else set()
    named = (line.routes[RouteId(name)] for name in row.conflicts or ())
    locked = {other.id for other in named if other.lineside == route.lineside and other is not route}
    locked |= {name for name in route.conflicts if name not in rows}
    return replace(
        route,
        points=_only(lies, route.points),
        isolation=_only(lies, [name for name in lies if name not in held or name in route.isolation]),
        overlap=overlap,
        sections=sections,
        gates=tuple(gate for gate in gates if not overlap or gate not in overlap.gates),
        proves=None if row.tracks == route.proved_tracks else row.tracks,
        approach=row.approach_locking or (),
        conflicts=tuple(name for name in line.routes if name in locked),
        block=next(iter(row.line_clear or ()), None),
    )


def _only(lies: Mapping[PointsId, Lie], names: Iterable[PointsId]) -> dict[PointsId, Lie]:
    return {name: lies[name] for name in names if name in lies}


def _sections(route: Route, points: Collection[PointsId], back_locking: Collection[TrackId]) -> tuple[Section, ...]:
    """Points on a track that is not back locked go free with the section in rear of it."""
    sections: list[Section] = []
    for section in route.sections:
        held = tuple(name for name in section.points if name in points)
        if section.track in back_locking:
            sections.append(Section(section.track, held))
        elif sections:
            sections[-1] = Section(sections[-1].track, sections[-1].points + held)
    return tuple(sections)
