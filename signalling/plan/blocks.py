"""Block sections, derived from the signals at their two ends."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from signalling.ids import BlockId, Direction, EdgeId, GateId, SectionId, SignalId, StationId, TrackId
from signalling.plan.control_table import Route
from signalling.plan.graph import Graph, Signal, straight_on
from signalling.plan.schema import InstrumentKind, SectionEntry, SignalKind
from signalling.rulebook import RuleBook, figures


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
    lineside: tuple[SignalId, ...]
    """Automatic and gate signals, in the order in which a train meets them."""
    gates: tuple[GateId, ...]
    edges: tuple[EdgeId, ...]
    """The line that must be clear for Line Clear: the section and the block overlap."""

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


def blocks_of(section: SectionEntry, graph: Graph, routes: Sequence[Route], rules: RuleBook) -> Iterator[Block]:
    low, high = StationId(section.start), StationId(section.end)
    next_signal = {route.signal: route.exit for route in routes}
    for route in routes:
        sender, receiver = (low, high) if route.direction is Direction.UP else (high, low)
        ahead, between = route.exit, []
        while ahead and graph.signals[ahead].lineside:
            between.append(ahead)
            ahead = next_signal.get(ahead)
        if route.station != sender or ahead is None or graph.signals[ahead].station != receiver:
            continue
        last, first = graph.signals[route.signal], graph.signals[ahead]
        in_rear = (each.signal for each in routes if each.exit == last.id and each.station == sender)
        edges = tuple(_to_end_of_block_overlap(graph, last, first, rules))
        yield Block(
            id=BlockId(f"{section.id}.{route.direction}.block"),
            section=SectionId(section.id),
            instrument=section.instrument,
            direction=route.direction,
            sender=sender,
            receiver=receiver,
            leaves_by=next(in_rear, last.id) if last.kind is SignalKind.INTERMEDIATE_BLOCK else last.id,
            last_stop_signal=last.id,
            first_stop_signal=first.id,
            lineside=tuple(between),
            gates=tuple(gate.id for edge in edges if (gate := graph.edges[edge].ends[route.direction].gate)),
            edges=edges,
        )


def _to_end_of_block_overlap(graph: Graph, last: Signal, first: Signal, rules: RuleBook) -> Iterator[EdgeId]:
    """GR 8.03: on to the limit board, the opposing Advanced Starter or the outermost points beyond the Home.

    With none of these, just the adequate distance.
    """
    adequate_m = first.reach_m + rules[figures.BLOCK_OVERLAP_M]
    spare: list[EdgeId] = []
    for way in straight_on(graph.edges[last.in_rear], last.direction):
        facing_back = way.edge.ends[last.direction.opposite]
        if way.edge.start_m(last.direction) < adequate_m:
            yield way.edge.id
        elif way.points or facing_back.board or facing_back.signal:
            yield from spare
            return
        elif way.edge.ends[last.direction].signal:
            return
        else:
            spare.append(way.edge.id)
