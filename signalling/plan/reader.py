"""From a line file to a ``Line``, or to everything that is wrong with it."""

from collections.abc import Iterator
from functools import lru_cache

from signalling.files import FileProblems, decode, read_document
from signalling.files.tree import Location
from signalling.ids import BlockId
from signalling.plan.blocks import Block, blocks_of
from signalling.plan.checks import Fault, check
from signalling.plan.control_table import Route, RouteKind
from signalling.plan.designations import designations
from signalling.plan.graph import Signal
from signalling.plan.graph_builder import build_graph
from signalling.plan.line import Line
from signalling.plan.locking import with_locking
from signalling.plan.paths import TooManyPathsError
from signalling.plan.routes import routes_from
from signalling.plan.schema import LineFile, SignalKind
from signalling.rulebook import RuleBook, figures
from signalling.text import Text, _

MAX_ROUTES = 1000


def read_line(source: bytes | str, rules: RuleBook | None = None) -> Line:
    """Raises ``FileProblems``."""
    return _read(source if isinstance(source, str) else decode(source), rules or RuleBook())


@lru_cache(maxsize=32)
def _read(source: str, rules: RuleBook) -> Line:
    document = read_document(source, LineFile)
    file = document.content

    def refuse(faults: list[Fault]) -> None:
        if faults:
            raise FileProblems(document.problem(at, text) for at, text in faults)

    refuse(list(check(file)))
    graph = build_graph(file, rules)
    places: dict[str, Location] = {
        f"{station.id}.{signal.id}": ("stations", s, "signals", n)
        for s, station in enumerate(file.stations)
        for n, signal in enumerate(station.signals)
    }
    routes: list[Route] = []
    for signal in (signal for signal in graph.signals.values() if signal.stops_trains):
        try:
            routes += routes_from(graph, signal, rules)
        except TooManyPathsError:
            refuse([(places[signal.id], _("There are too many ways on from this signal."))])
        if len(routes) > MAX_ROUTES:
            refuse([(places[signal.id], _("The line has more than {limit} routes.", limit=MAX_ROUTES))])

    blocks: dict[BlockId, Block] = {}
    faults: list[Fault] = []
    for n, section in enumerate(file.sections):
        found = list(blocks_of(section, graph, (r for r in routes if r.kind is RouteKind.MAIN), rules))
        blocks |= {block.id: block for block in found}
        faults += [(("sections", n), text) for text in _section_faults(found)]
    rows = with_locking(routes, blocks.values())
    line = Line(source, file, rules, graph, {row.id: row for row in rows}, blocks, designations(graph, rows))
    for signal in graph.signals.values():
        named_twice = any(row.signal == signal.id and line.routes[row.id] is not row for row in rows)
        texts = [_("Its routes would have the same names as another signal's. Rename it.")] if named_twice else []
        faults += [(places[signal.id], text) for text in texts or _signal_faults(line, signal)]
    refuse(faults)
    return line


def _section_faults(blocks: list[Block]) -> Iterator[Text]:
    if not blocks:
        yield _("No signal leads from one of these stations to the other.")
    elif len({block.id for block in blocks}) < len(blocks):
        yield _("More than one route leads into this section in one direction. Add an Advanced Starter.")
    elif len(blocks) == 2 and not set(blocks[0].edges).isdisjoint(blocks[1].edges):
        yield _("A block panel works a double line, and these two directions share their track.")


def _signal_faults(line: Line, signal: Signal) -> Iterator[Text]:
    if signal.permissive:
        after = line.signal_after.get(signal.id)
        if after is None or after.station != signal.station:
            yield _("No signal of this station lies ahead of this distant.")
        elif after.id in line.outer_distants:
            yield _("At most two distants can lead up to a stop signal.")
        return
    if not line.routes_of[signal.id]:
        overlap_m = line.rules[figures.SIGNAL_OVERLAP_M]
        yield (
            _("No route leads from this signal to a stop signal.")
            if signal.kind is not SignalKind.HOME
            else _(
                "No route leads from this Home to a stop signal with a track-circuited overlap of {metres} m.",
                metres=overlap_m,
            )
        )
    for route in line.routes_of[signal.id] if signal.stops_trains else ():
        yield from _route_faults(line, route)


def _route_faults(line: Line, route: Route) -> Iterator[Text]:
    ahead = line.graph.signals[route.exit] if route.exit else None
    held = {points for section in route.sections for points in section.points}
    if ahead and ahead.station != route.station and route.block is None:
        yield _("This signal leads to station {station}, but no section joins the two.", station=ahead.station)
    elif ahead and ahead.station == route.station and line.graph.edges[ahead.in_rear].track != route.tracks[-1]:
        yield _("The track circuits leave a gap between this signal and {signal}.", signal=ahead.id)
    elif loose := route.points.keys() - held:
        yield _("Points {points} lie beyond this station's unbroken track circuits.", points=min(loose))
