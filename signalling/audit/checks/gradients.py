"""Steep ground: the yard itself, and catch and slip sidings (IRSEM 7.5; IRISET S-1 11.3)."""

from collections.abc import Iterator

from signalling.audit.findings import Severity, Spot
from signalling.audit.limits import block_overlap_m
from signalling.audit.plan import Plan
from signalling.audit.registry import Flaw, Stretch, check
from signalling.audit.roads import Connection, Way
from signalling.ids import Direction
from signalling.plan.schema import GradientEntry, SafetySiding, SignalKind
from signalling.rulebook import Figure, older_figures, planning
from signalling.text import _

_LIMITS = (SignalKind.OUTER, SignalKind.HOME, SignalKind.ADVANCED_STARTER)


def _steepest(plan: Plan, low: int, high: int, falling: Direction | None = None) -> GradientEntry | None:
    slopes = (each for each in plan.file.gradients if each.start < high and low < each.end)
    wanted = (each for each in slopes if falling is None or (each.slope == "falling") == (falling is Direction.UP))
    return min(wanted, key=lambda each: each.one_in, default=None)


def _sidings(plan: Plan, way: Way, kind: SafetySiding) -> list[Connection]:
    """Those of the station that face vehicles going this way."""
    own = (each for each in plan.safety_sidings if each.station == way.station.id and each.road is way.road)
    return [each for each in own if each.siding is kind and each.facing(way.direction)]


def _too_steep(plan: Plan, way: Way, outward: Direction, limit: Figure) -> GradientEntry | None:
    """A slope close outside this end of the station that falls the way that these trains go."""
    ats = [each.at_m for each in plan.connections_on(way.road.id, outward, way.station.id)]
    ats += [each.at for each in way.station.signals if each.road == way.road.id and each.kind in _LIMITS]
    edge_m = max(at * outward.sign for at in (way.station.at, *ats))
    low, high = sorted((way.station.at, (edge_m + plan.rules[planning.NEAR_STATION_M]) * outward.sign))
    slope = _steepest(plan, low, high, way.direction)
    return slope if slope and slope.one_in < plan.rules[limit] else None


@check("IRISET S-1 11.3(d)", waivable=True)
def yard_gradient(plan: Plan) -> Iterator[Flaw]:
    message = _("The yard at {station} lies on a slope of 1 in {found}, which is steeper than 1 in {limit}.")
    limits = ((planning.STEEPEST_YARD_ONE_IN, Severity.ERROR), (planning.USUAL_YARD_ONE_IN, Severity.ADVICE))
    for station in plan.file.stations:
        ats = [each.at_m for each in plan.connections if each.station == station.id]
        if ats and (slope := _steepest(plan, min(ats), max(ats))):
            for limit, severity in limits:
                if slope.one_in < plan.rules[limit]:
                    text = message.fill(station=station.id, found=slope.one_in, limit=plan.rules[limit])
                    spot = Spot(None, max(slope.start, min(ats)), min(slope.end, max(ats)))
                    yield Flaw(station.id, text, spot, severity=severity)
                    break


@check("IRSEM 7.5.1")
def catch_siding_needed(plan: Plan) -> Iterator[Flaw]:
    message = _(
        "Road {road} falls at 1 in {found} towards {station}. Steeper than 1 in {limit}, it needs a catch siding."
    )
    for way in plan.arrivals:
        slope = _too_steep(plan, way, way.direction.opposite, older_figures.CATCH_SIDING_ONE_IN)
        if slope and not _sidings(plan, way, SafetySiding.CATCH):
            limit = plan.rules[older_figures.CATCH_SIDING_ONE_IN]
            text = message.fill(road=way.road.id, found=slope.one_in, station=way.station.id, limit=limit)
            yield Flaw(way.station.id, text, Spot(way.road.id, slope.start, slope.end))


@check("IRSEM 7.5.1")
def slip_siding_needed(plan: Plan) -> Iterator[Flaw]:
    message = _(
        "Road {road} falls at 1 in {found} away from {station}. Steeper than 1 in {limit}, it needs a slip siding."
    )
    for way in plan.departures:
        slope = _too_steep(plan, way, way.direction, older_figures.SLIP_SIDING_ONE_IN)
        if slope and not _sidings(plan, way, SafetySiding.SLIP):
            limit = plan.rules[older_figures.SLIP_SIDING_ONE_IN]
            text = message.fill(road=way.road.id, found=slope.one_in, station=way.station.id, limit=limit)
            yield Flaw(way.station.id, text, Spot(way.road.id, slope.start, slope.end))


@check("IRSEM 7.5.2(a)")
def catch_siding_protection(plan: Plan) -> Iterator[Flaw]:
    message = _(
        "{element} is {found} m in rear of catch siding points {points}. It needs {needed} m, or a second signal."
    )
    for way, first in plan.first_stop_signals:
        for points in _sidings(plan, way, SafetySiding.CATCH):
            toe_m = points.near_m(way.direction)
            signals = plan.signals_on(way.road.id, way.direction)
            if sum(each.stops_trains and first.reach_m <= each.reach_m <= toe_m for each in signals) < 2:
                stretch = Stretch(way.road.id, way.direction, first.reach_m, toe_m)
                yield from stretch.at_least(block_overlap_m(plan, way), first.id, message.fill(points=points.id))
