"""The columns of the control table that relate a route to its neighbours: block, approach and conflicts."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from signalling.ids import TrackId
from signalling.plan.blocks import Block
from signalling.plan.control_table import Route


def with_locking(routes: Sequence[Route], blocks: Iterable[Block]) -> list[Route]:
    starting = {(block.last_stop_signal, block.first_stop_signal): block for block in blocks}
    ending = {block.first_stop_signal: block for block in starting.values()}
    needs = [(route, set(route.all_points.items()), set(route.all_tracks)) for route in routes]
    rows = []
    for route, points, tracks in needs:
        block = starting.get((route.post, route.exit)) if route.exit else None
        in_rear = ending.get(route.post)
        against = {(name, lie.opposite) for name, lie in points}
        conflicts = tuple(
            other.id
            for other, its_points, its_tracks in needs
            if other is not route and (against & its_points or (tracks & its_tracks and _collide(route, other)))
        )
        approach = (in_rear.counter,) if in_rear else _last_tracks(each for each in routes if each.exit == route.post)
        rows.append(replace(route, block=block.id if block else None, approach=approach, conflicts=conflicts))
    return rows


def _last_tracks(routes_in_rear: Iterable[Route]) -> tuple[TrackId, ...]:
    return tuple(dict.fromkeys(route.tracks[-1] for route in routes_in_rear))


def _collide(route: Route, other: Route) -> bool:
    """Two rows share a track. That is safe only where one train runs on from an overlap into the next route."""
    return route.direction is not other.direction or not set(route.tracks).isdisjoint(other.tracks)
