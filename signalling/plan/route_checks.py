"""Faults in a line file that show only once its routes and blocks have been derived."""

from collections.abc import Iterator
from itertools import takewhile

from signalling.ids import Lie
from signalling.plan.blocks import Block
from signalling.plan.control_table import Route, RouteKind
from signalling.plan.graph import Signal, follow
from signalling.plan.line import Line
from signalling.plan.routes import overlap_m, signal_overlap_m
from signalling.plan.schema import SectionEntry, SignalKind
from signalling.text import Text, _


def section_faults(section: SectionEntry, blocks: list[Block]) -> Iterator[Text]:
    if not blocks:
        yield _("No signal leads from one of these stations to the other.")
    elif len({block.id for block in blocks}) < len(blocks):
        yield _("More than one route leads into this section in one direction. Add an Advanced Starter.")
    elif len(blocks) < 2:
        yield _("Trains can be signalled through this section in only one direction.")
    elif blocks[0].edge_set.isdisjoint(blocks[1].edges) == section.instrument.single_line:
        yield (
            _("This instrument works a single line, and these two directions have a track each.")
            if section.instrument.single_line
            else _("This instrument works a double line, and these two directions share their track.")
        )
    elif any(block.intermediate for block in blocks) and (
        section.instrument.single_line or section.instrument.automatic
    ):
        yield _("An IB signal can be worked only on a double line, by a block panel or lock-and-block.")


def signal_faults(line: Line, signal: Signal) -> Iterator[Text]:
    if signal.permissive:
        after = line.signal_after.get(signal.id)
        if signal.under:
            return
        if after is None or after.station != signal.station:
            yield _("No signal of this station lies ahead of this distant.")
        elif after.permissive and (after.kind is SignalKind.WARNER or signal.kind is SignalKind.REPEATING):
            yield _("A stop signal must come between this signal and {signal}.", signal=after.id)
        elif after.distant and signal.semaphore:
            yield _("Only colour lights can have two distants.")
        elif after.id in line.outer_distants:
            yield _("At most two distants can lead up to a stop signal.")
    elif not (routes := line.routes_of[signal.id]):
        yield _no_route(line, signal)
    elif signal.stops_trains:
        yield from _working_faults(line, signal, routes)
        for route in routes:
            yield from _route_faults(line, route)


def _no_route(line: Line, signal: Signal) -> Text:
    after = line.signal_after.get(signal.id)
    while after and after.permissive:
        after = line.signal_after.get(after.id)
    if signal.kind is SignalKind.SHUNT:
        return _("No track-circuited route leads from this shunt signal to a signal, a board or a buffer stop.")
    if signal.kind is SignalKind.HOME and not signal.at_hut:
        message = _("No route leads from this Home to a stop signal with a track-circuited overlap of {metres} m.")
        return message.fill(metres=signal_overlap_m(signal, line.rules))
    if after and (metres := overlap_m(signal, after, line.rules)):
        return _("No route leads to a stop signal with a track-circuited overlap of {metres} m.", metres=metres)
    return _("No route leads from this signal to a stop signal.")


def _working_faults(line: Line, signal: Signal, routes: list[Route]) -> Iterator[Text]:
    block = line.block_beyond.get(signal.id)
    if signal.lineside and (block is None or block.section != str(signal.station)):
        yield _("This signal does not stand between the two stations of its section.")
    elif signal.kind is SignalKind.INTERMEDIATE_BLOCK and (block is None or not block.intermediate):
        yield _("An IB signal stands between its station's last stop signal and the next station.")
    elif signal.receives and block:
        yield _("A Home cannot be the last stop signal before a section.")
    if signal.kind is SignalKind.OUTER and (len(routes) > 1 or line.home_of(signal) is signal):
        yield _("An Outer needs one route, to a Home of its own station.")
    if signal.lineside and any(route.all_points for route in routes):
        yield _("Points lie in the route or overlap of this signal, so a station must work it.")
    if signal.kind is SignalKind.GATE and not routes[0].gates:
        yield _("No interlocked gate lies between this gate signal and the next stop signal.")
    if signal.semi_automatic and routes[0].diverges:
        yield _("A semi-automatic signal needs a straight route.")
    if signal.also_distant and (routes[0].exit is None or len(routes) > 1 or routes[0].diverges):
        yield _("A signal that is also a distant needs one straight route, to a stop signal.")


def _route_faults(line: Line, route: Route) -> Iterator[Text]:
    graph, post, lies = line.graph, line.graph.signals[route.post], route.points
    ahead = graph.signals[route.exit] if route.exit else None
    held = {points for section in route.sections for points in section.points}
    ways = follow(graph.edges[post.in_rear], route.direction, lambda points: lies.get(points, Lie.NORMAL))
    end_m = post.reach_m + route.length_m
    edges = list(takewhile(lambda edge: edge.start_m(route.direction) < end_m, (way.edge for way in ways)))
    proved = list(takewhile(lambda edge: edge.track in route.tracks, edges))
    continuous = ahead and (ahead.automatic or post.automatic or (ahead.station == route.station and not post.lineside))
    gates = {gate.id for edge in proved if (gate := edge.ends[route.direction].gate)}
    if ahead and ahead.station != route.station and post.id not in line.block_beyond:
        yield _("This signal leads to station {station}, but no section joins the two.", station=ahead.station)
    elif ahead and continuous and len(proved) < len(edges):
        yield _("The track circuits leave a gap between this signal and {signal}.", signal=ahead.id)
    elif not route.lineside and (loose := route.points.keys() - held):
        yield _("Points {points} lie beyond this station's unbroken track circuits.", points=min(loose))
    elif route.kind is RouteKind.MAIN and (unprotected := set(route.gates) - gates):
        yield _("Gate {gate} lies beyond this signal's track circuits. Give it a gate signal.", gate=min(unprotected))
    elif post.kind is SignalKind.AUTOMATIC and route.gates:
        yield _("This signal protects gate {gate}, so its kind is gate-signal.", gate=route.gates[0])
