"""The track graph. Every edge runs from a lower chainage to a higher, so the graph has no cycle."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field

from signalling.ids import Direction, EdgeId, GateId, Lie, PointsId, SignalId, StationId, TrackId
from signalling.plan.schema import BoardKind, Ending, SignalKind


@dataclass(frozen=True, slots=True)
class Signal:
    id: SignalId
    station: StationId
    """The station that works it; or, for a signal that no station works, its section."""
    kind: SignalKind
    direction: Direction
    at_m: int
    aspects: int
    in_rear: EdgeId
    """The edge that ends at the post."""
    automatic: bool = False
    """It stands out in an automatic section."""
    single_line: bool = False
    """It stands out in a single-line section."""
    semi_automatic: bool = False
    modified: bool = False
    also_distant: bool = False
    under: SignalId | None = None
    """For a calling-on or shunt signal, the stop signal whose post it shares."""

    @property
    def permissive(self) -> bool:
        return self.kind is SignalKind.DISTANT or self.kind is SignalKind.INNER_DISTANT

    @property
    def stops_trains(self) -> bool:
        return not self.permissive and not self.subsidiary

    @property
    def subsidiary(self) -> bool:
        return self.kind is SignalKind.CALLING_ON or self.kind is SignalKind.SHUNT

    @property
    def lineside(self) -> bool:
        """A stop signal that is on no station's panel."""
        return self.kind is SignalKind.AUTOMATIC or self.kind is SignalKind.GATE

    @property
    def has_lit_marker(self) -> bool:
        """Its A marker is a lamp, and not the plate of a plain automatic signal."""
        return self.semi_automatic or self.modified or (self.automatic and self.kind is SignalKind.GATE)

    @property
    def receives(self) -> bool:
        return self.kind is SignalKind.HOME or self.kind is SignalKind.ROUTING_HOME

    @property
    def reach_m(self) -> int:
        return self.at_m * self.direction.sign


@dataclass(frozen=True, slots=True)
class Points:
    id: PointsId
    station: StationId
    toes_m: tuple[int, ...]
    tracks: tuple[TrackId, ...]
    speed_kmh: int


@dataclass(frozen=True, slots=True)
class Gate:
    id: GateId
    place: str
    """The station or section in which it lies."""
    station: StationId
    """The station at the other end of its telephone."""
    at_m: int
    interlocked: bool


@dataclass(frozen=True, slots=True)
class Board:
    id: str
    station: StationId
    kind: BoardKind
    direction: Direction
    at_m: int
    in_rear: EdgeId


@dataclass(frozen=True, slots=True)
class Exit:
    """One way on from the end of an edge, and how any points there must lie for it."""

    edge: "Edge"
    points: PointsId | None = None
    lie: Lie = Lie.NORMAL
    facing: bool = False


@dataclass(slots=True, eq=False)
class End:
    """The far end of an edge, as a train going one way meets it.

    ``reach_m`` is chainage signed so that it grows in the direction of travel.
    """

    reach_m: int
    exits: list[Exit] = field(default_factory=list, repr=False)
    signal: Signal | None = None
    shunt: Signal | None = None
    board: Board | None = None
    gate: Gate | None = None
    ending: Ending | None = None


@dataclass(slots=True, eq=False)
class Edge:
    """Plain track with no joint, switch, signal, gate or change of slope inside it."""

    id: EdgeId
    low_m: int
    high_m: int
    levels: tuple[float, float]
    road: str | None = None
    turnout: PointsId | None = None
    direction: Direction | None = None
    track: TrackId | None = None
    fall: float = 0.0
    """Metres dropped for each metre run in the Up direction."""
    ends: dict[Direction, End] = field(init=False, repr=False)

    def __post_init__(self) -> None:
        self.ends = {Direction.UP: End(self.high_m), Direction.DOWN: End(-self.low_m)}

    @property
    def length_m(self) -> int:
        return self.high_m - self.low_m

    def start_m(self, direction: Direction) -> int:
        """The reach at which a train going this way enters the edge."""
        return self.ends[direction].reach_m - self.length_m


@dataclass(frozen=True)
class Graph:
    edges: Mapping[EdgeId, Edge]
    signals: Mapping[SignalId, Signal]
    points: Mapping[PointsId, Points]
    tracks: Mapping[TrackId, StationId]
    gates: Mapping[GateId, Gate]
    boards: Mapping[str, Board]
    axle_counters: frozenset[TrackId]


def follow(edge: Edge, direction: Direction, lie_of: Callable[[PointsId], Lie | None]) -> Iterator[Exit]:
    """The way that wheels would go from the end of ``edge``, until the rails end or facing points lie open."""
    while exits := edge.ends[direction].exits:
        way = exits[0]
        if way.facing and way.points:
            lie = lie_of(way.points)
            if lie is None:
                return
            way = way if way.lie is lie else exits[1]
        yield way
        edge = way.edge


def straight_on(edge: Edge, direction: Direction) -> Iterator[Exit]:
    return follow(edge, direction, lambda _points: Lie.NORMAL)


def tracks_in_rear(graph: Graph, signal: Signal, metres: int) -> tuple[TrackId, ...]:
    """The unbroken track circuits on the straight road within that distance of a signal, nearest first."""
    post, back = graph.edges[signal.in_rear], signal.direction.opposite
    found = []
    for edge in (post, *(way.edge for way in straight_on(post, back))):
        if edge.track is None or signal.reach_m - edge.ends[signal.direction].reach_m >= metres:
            break
        found.append(edge.track)
    return tuple(dict.fromkeys(found))
