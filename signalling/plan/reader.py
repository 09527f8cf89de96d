"""From a line file to a ``Line``, or to everything that is wrong with it."""

from functools import lru_cache

from signalling.files import Document, FileProblems, Problem, decode, read_document
from signalling.files.tree import Location
from signalling.ids import BlockId
from signalling.plan.blocks import Block, blocks_of
from signalling.plan.checks import Fault, check, check_layout
from signalling.plan.control_table import Route, RouteKind
from signalling.plan.designations import designations
from signalling.plan.graph_builder import build_graph
from signalling.plan.line import Line
from signalling.plan.locking import with_locking
from signalling.plan.paths import TooManyPathsError
from signalling.plan.route_checks import section_faults, signal_faults
from signalling.plan.routes import routes_from
from signalling.plan.schema import LineFile, SignalKind
from signalling.plan.size import MAX_ROUTES, most_tangled, too_many_entries
from signalling.rulebook import RuleBook
from signalling.text import _

__all__ = ["MAX_ROUTES", "UnworkableLine", "read_line"]


class UnworkableLine(FileProblems):
    """The track is sound, so the plan can be drawn and audited. Its signalling cannot be worked."""

    def __init__(self, document: Document[LineFile], faults: list[Fault]) -> None:
        super().__init__(document.problem(at, text) for at, text in faults)
        self.file, self.faults = document.content, faults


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

    _check(document)
    graph = build_graph(file, rules)
    places: dict[str, Location] = {
        f"{place.id}.{signal.id}": (*at, "signals", n)
        for at, place in file.places()
        for n, signal in enumerate(place.signals)
    }
    if tangled := most_tangled(graph, rules):
        refuse(
            [
                (
                    places[tangled],
                    _("There are too many ways on from this signal. A line may have {limit} routes.", limit=MAX_ROUTES),
                )
            ]
        )
    routes: list[Route] = []
    for signal in (
        signal for signal in graph.signals.values() if signal.stops_trains or signal.kind is SignalKind.SHUNT
    ):
        try:
            routes += routes_from(graph, signal, rules)
        except TooManyPathsError:
            refuse([(places[signal.id], _("There are too many ways on from this signal."))])
        if len(routes) > MAX_ROUTES:
            refuse([(places[signal.id], _("The line has more than {limit} routes.", limit=MAX_ROUTES))])

    blocks: dict[BlockId, Block] = {}
    faults: list[Fault] = []
    for n, section in enumerate(file.sections):
        found = list(blocks_of(section, file.stations, graph, [r for r in routes if r.kind is RouteKind.MAIN], rules))
        blocks |= {block.id: block for block in found}
        faults += [(("sections", n), text) for text in section_faults(section, found)]
    rows = with_locking(graph, routes, blocks.values(), rules)
    designated = designations(graph, rows, blocks.values(), file.stations)
    line = Line(source, file, rules, graph, {row.id: row for row in rows}, blocks, designated)
    for signal in graph.signals.values():
        named_twice = any(row.signal == signal.id and line.routes[row.id] is not row for row in rows)
        texts = [_("Its routes would have the same names as another signal's. Rename it.")] if named_twice else []
        faults += [(places[signal.id], text) for text in texts or signal_faults(line, signal)]
    if faults:
        raise UnworkableLine(document, faults)
    return line


def _check(document: Document[LineFile]) -> None:
    if too_large := too_many_entries(document.content):
        raise FileProblems([Problem(too_large)])
    if faults := list(check(document.content)):
        if any(check_layout(document.content)):
            raise FileProblems(document.problem(at, text) for at, text in faults)
        raise UnworkableLine(document, faults)
