"""What a Station Master has besides the panel: slides, the keys of sidings, and jobs on semaphores and hand points."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from signalling import words
from signalling.field import levers
from signalling.ids import StationId, panel_name
from signalling.interlocking.relays import ESKR, SBR, SKR
from signalling.plan.graph import Points
from signalling.plan.line import Line
from signalling.plan.schema import IndicatorKind, SafetySiding, SignalKind
from signalling.posts.desk_jobs import Job, job
from signalling.text import Text, _, in_language
from signalling.world import World

View = dict[str, Any]

_SIDINGS = {SafetySiding.CATCH: _("Catch siding, points {name}"), SafetySiding.SLIP: _("Slip siding, points {name}")}
_BY_HAND = {
    "normal": _("Go and set them normal by hand, and clamp them"),
    "reverse": _("Go and set them reverse by hand, and clamp them"),
    "normal pointsman": _("Have a pointsman set them normal, and clamp them"),
    "reverse pointsman": _("Have a pointsman set them reverse, and clamp them"),
}


def view(world: World, station: StationId) -> View:
    line, overhaul = world.line, bool(world.state.desks[station].overhaul)
    slides = line.slides[station].levers if station in line.slides else ()
    sent_to = (each for each in line.outlying_sidings if each.outlying and each.outlying.station == station)
    return {
        "overhaul": overhaul,
        "waiting": dict(_waiting(world, station)),
        "menus": _menus(line, station, overhaul=overhaul),
        "slides": {
            str(each.number): {"title": words.lever_name(line, each), "out": levers.is_reversed(world, each)}
            for each in slides
        },
        "siding_keys": {each.id: _siding_key(world, each) for each in line.safety_sidings[station]},
        "sent_keys": {
            each.id: {"title": in_language(each.outlying.name), "out": world.relays[SKR.of(each.id)]}
            for each in sent_to
            if each.outlying and not each.outlying.by_token
        },
    }


def _waiting(world: World, station: StationId) -> Iterator[tuple[str, Text]]:
    """No track circuit tells of a train that has stopped at an Outer or a semaphore Home. It is seen and heard."""
    for train in world.state.trains.values():
        signal = world.graph.signals[train.stood_at] if train.stood_at and train.stood_since_ms is not None else None
        if signal is None or signal.station != station or not (signal.receives or signal.at_hut):
            continue
        if signal.semaphore or signal.kind is SignalKind.OUTER or world.line.safety_sidings[station]:
            yield signal.id, _("A train stands at {signal}.", signal=words.element_name(world.line, signal.id))


def _siding_key(world: World, points: Points) -> View:
    assert points.siding
    return {
        "title": _SIDINGS[points.siding].fill(name=panel_name(points.id)),
        "out": world.relays[SKR.of(points.id)],
        "emergency_out": world.relays[ESKR.of(points.id)],
        "buzzer": world.relays[SBR.of(points.id)],
    }


@lru_cache(maxsize=256)
def _menus(line: Line, station: StationId, *, overhaul: bool) -> dict[str, list[Job]]:
    """What each element's menu has besides the usual."""
    return dict(_entries(line, station, overhaul=overhaul))


def _entries(line: Line, station: StationId, *, overhaul: bool) -> Iterator[tuple[str, list[Job]]]:
    for name, signal in line.graph.signals.items():
        if signal.station == station:
            jobs = [job(_("Have it taken OFF"), f"route {name}"), job(_("Put back to ON"), f"put-back {name}")]
            jobs *= name in line.worked_warners
            if signal.semaphore:
                jobs += [job(_("Have its lamp lit again"), f"relight {name}")]
                jobs += [job(_("Have its arm secured at ON"), f"secure-arm {name}")]
            yield from [(name, jobs)] * bool(jobs)
    for each in line.graph.indicators.values():
        if each.station == station and each.kind is IndicatorKind.SHUNTING_PERMITTED:
            labels = {"on": _("Permit shunting"), "off": _("Withdraw the permission")}
            yield each.id, [job(label, f"shunting-permitted {each.id} {to}") for to, label in labels.items()]
    for points in line.graph.points.values():
        if overhaul and points.station == station:
            yield points.id, [job(label, f"hand-points {points.id} {how}") for how, label in _BY_HAND.items()]
