"""What a cabinman sees: the diagram, the frame with the slot indicators above it, and the telephone."""

from collections.abc import Iterator
from typing import Any

from signalling import words
from signalling.field import levers
from signalling.ids import CabinId, Lie, RouteId, SignalId
from signalling.interlocking.levers import releasing
from signalling.plan.frames import Frame, Lever, LeverKind, facing_points
from signalling.plan.line import Line
from signalling.plan.schema import SignalKind
from signalling.posts import diagram, yard
from signalling.text import Text, _, in_language
from signalling.world import World

View = dict[str, Any]

_PAINTS = {LeverKind.POINTS: "black", LeverKind.LOCK: "blue"}


def picture(line: Line, cabin: CabinId, language: str) -> View:
    frame = line.frames[cabin]
    return {
        "name": f"{in_language(line.stations[frame.station].name, language)} · {in_language(frame.name, language)}",
        "yard": yard.yard(line, frame.station, language),
        "levers": [
            {
                "number": lever.number,
                "paint": _paint(line, lever),
                "band": lever.kind is LeverKind.SLOT,
                "plate": words.lever_name(line, lever),
                "after": _pulled_first(line, frame, lever),
                "element": lever.element,
                "id": lever.id,
            }
            for lever in frame.levers
        ],
    }


def view(world: World, cabin: CabinId) -> View:
    frame = world.line.frames[cabin]
    desk, own = world.state.desks[frame.station], words.cabinman_of(world.line, cabin)
    messages = {
        str(number): {"at_ms": each.at_ms, "speaker": each.speaker, "text": each.text, "own": each.speaker == own}
        for number, each in enumerate(desk.messages, desk.messages_sent - len(desk.messages) + 1)
    }
    shown: dict[str, View] = {
        str(lever.number): {"reversed": levers.is_reversed(world, lever), "indicators": list(_above(world, lever))}
        for lever in frame.levers
    }
    attention = [f"message {number}" for number, each in messages.items() if not each["own"]][-1:]
    attention += [f"{n} {each['label']}" for n, lever in shown.items() for each in lever["indicators"] if each["lit"]]
    orders = {element: _order(world.line, element, wanted) for element, wanted in desk.cabin_orders.items()}
    attention += [f"order {element} {wanted}" for element, wanted in desk.cabin_orders.items()]
    return {
        **diagram.view(world, frame.station, frame.at_m),
        "levers": shown,
        "orders": orders,
        "overhaul": bool(desk.overhaul),
        "messages": messages,
        "attention": attention,
    }


def _order(line: Line, element: str, wanted: str) -> Text:
    """Every cabin hears them all, for one may have to give a slot for another's signal."""
    name = words.element_name(line, element)
    if element in line.graph.points:
        return _("Set {points} {lie}.", points=name, lie=words.LIES[Lie(wanted)])
    if wanted and (route := line.routes[RouteId(wanted)]).berth:
        return _("Take OFF {signal}, for {line}.", signal=name, line=words.destination_name(line, route))
    return _("Take OFF {signal}.", signal=name)


def _paint(line: Line, lever: Lever) -> str:
    """A slot has the colour of the lever that it controls."""
    if lever.kind in _PAINTS:
        return _PAINTS[lever.kind]
    signal = line.graph.signals[SignalId(lever.element)]
    return "green" if signal.kind is SignalKind.WARNER else "yellow" if signal.permissive else "red"


def _pulled_first(line: Line, frame: Frame, lever: Lever) -> str:
    """Alternatives are parted by strokes."""
    if first := releasing(line, frame, lever):
        return " / ".join(str(each.number) for each in first)
    ways = []
    for row in {row.destination: row for row in reversed(lever.rows)}.values():
        thrown = (name for name, lie in frame.lies_for(row).items() if lie is not line.graph.points[name].at_rest)
        needed = [frame.lever(LeverKind.POINTS, name) for name in thrown]
        needed += [frame.lever(LeverKind.LOCK, name) for name in facing_points(line.graph, row)]
        ways.append(", ".join(str(each.number) for each in needed if each))
    return " / ".join(each or "—" for each in reversed(ways)) if any(ways) else ""


def _above(world: World, lever: Lever) -> Iterator[View]:
    """An indicator for each slide and slot that it works with. Each goods line has its own (Board's letter of 1959)."""
    line = world.line
    others = {(other, row.destination): row for row in lever.rows for other in line.levers_for[row.id]}
    for (other, destination), row in others.items():
        if other.kind is LeverKind.SLIDE or (other.kind is LeverKind.SLOT and lever.kind is LeverKind.SIGNAL):
            label: Text = _("SM's slide") if other.kind is LeverKind.SLIDE else _("Slot")
            if len(lever.lines) > 1:
                label = words.destination_name(line, row)
            yield {"label": label, "lit": levers.slot_given(world, other, destination)}
