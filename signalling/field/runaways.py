"""Vehicles with no brake, which go where the slope takes them until a siding or a rise stops them."""

from signalling import words
from signalling.field import marshalling, survey
from signalling.field.motion import Motion
from signalling.field.older_events import LeftStanding
from signalling.field.stock import KMH
from signalling.field.train import Train, rolls_on
from signalling.ids import Direction, Role, panel_name
from signalling.plan.graph import Edge
from signalling.rulebook import older_figures
from signalling.text import _
from signalling.world import World


def let_go(world: World, train: Train, direction: Direction | None, speed_kmh: float | None) -> None:
    """With a direction it must be standing. A speed stands for the push that starts vehicles in a level yard."""
    if direction is train.direction.opposite:
        marshalling.reverse(world, train)
    train.rolling, train.hauled, train.secured, train.shunting = True, False, False, None
    train.cab.handles = train.brake_bites_ms = train.call = None
    if speed_kmh is not None:
        train.motion = Motion(world.state.now_ms, survey.head_m(world, train), speed_kmh * KMH)


def attend(world: World, train: Train) -> int | None:
    """For vehicles with no engine. Says when their brakes will have leaked off."""
    if train.wrecked or survey.speed_kmh(world, train):
        return None
    if train.parted_from and not train.rolling and not train.secured and on_a_steep_slope(world, train):
        guard = Role(f"{train.parted_from}.guard")
        leaked_ms = (train.stood_since_ms or 0) + world.rules.ms(older_figures.BRAKES_LEAK_S)
        if world.is_automatic(guard):
            secure(world, train, guard)
        elif world.state.now_ms < leaked_ms:
            return leaked_ms
        else:
            world.emit(LeftStanding(train.id, guard, secured=False))
            train.rolling, train.parted_from = True, None
    if train.rolling:
        _at_a_stand(world, train)
    return None


def on_a_steep_slope(world: World, train: Train) -> bool:
    return abs(_head_edge(world, train).fall) * world.rules[older_figures.SLIP_SIDING_ONE_IN] > 1


def secure(world: World, vehicles: Train, guard: Role) -> None:
    vehicles.secured = True
    world.emit(LeftStanding(vehicles.id, guard, secured=True))


def _head_edge(world: World, train: Train) -> Edge:
    return world.graph.edges[train.edges[-1]]


def _at_a_stand(world: World, train: Train) -> None:
    def falls_ahead() -> bool:
        return rolls_on(_head_edge(world, train).fall * train.direction.sign)

    if _head_edge(world, train).sanded:
        train.rolling, train.caught = False, True
        _tell_the_station(world, train)
    elif not falls_ahead():
        if rolls_on(-_head_edge(world, train).fall * train.direction.sign):
            marshalling.reverse(world, train)
        train.rolling = falls_ahead()


def _tell_the_station(world: World, train: Train) -> None:
    back = survey.as_points_lie(world, _head_edge(world, train), train.direction.opposite)
    points = world.graph.points[next(way.points for way in back if way.points)]
    text = _("Runaway vehicles have stopped in the siding beyond points {points}.", points=panel_name(points.id))
    world.say(points.station, words.POINTSMAN, text)
