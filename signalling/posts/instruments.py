"""The face of the block instrument at one end of a section, with its bell, token and register."""

from typing import Any

from signalling import words
from signalling.block import register
from signalling.block.fittings import Control, Lamp
from signalling.block.intermediate import KBUZZR
from signalling.block.kinds import controls_at, instrument_of, lamps_at
from signalling.block.records import Entry
from signalling.block.relays import BPR, BUZZR, CJR, end_of
from signalling.field.wiring import TIMER
from signalling.ids import SectionId, StationId
from signalling.interlocking.scan import RelayRoom
from signalling.plan.blocks import BlockSection
from signalling.plan.line import Line
from signalling.posts import telephone
from signalling.world import World

View = dict[str, Any]


def face(world: World, section: BlockSection, station: StationId) -> View:
    """Every ``command`` is given by the station's own role."""
    line, relays, state = world.line, world.relays, world.state
    buzzers = [BUZZR.of(end_of(block.id, station)) for block in section.blocks]
    buzzers += [KBUZZR.of(section.outward(station).id)] * section.outward(station).intermediate
    timers = (state.agenda.get(f"{TIMER}:{CJR.of(block.id)}") for block in section.blocks)
    book, counters = register.register_at(world, section.id, station), state.desks[station].counters
    return {
        "kind": section.instrument,
        "suspended": section.id in state.suspended,
        "controls": [
            each if each["counter"] is None else {**each, "counter": counters.get(f"{section.id}.{each['name']}", 0)}
            for each in relays.showing(_controls, line, section.id, station)
        ],
        "lamps": relays.showing(_lamps, line, section.id, station),
        "buzzer": any(relays[buzzer] for buzzer in buzzers),
        "cancel_due_ms": next(filter(None, timers), None),
        "bell": _bell(world, section, station),
        "token": _token(world, section, station),
        "telephone": telephone.menu(world, section, station),
        "register": {str(entry.serial): _entry(entry) for entry in book.entries},
        "register_by_hand": register.kept_by_hand(world, station),
    }


def _controls(relays: RelayRoom, line: Line, section: SectionId, station: StationId) -> list[View]:
    return [_control(relays, section, each) for each in controls_at(line, line.sections[section], station).values()]


def _lamps(relays: RelayRoom, line: Line, section: SectionId, station: StationId) -> list[View]:
    return [_lamp(relays, each) for each in lamps_at(line, line.sections[section], station)]


def _control(relays: RelayRoom, section: SectionId, control: Control) -> View:
    moves = control.moves
    return {
        "name": control.name,
        "kind": control.kind,
        "label": control.label,
        "block": control.block,
        "position": next((name for name, move in moves.items() if relays.holds(move.shown)), None),
        "moves": [{"position": name, "command": f"instrument {section} {control.name} {name}"} for name in moves],
        "counter": 0 if any(move.counted for move in moves.values()) else None,
    }


def _lamp(relays: RelayRoom, lamp: Lamp) -> View:
    shows = next((reading for reading, logic in lamp.readings.items() if relays.holds(logic)), "dark")
    return {"name": lamp.name, "label": lamp.label, "block": lamp.block, "shows": shows}


def _bell(world: World, section: BlockSection, station: StationId) -> View:
    bells = world.state.bells[section.id]
    return {
        "in_drill": instrument_of(world.line, section).uses_bell_codes,
        "rings": {
            str(ring.serial): {"at_ms": ring.at_ms, "beats": ring.beats, "held": ring.held, "own": ring.by == station}
            for ring in bells.rings
        },
        "to_acknowledge": bells.awaiting.beats if bells.awaiting and bells.awaiting.by != station else None,
        "holding": world.relays[BPR.of(end_of(section.id, station))],
        "other_holding": world.relays[BPR.of(end_of(section.id, section.other(station)))],
    }


def _token(world: World, section: BlockSection, station: StationId) -> View | None:
    tokens = world.state.tokens.get(section.id)
    if tokens is None:
        return None
    out, leaving = tokens.out, section.outward(station).id in world.state.enquiries
    return {
        "inside": len(tokens.inside[station]),
        "in_hand": out.number if out and out.station == station else None,
        "handed_out": out.number if out and out.station is None and leaving else None,
    }


def _entry(entry: Entry) -> View:
    return {
        "block": entry.block,
        "kind": entry.kind,
        "title": words.ENTRY_KINDS[entry.kind],
        "time": words.clock(entry.minute),
        "train": entry.train,
        "private_number": entry.private_number,
        "token": entry.token,
        "red": entry.red,
        "struck": entry.struck,
    }
