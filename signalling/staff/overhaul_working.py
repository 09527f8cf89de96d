"""The automatic Station Master in non-interlocked working (Railway Board letter of 01.03.1993)."""

from signalling.field import levers, survey, wiring
from signalling.field.train import Train
from signalling.plan.control_table import Route
from signalling.staff import steps
from signalling.world import World


def secure_the_road(world: World, train: Train, route: Route) -> steps.Commands:
    """Whether the signal may now be taken OFF."""
    if _another_movement(world, train, route) or not wiring.permitted(world, levers.button_for(world, route)):
        return False
    return (yield from steps.set_and_clamp(world, route))


def _another_movement(world: World, train: Train, route: Route) -> bool:
    """The signals that bring a train in belong to one movement, and those that send it out to another."""
    signals, station = world.graph.signals, route.station
    for other in (
        each for each in world.line.routes.values() if each.station == station and levers.is_set(world, each)
    ):
        if (other.direction, signals[other.post].receives) != (route.direction, signals[route.post].receives):
            return True
    tracks = (track for track, owner in world.graph.tracks.items() if owner == station)
    return any(other is not train and other.stood_since_ms is None for other in survey.trains_in(world, tracks))
