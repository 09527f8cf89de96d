"""The roads of a station as a planner reads them: which are through lines, and what joins each."""

from collections.abc import Iterator
from dataclasses import dataclass

from signalling.ids import Direction
from signalling.plan.schema import Ending, LineFile, RoadEntry, SafetySiding, SectionEntry, StationEntry


@dataclass(frozen=True, slots=True)
class Connection:
    """One end of a set of points, seen from the road that it lies on."""

    id: str
    station: str
    """Or, for an outlying siding, its section."""
    road: RoadEntry
    at_m: int
    other: RoadEntry
    other_m: int
    siding: SafetySiding | None

    @property
    def switch(self) -> bool:
        """False where the road merely ends in the connection."""
        return self.road.start < self.at_m < self.road.end

    @property
    def switch_opposite(self) -> bool:
        return self.other.start < self.other_m < self.other.end

    def leaves(self, direction: Direction) -> bool:
        return (self.other_m - self.at_m) * direction.sign > 0

    def facing(self, direction: Direction) -> bool:
        return self.switch and self.leaves(direction)

    def near_m(self, direction: Direction) -> int:
        """The reach of the toe of facing points, or the fouling mark of trailing ones.

        A plan gives no track centres, so the whole length of a connection is taken as foul.
        """
        return min(self.at_m * direction.sign, self.other_m * direction.sign)

    def far_m(self, direction: Direction) -> int:
        return -self.near_m(direction.opposite)


@dataclass(frozen=True, slots=True)
class Way:
    """A through line at one end of a station, and the way that trains arrive or leave on it."""

    station: StationEntry
    road: RoadEntry
    direction: Direction
    section: SectionEntry | None
    """Nothing at the edge of the plan."""

    @property
    def single_line(self) -> bool:
        return self.section.instrument.single_line if self.section else self.road.direction is None

    @property
    def automatic(self) -> bool:
        return self.section is not None and self.section.instrument.automatic


def connections_of(file: LineFile) -> Iterator[Connection]:
    roads = {road.id: road for road in file.roads}
    for _at, place in file.places():
        for points in place.points if isinstance(place, StationEntry) else place.sidings:
            name, siding = f"{place.id}.{points.id}", getattr(points, "siding", None)
            for here, there in ((points.start, points.end), (points.end, points.start)):
                yield Connection(name, place.id, roads[here.road], here.at, roads[there.road], there.at, siding)


def roads_of(file: LineFile, station: StationEntry) -> list[RoadEntry]:
    """Those with any of its equipment. A station with none yet has those that pass its office."""
    used = {end.road for points in station.points for end in (points.start, points.end)}
    used |= {each.road for each in station.signals} | {each.road for each in station.tracks}
    return [road for road in file.roads if (road.id in used if used else road.start <= station.at <= road.end)]


def ways_out(file: LineFile, roads_at: dict[str, list[RoadEntry]]) -> Iterator[Way]:
    """Each road that runs on from a station to the next or off the plan, whichever way it is signalled."""
    sections = {frozenset((section.start, section.end)): section for section in file.sections}
    users: dict[str, list[StationEntry]] = {}
    for station in file.stations:
        for road in roads_at[station.id]:
            users.setdefault(road.id, []).append(station)
    for station in file.stations:
        for road in roads_at[station.id]:
            for direction, ending in ((Direction.UP, road.ends), (Direction.DOWN, road.begins)):
                beyond = [each for each in users[road.id] if (each.at - station.at) * direction.sign > 0]
                beyond.sort(key=lambda each: abs(each.at - station.at))
                pairs = (frozenset((station.id, each.id)) for each in beyond)
                if beyond or ending is Ending.BOUNDARY:
                    yield Way(station, road, direction, next((sections[p] for p in pairs if p in sections), None))
