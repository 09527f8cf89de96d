"""A train's turn on the clock, and the automatic Loco Pilot who drives it unless a person does."""

from itertools import takewhile
from math import sqrt

from signalling.events import AspectChanged, Event, GateChanged, HandSignalShown, MarkerChanged, PassedSignal, WordGiven
from signalling.field import incidents, limits, marshalling, runaways, running, survey
from signalling.field.motion import after
from signalling.field.stock import GRAVITY
from signalling.field.train import Shunting, Train
from signalling.fog import heeding
from signalling.ids import TrainId, loco_pilot
from signalling.plan.graph import Signal
from signalling.plan.schema import SignalKind
from signalling.rulebook import figures
from signalling.staff import (
    crew,
    crew_at_gate,
    driving,
    guard,
    held_at_signal,
    lookout,
    papers_in_cab,
    siding_calls,
    written_orders,
)
from signalling.state import RoadMemory, Weather
from signalling.world import World

_START_AWAY_MS = 3000
_FARTHEST_SURPRISE_M = 3000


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
    if was_standing and train.shunting and train.shunting.attaching:
        _couple(world, train)
    due_ms = None
    if world.is_automatic(guard.role_of(train)):
        guard.attend(world, train)
        due_ms = siding_calls.attend(world, train, train.call) if train.call else None
    if not train.hauled:
        due_ms = runaways.attend(world, train)
    automatic = world.is_automatic(loco_pilot(train.id))
    if automatic and train.hauled and not train.wrecked:
        _drive(world, train)
    else:
        running.regulate(world, train)
    if was_standing and train.stood_since_ms is None:
        # Moving off ends a call on the signal post telephone.
        train.stand.moved_off_ms, train.stand.telephoned = world.state.now_ms, False
        wake_all(world, _START_AWAY_MS)
    has_run = not was_standing or train.stood_since_ms is None
    restricted = train.passed_at_on or train.running_on or world.state.weather is Weather.FOG
    if has_run and train.hauled and (restricted or not automatic):
        _wake_at(world, train, limits.record_speed(world, train))
    _wake_at(world, train, train.stand.guard_due_ms)
    _wake_at(world, train, due_ms)
    incidents.watch_for_contact(world)


def _wake_at(world: World, train: Train, due_ms: int | None) -> None:
    if due_ms is not None and due_ms > world.state.now_ms:
        world.wake(running.AGENDA, train.id, due_ms - world.state.now_ms)


def _couple(world: World, train: Train) -> None:
    other, _gap_m = survey.gap_to_train_ahead(world, train, marshalling.COUPLING_M) or (None, 0)
    if other and other.stood_since_ms is not None and not other.wrecked:
        marshalling.couple(world, train, other)
        running.advance(world, train)
        train.shunting = Shunting(survey.head_m(world, train))


def wake_all(world: World, within_ms: int = 1) -> None:
    for train in world.state.trains:
        world.wake(running.AGENDA, train, within_ms)


def notice(world: World, event: Event, *, by_hand: bool) -> None:
    """``by_hand`` says that somebody's action brought the event about, and not a failure."""
    if isinstance(event, WordGiven):
        crew.hear_the_word(world, event)
    if isinstance(event, GateChanged):
        wake_all(world, _START_AWAY_MS)
    if not isinstance(event, AspectChanged | HandSignalShown | MarkerChanged):
        return
    signal = world.graph.signals[event.signal]
    went_back = isinstance(event, AspectChanged) and event.was.proceeds and not event.aspect.proceeds
    went_out = isinstance(event, MarkerChanged) and not world.state.lamps[signal.id].aspect.proceeds
    for train in world.state.trains.values():
        gap_m = signal.reach_m - survey.head_m(world, train)
        if train.direction is not signal.direction or gap_m < 0:
            continue
        if gap_m <= survey.sight_m(world):
            world.wake(running.AGENDA, train.id, 1 if train.stood_since_ms is None else _START_AWAY_MS)
        if (went_back or went_out) and not signal.permissive and _is_caught_out(world, train, signal):
            train.caught_out_at[signal.under or signal.id] = not by_hand


def _is_caught_out(world: World, train: Train, signal: Signal) -> bool:
    """Whether the train could not stop at it from where the change, or the warning of it, will first be seen."""
    head_m, speed = train.motion.at(world.state.now_ms)
    if train.stood_since_ms is not None or signal.reach_m - head_m > _FARTHEST_SURPRISE_M:
        return False
    ahead = list(takewhile(lambda each: each.reach_m <= signal.reach_m, survey.signals_ahead(world, train)))
    if not ahead or ahead[-1].id != (signal.under or signal.id):
        return False
    if not signal.signalling.has_caution:
        ahead = [each for each in ahead if _warns_of(world, each, signal)]
    seen_at_m, stock = max(head_m, ahead[0].reach_m - survey.sight_m(world)), train.stock
    if train.wanted_speed > speed:
        speed = min(train.wanted_speed, sqrt(speed * speed + 2 * stock.starting_rate * (seen_at_m - head_m)))
    retardation = stock.braking(speed) - GRAVITY * world.line.steepest_fall
    return signal.reach_m - seen_at_m < speed * stock.build_up_s + speed * speed / (2 * max(retardation, 0.01))


def _warns_of(world: World, in_rear: Signal, signal: Signal) -> bool:
    """In two-aspect signalling."""
    warner = in_rear.permissive or in_rear.id in world.line.warner_under
    return warner or in_rear.id == (signal.under or signal.id) or world.line.home_of(in_rear) is signal


def _remember(world: World, train: Train, passing: PassedSignal) -> None:
    memory, signal = world.state.memories[train.id], world.graph.signals[passing.signal]
    memory.signals_off = lookout.signals_off_after(world, signal, passing.aspect, memory.signals_off)
    if signal.stops_trains and passing.authorised:
        memory.overran = memory.blameless = False
    if signal.kind is SignalKind.STARTER and signal.station in train.halts:
        train.halts.remove(signal.station)


def _drive(world: World, train: Train) -> None:
    now_ms, memory = world.state.now_ms, world.state.memories[train.id]
    train.cab.handles = None
    halt_ends_ms = _stand(world, train, memory)
    outlook = lookout.look_ahead(world, train)
    heeding.restrict(world, train, outlook)
    service = driving.service_rate(train, world.line.steepest_fall)
    driving.set_handles(train, now_ms, outlook, service)
    running.regulate(world, train)
    _wake_at(world, train, after(now_ms, driving.seconds_to_next_decision(train, outlook, service)))
    _wake_at(world, train, halt_ends_ms)


def _stand(world: World, train: Train, memory: RoadMemory) -> int | None:
    """Count the stand towards whatever called for it, and say when it will be over."""
    since_ms, now_ms = train.stood_since_ms, world.state.now_ms
    if since_ms is None:
        return None
    _see_to_things(world, train)
    if memory.dark_distant:
        memory.stopped_for, memory.dark_distant = memory.dark_distant, None
    if memory.overran:
        return _after_overrunning(world, train, memory, since_ms)
    if train.halted_at and (ends_ms := lookout.halt_ends_ms(world, train)) > now_ms:
        return ends_ms
    signal = world.graph.signals[train.stood_at] if train.stood_at else None
    if signal is None or train.shunting:
        held_at_signal.at_a_gate(world, train)
        return None
    if signal.kind is SignalKind.STARTER and signal.station in train.halts:
        ends_ms = since_ms + world.rules.ms(figures.HALT_S)
        if ends_ms > now_ms:
            return ends_ms
        train.halts.remove(signal.station)
    return held_at_signal.go_through_the_drill(world, train, signal)


def _see_to_things(world: World, train: Train) -> None:
    """What is done at a stand, whatever the signals show."""
    papers_in_cab.answer_all(world, train)
    written_orders.note_stand(world, train)
    if train.cab.to_report and crew.standing_in(world, train):
        crew.report(world, train)
    gate = crew_at_gate.left_closed(world, train)
    if gate and 0 < crew_at_gate.tail_past_m(world, train, gate) <= survey.WITHIN_EARSHOT_M:
        crew_at_gate.reopen(world, train)


def _after_overrunning(world: World, train: Train, memory: RoadMemory, since_ms: int) -> int | None:
    """Out in a section nobody can hand over a memo, so the train waits as it would have at the signal."""
    # A gate signal is forgotten once its gate is passed.
    in_section = train.passed_at_on is None or world.graph.signals[train.passed_at_on].lineside
    if not (memory.blameless and in_section):
        return None
    if world.state.now_ms < (over_ms := since_ms + held_at_signal.wait_ms(world)):
        return over_ms
    memory.overran = memory.blameless = False
    return world.state.now_ms + 1
