"""Signal lamps: what the interlocking calls for, what faults let them show, and the proving that goes back."""

from signalling.events import AspectChanged
from signalling.field.equipment import Fault
from signalling.ids import Aspect
from signalling.interlocking.relays import DECR, DR, HECR, HHECR, HHR, HR, RECR, UECR, UGR
from signalling.plan.graph import Signal
from signalling.plan.schema import SignalKind
from signalling.world import World


def called_aspect(world: World, signal: Signal) -> Aspect:
    relays, name = world.relays, signal.id
    if not signal.permissive and not relays[HR.of(name)]:
        return most_restrictive(world, signal)
    if signal.kind is SignalKind.CALLING_ON:
        return Aspect.YELLOW
    if relays[DR.of(name)]:
        return Aspect.GREEN
    return Aspect.DOUBLE_YELLOW if relays[HHR.of(name)] else Aspect.YELLOW


def most_restrictive(world: World, signal: Signal) -> Aspect:
    if signal.permissive:
        return Aspect.DOUBLE_YELLOW if signal.id in world.line.outer_distants else Aspect.YELLOW
    return Aspect.DARK if signal.kind is SignalKind.CALLING_ON else Aspect.RED


def light(world: World, signal: Signal) -> None:
    state, name = world.state, signal.id
    lamps, fault = state.lamps[name], state.faults.get(name)
    called = called_aspect(world, signal)
    indicator_called = not signal.permissive and world.relays[UGR.of(name)]
    aspect = _despite(fault, world, signal, called)
    lamps.route_indicator = indicator_called and fault in (None, Fault.STUCK_OFF)
    if (aspect is not called or lamps.route_indicator is not indicator_called) and name not in state.evident:
        state.evident.append(name)
    if aspect is not lamps.aspect:
        world.emit(AspectChanged(name, aspect, lamps.aspect))
        lamps.aspect = aspect
    world.relays.set(RECR.of(name), aspect is Aspect.RED)
    world.relays.set(HECR.of(name), aspect in (Aspect.YELLOW, Aspect.DOUBLE_YELLOW))
    world.relays.set(HHECR.of(name), aspect is Aspect.DOUBLE_YELLOW)
    world.relays.set(DECR.of(name), aspect is Aspect.GREEN)
    world.relays.set(UECR.of(name), lamps.route_indicator)


def _despite(fault: Fault | None, world: World, signal: Signal, called: Aspect) -> Aspect:
    match fault:
        case Fault.BLANK:
            return Aspect.DARK
        case Fault.STUCK_ON:
            return most_restrictive(world, signal)
        case Fault.STUCK_OFF:
            showing = world.state.lamps[signal.id].aspect
            if showing.proceeds and showing is not most_restrictive(world, signal):
                return showing
            return Aspect.GREEN if signal.permissive or signal.aspects == 2 else Aspect.YELLOW
    return called
