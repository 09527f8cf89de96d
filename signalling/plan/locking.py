"""The columns of the control table that relate a route to its neighbours: block, approach and conflicts."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from signalling.ids import TrackId
from signalling.plan.blocks import Block
from signalling.plan.control_table import Route, RouteKind
from signalling.plan.graph import Graph, tracks_in_rear
from signalling.rulebook import RuleBook, figures


def with_locking(graph: Graph, routes: Sequence[Route], blocks: Collection[Block], rules: RuleBook) -> list[Route]:
    entering = {
        (signal, (*block.lineside, block.first_stop_signal)[0]): block.id
        for block in blocks
        for signal in block.last_stop_signals
    }
    within = {signal: block.id for block in blocks if block.instrument.automatic for signal in block.lineside}
    ending = {block.first_stop_signal: block for block in blocks}
    needs = [(route, set(route.all_points.items()), set(route.all_tracks)) for route in routes]
    rows = []
    for route, points, tracks in needs:
        block = entering.get((route.post, route.exit)) if route.exit else None
        against = {(name, lie.opposite) for name, lie in points}
        conflicts = tuple(
            other.id
            for other, its_points, its_tracks in needs
            if other is not route and (against & its_points or (tracks & its_tracks and _collide(route, other)))
        )
        approach = _approach(graph, route, routes, ending.get(route.post), rules)
        rows.append(replace(route, block=block or within.get(route.post), approach=approach, conflicts=conflicts))
    return rows


def _approach(
    graph: Graph, route: Route, routes: Sequence[Route], in_rear: Block | None, rules: RuleBook
) -> tuple[TrackId, ...]:
    post = graph.signals[route.post]
    if post.subsidiary:
        return tracks_in_rear(graph, post, 1)
    if route.lineside or (in_rear and in_rear.instrument.automatic):
        return tracks_in_rear(graph, post, rules[figures.APPROACH_LOCKING_M])
    if in_rear:
        return (in_rear.counter,) if in_rear.counted else ()
    running = (each for each in routes if each.exit == route.post and each.kind is not RouteKind.SHUNT)
    return tuple(dict.fromkeys(each.tracks[-1] for each in running))


def _collide(route: Route, other: Route) -> bool:
    """Two rows share a track. That is safe only where one train runs on from an overlap into the next route.

    Between an automatic signal and a station's, the direction of traffic does the locking.
    """
    if route.lineside != other.lineside:
        return False
    return route.direction is not other.direction or not set(route.tracks).isdisjoint(other.tracks)
