"""The Station Master at the panel."""

from signalling import words
from signalling.block.panel import SECTION_ACKNR, end_of
from signalling.commands import arguments
from signalling.commands.registry import Post, Reply, verb
from signalling.errors import NotUnderstood, Reason, Refusal
from signalling.field import wiring
from signalling.ids import Lie, panel_name
from signalling.inspection import why_not_off
from signalling.interlocking.relays import ACKNR, EGGNR, EUUYNR, POINTS_BUTTON, RR, SMKR, TPR, UNR
from signalling.plan.control_table import Route
from signalling.plan.graph import Signal
from signalling.rulebook import equipment
from signalling.text import _

ROUTE_RELEASES = "route-release"
CALLING_ON_USES = "calling-on"


def count(post: Post, counter: str) -> None:
    counters = post.world.state.desks[post.station].counters
    counters[counter] = counters.get(counter, 0) + 1


def _controlled(post: Post, word: str) -> Signal:
    signal = arguments.signal(post, word)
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
    rows = [route for route in routes if wanted in (route.destination, route.id.lower(), panel_name(route.id).lower())]
    if not rows:
        message = _("{signal} has no route '{word}'. It leads to: {choices}.")
        raise NotUnderstood(message.fill(signal=signal.id, word=destination, choices=", ".join(destinations)))
    return rows


@verb("sm", "route SIGNAL [LINE]")
def route(post: Post, signal_name: str, destination: str = "") -> None:
    world, signal = post.world, _controlled(post, signal_name)
    rows = _rows(post, signal, destination)
    free = [row for row in rows if wiring.permitted(world, UNR(row.id))] or rows
    chosen = min(free, key=lambda row: not all(world.relays[TPR.of(track)] for track in row.all_tracks))
    already_set = world.relays[RR.of(chosen.id)]
    wiring.press(world, UNR(chosen.id))
    if not already_set:
        if not signal.stops_trains:
            count(post, CALLING_ON_USES)
        text = _("Set the route from {signal} to {line}.", signal=words.element_name(world.line, signal.id))
        post.did(text.fill(line=words.destination_name(world.line, chosen)))


@verb("sm", "put-back SIGNAL")
def put_back(post: Post, signal_name: str) -> None:
    signal = _controlled(post, signal_name)
    wiring.press(post.world, EGGNR(signal.id))
    post.did(_("Put back {signal}.", signal=words.element_name(post.world.line, signal.id)))


@verb("sm", "release SIGNAL")
def release(post: Post, signal_name: str) -> None:
    signal = _controlled(post, signal_name)
    wiring.press(post.world, EUUYNR(signal.id))
    count(post, ROUTE_RELEASES)
    post.did(_("Used emergency release on the route from {signal}.", signal=panel_name(signal.id)))


@verb("sm", "points POINTS normal|reverse")
def points(post: Post, points_name: str, lie_name: str) -> None:
    name, lie = arguments.points(post, points_name).id, arguments.choice(lie_name, Lie)
    arguments.require_own(post, name)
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
    block = arguments.block(post, block_name)
    if post.station not in (block.sender, block.receiver):
        raise Refusal(_("{name} is not worked from this station.", name=block.id))
    wiring.press(post.world, SECTION_ACKNR(end_of(block.id, post.station)))


@verb("sm", "why SIGNAL", only_looks=True)
def why(post: Post, signal_name: str) -> Reply:
    signal = arguments.signal(post, signal_name)
    arguments.require_own(post, signal.id)
    return {"reasons": why_not_off(post.world, signal)}
