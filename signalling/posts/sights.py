"""What can be made out from the cab: only things within the visibility, each with a caption."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from signalling import words
from signalling.field import survey
from signalling.field.train import Train
from signalling.ids import Aspect, panel_name
from signalling.plan.graph import Signal
from signalling.posts.whole_line import motion_of
from signalling.text import Text, _
from signalling.world import World

_BESIDE_LEVELS = 2


@dataclass(frozen=True, slots=True)
class Sight:
    key: str
    reach_m: float
    level: float
    looks: dict[str, Any]
    """Its ``kind``, and whatever the screen needs to draw that kind."""
    caption: Text | None = None
    """For what concerns this train."""


def along_the_line(world: World, train: Train) -> Iterator[Sight]:
    """Everything that faces the train, near or far."""
    graph, sign = world.graph, train.direction.sign
    own = set(survey.signals_ahead(world, train))
    for signal in graph.signals.values():
        if signal.direction is train.direction and (signal.stops_trains or signal.permissive):
            yield from _at_signal(world, signal, own=signal in own)
    top, bottom = min(road.level for road in world.line.file.roads), max(road.level for road in world.line.file.roads)
    for name, station in world.line.stations.items():
        looks = {"kind": "station", "name": words.station_name(world.line, name)}
        yield Sight(name, station.at * sign, top - _BESIDE_LEVELS if sign > 0 else bottom + _BESIDE_LEVELS, looks)
    road = {way.edge.id for way in survey.road_ahead(world, train)}
    for other in world.state.trains.values():
        if other is not train:
            yield _train(world, train, other, in_the_way=not road.isdisjoint(other.edges))


def _at_signal(world: World, signal: Signal, *, own: bool) -> Iterator[Sight]:
    lamps, level = world.state.lamps[signal.id], world.graph.edges[signal.in_rear].levels[0]
    called_on = survey.called_on(world, signal.id)
    has_calling_on = signal.id in world.line.calling_on_under
    looks = {
        "kind": "signal",
        "plate": panel_name(signal.id),
        "distant": signal.permissive,
        "aspects": signal.aspects,
        "aspect": lamps.aspect,
        "indicator": next(filter(None, (route.indicator for route in world.line.routes_of[signal.id])), None),
        "indicator_lit": lamps.route_indicator,
        "calling_on": called_on if has_calling_on else None,
        "markers": [{"letters": letter, "style": "white"} for letter in "P" * signal.permissive + "C" * has_calling_on],
    }
    yield Sight(signal.id, signal.reach_m, level, looks, _caption(signal, lamps.aspect, looks) if own else None)
    if shows := world.state.hand_signals.get(signal.id):
        caption = _("A {shows} hand signal at the foot of the post", shows=words.HAND_SIGNALS[shows])
        person = {"kind": "person", "shows": shows}
        yield Sight(f"{signal.id} hand", signal.reach_m - 1, level, person, caption if own else None)


def _caption(signal: Signal, aspect: Aspect, looks: dict[str, Any]) -> Text:
    caption = _("Signal {name}: {aspect}", name=panel_name(signal.id), aspect=words.ASPECTS[aspect])
    extras = [_("{letters} marker", letters=marker["letters"]) for marker in looks["markers"]]
    extras += [_("route indicator lit")] * looks["indicator_lit"] + [_("calling-on lit")] * bool(looks["calling_on"])
    for extra in extras:
        caption = _("{first}, {second}", first=caption, second=extra)
    return caption


def _train(world: World, train: Train, other: Train, *, in_the_way: bool) -> Sight:
    opposing, head_m = other.direction is not train.direction, survey.head_m(world, other)
    edge = world.graph.edges[other.edges[-1 if opposing else 0]]
    looks = {"kind": "train", "opposing": opposing, "length_m": other.stock.length_m, "motion": motion_of(other.motion)}
    caption = _("A train facing you on your line") if opposing else _("The tail of a train on your line")
    near_m = -head_m if opposing else head_m - other.stock.length_m
    return Sight(other.id, near_m, sum(edge.levels) / 2, looks, caption if in_the_way else None)
