"""What a person at the bench may do to each element. No other command is taken."""

from collections.abc import Iterator

from signalling import words
from signalling.circuits.defects import FIELD_DEFECTS
from signalling.field.faults import possible_faults
from signalling.ids import GateId, PointsId, SignalId, StationId, gateman, station_master
from signalling.plan.graph import Signal
from signalling.plan.line import Line
from signalling.text import Text, _
from signalling.world import World

WAITS = ("wait 1", "wait 10", "wait 60")
_TRAIN_IN_REAR_M = 40

Control = tuple[str, Text]


def elements_at(line: Line, station: StationId) -> list[str]:
    """Its own, and the signals, tracks and gates of the sections beside it."""
    graph, places = line.graph, {station, *(section.id for section in line.sections_at[station])}
    names = (*graph.signals, *graph.points, *graph.gates, *graph.tracks)
    return [name for name in names if name.partition(".")[0] in places]


def working(line: Line, element: str) -> Iterator[Control]:
    graph, master = line.graph, station_master(line.in_charge(element)[0])
    if signal := graph.signals.get(SignalId(element)):
        yield from _signal(line, signal)
    elif (points := graph.points.get(PointsId(element))) and not points.outlying:
        yield f"{master} points {element} normal", _("Call to normal")
        yield f"{master} points {element} reverse", _("Call to reverse")
    elif element in graph.gates:
        yield f"{gateman(GateId(element))} close", _("Close the gate")
        yield f"{gateman(GateId(element))} put-back", _("Put back its signals")
        yield f"{gateman(GateId(element))} open", _("Open the gate")


def _signal(line: Line, signal: Signal) -> Iterator[Control]:
    routes, master = line.routes_of[signal.id], station_master(signal.station)
    for block in dict.fromkeys(route.block for route in routes if route.block):
        yield f"line-clear {block}", _("Obtain Line Clear")
    if routes and not signal.lineside:
        for name, route in {route.destination: route for route in routes}.items():
            text = _("Set the route to {line}", line=words.destination_name(line, route))
            yield f"{master} route {signal.id} {name}", text
        yield f"{master} put-back {signal.id}", _("Put back")
        yield f"{master} release {signal.id}", _("Emergency release")


def staging(world: World, element: str) -> Iterator[Control]:
    """Trains and faults. The repair on offer would give a hidden fault away, so an exercise has none of these."""
    signal = world.graph.signals.get(SignalId(element))
    if signal and signal.stops_trains:
        name = f"T{len(world.state.trains) + len(world.state.departed) + 1}"
        yield f"train {name} at {element} rear={_TRAIN_IN_REAR_M}", _("Bring a train to it")
    if element in world.state.faults:
        yield f"repair {element}", _("Repair")
        return
    for fault in possible_faults(world, element):
        if fault in FIELD_DEFECTS:
            yield f"fail {element} {fault}", _("Fail it: {fault}", fault=FIELD_DEFECTS[fault].name)
