"""The Station Master at the panel."""

from signalling import words
from signalling.block.relays import SECTION_ACKNR, end_of
from signalling.commands import arguments
from signalling.commands.registry import Post, Reply, verb
from signalling.commands.yard import require_no_collar
from signalling.errors import NotUnderstood, Reason, Refusal
from signalling.events import RouteReleased
from signalling.field import wiring
from signalling.ids import Direction, Lie, panel_name
from signalling.inspection import why_not_off
from signalling.interlocking.relays import ACKNR, AKNR, EGGNR, EUUYNR, MKNR, POINTS_BUTTON, RR, SMKR, TPR, UNR
from signalling.interlocking.terms import called
from signalling.plan.control_table import Route
from signalling.plan.graph import Signal
from signalling.plan.schema import SignalKind
from signalling.rulebook import equipment
from signalling.staff import approaches
from signalling.text import _

ROUTE_RELEASES = "route-release"
CALLING_ON_USES = "calling-on"


def _controlled(post: Post, word: str) -> Signal:
    signal = arguments.signal(post, word)
    if signal.lineside:
        raise Refusal(_("{name} is on no station's panel.", name=signal.id))
    arguments.require_own(post, signal.id)
    if signal.permissive:
        raise Refusal(Reason(_("A distant has no control: it follows its stop signal."), equipment.DISTANT_ASPECTS))
    return signal


def _rows(post: Post, signal: Signal, destination: str) -> list[Route]:
    """The rows to that line, one for each overlap, or the one row of that name."""
    routes = post.world.line.routes_of[signal.id]
    destinations = list(dict.fromkeys(route.destination for route in routes))
    wanted = destination.lower() or destinations[0]
    if len(destinations) == 1 and wanted in ("main", "loop"):
        return routes
    rows = [route for route in routes if wanted in _names_of(route)]
    if not rows:
        message = _("{signal} has no route '{word}'. It leads to: {choices}.")
        raise NotUnderstood(message.fill(signal=signal.id, word=destination, choices=", ".join(destinations)))
    return rows


def _names_of(route: Route) -> list[str]:
    names = [name for element in filter(None, (route.id, route.exit)) for name in (element, panel_name(element))]
    return [route.destination, *map(str.lower, names)]


@verb("sm", "route SIGNAL [LINE]")
def route(post: Post, signal_name: str, destination: str = "") -> None:
    world, signal = post.world, _controlled(post, signal_name)
    rows = _rows(post, signal, destination)
    free = [row for row in rows if wiring.permitted(world, UNR(row.id))] or rows
    chosen = min(free, key=lambda row: not all(world.relays[TPR.of(track)] for track in row.all_tracks))
    require_no_collar(post, signal.id, chosen.berth, *_to_move(post, chosen))
    already_set = world.relays[RR.of(chosen.id)]
    wiring.press(world, UNR(chosen.id))
    if not already_set:
        if signal.kind is SignalKind.CALLING_ON:
            world.count(post.station, CALLING_ON_USES)
        text = _("Set the route from {signal} to {line}.", signal=words.element_name(world.line, signal.id))
        post.did(text.fill(line=words.destination_name(world.line, chosen)))


def _to_move(post: Post, route: Route) -> list[str]:
    return [name for name, lie in route.all_points.items() if not post.world.relays.holds(called(name, lie))]


@verb("sm", "king-knob up|down|SIGNAL automatic|manual")
def king_knob(post: Post, which: str, position: str) -> None:
    """For one semi-automatic signal, or for all that face one way."""
    world, automatic = post.world, arguments.choice(position, ("automatic", "manual")) == "automatic"
    if which.lower() in (Direction.UP, Direction.DOWN):
        signals = [s for s in world.graph.signals.values() if (s.station, s.direction) == (post.station, which.lower())]
    else:
        signals = [_controlled(post, which)]
    buttons = [(AKNR if automatic else MKNR)(signal.id) for signal in signals if signal.semi_automatic]
    if not buttons:
        raise Refusal(_("There is no semi-automatic signal for that knob to work."))
    for button in buttons:
        wiring.require(world, button)
    for button in buttons:
        wiring.press(world, button)
    post.did(_("Turned the king knob to automatic.") if automatic else _("Turned the king knob to manual."))


@verb("sm", "put-back SIGNAL")
def put_back(post: Post, signal_name: str) -> None:
    signal = _controlled(post, signal_name)
    approaches.note_putting_back(post.world, signal)
    wiring.press(post.world, EGGNR(signal.id))
    post.did(_("Put back {signal}.", signal=words.element_name(post.world.line, signal.id)))


@verb("sm", "release SIGNAL")
def release(post: Post, signal_name: str) -> None:
    signal = _controlled(post, signal_name)
    wiring.press(post.world, EUUYNR(signal.id))
    post.world.count(post.station, ROUTE_RELEASES)
    post.world.emit(RouteReleased(signal.id))
    post.did(_("Used emergency release on the route from {signal}.", signal=panel_name(signal.id)))


@verb("sm", "points POINTS normal|reverse")
def points(post: Post, points_name: str, lie_name: str) -> None:
    name, lie = arguments.points(post, points_name).id, arguments.choice(lie_name, Lie)
    arguments.require_own(post, name)
    require_no_collar(post, name)
    wiring.press(post.world, POINTS_BUTTON[lie](name))
    post.did(_("Called points {points} {lie}.", points=panel_name(name), lie=words.LIES[lie]))


@verb("sm", "key in|out")
def key(post: Post, position: str) -> None:
    is_in = arguments.choice(position, ("in", "out")) == "in"
    wiring.turn(post.world, SMKR(post.station), is_in)
    post.did(_("Put in the Station Master's key.") if is_in else _("Took out the Station Master's key."))


@verb("sm", "acknowledge [BLOCK]")
def acknowledge(post: Post, block_name: str = "") -> None:
    """Silence one section buzzer, or every buzzer at the station."""
    if not block_name:
        wiring.press(post.world, ACKNR(post.station))
        return
    name, section = arguments.element(post, block_name), arguments.own_section(post, block_name)
    for block in (block for block in section.blocks if name in (section.id, block.id)):
        wiring.press(post.world, SECTION_ACKNR(end_of(block.id, post.station)))


@verb("sm", "why SIGNAL", only_looks=True)
def why(post: Post, signal_name: str) -> Reply:
    signal = arguments.signal(post, signal_name)
    arguments.require_own(post, signal.id)
    return {"reasons": why_not_off(post.world, signal)}
