"""Telling that a plan is beyond the limits by counting, before its routes are followed one by one."""

from collections.abc import Callable

from signalling.ids import Direction, SignalId
from signalling.plan.graph import Edge, Graph, Signal
from signalling.plan.schema import LineFile, SignalKind
from signalling.rulebook import RuleBook, figures
from signalling.text import Text, _

MAX_ROUTES = 1000
MAX_SIGNALS = 2 * MAX_ROUTES
_MOST_WAYS = 8 * MAX_ROUTES
"""The count takes in dead ends and ways that locking rules out, so it is allowed to pass the routes by far."""


def too_many_entries(file: LineFile) -> Text | None:
    if sum(len(place.signals) for _at, place in file.places()) > MAX_SIGNALS:
        return _("The line has more than {limit} signals.", limit=MAX_SIGNALS)
    return None


def most_tangled(graph: Graph, rules: RuleBook) -> SignalId | None:
    """The signal with the most ways on, if all of them together are beyond any real yard."""
    ways: dict[SignalId, int] = {}
    for direction in Direction:
        edges = sorted(graph.edges.values(), key=lambda edge: -edge.ends[direction].reach_m)
        signals = [signal for signal in graph.signals.values() if signal.direction is direction]
        overlaps = {each.id: _overlaps(graph, each, rules) for each in signals if each.stops_trains}
        plain = _onward(edges, direction, shunting=False, worth=lambda _signal: 1)
        with_overlaps = _onward(edges, direction, shunting=False, worth=lambda signal: overlaps[signal.id])  # noqa: B023
        shunting = _onward(edges, direction, shunting=True, worth=lambda _signal: 1)
        for signal in (signal for signal in signals if signal.stops_trains or signal.kind is SignalKind.SHUNT):
            counts = shunting if signal.subsidiary else with_overlaps if signal.receives else plain
            ways[signal.id] = sum(counts[way.edge] for way in graph.edges[signal.in_rear].ends[direction].exits)
    return max(ways, key=ways.__getitem__) if sum(ways.values()) > _MOST_WAYS else None


def _onward(
    edges: list[Edge], direction: Direction, *, shunting: bool, worth: Callable[[Signal], int]
) -> dict[Edge, int]:
    """From each edge to the next signal. The graph has no cycle, so one pass from the far end counts them all."""
    counts: dict[Edge, int] = {}
    for edge in edges:
        end = edge.ends[direction]
        if end.signal and end.signal.stops_trains:
            counts[edge] = worth(end.signal)
        elif shunting and (end.shunt or end.board or edge.track is None):
            counts[edge] = 1
        else:
            allowed = (way.edge for way in end.exits if shunting or way.edge.direction in (None, direction))
            counts[edge] = max(1, sum(counts[each] for each in allowed))
    return counts


def _overlaps(graph: Graph, signal: Signal, rules: RuleBook) -> int:
    """The ways from its post to the first joint beyond the adequate distance."""
    direction, post = signal.direction, graph.edges[signal.in_rear]
    arriving, ended = {way.edge: 1 for way in post.ends[direction].exits}, 0
    while arriving and ended <= _MOST_WAYS:
        edge = min(arriving, key=lambda each: each.ends[direction].reach_m)
        count, end = arriving.pop(edge), edge.ends[direction]
        onward = [way.edge for way in end.exits if way.edge.direction in (None, direction)]
        far_enough = end.reach_m - signal.reach_m >= rules[figures.SIGNAL_OVERLAP_M]
        if not onward or edge.track is None or (far_enough and all(each.track != edge.track for each in onward)):
            ended += count
        else:
            arriving |= {each: arriving.get(each, 0) + count for each in onward}
    return max(1, ended)
