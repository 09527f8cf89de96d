"""Breaking and mending equipment. A fault acts on the field, and its consequences follow by themselves."""

from signalling.block.relays import LINER
from signalling.field import gates, lamps, machines, survey, wiring
from signalling.field.equipment import Fault, HandSignal, part_of
from signalling.ids import BlockId, GateId, PointsId, SectionId, SignalId, TrackId
from signalling.interlocking.relays import GLR, SKR
from signalling.plan.schema import SignalKind
from signalling.world import World


def possible_faults(world: World, element: str) -> tuple[Fault, ...]:
    line, graph = world.line, world.graph
    if signal := graph.signals.get(SignalId(element)):
        fitted = {
            Fault.ROUTE_INDICATOR: any(route.indicator for route in line.routes_of[signal.id]),
            Fault.MARKER: signal.has_lit_marker or signal.kind is SignalKind.GATE,
            Fault.TELEPHONE: survey.telephone_to(world, signal) is not None,
        }
        own = (Fault.DROOPING, *[Fault.LAMP_OUT] * signal.has_a_lamp) if signal.semaphore else (Fault.FLICKERING,)
        return Fault.STUCK_ON, Fault.STUCK_OFF, Fault.BLANK, *own, *(f for f in fitted if fitted[f])
    if points := graph.points.get(PointsId(element)):
        return (Fault.NO_DETECTION,) if points.outlying else (Fault.NO_DETECTION, Fault.MOTOR)
    if gate := graph.gates.get(GateId(element)):
        return *[Fault.NO_DETECTION] * gate.interlocked, Fault.BARRIER, Fault.TELEPHONE, Fault.UNMANNED
    if element in line.sections:
        return Fault.INSTRUMENT, Fault.TELEPHONE
    if element in graph.axle_counters or (element in line.blocks and line.blocks[BlockId(element)].counted):
        return Fault.OCCUPIED, Fault.MISCOUNT
    return (Fault.OCCUPIED,) if element in graph.tracks else ()


def fail(world: World, element: str, fault: Fault) -> None:
    state, name = world.state, part_of(element, fault)
    state.faults[name] = fault
    shows_at_once = element in world.line.sections or not (fault.of_a_part or element in world.graph.signals)
    if shows_at_once and fault not in (Fault.CROSSED, Fault.MOTOR) and name not in state.evident:
        state.evident.append(name)
    _take_effect(world, element)


def repair(world: World, element: str) -> None:
    state = world.state
    names = {part_of(element, fault) for fault in possible_faults(world, element)}
    state.evident = [each for each in state.evident if each not in names]
    for name in names:
        state.faults.pop(name, None)
        for desk in state.desks.values():
            desk.failures.pop(name, None)
            desk.advices.pop(SignalId(name), None)
            desk.inspected.pop(TrackId(name), None)
    if element in state.lamps:
        state.lamps[SignalId(element)].covered = False
        if state.hand_signals.get(SignalId(element)) is HandSignal.STOP:
            del state.hand_signals[SignalId(element)]
    if element in state.machines:
        state.machines[PointsId(element)].burst = False
        in_use = any(train.call and train.call.points == element for train in state.trains.values())
        for relay in (GLR, SKR) if world.graph.points[PointsId(element)].outlying and not in_use else ():
            world.relays.set(relay.of(element), False)
    _take_effect(world, element)


def _take_effect(world: World, element: str) -> None:
    if element in world.graph.signals:
        lamps.light(world, world.graph.signals[SignalId(element)])
    elif element in world.graph.points:
        machines.obey(world, PointsId(element))
    elif element in world.graph.gates:
        gates.prove(world, GateId(element))
    elif section := world.line.sections.get(SectionId(element)):
        world.relays.set(LINER.of(element), section.instruments not in world.state.faults)
    else:
        wiring.detect(world, [TrackId(element)])
