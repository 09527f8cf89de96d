"""What a gateman sees at the gate, and what the station's panel repeats of it."""

from typing import Any

from signalling import words
from signalling.block.passages import train_number
from signalling.field.wiring import TIMER
from signalling.ids import GateId, panel_name
from signalling.interlocking.relays import LXCR, LXJR, LXNR, LXWR, LXYR
from signalling.world import World

View = dict[str, Any]


def repeated(world: World, gate: GateId) -> View:
    interlocked = world.graph.gates[gate].interlocked
    return {
        "name": panel_name(gate),
        "closed": world.relays[LXCR.of(gate)] if interlocked else None,
        "advised": [
            {"train": train_number(world, train), "private_number": number}
            for train, number in world.state.barriers[gate].advised.items()
        ],
    }


def view(world: World, holder: str) -> View:
    gate, relays = GateId(holder), world.relays
    barrier, signals = (
        world.state.barriers[gate],
        dict.fromkeys(r.signal for r in world.line.routes_over[gate] if r.lineside),
    )
    waiting = [f"train {train}" for train, number in barrier.advised.items() if number is None and not barrier.closed]
    return {
        **repeated(world, gate),
        "barriers": "closed" if barrier.closed else "closing" if barrier.closing else "open",
        "signals_freed": relays[LXNR.of(gate)],
        "free_to_open": relays[LXYR.of(gate)],
        "release_due_ms": world.state.agenda.get(f"{TIMER}:{LXJR.of(gate)}"),
        "bell": relays[LXWR.of(gate)],
        "crossing": _trains_crossing(world, gate),
        "hand_signal": barrier.hand_signal,
        "signals": {
            name: {"title": words.element_name(world.line, name), "aspect": world.state.lamps[name].aspect}
            for name in signals
        },
        "attention": ["bell"] * relays[LXWR.of(gate)] + waiting,
    }


def _trains_crossing(world: World, gate: GateId) -> list[str]:
    """The direction of each train whose head has passed the gate and whose tail has not."""
    edges, here = world.graph.edges, world.graph.gates[gate]
    return [
        train.direction
        for train in world.state.trains.values()
        if any(edges[edge].ends[train.direction].gate is here for edge in train.edges[:-1])
    ]
