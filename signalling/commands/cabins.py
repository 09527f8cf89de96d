"""The cabinman at the lever frame, and the Station Master who orders routes from the cabins and controls them."""

from signalling import words
from signalling.commands import arguments
from signalling.commands.registry import Post, verb
from signalling.errors import NotUnderstood, Reason, Refusal
from signalling.field import levers, wiring
from signalling.field.older_events import AskedOff, SlotGiven
from signalling.ids import Lie, PointsId, SignalId, panel_name
from signalling.interlocking.relays import GLR, ONR, POINTS_BUTTON
from signalling.interlocking.terms import called
from signalling.plan.control_table import Route
from signalling.plan.frames import Frame, Lever, LeverKind
from signalling.plan.graph import Signal
from signalling.rulebook import equipment, older_rules
from signalling.staff import approaches
from signalling.text import _

_ORDERED = _("The cabins already have that order.")


def lever_named(post: Post, frame: Frame, word: str, which: str = "") -> Lever:
    """By its number; or by what it works, with the line for a Home or its slot, and ``lock`` for a lock."""
    if found := next((each for each in frame.levers if str(each.number) == word and not which), None):
        return found
    line = post.world.line
    if word.isdecimal() and not line.find(f"{post.station}.{word}"):
        raise NotUnderstood(_("The numbers here run from 1 to {most}.", most=len(frame.levers)))
    name = arguments.element(post, word)
    if not (own := [each for each in frame.levers if name in (each.element, each.id)]):
        raise Refusal(_("{name} is not worked from this frame.", name=word))
    choices = {each: lever for lever in own for each in lever.lines or (lever.kind,)}
    return choices[arguments.choice(which, choices)] if which else min(own, key=_rank)


def _rank(lever: Lever) -> tuple[bool, bool]:
    return lever.kind is LeverKind.LOCK, "main" not in lever.lines


@verb("cabinman", "pull LEVER [WHICH]")
def pull(post: Post, word: str, which: str = "") -> None:
    world = post.world
    lever = lever_named(post, world.line.frames[post.cabin], word, which)
    if levers.is_reversed(world, lever):
        raise Refusal(_("Lever {number} is already reversed.", number=lever.number))
    unbidden = lever.element not in world.state.desks[lever.station].cabin_orders
    levers.move(world, lever)
    post.did(_("Pulled lever {number}: {name}.", number=lever.number, name=words.lever_name(world.line, lever)))
    if lever.kind is LeverKind.SLOT:
        world.emit(SlotGiven(lever.id))
    elif lever.kind is LeverKind.SIGNAL and unbidden:
        world.emit(AskedOff(post.role, SignalId(lever.element)))


@verb("cabinman", "restore LEVER [WHICH]")
def restore(post: Post, word: str, which: str = "") -> None:
    world = post.world
    lever = lever_named(post, world.line.frames[post.cabin], word, which)
    if not levers.is_reversed(world, lever):
        raise Refusal(_("Lever {number} is already normal.", number=lever.number))
    put_back(post, lever)
    post.did(_("Put back lever {number}: {name}.", number=lever.number, name=words.lever_name(world.line, lever)))


def put_back(post: Post, lever: Lever) -> None:
    levers.require_free(post.world, lever)
    if route := levers.route_set_by(post.world, lever):
        approaches.note_putting_back(post.world, post.world.graph.signals[route.signal], post.role)
    levers.move(post.world, lever)


def order_route(post: Post, route: Route) -> None:
    """Pull its slide, afresh if a train has used it, and tell the cabins."""
    world, orders = post.world, post.world.state.desks[post.station].cabin_orders
    if levers.is_ordered(world, route):
        raise Refusal(_ORDERED)
    wiring.require(world, ONR(route.id))
    for other in (each for each in levers.ordered_routes(world, post.station) if each.id in route.conflicts):
        message = _("A conflicting route is set from {signal}.", signal=panel_name(other.signal))
        raise Refusal(Reason(message, equipment.NO_CONFLICT))
    if home := levers.waits_for(world, world.graph.signals[route.signal]):
        raise Refusal(Reason(_("Take Home {signal} OFF first.", signal=panel_name(home)), older_rules.OUTER_AFTER_HOME))
    for slide in world.line.slides[post.station].levers:
        in_the_way = levers.is_spent(world, slide) or all(row.id in route.conflicts for row in slide.rows)
        if in_the_way and not any(levers.is_set(world, row) for row in slide.rows):
            wiring.turn(world, GLR(slide.id), False)
        if route in slide.rows:
            wiring.turn(world, GLR(slide.id), True)
    for name in route.all_points:
        orders.pop(name, None)
    orders[route.signal] = route.id
    world.stirred.add(post.station)


def order_warner(post: Post, warner: Signal) -> None:
    world, orders = post.world, post.world.state.desks[post.station].cabin_orders
    if warner.id in orders:
        raise Refusal(_ORDERED)
    if signal := levers.waits_for(world, warner):
        message = _("Signal {signal} is not OFF for the main line.", signal=panel_name(signal))
        raise Refusal(Reason(message, older_rules.WARNER_RELEASED))
    orders[warner.id] = ""
    world.stirred.add(post.station)


def order_points(post: Post, name: PointsId, lie: Lie) -> None:
    world, orders = post.world, post.world.state.desks[post.station].cabin_orders
    if orders.get(name) == lie:
        raise Refusal(_ORDERED)
    wiring.require(world, POINTS_BUTTON[lie](name))
    for route in (each for each in levers.ordered_routes(world, post.station) if each.all_points.get(name, lie) != lie):
        message = _("Points {points} are locked by the route set from {signal}.", points=panel_name(name))
        raise Refusal(Reason(message.fill(signal=panel_name(route.signal)), equipment.ROUTE_LOCKED))
    orders.pop(name, None)
    if not world.relays.holds(called(name, lie)):
        orders[name] = lie
    world.stirred.add(post.station)


def withdraw(post: Post, signal: Signal) -> None:
    """The order for a signal that has been put back, and its slide."""
    world = post.world
    world.state.desks[post.station].cabin_orders.pop(signal.id, None)
    levers.strike_off_orders(world, post.station)
    for slide in world.line.slides[post.station].levers:
        its_own = any(row.signal == signal.id for row in slide.rows)
        if its_own and not any(levers.is_set(world, row) for row in slide.rows):
            wiring.turn(world, GLR(slide.id), False)
    world.stirred.add(post.station)
