"""Laying the track circuits that a place's signals and points need, so that nobody has to set out every joint."""

from collections.abc import Iterator
from itertools import count, pairwise
from math import inf
from typing import Any

from signalling.plan.schema import LineFile, RoadEntry, SectionEntry, SignalEntry, SignalKind, StationEntry
from signalling.rulebook import RuleBook, figures

Place = StationEntry | SectionEntry
# No source fixes these. They follow the bundled lines.
_CALLING_ON_M = 65
_LAST_TRACK_M = 185
_CLEAR_OF_POINTS_M = 20
_SHORTEST_M = 100
_NAMED = ("signals", "out_of_use", "points", "sidings", "gates", "boards", "notices", "cabins", "indicators")
_NO_JOINT = (SignalKind.DISTANT, SignalKind.INNER_DISTANT, SignalKind.WARNER, SignalKind.REPEATING)


def lay_track_circuits(file: LineFile, place_id: str, rules: RuleBook | None = None) -> list[dict[str, Any]]:
    """Entries for its ``tracks``. They keep off those of other places, and one that is unchanged keeps its keys."""
    place = next(each for _at, each in file.places() if each.id == place_id)
    kept = {(track.road, track.start, track.end): track for track in place.tracks}
    spans = [
        (road, low, high)
        for road in file.roads
        for low, high in pairwise(_joints(file, place, road, rules or RuleBook()))
    ]
    others = (entry for group in _NAMED for entry in getattr(place, group, ()))
    taken = {entry.id.lower() for entry in others}
    taken |= {kept[key].id.lower() for road, low, high in spans if (key := (road.id, low, high)) in kept}
    tracks = []
    for road, low, high in spans:
        if track := kept.get((road.id, low, high)):
            tracks.append(track.model_dump(mode="json", by_alias=True, exclude_unset=True))
        else:
            name = next(name for name in _names(place, road, low, high) if name.lower() not in taken)
            taken.add(name.lower())
            replaced = [each for each in place.tracks if each.road == road.id and each.start < high and low < each.end]
            traits = {key: True for key in ("both_ways", "axle_counter") if any(getattr(e, key) for e in replaced)}
            traits |= {"both_ways": True} if _crossed(file, place, road, low, high) else {}
            tracks.append({"id": name, "road": road.id, "from": low, "to": high, **traits})
    return tracks


def _crossed(file: LineFile, place: Place, road: RoadEntry, low: int, high: int) -> bool:
    """Whether trains cross a one-way road here against its direction, as they do to reach a common loop."""
    if road.direction is None:
        return False
    against = road.direction.opposite
    usable = {each.id for each in file.roads if each.direction in (None, against) and each.use != "siding"}
    ends = [
        (here.at * against.sign, there.at * against.sign, there.road)
        for points in getattr(place, "points", ())
        for here, there in ((points.start, points.end), (points.end, points.start))
        if here.road == road.id and low <= here.at <= high and there.road in usable
    ]
    return any(
        came < joins <= leaves < goes and origin != onward
        for joins, came, origin in ends
        for leaves, goes, onward in ends
    )


def _joints(file: LineFile, place: Place, road: RoadEntry, rules: RuleBook) -> list[int]:
    signals = [each for each in place.signals if each.road == road.id and each.kind not in _NO_JOINT]
    joints = {each.at for each in (*signals, *getattr(place, "boards", ())) if each.road == road.id}
    connections = _connections(place, road)
    if not joints and not connections:
        return []
    joints |= {at for signal in signals for at in _around(signal, place, rules)}
    if road.begins != "boundary" and road.ends != "boundary" and _lies_within(file, place, road):
        joints |= {road.start, road.end}
    for low, high in connections:
        for end, outward in ((low, -1), (high, 1)):
            if _to_next_joint(joints, end, outward) >= _SHORTEST_M + _CLEAR_OF_POINTS_M:
                joints.add(end + outward * _CLEAR_OF_POINTS_M)
    for signal in signals:
        sign = signal.direction.sign
        if max((at - signal.at) * sign for at in joints) < _SHORTEST_M:
            joints.add(signal.at + sign * _LAST_TRACK_M)
        if signal.kind is SignalKind.HOME and _to_next_joint(joints, signal.at, sign) > 2 * _LAST_TRACK_M:
            joints.add(signal.at + sign * rules[figures.BLOCK_OVERLAP_M])
    low, high = _free_stretch(file, place, road, signals[0].at if signals else min(joints))
    return sorted({min(max(at, low), high) for at in joints})


def _to_next_joint(joints: set[int], at: int, sign: int) -> float:
    return min(((each - at) * sign for each in joints if (each - at) * sign > 0), default=inf)


def _around(signal: SignalEntry, place: Place, rules: RuleBook) -> Iterator[int]:
    """Joints that a signal needs besides the one at its post."""
    sign = signal.direction.sign
    if signal.kind is SignalKind.CALLING_ON:
        yield signal.at - sign * _CALLING_ON_M
    elif signal.kind is SignalKind.INTERMEDIATE_BLOCK:
        yield signal.at + sign * rules[figures.IB_OVERLAP_M]
    elif isinstance(place, SectionEntry) and place.instrument.automatic:
        yield signal.at + sign * rules[figures.AUTOMATIC_OVERLAP_M]
        yield from (signal.at + way * rules[figures.GATE_WARNING_M] for way in (-1, 1))
    elif signal.kind is SignalKind.GATE:
        yield signal.at - sign * rules[figures.GATE_WARNING_M]
        if ahead := [gate.at for gate in place.gates if (gate.at - signal.at) * sign > 0]:
            yield min(ahead, key=lambda at: at * sign) + sign * _CLEAR_OF_POINTS_M


def _connections(place: Place, road: RoadEntry) -> list[tuple[int, int]]:
    """The stretches that points take up. Those close together share a track circuit."""
    on_it = (each for each in getattr(place, "points", ()) if road.id in (each.start.road, each.end.road))
    merged: list[tuple[int, int]] = []
    for low, high in sorted(sorted((each.start.at, each.end.at)) for each in on_it):
        if merged and low - merged[-1][1] < _SHORTEST_M:
            merged[-1] = (merged[-1][0], max(high, merged[-1][1]))
        else:
            merged.append((low, high))
    return merged


def _lies_within(file: LineFile, place: Place, road: RoadEntry) -> bool:
    """A loop or siding, and not a running line that ends at buffers."""
    return not any(road.start < station.at < road.end for station in file.stations if station is not place)


def _free_stretch(file: LineFile, place: Place, road: RoadEntry, around: int) -> tuple[int, int]:
    others = [t for _at, other in file.places() if other is not place for t in other.tracks if t.road == road.id]
    low = max((track.end for track in others if track.start < around), default=road.start)
    high = min((track.start for track in others if track.start >= around), default=road.end)
    return low, max(low, high)


def _names(place: Place, road: RoadEntry, low: int, high: int) -> Iterator[str]:
    """After its points, or else the signal that leads onto it, as on a real plan."""
    points = getattr(place, "points", ())
    stems = [p.id for p in points for end in (p.start, p.end) if end.road == road.id and low <= end.at <= high]
    on_road = [each for each in place.signals if each.road == road.id and each.kind not in _NO_JOINT]
    entered = [each for each in on_road if each.at == (low if each.direction.sign > 0 else high)]
    left_at = [each for each in on_road if each.at == (high if each.direction.sign > 0 else low)]
    if not stems and any(each.kind is SignalKind.STARTER for each in left_at):
        way = (road.direction or "")[:1].upper()
        loop = "boundary" not in (road.begins, road.ends)
        yield from (f"{way}L{number}T" for number in count(1)) if loop else [f"{way}MT"]
    stem = next(iter(stems or [each.id.removeprefix("S") for each in (*entered, *left_at)]), "")[:30]
    if stem[:1].isalnum():
        yield from (f"{stem}{letter}T" for letter in ["", *"ABCDEF"][not (stems or entered) :])
    yield from (f"0{number}T" for number in count(1))
