"""How a post of arms, discs or two-aspect lights looks, and how it is put into words."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, NamedTuple

from signalling import words
from signalling.field import lamps, survey
from signalling.ids import Aspect, panel_name
from signalling.plan.graph import Signal
from signalling.plan.line import Line
from signalling.plan.schema import SignalForm, SignalKind
from signalling.posts.drawing import masts
from signalling.posts.drawing.figure import GREEN, RED, YELLOW
from signalling.posts.drawing.heads import Face, Head
from signalling.posts.drawing.masts import Doll, Mast
from signalling.text import Text, _
from signalling.world import World

ON_A_PANEL, BY_THE_LINE = 110, 400
"""The height of the lowest arm. A diagram has no room for the whole post."""
_LOWERED, _MIDWAY, _UPRIGHT, _DROOPING = -50, 45, 90, -20
_LIGHTS = {Aspect.RED: (RED,), Aspect.YELLOW: (YELLOW,), Aspect.DOUBLE_YELLOW: (YELLOW,) * 2, Aspect.GREEN: (GREEN,)}
_FORMS = {SignalForm.DISC: Face.DISC, SignalForm.BANNER: Face.BANNER}
_ARMS = {
    SignalKind.WARNER: Face.WARNER,
    SignalKind.DISTANT: Face.DISTANT,
    SignalKind.INNER_DISTANT: Face.DISTANT,
    SignalKind.REPEATING: Face.REPEATER,
    SignalKind.CALLING_ON: Face.CALLING_ON,
    SignalKind.SHUNT: Face.SHUNT_ARM,
}
_SMALL_LIGHTS = {SignalKind.CALLING_ON: Face.SMALL_LIGHT, SignalKind.SHUNT: Face.POSITION_LIGHT}
_MARKERS = {SignalKind.REPEATING: "R", SignalKind.GATE: "G", SignalKind.INTERMEDIATE_BLOCK: "IB"}
_POSITIONS = {
    0: _("level"),
    _LOWERED: _("lowered"),
    _MIDWAY: _("raised to 45°"),
    _UPRIGHT: _("upright"),
    _DROOPING: _("drooping"),
    -_DROOPING: _("hanging above the level"),
}


@dataclass(frozen=True, slots=True)
class Showing:
    aspect: Aspect
    arm: str | None = None
    """On a bracket, the line whose arm is OFF."""
    drooping: bool = False
    burning: bool = False
    route_indicator: bool = False


class Branch(NamedTuple):
    """A line that has an arm of its own on a bracket."""

    destination: str | None
    main: bool = True
    goods: bool = False
    title: Text | None = None


def is_drawn(line: Line, top: Signal) -> bool:
    """Screens draw the usual colour lights and position lights by themselves."""
    unusual = top.kind in (SignalKind.WARNER, SignalKind.REPEATING) or top.id in line.warner_under
    return top.semaphore or top.co_acting or unusual


def lamps_are_lit(world: World) -> bool:
    return not survey.daylight(world)


@lru_cache(maxsize=1024)
def on_post(line: Line, top: Signal) -> tuple[Signal, ...]:
    """From the top down."""
    under = (each for each in line.graph.signals.values() if each.under == top.id)
    return (top, *sorted(under, key=lambda each: (each.subsidiary, each.kind)))


def plate(line: Line, top: Signal) -> str:
    return "/".join(panel_name(each.id) for each in on_post(line, top) if not each.subsidiary or each is top)


def at_rest(line: Line, top: Signal) -> Mast:
    return _mast(line, top, lambda signal: Showing(_on_aspect(signal)))


def out_of_use(signal: Signal) -> Mast:
    return Mast((Doll((replace(_head(signal, Showing(_on_aspect(signal))), out_of_use=True),)),))


def as_it_stands(world: World, top: Signal) -> Mast:
    return _mast(world.line, top, lambda signal: _showing(world, signal))


@lru_cache(maxsize=2048)
def drawn(mast: Mast, lowest: int, *, from_behind: bool = False) -> dict[str, Any]:
    return masts.draw(mast, lowest=lowest, from_behind=from_behind).as_data()


def position(world: World, signal: Signal) -> Text:
    """Of its arm or disc."""
    showing = _showing(world, signal)
    stands = _POSITIONS[_angle(signal, showing)]
    text = (_("bar {position}") if signal.form in _FORMS else _("arm {position}")).fill(position=stands)
    return _for_its_line(world, signal, text)


def light(world: World, signal: Signal) -> Text:
    """From in front."""
    showing = _showing(world, signal)
    if signal.semaphore and not showing.burning:
        return words.ASPECTS[Aspect.DARK]
    if showing.drooping:
        return _("part {first} and part green", first=words.ASPECTS[_on_aspect(signal)])
    colour = _for_its_line(world, signal, words.ASPECTS[showing.aspect])
    return words.listed([colour, *[_("route indicator lit")] * showing.route_indicator])


def _for_its_line(world: World, signal: Signal, shows: Text) -> Text:
    arm = world.state.lamps[signal.id].arm
    title = next((each.title for each in _branches(world.line, signal) if each.destination == arm), None)
    return _("{shows} for {line}", shows=shows, line=title) if title else shows


def _showing(world: World, signal: Signal) -> Showing:
    state = world.state.lamps[signal.id]
    has_lamp = signal.form is not SignalForm.BANNER and not state.covered
    burning = has_lamp and lamps_are_lit(world) and not lamps.is_out(world, signal)
    return Showing(state.aspect, state.arm, state.drooping, burning, state.route_indicator)


def _on_aspect(signal: Signal) -> Aspect:
    if signal.subsidiary and signal.under:
        return Aspect.DARK
    return Aspect.YELLOW if signal.permissive and signal.kind is not SignalKind.WARNER else Aspect.RED


@lru_cache(maxsize=1024)
def _branches(line: Line, signal: Signal) -> tuple[Branch, ...]:
    """From left to right, as a Loco Pilot sees the lines (IRISET S-1 6.3)."""
    routes = {route.destination: route for route in reversed(line.routes_of.get(signal.id, []))}
    if len(routes) < 2 or not signal.semaphore or not signal.receives:
        return (Branch(None),)
    graph, goods = line.graph, {road.id for road in line.file.roads if road.use == "goods"}
    edges = {name: graph.edges[graph.signals[route.exit or signal.id].in_rear] for name, route in routes.items()}
    in_order = sorted(routes, key=lambda name: edges[name].levels[0] * signal.direction.sign)
    return tuple(
        Branch(name, not routes[name].diverges, edges[name].road in goods, words.destination_name(line, routes[name]))
        for name in in_order
    )


def _mast(line: Line, top: Signal, showing_of: Callable[[Signal], Showing]) -> Mast:
    marker = _MARKERS.get(top.kind) or ("P" if top.permissive and not top.semaphore else None)
    lit = marker == "R" and not top.semaphore
    side = next(filter(None, (route.indicator for route in line.routes_of[top.id])), None)
    return Mast(tuple(_dolls(line, top, showing_of)), top.co_acting, marker, lit, side, showing_of(top).route_indicator)


def _dolls(line: Line, top: Signal, showing_of: Callable[[Signal], Showing]) -> Iterator[Doll]:
    branches, showing = _branches(line, top), showing_of(top)
    carrier = next((each for each in branches if each.main), branches[0])
    below = tuple(_head(each, showing_of(each)) for each in on_post(line, top)[1:])
    fixed_green = (showing.burning or not top.semaphore) if top.kind is SignalKind.WARNER else None
    for branch in branches:
        moved = branch.destination == showing.arm if showing.arm and len(branches) > 1 else branch is carrier
        own = showing if moved else Showing(_on_aspect(top), burning=showing.burning)
        head = replace(_head(top, own), ring=branch.goods)
        yield Doll((head, *below) if branch is carrier else (head,), branch.main, fixed_green)


def _head(signal: Signal, showing: Showing) -> Head:
    lights, name = _LIGHTS.get(showing.aspect, ()), signal.id
    if not signal.semaphore:
        face = _SMALL_LIGHTS.get(signal.kind, Face.COLOUR_LIGHT)
        return Head(face, lights=lights, lenses=_lenses(signal), name=name)
    face = _FORMS.get(signal.form) or _ARMS.get(signal.kind, Face.STOP)
    if showing.drooping:
        lights = (*_LIGHTS.get(_on_aspect(signal), ()), GREEN)
    return Head(
        face,
        _angle(signal, showing),
        lights if showing.burning else (),
        upper=signal.signalling.has_caution,
        burning=showing.burning,
        between_glasses=showing.drooping,
        name=name,
    )


def _lenses(signal: Signal) -> tuple[str, ...]:
    if signal.distant:
        return (YELLOW, GREEN, YELLOW)
    if signal.kind is SignalKind.REPEATING:
        return (GREEN, YELLOW)
    if signal.aspects == 2 or signal.kind is SignalKind.WARNER:
        return (GREEN, RED)
    return (YELLOW, GREEN, YELLOW, RED)[-signal.aspects :]


def _angle(signal: Signal, showing: Showing) -> int:
    if showing.drooping:
        return -_DROOPING if signal.signalling.has_caution else _DROOPING
    if showing.aspect in (_on_aspect(signal), Aspect.DARK, Aspect.RED):
        return 0
    if signal.form is SignalForm.BANNER:
        return _MIDWAY
    if not signal.signalling.has_caution:
        return _LOWERED
    return _UPRIGHT if showing.aspect is Aspect.GREEN and not signal.subsidiary else _MIDWAY
