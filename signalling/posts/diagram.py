"""What changes on a station's diagram: the indications, and the arms and lamps that can be seen from the window."""

from functools import lru_cache
from typing import Any

from signalling import words
from signalling.field import lamps as signal_lamps
from signalling.field.machines import detected_lie
from signalling.field.wiring import TIMER
from signalling.ids import EdgeId, Lie, PointsId, SignalId, StationId
from signalling.interlocking.relays import (
    AJR,
    AKR,
    ASR,
    CHJR,
    CHR,
    COJR,
    OJR,
    OVSR,
    RR,
    RWR,
    TPR,
    WLR,
    XJR,
    XR,
)
from signalling.interlocking.scan import RelayRoom
from signalling.interlocking.terms import route_free, section_free
from signalling.plan.graph import Signal
from signalling.plan.line import Line
from signalling.plan.schema import SignalForm
from signalling.posts import lineside, signal_posts, yard
from signalling.text import Text, _
from signalling.world import World

View = dict[str, Any]

_SIGNAL_TIMERS = {"release_due_ms": AJR, "overlap_due_ms": OJR, "calling_on_due_ms": COJR}


def view(world: World, station: StationId, from_m: int) -> View:
    """As it is seen from that chainage."""
    signals, own = (
        _signals(world, station),
        (each for each in world.graph.indicators.values() if each.station == station),
    )
    for top in _drawn_posts(world.line, station):
        behind = top.semaphore and signal_posts.lamps_are_lit(world) and top.reach_m < from_m * top.direction.sign
        mast = signal_posts.as_it_stands(world, top)
        signals[top.id]["figure"] = signal_posts.drawn(mast, signal_posts.ON_A_PANEL, from_behind=behind)
        for each in signal_posts.on_post(world.line, top):
            signals[each.id]["reads"] = _reading(world, each, behind=behind)
    return {
        "signals": signals,
        "points": _points(world, station),
        "edges": world.relays.showing(_edges, world.line, station),
        "fittings": {each.id: lineside.showing(world, each) for each in own},
        "night": signal_posts.lamps_are_lit(world),
    }


@lru_cache(maxsize=256)
def _drawn_posts(line: Line, station: StationId) -> list[Signal]:
    signals = line.graph.signals.values()
    return [
        each for each in signals if each.station == station and not each.under and signal_posts.is_drawn(line, each)
    ]


def _reading(world: World, signal: Signal, *, behind: bool) -> Text:
    if not signal.semaphore:
        return signal_posts.light(world, signal)
    parts = [signal_posts.position(world, signal)]
    if signal_posts.lamps_are_lit(world) and signal.form is not SignalForm.BANNER:
        back_light = _("back light showing") if signal_lamps.back_light(world, signal) else _("no back light")
        parts.append(back_light if behind else signal_posts.light(world, signal))
    return words.listed(parts)


def _alarm(relays: RelayRoom, element: str) -> View:
    return {"alarm": relays[XJR.of(element)], "buzzer": relays[XR.of(element)]}


def _signals(world: World, station: StationId) -> dict[SignalId, View]:
    state, timers = world.state, _signal_timers(world.line, station)
    seen = {
        name: {
            **wired,
            "aspect": lamps.aspect,
            "route_indicator": lamps.route_indicator,
            "hand_signal": state.hand_signals.get(name),
            "flickering": lamps.flickering,
            "a_marker": lamps.a_marker,
            "ag_marker": lamps.ag_marker,
        }
        for name, wired in world.relays.showing(_signal_relays, world.line, station).items()
        for lamps in [state.lamps[name]]
    }
    if not timers.keys().isdisjoint(state.agenda):
        for timer, (name, field) in timers.items():
            seen[name][field] = seen[name][field] or state.agenda.get(timer)
    return seen


def _signal_relays(relays: RelayRoom, line: Line, station: StationId) -> dict[SignalId, View]:
    return {
        name: {
            "route": next((route.destination for route in line.routes_of[name] if relays[RR.of(route.id)]), None),
            "locked": not all(relays[ASR.of(route.id)] for route in line.routes_of[name]),
            "automatic": signal.semi_automatic and relays[AKR.of(name)],
            **dict.fromkeys(_SIGNAL_TIMERS),
            **_alarm(relays, name),
        }
        for name, signal in line.graph.signals.items()
        if signal.station == station
    }


@lru_cache(maxsize=256)
def _signal_timers(line: Line, station: StationId) -> dict[str, tuple[SignalId, str]]:
    """Each place on the agenda, with the signal and the field that show it."""
    return {
        f"{TIMER}:{timer.of(route.id)}": (name, field)
        for name, signal in line.graph.signals.items()
        if signal.station == station
        for route in line.routes_of[name]
        for field, timer in _SIGNAL_TIMERS.items()
    }


def _points(world: World, station: StationId) -> dict[PointsId, View]:
    return {
        name: {
            **wired,
            "clamped": world.state.machines[name].clamped,
            "crank_handle_due_ms": world.state.agenda.get(f"{TIMER}:{CHJR.of(name)}"),
        }
        for name, wired in world.relays.showing(_points_relays, world.line, station).items()
    }


def _points_relays(relays: RelayRoom, line: Line, station: StationId) -> dict[PointsId, View]:
    return {
        name: {
            "lie": detected_lie(relays, name),
            "called": Lie.REVERSE if relays[RWR.of(name)] else Lie.NORMAL,
            "locked": not relays[WLR.of(name)],
            "crank_handle": "out" if not relays[CHR.of(name)] else "free" if relays[CHJR.of(name)] else "in",
            **_alarm(relays, name),
        }
        for name, points in line.graph.points.items()
        if points.station == station
    }


def _edges(relays: RelayRoom, line: Line, station: StationId) -> dict[EdgeId, str]:
    """Those that are lit: for a held overlap, for a locked route, or for an occupied track."""
    routes = [route for route in line.routes.values() if route.station == station]
    lies = {name: detected_lie(relays, name) for name, each in line.graph.points.items() if each.station == station}
    lit: dict[EdgeId, str] = {}
    for route in (route for route in routes if route.overlap and not relays[OVSR.of(route.id)]):
        lit |= {edge.id: "overlap" for edge in yard.edges_of(line, route)[1]}
    for route in (route for route in routes if not relays.holds(route_free(route))):
        freed = {section.track for section in route.sections if relays.holds(section_free(route, section.track))}
        lit |= {edge.id: "route" for edge in yard.edges_of(line, route)[0] if edge.track not in freed}
    dark = set(yard.cut_off(line, station, lies))
    for edge in yard.panel_edges(line, station):
        detectors = (edge.track,) if edge.track else line.detectors[edge.id]
        if edge.id not in dark and not all(relays[TPR.of(each)] for each in detectors):
            lit[edge.id] = "occupied"
    return lit
