"""The track graph. Every edge runs from a lower chainage to a higher, so the graph has no cycle."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field

from signalling.ids import Direction, EdgeId, GateId, Lie, PointsId, SignalId, StationId, TrackId
from signalling.plan.schema import BoardKind, Ending, IndicatorKind, SafetySiding, SignalForm, SignalKind, Signalling
from signalling.text import LocalText

_PERMISSIVE = (SignalKind.DISTANT, SignalKind.INNER_DISTANT, SignalKind.WARNER, SignalKind.REPEATING)
_RECEIVING = (SignalKind.HOME, SignalKind.ROUTING_HOME, SignalKind.OUTER)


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
    """For a calling-on signal, a shunt signal or a Warner, the stop signal whose post it shares."""
    signalling: Signalling = Signalling.COLOUR_LIGHT
    form: SignalForm = SignalForm.LIGHT
    co_acting: bool = False
    unworked: bool = False
    at_hut: bool = False
    """It belongs to a class C station, whose Home is also its last stop signal."""

    @property
    def semaphore(self) -> bool:
        """It is read by its position by day, and by a lamp at night."""
        return self.form is not SignalForm.LIGHT

    @property
    def has_a_lamp(self) -> bool:
        """A semaphore, unless it is a banner repeater, which is not lit (IRISET S-1 7.11(b))."""
        return self.semaphore and self.form is not SignalForm.BANNER

    @property
    def distant(self) -> bool:
        return self.kind is SignalKind.DISTANT or self.kind is SignalKind.INNER_DISTANT

    @property
    def permissive(self) -> bool:
        return self.kind in _PERMISSIVE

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
        return self.kind in _RECEIVING and not self.at_hut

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
    siding: SafetySiding | None = None
    outlying: "Outlying | None" = None
    """With this they lie in a section, which is their ``station``, and are in no route."""

    @property
    def at_rest(self) -> Lie:
        """Normal is always straight on, so the points of a catch or slip siding rest reverse."""
        return Lie.REVERSE if self.siding else Lie.NORMAL


@dataclass(frozen=True, slots=True)
class Outlying:
    """An outlying siding."""

    name: LocalText
    station: StationId
    """The station that controls it."""
    by_token: bool
    detected: bool
    facing: Direction
    """The way in which a train meets the toe of its points."""
    toe_m: int
    """Of the switch in the running line."""
    facing_kmh: int
    edges: frozenset[EdgeId]


@dataclass(frozen=True, slots=True)
class Halt:
    """A class D station."""

    id: StationId
    name: LocalText
    section: str
    platform_m: tuple[int, int]
    boards_m: Mapping[Direction, int]
    """The chainage of the engine stop board for each direction."""


@dataclass(frozen=True, slots=True)
class Indicator:
    id: str
    station: StationId
    kind: IndicatorKind
    of: str
    """Its points, or the signal with which it works."""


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
    outlying: bool = False

    @property
    def station_points(self) -> PointsId | None:
        """Those of an outlying siding are no station's concern, and are in no route."""
        return None if self.outlying else self.points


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
    halt: Halt | None = None
    """The engine stop board of this halt stands here."""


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
    sanded: bool = False
    """It is part of a catch or slip siding, which climbs steeply and holds whatever stops on it."""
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
    halts: Mapping[StationId, Halt] = field(default_factory=dict)
    indicators: Mapping[str, Indicator] = field(default_factory=dict)
    out_of_use: Mapping[SignalId, Signal] = field(default_factory=dict)
    """They are there to be seen. No end of an edge holds one."""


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
