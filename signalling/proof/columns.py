"""The control table in the columns that Indian Railways' tables use."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from signalling import words
from signalling.ids import PointsId, panel_name
from signalling.plan.control_table import Route, RouteKind
from signalling.plan.frames import LeverKind
from signalling.plan.line import Line
from signalling.proof.table import Row, row_of
from signalling.rulebook import figures
from signalling.text import Text, Translate, _, in_language, sentences


@dataclass(frozen=True)
class Column:
    key: str
    heading: Text
    also: tuple[str, ...] = ()
    """Other headings under which a file may give it."""
    read: bool = True
    """The others follow from the plan, and are there for the reader."""


COLUMNS = (
    Column("station", _("Station"), ("Stn", "Station or section")),
    Column("signal", _("Signal"), ("Signal No.", "Sig", "Entry signal")),
    Column("name", _("Route"), ("Route No.", "Route name")),
    Column("destination", _("Destination"), read=False),
    Column("buttons", _("Buttons"), read=False),
    Column("points", _("Points in route"), ("Route points",)),
    Column("overlap_points", _("Points in overlap")),
    Column("isolation", _("Points for isolation"), ("Isolation points", "Points in isolation")),
    Column("tracks", _("Tracks in route"), ("Track circuits in route", "Route tracks", "Track circuits")),
    Column("overlap_tracks", _("Tracks in overlap"), ("Track circuits in overlap",)),
    Column("crank_handles", _("Crank handles"), read=False),
    Column("gates", _("Gates"), ("Level crossings", "LC gates", "LC")),
    Column("approach_locking", _("Approach locked by"), ("Approach tracks",)),
    Column("back_locking", _("Back locked by"), ("Back lock tracks",)),
    Column("overlap_release", _("Overlap release"), read=False),
    Column("conflicts", _("Routes locked"), ("Locks routes", "Conflicting routes", "Routes and overlaps locked")),
    Column("line_clear", _("Line Clear"), ("Block",)),
    Column("remarks", _("Remarks"), read=False),
)


_LEVERS = {
    LeverKind.SIGNAL: _("Lever {number}, {cabin}."),
    LeverKind.SLOT: _("Slot {number}, {cabin}."),
    LeverKind.SLIDE: _("Slide {number}."),
}


def cells_of(line: Line, route: Route, translate: Translate = str) -> dict[str, str]:
    ahead = panel_name(route.exit) if route.exit else ""
    release = _("{track} occupied for {seconds} s", track=panel_name(route.tracks[-1]))
    seconds = line.file.overlap_release_s or line.rules[figures.OVERLAP_RELEASE_S]
    on_a_panel = not route.lineside and route.station not in line.slides
    for_the_reader: dict[str, Text | str] = {
        "destination": words.destination_name(line, route),
        "buttons": f"{panel_name(route.signal)}, {route.destination}" if on_a_panel else "",
        "crank_handles": ", ".join(map(panel_name, route.all_points)),
        "overlap_release": release.fill(seconds=seconds) if route.overlap and not route.lineside else "",
        "remarks": sentences(_remarks(line, route, ahead)),
    }
    cells = written_cells(row_of(route), route)
    cells |= {key: each.render(translate) if isinstance(each, Text) else each for key, each in for_the_reader.items()}
    return {column.key: cells[column.key] for column in COLUMNS}


def written_cells(row: Row, route: Route) -> dict[str, str]:
    """The columns that are read. Any that the row leaves out are filled from ``route``."""
    derived, place = row_of(route), route.station
    given = {key: getattr(derived, key) if value is None else value for key, value in vars(row).items()}
    lies: Mapping[PointsId, str] = given["points"]

    def listed(names: Iterable[str]) -> str:
        return ", ".join(name.removeprefix(f"{place}.") for name in names)

    def set_as(names: Iterable[PointsId]) -> str:
        return listed(name + lies[name][0].upper() for name in names if name in lies)

    elsewhere = {*given["overlap_points"], *given["isolation"]} - route.points.keys()
    overlap = [name for name in given["overlap_tracks"] if name in given["tracks"]]
    plain = ("gates", "approach_locking", "back_locking", "conflicts", "line_clear")
    return {
        "station": place,
        "signal": panel_name(row.signal),
        "name": listed([row.name]),
        "points": set_as(name for name in lies if name not in elsewhere),
        "overlap_points": set_as(given["overlap_points"]),
        "isolation": set_as(given["isolation"]),
        "tracks": listed(name for name in given["tracks"] if name not in overlap or name in route.tracks),
        "overlap_tracks": listed(overlap),
        **{key: listed(given[key]) for key in plain},
    }


def _remarks(line: Line, route: Route, ahead: str) -> Iterator[Text]:
    if ahead:
        yield _("Up to {signal}.", signal=ahead)
    for lever in line.levers_for.get(route.id, ()):
        yield _LEVERS[lever.kind].fill(number=lever.number, cabin=in_language(line.frame_of(lever).name))
    if route.overlap and route.overlap.into_sand_hump:
        yield _("Overlap into the sand hump.")
    if route.indicator:
        yield _("Route indicator to the left.") if route.indicator == "left" else _("Route indicator to the right.")
    if route.kind is RouteKind.CALLING_ON:
        yield _("Clears {seconds} s after the train arrives.", seconds=line.rules[figures.CALLING_ON_DELAY_S])
    if not route.lineside:
        dead, live = _("Dead approach locking, {seconds} s."), _("Emergency release, {seconds} s.")
        yield (live if route.approach else dead).fill(seconds=line.rules[figures.ROUTE_RELEASE_S])
