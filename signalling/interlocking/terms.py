"""Conditions that several circuits share."""

from signalling.block.relays import LCR
from signalling.ids import GateId, Lie, PointsId, SignalId, StationId, TrackId, panel_name
from signalling.interlocking.logic import ALWAYS, Contact, Logic, all_of
from signalling.interlocking.relays import ASR, DECR, HECR, HR, LXCR, LXNR, OVSR, RR, RWR, SMKR, TLSR, TPR
from signalling.plan.control_table import Route
from signalling.plan.line import Line
from signalling.rulebook import equipment
from signalling.text import _


def key_in(station: StationId) -> Logic:
    return SMKR(station).because(equipment.STATION_MASTERS_KEY, _("The Station Master's key is out."))


def track_clear(track: TrackId) -> Logic:
    return TPR(track).because(equipment.ROUTE_PROVED, _("Track {track} shows occupied.", track=panel_name(track)))


def gate_locked(gate: GateId) -> Logic:
    message = _("Gate {gate} is not closed and locked for trains.", gate=panel_name(gate))
    return (LXCR(gate) & LXNR(gate)).because(equipment.GATE_PROVED, message)


def called(points: PointsId, lie: Lie) -> Logic:
    return RWR(points) if lie is Lie.REVERSE else ~RWR(points)


def section_free(route: Route, track: TrackId) -> Contact:
    return TLSR(f"{route.id}.{panel_name(track)}")


def route_free(route: Route) -> Logic:
    """Sections release in order, so the last one speaks for them all."""
    return section_free(route, route.sections[-1].track) if route.sections else ASR(route.id)


def overlap_free(route: Route) -> Logic:
    return OVSR(route.id) if route.overlap and not route.lineside else ALWAYS


def control_normal(line: Line, signal: SignalId) -> Logic:
    return all_of(~RR(route.id) for route in line.routes_of[signal])


def calling_on_track_clear(line: Line, route: Route) -> Logic:
    return TPR(str(line.graph.edges[line.graph.signals[route.post].in_rear].track))


def shows_off(signal: SignalId) -> Logic:
    return HECR(signal) | DECR(signal)


def proved_off(signal: SignalId) -> Logic:
    """Called to OFF and showing it. A signal that has stuck at OFF frees nothing in rear."""
    return HR(signal) & shows_off(signal)


def line_clear(line: Line, route: Route) -> Logic:
    if route.block is None:
        return ALWAYS
    if line.blocks[route.block].instrument.automatic:
        return LCR(route.block).because(equipment.DIRECTION_OF_TRAFFIC, _("The direction of traffic is not this way."))
    return LCR(route.block).because(equipment.LINE_CLEAR_FIRST, _("There is no Line Clear for the section ahead."))
