"""A train's turn on the clock, and the automatic Loco Pilot who drives it unless a person does."""

from signalling.events import AspectChanged, Event, HandSignalShown, PassedSignal
from signalling.field import incidents, running, survey
from signalling.field.motion import after
from signalling.field.train import Train
from signalling.ids import SignalId, TrainId, loco_pilot
from signalling.plan.schema import SignalKind
from signalling.rulebook import figures
from signalling.staff import driving, lookout
from signalling.state import RoadMemory
from signalling.world import World

_START_AWAY_MS = 3000


def take_charge(world: World, train: Train) -> None:
    """A train that has just been placed knows what the signals in rear of it would have said."""
    signals_off: int | None = 0
    for signal in survey.signals_ahead(world, train):
        if signal.id in world.line.outer_distants:
            signals_off = None
        if signals_off is None or (signal.stops_trains and not world.state.lamps[signal.id].aspect.proceeds):
            break
        signals_off += signal.stops_trains
    world.state.memories[train.id] = RoadMemory(signals_off)
    wake_all(world)


def take_turn(world: World, name: str) -> None:
    train = world.state.trains[TrainId(name)]
    running.advance(world, train)
    if train.id not in world.state.trains:
        return
    for event in world.events:
        if isinstance(event, PassedSignal) and event.train == train.id:
            _remember(world, train, event)
    was_standing = train.stood_since_ms is not None
    if world.is_automatic(loco_pilot(train.id)) and not train.wrecked:
        _drive(world, train)
    else:
        running.regulate(world, train)
    if was_standing and train.stood_since_ms is None:
        wake_all(world, _START_AWAY_MS)
    incidents.watch_for_contact(world)


def wake_all(world: World, within_ms: int = 1) -> None:
    for train in world.state.trains:
        world.wake(running.AGENDA, train, within_ms)


def notice(world: World, event: Event) -> None:
    if isinstance(event, AspectChanged | HandSignalShown):
        signal = world.graph.signals[event.signal]
        for train in world.state.trains.values():
            gap_m = signal.reach_m - survey.head_m(world, train)
            if train.direction is not signal.direction or gap_m < 0:
                continue
            if gap_m <= survey.sight_m(world):
                world.wake(running.AGENDA, train.id, 1 if train.stood_since_ms is None else _START_AWAY_MS)
            if isinstance(event, AspectChanged) and event.was.proceeds and not event.aspect.proceeds:
                _note_if_caught_out(world, train, signal.id, gap_m)


def _note_if_caught_out(world: World, train: Train, name: SignalId, gap_m: float) -> None:
    post = next((post for post, under in world.line.calling_on_under.items() if under == name), name)
    ahead = survey.next_stop_signal(world, train)
    if ahead is None or ahead.id != post:
        return
    if next(survey.signals_ahead(world, train)) is ahead:
        gap_m = min(gap_m, survey.sight_m(world))
    speed, stock = train.motion.at(world.state.now_ms)[1], train.stock
    if gap_m < speed * stock.build_up_s + speed * speed / (2 * stock.braking(speed)):
        train.caught_out_at = post


def _remember(world: World, train: Train, passing: PassedSignal) -> None:
    memory, signal = world.state.memories[train.id], world.graph.signals[passing.signal]
    memory.signals_off = lookout.signals_off_after(world, signal, passing.aspect)
    if signal.stops_trains:
        memory.overran = not (passing.aspect.proceeds or passing.called_on or passing.paper)
    if signal.kind is SignalKind.STARTER and signal.station in train.halts:
        train.halts.remove(signal.station)


def _drive(world: World, train: Train) -> None:
    now_ms, memory = world.state.now_ms, world.state.memories[train.id]
    halt_ends_ms = _stand(world, train, memory)
    outlook = lookout.look_ahead(world, train)
    service = driving.service_rate(train, world.line.steepest_fall)
    driving.set_handles(train, now_ms, outlook, service)
    running.regulate(world, train)
    for due_ms in (after(now_ms, driving.seconds_to_next_decision(train, outlook, service)), halt_ends_ms):
        if due_ms is not None:
            world.wake(running.AGENDA, train.id, due_ms - now_ms)


def _stand(world: World, train: Train, memory: RoadMemory) -> int | None:
    """Count the stand towards whatever called for it, and say when a booked halt will be over."""
    if train.stood_since_ms is None:
        return None
    if memory.dark_distant:
        memory.stopped_for, memory.dark_distant = memory.dark_distant, None
    signal = world.graph.signals[train.stood_at] if train.stood_at else None
    if signal and signal.kind is SignalKind.STARTER and signal.station in train.halts:
        ends_ms = train.stood_since_ms + world.rules.ms(figures.HALT_S)
        if ends_ms > world.state.now_ms:
            return ends_ms
        train.halts.remove(signal.station)
    return None
