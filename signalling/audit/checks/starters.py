"""Starters and Advanced Starters (IRSEM 7.1.14)."""

from collections.abc import Iterator

from signalling.audit.limits import signal_overlap_m
from signalling.audit.plan import Plan
from signalling.audit.registry import Flaw, Stretch, check
from signalling.audit.roads import Connection
from signalling.ids import Direction
from signalling.plan.graph import Signal
from signalling.plan.schema import SignalKind
from signalling.text import _


def _starter(plan: Plan, station: str, road: str, direction: Direction) -> Signal | None:
    signals = plan.signals_on(road, direction)
    return next((each for each in signals if each.station == station and each.kind is SignalKind.STARTER), None)


def _loop_exits(plan: Plan) -> Iterator[tuple[Connection, Signal]]:
    """The points by which each loop with a Starter is left, and that Starter."""
    for signal in plan.graph.signals.values():
        road = plan.road_of(signal)
        if road not in plan.through_roads and signal is _starter(plan, signal.station, road, signal.direction):
            exits = [each for each in plan.connections_on(road, signal.direction) if each.leaves(signal.direction)]
            yield from ((points, signal) for points in exits[-1:])


@check("IRSEM 7.1.14(c)")
def starter_protects_adjacent_line(plan: Plan) -> Iterator[Flaw]:
    message = _("{signal} is {past} m past the fouling mark of points {points}, so it does not protect the next line.")
    converging = [
        (points, signal)
        for points, starter in _loop_exits(plan)
        for signal in (starter, _starter(plan, starter.station, points.other.id, starter.direction))
        if signal
    ]
    alongside = [
        (points, signal)
        for signal in plan.graph.signals.values()
        if signal.kind in (SignalKind.STARTER, SignalKind.ROUTING_HOME)
        for points in plan.connections_on(plan.road_of(signal), signal.direction)
        if signal.reach_m < points.far_m(signal.direction)
    ]
    for points, signal in (*converging, *alongside):
        if (past_m := signal.reach_m - points.near_m(signal.direction)) > 0:
            stretch = Stretch(plan.road_of(signal), signal.direction, signal.reach_m - past_m, signal.reach_m)
            rule = "IRSEM 7.1.14(b)" if signal.receives else None
            yield Flaw(
                signal.id, message.fill(signal=signal.id, past=past_m, points=points.id), stretch.spot, rule=rule
            )


@check("IRSEM 7.1.14(c)")
def starter_at_the_far_end(plan: Plan) -> Iterator[Flaw]:
    message = _("{signal} stands before {entry}, so no train could be received up to it.")
    entries: list[tuple[Signal | None, int, str]] = []
    for way in plan.arrivals:
        if home := plan.own(way, SignalKind.HOME):
            entries.append((plan.own(way, SignalKind.STARTER), home.reach_m, home.id))
    for points, starter in _loop_exits(plan):
        direction = starter.direction
        for entry in plan.connections_on(points.road.id, direction)[:1]:
            if not entry.leaves(direction):
                beside = _starter(plan, starter.station, entry.other.id, direction)
                entries += [(each, entry.far_m(direction), entry.id) for each in (starter, beside)]
    for signal, reach_m, name in entries:
        if signal and signal.reach_m < reach_m:
            yield Flaw(signal.id, message.fill(signal=signal.id, entry=name), plan.spot(signal))


@check("IRSEM 7.1.14(e)", waivable=True)
def advanced_starter_outside_connections(plan: Plan) -> Iterator[Flaw]:
    message = _("{signal} must stand outside every connection, and points {points} lie beyond it.")
    for way in plan.departures:
        if signal := plan.own(way, SignalKind.ADVANCED_STARTER):
            for points in plan.connections_on(way.road.id, way.direction.opposite, way.station.id)[:1]:
                if points.far_m(way.direction) > signal.reach_m:
                    stretch = Stretch(way.road.id, way.direction, signal.reach_m, points.far_m(way.direction))
                    yield Flaw(signal.id, message.fill(signal=signal.id, points=points.id), stretch.spot)


@check("IRSEM 7.1.14(e)", waivable=True)
def advanced_starter_distance(plan: Plan) -> Iterator[Flaw]:
    message = _("{element} is {found} m beyond {start}. It needs {needed} m.")
    for way in plan.departures:
        station, direction = way.station.id, way.direction
        if not (signal := plan.own(way, SignalKind.ADVANCED_STARTER)):
            continue
        starts: list[tuple[int, str]]
        if way.single_line:
            starts = [(each.far_m(direction), each.id) for each in plan.connections_on(way.road.id, direction, station)]
        else:
            roads = {way.road.id, *(each.other.id for each in plan.connections_on(way.road.id, direction, station))}
            starters = (each for road in roads for each in plan.signals_on(road, direction) if each.station == station)
            starts = [(each.reach_m, each.id) for each in starters if each.kind is SignalKind.STARTER]
        if starts:
            reach_m, start = max(starts)
            rule = "IRISET S-1 6.2(g)" if plan.two_aspect(station) else None
            stretch = Stretch(way.road.id, direction, reach_m, signal.reach_m)
            yield from stretch.at_least(signal_overlap_m(plan, station), signal.id, message.fill(start=start), rule)
