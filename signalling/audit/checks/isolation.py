"""Isolation of running lines (IRSEM 7.4.9 and 7.4.10; IRISET S-1 chapter 11)."""

from collections.abc import Iterator

from signalling.audit.findings import Severity, Spot
from signalling.audit.plan import Plan
from signalling.audit.registry import Flaw, Stretch, check
from signalling.audit.roads import Connection
from signalling.ids import Direction
from signalling.plan.schema import Ending
from signalling.rulebook import planning
from signalling.text import Text, _

_DERAILING = (Ending.SAND_HUMP, Ending.TRAP)


def _unisolated(plan: Plan) -> Iterator[Connection]:
    """Where the other road runs straight out onto this one, with no switch to turn a stray vehicle away.

    7.4.9 exempts a junction of two block sections, and a siding that is only for catching or isolating.
    """
    for points in plan.connections:
        other = points.other
        spur = len(plan.connections_on(other.id, Direction.UP)) == 1 and (other.begins or other.ends) in _DERAILING
        if not (points.switch_opposite or spur or other.id in plan.through_roads):
            yield points


def _flaw(points: Connection, message: Text, rule: str | None = None, severity: Severity | None = None) -> Flaw:
    text = message.fill(points=points.id, road=points.road.id, other=points.other.id)
    return Flaw(points.id, text, Spot(points.other.id, points.other_m), rule=rule, severity=severity)


@check("IRSEM 7.4.9(a)")
def isolation_for_speed(plan: Plan) -> Iterator[Flaw]:
    message = _(
        "Nothing isolates road {road} from road {other} at points {points}. Above {speed} km/h it needs a trap or a "
        "sand hump."
    )
    most_kmh = plan.rules[planning.UNISOLATED_KMH]
    for points in _unisolated(plan):
        if points.road.id in plan.through_roads and plan.speed_kmh(points.station) > most_kmh:
            yield _flaw(points, message.fill(speed=most_kmh))


@check("IRSEM 7.4.10(a)")
def isolation_of_passenger_lines(plan: Plan) -> Iterator[Flaw]:
    for points in _unisolated(plan):
        uses = plan.use(points.road), plan.use(points.other)
        if uses in (("passenger", "goods"), ("passenger", "siding")):
            yield _flaw(points, _("Road {other} can foul passenger line {road} at points {points}. It needs a trap."))
        elif uses == ("goods", "siding"):
            message = _("Siding {other} can foul goods line {road} at points {points}. A trap is desirable.")
            yield _flaw(points, message, "IRISET S-1 11.1(c)", Severity.ADVICE)


@check("IRSEM 7.4.10(c)", waivable=True)
def trap_in_through_line(plan: Plan) -> Iterator[Flaw]:
    """A branch that ends at a junction may be trapped: no train runs through on it there."""
    message = _("Through line {road} runs into a trap or sand hump. Only special instructions allow that.")
    for way in plan.arrivals:
        road, direction = way.road, way.direction
        onward = [each for each in plan.departures if each.station is way.station and each.direction is direction]
        others = [each for each in plan.arrivals if each.station is way.station and each.direction is direction]
        ending, at_m = (road.ends, road.end) if direction is Direction.UP else (road.begins, road.start)
        if ending in _DERAILING and onward and len(others) == 1 and all(each.road is not road for each in onward):
            yield Flaw(way.station.id, message.fill(road=road.id), Spot(road.id, at_m))


@check("IRISET S-1 11.3")
def sand_hump_length(plan: Plan) -> Iterator[Flaw]:
    message = _("The sand hump siding beyond points {element} is {found} m long. It needs a rail length, {needed} m.")
    for road in plan.file.roads:
        for direction, ending, at_m in ((Direction.UP, road.ends, road.end), (Direction.DOWN, road.begins, road.start)):
            connections = plan.connections_on(road.id, direction)
            if ending is Ending.SAND_HUMP and connections:
                last = max(connections, key=lambda each: each.at_m * direction.sign)
                stretch = Stretch(road.id, direction, last.at_m * direction.sign, at_m * direction.sign)
                yield from stretch.at_least(plan.rules[planning.RAIL_LENGTH_M], last.id, message)
