"""How the automatic Station Master sets a route."""

from collections.abc import Iterator

from signalling.field import levers, wiring
from signalling.field.train import Train
from signalling.interlocking.relays import AKR, ATPR, CHR, RR, TPR
from signalling.plan.control_table import Route
from signalling.staff import failure_working, ghat_working, overhaul_working, steps
from signalling.world import World


def set_route(world: World, train: Train, route: Route) -> Iterator[str]:
    if any(each.crank_to and each.element in route.all_points for each in world.state.desks[route.station].errands):
        return
    if failure_working.over_a_stuck_warner(world, route):
        if not route.points:
            yield from failure_working.pass_train(world, train, world.graph.signals[route.signal], route)
        return
    yield from _make_way(world, route)
    yield from ghat_working.get_keys(world, route.all_points)
    if world.state.desks[route.station].overhaul and not (
        yield from overhaul_working.secure_the_road(world, train, route)
    ):
        return
    yield from steps.force_points(world, route)
    if steps.stuck_points(world, route):
        return
    yield from (f"crank-handle {name} in" for name in route.all_points if not world.relays[CHR.of(name)])
    if not world.relays[RR.of(route.id)] and wiring.permitted(world, levers.button_for(world, route)):
        yield f"route {route.signal} {route.id}"


def set_again(world: World, train: Train, route: Route) -> Iterator[str]:
    """A failure can put a signal's control back while its route stays locked."""
    for gate in route.all_gates:
        if train.id not in world.state.barriers[gate].advised:
            yield f"advise-gate {gate} {train.id}"
    if not levers.is_set(world, route) and not failure_working.troubles(world, route):
        yield from ghat_working.get_keys(world, route.all_points)
        yield f"route {route.signal} {route.id}"


def _make_way(world: World, route: Route) -> Iterator[str]:
    """Take a conflicting semi-automatic signal out of automatic working, when no train is near it."""
    for other in map(world.line.routes.__getitem__, route.conflicts):
        automatic = world.graph.signals[other.signal].semi_automatic and world.relays[AKR.of(other.signal)]
        idle = automatic and all(world.relays[TPR.of(track)] for track in other.all_tracks)
        if idle and other.post != route.post and world.relays[ATPR.of(other.post)]:
            yield f"put-back {other.signal}"
