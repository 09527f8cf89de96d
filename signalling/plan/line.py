"""A line: its file, its graph, and all that is derived from them. It never changes, so runs share it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from signalling.ids import (
    BlockId,
    CabinId,
    Direction,
    EdgeId,
    GateId,
    Lie,
    PointsId,
    RouteId,
    SectionId,
    SignalId,
    StationId,
    TrackId,
)
from signalling.plan.blocks import Block, BlockSection
from signalling.plan.control_table import Route, RouteKind
from signalling.plan.frames import Frame, Lever, cabins_of, slides_of
from signalling.plan.graph import Graph, Points, Signal, straight_on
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
        return {name: each for each in blocks for name in (each.leaves_by, *each.last_stop_signals, *each.lineside)}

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
        return frozenset(name for name, after in ahead if after.distant and self.graph.signals[name].distant)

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
    def warner_under(self) -> dict[SignalId, SignalId]:
        signals = self.graph.signals.values()
        return {each.under: each.id for each in signals if each.under and each.kind is SignalKind.WARNER}

    @cached_property
    def outer_of(self) -> dict[SignalId, SignalId]:
        """For a Home that has one."""
        outers = (each for each in self.graph.signals.values() if each.kind is SignalKind.OUTER)
        return {self.home_of(outer).id: outer.id for outer in outers}

    def home_of(self, signal: Signal) -> Signal:
        """For an Outer, its Home. Any other signal stands for itself."""
        routes = self.routes_of[signal.id] if signal.kind is SignalKind.OUTER else ()
        ahead = self.graph.signals[routes[0].exit] if routes and routes[0].exit else signal
        return ahead if ahead.kind is SignalKind.HOME and ahead.station == signal.station else signal

    @cached_property
    def run_through(self) -> dict[SignalId, list[Route]]:
        """For a Warner, the main line routes that it vouches for, in order."""
        warners = (each for each in self.graph.signals.values() if each.kind is SignalKind.WARNER)
        return {warner.id: list(self._run_through(warner)) for warner in warners}

    def _run_through(self, warner: Signal) -> Iterator[Route]:
        """Under a last stop signal it warns of the next station."""
        post = self.graph.signals[warner.under] if warner.under else None
        signal = post or self.signal_after.get(warner.id)
        while signal:
            if signal.permissive:
                signal = self.signal_after.get(signal.id)
                continue
            route = min(self.routes_of[signal.id], key=lambda each: each.diverges)
            yield route
            is_the_last = signal.id in self.block_beyond and (signal is not post or signal.at_hut)
            signal = self.graph.signals[route.exit] if route.exit and not is_the_last else None

    @cached_property
    def worked_warners(self) -> dict[SignalId, Signal]:
        """Those that a station takes OFF."""
        signals = (self.graph.signals[name] for name in self.run_through)
        return {each.id: each for each in signals if each.station in self.stations and not each.unworked}

    @cached_property
    def frames(self) -> dict[CabinId, Frame]:
        stations = (station for station in self.file.stations if station.cabins)
        return {
            each.id: each for station in stations for each in cabins_of(self.file, station, self.graph, self.routes_of)
        }

    @cached_property
    def slides(self) -> dict[StationId, Frame]:
        """For each station that is worked from cabins."""
        routes = list(self.routes.values())
        return {name: slides_of(entry, self.graph, routes) for name, entry in self.stations.items() if entry.cabins}

    @cached_property
    def levers(self) -> dict[str, Lever]:
        frames = (*self.frames.values(), *self.slides.values())
        return {lever.id: lever for frame in frames for lever in frame.levers}

    @cached_property
    def levers_for(self) -> dict[str, list[Lever]]:
        """Those that a route needs; or those that work points, a Warner or a distant."""
        found: dict[str, list[Lever]] = {}
        for lever in self.levers.values():
            for name in [str(row.id) for row in lever.rows] or [lever.element]:
                found.setdefault(name, []).append(lever)
        return found

    def frame_of(self, lever: Lever) -> Frame:
        return self.frames.get(lever.frame) or self.slides[lever.station]

    @cached_property
    def safety_sidings(self) -> dict[StationId, list[Points]]:
        """The points of each station's catch and slip sidings."""
        points = self.graph.points.values()
        return {name: [each for each in points if each.siding and each.station == name] for name in self.stations}

    @cached_property
    def outlying_sidings(self) -> list[Points]:
        return [points for points in self.graph.points.values() if points.outlying]

    @cached_property
    def blocks_holding(self) -> dict[PointsId, list[Block]]:
        """For the points of a catch, slip or outlying siding, the blocks whose instruments control them."""
        found: dict[PointsId, list[Block]] = {p.id: [] for p in self.graph.points.values() if p.siding or p.outlying}
        for block in self.blocks.values():
            ends = (*block.departure_signals, *block.reception_signals)
            routes = (r for r in self.routes.values() if r.signal in ends or r.exit == block.leaves_by)
            for name in found.keys() & {*block.sidings, *(name for route in routes for name in route.points)}:
                found[name].append(block)
        return found

    def road_of(self, route: Route) -> dict[PointsId, Lie]:
        """The points that choose its line. Those of a catch or slip siding are set only when the train is at hand."""
        return {name: lie for name, lie in route.points.items() if not self.graph.points[name].siding}

    @cached_property
    def steepest_fall(self) -> float:
        return max(abs(edge.fall) for edge in self.graph.edges.values() if not edge.sanded)

    @cached_property
    def _by_name(self) -> dict[str, str]:
        graph = self.graph
        elements = [*self.stations, *graph.signals, *graph.points, *graph.tracks, *graph.gates, *self.blocks]
        elements += [name for each in self.sections.values() for name in (each.id, each.instruments, each.telephone)]
        elements += [*self.frames, *self.levers, *graph.indicators, *graph.halts, *graph.out_of_use]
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
        if (points := self.graph.points.get(PointsId(element))) and points.outlying:
            return (points.outlying.station,)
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
