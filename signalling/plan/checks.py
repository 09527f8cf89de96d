"""Faults in a line file that its schema cannot see, found before any graph is built."""

from collections.abc import Iterable, Iterator
from itertools import pairwise

from signalling.files.tree import Location
from signalling.plan.connectivity import disconnected
from signalling.plan.fitting_checks import layout_faults, system_faults
from signalling.plan.frames import SLIDES
from signalling.plan.schema import (
    ConnectionEntry,
    GateEntry,
    LineFile,
    RoadEntry,
    SectionEntry,
    SignalEntry,
    SignalKind,
    Span,
    StationEntry,
)
from signalling.text import Text, _

Fault = tuple[Location, Text]
Roads = dict[str, RoadEntry]
_RESERVED = ("instrument", "telephone", SLIDES)
_SUBSIDIARY = (SignalKind.CALLING_ON, SignalKind.SHUNT)
_DISTANTS = (SignalKind.DISTANT, SignalKind.INNER_DISTANT, SignalKind.WARNER, SignalKind.REPEATING)
_UNDER_A_SIGNAL = (*_SUBSIDIARY, SignalKind.WARNER)


def check(file: LineFile) -> Iterator[Fault]:
    yield from check_layout(file)
    yield from check_signalling(file)


def check_layout(file: LineFile) -> Iterator[Fault]:
    """With any of these, no graph can be built."""
    roads = {road.id: road for road in file.roads}
    yield from _repeats((("roads", n), road.id) for n, road in enumerate(file.roads))
    yield from _repeats((at, place.id) for at, place in file.places())
    yield from _overlaps((("roads", n), road.level, road) for n, road in enumerate(file.roads))
    yield from _overlaps((("gradients", n), "", slope) for n, slope in enumerate(file.gradients))
    yield from _overlaps(
        ((*at, "tracks", n), track.road, track) for at, place in file.places() for n, track in enumerate(place.tracks)
    )
    for at, place in file.places():
        yield from _place(at, place, roads)
    yield from _shared_places(file)
    yield from _road_ends(file)
    yield from _sections(file)
    yield from layout_faults(file)
    yield from disconnected(file)


def check_signalling(file: LineFile) -> Iterator[Fault]:
    """With only these, the plan can be drawn and audited, but not worked."""
    yield from system_faults(file)
    roads = {road.id: road for road in file.roads}
    for at, place in file.places():
        for n, signal in enumerate(place.signals):
            if not _inside_road(roads, signal.road, signal.at):
                texts = (*_signal(signal, place, roads), *_working(signal, place))
                yield from (((*at, "signals", n), text) for text in texts)
        for n, points in enumerate(place.points if isinstance(place, StationEntry) else ()):
            for end in (points.start, points.end):
                tracks = (track for track in place.tracks if track.road == end.road)
                if not _on_road(roads, end.road, end.at) and not any(t.start <= end.at <= t.end for t in tracks):
                    yield (*at, "points", n), _("The end at {at} lies in no track circuit of this station.", at=end.at)


def _repeats(named: Iterable[tuple[Location, str]]) -> Iterator[Fault]:
    seen: set[str] = set()
    for at, name in named:
        if name.lower() in seen:
            yield at, _("The name {name} is used twice.", name=name)
        seen.add(name.lower())


def _overlaps(spans: Iterable[tuple[Location, str | int, Span]]) -> Iterator[Fault]:
    rows: dict[str | int, list[tuple[Location, Span]]] = {}
    for at, row, span in spans:
        if span.start >= span.end:
            yield at, _("'from' must be less than 'to'.")
        else:
            rows.setdefault(row, []).append((at, span))
    for members in rows.values():
        for (_at, first), (at, second) in pairwise(sorted(members, key=lambda member: member[1].start)):
            if second.start < first.end:
                yield at, _("This overlaps the entry from {start} to {end}.", start=first.start, end=first.end)


def _place(at: Location, place: StationEntry | SectionEntry, roads: Roads) -> Iterator[Fault]:
    groups = ("signals", "points", "tracks", "gates", "boards", "out_of_use", "cabins", "indicators", "sidings")
    named = (((*at, group, n), entry.id) for group in groups for n, entry in enumerate(getattr(place, group, ())))
    yield from _repeats((*((at, name) for name in _RESERVED), *named))
    for n, track in enumerate(place.tracks):
        yield from (((*at, "tracks", n), text) for text in _on_road(roads, track.road, track.start, track.end))
    for n, signal in enumerate(place.signals):
        yield from (((*at, "signals", n), text) for text in _post(signal, roads))
    for n, gate in enumerate(place.gates):
        yield from (((*at, "gates", n), text) for text in _gate(gate, place, roads))
    if isinstance(place, StationEntry):
        for n, points in enumerate(place.points):
            yield from (((*at, "points", n), text) for text in _points(points, roads))
        for n, board in enumerate(place.boards):
            yield from (((*at, "boards", n), text) for text in _inside_road(roads, board.road, board.at))
    else:
        for n, siding in enumerate(place.sidings):
            yield from (((*at, "sidings", n), text) for text in _points(siding, roads))


def _inside_road(roads: Roads, name: str, at: int) -> list[Text]:
    at_an_end = name in roads and at in (roads[name].start, roads[name].end)
    return [_("This cannot stand at the very end of a road.")] if at_an_end else _on_road(roads, name, at)


def _gate(gate: GateEntry, place: StationEntry | SectionEntry, roads: Roads) -> Iterator[Text]:
    for road in gate.roads:
        yield from _inside_road(roads, road, gate.at)
    stations = (place.start, place.end) if isinstance(place, SectionEntry) else (place.id,)
    if gate.station not in (None, *stations):
        yield _("'{word}' should be one of: {choices}.", word=str(gate.station), choices=", ".join(stations))


def _on_road(roads: Roads, name: str, *chainages: int) -> list[Text]:
    if name not in roads:
        return [_("There is no road called {road}.", road=name)]
    road = roads[name]
    off_road = _("{at} is outside road {road}, which runs from {start} to {end}.")
    return [
        off_road.fill(at=at, road=name, start=road.start, end=road.end)
        for at in chainages
        if not road.start <= at <= road.end
    ]


def _points(points: ConnectionEntry, roads: Roads) -> Iterator[Text]:
    low, high = sorted((points.start, points.end), key=lambda place: place.at)
    if faults := _on_road(roads, low.road, low.at) + _on_road(roads, high.road, high.at):
        yield from faults
        return
    first, second = roads[low.road], roads[high.road]
    if first is second:
        yield _("These points loop road {road} back onto itself. Points must join two roads.", road=first.id)
    elif first.level == second.level:
        yield _("Points must join two roads on different levels.")
    elif high.at - low.at < 2:
        yield _("The two ends need different chainages, at least 2 m apart.")
    elif low.at == first.start or high.at == second.end:
        yield _("These points meet the end of a road from the wrong side, so no train could run through them.")
    elif low.at == first.end and high.at == second.start:
        yield _("These points only join two road ends, so they have no switch.")
    else:
        top, bottom = sorted((first.level, second.level))
        for road in roads.values():
            if top < road.level < bottom and road.start < high.at and low.at < road.end:
                yield _("These points would cross road {road}. Use one connection for each step.", road=road.id)


def _post(signal: SignalEntry, roads: Roads) -> Iterator[Text]:
    if faults := _on_road(roads, signal.road, signal.at):
        yield from faults
    elif _inside_road(roads, signal.road, signal.at):
        yield _("A signal cannot stand at the very end of a road.")


def _signal(signal: SignalEntry, place: StationEntry | SectionEntry, roads: Roads) -> Iterator[Text]:
    road = roads[signal.road]
    if road.direction not in (None, signal.direction) and signal.kind is not SignalKind.SHUNT:
        yield _("This signal faces against the direction of road {road}.", road=road.id)
    tracks = [track for track in place.tracks if track.road == signal.road]
    beyond, in_rear = {track.start for track in tracks}, {track.end for track in tracks}
    if signal.direction.sign < 0:
        beyond, in_rear = in_rear, beyond
    post = (signal.road, signal.at, signal.direction)
    on_the_post = {each.kind for each in place.signals if (each.road, each.at, each.direction) == post}
    if signal.kind is SignalKind.CALLING_ON:
        if on_the_post.isdisjoint((SignalKind.HOME, SignalKind.ROUTING_HOME)):
            yield _("A calling-on signal must share its post with a Home signal.")
        if signal.at not in in_rear:
            yield _("A calling-on signal needs a track circuit that ends at its post.")
    elif signal.kind is SignalKind.SHUNT and not on_the_post.isdisjoint(
        (SignalKind.HOME, SignalKind.OUTER, *_DISTANTS)
    ):
        yield _("A shunt signal cannot share its post with a first stop signal or a distant.")
    elif signal.kind not in _DISTANTS and signal.at not in beyond:
        yield _("A stop signal needs a track circuit that starts at its post, to put it back behind a train.")


def _working(signal: SignalEntry, place: StationEntry | SectionEntry) -> Iterator[Text]:
    """Whether a signal of this kind, worked in this way, belongs here."""
    lineside = signal.kind in (SignalKind.AUTOMATIC, SignalKind.GATE)
    stops_trains = signal.kind not in (*_DISTANTS, *_SUBSIDIARY)
    if isinstance(place, StationEntry):
        if lineside:
            yield _("List automatic and gate signals under their section.")
    elif not lineside and signal.kind not in _DISTANTS:
        yield _("List this signal under the station that works it.")
    elif signal.kind is SignalKind.AUTOMATIC and not place.instrument.automatic:
        yield _("An automatic signal needs a section that is worked automatically.")
    if signal.semi_automatic and (lineside or not stops_trains):
        yield _("Only a station's stop signal can be semi-automatic.")
    if signal.modified and signal.kind is not SignalKind.AUTOMATIC:
        yield _("Only an automatic signal can be modified.")
    if signal.also_distant and not stops_trains:
        yield _("Only a stop signal can also be a distant.")


def _shared_places(file: LineFile) -> Iterator[Fault]:
    taken: dict[tuple[object, ...], str] = {}
    for at, owner in file.places():
        group = "points" if isinstance(owner, StationEntry) else "sidings"
        for n, points in enumerate(getattr(owner, group)):
            for place in (points.start, points.end):
                if (other := taken.setdefault((place.road, place.at), points.id)) is not points.id:
                    yield (*at, group, n), _("{other} is at the same place.", other=other)
    for at, owner in file.places():
        for n, signal in enumerate(owner.signals):
            post = (signal.road, signal.at, signal.direction, signal.kind in _UNDER_A_SIGNAL and signal.kind)
            if clash := taken.get((signal.road, signal.at)) or taken.get(post):
                yield (*at, "signals", n), _("{other} is at the same place.", other=clash)
            taken[post] = signal.id


def _road_ends(file: LineFile) -> Iterator[Fault]:
    joined = {(end.road, end.at) for p in file.connections() for end in (p.start, p.end)}
    for n, road in enumerate(file.roads):
        for key, ending, at in (("begins", road.begins, road.start), ("ends", road.ends, road.end)):
            if ending is None and (road.id, at) not in joined:
                yield ("roads", n), _("Nothing joins this road at {at}. Say how it {key}.", at=at, key=key)
            elif ending is not None and (road.id, at) in joined:
                yield ("roads", n, key), _("Points join this road at {at}, so leave out '{key}'.", at=at, key=key)


def _sections(file: LineFile) -> Iterator[Fault]:
    stations = {station.id: station for station in file.stations}
    for n, section in enumerate(file.sections):
        missing = [name for name in (section.start, section.end) if name not in stations]
        yield from ((("sections", n), _("There is no station called {name}.", name=name)) for name in missing)
        if section.start == section.end:
            yield ("sections", n), _("This section loops from station {name} back to itself.", name=section.start)
        elif not missing and stations[section.start].at >= stations[section.end].at:
            yield ("sections", n), _("Name the stations in the Up direction. A line cannot loop back on itself.")
