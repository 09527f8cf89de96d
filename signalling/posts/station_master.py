"""What a Station Master sees: the panel's indications, the block panels and the desk. Never a fault or a train."""

from typing import Any

from signalling import words
from signalling.block import panel
from signalling.block.private_numbers import sheet_ahead
from signalling.block.relays import BUZZR, CJR, SNKDR, SNKRR, block_state, end_of
from signalling.field.wiring import TIMER
from signalling.ids import StationId
from signalling.interlocking.relays import (
    SMKR,
    TPR,
)
from signalling.plan.blocks import Block
from signalling.plan.schema import InstrumentKind
from signalling.posts import diagram, fog, gateman, instruments, older_controls, paperwork
from signalling.world import World

View = dict[str, Any]

_NUMBERS_IN_SIGHT = 5


def view(world: World, station: StationId) -> View:
    graph, relays = world.graph, world.relays
    blocks = [block for block in world.line.blocks.values() if station in (block.sender, block.receiver)]
    seen: View = {
        "key_in": relays[SMKR.of(station)],
        **diagram.view(world, station, world.line.stations[station].at),
        **older_controls.view(world, station),
        "blocks": {block.id: _block(world, block, station) for block in blocks if block.counted},
        "sections": {each.id: instruments.face(world, each, station) for each in world.line.sections_at[station]},
        "fog": fog.view(world, station),
        "gates": {name: gateman.repeated(world, name) for name, gate in graph.gates.items() if gate.station == station},
        **_desk(world, station),
    }
    return {**seen, "attention": _attention(seen)}


def _attention(seen: View) -> list[str]:
    buzzers = [
        name
        for kind in ("signals", "points", "blocks", "siding_keys")
        for name, each in seen[kind].items()
        if each["buzzer"]
    ]
    for name, face in seen["sections"].items():
        buzzers += [name] * (face["buzzer"] and face["kind"] is not InstrumentKind.BLOCK_PANEL)
        buzzers += [f"{name} ring {serial}" for serial, ring in face["bell"]["rings"].items() if not ring["own"]][-1:]
    heard = [f"message {number}" for number, message in seen["messages"].items() if not message["own"]]
    return buzzers + heard[-1:] + [f"train at {name}" for name in seen["waiting"]]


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
