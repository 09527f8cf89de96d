"""The least equipment for each class of station (IRISET S-1 14.2)."""

from collections.abc import Iterator

from signalling.audit.findings import Severity, Spot
from signalling.audit.plan import Plan
from signalling.audit.registry import Flaw, check
from signalling.ids import Direction
from signalling.plan.schema import SignalKind
from signalling.text import _

_TRAINS = {Direction.UP: _("Up"), Direction.DOWN: _("Down")}


@check("IRISET S-1 14.2")
def home_needed(plan: Plan) -> Iterator[Flaw]:
    message = _("{station} needs a Home signal for {direction} trains on road {road}.")
    for way in plan.arrivals:
        if not plan.own(way, SignalKind.HOME):
            text = message.fill(station=way.station.id, direction=_TRAINS[way.direction], road=way.road.id)
            yield Flaw(way.station.id, text, Spot(way.road.id, way.station.at))


def _common_starter(plan: Plan, station: str, road: str, direction: Direction) -> bool:
    """IRISET S-1 6.2(e): converging lines may share a Starter that stands outside their connections."""
    return any(
        signal.station == station and signal.kind is SignalKind.STARTER and signal.reach_m >= points.far_m(direction)
        for points in plan.connections_on(road, direction)
        if points.leaves(direction) and road not in plan.through_roads
        for signal in plan.signals_on(points.other.id, direction)
    )


@check("IRISET S-1 14.2")
def starter_needed(plan: Plan) -> Iterator[Flaw]:
    message = _("{station} needs a Starter for {direction} trains on road {road}.")
    for station in (each for each in plan.file.stations if each.station_class != "C"):
        # A two-aspect class B station on a single line may do without: the token is the authority to start.
        optional = station.station_class == "B" and plan.two_aspect(station.id)
        leaving = (way for way in plan.departures if way.station is station)
        onward = {way.direction for way in leaving if not (optional and way.single_line)}
        arriving = {(way.road.id, way.direction) for way in plan.arrivals if way.station is station}
        for road in plan.roads_at[station.id]:
            for direction in (each for each in Direction if each in onward and road.direction in (None, each)):
                if road.id in plan.through_roads:
                    berth = (road.id, direction) in arriving and road.start < station.at < road.end
                else:
                    exits = (each for each in plan.connections_on(road.id, direction) if each.leaves(direction))
                    berth = plan.use(road) != "siding" and any(exits)
                own = (each for each in plan.signals_on(road.id, direction) if each.station == station.id)
                common = plan.two_aspect(station.id) and _common_starter(plan, station.id, road.id, direction)
                if berth and not common and not any(each.kind is SignalKind.STARTER for each in own):
                    text = message.fill(station=station.id, direction=_TRAINS[direction], road=road.id)
                    yield Flaw(station.id, text, Spot(road.id, min(max(station.at, road.start), road.end)))


@check("IRISET S-1 14.2")
def class_and_signals(plan: Plan) -> Iterator[Flaw]:
    for station in plan.file.stations:
        if station.station_class == "A" and not plan.two_aspect(station.id):
            message = _("{station} is of class A, which is worked only with two-aspect signals.", station=station.id)
            yield Flaw(station.id, message, Spot(None, station.at))


@check("IRISET S-1 14.6", Severity.ADVICE)
def block_hut_yard(plan: Plan) -> Iterator[Flaw]:
    message = _("{station} is of class C, so it should have no loop or siding.")
    for station in plan.file.stations:
        if station.station_class == "C" and any(each.station == station.id for each in plan.connections):
            yield Flaw(station.id, message.fill(station=station.id), Spot(None, station.at))
