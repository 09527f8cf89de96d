"""Automatic signals, gate signals and markers, and the locking of gates (IRISET S-1 13.5 and 18)."""

from collections.abc import Iterator

from signalling.ids import TrackId, panel_name
from signalling.interlocking.clearing import route_locked
from signalling.interlocking.logic import ALWAYS, NEVER, Circuits, Logic, all_of, any_of
from signalling.interlocking.relays import (
    AGMR,
    AKR,
    AMR,
    ASR,
    LXCR,
    LXJR,
    LXNR,
    LXWR,
    LXYR,
    MODR,
    RR,
    TPR,
    TSR,
    UHR,
    UNR,
)
from signalling.interlocking.terms import gate_locked, overlap_free, route_free
from signalling.plan.control_table import Route
from signalling.plan.graph import Gate, Signal, straight_on, tracks_in_rear
from signalling.plan.line import Line
from signalling.rulebook import equipment, figures
from signalling.text import _


def add_lineside_selection(circuits: Circuits, line: Line, route: Route) -> None:
    """An automatic signal is always asked for. The gateman asks for a gate signal, once for each train."""
    name, first = route.id, TPR(route.tracks[0])
    circuits.define(ASR(name), ~UHR(name), up=True)
    if line.graph.signals[route.signal].automatic:
        circuits.define(RR(name), ALWAYS, up=True)
        return
    opposed = _("A conflicting route is set from {signal}.")
    unopposed = all_of(
        (~RR(other)).because(equipment.NO_CONFLICT, opposed.fill(signal=panel_name(line.routes[other].signal)))
        for other in route.conflicts
        if line.routes[other].direction is not route.direction
    )
    circuits.button(UNR(name), unopposed)
    circuits.define(TSR(name), RR(name) & ~UNR(name) & (first | TSR(name)))
    unused = RR(name) & ~(TSR(name) & ~first)
    circuits.define(RR(name), (circuits.pressed(UNR(name)) | unused) & all_of(map(LXNR, route.gates)))


def add_markers(circuits: Circuits, line: Line, signal: Signal) -> None:
    """A lit A says that only a train can be in the way; a lit AG, that a gate can be too."""
    route = line.routes_of[signal.id][0]
    gates = all_of(map(gate_locked, route.all_gates))
    if signal.semi_automatic:
        working = AKR(signal.id) & route_locked(route)
    else:
        working = ~MODR(line.block_beyond[signal.id].id) if signal.modified else ALWAYS
    circuits.define(AMR(signal.id), working & gates)
    circuits.define(AGMR(signal.id), working & ~gates if signal.semi_automatic else NEVER)


def add_gate(circuits: Circuits, line: Line, gate: Gate) -> None:
    name, routes = gate.id, line.routes_over[gate.id]
    circuits.input(LXCR(name))
    circuits.input(LXNR(name))
    circuits.timer(LXJR(name), LXCR(name) & ~LXNR(name), line.rules.ms(figures.GATE_RELEASE_S))
    circuits.define(LXYR(name), all_of(lock for route in routes for lock in _locks(line, gate, route)), up=True)
    warning_m = line.rules[figures.GATE_WARNING_M]
    signals = [line.graph.signals[route.signal] for route in routes if route.lineside and name in route.gates]
    approaching = any_of(~TPR(track) for each in signals for track in tracks_in_rear(line.graph, each, warning_m))
    circuits.define(LXWR(name), approaching & ~LXCR(name))


def _locks(line: Line, gate: Gate, route: Route) -> Iterator[Logic]:
    signal, rule = panel_name(route.signal), equipment.GATE_HELD
    if not route.lineside:
        free = route_free(route) if gate.id in route.gates else overlap_free(route)
        yield free.because(rule, _("The route from {signal} locks the gate.", signal=signal))
    elif gate.id in route.gates:
        between = all_of(map(TPR, _up_to_the_gate(line, gate, route)))
        yield between.because(rule, _("The line shows occupied between {signal} and the gate.", signal=signal))
        nothing_coming = all_of(map(TPR, route.approach)) if route.approach else NEVER
        not_offered = ~RR(route.id) & LXNR(gate.id) | ~LXCR(gate.id) | LXJR(gate.id)
        message = _("A train may be approaching {signal}. Put the signals back and wait.", signal=signal)
        yield (nothing_coming | not_offered).because(rule, message)


def _up_to_the_gate(line: Line, gate: Gate, route: Route) -> Iterator[TrackId]:
    post = line.graph.edges[line.graph.signals[route.signal].in_rear]
    for way in straight_on(post, route.direction):
        if way.edge.track:
            yield way.edge.track
        if way.edge.ends[route.direction].gate is gate:
            return
