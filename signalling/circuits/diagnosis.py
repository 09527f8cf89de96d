"""A maintainer's tests, and the marking of the cause that is named."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import ceil, log2

from signalling.circuits import glossary
from signalling.circuits.bench import OPEN_COIL, Bench, Defect
from signalling.circuits.defects import FIELD_DEFECTS, in_words
from signalling.circuits.exercise import stage
from signalling.circuits.network import COIL, Part
from signalling.errors import NotUnderstood
from signalling.interlocking.relays import HR
from signalling.plan.control_table import Route
from signalling.text import Text, _

SUPPLY_V = 24
MINUTES = {"look": 1, "before": 1, "after": 1, "visit": 10}
"""An assumption: the time that each kind of test takes."""
FOR_THE_CAUSE, FOR_SPEED, FOR_THE_PLACE = 70, 30, 30
_BECAUSE = {
    (False, False): _("{circuit} is down because {relay} is down."),
    (False, True): _("{circuit} is down because {relay} is up."),
    (True, False): _("{circuit} is up because {relay} is down."),
    (True, True): _("{circuit} is up because {relay} is up."),
}


@dataclass(frozen=True)
class Reading:
    text: Text
    value: bool
    """The relay is up, the voltage is there, or the equipment is sound."""


def take_reading(bench: Bench, station: str, test: str, subject: str, contact: int) -> Reading:
    """``subject`` is a circuit, in which contact 0 is the coil; or, for a visit, an element."""
    if test == "visit":
        name, fault = subject.removeprefix(f"{station}."), bench.world.state.faults.get(subject)
        found = FIELD_DEFECTS[fault].on_site if fault in FIELD_DEFECTS else _("Nothing is wrong with {name} on site.")
        return Reading(found.fill(name=name), fault is None)
    part = part_of(bench, subject, contact)
    relay = part.contact.relay if part and part.contact else subject
    names = {"relay": glossary.label(relay, station), "circuit": glossary.label(subject, station)}
    if test == "look":
        up = bench.world.relays[relay]
        return Reading((_("{relay} is up.") if up else _("{relay} is down.")).fill(relay=names["relay"]), up)
    junction = COIL if part is None else part.start if test == "before" else part.end
    live = junction in bench.network(subject).live(bench.made(subject))
    before = _("{volts} V before the contact of {relay} in the circuit of {circuit}.")
    after = _("{volts} V after the contact of {relay} in the circuit of {circuit}.")
    text = _("{volts} V at the coil of {circuit}.") if part is None else before if test == "before" else after
    return Reading(text.fill(volts=SUPPLY_V * live, **names), live)


def part_of(bench: Bench, circuit: str, contact: int) -> Part | None:
    if circuit not in bench.program.circuits.equations or not 0 <= contact <= len(bench.network(circuit).contacts):
        raise NotUnderstood(_("There is no such circuit or contact."))
    return bench.network(circuit).contacts[contact - 1] if contact else None


@dataclass(frozen=True)
class Verdict:
    score: int
    right: bool
    named: Text
    cause: Text
    explanation: list[Text]
    minutes: int
    fair_minutes: int


def mark(failed: Bench, route: Route, defect: Defect, named: Defect, minutes: int) -> Verdict:
    """``failed`` is the failure as it was first staged."""
    chain = _chain(failed, route, defect)
    # In each circuit: the coil, halving the contacts, and a look at the relay. Then twice over, to be generous.
    fair = 2 * sum(2 + ceil(log2(1 + len(failed.network(name).contacts))) for name, _part in chain)
    fair += 0 if defect.indoors else 2 * MINUTES["visit"]
    fair = max(fair, MINUTES["visit"])
    if named == defect:
        score = FOR_THE_CAUSE + round(FOR_SPEED * min(1, max(0, 2 - minutes / fair)))
    else:
        score = FOR_THE_PLACE * (named.subject == defect.subject)
    station = route.station
    explanation = [*_explain(failed, chain, station), _clincher(defect, station)]
    cause = in_words(failed, defect, station)
    return Verdict(score, named == defect, in_words(failed, named, station), cause, explanation, minutes, fair)


def _chain(failed: Bench, route: Route, defect: Defect) -> list[tuple[str, Part | None]]:
    """The shortest way from the signal's HR to the defect, by contacts that are not as they are when it clears."""
    sound, relays = stage(failed.line, route, None).world.relays, failed.world.relays
    start = HR.of(route.signal)
    ways: dict[str, list[tuple[str, Part | None]]] = {start: []}
    for name in (queue := [start] if not relays[start] else []):
        if name == defect.subject:
            return [*ways[name], (name, None)]
        if name not in failed.program.circuits.equations:
            if name.startswith(f"{defect.subject}."):
                return ways[name]
            continue
        for part in failed.network(name).contacts:
            if (relay := part.contact and part.contact.relay) and relay not in ways and relays[relay] != sound[relay]:
                ways[relay] = [*ways[name], (name, part)]
                queue.append(relay)
    return []


def _explain(failed: Bench, chain: list[tuple[str, Part | None]], station: str) -> Iterator[Text]:
    if not chain:
        yield _("The relay room is doing its part, so the fault lies outside.")
    relays = failed.world.relays
    for name, part in chain:
        if part and part.contact:
            relay = part.contact.relay
            text = _BECAUSE[relays[name], relays[relay]]
            yield text.fill(circuit=glossary.label(name, station), relay=glossary.label(relay, station))


def _clincher(defect: Defect, station: str) -> Text:
    if not defect.indoors:
        return FIELD_DEFECTS[defect.kind].on_site.fill(name=defect.subject.removeprefix(f"{station}."))
    circuit = glossary.label(defect.subject, station)
    if defect.kind == OPEN_COIL:
        return _("{circuit} stays down with {volts} V at its coil.", circuit=circuit, volts=SUPPLY_V)
    text = _("In the circuit of {circuit}, the {volts} V stops at a contact that its relay should have made.")
    return text.fill(circuit=circuit, volts=SUPPLY_V)
