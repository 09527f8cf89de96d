"""A checked line file, cut into edges and joined up."""

from itertools import pairwise

from signalling.ids import Direction, EdgeId, Lie, PointsId, SignalId, StationId, TrackId
from signalling.plan.graph import Edge, Exit, Graph, Points, Signal
from signalling.plan.schema import LineFile, Place, PointsEntry, RoadEntry, SignalEntry, SignalKind
from signalling.rulebook import RuleBook, figures

UP, DOWN = Direction.UP, Direction.DOWN


def build_graph(file: LineFile, rules: RuleBook) -> Graph:
    builder = _Builder(file, rules)
    for road in file.roads:
        builder.lay_road(road)
    for station in file.stations:
        for points in station.points:
            builder.lay_points(StationId(station.id), points)
        for signal in station.signals:
            builder.erect(StationId(station.id), signal)
    tracks = {TrackId(f"{s.id}.{track.id}"): StationId(s.id) for s in file.stations for track in s.tracks}
    return Graph(builder.edges, builder.signals, builder.points, tracks)


class _Builder:
    def __init__(self, file: LineFile, rules: RuleBook) -> None:
        self.file = file
        self.rules = rules
        self.edges: dict[EdgeId, Edge] = {}
        self.signals: dict[SignalId, Signal] = {}
        self.points: dict[PointsId, Points] = {}
        self.arriving: dict[tuple[str, int, Direction], Edge] = {}

    def lay_road(self, road: RoadEntry) -> None:
        stations = self.file.stations
        tracks = [(TrackId(f"{s.id}.{t.id}"), t) for s in stations for t in s.tracks if t.road == road.id]
        places: list[Place] = [end for s in stations for p in s.points for end in (p.start, p.end)]
        places += [signal for s in stations for signal in s.signals]
        cuts = {place.at for place in places if place.road == road.id} | {road.start, road.end}
        cuts |= {at for _id, track in tracks for at in (track.start, track.end)}
        cuts |= {at for slope in self.file.gradients for at in (slope.start, slope.end) if road.start < at < road.end}

        laid = []
        for low, high in pairwise(sorted(cuts)):
            edge = self._edge(f"{road.id}@{low}", low, high, (road.level, road.level))
            edge.road, edge.direction = road.id, road.direction
            edge.track = next((name for name, track in tracks if track.start <= low < track.end), None)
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

    def erect(self, station: StationId, entry: SignalEntry) -> None:
        edge = self.arriving[entry.road, entry.at, entry.direction]
        aspects = entry.aspects or (2 if entry.kind is SignalKind.ADVANCED_STARTER else 3)
        name = SignalId(f"{station}.{entry.id}")
        self.signals[name] = Signal(name, station, entry.kind, entry.direction, entry.at, aspects, edge.id)
        if entry.kind is not SignalKind.CALLING_ON:
            edge.ends[entry.direction].signal = self.signals[name]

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
