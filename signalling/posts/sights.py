"""What can be made out from the cab: only things within the visibility, each with a caption."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from math import inf
from typing import Any

from signalling import words
from signalling.field import gates, survey
from signalling.field.train import Procedure, Train
from signalling.ids import Direction, EdgeId, panel_name
from signalling.plan.graph import Edge, Gate, Signal
from signalling.plan.line import Line
from signalling.plan.schema import BoardKind, SignalKind
from signalling.posts import fog_cab, older_sights, signal_posts
from signalling.posts.whole_line import motion_of
from signalling.text import Text, _
from signalling.world import World

READ_FROM_M = 200
"""An assumption: how near a marker must be before it can be read."""
_BESIDE_LEVELS = 2
_BOARDS = {BoardKind.SHUNTING_LIMIT: _("SHUNTING LIMIT"), BoardKind.BLOCK_SECTION_LIMIT: _("BLOCK SECTION LIMIT")}
_MARKERS = {"lit": _("{letters} marker lit"), "dark": _("{letters} marker dark")}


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
    """Everything that faces the train, near or far, but for what cannot matter yet or any more."""
    sign, head_m = train.direction.sign, survey.head_m(world, train)
    road = list(_road_that_matters(world, train))
    own = {edge.id for edge in road}
    for signal in _signals_that_matter(world, train, own):
        yield from _at_signal(world, signal, own=signal.in_rear in own, near=signal.reach_m - head_m <= READ_FROM_M)
    yield from (Sight(*each) for each in older_sights.besides_signals(world, train, own))
    for edge in road:
        end, level = edge.ends[train.direction], edge.levels[:: train.direction.sign][1]
        if end.gate:
            yield from _at_gate(world, end.gate, end.reach_m, level)
        if end.board:
            yield Sight(end.board.id, end.reach_m, level, {"kind": "board", "text": _BOARDS[end.board.kind]})
        if end.halt:
            yield from (Sight(*each) for each in older_sights.at_halt(end.halt, end.reach_m, level, sign))
    yield from (Sight(*each) for each in fog_cab.sights(world, train))
    top, bottom = min(road.level for road in world.line.file.roads), max(road.level for road in world.line.file.roads)
    for name, station in world.line.stations.items():
        looks = {"kind": "station", "name": words.station_name(world.line, name)}
        yield Sight(name, station.at * sign, top - _BESIDE_LEVELS if sign > 0 else bottom + _BESIDE_LEVELS, looks)
    for other in world.state.trains.values():
        if other is not train:
            yield from _train(world, train, other, in_the_way=not own.isdisjoint(other.edges))


def _road_that_matters(world: World, train: Train) -> Iterator[Edge]:
    """As far as the first stop signal that is too far to make out. The view is taken again as that comes into sight."""
    too_far_m = _too_far_m(world, train)
    for way in survey.road_ahead(world, train):
        yield way.edge
        end = way.edge.ends[train.direction]
        if end.signal and end.signal.stops_trains and end.reach_m > too_far_m:
            return


def _too_far_m(world: World, train: Train) -> float:
    return survey.head_m(world, train) + max(survey.sight_m(world), READ_FROM_M) + 1


def _signals_that_matter(world: World, train: Train, own: set[EdgeId]) -> list[Signal]:
    """The next stop signal, and all from the train to the first on its own road that is still too far to make out."""
    head_m, ahead = survey.head_m(world, train), survey.next_stop_signal(world, train)
    facing, too_far_m = _facing(world.line, train.direction), _too_far_m(world, train)
    last_m = min((each.reach_m for each in facing if each.reach_m > too_far_m and each.in_rear in own), default=inf)
    return [each for each in facing if head_m <= each.reach_m <= last_m + 1 or each is ahead]


@lru_cache(maxsize=64)
def _facing(line: Line, direction: Direction) -> list[Signal]:
    posts = (each for each in line.graph.signals.values() if each.direction is direction and not each.under)
    return [each for each in posts if not each.subsidiary or each.semaphore]


def _markers(world: World, signal: Signal) -> Iterator[tuple[str, str]]:
    """Each as its letters, and the colour of its disc or the state of its lamp."""
    lamps = world.state.lamps[signal.id]
    if signal.permissive:
        yield "P", "white"
    if signal.id in world.line.calling_on_under:
        yield "C", "white"
    if signal.kind is SignalKind.INTERMEDIATE_BLOCK:
        yield "IB", "white"
    if signal.kind is SignalKind.GATE and survey.procedure_at(world, signal) is not Procedure.NO_G:
        yield "G", "yellow"
    if signal.has_lit_marker:
        yield "A", "lit" if lamps.a_marker else "dark"
    elif signal.kind is SignalKind.AUTOMATIC:
        yield "A", "white"
    if signal.semi_automatic and world.line.routes_of[signal.id][0].all_gates:
        yield "AG", "lit" if lamps.ag_marker else "dark"


def _at_signal(world: World, signal: Signal, *, own: bool, near: bool) -> Iterator[Sight]:
    level = world.graph.edges[signal.in_rear].levels[0]
    looks, reads = (older_sights.post if signal_posts.is_drawn(world.line, signal) else _colour_light)(
        world, signal, near=near
    )
    yield Sight(signal.id, signal.reach_m, level, looks, reads if own else None)
    if shows := world.state.hand_signals.get(signal.id):
        caption = _("A {shows} hand signal at the foot of the post", shows=words.HAND_SIGNALS[shows])
        person = {"kind": "person", "shows": shows}
        yield Sight(f"{signal.id} hand", signal.reach_m - 1, level, person, caption if own else None)


def _colour_light(world: World, signal: Signal, *, near: bool) -> tuple[dict[str, Any], Text]:
    lamps = world.state.lamps[signal.id]
    called_on, markers = survey.called_on(world, signal.id), list(_markers(world, signal))
    telephone = survey.telephone_to(world, signal) is not None
    looks = {
        "kind": "signal",
        "plate": panel_name(signal.id),
        "distant": signal.permissive,
        "aspects": signal.aspects,
        "aspect": lamps.aspect,
        "flickering": lamps.flickering,
        "indicator": next(filter(None, (route.indicator for route in world.line.routes_of[signal.id])), None),
        "indicator_lit": lamps.route_indicator,
        "calling_on": called_on if signal.id in world.line.calling_on_under else None,
        "markers": [{"letters": letters, "style": style} for letters, style in markers],
        "telephone": telephone,
    }
    aspect = _("flickering between aspects") if lamps.flickering else words.ASPECTS[lamps.aspect]
    parts = [_("Signal {name}: {aspect}", name=panel_name(signal.id), aspect=aspect)]
    parts += [_("route indicator lit")] * lamps.route_indicator + [_("calling-on lit")] * called_on
    if near:
        parts += [_MARKERS.get(style, _("{letters} marker")).fill(letters=letters) for letters, style in markers]
        parts += [_("no marker")] * (not markers) + [_("telephone on the post")] * telephone
    return looks, words.listed(parts)


def _at_gate(world: World, gate: Gate, reach_m: int, level: float) -> Iterator[Sight]:
    barrier, manned = world.state.barriers[gate.id], gates.manned(world, gate.id)
    levels = [road.level for road in world.line.file.roads if road.start <= gate.at_m <= road.end]
    caption = _("Gate {gate}: closed to the road") if barrier.closed else _("Gate {gate}: open to the road")
    parts = [caption.fill(gate=panel_name(gate.id))]
    if barrier.hand_signal:
        who = _("the gateman shows {shows}") if manned else _("your assistant shows {shows}")
        parts.append(who.fill(shows=words.HAND_SIGNALS[barrier.hand_signal]))
    elif manned:
        parts.append(_("the gateman shows no signal"))
    else:
        parts.append(_("your assistant is closing it") if barrier.closed_by_crew else _("nobody is there"))
    looks = {"kind": "gate", "closed": barrier.closed, "levels": [min(levels), max(levels)]}
    yield Sight(gate.id, reach_m, level, looks, words.listed(parts))
    if manned or barrier.closed_by_crew:
        yield Sight(f"{gate.id} hand", reach_m - 4, level, {"kind": "person", "shows": barrier.hand_signal})


def _train(world: World, train: Train, other: Train, *, in_the_way: bool) -> Iterator[Sight]:
    opposing, near_m = other.direction is not train.direction, survey.near_end_m(world, train, other)
    level = sum(world.graph.edges[other.edges[-1 if opposing else 0]].levels) / 2
    looks = {
        "kind": "train",
        "opposing": opposing,
        "length_m": other.length_m,
        "tail_lamp": other.tail_lamp,
        "motion": motion_of(other.motion),
    }
    parts = [_("A train facing you on your line") if opposing else _("The tail of a train on your line")]
    parts.append(_("moving") if other.stood_since_ms is None else _("standing"))
    if not opposing:
        parts += [_("no tail lamp or board")] * (not other.tail_lamp)
        held = other.stood_at and other.stood_since_ms is not None and world.graph.signals[other.stood_at].automatic
        if held and other.stand.stop_shown:
            parts.append(_("its Guard shows Stop"))
            yield Sight(f"{other.id} guard", near_m - 2, level, {"kind": "person", "shows": "stop"})
    yield Sight(other.id, near_m, level, looks, words.listed(parts) if in_the_way else None)
