"""Distants, and the warning that each stop signal gets (IRSEM 7.1.13 and 7.1.15)."""

from collections.abc import Iterator

from signalling.audit.findings import Severity
from signalling.audit.plan import Plan
from signalling.audit.registry import Flaw, Stretch, check
from signalling.audit.warning import approached_at_speed, distants_of, emergency_braking_m, high_speed, standard_of
from signalling.plan.graph import Signal
from signalling.plan.schema import SignalKind
from signalling.rulebook import figures, planning
from signalling.text import _


def _warned(plan: Plan) -> Iterator[tuple[Signal, list[Signal]]]:
    for signal in approached_at_speed(plan):
        if not plan.two_aspect(signal.station):
            yield signal, distants_of(plan, signal)


def _between(plan: Plan, distant: Signal, signal: Signal) -> Stretch:
    return Stretch(plan.road_of(signal), signal.direction, distant.reach_m, signal.reach_m)


@check("IRSEM 7.1.13(a)")
def distant_needed(plan: Plan) -> Iterator[Flaw]:
    needed_m = plan.rules[planning.DISTANT_M]
    message = _("{signal} has no Distant. It needs one at least {needed} m in rear.")
    for signal, distants in _warned(plan):
        if not distants:
            rule = "IRISET S-1 18.4" if signal.kind is SignalKind.GATE else None
            text = message.fill(signal=signal.id, needed=needed_m)
            yield Flaw(signal.id, text, plan.spot(signal), needed_m=needed_m, rule=rule)


@check("IRSEM 7.1.13(a)")
def distant_distance(plan: Plan) -> Iterator[Flaw]:
    message = _("{element} is {found} m in rear of {signal}, of which it warns. It needs {needed} m.")
    for signal, distants in _warned(plan):
        rule = "IRSEM 7.1.13(b)" if len(distants) > 1 else None
        for distant, figure in zip(distants, (planning.DISTANT_M, planning.OUTER_DISTANT_M), strict=False):
            stretch = _between(plan, distant, signal)
            yield from stretch.at_least(plan.rules[figure], distant.id, message.fill(signal=signal.id), rule)


@check("IRSEM 7.1.13(b)")
def second_distant(plan: Plan) -> Iterator[Flaw]:
    """A plan names no trains, so braking distance alone makes an error only in double distant territory."""
    warned = list(_warned(plan))
    doubled = {plan.road_of(signal) for signal, distants in warned if len(distants) > 1}
    needed_m = plan.rules[planning.OUTER_DISTANT_M]
    for signal, distants in warned:
        if len(distants) != 1:
            continue
        severity = Severity.ERROR
        if distants[0].kind is SignalKind.INNER_DISTANT:
            message = _("{signal} has an Inner Distant but no Distant, which stands at least {needed} m in rear.")
        elif high_speed(plan, signal.station):
            message = _("{signal} has one Distant. Standard {standard} needs two, the first {needed} m in rear.")
            message = message.fill(standard=standard_of(plan, signal.station))
        elif (braking_m := emergency_braking_m(plan, signal)) > plan.rules[planning.SECOND_DISTANT_BRAKING_M]:
            message = _(
                "{signal} has one Distant, but a passenger train takes {braking} m to stop from {speed} km/h. "
                "It needs two, the first {needed} m in rear."
            ).fill(braking=braking_m, speed=plan.file.speed_kmh)
            severity = Severity.ERROR if plan.road_of(signal) in doubled else Severity.ADVICE
        else:
            continue
        text = message.fill(signal=signal.id, needed=needed_m)
        yield Flaw(signal.id, text, plan.spot(signal), needed_m=needed_m, severity=severity)


@check("IRSEM 7.1.15(a)")
def caution_aspect(plan: Plan) -> Iterator[Flaw]:
    message = _("{signal} has only two aspects, so it cannot show Caution when {ahead} is at ON.")
    for ahead in plan.graph.signals.values():
        if ahead.stops_trains and ahead.signalling.has_caution:
            for signal in plan.in_rear(ahead)[:1]:
                warns = signal.station == ahead.station or signal.automatic or ahead.automatic or signal.also_distant
                if signal.stops_trains and signal.aspects == 2 and warns:
                    yield Flaw(signal.id, message.fill(signal=signal.id, ahead=ahead.id), plan.spot(signal))


@check("IRSEM 7.1.15(b)", Severity.ADVICE)
def home_to_starter(plan: Plan) -> Iterator[Flaw]:
    message = _("{element} is {found} m in rear of {signal}. Under {needed} m, the signal in rear must warn of both.")
    for way in plan.arrivals:
        home, starter = plan.own(way, SignalKind.HOME), plan.own(way, SignalKind.STARTER)
        if home and starter and home.signalling.has_caution:
            needed_m = plan.rules[figures.WARNING_DISTANCE_M]
            yield from _between(plan, home, starter).at_least(needed_m, home.id, message.fill(signal=starter.id))
