"""What the screens are sent."""

from typing import Any

from django.utils.translation import gettext

from signalling import words
from signalling.circuits import controls, drawing
from signalling.circuits.defects import FIELD_DEFECTS
from signalling.field.faults import possible_faults
from signalling.ids import RouteId, StationId
from signalling.plan.line import Line
from signalling.posts import station_master, yard
from signalling.proof.columns import COLUMNS, cells_of
from signalling.script import as_json
from signalling.text import in_language
from simulator.circuits import benches, worksheets
from simulator.circuits.models import Exercise, RelayView, Worksheet
from simulator.wording import for_reader, reader_language

Reply = dict[str, Any]
_INDICATIONS = ("signals", "points", "edges", "gates")


def stations_of(line: Line) -> list[Reply]:
    return [{"id": name, "name": in_language(each.name, reader_language())} for name, each in line.stations.items()]


def plans(line: Line) -> Reply:
    return {name: as_json(yard.yard(line, name, reader_language()), gettext) for name in line.stations}


def derived_table(line: Line) -> Reply:
    return {
        "columns": [{"key": each.key, "heading": each.heading.render(gettext), "read": each.read} for each in COLUMNS],
        "rows": [cells_of(line, route, gettext) for route in line.routes.values()],
        "plans": plans(line),
    }


def worksheet_state(worksheet: Worksheet, line: Line) -> Reply:
    return {
        "rows": worksheet.rows,
        "revision": worksheet.revision,
        "proof": worksheets.proof_state(worksheet, line),
        **as_json(worksheets.review(line, worksheet.rows), gettext),
    }


def bench_state(stored: RelayView | Exercise, *, station: str, element: str, circuit: str) -> Reply:
    """Until an exercise is marked, nothing here depends on its defect but the panel and the readings taken."""
    bench = benches.bench_of(stored)
    line, world = bench.line, bench.world
    exercise = stored if isinstance(stored, Exercise) else None
    station = exercise.station if exercise else station
    here = StationId(station) if station in line.stations else next(iter(line.stations))
    elements = controls.elements_at(line, here)
    if element not in elements:
        usual = next((name for name, signal in line.graph.signals.items() if name in elements and signal.receives), "")
        element = line.routes[RouteId(exercise.route)].signal if exercise else usual or next(iter(elements), "")
    groups = drawing.circuits_behind(line, bench.program, element, here) if element else []
    if circuit not in bench.program.circuits.equations:
        circuit = groups[0]["circuits"][0]["relay"] if groups else ""
    panel = station_master.view(world, here)
    offered = benches.controls_of(stored, bench, element) if element else []
    state = {
        "station": here,
        "element": element,
        "elements": [{"id": name, "title": words.element_name(line, name)} for name in elements],
        "groups": groups,
        "circuit": drawing.drawing(bench, circuit, here, lit=not (exercise and exercise.is_open)) if circuit else None,
        "controls": [{"command": command, "label": label} for command, label in offered],
        "shown": {key: panel[key] for key in _INDICATIONS},
        "seconds": world.state.now_ms // 1000,
        "moving": bool(world.state.agenda) and not exercise,
    }
    if exercise:
        faults = (fault for fault in possible_faults(world, element) if fault in FIELD_DEFECTS)
        state["exercise"] = {
            "causes": [{"kind": fault, "label": FIELD_DEFECTS[fault].name} for fault in faults],
            "complaint": for_reader(exercise.complaint),
            "readings": for_reader(exercise.readings),
            "verdict": for_reader(exercise.verdict),
            "defect": None if exercise.is_open else exercise.defect,
        }
    return dict(as_json(state, gettext))
