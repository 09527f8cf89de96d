"""Breaking and mending equipment. A fault acts on the field, and its consequences follow by themselves."""

from signalling.field import lamps, machines, wiring
from signalling.field.equipment import SIGNAL_FAULTS, Fault
from signalling.ids import PointsId, SignalId, TrackId
from signalling.world import World


def possible_faults(world: World, element: str) -> tuple[Fault, ...]:
    if element in world.graph.signals:
        indicated = any(route.indicator for route in world.line.routes_of[SignalId(element)])
        return tuple(fault for fault in SIGNAL_FAULTS if indicated or fault is not Fault.ROUTE_INDICATOR)
    if element in world.graph.points:
        return (Fault.NO_DETECTION,)
    return (Fault.OCCUPIED,) if element in world.graph.tracks or element in world.line.blocks else ()


def fail(world: World, element: str, fault: Fault) -> None:
    world.state.faults[element] = fault
    if element not in world.graph.signals and element not in world.state.evident:
        world.state.evident.append(element)
    _take_effect(world, element)


def repair(world: World, element: str) -> None:
    state = world.state
    state.faults.pop(element, None)
    state.evident = [each for each in state.evident if each != element]
    for desk in state.desks.values():
        desk.failures.pop(element, None)
    if element in state.machines:
        state.machines[PointsId(element)].burst = False
    _take_effect(world, element)


def _take_effect(world: World, element: str) -> None:
    if element in world.graph.signals:
        lamps.light(world, world.graph.signals[SignalId(element)])
    elif element in world.graph.points:
        machines.obey(world, PointsId(element))
    else:
        wiring.detect(world, [TrackId(element)])
