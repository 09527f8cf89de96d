"""A line: its file, its graph, and all that is derived from them. It never changes, so runs share it."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from signalling.ids import BlockId, Direction, EdgeId, GateId, RouteId, SectionId, SignalId, StationId, TrackId
from signalling.plan.blocks import Block, BlockSection
from signalling.plan.control_table import Route, RouteKind
from signalling.plan.graph import Graph, Signal, straight_on
from signalling.plan.schema import LineFile, SignalKind, StationEntry
from signalling.rulebook import RuleBook


@dataclass(frozen=True, eq=False)
class Line:
    source: str
    file: LineFile
    rules: RuleBook
    graph: Graph
    routes: Mapping[RouteId, Route]
    blocks: Mapping[BlockId, Block]
    designations: Mapping[str, str]

    @cached_property
    def stations(self) -> dict[StationId, StationEntry]:
        return {StationId(station.id): station for station in self.file.stations}

    @cached_property
    def sections(self) -> dict[SectionId, BlockSection]:
        return {
            SectionId(entry.id): BlockSection(
                SectionId(entry.id),
                entry.instrument,
                (StationId(entry.start), StationId(entry.end)),
                tuple(block for block in self.blocks.values() if block.section == entry.id),
            )
            for entry in self.file.sections
        }

    @cached_property
    def sections_at(self) -> dict[StationId, list[BlockSection]]:
        return {name: [each for each in self.sections.values() if name in each.stations] for name in self.stations}

    @cached_property
    def block_beyond(self) -> dict[SignalId, Block]:
        """For a last stop signal, an IB signal or a lineside signal: the block into which it leads."""
        blocks = self.blocks.values()
        return {name: each for each in blocks for name in (each.leaves_by, each.last_stop_signal, *each.lineside)}

    @cached_property
    def stations_beyond(self) -> dict[SignalId, frozenset[StationId]]:
        """Every station to which a train at a stop signal could be signalled."""
        found: dict[SignalId, frozenset[StationId]] = {}
        for signal in sorted(self.graph.signals.values(), key=lambda each: -each.reach_m):
            onward = (found[r.exit] for r in self.routes_of[signal.id] if r.exit and r.kind is RouteKind.MAIN)
            found[signal.id] = frozenset({signal.station} & self.stations.keys()).union(*onward)
        return found

    @cached_property
    def routes_over(self) -> dict[GateId, list[Route]]:
        return {gate: [route for route in self.routes.values() if gate in route.all_gates] for gate in self.graph.gates}

    @cached_property
    def berths(self) -> frozenset[TrackId]:
        return frozenset(route.berth for route in self.routes.values() if route.berth)

    @cached_property
    def routes_of(self) -> dict[SignalId, list[Route]]:
        rows: dict[SignalId, list[Route]] = {signal: [] for signal in self.graph.signals}
        for route in self.routes.values():
            rows[route.signal].append(route)
        return rows

    @cached_property
    def calling_on_under(self) -> dict[SignalId, SignalId]:
        return {route.post: route.signal for route in self.routes.values() if route.kind is RouteKind.CALLING_ON}

    @cached_property
    def signal_after(self) -> dict[SignalId, Signal]:
        """The next signal that a train running straight on would meet."""
        found = {}
        for signal in self.graph.signals.values():
            ways = straight_on(self.graph.edges[signal.in_rear], signal.direction)
            if after := next(filter(None, (way.edge.ends[signal.direction].signal for way in ways)), None):
                found[signal.id] = after
        return found

    @cached_property
    def stop_signal_from(self) -> dict[Direction, dict[EdgeId, Signal]]:
        """The next stop signal from each edge that has no facing points before it."""
        found: dict[Direction, dict[EdgeId, Signal]] = {direction: {} for direction in Direction}
        for direction, known in found.items():
            for edge in sorted(self.graph.edges.values(), key=lambda edge: -edge.ends[direction].reach_m):
                end = edge.ends[direction]
                if end.signal and end.signal.stops_trains:
                    known[edge.id] = end.signal
                elif len(end.exits) == 1 and end.exits[0].edge.id in known:
                    known[edge.id] = known[end.exits[0].edge.id]
        return found

    @cached_property
    def outer_distants(self) -> frozenset[SignalId]:
        """Distants with an inner distant ahead. At ON they show two yellows."""
        ahead = self.signal_after.items()
        return frozenset(name for name, after in ahead if after.permissive and self.graph.signals[name].permissive)

    @cached_property
    def detectors(self) -> dict[EdgeId, tuple[TrackId, ...]]:
        """The track circuit and axle counters that a vehicle on each edge works."""
        counted: dict[EdgeId, tuple[TrackId, ...]] = {
            edge.id: (edge.track,) if edge.track else () for edge in self.graph.edges.values()
        }
        for block in self.blocks.values():
            for edge in block.edges if block.counted else ():
                counted[edge] += (block.counter,)
        return counted

    @cached_property
    def detected_edges(self) -> dict[TrackId, set[EdgeId]]:
        found: dict[TrackId, set[EdgeId]] = {}
        for edge, tracks in self.detectors.items():
            for track in tracks:
                found.setdefault(track, set()).add(edge)
        return found

    @cached_property
    def shunt_under(self) -> dict[SignalId, SignalId]:
        signals = self.graph.signals.values()
        return {each.under: each.id for each in signals if each.under and each.kind is SignalKind.SHUNT}

    @cached_property
    def steepest_fall(self) -> float:
        return max(abs(edge.fall) for edge in self.graph.edges.values())

    @cached_property
    def _by_name(self) -> dict[str, str]:
        graph = self.graph
        elements = [*self.stations, *graph.signals, *graph.points, *graph.tracks, *graph.gates, *self.blocks]
        elements += [name for each in self.sections.values() for name in (each.id, each.instruments, each.telephone)]
        names = {**self.designations, **{element: element for element in elements}}
        return {name.lower(): element for name, element in names.items()}

    @cached_property
    def _designation_of(self) -> dict[str, str]:
        return {element: name for name, element in reversed(list(self.designations.items()))}

    def find(self, name: str) -> str | None:
        """The element with this panel name or designation, in any case."""
        return self._by_name.get(name.lower())

    def in_charge(self, element: str) -> tuple[StationId, ...]:
        """The stations that answer for an element: its own, a gate's, or both ends of its section."""
        if gate := self.graph.gates.get(GateId(element)):
            return (gate.station,)
        place = element.partition(".")[0]
        return self.sections[SectionId(place)].stations if place in self.sections else (StationId(place),)

    def designation(self, element: str, direction: Direction | None = None) -> str:
        """A line that both directions use has a designation for each."""
        if direction:
            that_way = (
                name for name, each in self.designations.items() if each == element and f".{direction}." in name
            )
            return next(that_way, None) or self.designation(element)
        return self._designation_of.get(element, element)
