"""Rails and stations that no train could reach from the rest of the plan."""

from collections.abc import Iterable, Iterator

from signalling.files.tree import Location
from signalling.plan.schema import Ending, LineFile, RoadEntry, SignalKind
from signalling.text import Text, _


def disconnected(file: LineFile) -> Iterator[tuple[Location, Text]]:
    """Up and Down lines need no points between them: it is enough that they run side by side."""
    roads = {road.id: road for road in file.roads}
    numbers = {road.id: number for number, road in enumerate(file.roads)}
    joins = ((points.start.road, points.end.road) for points in file.connections())
    networks = [[roads[name] for name in group] for group in _groups(roads, joins)]
    entered = {each.road for station in file.stations for each in station.signals if each.kind is SignalKind.HOME}
    running = [each for each in networks if any(_leads_in(road) or road.id in entered for road in each)] or networks[:1]
    for road, *_others in (each for each in networks if each not in running):
        text = _("Road {road} is disconnected: no points join it to a running line.", road=road.id)
        yield ("roads", numbers[road.id]), text

    reached_m = None
    for network in sorted(running, key=lambda each: min(road.start for road in each)):
        first = min(network, key=lambda road: road.start)
        if reached_m is not None and first.start >= reached_m:
            text = _("Road {road} is disconnected: the rails before it end at {at}.", road=first.id, at=reached_m)
            yield ("roads", numbers[first.id]), text
        reached_m = max(reached_m or 0, *(road.end for road in network))

    stations = [station.id for station in file.stations]
    first_group, *others = _groups(stations, ((section.start, section.end) for section in file.sections))
    for name, *_rest in others:
        text = _("Station {name} is disconnected: no sections join it to {other}.", name=name, other=first_group[0])
        yield ("stations", stations.index(name)), text


def _leads_in(road: RoadEntry) -> bool:
    return Ending.BOUNDARY in (road.begins, road.ends)


def _groups(names: Iterable[str], joins: Iterable[tuple[str, str]]) -> list[list[str]]:
    """Those that are joined, however indirectly. A join to an unknown name is another check's concern."""
    groups = {name: [name] for name in names}
    for one, other in joins:
        if one in groups and other in groups and (kept := groups[one]) is not groups[other]:
            kept += groups[other]
            groups |= dict.fromkeys(groups[other], kept)
    return list({id(group): group for group in groups.values()}.values())
