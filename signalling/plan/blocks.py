"""Block sections, derived from the signals at their two ends."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from signalling.ids import BlockId, Direction, EdgeId, SignalId, StationId, TrackId
from signalling.plan.control_table import Route
from signalling.plan.graph import Graph, Signal, straight_on
from signalling.plan.schema import SectionEntry
from signalling.rulebook import RuleBook, figures


@dataclass(frozen=True)
class Block:
    """One direction of the line between two stations."""

    id: BlockId
    instrument: str
    direction: Direction
    sender: StationId
    receiver: StationId
    last_stop_signal: SignalId
    first_stop_signal: SignalId
    edges: tuple[EdgeId, ...]
    """The line that must be clear for Line Clear: the section and the block overlap."""

    @property
    def counter(self) -> TrackId:
        """Its axle counter, which the interlocking reads as it does a track circuit."""
        return TrackId(self.id)


def blocks_of(section: SectionEntry, graph: Graph, routes: Iterable[Route], rules: RuleBook) -> Iterator[Block]:
    low, high = StationId(section.start), StationId(section.end)
    for route in routes:
        sender, receiver = (low, high) if route.direction is Direction.UP else (high, low)
        if route.station == sender and route.exit and graph.signals[route.exit].station == receiver:
            last, first = graph.signals[route.signal], graph.signals[route.exit]
            edges = tuple(_to_end_of_block_overlap(graph, last, first, rules))
            name = BlockId(f"{low}{high}.{route.direction}.block")
            yield Block(name, section.instrument, route.direction, sender, receiver, last.id, first.id, edges)


def _to_end_of_block_overlap(graph: Graph, last: Signal, first: Signal, rules: RuleBook) -> Iterator[EdgeId]:
    """To the outermost points beyond the Home (GR 8.03(1)(c)), or just the adequate distance if there are none."""
    adequate_m = first.reach_m + rules[figures.BLOCK_OVERLAP_M]
    spare: list[EdgeId] = []
    for way in straight_on(graph.edges[last.in_rear], last.direction):
        if way.edge.start_m(last.direction) < adequate_m:
            yield way.edge.id
        elif way.points:
            yield from spare
            return
        elif way.edge.ends[last.direction].signal:
            return
        else:
            spare.append(way.edge.id)
