"""What a Station Master sees: the panel's indications, the block panels and the desk. Never a fault or a train."""

from functools import lru_cache
from typing import Any

from signalling import words
from signalling.block import panel
from signalling.block.private_numbers import sheet_ahead
from signalling.block.relays import BUZZR, CJR, SNKDR, SNKRR, block_state, end_of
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
    SMKR,
    TPR,
    WLR,
    XJR,
    XR,
)
from signalling.interlocking.scan import RelayRoom
from signalling.interlocking.terms import route_free, section_free
from signalling.plan.blocks import Block
from signalling.plan.line import Line
from signalling.plan.schema import InstrumentKind
from signalling.posts import fog, gateman, instruments, paperwork, yard
from signalling.world import World

View = dict[str, Any]

_NUMBERS_IN_SIGHT = 5
_SIGNAL_TIMERS = {"release_due_ms": AJR, "overlap_due_ms": OJR, "calling_on_due_ms": COJR}


def view(world: World, station: StationId) -> View:
    graph, relays = world.graph, world.relays
    blocks = [block for block in world.line.blocks.values() if station in (block.sender, block.receiver)]
    seen: View = {
        "key_in": relays[SMKR.of(station)],
        "signals": _signals(world, station),
        "points": _points(world, station),
        "edges": relays.showing(_edges, world.line, station),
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
