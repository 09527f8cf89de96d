"""Every way that a train could be signalled through the graph."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from signalling.ids import Direction, GateId, Lie, PointsId, TrackId
from signalling.plan.graph import Edge, End, Exit, Graph, Signal
from signalling.plan.schema import SignalKind

MAX_STEPS = 20_000


class TooManyPathsError(Exception):
    """The ways on from one signal are beyond any real yard."""


@dataclass(frozen=True, slots=True)
class Path:
    direction: Direction
    steps: tuple[Exit, ...]

    @property
    def end(self) -> End:
        return self.steps[-1].edge.ends[self.direction]

    @property
    def length_m(self) -> int:
        return self.end.reach_m - self.steps[0].edge.start_m(self.direction)

    @property
    def points(self) -> dict[PointsId, Lie]:
        return {step.station_points: step.lie for step in self.steps if step.station_points}

    @property
    def tracks(self) -> tuple[TrackId, ...]:
        return tuple(dict.fromkeys(step.edge.track for step in self.steps if step.edge.track))

    @property
    def gates(self) -> tuple[GateId, ...]:
        """The interlocked ones."""
        gates = (step.edge.ends[self.direction].gate for step in self.steps)
        return tuple(gate.id for gate in gates if gate and gate.interlocked)


def paths_from(graph: Graph, signal: Signal, complete: Callable[[Path], bool]) -> Iterator[Path]:
    """Paths from a signal's post, each ending as soon as it is complete. The straighter come first."""
    direction, either_way = signal.direction, signal.kind is SignalKind.SHUNT
    waiting = [Path(direction, (way,)) for way in graph.edges[signal.in_rear].ends[direction].exits]
    for _step in range(MAX_STEPS):
        if not waiting:
            return
        path = waiting.pop()
        if complete(path):
            yield path
            continue
        lies = path.points
        for way in reversed(path.end.exits):
            agrees = way.points is None or lies.get(way.points, way.lie) is way.lie
            if agrees and (either_way or way.edge.direction in (None, direction)):
                waiting.append(Path(direction, (*path.steps, way)))
    raise TooManyPathsError


def isolation_of(path: Path, start: Edge) -> dict[PointsId, Lie]:
    """Points off the path that, lying normal, turn a stray vehicle away from it (IRSEM 7.4.10)."""
    found: dict[PointsId, Lie] = {}
    for before, step in zip((start, *(step.edge for step in path.steps)), path.steps, strict=False):
        if step.station_points:
            toe_side, used = (before, step.edge) if step.facing else (step.edge, before)
            outward = path.direction if step.facing else path.direction.opposite
            for leg in toe_side.ends[outward].exits:
                if leg.edge is not used:
                    found |= dict.fromkeys(_diverting_points(leg.edge, outward), Lie.NORMAL)
    return {points: lie for points, lie in found.items() if points not in path.points}


def _diverting_points(leg: Edge, outward: Direction) -> Iterator[PointsId]:
    waiting, seen = [leg], {leg}
    while waiting:
        edge = waiting.pop()
        if edge.ends[outward].signal or edge.ends[outward.opposite].signal:
            continue
        for way in edge.ends[outward].exits:
            if way.station_points and not way.facing and way.lie is Lie.REVERSE:
                yield way.station_points
            elif way.edge not in seen and way.edge.direction is not outward:
                seen.add(way.edge)
                waiting.append(way.edge)
