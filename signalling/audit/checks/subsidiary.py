"""Calling-on and shunt signals (IRSEM 7.1.18 and 7.1.19)."""

from collections.abc import Iterator

from signalling.audit.findings import Severity
from signalling.audit.plan import Plan
from signalling.audit.registry import Flaw, Stretch, check
from signalling.plan.graph import Signal
from signalling.plan.schema import SignalKind
from signalling.rulebook import planning
from signalling.text import _


def _of_kind(plan: Plan, kind: SignalKind) -> Iterator[tuple[Signal, Signal | None]]:
    """Each, with the signal above it."""
    signals = plan.graph.signals
    return ((each, signals[each.under] if each.under else None) for each in signals.values() if each.kind is kind)


@check("IRSEM 7.1.18(d)")
def calling_on_post(plan: Plan) -> Iterator[Flaw]:
    message = _("{signal} must stand below a stop signal that governs the approach of a train.")
    for signal, above in _of_kind(plan, SignalKind.CALLING_ON):
        if above is None or not (above.receives or above.at_hut):
            yield Flaw(signal.id, message.fill(signal=signal.id), plan.spot(signal))


@check("IRSEM 7.1.18(e)")
def calling_on_track(plan: Plan) -> Iterator[Flaw]:
    short = _("The track circuit in rear of {element} is {found} m long. A calling-on signal needs {needed} m.")
    long = _("The track circuit in rear of {element} is {found} m long. Over {needed} m, a train may not have stopped.")
    needed_m = plan.rules[planning.CALLING_ON_TRACK_M]
    for signal, above in _of_kind(plan, SignalKind.CALLING_ON):
        if above and above.kind is SignalKind.HOME:
            road, up = plan.road_of(signal), signal.direction.sign > 0
            tracks = (each for each in plan.places[signal.station].tracks if each.road == road)
            found_m = next((t.end - t.start for t in tracks if (t.end if up else t.start) == signal.at_m), 0)
            stretch = Stretch(road, signal.direction, signal.reach_m - found_m, signal.reach_m)
            yield from stretch.at_least(needed_m, signal.id, short)
            if found_m > needed_m:
                text = long.fill(element=signal.id, found=found_m, needed=needed_m)
                yield Flaw(signal.id, text, stretch.spot, found_m, needed_m, severity=Severity.ADVICE)


@check("IRSEM 7.1.19(c)")
def shunt_signal_post(plan: Plan) -> Iterator[Flaw]:
    message = _("{signal} must not stand below a first stop signal or a distant.")
    firsts = [first for _way, first in plan.first_stop_signals]
    for signal, above in _of_kind(plan, SignalKind.SHUNT):
        if above and (above in firsts or above.permissive):
            yield Flaw(signal.id, message.fill(signal=signal.id), plan.spot(signal))
