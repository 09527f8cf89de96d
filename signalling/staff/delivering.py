"""A pointsman takes a form or a memo to a Loco Pilot."""

from signalling import words
from signalling.desk import Errand, Form
from signalling.field import running, survey
from signalling.field.equipment import HandSignal
from signalling.field.train import Train
from signalling.ids import SignalId, StationId, TrainId, panel_name
from signalling.plan.graph import Signal
from signalling.staff import papers_in_cab
from signalling.text import _
from signalling.world import World


def overrun(world: World, train: Train) -> Signal | None:
    """The signal that it has passed at ON with no authority, once it has stopped."""
    stopped_beyond = world.state.memories[train.id].overran and train.stood_since_ms is not None
    return world.graph.signals[train.passed_at_on] if stopped_beyond and train.passed_at_on else None


def meeting_place(world: World, station: StationId, train: Train, signal: Signal) -> Signal | None:
    """The signal of this station at which the train can be given a paper for ``signal``, if there still is one."""
    passed, ahead = overrun(world, train), survey.next_worked_signal(world, train)
    if passed and passed.station == station:
        return passed
    own = signal.station == station
    if train.shunting and own:
        return signal
    if ahead and ahead.station == station:
        still_outside = ahead.receives and own and signal.direction is train.direction and signal.stops_trains
        at_its_outer = world.line.outer_of.get(signal.id) == ahead.id
        return signal if still_outside and not at_its_outer else ahead
    coming = train.direction is signal.direction and survey.head_m(world, train) <= signal.reach_m
    return signal if own and coming else None


def deliver(world: World, station: StationId, errand: Errand) -> bool:
    paper = next(p for p in reversed(world.state.papers) if (p.station, p.serial) == (station, errand.paper))
    train, signal = world.state.trains.get(paper.train), world.graph.signals[paper.signal]
    post = meeting_place(world, station, train, signal) if train else None
    if train is None or post is None:
        paper.used = True
        world.say(station, words.POINTSMAN, _("The train has gone. I am bringing {form} back.", form=paper.form.value))
        return True
    if not (
        train.stood_since_ms is not None and (train.stood_at == post.id or train.shunting or overrun(world, train))
    ):
        return False
    paper.delivered_ms = world.state.now_ms
    papers_in_cab.hand_over(world, train, paper)
    piloted = paper.form in (Form.AUTHORITY_TO_PASS, Form.OBSTRUCTED_LINE) and post.id not in world.line.block_beyond
    if piloted and signal in (post, world.line.home_of(post)):
        world.state.hand_signals.setdefault(post.id, HandSignal.STOP)
    world.wake(running.AGENDA, train.id, 1)
    return True


def deliver_memo(world: World, station: StationId, errand: Errand) -> bool:
    """That the Starter has been put back."""
    train = world.state.trains.get(world.state.desks[station].unadvised.pop(SignalId(errand.element), TrainId("")))
    if train:
        text = _("The Loco Pilot of {train} has signed your memo, and will not start until {signal} is OFF again.")
        world.say(station, words.POINTSMAN, text.fill(train=train.number, signal=panel_name(errand.element)))
    return True


def restart_trains(world: World, station: StationId) -> None:
    """SR 3.69.7 and 3.70.2: over points a restart memo is not enough without T/369(3b) and a hand signal."""
    state, memos = world.state, world.state.desks[station].restart_memos
    for name in list(memos):
        train = state.trains.get(name)
        if train and (signal := overrun(world, train)):
            if signal.id not in world.line.block_beyond:
                paper = survey.paper_held(world, train, signal.id)
                if paper is None or state.hand_signals.get(signal.id) is not HandSignal.PROCEED:
                    continue
                paper.used, state.hand_signals[signal.id] = paper.signal == signal.id, HandSignal.STOP
            state.memories[name].overran = state.memories[name].blameless = False
            world.wake(running.AGENDA, name, 1)
        memos.remove(name)
