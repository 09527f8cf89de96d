"""How the railway's things are put into words."""

from signalling.field.equipment import HandSignal
from signalling.ids import Aspect, Direction, EdgeId, Lie, StationId, panel_name
from signalling.plan.control_table import Route
from signalling.plan.line import Line
from signalling.plan.schema import SignalKind
from signalling.text import Text, _, in_language

LIES = {Lie.NORMAL: _("normal"), Lie.REVERSE: _("reverse")}
DIRECTIONS = {Direction.UP: _("Up"), Direction.DOWN: _("Down")}
HAND_SIGNALS = {HandSignal.STOP: _("Stop"), HandSignal.PROCEED: _("Proceed")}
ASPECTS = {
    Aspect.RED: _("red"),
    Aspect.YELLOW: _("yellow"),
    Aspect.DOUBLE_YELLOW: _("double yellow"),
    Aspect.GREEN: _("green"),
    Aspect.DARK: _("no light"),
}
SIGNAL_KINDS = {
    SignalKind.DISTANT: _("Distant"),
    SignalKind.INNER_DISTANT: _("Inner Distant"),
    SignalKind.HOME: _("Home"),
    SignalKind.CALLING_ON: _("Calling-on"),
    SignalKind.STARTER: _("Starter"),
    SignalKind.ADVANCED_STARTER: _("Advanced Starter"),
}
POINTSMAN = _("Pointsman")


def station_name(line: Line, station: StationId) -> str:
    return in_language(line.stations[station].name)


def station_master_of(line: Line, station: StationId) -> Text:
    return _("SM {station}", station=station_name(line, station))


def element_name(line: Line, element: str) -> Text:
    """Such as "Up Home S1", "points 101" or "track 1T"."""
    name = panel_name(element)
    if signal := next((each for each in line.graph.signals.values() if each.id == element), None):
        direction, kind = DIRECTIONS[signal.direction], SIGNAL_KINDS[signal.kind]
        return _("{direction} {kind} {name}", direction=direction, kind=kind, name=name)
    if block := next((each for each in line.blocks.values() if each.id == element), None):
        sender, receiver = station_name(line, block.sender), station_name(line, block.receiver)
        return _("the section from {sender} to {receiver}", sender=sender, receiver=receiver)
    return _("points {name}", name=name) if element in line.graph.points else _("track {name}", name=name)


def road_name(line: Line, edge: EdgeId) -> str:
    road = line.graph.edges[edge].road
    return next(in_language(entry.name) for entry in line.file.roads if entry.id == road)


def destination_name(line: Line, route: Route) -> Text:
    """Where a route leads: a berthing line, the next signal, or the next station."""
    if route.exit is None:
        return _("the line beyond")
    ahead = line.graph.signals[route.exit]
    if ahead.station != route.station:
        return _("{name}", name=station_name(line, ahead.station))
    return _("{name}", name=road_name(line, ahead.in_rear) if route.berth else panel_name(ahead.id))
