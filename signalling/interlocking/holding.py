"""Route holding (IRSEM 7.6.2): approach locking, back locking, and the ways in which each is released."""

from signalling.ids import SignalId, TrackId, panel_name
from signalling.interlocking.logic import ALWAYS, NEVER, Circuits, Logic, all_of, any_of
from signalling.interlocking.relays import (
    AJR,
    ASR,
    ATPR,
    CHR,
    DETECTED,
    EGGNR,
    EUUYNR,
    EUYNR,
    EUYR,
    OJR,
    OVSR,
    OVTR,
    RR,
    TER,
    TPR,
    TSSR,
    UCR,
    UHR,
)
from signalling.interlocking.terms import control_normal, key_in, route_free, section_free, shows_off
from signalling.plan.control_table import Route
from signalling.plan.graph import Signal
from signalling.plan.line import Line
from signalling.rulebook import equipment, figures
from signalling.text import _
from signalling.words import LIES


def add_approach(circuits: Circuits, line: Line, signal: Signal) -> None:
    """A train is approaching if it is on the approach tracks, or has been signalled towards them."""
    approach = line.routes_of[signal.id][0].approach
    in_rear = [route for route in line.routes.values() if route.exit == signal.id and route.station == signal.station]
    nothing_coming = all_of(route_free(route) | _still_outside(route) for route in in_rear)
    circuits.define(ATPR(signal.id), all_of(map(TPR, approach)) & nothing_coming if approach else NEVER)


def add_section_release(circuits: Circuits, line: Line, track: TrackId) -> None:
    """For a part of a route that a failed track circuit holds, once everything in rear of it is free."""
    stuck = []
    for route in line.routes.values():
        in_rear_free: Logic = ASR(route.id)
        for section in route.sections:
            if section.track == track:
                stuck.append(in_rear_free & ~section_free(route, track))
            in_rear_free = section_free(route, section.track)
    message = _("No released route is held by track {track}.", track=panel_name(track))
    circuits.button(
        EUYNR(track), key_in(line.graph.tracks[track]) & any_of(stuck).because(equipment.ROUTE_HELD, message)
    )


def _still_outside(route: Route) -> Logic:
    return ATPR(route.post) & all_of(TPR(section.track) for section in route.sections)


def add_signal_buttons(circuits: Circuits, line: Line, signal: SignalId) -> None:
    routes, name = line.routes_of[signal], panel_name(signal)
    put_back = control_normal(line, signal).because(
        equipment.ROUTE_LOCKED, _("Put {signal} back before releasing its route.", signal=name)
    )
    held = any_of(~ASR(route.id) for route in routes) | any_of(RR(route.id) for route in routes)
    unreleased = all_of(~EUYR(route.id) for route in routes)
    circuits.button(EGGNR(signal))
    circuits.button(
        EUUYNR(signal),
        key_in(routes[0].station)
        & put_back
        & held.because(equipment.ROUTE_HELD, _("No route from {signal} is waiting to be released.", signal=name))
        & unreleased.because(equipment.ROUTE_HELD, _("Emergency release of this route is still timing out.")),
    )


def add_holding(circuits: Circuits, line: Line, route: Route) -> None:
    name, first = route.id, TPR(route.tracks[0])
    undetected = _("Points {points} are not detected {lie}.")
    detected = all_of(
        DETECTED[lie](points).because(equipment.ROUTE_PROVED, undetected.fill(points=panel_name(points), lie=LIES[lie]))
        for points, lie in route.all_points.items()
    )
    handle_out = _("The crank handle of points {points} is out.")
    handles_in = all_of(
        CHR(points).because(equipment.CRANK_HANDLE, handle_out.fill(points=panel_name(points)))
        for points in route.all_points
    )
    circuits.define(UCR(name), RR(name) & detected & handles_in)

    # One track circuit that drops and picks up again is a fault, not a train: release needs two in sequence.
    circuits.define(TSSR(name), TER(name) & (~first & _second_track_occupied(line, route) | TSSR(name)))
    circuits.define(EUYR(name), ~ASR(name) & (circuits.pressed(EUUYNR(route.signal)) | EUYR(name)))
    circuits.timer(AJR(name), EUYR(name), line.rules.ms(figures.ROUTE_RELEASE_S))
    nothing_approaching = ATPR(route.post) & ~shows_off(route.signal)
    released = TSSR(name) & first | EUYR(name) & (AJR(name) | nothing_approaching)
    circuits.define(ASR(name), ~UCR(name) & ~UHR(name) & (ASR(name) | ~RR(name) & released), up=True)

    in_rear_free: Logic = ASR(name)
    for section in route.sections:
        free = section_free(route, section.track)
        circuits.define(free, in_rear_free & (TPR(section.track) | EUYNR(section.track) | free), up=True)
        in_rear_free = free
    if route.overlap:
        _add_overlap(circuits, line, route, all_of(map(TPR, route.overlap.tracks)))


def _second_track_occupied(line: Line, route: Route) -> Logic:
    if len(route.tracks) > 1:
        return ~TPR(route.tracks[1])
    block = line.blocks[route.block] if route.block else None
    if block and block.counted:
        return ~TPR(block.counter)
    # With no second track circuit ahead, the one in rear of the post will do.
    in_rear = line.graph.edges[line.graph.signals[route.post].in_rear].track
    return ~TPR(in_rear) if block and in_rear else ALWAYS


def _add_overlap(circuits: Circuits, line: Line, route: Route, overlap_clear: Logic) -> None:
    name, berth = route.id, TPR(route.tracks[-1])
    delay_s = line.file.overlap_release_s or line.rules[figures.OVERLAP_RELEASE_S]
    circuits.define(OVTR(name), ~OVSR(name) & (TER(name) | OVTR(name)))
    circuits.timer(OJR(name), OVTR(name) & ~berth, delay_s * 1000)
    train_has_gone = berth & overlap_clear
    circuits.define(OVSR(name), route_free(route) & (OVSR(name) | ~OVTR(name) | OJR(name) | train_has_gone), up=True)
