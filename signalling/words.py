"""How the railway's things are put into words."""

from collections.abc import Sequence
from functools import reduce

from signalling.block.records import Code, EntryKind
from signalling.field.equipment import HandSignal
from signalling.ids import (
    Aspect,
    BlockId,
    CabinId,
    Direction,
    EdgeId,
    GateId,
    Lie,
    SectionId,
    SignalId,
    StationId,
    panel_name,
)
from signalling.plan.control_table import Route, RouteKind
from signalling.plan.frames import Lever, LeverKind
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
    SignalKind.ROUTING_HOME: _("Routing Home"),
    SignalKind.SHUNT: _("Shunt signal"),
    SignalKind.INTERMEDIATE_BLOCK: _("IB signal"),
    SignalKind.AUTOMATIC: _("Automatic signal"),
    SignalKind.GATE: _("Gate signal"),
    SignalKind.WARNER: _("Warner"),
    SignalKind.OUTER: _("Outer"),
    SignalKind.REPEATING: _("Repeating signal"),
}
BELL_CODES = {
    Code.ATTENTION: _("Call attention"),
    Code.IS_LINE_CLEAR: _("Is line clear"),
    Code.ENTERING: _("Train entering block section"),
    Code.OUT: _("Train out of block section, or obstruction removed"),
    Code.CANCEL: _("Cancel last signal"),
    Code.DANGER: _("Obstruction danger"),
    Code.STOP_AND_EXAMINE: _("Stop and examine train"),
    Code.NO_TAIL_LAMP: _("Train passed without tail lamp or board"),
    Code.DIVIDED: _("Train divided"),
    Code.RUNAWAY_WRONG_WAY: _("Vehicles running away in the wrong direction, or into a single line"),
    Code.RUNAWAY_RIGHT_WAY: _("Vehicles running away in the right direction"),
    Code.TESTING: _("Testing"),
}
ENTRY_KINDS = {
    EntryKind.LINE_CLEAR: _("Line Clear"),
    EntryKind.CONSENT: _("Consent as far as the IB signal"),
    EntryKind.ENTERED: _("Train entered the section"),
    EntryKind.OUT: _("Train out of the section"),
    EntryKind.CANCELLED: _("Line Clear cancelled"),
    EntryKind.OBSTRUCTED: _("Blocked back or forward"),
    EntryKind.OBSTRUCTION_REMOVED: _("Obstruction removed"),
    EntryKind.SUSPENDED: _("Block working suspended"),
    EntryKind.RESUMED: _("Block working resumed"),
    EntryKind.ASKED: _("Is Line Clear"),
    EntryKind.DANGER: _("Obstruction Danger"),
    EntryKind.STOP_AND_EXAMINE: _("Stop and examine train"),
    EntryKind.NO_TAIL_LAMP: _("Train passed without tail lamp"),
    EntryKind.DIVIDED: _("Train divided"),
    EntryKind.RUNAWAY_WRONG_WAY: _("Vehicles running away in the wrong direction"),
    EntryKind.RUNAWAY_RIGHT_WAY: _("Vehicles running away in the right direction"),
    EntryKind.TESTING: _("Testing"),
}
BLASTS = {"short": _("short"), "long": _("long"), "continuous": _("continuous")}
POINTSMAN = _("Pointsman")


def station_name(line: Line, station: StationId) -> str:
    return in_language((line.stations.get(station) or line.graph.halts[station]).name)


def station_master_of(line: Line, station: StationId) -> Text:
    return _("SM {station}", station=station_name(line, station))


def element_name(line: Line, element: str) -> Text:
    """Such as "Up Home S1", "points 101" or "track 1T"."""
    name = panel_name(element)
    if lever := line.levers.get(element):
        return lever_name(line, lever)
    if frame := line.frames.get(CabinId(element)):
        return _("{name}", name=in_language(frame.name))
    if element in line.graph.indicators:
        return _("indicator {name}", name=name)
    if signal := line.graph.signals.get(SignalId(element)):
        direction, kind = DIRECTIONS[signal.direction], SIGNAL_KINDS[signal.kind]
        return _("{direction} {kind} {name}", direction=direction, kind=kind, name=name)
    if block := line.blocks.get(BlockId(element)):
        sender, receiver = station_name(line, block.sender), station_name(line, block.receiver)
        return _("the section from {sender} to {receiver}", sender=sender, receiver=receiver)
    if section := line.sections.get(SectionId(element.partition(".")[0])):
        one, other = (station_name(line, each) for each in section.stations)
        parts = {
            str(section.id): _("the section between {one} and {other}"),
            section.instruments: _("the block instruments between {one} and {other}"),
            section.telephone: _("the block telephone between {one} and {other}"),
        }
        if element in parts:
            return parts[element].fill(one=one, other=other)
    if GateId(element) in line.graph.gates:
        return _("gate {name}", name=name)
    return _("points {name}", name=name) if element in line.graph.points else _("track {name}", name=name)


def lever_name(line: Line, lever: Lever) -> Text:
    """What its plate says."""
    name = element_name(line, lever.element)
    if lever.kind is LeverKind.LOCK:
        return _("lock on {name}", name=name)
    if lever.rows and line.graph.signals[lever.rows[0].post].kind in (SignalKind.HOME, SignalKind.ROUTING_HOME):
        rows = {row.destination: row for row in lever.rows if row.berth}.values()
        if rows and lever.rows[0].kind is RouteKind.MAIN:
            name = _("{name} to {lines}", name=name, lines=listed([destination_name(line, row) for row in rows]))
    return _("slot for {name}", name=name) if lever.kind is LeverKind.SLOT else name


def cabinman_of(line: Line, cabin: CabinId) -> Text:
    return _("Cabinman, {cabin}", cabin=in_language(line.frames[cabin].name))


def road_name(line: Line, edge: EdgeId) -> str:
    road = line.graph.edges[edge].road
    return next(in_language(entry.name) for entry in line.file.roads if entry.id == road)


def destination_name(line: Line, route: Route) -> Text:
    """Where a route leads: a berthing line, the next signal, or the next station."""
    if route.exit is None:
        names = (road.name for road in line.file.roads if road.id.lower() == route.destination)
        return _("{name}", name=in_language(next(names))) if route.kind is RouteKind.SHUNT else _("the line beyond")
    ahead = line.graph.signals[route.exit]
    if route.block and not route.lineside:
        return _("{name}", name=station_name(line, line.blocks[route.block].receiver))
    if route.kind is RouteKind.MAIN and len(line.routes_of[route.signal]) > 1 and ahead.id in line.block_beyond:
        towards = station_name(line, line.block_beyond[ahead.id].receiver)
        return _("{signal}, for {station}", signal=panel_name(ahead.id), station=towards)
    return _("{name}", name=road_name(line, ahead.in_rear) if route.berth else panel_name(ahead.id))


def gateman_of(gate: GateId) -> Text:
    return _("Gateman, {gate}", gate=panel_name(gate))


def whistle_code(code: str) -> Text:
    return listed([BLASTS[blast] for blast in code.split("-")])


def listed(parts: Sequence[Text]) -> Text:
    return reduce(lambda first, second: _("{first}, {second}", first=first, second=second), parts)


def clock(minute: int) -> str:
    return f"{minute // 60 % 24:02}:{minute % 60:02}"
