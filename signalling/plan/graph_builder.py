"""A checked line file, cut into edges and joined up."""

from dataclasses import replace
from itertools import pairwise

from signalling.ids import Direction, EdgeId, GateId, Lie, PointsId, SignalId, StationId, TrackId
from signalling.plan.graph import Board, Edge, Exit, Gate, Graph, Halt, Indicator, Outlying, Points, Signal, straight_on
from signalling.plan.schema import (
    BoardEntry,
    ConnectionEntry,
    GateEntry,
    HaltEntry,
    LineFile,
    Place,
    RoadEntry,
    SectionEntry,
    SidingEntry,
    SignalEntry,
    SignalForm,
    SignalKind,
    Signalling,
    StationEntry,
)
from signalling.rulebook import RuleBook, figures, older_figures

UP, DOWN = Direction.UP, Direction.DOWN


def build_graph(file: LineFile, rules: RuleBook) -> Graph:
    builder = _Builder(file, rules)
    for road in file.roads:
        builder.lay_road(road)
    for station in file.stations:
        for points in station.points:
            name = builder.lay_points(StationId(station.id), points)
            if points.siding:
                builder.lay_safety_siding(replace(builder.points[name], siding=points.siding))
        for board in station.boards:
            builder.put_up(StationId(station.id), board)
    for section in file.sections:
        builder.equip(section)
    for place in builder.places:
        for signal in place.signals:
            builder.erect(place, signal)
        for gate in place.gates:
            builder.cross(place, gate)
    tracks = {name: StationId(place.id) for name, place, _entry in builder.tracks}
    counters = frozenset(name for name, _place, entry in builder.tracks if entry.axle_counter)
    indicators = (
        Indicator(f"{station.id}.{entry.id}", StationId(station.id), entry.kind, f"{station.id}.{entry.of}")
        for station in file.stations
        for entry in station.indicators
    )
    out_of_use = (builder.signal(place, entry) for place in builder.places for entry in place.out_of_use)
    return Graph(
        builder.edges,
        builder.signals,
        builder.points,
        tracks,
        builder.gates,
        builder.boards,
        counters,
        builder.halts,
        {indicator.id: indicator for indicator in indicators},
        {signal.id: replace(signal, under=None) for signal in out_of_use},
    )


class _Builder:
    def __init__(self, file: LineFile, rules: RuleBook) -> None:
        self.file = file
        self.rules = rules
        self.edges: dict[EdgeId, Edge] = {}
        self.signals: dict[SignalId, Signal] = {}
        self.points: dict[PointsId, Points] = {}
        self.gates: dict[GateId, Gate] = {}
        self.boards: dict[str, Board] = {}
        self.halts: dict[StationId, Halt] = {}
        self.places = [place for _at, place in file.places()]
        self.tracks = [(TrackId(f"{place.id}.{t.id}"), place, t) for place in self.places for t in place.tracks]
        self.arriving: dict[tuple[str, int, Direction], Edge] = {}

    def lay_road(self, road: RoadEntry) -> None:
        stations = self.file.stations
        tracks = [(name, track) for name, _place, track in self.tracks if track.road == road.id]
        places: list[Place] = [end for p in self.file.connections() for end in (p.start, p.end)]
        places += [signal for place in self.places for signal in (*place.signals, *place.out_of_use)]
        places += [board for s in stations for board in s.boards]
        cuts = {place.at for place in places if place.road == road.id} | {road.start, road.end}
        cuts |= {gate.at for place in self.places for gate in place.gates if road.id in gate.roads}
        halts = (halt for section in self.file.sections for halt in section.halts if road.id in halt.roads)
        cuts |= {at for halt in halts for at in self._stop_boards_m(halt).values() if road.start < at < road.end}
        huts = (signal for s in stations if s.station_class == "C" for signal in s.signals if signal.road == road.id)
        overlap_m = self.rules[older_figures.HUT_OVERLAP_M]
        beyond = (home.at + overlap_m * home.direction.sign for home in huts if home.kind is SignalKind.HOME)
        cuts |= {at for at in beyond if road.start < at < road.end}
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

    def lay_points(self, station: StationId, entry: ConnectionEntry) -> PointsId:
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
                _switch(name, toe_side, straight[0], half, direction, outlying=isinstance(entry, SidingEntry))
            else:
                _join(toe_side, half, direction)
        speed_kmh = entry.speed_kmh or self.rules[figures.TURNOUT_KMH]
        self.points[name] = Points(name, station, tuple(toes), tuple(dict.fromkeys(tracks)), speed_kmh)
        return name

    def _siding_beyond(self, points: PointsId) -> tuple[Direction, list[Edge]]:
        """The way in which the siding is entered, and its edges. It is on the side that ends sooner."""
        sides = [
            (direction, [way.edge, *(each.edge for each in straight_on(way.edge, direction))])
            for edge in self.edges.values()
            for direction, end in edge.ends.items()
            for way in end.exits
            if way.points == points and way.facing and way.lie is Lie.REVERSE
        ]
        return min(sides, key=lambda side: sum(edge.length_m for edge in side[1]))

    def lay_safety_siding(self, points: Points) -> None:
        self.points[points.id] = points
        direction, edges = self._siding_beyond(points.id)
        for edge in (edge for edge in edges if edge.road):
            edge.sanded, edge.fall = True, -direction.sign / self.rules[older_figures.SAFETY_SIDING_ONE_IN]

    def equip(self, section: SectionEntry) -> None:
        for siding in section.sidings:
            self.lay_outlying_siding(section, siding)
        for halt in section.halts:
            self.build_halt(section, halt)

    def lay_outlying_siding(self, section: SectionEntry, entry: SidingEntry) -> None:
        name = self.lay_points(StationId(section.id), entry)
        facing, edges = self._siding_beyond(name)
        kmh = self.rules[older_figures.OUTLYING_KMH if entry.detected else older_figures.OUTLYING_UNDETECTED_KMH]
        station, inside = StationId(entry.station or section.start), frozenset(edge.id for edge in edges)
        toe_m = edges[0].start_m(facing) * facing.sign
        siding = Outlying(entry.name, station, entry.release == "token", entry.detected, facing, toe_m, kmh, inside)
        self.points[name] = replace(self.points[name], outlying=siding)

    def _stop_boards_m(self, entry: HaltEntry) -> dict[Direction, int]:
        beyond_m = self.rules[older_figures.STOP_BOARD_M]
        return {UP: entry.end + beyond_m, DOWN: entry.start - beyond_m}

    def build_halt(self, section: SectionEntry, entry: HaltEntry) -> None:
        halt = Halt(StationId(entry.id), entry.name, section.id, (entry.start, entry.end), self._stop_boards_m(entry))
        self.halts[halt.id] = halt
        for road in entry.roads:
            for direction, at_m in halt.boards_m.items():
                if edge := self.arriving.get((road, at_m, direction)):
                    edge.ends[direction].halt = halt

    def signal(self, place: StationEntry | SectionEntry, entry: SignalEntry) -> Signal:
        system = self.file.signalling_at(place)
        edge, name = self.arriving[entry.road, entry.at, entry.direction], SignalId(f"{place.id}.{entry.id}")
        automatic = isinstance(place, SectionEntry) and place.instrument.automatic
        ends_its_warning = entry.kind in (SignalKind.ADVANCED_STARTER, SignalKind.INTERMEDIATE_BLOCK, SignalKind.GATE)
        two_aspects = ends_its_warning and not (automatic or entry.semi_automatic or entry.also_distant)
        subsidiary = (SignalKind.CALLING_ON, SignalKind.SHUNT, SignalKind.WARNER)
        above = (
            SignalId(f"{place.id}.{other.id}")
            for other in place.signals
            if (other.road, other.at, other.direction) == (entry.road, entry.at, entry.direction)
            and other.kind not in subsidiary
        )
        return Signal(
            id=name,
            station=StationId(place.id),
            kind=entry.kind,
            direction=entry.direction,
            at_m=entry.at,
            aspects=entry.aspects or (2 if two_aspects or not system.has_caution else 3),
            in_rear=edge.id,
            automatic=automatic,
            single_line=isinstance(place, SectionEntry) and place.instrument.single_line,
            semi_automatic=entry.semi_automatic,
            modified=entry.modified,
            also_distant=entry.also_distant,
            under=next(above, None) if entry.kind in subsidiary else None,
            signalling=system,
            form=entry.form or _usual_form(system, entry.kind),
            co_acting=entry.co_acting,
            unworked=entry.unworked,
            at_hut=isinstance(place, StationEntry) and place.station_class == "C",
        )

    def erect(self, place: StationEntry | SectionEntry, entry: SignalEntry) -> None:
        signal = self.signal(place, entry)
        self.signals[signal.id], edge = signal, self.edges[signal.in_rear]
        if entry.kind is SignalKind.SHUNT:
            edge.ends[entry.direction].shunt = signal
        elif not signal.subsidiary and not signal.under:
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


def _usual_form(system: Signalling, kind: SignalKind) -> SignalForm:
    small = {SignalKind.SHUNT: SignalForm.DISC, SignalKind.CALLING_ON: SignalForm.MINIATURE_ARM}
    return small.get(kind, SignalForm.ARM) if system.semaphore else SignalForm.LIGHT


def _join(first: Edge, second: Edge, direction: Direction) -> None:
    first.ends[direction].exits = [Exit(second)]
    second.ends[direction.opposite].exits = [Exit(first)]


def _switch(
    points: PointsId, toe_side: Edge, straight: Edge, curved: Edge, facing: Direction, *, outlying: bool
) -> None:
    legs = ((straight, Lie.NORMAL), (curved, Lie.REVERSE))
    toe_side.ends[facing].exits = [Exit(leg, points, lie, facing=True, outlying=outlying) for leg, lie in legs]
    for leg, lie in legs:
        leg.ends[facing.opposite].exits = [Exit(toe_side, points, lie, outlying=outlying)]
