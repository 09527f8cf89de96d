"""Taking a signal OFF (IRSEM 7.6.1(a))."""

from collections.abc import Iterator

from signalling.ids import Lie, SignalId, TrackId, panel_name
from signalling.interlocking.logic import Circuits, Logic, all_of, any_of
from signalling.interlocking.relays import ASR, COJR, COSR, GECR, HR, K1R, MODR, NWKR, RR, TPR, UCR, UECR, UGR, UHR, WLR
from signalling.interlocking.terms import calling_on_track_clear, gate_locked, line_clear, proved_off, track_clear
from signalling.plan.blocks import Block
from signalling.plan.control_table import Route, RouteKind
from signalling.plan.line import Line
from signalling.rulebook import equipment, figures, older_rules
from signalling.text import _
from signalling.words import LIES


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


def route_locked(route: Route) -> Logic:
    if route.lineside:
        return RR(route.id)
    return UCR(route.id) & ~ASR(route.id) & all_of(~WLR(points) for points in route.all_points)


def _proved(line: Line, route: Route) -> Iterator[Logic]:
    yield route_locked(route)
    yield from map(gate_locked, route.all_gates)
    yield from map(track_clear, route.proved_tracks)
    if route.kind is RouteKind.CALLING_ON:
        empty = calling_on_track_clear(line, route)
        seconds = line.rules[figures.CALLING_ON_DELAY_S]
        yield (~empty).because(equipment.CALLING_ON, _("No train is on the calling-on track circuit."))
        yield (COJR(route.id) | empty).because(
            equipment.CALLING_ON, _("The calling-on delay of {seconds} s is still running.", seconds=seconds)
        )
    if route.kind is not RouteKind.MAIN:
        return
    yield line_clear(line, route)
    block = line.block_beyond.get(route.signal)
    if block:
        yield from _block_conditions(line, route, block)
    # Across an absolute block section no wire proves the lamps, and the distant gives the warning.
    wired = block is None or block.instrument.automatic or route.exit == block.last_stop_signal
    signal = line.graph.signals[route.signal]
    if route.exit and line.home_of(signal) is not signal:
        message = _("Signal {signal} ahead is not OFF.", signal=panel_name(route.exit))
        yield proved_off(route.exit).because(older_rules.OUTER_AFTER_HOME, message)
    elif route.exit and (wired or signal.also_distant) and not line.graph.signals[route.exit].semaphore:
        message = _("Signal {signal} ahead shows no light.", signal=panel_name(route.exit))
        yield GECR(route.exit).because(equipment.RED_LAMP_PROTECTION, message)


def _block_conditions(line: Line, route: Route, block: Block) -> Iterator[Logic]:
    if route.block and block.counted:
        yield TPR(block.counter).because(equipment.SECTION_CLEAR, _("The block section shows occupied."))
    for name in block.sidings if route.block else ():
        if (siding := line.graph.points[name].outlying) and siding.detected:
            message = _("Points {points} are not detected {lie}.", points=panel_name(name), lie=LIES[Lie.NORMAL])
            yield NWKR(name).because(older_rules.OUTLYING_SIDING, message)
    if block.intermediate and not route.lineside:
        yield (~K1R(block.id)).because(equipment.THIRD_TRAIN, _("A train has passed the IB signal at ON: K1 is lit."))
    if farther := _modified_section(line, route, block):
        message = _("Under modified working the whole half of the section must be clear.")
        yield (~MODR(block.id) | all_of(map(TPR, farther))).because(equipment.MODIFIED_AUTOMATIC, message)


def _modified_section(line: Line, route: Route, block: Block) -> list[TrackId]:
    """From the last stop signal to the mid-section signal, or from that to the Home, with the overlap beyond."""
    signals = [block.leaves_by, *block.lineside]
    starts = [number for number, name in enumerate(signals) if number == 0 or line.graph.signals[name].modified]
    for start, end in zip(starts, [*starts[1:], len(signals)], strict=True):
        if signals[start] == route.signal and len(starts) > 1:
            return [track for name in signals[start:end] for track in line.routes_of[name][0].all_tracks]
    return []
