"""Typed names, and the two-valued things that every part of the railway speaks of."""

from enum import StrEnum
from functools import cached_property
from typing import NewType

StationId = NewType("StationId", str)
SignalId = NewType("SignalId", str)
PointsId = NewType("PointsId", str)
TrackId = NewType("TrackId", str)
EdgeId = NewType("EdgeId", str)
RouteId = NewType("RouteId", str)
BlockId = NewType("BlockId", str)
SectionId = NewType("SectionId", str)
GateId = NewType("GateId", str)
CabinId = NewType("CabinId", str)
TrainId = NewType("TrainId", str)
Role = NewType("Role", str)


class Direction(StrEnum):
    """Up is the way in which chainage grows."""

    UP = "up"
    DOWN = "down"

    @cached_property
    def sign(self) -> int:
        return 1 if self is Direction.UP else -1

    @property
    def opposite(self) -> "Direction":
        return Direction.DOWN if self is Direction.UP else Direction.UP


class Lie(StrEnum):
    NORMAL = "normal"
    REVERSE = "reverse"

    @property
    def opposite(self) -> "Lie":
        return Lie.REVERSE if self is Lie.NORMAL else Lie.NORMAL


class Aspect(StrEnum):
    RED = "red"
    YELLOW = "yellow"
    DOUBLE_YELLOW = "double-yellow"
    GREEN = "green"
    DARK = "dark"

    @property
    def proceeds(self) -> bool:
        return self is not Aspect.RED and self is not Aspect.DARK


def panel_name(element: str) -> str:
    """``B.S1`` is S1 on its own station's panel."""
    return element.partition(".")[2]


def station_master(station: StationId) -> Role:
    return Role(f"{station}.sm")


def loco_pilot(train: TrainId) -> Role:
    return Role(f"{train}.lp")


def gateman(gate: GateId) -> Role:
    return Role(f"{gate}.gateman")


def cabinman(cabin: CabinId) -> Role:
    return Role(f"{cabin}.cabinman")
