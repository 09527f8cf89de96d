"""Signals between stations (IRSEM 7.1.14(g) and (h))."""

from collections.abc import Iterator

from signalling.audit.findings import Severity
from signalling.audit.plan import Plan
from signalling.audit.registry import Flaw, Stretch, check
from signalling.audit.warning import emergency_braking_m, high_speed
from signalling.plan.schema import SignalKind
from signalling.rulebook import planning
from signalling.text import _


@check("IRSEM 7.1.14(g)", Severity.ADVICE)
def ib_halves_the_section(plan: Plan) -> Iterator[Flaw]:
    message = _("{element} leaves only {found} m on one side. To split its section nearly in half, allow {needed} m.")
    for way in plan.departures:
        hut = way.station.station_class == "C"
        if signal := plan.own(way, SignalKind.HOME if hut else SignalKind.INTERMEDIATE_BLOCK):
            signals = plan.signals_on(way.road.id, way.direction)
            stops = [each.reach_m for each in signals if each.stops_trains and not each.lineside]
            here = stops.index(signal.reach_m)
            if 0 < here < len(stops) - 1:
                start_m, end_m = stops[here - 1], stops[here + 1]
                needed_m = (end_m - start_m) * plan.rules[planning.IB_SHARE_PERCENT] // 100
                rule = "IRISET S-1 14.6" if hut else None
                for part in ((start_m, signal.reach_m), (signal.reach_m, end_m)):
                    yield from Stretch(way.road.id, way.direction, *part).at_least(needed_m, signal.id, message, rule)


@check("IRSEM 7.1.14(h)", Severity.ADVICE)
def automatic_spacing(plan: Plan) -> Iterator[Flaw]:
    message = _("{element} is {found} m from {other}. Automatic signals are normally {needed} m apart.")
    for ahead in plan.graph.signals.values():
        signal = plan.stop_signal_in_rear(ahead)
        if ahead.stops_trains and signal and (signal.automatic or ahead.automatic):
            named, other = (ahead, signal) if ahead.automatic else (signal, ahead)
            stretch = Stretch(plan.road_of(ahead), ahead.direction, signal.reach_m, ahead.reach_m)
            yield from stretch.at_least(
                plan.rules[planning.AUTOMATIC_SPACING_M], named.id, message.fill(other=other.id)
            )


@check("IRSEM 7.8.9")
def four_aspects(plan: Plan) -> Iterator[Flaw]:
    """Table 3, row 7 and note 2(vii), which allows a speed restriction instead."""
    message = _("{signal} has {aspects} aspects. At {speed} km/h, automatic signals need four.")
    for signal in plan.graph.signals.values():
        if signal.automatic and signal.stops_trains and signal.aspects < 4:
            text = message.fill(signal=signal.id, aspects=signal.aspects, speed=plan.file.speed_kmh)
            if high_speed(plan, signal.station):
                yield Flaw(signal.id, text, plan.spot(signal))
            elif (braking_m := emergency_braking_m(plan, signal)) > (
                most_m := plan.rules[planning.SECOND_DISTANT_BRAKING_M]
            ):
                yield Flaw(signal.id, text, plan.spot(signal), most_m, braking_m, severity=Severity.ADVICE)
