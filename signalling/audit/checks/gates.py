"""The protection of level crossings (IRSEM 7.1.14(f) and IRISET S-1 chapter 18)."""

from collections.abc import Iterator

from signalling.audit.crossings import Crossing, crossings
from signalling.audit.findings import Spot
from signalling.audit.plan import Plan
from signalling.audit.registry import Flaw, check
from signalling.plan.schema import SectionEntry, SignalKind
from signalling.rulebook import planning
from signalling.text import _


def _protected(plan: Plan, crossing: Crossing) -> bool:
    """A station's signal serves as a gate signal only as far as that station's track circuits run."""
    signal = crossing.before
    if signal is None or signal.lineside:
        return signal is not None and signal.kind is SignalKind.GATE
    tracks = (each for each in plan.places[signal.station].tracks if each.road == crossing.road)
    return signal.station == crossing.place or any(each.start <= crossing.entry.at <= each.end for each in tracks)


def _gate_distance_m(plan: Plan, place: str) -> int:
    return plan.rules[planning.TWO_ASPECT_GATE_SIGNAL_M if plan.two_aspect(place) else planning.GATE_SIGNAL_M]


@check("IRISET S-1 18.4")
def gate_signal_needed(plan: Plan) -> Iterator[Flaw]:
    message = _("Gate {gate} is interlocked, so it needs a stop signal at least {needed} m in rear on road {road}.")
    for crossing in crossings(plan):
        if crossing.entry.interlocked and crossing.road in plan.through_roads and not _protected(plan, crossing):
            needed_m = _gate_distance_m(plan, crossing.place)
            text = message.fill(gate=crossing.id, needed=needed_m, road=crossing.road)
            yield Flaw(crossing.id, text, crossing.spot, needed_m=needed_m)


@check("IRSEM 7.1.14(f)")
def gate_signal_distance(plan: Plan) -> Iterator[Flaw]:
    """A Starter is exempt: the Home is then interlocked with the gate as well (IRISET S-1 18.7)."""
    message = _("{element} is {found} m in rear of gate {gate}. It needs {needed} m.")
    firsts = [first for _way, first in plan.first_stop_signals]
    for crossing in crossings(plan):
        signal = crossing.before
        if signal and crossing.entry.interlocked and _protected(plan, crossing):
            first = signal in firsts and (signal.kind is SignalKind.OUTER or not plan.two_aspect(signal.station))
            if first or signal.kind in (SignalKind.GATE, SignalKind.INTERMEDIATE_BLOCK):
                rule = "IRISET S-1 18.4" if plan.two_aspect(signal.station) else None
                needed_m, text = _gate_distance_m(plan, signal.station), message.fill(gate=crossing.id)
                yield from crossing.since(signal.reach_m).at_least(needed_m, signal.id, text, rule)


@check("IRISET S-1 18.2")
def gate_interlocking(plan: Plan) -> Iterator[Flaw]:
    automatic = {
        name for each in plan.file.sections if each.instrument.automatic for name in (each.id, each.start, each.end)
    }
    for name, place in plan.places.items():
        for gate in (each for each in place.gates if not each.interlocked):
            element, spot = f"{name}.{gate.id}", Spot(gate.roads[0], gate.at)
            if name in automatic:
                message = _("Gate {gate} is in automatic block territory, so it must be interlocked.", gate=element)
                yield Flaw(element, message, spot, rule="IRISET S-1 18.8")
            elif gate.gate_class in ("special", "A", "B1"):
                message = _("Gate {gate} is of class {name}, so it must be interlocked.")
                yield Flaw(element, message.fill(gate=element, name=gate.gate_class.capitalize()), spot)


@check("IRISET S-1 18.5")
def gate_warning_bell(plan: Plan) -> Iterator[Flaw]:
    message = _("Gate {gate} is of the Special class. Its bell needs a track circuit in rear of {signal}.")
    for crossing in crossings(plan):
        signal = crossing.before
        special = crossing.entry.gate_class == "special" and isinstance(plan.places[crossing.place], SectionEntry)
        if special and signal and signal.lineside and plan.graph.edges[signal.in_rear].track is None:
            yield Flaw(crossing.id, message.fill(gate=crossing.id, signal=signal.id), plan.spot(signal))
