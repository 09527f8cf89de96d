"""Circuits as plain data for a screen. A drawing that is not ``lit`` depends on the line alone, so it tells nothing."""

from typing import Any

from signalling.circuits import glossary
from signalling.circuits.bench import Bench
from signalling.circuits.network import Part, conducts
from signalling.ids import SignalId, panel_name
from signalling.interlocking.scan import Program
from signalling.plan.line import Line

Picture = dict[str, Any]


def circuit_for(program: Program, relay: str) -> str | None:
    """The equation that works a relay. One that the field or a button works has none."""
    return next((name for name in (relay, relay + glossary.TIMER_COIL) if name in program.circuits.equations), None)


def circuits_behind(line: Line, program: Program, element: str, station: str) -> list[Picture]:
    """The element's own circuits, and then those of each of its routes."""
    groups = []
    for owner in (element, *(route.id for route in line.routes_of.get(SignalId(element), ()))):
        relays = sorted(
            (name for name in program.circuits.equations if name.startswith(f"{owner}.")), key=glossary.rank
        )
        if relays:
            listed = [{"relay": name, "label": glossary.label(name, station)} for name in relays]
            groups.append({"name": panel_name(owner), "circuits": listed})
    return groups


def drawing(bench: Bench, relay: str, station: str, *, lit: bool) -> Picture:
    network, made, relays = bench.network(relay), bench.made(relay), bench.world.relays

    def named(name: str) -> Picture:
        words = {"owner": glossary.owner_of(name, station), "kind": glossary.kind_of(name)}
        return {"relay": name, **words, "meaning": glossary.meaning(name), "up": relays[name] if lit else None}

    def draw(part: Part, fed: bool) -> Picture:
        carries = fed and conducts(part, made)
        picture: Picture = {"start": part.start, "end": part.end, "carries": carries}
        if contact := part.contact:
            return picture | {
                **named(contact.relay),
                "number": part.number,
                "front": contact.front,
                "stick": contact.relay == relay,
                "circuit": circuit_for(bench.program, contact.relay),
                "made": made(part) if lit else None,
            }
        return picture | {"series": part.in_series, "parts": [draw(each, carries) for each in part.parts]}

    delay_ms = next((timer.delay_ms for timer in bench.program.circuits.timers if timer.coil == relay), None)
    return {
        **named(relay),
        "delay_s": delay_ms and delay_ms // 1000,
        "whole": draw(network.whole, lit and relays[relay]),
        "live": sorted(network.live(made)) if lit else [],
    }
