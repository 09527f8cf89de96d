"""The first stop signal, and the block overlap beyond it (IRSEM 7.1.8 and 7.1.14)."""

from collections.abc import Iterator

from signalling.audit.findings import Severity
from signalling.audit.limits import block_overlap_m, limit_board, opposing_advanced_starter, signal_overlap_m
from signalling.audit.plan import Plan
from signalling.audit.registry import Flaw, Stretch, check
from signalling.audit.roads import Way
from signalling.audit.warning import distants_of
from signalling.plan.graph import Signal
from signalling.plan.schema import SignalKind
from signalling.rulebook import planning
from signalling.text import _


def _firsts(plan: Plan) -> Iterator[tuple[Way, Signal]]:
    """At class B stations. Elsewhere nothing may be obstructed once Line Clear is given."""
    return ((way, first) for way, first in plan.first_stop_signals if way.station.station_class == "B")


@check("IRSEM 7.1.14(a)")
def home_outside_connections(plan: Plan) -> Iterator[Flaw]:
    message = _("{signal} must stand in rear of every connection, and points {points} lie outside it.")
    for way in plan.arrivals:
        if home := plan.own(way, SignalKind.HOME):
            for points in plan.connections_on(way.road.id, way.direction, way.station.id)[:1]:
                if points.near_m(way.direction) < home.reach_m:
                    spot = Stretch(way.road.id, way.direction, points.near_m(way.direction), home.reach_m).spot
                    yield Flaw(home.id, message.fill(signal=home.id, points=points.id), spot)


@check("IRSEM 7.1.14(a)")
def block_overlap(plan: Plan) -> Iterator[Flaw]:
    message = _("{element} is {found} m in rear of {limit}, where the line may be obstructed. It needs {needed} m.")
    for way, first in _firsts(plan):
        connections = plan.connections_on(way.road.id, way.direction, way.station.id)
        limits = [(points.near_m(way.direction), points.id) for points in connections[:1]]
        if first.kind is SignalKind.OUTER and not way.single_line and (home := plan.own(way, SignalKind.HOME)):
            # IRISET S-1 14.3: on such a double line the station section starts at the Home.
            limits.append((home.reach_m, home.id))
        if starter := opposing_advanced_starter(plan, way):
            limits.append((-starter.reach_m, starter.id))
        if limits:
            reach_m, limit = min(limits)
            stretch = Stretch(way.road.id, way.direction, first.reach_m, reach_m)
            rule = "IRISET S-1 6.2(b)" if plan.two_aspect(way.station.id) else None
            yield from stretch.at_least(block_overlap_m(plan, way), first.id, message.fill(limit=limit), rule)


@check("IRISET S-1 6.3(b)")
def room_to_shunt(plan: Plan) -> Iterator[Flaw]:
    message = _("{element} is {found} m in rear of {limit}. Shunting towards a train needs both overlaps, {needed} m.")
    for way, first in _firsts(plan):
        if not (way.single_line and (opposing_advanced_starter(plan, way) or limit_board(plan, way))):
            continue
        needed_m = block_overlap_m(plan, way) + signal_overlap_m(plan, way.station.id)
        if first.kind is SignalKind.OUTER and (home := plan.own(way, SignalKind.HOME)):
            stretch = Stretch(way.road.id, way.direction, first.reach_m, home.reach_m)
            yield from stretch.at_least(needed_m, first.id, message.fill(limit=home.id), "IRISET S-1 6.2(b)")
        elif connections := plan.connections_on(way.road.id, way.direction, way.station.id):
            stretch = Stretch(way.road.id, way.direction, first.reach_m, connections[0].near_m(way.direction))
            yield from stretch.at_least(needed_m, first.id, message.fill(limit=connections[0].id))


@check("IRSEM 7.1.14(a)", Severity.ADVICE)
def home_on_a_fall(plan: Plan) -> Iterator[Flaw]:
    message = _(
        "{element} is approached down a slope steeper than 1 in {one_in}, and is {found} m in rear of {limit}. "
        "With a crossover beyond, allow {needed} m."
    )
    one_in = plan.rules[planning.FALL_TO_HOME_ONE_IN]
    for way, home in _firsts(plan):
        connections = plan.connections_on(way.road.id, way.direction, way.station.id)
        distants = distants_of(plan, home)
        if not distants or not any(points.other.id in plan.through_roads for points in connections):
            continue
        low, high = sorted((distants[0].at_m, home.at_m))
        falling = "falling" if way.direction.sign > 0 else "rising"
        steep = (each for each in plan.file.gradients if each.slope == falling and each.one_in < one_in)
        if sum(max(min(high, each.end) - max(low, each.start), 0) for each in steep) == high - low:
            board, points = limit_board(plan, way), connections[0]
            reach_m = board.at_m * way.direction.sign if board else points.near_m(way.direction)
            needed_m = block_overlap_m(plan, way) + signal_overlap_m(plan, way.station.id)
            text = message.fill(one_in=one_in, limit=(board or points).id)
            yield from Stretch(way.road.id, way.direction, home.reach_m, reach_m).at_least(needed_m, home.id, text)


@check("IRSEM 7.1.14(b)")
def routing_signal(plan: Plan) -> Iterator[Flaw]:
    message = _("{signal} is a routing signal, so it must stand in rear of the points that it protects.")
    for signal in plan.graph.signals.values():
        if signal.kind is SignalKind.ROUTING_HOME:
            edges = [plan.graph.edges[signal.in_rear], *plan.beyond(signal)][:-1]
            if not any(way.facing for edge in edges for way in edge.ends[signal.direction].exits):
                yield Flaw(signal.id, message.fill(signal=signal.id), plan.spot(signal))


@check("IRSEM 7.4.9")
def junction_overlap(plan: Plan) -> Iterator[Flaw]:
    """Note (i): two block sections may meet with no isolation, if the single line's Home has both overlaps."""
    message = _(
        "{element} is {found} m in rear of junction points {points}, which are not isolated. It needs {needed} m."
    )
    for way, first in _firsts(plan):
        for points in plan.connections_on(way.road.id, way.direction, way.station.id)[:1]:
            joins = points.other.id in plan.through_roads and not (points.switch and points.switch_opposite)
            if joins and way.single_line:
                stretch = Stretch(way.road.id, way.direction, first.reach_m, points.near_m(way.direction))
                needed_m = block_overlap_m(plan, way) + signal_overlap_m(plan, way.station.id)
                yield from stretch.at_least(needed_m, first.id, message.fill(points=points.id))
