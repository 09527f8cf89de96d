"""The Station Master at the panel."""

from signalling import words
from signalling.block.relays import SECTION_ACKNR, end_of
from signalling.commands import arguments, cabins
from signalling.commands.registry import Post, Reply, verb
from signalling.commands.yard import require_no_collar
from signalling.errors import NotUnderstood, Reason, Refusal
from signalling.events import RouteReleased
from signalling.field import levers, wiring
from signalling.field.older_events import AskedOff
from signalling.ids import Direction, Lie, panel_name
from signalling.inspection import why_not_off
from signalling.interlocking.relays import ACKNR, AKNR, EGGNR, EUUYNR, MKNR, POINTS_BUTTON, RR, SMKR, UNR
from signalling.interlocking.terms import called
from signalling.plan.control_table import Route
from signalling.plan.graph import Signal
from signalling.plan.schema import SignalKind
from signalling.rulebook import equipment, older_rules
from signalling.staff import approaches
from signalling.text import _

ROUTE_RELEASES = "route-release"
CALLING_ON_USES = "calling-on"


def _controlled(post: Post, word: str) -> Signal:
    signal = arguments.signal(post, word)
    if signal.lineside:
        raise Refusal(_("{name} is on no station's panel.", name=signal.id))
    arguments.require_own(post, signal.id)
    if signal.unworked:
        raise Refusal(Reason(_("This Warner is fixed at ON."), older_rules.WARNER_RELEASED))
    if signal.permissive and signal.kind is not SignalKind.WARNER:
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
    """At a station with cabins it is an order to them. A distant's lever is pulled with no order."""
    world, asked = post.world, arguments.signal(post, signal_name)
    if asked.distant and asked.station == post.station and asked.id in world.line.levers_for:
        return
    signal = _controlled(post, signal_name)
    if signal.permissive:
        _take_off_warner(post, signal)
        return
    rows = _rows(post, signal, destination)
    free = [row for row in rows if wiring.permitted(world, levers.button_for(world, row))] or rows
    chosen = min(free, key=lambda row: not levers.tracks_clear(world, row))
    require_no_collar(post, signal.id, chosen.berth, *_to_move(post, chosen))
    already_set = world.relays[RR.of(chosen.id)]
    if post.station not in world.line.slides:
        wiring.press(world, UNR(chosen.id))
        text = _("Set the route from {signal} to {line}.")
    elif not already_set:
        cabins.order_route(post, chosen)
        text = _("Ordered the route from {signal} to {line}.")
    if not already_set:
        if signal.kind is SignalKind.CALLING_ON:
            world.count(post.station, CALLING_ON_USES)
        if signal.kind is SignalKind.OUTER or signal.id in world.line.warner_under:
            world.emit(AskedOff(post.role, signal.id))
        post.did(
            text.fill(signal=words.element_name(world.line, signal.id), line=words.destination_name(world.line, chosen))
        )


def _take_off_warner(post: Post, warner: Signal) -> None:
    world = post.world
    require_no_collar(post, warner.id)
    if world.relays[RR.of(warner.id)]:
        return
    if post.station in world.line.slides:
        cabins.order_warner(post, warner)
    else:
        wiring.press(world, UNR(warner.id))
    post.did(_("Asked for {signal}.", signal=words.element_name(world.line, warner.id)))
    world.emit(AskedOff(post.role, warner.id))


@verb("sm", "slide NUMBER out|in")
def slide(post: Post, word: str, position: str) -> None:
    """To pull the slide of one signal is to order its route. Pushing it in puts the signal back."""
    world, out = post.world, arguments.choice(position, ("out", "in")) == "out"
    if post.station not in world.line.slides:
        raise Refusal(_("This station has a panel, and no slides."))
    found = cabins.lever_named(post, world.line.slides[post.station], word)
    if out == levers.is_reversed(world, found):
        raise Refusal(_("Slide {number} is already there.", number=found.number))
    if not out:
        cabins.put_back(post, found)
        for row in (each for each in found.rows if levers.is_ordered(world, each)):
            cabins.withdraw(post, world.graph.signals[row.signal])
        post.did(_("Pushed in slide {number}.", number=found.number))
        return
    levers.require_free(world, found)
    if len({row.post for row in found.rows}) == 1:
        route(post, found.element, found.lines[0])
    else:
        levers.move(world, found)
        post.did(_("Pulled slide {number}.", number=found.number))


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
    approaches.note_putting_back(post.world, signal, post.role)
    wiring.press(post.world, EGGNR(signal.id))
    if post.station in post.world.line.slides:
        cabins.withdraw(post, signal)
    post.did(_("Put back {signal}.", signal=words.element_name(post.world.line, signal.id)))


@verb("sm", "release SIGNAL")
def release(post: Post, signal_name: str) -> None:
    signal = _controlled(post, signal_name)
    if signal.permissive:
        raise Refusal(_("No route from {signal} is waiting to be released.", signal=panel_name(signal.id)))
    wiring.press(post.world, EUUYNR(signal.id))
    if (outer := post.world.line.outer_of.get(signal.id)) and wiring.permitted(post.world, EUUYNR(outer)):
        wiring.press(post.world, EUUYNR(outer))
    post.world.count(post.station, ROUTE_RELEASES)
    post.world.emit(RouteReleased(signal.id))
    post.did(_("Used emergency release on the route from {signal}.", signal=panel_name(signal.id)))


@verb("sm", "points POINTS normal|reverse")
def points(post: Post, points_name: str, lie_name: str) -> None:
    name, lie = arguments.points(post, points_name).id, arguments.choice(lie_name, Lie)
    arguments.require_own(post, name)
    require_no_collar(post, name)
    if post.station in post.world.line.slides:
        cabins.order_points(post, name, lie)
    else:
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
