"""Taking a signal OFF (IRSEM 7.6.1(a))."""

from collections.abc import Iterator

from signalling.block.panel import LCR
from signalling.ids import SignalId, panel_name
from signalling.interlocking.logic import Circuits, Logic, all_of, any_of
from signalling.interlocking.relays import ASR, COJR, COSR, GECR, HR, RR, TPR, UCR, UECR, UGR, UHR, WLR
from signalling.interlocking.setting import calling_on_track_clear
from signalling.interlocking.terms import track_clear
from signalling.plan.control_table import Route, RouteKind
from signalling.plan.line import Line
from signalling.rulebook import equipment, figures
from signalling.text import _


def add_clearing(circuits: Circuits, line: Line, signal: SignalId) -> None:
    routes = line.routes_of[signal]
    proved = {route.id: all_of(_proved(line, route)) for route in routes}
    circuits.define(UGR(signal), any_of(proved[route.id] for route in routes if route.indicator))
    for route in routes:
        logic = proved[route.id]
        if route.indicator:
            indicated = UECR(signal) | ~UGR(signal)
            logic &= indicated.because(equipment.ROUTE_INDICATED, _("The route indicator is not alight."))
        circuits.define(UHR(route.id), logic)
        if route.kind is RouteKind.CALLING_ON:
            standing = RR(route.id) & ~calling_on_track_clear(line, route)
            circuits.timer(COJR(route.id), standing, line.rules.ms(figures.CALLING_ON_DELAY_S))
            circuits.define(COSR(route.id), RR(route.id) & (UHR(route.id) | COSR(route.id)))
    circuits.define(HR(signal), any_of(UHR(route.id) for route in routes))


def _proved(line: Line, route: Route) -> Iterator[Logic]:
    yield UCR(route.id) & ~ASR(route.id) & all_of(~WLR(points) for points in route.all_points)
    if route.kind is RouteKind.CALLING_ON:
        empty = calling_on_track_clear(line, route)
        seconds = line.rules[figures.CALLING_ON_DELAY_S]
        yield (~empty).because(equipment.CALLING_ON, _("No train is on the calling-on track circuit."))
        yield (COJR(route.id) | empty).because(
            equipment.CALLING_ON, _("The calling-on delay of {seconds} s is still running.", seconds=seconds)
        )
        return
    yield from map(track_clear, route.all_tracks)
    if route.block:
        section = TPR(line.blocks[route.block].counter)
        yield LCR(route.block).because(equipment.LINE_CLEAR_FIRST, _("There is no Line Clear for the section ahead."))
        yield section.because(equipment.SECTION_CLEAR, _("The block section shows occupied."))
    elif route.exit:
        message = _("Signal {signal} ahead shows no light.", signal=panel_name(route.exit))
        yield GECR(route.exit).because(equipment.RED_LAMP_PROTECTION, message)
