"""The standard of interlocking that a speed needs, and what that standard needs (IRSEM 7.8.9; IRISET S-1 15.4)."""

from collections.abc import Iterator

from signalling.audit.findings import Severity, Spot
from signalling.audit.plan import Plan
from signalling.audit.registry import Flaw, check
from signalling.audit.warning import STANDARDS, high_speed, standard_for, standard_of
from signalling.ids import Direction
from signalling.plan.schema import InstrumentKind, SignalKind, Signalling
from signalling.rulebook import planning
from signalling.text import _

_IN_THE_YARD = (SignalKind.HOME, SignalKind.STARTER, SignalKind.ADVANCED_STARTER)


@check("IRISET S-1 15.4")
def standard_for_speed(plan: Plan) -> Iterator[Flaw]:
    for station in plan.file.stations:
        speed_kmh, standard = plan.speed_kmh(station.id), standard_of(plan, station.id)
        if speed_kmh > (most_kmh := plan.rules[planning.STANDARD_KMH[standard]]):
            needed = standard_for(plan, speed_kmh)
            message = (
                _("{station} is run through at {speed} km/h, and no standard of interlocking allows over {most} km/h.")
                if speed_kmh > plan.rules[planning.STANDARD_KMH[needed]]
                else _(
                    "{station} is run through at {speed} km/h. Standard {standard} allows {most}: it needs {needed}."
                )
            )
            text = message.fill(station=station.id, speed=speed_kmh, standard=standard, most=most_kmh, needed=needed)
            yield Flaw(station.id, text, Spot(None, station.at))


@check("IRSEM 7.8.9")
def block_working_for_standard(plan: Plan) -> Iterator[Flaw]:
    """Table 3, rows 6 and 8. Its note 2(i) lets a token stay at an existing station of standard II."""
    token = _("Section {section} has token working, which a new installation of standard {standard} may not.")
    unverified = _("Standard {standard} needs each train proved complete, so section {section} needs axle counters.")
    for section in plan.file.sections:
        ends = [station for station in plan.file.stations if station.id in (section.start, section.end)]
        standard = max((standard_of(plan, station.id) for station in ends), key=STANDARDS.index)
        fast, spot = any(high_speed(plan, each.id) for each in ends), Spot(None, ends[0].at, ends[-1].at)
        # Table 3 does not cover older signals, and IRISET S-1 15.4 allows them a token at standard II.
        modern = any(plan.signalling(each.id) is Signalling.COLOUR_LIGHT for each in ends)
        if section.instrument is InstrumentKind.TOKEN and (fast or (modern and standard != "I")):
            text = token.fill(section=section.id, standard=standard)
            yield Flaw(section.id, text, spot, severity=Severity.ERROR if fast else Severity.ADVICE)
        elif fast and not (section.instrument.automatic or section.instrument is InstrumentKind.BLOCK_PANEL):
            yield Flaw(section.id, unverified.fill(section=section.id, standard=standard), spot)


@check("IRSEM 7.8.9")
def train_detection(plan: Plan) -> Iterator[Flaw]:
    """Table 3, row 4: the run-through lines at standard I, and every running line above it.

    Older signals need each of these one standard later (IRISET S-1 15.4).
    """
    message = _("Road {road} at {element} is track-circuited for {found} m of the {needed} m that trains run over.")
    for station in plan.file.stations:
        for road in plan.roads_at[station.id]:
            through = road.id in plan.through_roads
            rank = STANDARDS.index(standard_of(plan, station.id)) + through
            if plan.use(road) == "siding" or rank < (
                1 if plan.signalling(station.id) is Signalling.COLOUR_LIGHT else 2
            ):
                continue
            ats = [each.at_m for each in plan.connections_on(road.id, Direction.UP, station.id)]
            ats += [each.at for each in station.signals if each.road == road.id and each.kind in _IN_THE_YARD]
            if ats:
                low, high = min(ats), max(ats)
                tracks = (each for each in station.tracks if each.road == road.id)
                found_m = sum(max(min(high, each.end) - max(low, each.start), 0) for each in tracks)
                if found_m < high - low:
                    text = message.fill(road=road.id, element=station.id, found=found_m, needed=high - low)
                    yield Flaw(station.id, text, Spot(road.id, low, high), found_m, high - low)


@check("IRISET S-1 15.4")
def signals_for_standard(plan: Plan) -> Iterator[Flaw]:
    for station in (each for each in plan.file.stations if high_speed(plan, each.id)):
        values, spot = {"station": station.id, "standard": standard_of(plan, station.id)}, Spot(None, station.at)
        if plan.two_aspect(station.id):
            yield Flaw(
                station.id, _("{station} is of standard {standard}, which needs multiple aspects.", **values), spot
            )
        if all(way.single_line for way in plan.ends if way.station is station):
            message = _("{station} is on a single line, and standard {standard} is meant for double lines.", **values)
            yield Flaw(station.id, message, spot, rule="IRISET S-1 15.5", severity=Severity.ADVICE)


@check("IRSEM 7.1.4", Severity.ADVICE)
def uniform_signalling(plan: Plan) -> Iterator[Flaw]:
    message = _("{first} and {second} differ in their type or standard of signalling. Neighbours should be alike.")
    for section in plan.file.sections:
        ends = [station for station in plan.file.stations if station.id in (section.start, section.end)]
        if len({(plan.signalling(each.id), standard_of(plan, each.id)) for each in ends}) > 1:
            text = message.fill(first=section.start, second=section.end)
            yield Flaw(section.id, text, Spot(None, ends[0].at, ends[-1].at))
