"""What an automatic Loco Pilot makes of the line ahead: signals in sight, and memory of the last one."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from math import inf

from signalling.block import tokens
from signalling.desk import Form, Paper
from signalling.field import lamps, outlying, survey
from signalling.field.cab import Matter
from signalling.field.equipment import HandSignal
from signalling.field.stock import KMH
from signalling.field.train import Procedure, Train
from signalling.ids import Aspect
from signalling.plan.graph import Edge, End, Exit, Signal
from signalling.plan.schema import Ending, InstrumentKind, SignalKind, Signalling
from signalling.rulebook import figures
from signalling.staff import crew_at_gate, held_at_signal, written_orders
from signalling.state import Weather
from signalling.world import World

SHORT_OF_SIGNAL_M = 20
SHORT_OF_TRAIN_M = 50
_SHORT_OF_LIMIT_M = 5
_SHUNTED_TO_WITHIN_M = 2
_BUFFERS_APART_M = 3
_IN_HAND_M = 20
_CLEAR_OF_GATE_M = 60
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
    close_enough_m: float = 40
    """A train that has stopped this near to its mark does not draw up."""
    orders: list[Paper] = field(default_factory=list)


def signals_off_after(world: World, signal: Signal, aspect: Aspect, before: int | None = 0) -> int | None:
    """How many stop signals are vouched for beyond this one; nothing, if it warns of no stop at all."""
    if signal.signalling is not Signalling.COLOUR_LIGHT and (signal.permissive or not signal.signalling.has_caution):
        return _after_older_signal(world, signal, aspect, before or 0)
    if aspect is Aspect.GREEN:
        return None
    return 1 if aspect is Aspect.DOUBLE_YELLOW and signal.id not in world.line.outer_distants else 0


def _after_older_signal(world: World, signal: Signal, aspect: Aspect, before: int) -> int:
    """A two-aspect green says nothing of the next signal. Only a Warner, or an Outer for its Home, does."""
    line = world.line
    if aspect not in (Aspect.GREEN, Aspect.DOUBLE_YELLOW) or lamps.is_out(world, signal):
        return 0
    if signal.kind is SignalKind.WARNER:
        return len(line.run_through[signal.id])
    if signal.permissive:
        return max(before, 1)
    if (warner := line.warner_under.get(signal.id)) and world.state.lamps[warner].aspect is Aspect.GREEN:
        return 0 if lamps.is_out(world, world.graph.signals[warner]) else len(line.run_through[warner]) - 1
    return max(0 if warner else before - 1, int(signal.kind is SignalKind.OUTER))


def look_ahead(world: World, train: Train) -> Outlook:
    outlook = _before_looking(world, train)
    memory, direction = world.state.memories[train.id], train.direction
    head_m, sight_m = survey.head_m(world, train), survey.sight_m(world)
    horizon_m = world.graph.edges[train.edges[-1]].ends[direction].reach_m + _LOOK_AHEAD_M
    others = {edge for other in world.state.trains.values() if other is not train for edge in other.edges}
    signals_off = memory.signals_off
    for way in survey.road_ahead(world, train):
        edge, end = way.edge, way.edge.ends[direction]
        if edge.start_m(direction) > horizon_m:
            break
        if edge.turnout or way.outlying or end.halt:
            outlook.limits += _fixed_limits(world, train, way)
        if edge.id in others:
            _watch_for_trains(world, train, edge, outlook)
        if (end.gate or train.shunting or end.ending) and _ends_the_move(world, train, end):
            outlook.limits.append((end.reach_m - SHORT_OF_SIGNAL_M, 0.0))
            break
        if (signal := end.signal) is None:
            continue
        if signal.reach_m - head_m <= sight_m:
            must_stop = _read(world, train, signal, outlook)
            signals_off = signals_off_after(world, signal, world.state.lamps[signal.id].aspect, signals_off)
        else:
            outlook.look_again_at_m = min(outlook.look_again_at_m, signal.reach_m - sight_m)
            unwarned = signals_off is None and not signal.signalling.has_caution
            must_stop = signal.stops_trains and (signals_off == 0 or unwarned)
            if signal.stops_trains and signals_off:
                signals_off -= 1
        if (
            must_stop
            or _ordered_to_stop(world, train, signal, outlook)
            or _has_no_business_beyond(world, train, signal)
        ):
            outlook.limits.append((signal.reach_m - SHORT_OF_SIGNAL_M, 0.0))
            _look_past(world, train, signal, outlook)
            break
    return outlook


def _fixed_limits(world: World, train: Train, way: Exit) -> Iterator[tuple[float, float]]:
    """Turnouts, S markers and engine stop boards, which a Loco Pilot knows from learning the road."""
    edge, end = way.edge, way.edge.ends[train.direction]
    start_m = edge.start_m(train.direction) - _SHORT_OF_LIMIT_M
    if edge.turnout:
        yield start_m, world.graph.points[edge.turnout].speed_kmh * KMH
    if way.facing and way.points and (siding := world.graph.points[way.points].outlying):
        yield start_m, siding.facing_kmh * KMH
    if end.halt and end.halt.id in train.halts:
        yield end.reach_m - _SHORT_OF_LIMIT_M, 0.0


def _ordered_to_stop(world: World, train: Train, signal: Signal, outlook: Outlook) -> bool:
    """Take in the orders held for a signal."""
    orders = [order for order in outlook.orders if order.signal == signal.id]
    for order in (each for each in orders if each.speed_kmh):
        outlook.limits.append((signal.reach_m - _SHORT_OF_LIMIT_M, written_orders.written_kmh(world, order) * KMH))
    return any(written_orders.stops_the_train(world, train, order) for order in orders)


def _look_past(world: World, train: Train, signal: Signal, outlook: Outlook) -> None:
    """SR 9.02.6: the gap is kept even to a train that is just beyond the next signal."""
    if train.passed_at_on and train.passed_under.by_waiting:
        for way in survey.ways_past(world, signal):
            _watch_for_trains(world, train, way.edge, outlook)


def _before_looking(world: World, train: Train) -> Outlook:
    outlook = Outlook(_ceiling_kmh(world, train) * KMH, orders=survey.orders_held(world, train))
    gate = crew_at_gate.left_closed(world, train)
    if gate and crew_at_gate.tail_past_m(world, train, gate) <= survey.WITHIN_EARSHOT_M:
        outlook.limits.append((gate.at_m * train.direction.sign + train.length_m + _CLEAR_OF_GATE_M, 0.0))
    if train.shunting:
        outlook.close_enough_m = _SHUNTED_TO_WITHIN_M
        if train.shunting.as_far_as_m is not None:
            outlook.limits.append((train.shunting.as_far_as_m, 0.0))
    elif train.call:
        outlook.close_enough_m = _SHUNTED_TO_WITHIN_M if train.stood_at is None else outlook.close_enough_m
        outlook.limits.append((outlying.stopping_place_m(world, train, train.call), 0.0))
    return outlook


def _ceiling_kmh(world: World, train: Train) -> float:
    memory, graph = world.state.memories[train.id], world.graph
    limits: list[float] = [train.stock.top_kmh, world.line.file.speed_kmh]
    limits += [graph.points[turnout].speed_kmh for edge in train.edges if (turnout := graph.edges[edge].turnout)]
    if world.state.weather is Weather.FOG:
        limits.append(held_at_signal.fog_kmh(world, train))
    if train.passed_at_on:
        limits.append(held_at_signal.cautious_kmh(world, graph.signals[train.passed_at_on], train.passed_under))
    if train.running_on:
        limits.append(written_orders.written_kmh(world, train.running_on))
    if train.shunting:
        limits.append(world.rules[figures.SHUNTING_KMH])
    if world.line.outlying_sidings:
        limits += survey.siding_limits_kmh(world, train)
    if Matter.LAMP_OUT in train.cab.to_report.values():
        limits.append(world.rules[figures.PASSING_AT_ON_KMH])  # GR 3.74(1) says only "cautiously".
    if train.astray_from_m is not None or (train.halted_at and halt_ends_ms(world, train) > world.state.now_ms):
        return 0
    overshot = memory.dark_distant and graph.signals[memory.dark_distant].reach_m < survey.head_m(world, train)
    return 0 if memory.overran or overshot else min(limits)


def halt_ends_ms(world: World, train: Train) -> int:
    return 0 if train.stood_since_ms is None else train.stood_since_ms + world.rules.ms(figures.HALT_S)


def _ends_the_move(world: World, train: Train, end: End) -> bool:
    """A gate that no signal has vouched for, a buffer stop; or, when shunting, a shunt signal at ON or a board."""
    if end.gate and (train.passed_at_on or train.shunting):
        barrier = world.state.barriers[end.gate.id]
        waved_on = barrier.hand_signal is HandSignal.PROCEED or not train.passed_under.at_a_gate
        if not (barrier.closed and waved_on):
            return True
    if train.shunting is None:
        return end.ending is Ending.BUFFER_STOP
    if end.shunt and not end.shunt.under and not world.state.lamps[end.shunt.id].aspect.proceeds:
        return not (
            survey.paper_held(world, train, end.shunt.id) or survey.shunt_signal_off(world, train, end.shunt.id)
        )
    orders = (p for p in world.state.papers if p.train == train.id and p.accepted and p.form is Form.SHUNTING_ORDER)
    return bool(end.board and not any(not paper.used for paper in orders)) or end.ending not in (None, Ending.BOUNDARY)


def _has_no_business_beyond(world: World, train: Train, signal: Signal) -> bool:
    """A booked halt, or a report to make; or a token section, with no token and no ticket (GR 14.08)."""
    if train.shunting:
        return False
    block = world.line.block_beyond.get(signal.id)
    if block and block.instrument is InstrumentKind.TOKEN and signal.id in block.last_stop_signals:
        paper = survey.paper_held(world, train, signal.id)
        if not (tokens.holds_token(world, train, block) or (paper and paper.form.is_ticket)):
            return True
    to_report = any(matter.for_the_next_station for matter in train.cab.to_report.values())
    return signal.kind is SignalKind.STARTER and (to_report or signal.station in train.halts)


def _read(world: World, train: Train, signal: Signal, outlook: Outlook) -> bool:
    """Take in a signal that is in sight, and say whether the train must stop at it."""
    aspect, memory = world.state.lamps[signal.id].aspect, world.state.memories[train.id]
    shown_stop = world.state.hand_signals.get(signal.id) is HandSignal.STOP and not train.shunting
    if signal.permissive:
        # GR 3.74(2): stop, make sure of the P marker, then go on ready to stop at the next signal.
        must_stop = aspect is Aspect.DARK and memory.stopped_for != signal.id
        if must_stop or memory.dark_distant == signal.id:
            memory.dark_distant = signal.id if must_stop else None
        return must_stop or shown_stop
    # GR 3.74(1): with its lamp out, the arm of an approach signal is read from a stand.
    unreadable = lamps.is_out(world, signal) and not (
        train.stood_at == signal.id and (signal.receives or signal.at_hut)
    )
    if (aspect.proceeds and not unreadable) or survey.shunt_signal_off(world, train, signal.id):
        return shown_stop
    paper = survey.paper_held(world, train, signal.id)
    if not _authorised(world, train, signal, paper):
        return True
    if not (paper and (paper.form.is_ticket or paper.form is Form.PROLONGED_FAILURE)):
        procedure = Procedure.MANUAL if paper else survey.procedure_at(world, signal)
        limit_kmh = held_at_signal.cautious_kmh(world, signal, procedure)
        outlook.limits.append((signal.reach_m - _SHORT_OF_LIMIT_M, limit_kmh * KMH))
    return False


def _authorised(world: World, train: Train, signal: Signal, paper: Paper | None) -> bool:
    waved_on = world.state.hand_signals.get(signal.id) is HandSignal.PROCEED
    if paper and (paper.form.is_ticket or paper.form in (Form.SHUNTING_ORDER, Form.PROLONGED_FAILURE)):
        return True
    if paper and paper.form is Form.ADVANCE_AUTHORITY and waved_on:
        return True
    if train.stood_at != signal.id:
        return False
    on_paper = paper is not None and (waved_on or signal.id in world.line.block_beyond)
    return on_paper or survey.called_on(world, signal.id) or held_at_signal.drill_is_done(world, train, signal)


def _watch_for_trains(world: World, train: Train, edge: Edge, outlook: Outlook) -> None:
    head_m, sight_m = survey.head_m(world, train), survey.sight_m(world)
    for other in world.state.trains.values():
        if other is train or edge.id not in other.edges:
            continue
        near_m = max(survey.near_end_m(world, train, other), edge.start_m(train.direction))
        if near_m < head_m:
            continue
        if near_m - head_m <= sight_m:
            outlook.limits.append((near_m - _gap_to_keep_m(world, train), 0.0))
        else:
            outlook.look_again_at_m = min(outlook.look_again_at_m, near_m - sight_m)
        if other.stood_since_ms is None:
            outlook.look_again_in_s = _WATCH_A_MOVING_TRAIN_S


def _gap_to_keep_m(world: World, train: Train) -> int:
    if train.shunting:
        return _BUFFERS_APART_M if train.shunting.attaching else SHORT_OF_SIGNAL_M
    in_automatic_block = train.last_automatic_aspect is not None
    if not in_automatic_block or world.state.weather is Weather.FOG:
        return SHORT_OF_TRAIN_M
    return world.rules[figures.EMU_BEHIND_TRAIN_M if train.stock_name == "emu" else figures.BEHIND_TRAIN_M] + _IN_HAND_M
