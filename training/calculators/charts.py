"""Figures as lines on a grid, in the coordinates of calculators/chart.html."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from math import ceil, floor, log10
from typing import NamedTuple

from signalling.text import Text

Point = tuple[float, float]
_LEFT, _RIGHT, _TOP, _FOOT = 62, 22, 30, 46


class Axis(NamedTuple):
    title: Text | str
    low: float
    high: float
    ticks: Sequence[tuple[float, str]]

    def share(self, value: float) -> float:
        return (value - self.low) / (self.high - self.low)


def axis_up_to(title: Text, most: float) -> Axis:
    """From nought, in steps of a round size."""
    rough = max(most, 5) / 6
    step = next(size for each in (1, 2, 5, 10) if (size := each * 10 ** floor(log10(rough))) >= rough)
    steps = ceil(max(most, 5) / step)
    return Axis(title, 0, steps * step, [(n * step, f"{n * step:.0f}") for n in range(steps + 1)])


@dataclass
class Chart:
    description: Text
    across: Axis
    up: Axis
    width: int = 560
    height: int = 360
    lines: list[dict[str, Text | str]] = field(default_factory=list)
    dots: list[dict[str, Text | str]] = field(default_factory=list)
    levels: list[dict[str, Text | str]] = field(default_factory=list)

    def line(self, points: Iterable[Point], style: str, name: Text | str) -> None:
        drawn = " ".join(f"{self._x(across)},{self._y(up)}" for across, up in points)
        self.lines.append({"points": drawn, "style": style, "name": name})

    def dot(self, point: Point) -> None:
        self.dots.append({"x": self._x(point[0]), "y": self._y(point[1])})

    def level(self, value: float, name: Text) -> None:
        """A limit, drawn across the chart if it is within it."""
        if value <= self.up.high:
            self.levels.append({"y": self._y(value), "name": name})

    def frame(self) -> dict[str, object]:
        return {
            **{"left": _LEFT, "right": self.width - _RIGHT, "top": _TOP, "bottom": self.height - _FOOT},
            "across": [(self._x(value), label) for value, label in self.across.ticks],
            "up": [(self._y(value), label) for value, label in self.up.ticks],
        }

    def _x(self, value: float) -> str:
        return f"{_LEFT + self.across.share(value) * (self.width - _LEFT - _RIGHT):.1f}"

    def _y(self, value: float) -> str:
        return f"{self.height - _FOOT - self.up.share(value) * (self.height - _TOP - _FOOT):.1f}"
