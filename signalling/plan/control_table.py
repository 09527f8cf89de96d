"""The rows of a control table. They hold names only, so a table can be edited and compiled again."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any

from signalling.ids import BlockId, Direction, GateId, Lie, PointsId, RouteId, SignalId, StationId, TrackId


class RouteKind(StrEnum):
    MAIN = "main"
    CALLING_ON = "calling-on"
    SHUNT = "shunt"


@dataclass(frozen=True)
class Section:
    """A track circuit that stays locked, with its points, until the train has left it."""

    track: TrackId
    points: tuple[PointsId, ...]


@dataclass(frozen=True)
class Overlap:
    points: dict[PointsId, Lie]
    isolation: dict[PointsId, Lie]
    tracks: tuple[TrackId, ...]
    into_sand_hump: bool
    gates: tuple[GateId, ...] = ()


@dataclass(frozen=True)
class Route:
    """One row. A Home has a row for each alternative overlap."""

    id: RouteId
    kind: RouteKind
    station: StationId
    signal: SignalId
    post: SignalId
    """The uppermost signal of the post at which the route starts."""
    direction: Direction
    exit: SignalId | None
    """The signal at which it ends, or nothing at the edge of the line, a buffer stop or a board."""
    destination: str
    length_m: int
    points: dict[PointsId, Lie]
    isolation: dict[PointsId, Lie]
    tracks: tuple[TrackId, ...]
    sections: tuple[Section, ...]
    berth: TrackId | None
    overlap: Overlap | None
    diverges: bool
    indicator: str | None
    """The side to which the route indicator points, if this route lights one."""
    gates: tuple[GateId, ...] = ()
    lineside: bool = False
    """Its signal is on no panel, so nobody sets it and it locks no points."""
    block: BlockId | None = None
    """The block whose Line Clear, or direction of traffic, it needs."""
    approach: tuple[TrackId, ...] = ()
    """Approach locking tracks. With none, every emergency release is timed (dead approach locking)."""
    conflicts: tuple[RouteId, ...] = field(default=())
    proves: tuple[TrackId, ...] | None = None
    """The tracks that an edited table has it prove. ``tracks`` stays the order in which a train meets them."""

    @property
    def all_points(self) -> dict[PointsId, Lie]:
        overlap = {**self.overlap.isolation, **self.overlap.points} if self.overlap else {}
        return {**self.points, **self.isolation, **overlap}

    @property
    def all_tracks(self) -> tuple[TrackId, ...]:
        return tuple(dict.fromkeys(self.tracks + (self.overlap.tracks if self.overlap else ())))

    @property
    def all_gates(self) -> tuple[GateId, ...]:
        return self.gates + (self.overlap.gates if self.overlap else ())

    @property
    def proved_tracks(self) -> tuple[TrackId, ...]:
        """A calling-on signal proves none (IRSEM 7.1.18), and a shunt signal all but the berth (7.1.19)."""
        if self.proves is not None:
            return self.proves
        if self.kind is RouteKind.MAIN:
            return self.all_tracks
        return tuple(track for track in self.tracks if track != self.berth and self.kind is RouteKind.SHUNT)

    def to_json(self) -> dict[str, Any]:
        overlap = self.overlap
        return {
            "name": self.id,
            "kind": self.kind,
            "signal": self.signal,
            "exit": self.exit,
            "destination": self.destination,
            "points": self.all_points,
            "tracks": list(self.proved_tracks),
            "gates": list(self.all_gates),
            "overlap": overlap and {"points": list(overlap.points), "tracks": list(overlap.tracks)},
            "isolation": [*self.isolation, *(overlap.isolation if overlap else ())],
            "approach_locking": list(self.approach),
            "back_locking": [section.track for section in self.sections],
            "conflicts": list(self.conflicts),
            "route_indicator": self.indicator,
            "line_clear": self.block,
        }
