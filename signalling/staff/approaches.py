"""Which signals a block section leads up to, and which train is relying on a signal."""

from functools import lru_cache

from signalling.desk import Withdrawal
from signalling.events import PutBack
from signalling.field import survey
from signalling.field.train import Train
from signalling.ids import Role, SignalId, TrainId
from signalling.interlocking.relays import RR
from signalling.plan.blocks import Block
from signalling.plan.graph import Signal
from signalling.plan.line import Line
from signalling.plan.schema import SignalKind
from signalling.rulebook import figures
from signalling.world import World


@lru_cache(maxsize=256)
def approach_signals(line: Line, home: SignalId) -> list[Signal]:
    """A first stop signal, any Home beyond it, and the station's distants in rear of it.

    The Home of a block hut is left out: it is a last stop signal too, so no warning in rear can pass a train over it.
    """
    block, last = next(b for b in line.blocks.values() if b.first_stop_signal == home), line.graph.signals[home]
    signals = line.graph.signals.values()
    distants = (s for s in signals if s.permissive and s.station == last.station and s.direction is last.direction)
    stop_signals = [] if last.at_hut else [line.graph.signals[name] for name in block.reception_signals]
    return [*stop_signals, *(each for each in distants if each.in_rear in block.edge_set and not each.under)]


def block_towards(line: Line, signal: SignalId) -> Block | None:
    blocks = line.blocks.values()
    return next((b for b in blocks if any(s.id == signal for s in approach_signals(line, b.first_stop_signal))), None)


def train_signalled_by(world: World, signal: Signal) -> Train | None:
    if not world.state.lamps[signal.id].aspect.proceeds:
        return None
    train, outer = survey.first_train_for(world, signal.under or signal.id), world.line.outer_of.get(signal.id)
    return train or (train_signalled_by(world, world.graph.signals[outer]) if outer else None)


def train_signalled_over(world: World, element: str) -> Train | None:
    """One that has a signal OFF which could not stay OFF without this gear."""
    for route in world.line.routes.values():
        needs = element in (route.signal, *route.all_points, *route.all_tracks) and world.relays[RR.of(route.id)]
        if needs and (train := train_signalled_by(world, world.graph.signals[route.signal])):
            return train
    return None


def note_putting_back(world: World, signal: Signal, by: Role) -> None:
    """Called just before somebody puts a signal back."""
    train = None if signal.permissive else train_signalled_by(world, signal)
    if train is None or train.shunting or world.state.faults.get(signal.id):
        return
    world.emit(PutBack(signal.id, train.id, by))
    if signal.kind is SignalKind.STARTER and survey.stands_at(train, signal.id):
        world.state.desks[signal.station].unadvised[signal.id] = train.id
    if signal.receives and train.stood_since_ms is None:
        near = signal.reach_m - survey.head_m(world, train) <= world.rules[figures.APPROACH_LOCKING_M]
        for route in world.line.routes_of[signal.id] if near else ():
            if world.relays[RR.of(route.id)]:
                world.state.desks[signal.station].withdrawn[signal.id] = Withdrawal(train.id, route.id)


def note_stand(world: World, train: TrainId) -> None:
    for desk in world.state.desks.values():
        desk.withdrawn = {name: each for name, each in desk.withdrawn.items() if each.train != train}
