"""Moving a train from one event to the next. Every joint and signal is an event, so none can be skipped."""

from itertools import takewhile

from signalling.desk import Form, Paper
from signalling.events import PassedPoints, Running, Stopped
from signalling.field import incidents, machines, passing, survey, wiring
from signalling.field.motion import after, seconds_to_cover
from signalling.field.older_events import ReachedHalt
from signalling.field.train import Train
from signalling.fog import wheels
from signalling.ids import Lie, panel_name
from signalling.plan.graph import Edge, End, Exit
from signalling.plan.schema import Ending
from signalling.rulebook import older_figures
from signalling.state import IncidentKind
from signalling.text import _
from signalling.world import World

AGENDA = "train"
_OVERTURNS_AT = 2.5
"""An assumption: a turnout throws off a train at this multiple of its permitted speed."""
_PAST_M = 1e-6
_AT_THE_BOARD_M = 100
"""An assumption: a train that stops this far short of the engine stop board has made its halt."""


def advance(world: World, train: Train) -> None:
    """Bring a train up to the present moment."""
    edges, direction = world.graph.edges, train.direction
    while not train.wrecked:
        edge = edges[train.edges[-1]]
        end = edge.ends[direction]
        if survey.head_m(world, train) <= end.reach_m + _PAST_M or end.ending is Ending.BOUNDARY:
            break
        _leave(world, train, edge, end)
    if world.state.fog.anything_out:
        wheels.meet(world, train)
    tail_m = survey.head_m(world, train) - train.length_m
    while train.edges and tail_m > edges[train.edges[0]].ends[direction].reach_m + _PAST_M:
        left = edges[train.edges.pop(0)]
        wiring.detect(world, world.line.detectors[left.id])
        if gate := left.ends[direction].gate:
            passing.clear_gate(world, train, gate)
    if not train.edges:
        remove(world, train)
    elif survey.speed_kmh(world, train) == 0 and train.stood_since_ms is None:
        note_stand(world, train)
        world.emit(Stopped(train.id))


def remove(world: World, train: Train) -> None:
    state = world.state
    del state.trains[train.id], state.memories[train.id]
    state.departed.append(train.id)
    for barrier in state.barriers.values():
        barrier.advised.pop(train.id, None)
    world.schedule(AGENDA, train.id, None)
    wiring.detect(world, (track for edge in train.edges for track in world.line.detectors[edge]))


def note_stand(world: World, train: Train) -> None:
    train.stood_since_ms, train.caught_out_at = world.state.now_ms, {}
    signal = survey.next_stop_signal(world, train)
    if signal and signal.reach_m - survey.head_m(world, train) <= survey.AT_SIGNAL_M:
        train.stood_at = signal.id
    if train.halts and world.graph.halts:
        _note_halt(world, train)
    tell_of_overhaul(world, train)


def tell_of_overhaul(world: World, train: Train) -> None:
    """A train that stands at a station under overhaul is bound by its speed, even if it came with no order."""
    signal = survey.next_stop_signal(world, train)
    desk = world.state.desks.get(signal.station) if signal else None
    if signal and desk and desk.overhaul and not train.running_on and (train.stood_at or survey.berth_of(world, train)):
        order = Paper(Form.CAUTION_ORDER, 0, signal.station, train.id, signal.id, world.state.now_ms, accepted=True)
        order.number, order.speed_kmh = train.number, world.rules[older_figures.NON_INTERLOCKED_KMH]
        train.running_on = order


def _note_halt(world: World, train: Train) -> None:
    ends = (way.edge.ends[train.direction] for way in survey.road_ahead(world, train))
    near = takewhile(lambda end: end.reach_m - survey.head_m(world, train) <= _AT_THE_BOARD_M, ends)
    if halt := next((end.halt for end in near if end.halt and end.halt.id in train.halts), None):
        train.halts.remove(halt.id)
        train.halted_at = halt.id
        world.emit(ReachedHalt(train.id, halt.id, stopped=True))


def regulate(world: World, train: Train) -> None:
    """Apply the handles, and make an appointment for the next thing that the train's motion brings."""
    now_ms, edges, direction = world.state.now_ms, world.graph.edges, train.direction
    if train.wrecked:
        world.schedule(AGENDA, train.id, None)
        return
    if wheels.disabled(world, train):
        train.cab.handles, train.wanted_speed, train.wanted_brake = None, 0.0, None
    train.regulate(now_ms, edges[train.edges[-1]].fall * direction.sign)
    motion = train.motion
    if motion.speed > 0 or motion.rate > 0:
        if train.stood_since_ms is not None and train.stood_at:
            train.stand.longest_ms = max(train.stand.longest_ms, now_ms - train.stood_since_ms)
        train.stood_since_ms = None
        wheels.note_running(world, train)
        if train.passed_at_on or train.shunting:
            world.emit(Running(train.id, survey.speed_kmh(world, train), braking=train.brake_bites_ms is not None))
    marks = (
        edges[train.edges[-1]].ends[direction].reach_m,
        edges[train.edges[0]].ends[direction].reach_m + train.length_m,
        *(wheels.marks_m(world, train) if world.state.fog.anything_out else ()),
    )
    ahead = [mark + 2 * _PAST_M - motion.reach_m for mark in marks if mark + _PAST_M >= motion.reach_m]
    seconds = [motion.changing_s, *(seconds_to_cover(gap, motion.speed, motion.rate) for gap in ahead)]
    if train.brake_bites_ms is not None and train.brake_bites_ms > now_ms:
        seconds.append((train.brake_bites_ms - now_ms) / 1000)
    world.schedule(AGENDA, train.id, after(now_ms, min(seconds)))


def _leave(world: World, train: Train, edge: Edge, end: End) -> None:
    signal = end.signal or (end.shunt if train.shunting else None)
    if signal and train.hauled:
        passing.pass_signal(world, train, signal)
    if end.gate:
        passing.pass_gate(world, train, end.gate)
    if end.halt:
        passing.pass_halt(world, train, end.halt)
    way = next(survey.as_points_lie(world, edge, train.direction), None)
    if way is None:
        if end.exits:
            points = panel_name(str(end.exits[0].points))
            kind, text = IncidentKind.DERAILMENT, _("{train} split points {points}, which lay open.", points=points)
        elif end.ending is Ending.BUFFER_STOP:
            kind, text = IncidentKind.COLLISION, _("{train} hit the buffer stop.")
        elif end.ending is Ending.SAND_HUMP:
            kind, text = IncidentKind.DERAILMENT, _("{train} ran into the sand hump.")
        else:
            kind, text = IncidentKind.DERAILMENT, _("{train} was derailed at the trap.")
        incidents.record(world, kind, train, text)
        incidents.wreck(world, train, end.reach_m)
        return
    train.edges.append(way.edge.id)
    wiring.detect(world, world.line.detectors[way.edge.id])
    _pass_points(world, train, way)
    _note_where_it_is_going(world, train, edge, way.edge)
    if way.points and not way.facing:
        incidents.sideswipe(world, train, way)


def _note_where_it_is_going(world: World, train: Train, left: Edge, entered: Edge) -> None:
    if train.shunting:
        passing.shunt_onto(world, train, left, entered)
    elif train.rolling:
        passing.roll_onto(world, train, left, entered)
    elif left.turnout and entered.direction is train.direction.opposite and train.hauled:
        train.astray_from_m = entered.start_m(train.direction)


def _pass_points(world: World, train: Train, way: Exit) -> None:
    if way.points is None:
        return
    machine, name, speed_kmh = world.state.machines[way.points], panel_name(way.points), survey.speed_kmh(world, train)
    points = world.graph.points[way.points]
    world.emit(PassedPoints(train.id, way.points, way.lie, speed_kmh))
    if machine.lie is not way.lie and not machine.burst:
        incidents.record(world, IncidentKind.POINTS_BURST, train, _("{train} burst points {points}.", points=name))
        machine.burst = True
        machines.obey(world, way.points)
    elif way.lie is Lie.REVERSE and speed_kmh > _OVERTURNS_AT * points.speed_kmh and not points.siding:
        text = _("{train} was derailed by its speed over points {points}.", points=name)
        incidents.record(world, IncidentKind.DERAILMENT, train, text)
        incidents.wreck(world, train, survey.head_m(world, train))
