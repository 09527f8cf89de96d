"""The essentials of interlocking (IRSEM 7.6.1), worked out from the rails and the wheels on them.

Nothing here reads the control table or a relay, so a wrong table cannot prove itself.
"""

from itertools import combinations

from signalling.field.equipment import Fault
from signalling.plan.graph import follow
from signalling.plan.schema import Ending, SignalKind

OVERLAP_M = 120


def check_essentials(simulation):
    world = simulation.world
    off = [
        signal
        for signal in world.graph.signals.values()
        if not signal.permissive
        and world.state.lamps[signal.id].aspect.proceeds
        and world.state.faults.get(signal.id) is not Fault.STUCK_OFF
    ]
    routes = {signal.id: _to_next_stop_signal(world, signal) for signal in off}
    overlaps = {signal.id: _overlap(world, signal, routes[signal.id]) for signal in off}
    for signal in off:
        ways = routes[signal.id] + overlaps[signal.id]
        _points_are_set_and_locked(simulation, signal, ways)
        if signal.kind is not SignalKind.CALLING_ON:
            _track_is_clear(world, signal, ways)
        _has_line_clear(simulation, signal)
    for one, other in combinations(off, 2):
        # Only a train's own onward route, or an overlap the same way, may lie over an overlap.
        reach = overlaps if one.direction is not other.direction else dict.fromkeys(overlaps, ())
        mine, theirs = ({way.edge.id for way in (*routes[each.id], *reach[each.id])} for each in (one, other))
        assert mine.isdisjoint(theirs), f"{one.id} and {other.id} are OFF together"


def _as_points_lie(world, signal):
    start = world.graph.edges[signal.in_rear]
    return follow(start, signal.direction, lambda points: world.state.machines[points].lie)


def _to_next_stop_signal(world, signal):
    ways = []
    for way in _as_points_lie(world, signal):
        ways.append(way)
        end = way.edge.ends[signal.direction]
        if (end.signal and end.signal.stops_trains) or end.ending is Ending.BOUNDARY:
            return ways
    raise AssertionError(f"{signal.id} is OFF and the rails lead to no signal")


def _overlap(world, signal, route):
    starter = route[-1].edge.ends[signal.direction].signal
    if signal.kind is not SignalKind.HOME or starter is None:
        return []
    ways = []
    for way in _as_points_lie(world, starter):
        ways.append(way)
        end = way.edge.ends[signal.direction]
        if end.reach_m - starter.reach_m >= OVERLAP_M or end.ending is Ending.SAND_HUMP:
            return ways
    raise AssertionError(f"{signal.id} is OFF with no overlap")


def _points_are_set_and_locked(simulation, signal, ways):
    for way in (way for way in ways if way.points):
        shown = simulation.command(f"show {way.points}")
        blades = simulation.world.state.machines[way.points].lie
        assert blades == shown["position"] == way.lie, f"{signal.id} is OFF with {way.points} not set and detected"
        assert shown["locked"], f"{signal.id} is OFF with {way.points} free"


def _track_is_clear(world, signal, ways):
    edges = {way.edge.id for way in ways}
    for train in world.state.trains.values():
        assert edges.isdisjoint(train.edges), f"{signal.id} is OFF with {train.id} in the way"
    for way in ways:
        own = way.edge.track and world.graph.tracks[way.edge.track] == signal.station
        assert not (own and way.edge.track in world.state.faults), f"{signal.id} is OFF over failed {way.edge.track}"


def _has_line_clear(simulation, signal):
    for block in simulation.world.line.blocks.values():
        if block.last_stop_signal == signal.id:
            assert simulation.command(f"show {block.id}")["state"] == "line-clear", f"{signal.id} has no Line Clear"
