"""Which part of a line goes on a station's sheet, and where."""

from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate, pairwise
from math import sqrt
from typing import Any

from signalling.plan.schema import LineFile, Place, RoadEntry, SectionEntry, StationEntry

ROW = 112
_BEYOND_M = 200
_GROUPS = ("signals", "out_of_use", "boards", "notices", "tracks", "points", "sidings", "gates", "cabins", "halts")


class Scene:
    """The station, and its sections as far as half way. It is not to scale: short distances are drawn longer."""

    def __init__(self, file: LineFile, station: StationEntry) -> None:
        self.file, self.station = file, station
        self.sections = [each for each in file.sections if station.id in (each.start, each.end)]
        offices = {each.id: each.at for each in file.stations}
        own = [station.at, *(at for group in _GROUPS for e in getattr(station, group, ()) for at in _chainages(e))]
        halfway = [(offices[each.start] + offices[each.end]) // 2 for each in self.sections]
        self.low_m, self.high_m = min([min(own) - _BEYOND_M, *halfway]), max([max(own) + _BEYOND_M, *halfway])
        # A gate near the middle of a section is shown whole, with its signals, on both sheets.
        for at in (
            at
            for each in self.sections
            if each.gates and not each.instrument.automatic
            for e in each.signals
            for at in _chainages(e)
        ):
            self.low_m, self.high_m = min(self.low_m, at - _BEYOND_M), max(self.high_m, at + _BEYOND_M)

        entries = [entry for group in _GROUPS for _place, entry in self.entries(group)]
        used = {road for entry in entries for road in _roads(entry)}
        shown = [road for road in file.roads if road.id in used or (not used and road.start <= station.at <= road.end)]
        self.roads: dict[str, RoadEntry] = {road.id: road for road in shown}
        self._levels = sorted({road.level for road in shown}) or [0]
        ends = (at for road in shown for at in (road.start, road.end))
        marked = {self.low_m, self.high_m, station.at, *ends, *(at for entry in entries for at in _chainages(entry))}
        self._knots = sorted(at for at in marked if self.shows(at))
        gaps = (min(230, max(14, 6.5 * sqrt(high - low))) for low, high in pairwise(self._knots))
        self._xs = list(accumulate(gaps, initial=0.0))

    @property
    def width(self) -> float:
        return self._xs[-1]

    @property
    def depth(self) -> float:
        return (len(self._levels) - 1) * ROW

    def shows(self, at: int) -> bool:
        return self.low_m <= at <= self.high_m

    def entries(self, group: str) -> Iterator[tuple[StationEntry | SectionEntry, Any]]:
        places: list[StationEntry | SectionEntry] = [self.station, *self.sections]
        for place in places:
            yield from ((place, e) for e in getattr(place, group, ()) if any(map(self.shows, _chainages(e))))

    def x(self, at: float) -> float:
        at = min(max(at, self.low_m), self.high_m)
        n = min(bisect_right(self._knots, at), len(self._knots) - 1)
        share = (at - self._knots[n - 1]) / (self._knots[n] - self._knots[n - 1])
        return self._xs[n - 1] + share * (self._xs[n] - self._xs[n - 1])

    def y(self, road: str) -> float:
        """Rows that are empty here are closed up."""
        return self._levels.index(self.roads[road].level) * ROW


def _ends(entry: Any) -> list[Any]:
    return [entry.start, entry.end] if hasattr(entry, "start") else [entry]


def _chainages(entry: Any) -> list[int]:
    return [end if isinstance(end, int) else end.at for end in _ends(entry)]


def _roads(entry: Any) -> list[str]:
    placed = [end.road for end in _ends(entry) if isinstance(end, Place)]
    return placed or getattr(entry, "roads", None) or ([entry.road] if hasattr(entry, "road") else [])
