"""The track graph. Every edge runs from a lower chainage to a higher, so the graph has no cycle."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field

from signalling.ids import Direction, EdgeId, Lie, PointsId, SignalId, StationId, TrackId
from signalling.plan.schema import Ending, SignalKind


@dataclass(frozen=True, slots=True)
class Signal:
    id: SignalId
    station: StationId
    kind: SignalKind
    direction: Direction
    at_m: int
    aspects: int
    in_rear: EdgeId
    """The edge that ends at the post."""

    @property
    def permissive(self) -> bool:
        return self.kind is SignalKind.DISTANT or self.kind is SignalKind.INNER_DISTANT

    @property
    def stops_trains(self) -> bool:
        return not self.permissive and self.kind is not SignalKind.CALLING_ON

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
    ending: Ending | None = None


@dataclass(slots=True, eq=False)
class Edge:
    """Plain track with no joint, switch, signal or change of slope inside it."""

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
