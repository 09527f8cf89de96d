"""A plan as the checks read it. It needs only the track graph, so a plan with no routes can still be judged."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from signalling.audit.findings import Spot
from signalling.audit.roads import Connection, Way, connections_of, roads_of, ways_out
from signalling.ids import Direction, SignalId
from signalling.plan.graph import Edge, Graph, Signal, straight_on
from signalling.plan.schema import (
    Ending,
    LineFile,
    RoadEntry,
    SectionEntry,
    SignalEntry,
    SignalKind,
    Signalling,
    StationEntry,
)
from signalling.rulebook import RuleBook


@dataclass(frozen=True, eq=False)
class Plan:
    file: LineFile
    graph: Graph
    rules: RuleBook

    @cached_property
    def places(self) -> dict[str, StationEntry | SectionEntry]:
        return {place.id: place for _at, place in self.file.places()}

    @cached_property
    def entries(self) -> dict[SignalId, SignalEntry]:
        return {SignalId(f"{name}.{each.id}"): each for name, place in self.places.items() for each in place.signals}

    @cached_property
    def roads_at(self) -> dict[str, list[RoadEntry]]:
        return {station.id: roads_of(self.file, station) for station in self.file.stations}

    @cached_property
    def connections(self) -> list[Connection]:
        """All but those of catch and slip sidings, which have rules of their own."""
        return [each for each in connections_of(self.file) if not each.siding]

    @cached_property
    def safety_sidings(self) -> list[Connection]:
        return [each for each in connections_of(self.file) if each.siding]

    @cached_property
    def ends(self) -> list[Way]:
        """Every through line at each end of each station, looking outwards."""
        return list(ways_out(self.file, self.roads_at))

    @cached_property
    def through_roads(self) -> frozenset[str]:
        return frozenset(way.road.id for way in self.ends)

    @cached_property
    def departures(self) -> list[Way]:
        return [way for way in self.ends if self._carries(way)]

    @cached_property
    def arrivals(self) -> list[Way]:
        inward = (replace(way, direction=way.direction.opposite) for way in self.ends)
        return [way for way in inward if self._carries(way)]

    def _carries(self, way: Way) -> bool:
        if way.road.direction is None and not way.single_line:
            return bool(self.signals_on(way.road.id, way.direction))
        return way.road.direction in (None, way.direction)

    @cached_property
    def _signals_by_road(self) -> dict[tuple[str, Direction], list[Signal]]:
        found: dict[tuple[str, Direction], list[Signal]] = {}
        for signal in sorted(self.graph.signals.values(), key=lambda each: each.reach_m):
            if not signal.subsidiary:
                found.setdefault((self.road_of(signal), signal.direction), []).append(signal)
        return found

    @cached_property
    def _connections_by_road(self) -> dict[str, list[Connection]]:
        found: dict[str, list[Connection]] = {}
        for connection in self.connections:
            found.setdefault(connection.road.id, []).append(connection)
        return found

    def signals_on(self, road: str, direction: Direction) -> list[Signal]:
        """Running signals, in the order in which a train meets them."""
        return self._signals_by_road.get((road, direction), [])

    def connections_on(self, road: str, direction: Direction, station: str | None = None) -> list[Connection]:
        own = (each for each in self._connections_by_road.get(road, ()) if station in (None, each.station))
        return sorted(own, key=lambda each: each.near_m(direction))

    def own(self, way: Way, *kinds: SignalKind) -> Signal | None:
        """The station's first signal of these kinds on that line."""
        signals = self.signals_on(way.road.id, way.direction)
        return next((each for each in signals if each.station == way.station.id and each.kind in kinds), None)

    def first_stop_signal(self, way: Way) -> Signal | None:
        return self.own(way, SignalKind.OUTER, SignalKind.HOME)

    @cached_property
    def first_stop_signals(self) -> list[tuple[Way, Signal]]:
        return [(way, first) for way in self.arrivals if (first := self.first_stop_signal(way))]

    def in_rear(self, signal: Signal) -> list[Signal]:
        """The running signals before this one on its road, nearest first."""
        signals = self.signals_on(self.road_of(signal), signal.direction)
        return [each for each in reversed(signals) if each.reach_m < signal.reach_m]

    def stop_signal_in_rear(self, signal: Signal) -> Signal | None:
        return next((each for each in self.in_rear(signal) if each.stops_trains), None)

    def beyond(self, signal: Signal) -> Iterator[Edge]:
        """The straight road from a signal as far as the next stop signal."""
        for way in straight_on(self.graph.edges[signal.in_rear], signal.direction):
            yield way.edge
            if (ahead := way.edge.ends[signal.direction].signal) and ahead.stops_trains:
                return

    def road_of(self, signal: Signal) -> str:
        return self.entries[signal.id].road

    def spot(self, signal: Signal) -> Spot:
        return Spot(self.road_of(signal), signal.at_m)

    def use(self, road: RoadEntry) -> str:
        if road.use or road.id in self.through_roads:
            return road.use or "passenger"
        ways_off = {each.leaves(Direction.UP) for each in self.connections_on(road.id, Direction.UP)}
        signalled = any(self.signals_on(road.id, direction) for direction in Direction)
        stabling = Ending.BUFFER_STOP in (road.begins, road.ends)
        return "passenger" if signalled or (len(ways_off) == 2 and not stabling) else "siding"

    def speed_kmh(self, place: str) -> int:
        entry = self.places[place]
        return (isinstance(entry, StationEntry) and entry.run_through_kmh) or self.file.speed_kmh

    def signalling(self, place: str) -> Signalling:
        return self.file.signalling_at(self.places[place])

    def two_aspect(self, place: str) -> bool:
        return self.signalling(place).two_aspect

    def exempt(self, element: str, citation: str) -> bool:
        listed = self.places[element.partition(".")[0]].special_instructions
        return "".join(citation.lower().split()) in {"".join(each.lower().split()) for each in listed}
