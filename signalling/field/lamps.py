"""Signal lamps: what the interlocking calls for, what faults let them show, and the proving that goes back."""

from signalling.events import AspectChanged, MarkerChanged
from signalling.field import survey
from signalling.field.equipment import Fault, part_of
from signalling.ids import Aspect
from signalling.interlocking.relays import AGMR, AMR, DECR, DR, HECR, HHECR, HHR, HR, RECR, UECR, UGR, UHR
from signalling.plan.graph import Signal
from signalling.plan.schema import SignalKind
from signalling.world import World


def called_aspect(world: World, signal: Signal) -> Aspect:
    relays, name = world.relays, signal.id
    if not signal.permissive and not relays[HR.of(name)]:
        return most_restrictive(world, signal)
    if signal.subsidiary:
        lower_quadrant = signal.semaphore and not signal.signalling.has_caution
        return Aspect.GREEN if lower_quadrant and signal.kind is SignalKind.SHUNT else Aspect.YELLOW
    if relays[DR.of(name)]:
        return Aspect.GREEN
    if signal.kind is SignalKind.WARNER:
        return Aspect.RED
    return Aspect.DOUBLE_YELLOW if relays[HHR.of(name)] else Aspect.YELLOW


def most_restrictive(world: World, signal: Signal) -> Aspect:
    if signal.kind is SignalKind.WARNER:
        return Aspect.RED
    if signal.permissive:
        return Aspect.DOUBLE_YELLOW if signal.id in world.line.outer_distants else Aspect.YELLOW
    return Aspect.DARK if signal.under else Aspect.RED


def light(world: World, signal: Signal) -> None:
    state, name = world.state, signal.id
    lamps, fault = state.lamps[name], state.faults.get(name)
    called = called_aspect(world, signal)
    indicator_called = not signal.permissive and world.relays[UGR.of(name)]
    aspect = Aspect.DARK if lamps.covered else _despite(fault, world, signal, called)
    lamps.route_indicator = indicator_called and fault in (None, Fault.STUCK_OFF) and not lamps.covered
    lamps.flickering, lamps.drooping = fault is Fault.FLICKERING, fault is Fault.DROOPING and not lamps.covered
    if signal.semaphore and signal.stops_trains:
        lamps.arm = _arm_off(world, signal) if aspect.proceeds else None
    wrong = aspect is not called or lamps.route_indicator is not indicator_called or lamps.flickering or lamps.drooping
    if wrong and name not in state.evident:
        state.evident.append(name)
    if signal.has_lit_marker:
        _light_markers(world, signal)
    if aspect is not lamps.aspect:
        world.emit(AspectChanged(name, aspect, lamps.aspect))
        lamps.aspect = aspect
    # The repeater of a drooping arm shows neither ON nor OFF.
    aspect = Aspect.DARK if lamps.drooping else aspect
    world.relays.set(RECR.of(name), aspect is Aspect.RED)
    world.relays.set(HECR.of(name), aspect in (Aspect.YELLOW, Aspect.DOUBLE_YELLOW))
    world.relays.set(HHECR.of(name), aspect is Aspect.DOUBLE_YELLOW)
    world.relays.set(DECR.of(name), aspect is Aspect.GREEN)
    world.relays.set(UECR.of(name), lamps.route_indicator)


def _arm_off(world: World, signal: Signal) -> str:
    """One that has stuck stays as it was."""
    routes = world.line.routes_of[signal.id]
    called = next((route.destination for route in routes if world.relays[UHR.of(route.id)]), None)
    stuck = world.state.lamps[signal.id].arm if world.state.faults.get(signal.id) is Fault.STUCK_OFF else None
    return stuck or called or routes[0].destination


def is_out(world: World, signal: Signal) -> bool:
    """A semaphore's lamp, when it should be burning."""
    faults = world.state.faults
    return bool(faults) and part_of(signal.id, Fault.LAMP_OUT) in faults and not survey.daylight(world)


def back_light(world: World, signal: Signal) -> bool:
    """GR 3.24(2): it shows from behind while the lamp is burning and the arm is at ON."""
    lamps = world.state.lamps[signal.id]
    burning = signal.has_a_lamp and not survey.daylight(world) and not is_out(world, signal)
    return burning and lamps.aspect is most_restrictive(world, signal) and not lamps.drooping and not lamps.covered


def _light_markers(world: World, signal: Signal) -> None:
    lamps, sound = world.state.lamps[signal.id], part_of(signal.id, Fault.MARKER) not in world.state.faults
    markers = sound and world.relays[AMR.of(signal.id)], sound and world.relays[AGMR.of(signal.id)]
    if markers != (lamps.a_marker, lamps.ag_marker):
        lamps.a_marker, lamps.ag_marker = markers
        world.emit(MarkerChanged(signal.id))


def _despite(fault: Fault | None, world: World, signal: Signal, called: Aspect) -> Aspect:
    match fault:
        case Fault.BLANK:
            return Aspect.DARK
        case Fault.STUCK_ON | Fault.FLICKERING | Fault.DROOPING:  # GR 3.74: an imperfect aspect counts as ON
            return most_restrictive(world, signal)
        case Fault.STUCK_OFF:
            showing = world.state.lamps[signal.id].aspect
            if showing.proceeds and showing is not most_restrictive(world, signal):
                return showing
            return Aspect.GREEN if signal.permissive or signal.aspects == 2 else Aspect.YELLOW
    return called
