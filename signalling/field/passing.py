"""A train's head passes a signal or a gate."""

from dataclasses import replace

from signalling import words
from signalling.block import passages
from signalling.desk import Form
from signalling.events import PassedGate, PassedSignal, ShuntedIntoBlock
from signalling.field import gates, incidents, lamps, survey
from signalling.field.cab import Matter
from signalling.field.equipment import HandSignal
from signalling.field.older_events import ReachedHalt
from signalling.field.train import Procedure, Stand, Train
from signalling.ids import Direction, panel_name
from signalling.plan.graph import Edge, Gate, Halt, Signal
from signalling.plan.schema import SignalKind
from signalling.rulebook import figures
from signalling.state import Escape, IncidentKind
from signalling.text import _
from signalling.world import World

_TO_REPORT = {
    Procedure.AUTOMATIC: Matter.AUTOMATIC,
    Procedure.AUTOMATIC_GATE: Matter.AUTOMATIC,
    Procedure.INTERMEDIATE_BLOCK: Matter.INTERMEDIATE_BLOCK,
    Procedure.MODIFIED: Matter.MODIFIED,
}


def pass_signal(world: World, train: Train, signal: Signal) -> None:
    state = world.state
    aspect, paper = state.lamps[signal.id].aspect, survey.paper_held(world, train, signal.id)
    called_on, procedure = survey.called_on(world, signal.id), survey.procedure_at(world, signal)
    signalled = signal.permissive or aspect.proceeds or survey.shunt_signal_off(world, train, signal.id)
    stopped_first = train.stood_at == signal.id
    passing = PassedSignal(
        train=train.id,
        signal=signal.id,
        aspect=aspect,
        speed_kmh=survey.speed_kmh(world, train),
        stopped_first=stopped_first,
        called_on=called_on,
        paper=paper and replace(paper),
        hand_signal=state.hand_signals.get(signal.id),
        caught_out=signal.id in train.caught_out_at,
        procedure=procedure,
        stand=train.stand,
        signalled=signalled,
        authorised=bool(signalled or called_on or paper or (stopped_first and _on_own_word(world, train, signal))),
        braking=train.brake_bites_ms is not None,
    )
    world.emit(passing)
    _take_up_orders(world, train, signal)
    if passing.hand_signal is HandSignal.PROCEED:
        state.hand_signals[signal.id] = HandSignal.STOP
    if signal.permissive:
        return
    blameless = train.caught_out_at.pop(signal.id, False)
    if not passing.authorised:
        state.memories[train.id].overran, state.memories[train.id].blameless = True, blameless
        if not blameless:
            text = _("{train} passed {signal} at ON with no authority.", signal=panel_name(signal.id))
            incidents.record(world, IncidentKind.SPAD, train, text)
    _leave_behind(world, train, signal, passing)


def _take_up_orders(world: World, train: Train, signal: Signal) -> None:
    """A caution order lasts to the next stop signal. On a single line, and on T/D 912, it lasts to the next station."""
    paper = train.running_on
    to_station = paper is not None and (paper.form is Form.PROLONGED_FAILURE or signal.single_line)
    if signal.stops_trains and not (to_station and signal.lineside) and not _inside_overhaul(world, train, signal):
        train.running_on = None
    for order in (each for each in survey.orders_held(world, train) if each.signal == signal.id):
        order.used = True
        if order.form is Form.PROLONGED_FAILURE or (order.speed_kmh and train.running_on is None):
            train.running_on = replace(order)


def _inside_overhaul(world: World, train: Train, signal: Signal) -> bool:
    """An order for a station that is worked non-interlocked lasts to its last stop signal."""
    desk, paper = world.state.desks.get(signal.station), train.running_on
    if not (paper and desk and desk.overhaul and world.graph.signals[paper.signal].station == signal.station):
        return False
    return signal.id not in world.line.block_beyond and world.line.routes_of[signal.id][0].exit is not None


def _on_own_word(world: World, train: Train, signal: Signal) -> bool:
    procedure = survey.procedure_at(world, signal)
    if procedure is Procedure.NO_G:
        gate = survey.gate_beyond(world, signal)
        return gate is not None and world.state.barriers[gate.id].hand_signal is HandSignal.PROCEED
    waited = train.stand.longest_ms >= world.rules.ms(figures.WAIT_WITHOUT_TELEPHONE_S)
    return train.stand.word or procedure.by_waiting or (procedure.by_telephone and waited)


def _leave_behind(world: World, train: Train, signal: Signal, passing: PassedSignal) -> None:
    block = world.line.block_beyond.get(signal.id)
    _note_caution(world, train, signal, passing)
    in_automatic_block = signal.automatic or signal.semi_automatic or (block and block.instrument.automatic)
    train.last_automatic_aspect = passing.aspect if in_automatic_block else None
    if paper := survey.paper_held(world, train, signal.id):
        for_the_ib_signal = paper.form.is_ticket and block and signal.id not in block.last_stop_signals
        paper.used = not for_the_ib_signal and world.line.outer_of.get(paper.signal) != signal.id
    if signal.receives and passing.signalled and lamps.is_out(world, signal):
        train.cab.to_report[signal.id] = Matter.LAMP_OUT
    unaided = not (passing.signalled or passing.paper or passing.called_on or passing.stand.word or train.shunting)
    if unaided and passing.procedure in _TO_REPORT:
        train.cab.to_report[signal.id] = _TO_REPORT[passing.procedure]
    train.stood_at, train.stand = None, Stand()
    if block and not train.shunting:
        passages.train_passes(world, block, train, passing)


def _note_caution(world: World, train: Train, signal: Signal, passing: PassedSignal) -> None:
    """SR 3.75.4: caution beyond an IB signal lasts to the next station. Any other ends at the next stop signal."""
    if train.passed_at_on and train.passed_under is Procedure.INTERMEDIATE_BLOCK and signal.kind is SignalKind.GATE:
        return
    block = world.line.block_beyond.get(signal.id)
    on_a_ticket = passing.paper and (passing.paper.form.is_ticket or passing.paper.form is Form.PROLONGED_FAILURE)
    has_line_clear = block and (
        on_a_ticket or (not block.instrument.automatic and (passing.paper or passing.stand.word))
    )
    train.passed_at_on = None if passing.signalled or (has_line_clear and not train.shunting) else signal.id
    train.passed_under = Procedure.MANUAL if passing.paper or passing.called_on else passing.procedure


def pass_gate(world: World, train: Train, gate: Gate) -> None:
    barrier = world.state.barriers[gate.id]
    under_gate_rules = train.passed_at_on is not None and train.passed_under.at_a_gate
    world.emit(PassedGate(train.id, gate.id, barrier.hand_signal, under_gate_rules))
    if not barrier.closed:
        text = _("{train} ran through gate {gate}, which was open to the road.", gate=panel_name(gate.id))
        incidents.record(world, IncidentKind.GATE_ACCIDENT, train, text)
    if under_gate_rules and not gates.manned(world, gate.id):
        train.cab.to_report[gate.id] = Matter.GATEMAN
    if train.passed_at_on and train.passed_under in (Procedure.GATE, Procedure.NO_G):
        train.passed_at_on = None


def clear_gate(world: World, train: Train, gate: Gate) -> None:
    """The tail has passed."""
    world.state.barriers[gate.id].advised.pop(train.id, None)


def shunt_onto(world: World, train: Train, left: Edge, entered: Edge) -> None:
    for block in world.line.blocks.values():
        if left.track and entered.id in block.edge_set and left.id not in block.edge_set:
            world.emit(ShuntedIntoBlock(train.id, block.id, world.graph.tracks[left.track]))


def pass_halt(world: World, train: Train, halt: Halt) -> None:
    train.halted_at = None
    if halt.id in train.halts:
        train.halts.remove(halt.id)
        world.emit(ReachedHalt(train.id, halt.id, stopped=False))


def roll_onto(world: World, train: Train, left: Edge, entered: Edge) -> None:
    """Vehicles that are running away."""
    for section in world.line.sections.values():
        blocks = sorted(section.blocks, key=lambda block: block.direction is not train.direction)
        block = next((each for each in blocks if entered.id in each.edge_set), None)
        if block and not any(left.id in each.edge_set for each in blocks):
            station = section.stations[train.direction is Direction.DOWN]
            world.state.escapes[train.id] = Escape(block.id, station, world.state.now_ms)
            text = _("Vehicles are running away towards {station}!")
            world.say(
                station, words.POINTSMAN, text.fill(station=words.station_name(world.line, section.other(station)))
            )
