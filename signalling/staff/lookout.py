"""What an automatic Loco Pilot makes of the line ahead: signals in sight, and memory of the last one."""

from dataclasses import dataclass, field
from math import inf

from signalling.desk import Form
from signalling.field import survey
from signalling.field.equipment import HandSignal
from signalling.field.stock import KMH
from signalling.field.train import Train
from signalling.ids import Aspect
from signalling.plan.graph import Edge, Signal
from signalling.plan.schema import SignalKind
from signalling.rulebook import figures
from signalling.state import Weather
from signalling.world import World

SHORT_OF_SIGNAL_M = 20
SHORT_OF_TRAIN_M = 50
_SHORT_OF_LIMIT_M = 5
_LOOK_AHEAD_M = 4000
_WATCH_A_MOVING_TRAIN_S = 2.0


@dataclass(slots=True)
class Outlook:
    ceiling: float
    """The highest speed allowed here."""
    limits: list[tuple[float, float]] = field(default_factory=list)
    """Places ahead, and the speed to be down to at each."""
    look_again_at_m: float = inf
    look_again_in_s: float = inf


def signals_off_after(world: World, signal: Signal, aspect: Aspect) -> int | None:
    """How many stop signals an aspect vouches for; nothing, if it warns of no stop at all."""
    if aspect is Aspect.GREEN:
        return None
    return 1 if aspect is Aspect.DOUBLE_YELLOW and signal.id not in world.line.outer_distants else 0


def look_ahead(world: World, train: Train) -> Outlook:
    outlook = Outlook(_ceiling_kmh(world, train) * KMH)
    memory, direction = world.state.memories[train.id], train.direction
    head_m, sight_m = survey.head_m(world, train), survey.sight_m(world)
    horizon_m = world.graph.edges[train.edges[-1]].ends[direction].reach_m + _LOOK_AHEAD_M
    signals_off = memory.signals_off
    for way in survey.road_ahead(world, train):
        edge, end = way.edge, way.edge.ends[direction]
        if edge.start_m(direction) > horizon_m:
            break
        if edge.turnout:
            limit = world.graph.points[edge.turnout].speed_kmh * KMH
            outlook.limits.append((edge.start_m(direction) - _SHORT_OF_LIMIT_M, limit))
        _watch_for_trains(world, train, edge, outlook)
        if (signal := end.signal) is None:
            continue
        if signal.reach_m - head_m <= sight_m:
            must_stop = _read(world, train, signal, outlook)
            signals_off = signals_off_after(world, signal, world.state.lamps[signal.id].aspect)
        else:
            outlook.look_again_at_m = min(outlook.look_again_at_m, signal.reach_m - sight_m)
            must_stop = signal.stops_trains and signals_off == 0
            if signal.stops_trains and signals_off:
                signals_off -= 1
        if must_stop or (signal.kind is SignalKind.STARTER and signal.station in train.halts):
            outlook.limits.append((signal.reach_m - SHORT_OF_SIGNAL_M, 0.0))
            break
    return outlook


def _ceiling_kmh(world: World, train: Train) -> float:
    memory, graph = world.state.memories[train.id], world.graph
    limits = [train.stock.top_kmh, world.line.file.speed_kmh]
    limits += [graph.points[turnout].speed_kmh for edge in train.edges if (turnout := graph.edges[edge].turnout)]
    if world.state.weather is Weather.FOG:
        limits.append(world.rules[figures.FOG_KMH])
    if train.passed_at_on:
        limits.append(world.rules[figures.PASSING_AT_ON_KMH])
    overshot = memory.dark_distant and graph.signals[memory.dark_distant].reach_m < survey.head_m(world, train)
    return 0 if memory.overran or overshot else min(limits)


def _read(world: World, train: Train, signal: Signal, outlook: Outlook) -> bool:
    """Take in a signal that is in sight, and say whether the train must stop at it."""
    aspect, memory = world.state.lamps[signal.id].aspect, world.state.memories[train.id]
    if signal.permissive:
        # GR 3.74(2): stop, make sure of the P marker, then go on ready to stop at the next signal.
        must_stop = aspect is Aspect.DARK and memory.stopped_for != signal.id
        if must_stop or memory.dark_distant == signal.id:
            memory.dark_distant = signal.id if must_stop else None
        return must_stop
    if aspect.proceeds:
        return False
    if not _authorised(world, train, signal):
        return True
    outlook.limits.append((signal.reach_m - _SHORT_OF_LIMIT_M, world.rules[figures.PASSING_AT_ON_KMH] * KMH))
    return False


def _authorised(world: World, train: Train, signal: Signal) -> bool:
    paper = survey.paper_held(world, train, signal.id)
    waved_on = world.state.hand_signals.get(signal.id) is HandSignal.PROCEED
    if paper and paper.form is Form.ADVANCE_AUTHORITY and waved_on:
        return True
    return train.stood_at == signal.id and (survey.called_on(world, signal.id) or (paper is not None and waved_on))


def _watch_for_trains(world: World, train: Train, edge: Edge, outlook: Outlook) -> None:
    for other in world.state.trains.values():
        if other is train or edge.id not in other.edges:
            continue
        head_m, its_head_m = survey.head_m(world, train), survey.head_m(world, other)
        near_m = its_head_m - other.stock.length_m if other.direction is train.direction else -its_head_m
        near_m = max(near_m, edge.start_m(train.direction))
        if near_m < head_m:
            continue
        if near_m - head_m <= survey.sight_m(world):
            outlook.limits.append((near_m - SHORT_OF_TRAIN_M, 0.0))
        else:
            outlook.look_again_at_m = min(outlook.look_again_at_m, near_m - survey.sight_m(world))
        if other.stood_since_ms is None:
            outlook.look_again_in_s = _WATCH_A_MOVING_TRAIN_S
