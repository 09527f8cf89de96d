"""All that can be said about a line in a scenario, so that the editor needs to know no signalling."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from signalling import words
from signalling.block.relays import BlockState
from signalling.desk import Form
from signalling.errors import Refusal
from signalling.field.equipment import Fault
from signalling.field.faults import possible_faults
from signalling.field.stock import STOCK
from signalling.ids import StationId
from signalling.inspection import inspect
from signalling.plan.line import Line
from signalling.posts import whole_line
from signalling.posts.yard import yard
from signalling.scenario import wording
from signalling.scenario.forms import Option, Slot, plain_options, verb_forms
from signalling.scenario.shortcuts import SHORTCUTS
from signalling.simulation import Simulation
from signalling.text import Text, _, in_language
from signalling.world import World

_SAMPLE = "sample"
_SUMMARIES = {"result": _("the run"), "fog": _("fog working and protection")}
_FIELD_LISTS = {"next_signal": "signal", "standing_at": "signal", "berthed_on": "berth", "berthed_at": "station",
                "next_stop_signal": "signal", "standing_in": "station",
                "route": "line", "train": "train"}  # fmt: skip
_FIELD_VALUES = {
    "aspect": [Option(value, label) for value, label in words.ASPECTS.items()],
    "position": [Option(value, label) for value, label in words.LIES.items()],
    "direction": [Option(value, label) for value, label in words.DIRECTIONS.items()],
    "hand_signal": [Option(value, label) for value, label in words.HAND_SIGNALS.items()],
    "state": [Option(value, wording.named(wording.VALUES, value)) for value in BlockState],
    "a_marker": plain_options("lit", "dark"),
    "ag_marker": plain_options("lit", "dark"),
    "king_knob": plain_options("automatic", "manual"),
}


@dataclass(frozen=True, slots=True)
class Element:
    id: str
    value: str
    """Its designation if it has one, since that carries over to other lines."""
    label: Text
    kind: str
    place: str
    faults: list[Option]


def vocabulary(line: Line, language: str) -> dict[str, Any]:
    world = Simulation.start(line).world
    everything = list(elements(world))
    departures = {block.last_stop_signal for block in line.blocks.values()}
    samples: dict[str, dict[str, Any]] = {name: inspect(world, name) for name in _SUMMARIES}
    samples["train"] = _train_fields(line)
    for each in everything:
        samples[each.kind] = samples.get(each.kind, {}) | inspect(world, each.id)
    return {
        "picture": whole_line.picture(line, language),
        "yards": [yard(line, station, language) for station in line.stations],
        "elements": everything,
        "lists": {
            "berth": [Option(each.value, each.label) for each in everything if each.id in line.berths],
            "departure": [Option(each.value, each.label) for each in everything if each.id in departures],
            "summary": [Option(name, label) for name, label in _SUMMARIES.items()],
            "any-fault": _faults(tuple(Fault)),
            "stock": [Option(stock.name, stock.description) for stock in STOCK.values()],
            "form": [Option(form.replace(" ", ""), _("{name}", name=form.value)) for form in Form],
            "line": plain_options(*dict.fromkeys(route.destination for route in line.routes.values())),
        },
        "train_faults": _faults((Fault.PARTED, Fault.TAIL_LAMP)),
        "forms": list(verb_forms()),
        "fields": {kind: list(_fields(sample)) for kind, sample in samples.items()},
        "shortcuts": SHORTCUTS,
    }


def elements(world: World) -> Iterator[Element]:
    line, graph = world.line, world.graph
    kinds: dict[str, Any] = {
        "signal": graph.signals,
        "points": graph.points,
        "track": graph.tracks,
        "gate": graph.gates,
    }
    kinds |= {"block": line.blocks, "section": line.sections, "station": line.stations}
    for kind, names in kinds.items():
        for name in names:
            place, faults = name.partition(".")[0], _faults(possible_faults(world, name))
            yield Element(name, line.designation(name), element_label(line, name), kind, place, faults)


def element_label(line: Line, name: str) -> Text:
    place = StationId(name.partition(".")[0])
    if place not in line.stations:
        return words.element_name(line, name)
    station = in_language(line.stations[place].name)
    if name == place:
        return _("{name}", name=station)
    if name in line.berths:
        edge = next(edge for edge in line.graph.edges.values() if edge.track == name and edge.road)
        return _("{element} at {station}", element=words.road_name(line, edge.id), station=station)
    return _("{element} at {station}", element=words.element_name(line, name), station=station)


def _faults(faults: tuple[Fault, ...]) -> list[Option]:
    return [Option(fault, wording.named(wording.FAULTS, fault)) for fault in faults]


def _train_fields(line: Line) -> dict[str, Any]:
    simulation = Simulation.start(line)
    for signal in line.graph.signals:
        with suppress(Refusal):
            simulation.command(f"train {_SAMPLE} at {signal} rear=20 kind=light-engine")
            return inspect(simulation.world, _SAMPLE)
    return {}


def _fields(sample: dict[str, Any]) -> Iterator[Slot]:
    """Those that have words of their own come first."""
    for name in dict.fromkeys([*(name for name in wording.FIELDS if name in sample), *sample]):
        value, label = sample[name], wording.named(wording.FIELDS, name)
        if name in _FIELD_LISTS or name in _FIELD_VALUES:
            yield Slot(label, among=_FIELD_LISTS.get(name, ""), options=_FIELD_VALUES.get(name, []), key=name)
        elif isinstance(value, bool):
            yield Slot(label, "flag", key=name, default="true")
        elif not isinstance(value, dict):
            yield Slot(
                label,
                "number" if isinstance(value, int | float) or name.startswith("to_") else "text",
                key=name,
                default="0",
            )
