"""What the rails demand of each signalled movement. It is read from the track graph, and from no control table."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import takewhile

from signalling.ids import BlockId, GateId, Lie, PointsId, TrackId
from signalling.plan.graph import Edge, Signal, tracks_in_rear
from signalling.plan.line import Line
from signalling.plan.paths import Path, isolation_of, paths_from
from signalling.plan.routes import overlap_m
from signalling.plan.schema import Ending, SignalKind
from signalling.rulebook import figures


@dataclass(frozen=True)
class Stretch:
    """A route or an overlap."""

    points: dict[PointsId, Lie] = field(default_factory=dict)
    isolation: dict[PointsId, Lie] = field(default_factory=dict)
    tracks: tuple[TrackId, ...] = ()
    gates: tuple[GateId, ...] = ()
    edges: tuple[Edge, ...] = ()

    @cached_property
    def lies(self) -> dict[PointsId, Lie]:
        return self.points | self.isolation


@dataclass(frozen=True, eq=False)
class Movement:
    signal: Signal
    path: Path
    route: Stretch
    overlap: Stretch
    berth: TrackId | None
    """The last track, if a movement may end by standing on it."""
    back_locked: tuple[TrackId, ...]
    """The station's own tracks, short of the berth."""
    approach: tuple[TrackId, ...]
    block: BlockId | None

    @cached_property
    def lies(self) -> dict[PointsId, Lie]:
        return self.route.lies | self.overlap.lies

    @cached_property
    def tracks(self) -> tuple[TrackId, ...]:
        return tuple(dict.fromkeys(self.route.tracks + self.overlap.tracks))

    @property
    def gates(self) -> tuple[GateId, ...]:
        return self.route.gates + self.overlap.gates

    @property
    def must_be_clear(self) -> tuple[TrackId, ...]:
        """A calling-on signal leads onto an occupied line (IRSEM 7.1.18), and a shunt signal may (7.1.19)."""
        if self.signal.kind is SignalKind.CALLING_ON:
            return ()
        return tuple(track for track in self.tracks if track != self.berth or not self.signal.subsidiary)

    def points_on(self, track: TrackId) -> list[PointsId]:
        return [step.points for step in self.path.steps if step.points and step.edge.track == track]

    def meets(self, other: "Movement") -> bool:
        """A train may follow another into its overlap. No other track may be shared."""
        if self.signal.direction is other.signal.direction:
            return not set(self.route.tracks).isdisjoint(other.route.tracks)
        return not set(self.tracks).isdisjoint(other.tracks)

    def parted_from(self, other: "Movement") -> bool:
        """They need some points opposite ways."""
        return any(other.lies.get(points, lie) is not lie for points, lie in self.lies.items())


def movements_from(line: Line, signal: Signal) -> Iterator[Movement]:
    """One for each way to the next signal, and each overlap beyond that."""
    post = line.graph.signals[signal.under] if signal.kind is SignalKind.CALLING_ON and signal.under else signal
    for path in _ways(line, post):
        route, ahead = _stretch(line, post, path), path.end.signal
        own = _own_tracks(line, post, path)
        if not (post.automatic or (ahead and ahead.automatic)):
            route = replace(route, tracks=own)
        berth = _berth(line, post, path, route)
        bare = Movement(
            signal,
            path,
            route,
            Stretch(),
            berth,
            tuple(track for track in own if track != berth),
            _approach(line, line.graph.signals[signal.under or signal.id]),
            _block(line, post, path),
        )
        metres = overlap_m(signal, ahead, line.rules) if ahead and not signal.subsidiary else 0
        if ahead and metres:
            yield from (replace(bare, overlap=overlap) for overlap in _overlaps(line, route, ahead, metres))
        else:
            yield bare


def _ways(line: Line, post: Signal) -> Iterator[Path]:
    def outside(path: Path) -> bool:
        track = path.steps[-1].edge.track
        return track is None or line.graph.tracks[track] != post.station

    def complete(path: Path) -> bool:
        end = path.end
        if end.signal and end.signal.stops_trains:
            return True
        if post.subsidiary:
            return bool(end.shunt or end.board or end.ending is Ending.BUFFER_STOP or outside(path))
        return end.ending is Ending.BOUNDARY

    return (path for path in paths_from(line.graph, post, complete) if not (post.subsidiary and outside(path)))


def _stretch(line: Line, post: Signal, path: Path) -> Stretch:
    isolation = isolation_of(path, line.graph.edges[post.in_rear])
    return Stretch(path.points, isolation, path.tracks, path.gates, tuple(step.edge for step in path.steps))


def _own_tracks(line: Line, post: Signal, path: Path) -> tuple[TrackId, ...]:
    """Beyond them, Line Clear answers for the line."""
    tracks = (step.edge.track for step in path.steps)
    own = takewhile(lambda track: track and line.graph.tracks[track] == post.station, tracks)
    return tuple(dict.fromkeys(filter(None, own)))


def _berth(line: Line, post: Signal, path: Path, route: Stretch) -> TrackId | None:
    if len(route.tracks) < 2 or not (post.receives or post.subsidiary):
        return None
    last, graph = route.tracks[-1], line.graph
    if any(step.points and step.edge.track == last for step in path.steps):
        return None
    starters = (each for each in graph.signals.values() if each.kind is SignalKind.STARTER)
    stands = path.end.ending is Ending.BUFFER_STOP or any(graph.edges[each.in_rear].track == last for each in starters)
    return last if stands else None


def _overlaps(line: Line, route: Stretch, ahead: Signal, metres: int) -> Iterator[Stretch]:
    def adequate(path: Path) -> bool:
        """GR 3.40(4): a sand hump will do instead of the distance."""
        track = path.steps[-1].edge.track
        at_a_joint = track is not None and all(way.edge.track != track for way in path.end.exits)
        return path.end.ending is Ending.SAND_HUMP or (at_a_joint and path.length_m >= metres)

    for path in paths_from(line.graph, ahead, adequate):
        overlap = _stretch(line, ahead, path)
        detected = all(step.edge.track for step in path.steps)
        if detected and all(route.lies.get(points, lie) is lie for points, lie in overlap.lies.items()):
            yield overlap


def _approach(line: Line, post: Signal) -> tuple[TrackId, ...]:
    """What must show clear for a release to need no delay. With nothing, every release does (IRSEM 7.6.2(c))."""
    for block in line.blocks.values():
        if block.first_stop_signal == post.id:
            if block.instrument.automatic:
                return tracks_in_rear(line.graph, post, line.rules[figures.APPROACH_LOCKING_M])
            return (block.counter,) if block.counted else ()
    return tracks_in_rear(line.graph, post, 1)


def _block(line: Line, post: Signal, path: Path) -> BlockId | None:
    ahead = path.end.signal
    for block in line.blocks.values():
        enters = post.id in block.last_stop_signals and ahead and ahead.id in (*block.lineside, block.first_stop_signal)
        if enters or (block.instrument.automatic and post.id in block.lineside):
            return block.id
    return None
