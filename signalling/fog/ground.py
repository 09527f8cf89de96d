"""Questions about places on the line, and about what lies there."""

from collections.abc import Iterator
from functools import lru_cache

from signalling.field import survey
from signalling.field.train import Train
from signalling.fog import figures
from signalling.fog.records import YEAR, Detonator, Flagman, Lot, Spot
from signalling.ids import Direction, StationId
from signalling.plan.blocks import Block
from signalling.plan.graph import Edge, Signal
from signalling.plan.line import Line
from signalling.plan.schema import SignalKind
from signalling.world import World


def _holds(edge: Edge, spot: Spot) -> bool:
    return edge.road == spot.road and edge.low_m <= spot.at_m <= edge.high_m


def edge_at(line: Line, spot: Spot) -> Edge | None:
    return next((edge for edge in line.graph.edges.values() if _holds(edge, spot)), None)


def foot_of(line: Line, signal: Signal) -> Spot:
    return Spot(line.graph.edges[signal.in_rear].road or "", signal.at_m)


def passes(line: Line, block: Block, spot: Spot) -> bool:
    return any(_holds(line.graph.edges[edge], spot) for edge in block.edges)


def block_at(line: Line, spot: Spot, direction: Direction) -> Block | None:
    return next(
        (each for each in line.blocks.values() if each.direction is direction and passes(line, each, spot)), None
    )


def ends_of(world: World, train: Train) -> tuple[Spot, Spot]:
    """Its head and its tail."""
    head_m, sign, edges = survey.head_m(world, train), train.direction.sign, world.graph.edges
    return (
        Spot(edges[train.edges[-1]].road or "", round(head_m * sign)),
        Spot(edges[train.edges[0]].road or "", round((head_m - train.length_m) * sign)),
    )


def section_of(world: World, train: Train) -> Block | None:
    """The block that it is in, if it is between stations."""
    return block_at(world.line, ends_of(world, train)[0], train.direction)


def alongside(world: World, train: Train) -> Spot | None:
    """The other line of a double-line section, opposite the engine."""
    block, at_m = section_of(world, train), ends_of(world, train)[0].at_m
    if block is None or block.instrument.single_line:
        return None
    spots = (Spot(road.id, at_m) for road in world.line.file.roads if road.direction is train.direction.opposite)
    return next((spot for spot in spots if edge_at(world.line, spot)), None)


def gap_m(world: World, train: Train, spot: Spot) -> float:
    """From the head to a spot; negative, once the head is past it."""
    return spot.at_m * train.direction.sign - survey.head_m(world, train)


def on_its_road(world: World, train: Train, spot: Spot) -> bool:
    """Under the train, or on the rails that it would run onto."""
    under = (world.graph.edges[edge] for edge in train.edges)
    return any(_holds(edge, spot) for edge in under) or any(
        _holds(way.edge, spot) for way in survey.road_ahead(world, train)
    )


def covers(world: World, train: Train, spot: Spot) -> bool:
    return -train.length_m <= gap_m(world, train, spot) <= 0 and on_its_road(world, train, spot)


def under_a_train(world: World, spot: Spot) -> bool:
    return any(covers(world, train, spot) for train in world.state.trains.values())


def standing_at(world: World, flagman: Flagman) -> Spot:
    return flagman.spot(flagman.walk.at(world.state.now_ms))


def laid_by(world: World, flagman: Flagman) -> Iterator[Detonator]:
    return (each for each in world.state.fog.detonators if each.laid_by == flagman.role)


def down_m(world: World, flagman: Flagman) -> list[int]:
    """How far out each of his detonators lies, nearest first."""
    return sorted(flagman.out_m(each.spot) for each in laid_by(world, flagman))


def expired(world: World, lot: Lot) -> bool:
    extended = min(lot.extended, world.rules[figures.MOST_EXTENSIONS])
    return YEAR - lot.made > world.rules[figures.DETONATOR_LIFE_Y] + extended


@lru_cache(maxsize=256)
def fog_posts(line: Line, station: StationId) -> tuple[Block, ...]:
    """The approaches that have a fog signal post: SR 3.61.8 excuses the rest."""
    if line.file.speed_kmh < line.rules[figures.NO_DETONATORS_BELOW_KMH]:
        return ()
    signals = line.graph.signals
    twice_warned = {
        after.id for name, after in line.signal_after.items() if signals[name].kind is SignalKind.INNER_DISTANT
    }
    inward = (section.inward(station) for section in line.sections_at[station])
    return tuple(
        each for each in inward if not each.instrument.automatic and each.first_stop_signal not in twice_warned
    )


def kilometre(spot: Spot) -> str:
    return f"{spot.at_m / 1000:.1f}"
