"""What stands by the line and stops no train: indicators, markers, and signals that are out of use."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import product
from typing import Any

from signalling import words
from signalling.field import indicators as readings
from signalling.ids import Direction, PointsId, SignalId, panel_name
from signalling.plan.graph import Edge, Indicator
from signalling.plan.line import Line
from signalling.plan.schema import IndicatorKind
from signalling.posts import signal_posts
from signalling.posts.drawing import indicators
from signalling.posts.drawing.figure import Figure
from signalling.rulebook import older_figures
from signalling.text import Text, _
from signalling.world import World

_INDICATOR_BEFORE_POINTS_M = 30
"""IRSEM 7.4.12(a)."""
_TITLES = {
    IndicatorKind.POINT: _("Point indicator {name}"),
    IndicatorKind.TRAP: _("Trap indicator {name}"),
    IndicatorKind.SHUNTING_PERMITTED: _("Shunting permitted indicator {name}"),
}
_DRAW: dict[IndicatorKind, Callable[[bool, bool], Figure]] = {
    IndicatorKind.POINT: lambda face, lit: indicators.point_indicator(straight=face, lit=lit),
    IndicatorKind.TRAP: lambda face, lit: indicators.trap_indicator(open_=face, lit=lit),
    IndicatorKind.SHUNTING_PERMITTED: lambda face, lit: indicators.shunting_permitted(permitted=face, lit=lit),
}
_MARKER = indicators.siding_marker().as_data()
_FACE_ON = ("straight", "open", "permitted")
# By day and by night: face on, then edge on.
_EDGE_ON = _("edge on")
_READS = {
    IndicatorKind.POINT: ((_("white target"), _EDGE_ON), (_("white"), _("green"))),
    IndicatorKind.TRAP: ((_("red target"), _EDGE_ON), (_("red"), _("green"))),
    IndicatorKind.SHUNTING_PERMITTED: ((_("yellow cross"), _EDGE_ON), (_("yellow cross"), _("no light"))),
}


@dataclass(frozen=True, slots=True, eq=False)
class Fitting:
    id: str
    place: str
    """Its station or section."""
    title: Text
    at_m: int
    edge: Edge
    facing: Direction | None
    """The way that the trains which read it are going, unless it is read from both sides."""
    figure: dict[str, Any]
    """At rest, by day."""
    indicator: Indicator | None = None

    @property
    def worked(self) -> bool:
        """The others follow their points, or never move."""
        return self.indicator is not None and self.indicator.kind is IndicatorKind.SHUNTING_PERMITTED

    @property
    def level(self) -> float:
        return self.edge.levels[self.at_m >= self.edge.high_m]


@lru_cache(maxsize=64)
def fittings(line: Line, lowest: int) -> tuple[Fitting, ...]:
    return (*_indicators(line), *_out_of_use(line, lowest), *_at_outlying_sidings(line), *_before_halts(line))


def showing(world: World, indicator: Indicator) -> dict[str, Any]:
    face_on, lit = readings.reading(world, indicator) in _FACE_ON, signal_posts.lamps_are_lit(world)
    return {"figure": _drawn(indicator.kind, face_on, lit), "reads": _READS[indicator.kind][lit][not face_on]}


@lru_cache(maxsize=16)
def _drawn(kind: IndicatorKind, face_on: bool, lit: bool) -> dict[str, Any]:
    return _DRAW[kind](face_on, lit).as_data()


def _toe(line: Line, points: PointsId) -> tuple[Edge, Direction]:
    """The edge that ends at the toe, and the way in which a train there faces it."""
    return next(
        (edge, direction)
        for edge in line.graph.edges.values()
        for direction, end in edge.ends.items()
        if any(way.points == points and way.facing for way in end.exits)
    )


def _indicators(line: Line) -> Iterator[Fitting]:
    for each in line.graph.indicators.values():
        if signal := line.graph.signals.get(SignalId(each.of)):
            edge, way = line.graph.edges[signal.in_rear], signal.direction
        else:
            edge, way = _toe(line, PointsId(each.of))
        title, at_m = _TITLES[each.kind].fill(name=panel_name(each.id)), abs(edge.ends[way].reach_m)
        at_rest = _drawn(each.kind, each.kind is not IndicatorKind.SHUNTING_PERMITTED, False)
        yield Fitting(each.id, each.station, title, at_m, edge, way if signal else None, at_rest, each)


def _out_of_use(line: Line, lowest: int) -> Iterator[Fitting]:
    for each in line.graph.out_of_use.values():
        title = _("{kind} {name}, crossed out of use", kind=words.SIGNAL_KINDS[each.kind], name=panel_name(each.id))
        figure = signal_posts.drawn(signal_posts.out_of_use(each), lowest)
        yield Fitting(each.id, each.station, title, each.at_m, line.graph.edges[each.in_rear], each.direction, figure)


def _before_halts(line: Line) -> Iterator[Fitting]:
    edges, figure = line.graph.edges.values(), indicators.halt_warning_board().as_data()
    for edge, way in product(edges, Direction):
        end = edge.ends[way]
        if (halt := end.halt) and edge.direction in (None, way):
            at_m = (end.reach_m - line.rules[older_figures.HALT_WARNING_BOARD_M]) * way.sign
            for beside in (each for each in edges if each.road == edge.road and each.low_m <= at_m < each.high_m):
                title = _("The warning board of a halt")
                yield Fitting(f"{halt.id} {edge.id}", halt.section, title, at_m, beside, way, figure)


def _at_outlying_sidings(line: Line) -> Iterator[Fitting]:
    for points in line.graph.points.values():
        if siding := points.outlying:
            edge, way = _toe(line, points.id)
            at_m, place = abs(edge.ends[way].reach_m), points.station
            yield Fitting(f"{points.id} marker", place, _("S marker"), at_m, edge, None, _MARKER)
            title, figure = _("Speed indicator: {kmh} km/h", kmh=siding.facing_kmh), indicators.speed_indicator
            before_m = at_m - way.sign * _INDICATOR_BEFORE_POINTS_M
            yield Fitting(f"{points.id} speed", place, title, before_m, edge, way, figure(siding.facing_kmh).as_data())
