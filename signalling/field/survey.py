"""Questions about where trains really are, and where the rails would take them."""

from collections.abc import Iterable, Iterator

from signalling.desk import Paper
from signalling.field.stock import KMH
from signalling.field.train import Train
from signalling.ids import Direction, EdgeId, SignalId, TrackId
from signalling.plan.graph import Edge, Exit, Signal, follow
from signalling.rulebook import figures
from signalling.state import Weather
from signalling.world import World

AT_SIGNAL_M = 200
"""A train that stands within this distance of a signal is standing at it."""


def head_m(world: World, train: Train) -> float:
    return train.motion.at(world.state.now_ms)[0]


def speed_kmh(world: World, train: Train) -> float:
    return train.motion.at(world.state.now_ms)[1] / KMH


def sight_m(world: World) -> int:
    return world.rules[figures.FOG_SIGHT_M if world.state.weather is Weather.FOG else figures.CLEAR_SIGHT_M]


def as_points_lie(world: World, edge: Edge, direction: Direction) -> Iterator[Exit]:
    machines = world.state.machines
    return follow(edge, direction, lambda points: machines[points].lie)


def road_ahead(world: World, train: Train) -> Iterator[Exit]:
    """The edge under the head, and then each that the train would run onto."""
    edge = world.graph.edges[train.edges[-1]]
    yield Exit(edge)
    yield from as_points_lie(world, edge, train.direction)


def signals_ahead(world: World, train: Train) -> Iterator[Signal]:
    return filter(None, (way.edge.ends[train.direction].signal for way in road_ahead(world, train)))


def next_stop_signal(world: World, train: Train) -> Signal | None:
    return next((signal for signal in signals_ahead(world, train) if signal.stops_trains), None)


def first_train_for(world: World, signal: SignalId) -> Train | None:
    """The train that will reach this stop signal next, if it has no other stop signal to pass first."""
    coming = (t for t in world.state.trains.values() if (ahead := next_stop_signal(world, t)) and ahead.id == signal)
    return max(coming, key=lambda train: head_m(world, train), default=None)


def stands_at(train: Train, signal: SignalId) -> bool:
    return train.stood_since_ms is not None and train.stood_at == signal


def ways_past(world: World, signal: Signal) -> list[Exit]:
    """From a post to the next stop signal, or as far as the rails go, as the points really lie."""
    ways = []
    for way in as_points_lie(world, world.graph.edges[signal.in_rear], signal.direction):
        ways.append(way)
        if (ahead := way.edge.ends[signal.direction].signal) and ahead.stops_trains:
            break
    return ways


def trains_on(world: World, edges: Iterable[EdgeId]) -> list[Train]:
    wanted = set(edges)
    return [train for train in world.state.trains.values() if not wanted.isdisjoint(train.edges)]


def berth_of(world: World, train: Train) -> TrackId | None:
    """The berthing track on which the whole train has come to a stand."""
    tracks = {world.graph.edges[edge].track for edge in train.edges}
    berths = {route.berth for route in world.line.routes.values()}
    return tracks.pop() if train.stood_since_ms is not None and len(tracks) == 1 and tracks <= berths else None


def paper_held(world: World, train: Train, signal: SignalId) -> Paper | None:
    """An authority for this signal that the Loco Pilot has accepted and not yet used."""
    papers = world.state.papers
    return next((p for p in papers if p.accepted and not p.used and (p.train, p.signal) == (train.id, signal)), None)


def called_on(world: World, signal: SignalId) -> bool:
    calling_on = world.line.calling_on_under.get(signal)
    return calling_on is not None and world.state.lamps[calling_on].aspect.proceeds
