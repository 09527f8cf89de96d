"""The chart of each calculator."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from signalling.field.braking_trial import braking_distance_m
from signalling.field.stock import Stock
from signalling.rulebook import RuleBook, planning
from signalling.text import _
from training.calculators import braking, capacity, census
from training.calculators.charts import Axis, Chart, Point, axis_up_to
from training.calculators.day import DAY_S, SAMPLE_S, Day, Path

_STYLES = ("first", "second", "third", "fourth")
_STEPS = 24
_HOUR_S = 3600
_SHEET_S = 6 * _HOUR_S
_STRAIGHT_M = 3


def of_braking(stock: Stock, speed_kmh: float, fall: float, rules: RuleBook) -> Chart:
    top_kmh = max(speed_kmh, stock.top_kmh)
    speeds = [top_kmh * step / _STEPS for step in range(_STEPS + 1)]
    metres = braking.stopping_m(stock, speed_kmh, fall)
    curves = {
        each: [(speed, found) for speed in speeds if (found := braking_distance_m(stock, speed, each)) is not None]
        for each in dict.fromkeys((fall, 0, 1 / 200, 1 / 100))
    }
    up = axis_up_to(_("Distance to stop (m)"), max(metres, *(at for each in curves.values() for _speed, at in each)))
    chart = Chart(_("Braking distance against speed"), axis_up_to(braking.SPEED.label, top_kmh), up)
    for style, (each, points) in zip(_STYLES, curves.items(), strict=False):
        chart.line(points, style, braking.gradient_name(each))
    chart.level(rules[planning.SECOND_DISTANT_BRAKING_M], _("Beyond this, two Distants"))
    chart.dot((speed_kmh, metres))
    return chart


def of_capacity(section: capacity.Section) -> Chart:
    """What a quicker or slower section would carry. The two directions keep their proportion."""
    slowest = max(section.running, section.running_back)
    curves: dict[str, list[Point]] = {}
    for share in (0.4 + 1.6 * step / _STEPS for step in range(_STEPS + 1)):
        scaled = replace(section, running=section.running * share, running_back=section.running_back * share)
        for name, found in capacity.capacities(scaled).items():
            curves.setdefault(name, []).append((slowest * share, found.exact))
    up = axis_up_to(_("Trains each way a day"), max(points[0][1] for points in curves.values()))
    chart = Chart(_("Capacity against running time"), axis_up_to(capacity.QUANTITIES[0].label, 2 * slowest), up)
    for style, (name, found) in zip(_STYLES, capacity.capacities(section).items(), strict=False):
        chart.line(curves[name], style, capacity.FORMULAE[name])
        chart.dot((slowest, found.exact))
    return chart


def of_census(days: Sequence[census.Count], mean_tvu: float, rules: RuleBook) -> Chart:
    floors = {name: rules[figure] for name, figure in planning.GATE_CLASS_TVU.items()}
    points = [(number, day.tvu(rules)) for number, day in enumerate(days, start=1)]
    # The room before the first day is for the names of the classes.
    across = Axis(
        _("Day of the census"),
        0.5 - 0.35 * len(days),
        len(days) + 0.5,
        [(number, str(number)) for number, _tvu in points],
    )
    up = axis_up_to(_("Train vehicle units"), 1.1 * max(*floors.values(), *(tvu for _number, tvu in points)))
    chart = Chart(_("Each day's traffic against the limits of the classes"), across, up)
    chart.line([(0.5, mean_tvu), (across.high, mean_tvu)], "first", _("Daily average"))
    for name, floor in floors.items():
        chart.level(floor, census.class_name(name))
    for point in points:
        chart.dot(point)
    return chart


def of_day(day: Day) -> Iterator[Chart]:
    """A sheet for each six hours that has begun."""
    stations = groupby(sorted(day.line.file.stations, key=lambda each: each.at), key=lambda each: each.at)
    ticks = [(at, " ".join(each.id for each in same)) for at, same in stations]
    roads = day.line.file.roads
    up = Axis("", min(road.start for road in roads), max(road.end for road in roads), ticks)
    for from_s in range(0, min(day.elapsed_s, DAY_S - 1) + 1, _SHEET_S):
        hours = [(at_s, f"{at_s // _HOUR_S:02}:00") for at_s in range(from_s, from_s + _SHEET_S + 1, _HOUR_S)]
        title = _("Trains against time and distance, from {start} to {end}", start=hours[0][1], end=hours[-1][1])
        chart = Chart(title, Axis("", from_s, from_s + _SHEET_S, hours), up, width=1040, height=250)
        for path in day.paths.values():
            if points := _corners(path, from_s, from_s + _SHEET_S):
                name = _("{element}: {message}", element=path.number, message=path.stock.description)
                chart.line(points, "first" if path.passenger else "second", name)
        yield chart


def _corners(path: Path, from_s: int, to_s: int) -> list[Point]:
    """Its samples between two times, less those that lie on a straight line."""
    timed = ((path.from_s + number * SAMPLE_S, at_m) for number, at_m in enumerate(path.chainages))
    points: list[Point] = [each for each in timed if from_s <= each[0] <= to_s]
    threes = zip(points, points[1:], points[2:], strict=False)
    bends = (b for a, b, c in threes if abs(a[1] - 2 * b[1] + c[1]) > _STRAIGHT_M)
    return [*points[:1], *bends, *points[-1:]]
