"""Turning trains round, dividing them and joining them."""

from dataclasses import replace

from signalling.field import running, survey, wiring
from signalling.field.motion import Motion
from signalling.field.train import Stand, Train
from signalling.ids import TrainId
from signalling.state import RoadMemory
from signalling.world import World

COUPLING_M = 10
"""A train that stops this near to other vehicles can be coupled to them."""
_UNCOUPLED_M = 2


def reverse(world: World, train: Train) -> None:
    """For a train that is standing."""
    train.motion = Motion(world.state.now_ms, train.length_m - survey.head_m(world, train), 0.0)
    train.direction, train.propelling = train.direction.opposite, not train.propelling
    train.edges.reverse()
    train.stood_at = train.passed_at_on = train.last_automatic_aspect = train.bound_for = train.astray_from_m = None
    train.stand, train.caught_out_at = Stand(), {}
    world.state.memories[train.id] = RoadMemory(signals_off=0)


def divide(world: World, train: Train, metres: int, name: TrainId) -> Train:
    """Uncouple that much from the end that is away from the engine. Its brakes go on at once."""
    now_ms = world.state.now_ms
    head_m, speed = train.motion.at(now_ms)
    kept_m = train.length_m - metres
    own_head_m, its_head_m = (head_m - metres, head_m) if train.propelling else (head_m, head_m - kept_m)
    loose = Train(name, name, train.stock_name, train.direction, list(train.edges), Motion(now_ms, its_head_m, speed))
    loose.length_m, loose.hauled, loose.brake_bites_ms = metres, False, now_ms
    loose.stood_since_ms = train.stood_since_ms
    train.motion, train.length_m = replace(train.motion, since_ms=now_ms, reach_m=own_head_m, speed=speed), kept_m
    leading = loose if train.propelling else train
    leading.length_m -= _UNCOUPLED_M
    for each in (train, loose):
        _trim(world, each)
    world.state.trains[name], world.state.memories[name] = loose, RoadMemory()
    return loose


def couple(world: World, train: Train, other: Train) -> None:
    """``train`` closes up to ``other``, which is just ahead, and becomes the whole."""
    far_m = survey.near_end_m(world, train, other) + other.length_m
    ahead = [way.edge for way in survey.road_ahead(world, train)][1:]
    train.edges += [edge.id for edge in ahead if edge.start_m(train.direction) < far_m]
    train.motion = Motion(world.state.now_ms, far_m, 0.0)
    train.length_m, train.propelling, train.whole = train.length_m + other.length_m, True, True
    train.stood_at, train.stand = None, Stand()
    running.remove(world, other)
    wiring.detect(world, (track for edge in train.edges for track in world.line.detectors[edge]))


def _trim(world: World, train: Train) -> None:
    head_m, direction = survey.head_m(world, train), train.direction
    edges = [world.graph.edges[name] for name in train.edges]
    under = [e for e in edges if e.start_m(direction) < head_m and head_m - train.length_m <= e.ends[direction].reach_m]
    train.edges = [edge.id for edge in under or edges[-1:]]
