"""Where a level crossing should not be (IRISET S-1 18.1 to 18.3)."""

from collections.abc import Iterator
from dataclasses import replace

from signalling.audit.crossings import crossings
from signalling.audit.findings import Severity, Spot
from signalling.audit.limits import signal_overlap_m
from signalling.audit.plan import Plan
from signalling.audit.registry import Flaw, Stretch, check
from signalling.plan.schema import SignalKind
from signalling.rulebook import planning
from signalling.text import _

_DEPARTURE = (SignalKind.STARTER, SignalKind.ADVANCED_STARTER)


@check("IRISET S-1 18.1", Severity.ADVICE)
def gate_near_its_cabin(plan: Plan) -> Iterator[Flaw]:
    message = _("Gate {gate} is {found} m from the nearest cabin. Beyond {most} m it needs a gateman of its own.")
    most_m = plan.rules[planning.GATE_FROM_CABIN_M]
    for station in plan.file.stations:
        for gate in (each for each in station.gates if each.interlocked and station.cabins):
            found_m, cabin_m = min((abs(cabin.at - gate.at), cabin.at) for cabin in station.cabins)
            if found_m > most_m:
                text = message.fill(gate=(name := f"{station.id}.{gate.id}"), found=found_m, most=most_m)
                yield Flaw(name, text, Spot(gate.roads[0], gate.at, cabin_m), found_m, most_m)


@check("IRISET S-1 18.3", Severity.ADVICE)
def gate_in_the_yard(plan: Plan) -> Iterator[Flaw]:
    overlap = _("Gate {element} is {found} m beyond {signal}, inside its overlap of {needed} m.")
    reception = _("Gate {gate} crosses the line on which trains stand at {signal}.")
    train_m = plan.rules[planning.TRAIN_LENGTH_M]
    for crossing in crossings(plan):
        before, after = crossing.before, crossing.after
        if before and before.kind is SignalKind.STARTER:
            needed_m, text = signal_overlap_m(plan, before.station), overlap.fill(signal=before.id)
            for flaw in crossing.since(before.reach_m).at_least(needed_m, crossing.id, text):
                # Signals can wait for the gate to close only if it is interlocked.
                yield flaw if crossing.entry.interlocked else replace(flaw, severity=Severity.ERROR)
        elif after and after.kind is SignalKind.STARTER and after.reach_m - crossing.reach_m < train_m:
            yield Flaw(crossing.id, reception.fill(gate=crossing.id, signal=after.id), crossing.spot)


@check("IRISET S-1 18.2", Severity.ADVICE)
def gate_clear_of_shunting(plan: Plan) -> Iterator[Flaw]:
    """Note (a)."""
    inside = _("Gate {gate} is inside {signal}, so shunting will keep it closed.")
    near = _("Gate {element} is {found} m beyond {start}. With no Advanced Starter, allow {needed} m for shunting.")
    for crossing in crossings(plan):
        starter, after, direction = crossing.before, crossing.after, crossing.direction
        if starter is None or starter.kind is not SignalKind.STARTER or crossing.road not in plan.through_roads:
            continue
        if after and after.station == starter.station and after.kind in _DEPARTURE:
            yield Flaw(crossing.id, inside.fill(gate=crossing.id, signal=after.id), crossing.spot)
        else:
            points = plan.connections_on(crossing.road, direction, starter.station)
            reach_m, start = max([(starter.reach_m, str(starter.id)), *((p.far_m(direction), p.id) for p in points)])
            needed_m = plan.rules[planning.GATE_BEYOND_POINTS_M]
            yield from crossing.since(reach_m).at_least(needed_m, crossing.id, near.fill(start=start))


@check("IRISET S-1 18.2", Severity.ADVICE)
def gate_clear_of_a_waiting_train(plan: Plan) -> Iterator[Flaw]:
    """Note (d)."""
    message = _("Gate {element} is {found} m in rear of {signal}. A train held there needs {needed} m to clear it.")
    firsts = [first for _way, first in plan.first_stop_signals]
    for crossing in crossings(plan):
        if (first := crossing.after) and first in firsts:
            stretch = Stretch(crossing.road, crossing.direction, crossing.reach_m, first.reach_m)
            yield from stretch.at_least(plan.rules[planning.TRAIN_LENGTH_M], crossing.id, message.fill(signal=first.id))
