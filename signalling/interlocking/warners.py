"""Warners, and the distants and repeaters of the older systems (IRISET S-1 4.7, 5.4, 7.11 and 8.2)."""

from signalling.ids import panel_name
from signalling.interlocking.levers import reversed_for
from signalling.interlocking.logic import NEVER, Circuits, Logic, all_of, any_of
from signalling.interlocking.relays import DECR, DR, EGGNR, RR, UHR, UNR
from signalling.interlocking.terms import key_in, proved_off, shows_off
from signalling.plan.control_table import Route
from signalling.plan.graph import Signal
from signalling.plan.line import Line
from signalling.plan.schema import SignalKind, Signalling
from signalling.rulebook import equipment, figures, older_rules
from signalling.text import _


def runs_through(line: Line, warner: Signal) -> Logic:
    message = _("Signal {signal} is not OFF for the main line.")
    rows = line.run_through[warner.id]
    return all_of(
        _off_for(line, row).because(older_rules.WARNER_RELEASED, message.fill(signal=panel_name(row.signal)))
        for row in rows
    )


def _off_for(line: Line, row: Route) -> Logic:
    """With any of its overlaps."""
    same_line = (each for each in line.routes_of[row.signal] if each.points == row.points)
    return proved_off(row.signal) & any_of(UHR(each.id) for each in same_line)


def add_warner_control(circuits: Circuits, line: Line, warner: Signal) -> Logic:
    """It drops as soon as any of its stop signals does, so it serves one train. Gives the lock on its lever."""
    name, road, lever = warner.id, runs_through(line, warner), reversed_for(line, warner.id)
    circuits.button(EGGNR(name))
    circuits.button(UNR(name), key_in(warner.station) & road & lever)
    circuits.define(RR(name), (circuits.pressed(UNR(name)) | RR(name)) & road & lever & ~EGGNR(name))
    return key_in(warner.station) & road


def older_aspects(line: Line, signal: Signal) -> tuple[Logic, Logic]:
    """Attention and Proceed, for a permissive signal."""
    if signal.kind is SignalKind.WARNER:
        if signal.unworked:
            return NEVER, NEVER.because(older_rules.WARNER_RELEASED, _("This Warner is fixed at ON."))
        road = runs_through(line, signal)
        if signal.id not in line.worked_warners:
            return NEVER, road
        return NEVER, road & (RR(signal.id) | ~road).because(older_rules.WARNER_RELEASED, _("Nobody has taken it OFF."))
    ahead = line.signal_after[signal.id]
    not_off = _("Signal {signal} ahead is not OFF.", signal=panel_name(ahead.id))
    if signal.kind is SignalKind.REPEATING:
        return NEVER, shows_off(ahead.id).because(equipment.DISTANT_ASPECTS, not_off)
    off, pulled = proved_off(ahead.id), reversed_for(line, signal.id)
    attention = off.because(equipment.DISTANT_ASPECTS, not_off) & (pulled | ~off).because(
        older_rules.LEVER_LOCKING, _("Its lever has not been pulled.")
    )
    straight = [route for route in line.routes_of[ahead.id] if not route.diverges]
    if signal.signalling is Signalling.MODIFIED_LOWER_QUADRANT:
        shows_attention, main = NEVER, any_of(UHR(route.id) for route in straight)
    else:
        room_to_stop = (route for route in straight if route.length_m >= line.rules[figures.WARNING_DISTANCE_M])
        shows_attention, main = attention, any_of(UHR(each.id) for each in room_to_stop) | DR(ahead.id) & DECR(ahead.id)
    return shows_attention, attention & (main | ~off).because(
        equipment.ASPECT_SEQUENCE, _("A turnout or a stop lies ahead.")
    )
