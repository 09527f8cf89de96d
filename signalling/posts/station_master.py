"""What a Station Master sees: the panel's indications, the block panels and the desk. Never a fault or a train."""

from functools import lru_cache
from typing import Any, NamedTuple

from signalling import words
from signalling.block import panel
from signalling.block.private_numbers import sheet_ahead
from signalling.block.relays import BUZZR, CJR, SNKDR, SNKRR, block_state, end_of
from signalling.field.machines import indicated_lie
from signalling.field.wiring import TIMER
from signalling.ids import EdgeId, Lie, PointsId, SignalId, StationId, TrackId
from signalling.interlocking.logic import Logic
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
    SMKR,
    TPR,
    WLR,
    XJR,
    XR,
)
from signalling.interlocking.terms import route_free, section_free
from signalling.plan.blocks import Block
from signalling.plan.line import Line
from signalling.plan.schema import InstrumentKind
from signalling.posts import fog, gateman, instruments, paperwork, yard
from signalling.world import World

View = dict[str, Any]

_NUMBERS_IN_SIGHT = 5


def view(world: World, station: StationId) -> View:
    graph, relays = world.graph, world.relays
    lies = {name: indicated_lie(world, name) for name, points in graph.points.items() if points.station == station}
    blocks = [block for block in world.line.blocks.values() if station in (block.sender, block.receiver)]
    seen: View = {
        "key_in": relays[SMKR.of(station)],
        "signals": {name: _signal(world, name) for name, signal in graph.signals.items() if signal.station == station},
        "points": {
            name: {
                "lie": lie,
                "called": Lie.REVERSE if relays[RWR.of(name)] else Lie.NORMAL,
                "locked": not relays[WLR.of(name)],
                "clamped": world.state.machines[name].clamped,
                "crank_handle": "out" if not relays[CHR.of(name)] else "free" if relays[CHJR.of(name)] else "in",
                "crank_handle_due_ms": world.state.agenda.get(f"{TIMER}:{CHJR.of(name)}"),
                **_alarm(world, name),
            }
            for name, lie in lies.items()
        },
        "edges": _edges(world, station, lies),
        "blocks": {block.id: _block(world, block, station) for block in blocks if block.counted},
        "sections": {each.id: instruments.face(world, each, station) for each in world.line.sections_at[station]},
        "fog": fog.view(world, station),
        "gates": {name: gateman.repeated(world, name) for name, gate in graph.gates.items() if gate.station == station},
        **_desk(world, station),
    }
    return {**seen, "attention": _attention(seen)}


def _attention(seen: View) -> list[str]:
    buzzers = [name for kind in ("signals", "points", "blocks") for name, each in seen[kind].items() if each["buzzer"]]
    for name, face in seen["sections"].items():
        buzzers += [name] * (face["buzzer"] and face["kind"] is not InstrumentKind.BLOCK_PANEL)
        buzzers += [f"{name} ring {serial}" for serial, ring in face["bell"]["rings"].items() if not ring["own"]][-1:]
    heard = [f"message {number}" for number, message in seen["messages"].items() if not message["own"]]
    return buzzers + heard[-1:]


def _alarm(world: World, element: str) -> View:
    return {"alarm": world.relays[XJR.of(element)], "buzzer": world.relays[XR.of(element)]}


def _signal(world: World, name: SignalId) -> View:
    lamps, relays, agenda = world.state.lamps[name], world.relays, world.state.agenda
    names = _signal_relays(world.line, name)
    seen: View = {
        "aspect": lamps.aspect,
        "route_indicator": lamps.route_indicator,
        "route": None,
        "locked": not all(map(relays.__getitem__, names.free)),
        "release_due_ms": None,
        "overlap_due_ms": None,
        "calling_on_due_ms": None,
        "hand_signal": world.state.hand_signals.get(name),
        "flickering": lamps.flickering,
        "a_marker": lamps.a_marker,
        "ag_marker": lamps.ag_marker,
        "automatic": world.graph.signals[name].semi_automatic and relays[AKR.of(name)],
        **_alarm(world, name),
    }
    for asked, destination in names.asked.items():
        if relays[asked]:
            seen["route"] = destination
            break
    if not agenda.keys().isdisjoint(names.timers):
        seen |= {field: agenda[timer] for timer, field in reversed(names.timers.items()) if timer in agenda}
    return seen


class _SignalRelays(NamedTuple):
    asked: dict[str, str]
    free: list[str]
    timers: dict[str, str]
    """Each place on the agenda, with the field that shows it."""


@lru_cache(maxsize=4096)
def _signal_relays(line: Line, name: SignalId) -> _SignalRelays:
    routes = line.routes_of[name]
    timers = {"release_due_ms": AJR, "overlap_due_ms": OJR, "calling_on_due_ms": COJR}
    return _SignalRelays(
        {RR.of(route.id): route.destination for route in routes},
        [ASR.of(route.id) for route in routes],
        {f"{TIMER}:{timer.of(route.id)}": field for field, timer in timers.items() for route in routes},
    )


def _edges(world: World, station: StationId, lies: dict[PointsId, Lie | None]) -> dict[EdgeId, str]:
    """Those that are lit: for a held overlap, for a locked route, or for an occupied track."""
    relays, routes = world.relays, _route_lamps(world.line, station)
    lit: dict[EdgeId, str] = {}
    for route in routes:
        if route.overlap and not relays[route.overlap_free]:
            lit |= route.overlap
    for route in routes:
        if not relays.holds(route.free):
            lit |= {edge: "route" for edge, freed in route.edges if not (freed and relays.holds(freed))}
    for edge, clear in _track_lamps(world.line, station, tuple(lies.items())):
        if not all(map(relays.__getitem__, clear)):
            lit[edge] = "occupied"
    return lit


class _RouteLamps(NamedTuple):
    free: Logic
    edges: list[tuple[EdgeId, Logic | None]]
    """Each with what puts it out before the whole route is free."""
    overlap_free: str
    overlap: dict[EdgeId, str]


@lru_cache(maxsize=256)
def _route_lamps(line: Line, station: StationId) -> list[_RouteLamps]:
    lamps = []
    for route in (route for route in line.routes.values() if route.station == station):
        own, beyond = yard.edges_of(line, route)
        freed: dict[TrackId | None, Logic] = {each.track: section_free(route, each.track) for each in route.sections}
        edges = [(edge.id, freed.get(edge.track)) for edge in own]
        overlap = {edge.id: "overlap" for edge in beyond if route.overlap}
        lamps.append(_RouteLamps(route_free(route), edges, OVSR.of(route.id), overlap))
    return lamps


@lru_cache(maxsize=1024)
def _track_lamps(
    line: Line, station: StationId, lies: tuple[tuple[PointsId, Lie | None], ...]
) -> list[tuple[EdgeId, list[str]]]:
    """The edges that can show red with the points lying so, each with the relays that show it clear."""
    dark = set(yard.cut_off(line, station, dict(lies)))
    return [
        (edge.id, [TPR.of(each) for each in ((edge.track,) if edge.track else line.detectors[edge.id])])
        for edge in yard.panel_edges(line, station)
        if edge.id not in dark
    ]


def _block(world: World, block: Block, station: StationId) -> View:
    relays, enquiry = world.relays, world.state.enquiries.get(block.id)
    sending = station == block.sender
    return {
        "state": block_state(relays, block.id),
        "line_free": relays[TPR.of(block.counter)],
        "snk": relays[(SNKDR if sending else SNKRR).of(block.id)],
        "snoek": None if sending else relays[SNKDR.of(block.id)],
        "lcb_key_in": None if sending else relays[panel.LCBKR.of(block.id)],
        "co_op": relays[panel.COOPR.of(block.id)],
        "cancel_due_ms": world.state.agenda.get(f"{TIMER}:{CJR.of(block.id)}"),
        "buzzer": relays[BUZZR.of(end_of(block.id, station))],
        "enquiry": enquiry
        and {"train": enquiry.train, "private_number": enquiry.private_number, "refused": enquiry.refused},
    }


def _desk(world: World, station: StationId) -> View:
    state, line = world.state, world.line
    desk = state.desks[station]
    first_number = desk.messages_sent - len(desk.messages) + 1
    return {
        "counters": dict(desk.counters),
        "private_numbers": list(desk.private_numbers),
        "next_private_numbers": sheet_ahead(state.seed, station, desk.private_numbers, _NUMBERS_IN_SIGHT),
        "collars": list(desk.collars),
        # As the Controller advises them: which trains are about, but not where.
        "trains": [
            {
                "id": train.id,
                "number": train.number,
                "description": train.stock.description,
                "direction": train.direction,
                "bound_for": train.bound_for and words.station_name(line, train.bound_for),
                "shunting": train.shunting is not None,
            }
            for train in state.trains.values()
        ],
        "messages": {
            str(number): {"at_ms": each.at_ms, "speaker": each.speaker, "text": each.text, "own": each.own}
            for number, each in enumerate(desk.messages, first_number)
        },
        "reported": {element: dict(done) for element, done in desk.failures.items()},
        **paperwork.view(world, station),
    }
