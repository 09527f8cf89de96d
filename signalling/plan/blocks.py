"""Block sections, derived from the signals at their two ends."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from signalling.ids import BlockId, Direction, EdgeId, GateId, Lie, PointsId, SectionId, SignalId, StationId, TrackId
from signalling.plan.control_table import Route
from signalling.plan.graph import Graph, Signal, follow, straight_on
from signalling.plan.schema import InstrumentKind, SectionEntry, SignalKind, StationEntry
from signalling.rulebook import RuleBook, figures, older_figures, working


@dataclass(frozen=True)
class Block:
    """One direction of the line between two stations."""

    id: BlockId
    section: SectionId
    instrument: InstrumentKind
    direction: Direction
    sender: StationId
    receiver: StationId
    leaves_by: SignalId
    """The sending station's own last stop signal."""
    last_stop_signal: SignalId
    """The signal that needs Line Clear: that one, or the IB signal beyond it."""
    first_stop_signal: SignalId
    home: SignalId
    """The first stop signal, or the one after it where that is an Outer."""
    lineside: tuple[SignalId, ...]
    """Automatic and gate signals, in the order in which a train meets them."""
    gates: tuple[GateId, ...]
    edges: tuple[EdgeId, ...]
    """The line that must be clear for Line Clear: the section and the block overlap."""
    sidings: tuple[PointsId, ...] = ()
    """Outlying sidings."""
    alongside: tuple[SignalId, ...] = ()
    """With no Advanced Starter, the Starters of the other lines, each of which is a last stop signal too."""

    @property
    def last_stop_signals(self) -> tuple[SignalId, ...]:
        return self.last_stop_signal, *self.alongside

    @property
    def departure_signals(self) -> tuple[SignalId, ...]:
        return self.leaves_by, *self.alongside

    @property
    def reception_signals(self) -> tuple[SignalId, ...]:
        return (self.home,) if self.home == self.first_stop_signal else (self.first_stop_signal, self.home)

    @property
    def counted(self) -> bool:
        return self.instrument is InstrumentKind.BLOCK_PANEL

    @property
    def counter(self) -> TrackId:
        """Its axle counter, if it is ``counted``, which the interlocking reads as it does a track circuit."""
        return TrackId(self.id)

    @property
    def intermediate(self) -> bool:
        return self.leaves_by != self.last_stop_signal

    @cached_property
    def edge_set(self) -> frozenset[EdgeId]:
        return frozenset(self.edges)


@dataclass(frozen=True, eq=False)
class BlockSection:
    """Both directions, which share one pair of instruments, one bell and one telephone."""

    id: SectionId
    instrument: InstrumentKind
    stations: tuple[StationId, StationId]
    blocks: tuple[Block, ...]

    def other(self, station: StationId) -> StationId:
        return self.stations[station == self.stations[0]]

    def outward(self, station: StationId) -> Block:
        return self.blocks[station != self.blocks[0].sender]

    def inward(self, station: StationId) -> Block:
        return self.blocks[station != self.blocks[0].receiver]

    def sharing(self, block: Block) -> tuple[Block, ...]:
        """The blocks that use the same rails as this one."""
        return self.blocks if self.instrument.single_line else (block,)

    @property
    def instruments(self) -> str:
        """The name under which they fail."""
        return f"{self.id}.instrument"

    @property
    def telephone(self) -> str:
        return f"{self.id}.telephone"


def blocks_of(
    section: SectionEntry, stations: Sequence[StationEntry], graph: Graph, routes: Sequence[Route], rules: RuleBook
) -> Iterator[Block]:
    """Starters that lead to one first stop signal share a block, which is named for the straightest."""
    found: list[Block] = []
    for route in sorted(routes, key=lambda each: (each.direction is Direction.DOWN, each.diverges)):
        if (block := _block_from(route, section, stations, graph, routes, rules)) is None:
            continue
        first = found[-1] if found else None
        if first and _may_share(graph, first, block):
            edges = tuple(dict.fromkeys(first.edges + block.edges))
            found[-1] = replace(first, alongside=(*first.alongside, block.last_stop_signal), edges=edges)
        else:
            found.append(block)
    yield from found


def _may_share(graph: Graph, first: Block, other: Block) -> bool:
    starters = all(graph.signals[each.last_stop_signal].kind is SignalKind.STARTER for each in (first, other))
    same_way = (first.first_stop_signal, first.lineside) == (other.first_stop_signal, other.lineside)
    another = other.last_stop_signal not in first.last_stop_signals
    return starters and same_way and another and not first.instrument.automatic


def _block_from(
    route: Route,
    section: SectionEntry,
    stations: Sequence[StationEntry],
    graph: Graph,
    routes: Sequence[Route],
    rules: RuleBook,
) -> Block | None:
    low, high = StationId(section.start), StationId(section.end)
    sender, receiver = (low, high) if route.direction is Direction.UP else (high, low)
    if route.station != sender:
        return None
    next_signal = {each.signal: each.exit for each in routes}
    ahead, between = route.exit, []
    while ahead and graph.signals[ahead].lineside:
        between.append(ahead)
        ahead = next_signal.get(ahead)
    if ahead is None or graph.signals[ahead].station != receiver:
        return None
    last, first = graph.signals[route.signal], graph.signals[ahead]
    in_rear = (each.signal for each in routes if each.exit == last.id and each.station == sender)
    class_a = any(each.id == receiver and each.station_class == "A" for each in stations)
    edges = [*_to_first_stop_signal(graph, route, first), *_block_overlap(graph, first, rules, class_a=class_a)]
    ways_on = (way for edge in edges for way in graph.edges[edge].ends[route.direction].exits)
    sidings = tuple(dict.fromkeys(way.points for way in ways_on if way.points and way.outlying))
    inside = (edge for name in sidings if (siding := graph.points[name].outlying) for edge in sorted(siding.edges))
    return Block(
        id=BlockId(f"{section.id}.{route.direction}.block"),
        section=SectionId(section.id),
        instrument=section.instrument,
        direction=route.direction,
        sender=sender,
        receiver=receiver,
        leaves_by=next(in_rear, last.id) if last.kind is SignalKind.INTERMEDIATE_BLOCK else last.id,
        last_stop_signal=last.id,
        first_stop_signal=first.id,
        home=(first.kind is SignalKind.OUTER and next_signal.get(first.id)) or first.id,
        lineside=tuple(between),
        gates=tuple(gate.id for edge in edges if (gate := graph.edges[edge].ends[route.direction].gate)),
        edges=(*edges, *inside),
        sidings=sidings,
    )


def _to_first_stop_signal(graph: Graph, route: Route, first: Signal) -> Iterator[EdgeId]:
    post = graph.edges[graph.signals[route.signal].in_rear]
    for way in follow(post, route.direction, lambda points: route.points.get(points, Lie.NORMAL)):
        if way.edge.start_m(route.direction) >= first.reach_m:
            return
        yield way.edge.id


def _block_overlap(graph: Graph, first: Signal, rules: RuleBook, *, class_a: bool) -> Iterator[EdgeId]:
    """GR 8.03: on to the limit board, the opposing Advanced Starter, the Home beyond an Outer or the outermost points.

    With none of these, just the adequate distance, as at a block hut (GR 8.04). At a class A station the overlap is
    the reception line itself, whichever that is (GR 8.02), so this part of it ends at the points.
    """
    figure = working.TWO_ASPECT_BLOCK_OVERLAP_M if first.signalling.two_aspect else figures.BLOCK_OVERLAP_M
    adequate_m = first.reach_m + (0 if class_a else rules[older_figures.HUT_OVERLAP_M if first.at_hut else figure])
    spare: list[EdgeId] = []
    for way in straight_on(graph.edges[first.in_rear], first.direction):
        facing_back, own = way.edge.ends[first.direction.opposite], way.edge.ends[first.direction].signal
        at_the_home = first.kind is SignalKind.OUTER and own is not None and own.stops_trains
        if way.edge.start_m(first.direction) < adequate_m:
            yield way.edge.id
            if at_the_home:
                return
        elif first.at_hut:
            return
        elif way.points or facing_back.board or facing_back.signal:
            yield from spare
            return
        elif at_the_home:
            yield from (*spare, way.edge.id)
            return
        elif own and not own.permissive:
            return
        else:
            spare.append(way.edge.id)
