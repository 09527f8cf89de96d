"""Faults in what a line file says of signalling systems, classes of station, cabins, halts and sidings."""

from collections.abc import Iterator

from signalling.files.tree import Location
from signalling.plan.schema import (
    ConnectionEntry,
    Ending,
    IndicatorKind,
    InstrumentKind,
    LineFile,
    RoadEntry,
    SectionEntry,
    SignalEntry,
    SignalForm,
    SignalKind,
    Signalling,
    StationEntry,
)
from signalling.text import Text, _

Fault = tuple[Location, Text]
_FORMS = {
    SignalKind.SHUNT: (SignalForm.LIGHT, SignalForm.DISC, SignalForm.MINIATURE_ARM),
    SignalKind.REPEATING: (SignalForm.LIGHT, SignalForm.ARM, SignalForm.BANNER),
}
_AT_A_HUT = (SignalKind.HOME, SignalKind.WARNER, SignalKind.DISTANT, SignalKind.INNER_DISTANT, SignalKind.REPEATING)
_ONE_OF = _("'{word}' should be one of: {choices}.")


def system_faults(file: LineFile) -> Iterator[Fault]:
    """Equipment that does not go with its signalling system or its class of station."""
    for at, place in file.places():
        system = file.signalling_at(place)
        for group in ("signals", "out_of_use"):
            for n, signal in enumerate(getattr(place, group)):
                yield from (((*at, group, n), text) for text in _signal(signal, system))
        if isinstance(place, StationEntry):
            yield from _class(at, place, system, file)


def layout_faults(file: LineFile) -> Iterator[Fault]:
    roads, names = {road.id: road for road in file.roads}, [place.id for _at, place in file.places()]
    for at, place in file.places():
        for n, signal in enumerate(place.out_of_use):
            yield from (((*at, "out_of_use", n), text) for text in _inside(roads, signal.road, signal.at))
        if isinstance(place, StationEntry):
            yield from _station(at, place, roads)
            continue
        yield from _section(at, place, roads)
        for n, halt in enumerate(place.halts):
            if halt.id in names:
                yield (*at, "halts", n), _("The name {name} is used twice.", name=halt.id)
            names.append(halt.id)


def _inside(roads: dict[str, RoadEntry], name: str, *chainages: int) -> Iterator[Text]:
    if name not in roads:
        yield _("There is no road called {road}.", road=name)
    elif not all(roads[name].start < at < roads[name].end for at in chainages):
        yield _("This must lie between the ends of road {road}.", road=name)


def _signal(signal: SignalEntry, system: Signalling) -> Iterator[Text]:
    if signal.kind is SignalKind.WARNER and system.has_caution:
        yield _("A Warner belongs to two-aspect or modified lower-quadrant signalling.")
    elif signal.kind in (SignalKind.OUTER, SignalKind.REPEATING) and not system.two_aspect:
        yield _("A signal of this kind belongs to two-aspect signalling.")
    elif signal.kind in (SignalKind.DISTANT, SignalKind.INNER_DISTANT) and system.two_aspect:
        yield _("Two-aspect signalling has Warners, and no distants.")
    elif system is not Signalling.COLOUR_LIGHT:
        automatic = signal.kind is SignalKind.AUTOMATIC or signal.semi_automatic
        if automatic or signal.also_distant or signal.kind is SignalKind.INNER_DISTANT:
            yield _("Only multiple-aspect colour lights can be automatic, combined or Inner Distant signals.")
        elif (signal.aspects or 2) > (most := 3 if system.has_caution else 2):
            yield _("A signal of this system has at most {most} aspects.", most=most)
    if signal.form and signal.kind not in _FORMS:
        yield _("Only a shunt signal or a repeating signal has a choice of form.")
    elif signal.form and signal.form not in _FORMS[signal.kind]:
        yield _ONE_OF.fill(word=signal.form.value, choices=", ".join(_FORMS[signal.kind]))
    if signal.unworked and signal.kind is not SignalKind.WARNER:
        yield _("Only a Warner can be unworked.")


def _class(at: Location, station: StationEntry, system: Signalling, file: LineFile) -> Iterator[Fault]:
    sections = [section for section in file.sections if station.id in (section.start, section.end)]
    if station.station_class == "A" and not system.two_aspect:
        yield (*at, "class"), _("A class A station has two-aspect signalling.")
    if station.station_class == "C" and (station.points or any(s.kind not in _AT_A_HUT for s in station.signals)):
        yield (*at, "class"), _("A class C station has no points, and a Home is its only stop signal.")
    older = station.cabins or station.station_class != "B" or system is not Signalling.COLOUR_LIGHT
    if (older or any(points.siding for points in station.points)) and any(s.instrument.automatic for s in sections):
        yield at, _("Automatic block needs a class B station with a panel, colour lights and no catch or slip siding.")
    elif station.cabins and any(signal.semi_automatic for signal in station.signals):
        yield (*at, "cabins"), _("A lever cannot work a semi-automatic signal.")


def _station(at: Location, station: StationEntry, roads: dict[str, RoadEntry]) -> Iterator[Fault]:
    for n, points in enumerate(station.points):
        if points.siding and not _leads_to_a_dead_end(points, roads):
            yield (*at, "points", n), _("These points must lead onto the end of a siding that has no other way out.")
    for n, indicator in enumerate(station.indicators):
        stop_signals = (each for each in station.signals if each.kind in (SignalKind.STARTER, SignalKind.SHUNT))
        shunting = indicator.kind is IndicatorKind.SHUNTING_PERMITTED
        names = [each.id for each in stop_signals] if shunting else [each.id for each in station.points]
        if indicator.of not in names:
            yield (*at, "indicators", n), _ONE_OF.fill(word=indicator.of, choices=", ".join(names))


def _section(at: Location, section: SectionEntry, roads: dict[str, RoadEntry]) -> Iterator[Fault]:
    for n, halt in enumerate(section.halts):
        if halt.start >= halt.end:
            yield (*at, "halts", n), _("'from' must be less than 'to'.")
        for road in halt.roads:
            yield from (((*at, "halts", n), text) for text in _inside(roads, road, halt.start, halt.end))
    for n, siding in enumerate(section.sidings):
        where = (*at, "sidings", n)
        if section.instrument.automatic:
            yield where, _("An outlying siding needs block instruments to control it.")
        elif siding.release == "token" and section.instrument is not InstrumentKind.TOKEN:
            yield where, _("This section has no token, so its siding is released by a key.")
        if siding.station not in (None, section.start, section.end):
            yield where, _ONE_OF.fill(word=str(siding.station), choices=f"{section.start}, {section.end}")
        if not _leads_to_a_dead_end(siding, roads) and not _has_a_trap(siding, roads):
            yield where, _("These points must lead onto the end of a siding that has no other way out.")


def _leads_to_a_dead_end(points: ConnectionEntry, roads: dict[str, RoadEntry]) -> bool:
    low, high = sorted((points.start, points.end), key=lambda place: place.at)
    if low.road not in roads or high.road not in roads:
        return False
    upwards = high.at == roads[high.road].start and roads[high.road].ends not in (None, Ending.BOUNDARY)
    return upwards or (low.at == roads[low.road].end and roads[low.road].begins not in (None, Ending.BOUNDARY))


def _has_a_trap(points: ConnectionEntry, roads: dict[str, RoadEntry]) -> bool:
    """They are a crossover to a siding that is closed at both ends."""
    joined = (roads[end.road] for end in (points.start, points.end) if end.road in roads)
    return any({road.begins, road.ends}.isdisjoint((None, Ending.BOUNDARY)) for road in joined)
