"""Which OFF aspect a signal shows (IRSEM 7.1.12 and 7.1.15), worked out from the distances on the plan."""

from signalling.ids import SignalId, panel_name
from signalling.interlocking.logic import ALWAYS, NEVER, Circuits, Logic, any_of
from signalling.interlocking.relays import DECR, DR, HHECR, HHR, HR, UHR
from signalling.interlocking.terms import proved_off
from signalling.interlocking.warners import older_aspects
from signalling.plan.control_table import Route
from signalling.plan.graph import Signal
from signalling.plan.line import Line
from signalling.rulebook import equipment, figures
from signalling.text import _


def add_aspects(circuits: Circuits, line: Line, signal: Signal) -> None:
    if signal.subsidiary:
        return
    if signal.id in line.outer_distants:
        attention, proceed = ALWAYS, _outer_distant_proceeds(line, signal)
    elif signal.permissive and (signal.semaphore or not signal.distant):
        attention, proceed = older_aspects(line, signal)
    elif signal.permissive:
        attention, proceed = _distant(line.signal_after[signal.id].id)
    elif signal.also_distant:
        attention, proceed = _combined(line, signal)
    else:
        attention, proceed = _stop_signal(line, signal)
    circuits.define(HHR(signal.id), attention)
    circuits.define(DR(signal.id), proceed)


def _distant(stop_signal: SignalId) -> tuple[Logic, Logic]:
    """Table 1: Attention once the stop signal is OFF, and Proceed only when that shows Proceed."""
    name = panel_name(stop_signal)
    off = proved_off(stop_signal)
    green = DR(stop_signal) & DECR(stop_signal) | ~off
    attention = off.because(equipment.DISTANT_ASPECTS, _("Signal {signal} ahead is not OFF.", signal=name))
    message = _("Signal {signal} ahead does not show green.", signal=name)
    return attention, attention & green.because(equipment.DISTANT_ASPECTS, message)


def _combined(line: Line, signal: Signal) -> tuple[Logic, Logic]:
    """GR 3.07(7): once OFF it shows what a distant would. Only a Home ahead calls for Attention."""
    ahead = line.signal_after[signal.id]
    if ahead.permissive:
        return HR(signal.id), HR(signal.id) & _outer_distant_proceeds(line, signal)
    attention, proceed = _distant(ahead.id)
    if not ahead.receives:
        return NEVER, HR(signal.id) & attention
    return HR(signal.id) & attention, HR(signal.id) & proceed


def _outer_distant_proceeds(line: Line, signal: Signal) -> Logic:
    inner = line.signal_after[signal.id]
    stop_signal = line.signal_after[inner.id]
    inner_off = HHR(inner.id) & (HHECR(inner.id) | DECR(inner.id))
    still_needed_m = line.rules[figures.WARNING_DISTANCE_M] - (stop_signal.reach_m - inner.reach_m)
    straight = _runs_on(line, stop_signal.id, still_needed_m) | ~inner_off
    return inner_off.because(
        equipment.DISTANT_ASPECTS, _("Signal {signal} ahead is not OFF.", signal=panel_name(inner.id))
    ) & straight.because(equipment.ASPECT_SEQUENCE, _("A turnout or a stop lies ahead."))


def _stop_signal(line: Line, signal: Signal) -> tuple[Logic, Logic]:
    if signal.aspects == 2:
        return NEVER, HR(signal.id)
    straight = [route for route in line.routes_of[signal.id] if not route.diverges]
    proceed = any_of(UHR(route.id) & _needs_no_warning(line, signal, route) for route in straight)
    message = _("A turnout or a stop lies ahead.")
    proceed = HR(signal.id) & (proceed | ~HR(signal.id)).because(equipment.ASPECT_SEQUENCE, message)
    if signal.aspects == 3:
        return NEVER, proceed
    return any_of(UHR(route.id) & proved_off(route.exit) for route in straight if route.exit), proceed


def _needs_no_warning(line: Line, signal: Signal, route: Route) -> Logic:
    after = line.signal_after.get(signal.id)
    if route.exit is None or (after and after.permissive):
        return ALWAYS
    runs_on = _runs_on(line, route.exit, line.rules[figures.WARNING_DISTANCE_M])
    if signal.aspects == 4 and (signal.automatic or signal.semi_automatic):
        # IRISET S-1 13.5.1(b): green needs three sections and an overlap.
        return runs_on & (HHR(route.exit) | DR(route.exit))
    return runs_on


def _runs_on(line: Line, signal: SignalId, distance_m: int) -> Logic:
    """The signal is OFF, and a train meets no stop or turnout within that distance beyond it."""

    def beyond(route: Route) -> Logic:
        left_m = distance_m - route.length_m
        return _runs_on(line, route.exit, left_m) if route.exit and left_m > 0 else ALWAYS

    straight = (route for route in line.routes_of[signal] if not route.diverges)
    return proved_off(signal) & any_of(UHR(route.id) & beyond(route) for route in straight)
