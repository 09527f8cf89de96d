"""A checked line file, cut into edges and joined up."""

from itertools import pairwise

from signalling.ids import Direction, EdgeId, GateId, Lie, PointsId, SignalId, StationId, TrackId
from signalling.plan.graph import Board, Edge, Exit, Gate, Graph, Points, Signal
from signalling.plan.schema import (
    BoardEntry,
    GateEntry,
    LineFile,
    Place,
    PointsEntry,
    RoadEntry,
    SectionEntry,
    SignalEntry,
    SignalKind,
    StationEntry,
)
from signalling.rulebook import RuleBook, figures

UP, DOWN = Direction.UP, Direction.DOWN


def build_graph(file: LineFile, rules: RuleBook) -> Graph:
    builder = _Builder(file, rules)
    for road in file.roads:
        builder.lay_road(road)
    for station in file.stations:
        for points in station.points:
            builder.lay_points(StationId(station.id), points)
        for board in station.boards:
            builder.put_up(StationId(station.id), board)
    for place in builder.places:
        for signal in place.signals:
            builder.erect(place, signal)
        for gate in place.gates:
            builder.cross(place, gate)
    tracks = {name: StationId(place.id) for name, place, _entry in builder.tracks}
    counters = frozenset(name for name, _place, entry in builder.tracks if entry.axle_counter)
    return Graph(builder.edges, builder.signals, builder.points, tracks, builder.gates, builder.boards, counters)


class _Builder:
    def __init__(self, file: LineFile, rules: RuleBook) -> None:
        self.file = file
        self.rules = rules
        self.edges: dict[EdgeId, Edge] = {}
        self.signals: dict[SignalId, Signal] = {}
        self.points: dict[PointsId, Points] = {}
        self.gates: dict[GateId, Gate] = {}
        self.boards: dict[str, Board] = {}
        self.places = [place for _at, place in file.places()]
        self.tracks = [(TrackId(f"{place.id}.{t.id}"), place, t) for place in self.places for t in place.tracks]
        self.arriving: dict[tuple[str, int, Direction], Edge] = {}

    def lay_road(self, road: RoadEntry) -> None:
        stations = self.file.stations
        tracks = [(name, track) for name, _place, track in self.tracks if track.road == road.id]
        places: list[Place] = [end for s in stations for p in s.points for end in (p.start, p.end)]
        places += [signal for place in self.places for signal in place.signals]
        places += [board for s in stations for board in s.boards]
        cuts = {place.at for place in places if place.road == road.id} | {road.start, road.end}
        cuts |= {gate.at for place in self.places for gate in place.gates if road.id in gate.roads}
        cuts |= {at for _id, track in tracks for at in (track.start, track.end)}
        cuts |= {at for slope in self.file.gradients for at in (slope.start, slope.end) if road.start < at < road.end}

        laid = []
        for low, high in pairwise(sorted(cuts)):
            edge = self._edge(f"{road.id}@{low}", low, high, (road.level, road.level))
            edge.road, edge.direction = road.id, road.direction
            for name, track in tracks:
                if track.start <= low < track.end:
                    edge.track, edge.direction = name, None if track.both_ways else road.direction
            self.arriving[road.id, high, UP] = self.arriving[road.id, low, DOWN] = edge
            laid.append(edge)
        for first, second in pairwise(laid):
            _join(first, second, UP)
        laid[0].ends[DOWN].ending, laid[-1].ends[UP].ending = road.begins, road.ends

    def lay_points(self, station: StationId, entry: PointsEntry) -> None:
        name = PointsId(f"{station}.{entry.id}")
        low, high = sorted((entry.start, entry.end), key=lambda place: place.at)
        leaves, enters = self.arriving[low.road, low.at, UP], self.arriving[high.road, high.at, DOWN]
        middle_m, middle_level = (low.at + high.at) // 2, (leaves.levels[0] + enters.levels[0]) / 2
        first = self._edge(f"{name}@{low.at}", low.at, middle_m, (leaves.levels[0], middle_level))
        second = self._edge(f"{name}@{middle_m}", middle_m, high.at, (middle_level, enters.levels[0]))
        _join(first, second, UP)

        toes, tracks = [], []
        for toe_side, half, direction, place in ((leaves, first, UP, low), (enters, second, DOWN, high)):
            straight = [way.edge for way in toe_side.ends[direction].exits]
            half.turnout = name
            half.track = straight[0].track or toe_side.track if straight else toe_side.track
            tracks += [edge.track for edge in (toe_side, half) if edge.track]
            if straight:
                toes.append(place.at)
                _switch(name, toe_side, straight[0], half, direction)
            else:
                _join(toe_side, half, direction)
        speed_kmh = entry.speed_kmh or self.rules[figures.TURNOUT_KMH]
        self.points[name] = Points(name, station, tuple(toes), tuple(dict.fromkeys(tracks)), speed_kmh)

    def erect(self, place: StationEntry | SectionEntry, entry: SignalEntry) -> None:
        edge, name = self.arriving[entry.road, entry.at, entry.direction], SignalId(f"{place.id}.{entry.id}")
        automatic = isinstance(place, SectionEntry) and place.instrument.automatic
        ends_its_warning = entry.kind in (SignalKind.ADVANCED_STARTER, SignalKind.INTERMEDIATE_BLOCK, SignalKind.GATE)
        two_aspects = ends_its_warning and not (automatic or entry.semi_automatic or entry.also_distant)
        subsidiary = (SignalKind.CALLING_ON, SignalKind.SHUNT)
        above = (
            SignalId(f"{place.id}.{other.id}")
            for other in place.signals
            if (other.road, other.at, other.direction) == (entry.road, entry.at, entry.direction)
            and other.kind not in subsidiary
        )
        signal = self.signals[name] = Signal(
            id=name,
            station=StationId(place.id),
            kind=entry.kind,
            direction=entry.direction,
            at_m=entry.at,
            aspects=entry.aspects or (2 if two_aspects else 3),
            in_rear=edge.id,
            automatic=automatic,
            single_line=isinstance(place, SectionEntry) and place.instrument.single_line,
            semi_automatic=entry.semi_automatic,
            modified=entry.modified,
            also_distant=entry.also_distant,
            under=next(above, None) if entry.kind in subsidiary else None,
        )
        if entry.kind is SignalKind.SHUNT:
            edge.ends[entry.direction].shunt = signal
        elif not signal.subsidiary:
            edge.ends[entry.direction].signal = signal

    def put_up(self, station: StationId, entry: BoardEntry) -> None:
        edge, name = self.arriving[entry.road, entry.at, entry.direction], f"{station}.{entry.id}"
        self.boards[name] = Board(name, station, entry.kind, entry.direction, entry.at, edge.id)
        edge.ends[entry.direction].board = self.boards[name]

    def cross(self, place: StationEntry | SectionEntry, entry: GateEntry) -> None:
        name = GateId(f"{place.id}.{entry.id}")
        station = StationId(entry.station or (place.start if isinstance(place, SectionEntry) else place.id))
        self.gates[name] = Gate(name, place.id, station, entry.at, entry.interlocked)
        for road in entry.roads:
            for direction in Direction:
                self.arriving[road, entry.at, direction].ends[direction].gate = self.gates[name]

    def _edge(self, name: str, low: int, high: int, levels: tuple[float, float]) -> Edge:
        edge = self.edges[EdgeId(name)] = Edge(EdgeId(name), low, high, levels)
        for slope in self.file.gradients:
            if slope.start <= low < slope.end:
                edge.fall = (1 if slope.slope == "falling" else -1) / slope.one_in
        return edge


def _join(first: Edge, second: Edge, direction: Direction) -> None:
    first.ends[direction].exits = [Exit(second)]
    second.ends[direction.opposite].exits = [Exit(first)]


def _switch(points: PointsId, toe_side: Edge, straight: Edge, curved: Edge, facing: Direction) -> None:
    legs = ((straight, Lie.NORMAL), (curved, Lie.REVERSE))
    toe_side.ends[facing].exits = [Exit(leg, points, lie, facing=True) for leg, lie in legs]
    for leg, lie in legs:
        leg.ends[facing.opposite].exits = [Exit(toe_side, points, lie)]
