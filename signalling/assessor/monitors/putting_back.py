"""Taking a signal away from a train (GR 3.36), and restarting one that has passed a signal at ON."""

from collections.abc import Iterator

from signalling.assessor.findings import Severity
from signalling.assessor.monitor import Verdict, monitor
from signalling.events import Acted, Finished, GearHandedOver, PutBack, Restarted, RouteReleased, Stopped
from signalling.field import survey
from signalling.field.equipment import HandSignal
from signalling.field.machines import indicated_lie
from signalling.field.train import Train
from signalling.ids import panel_name, station_master
from signalling.plan.graph import Signal
from signalling.rulebook import defects, figures
from signalling.text import _
from signalling.world import World


def _emergency(world: World, signal: Signal, train: Train) -> bool:
    """Anything that could make it unsafe for the train to go on."""
    state, ways = world.state, survey.ways_past(world, signal)
    beyond = ways[-1].edge.ends[signal.direction].signal if ways else None
    ways += survey.ways_past(world, beyond) if beyond and beyond.station == signal.station else []
    in_the_way = any(other is not train for other in survey.trains_on(world, (way.edge.id for way in ways)))
    failure = any(signal.station in world.line.in_charge(name) for name in state.faults)
    failure = failure or any(each.rolling for each in state.trains.values()) or _misset(world, signal)
    alarm = any(state.bells[section.id].danger for section in world.line.sections_at[signal.station])
    return in_the_way or failure or alarm or bool(state.incidents) or not train.tail_lamp


def _misset(world: World, signal: Signal) -> bool:
    """In non-interlocked working the blades need not lie as the signal's route has them."""
    desk = world.state.desks.get(signal.station)
    points = (name for name, each in world.graph.points.items() if each.station == signal.station)
    return bool(desk and desk.overhaul) and any(
        world.state.machines[p].lie is not indicated_lie(world, p) for p in points
    )


@monitor(defects.NOT_PUT_BACK, Severity.MAJOR)
def leaves_a_signal_off(event: PutBack | GearHandedOver, world: World) -> Iterator[Verdict]:
    due = _("The signal left OFF until the train has passed it, except to prevent an accident.")
    if isinstance(event, GearHandedOver):
        done = _("{name} was handed over with no train signalled over it.")
        if event.signalled:
            done = _("{name} was disconnected while a signal that needed it was OFF for a train.")
        done = done.fill(name=panel_name(event.element))
        yield Verdict(station_master(event.station), event.element, not event.signalled, done, due)
        return
    signal, train = world.graph.signals[event.signal], world.state.trains[event.train]
    near = signal.reach_m - survey.head_m(world, train) <= world.rules[figures.APPROACH_LOCKING_M]
    if near and train.stood_since_ms is None and not _emergency(world, signal, train):
        done = _("{signal} was put back in the face of {train}.", signal=panel_name(signal.id), train=train.number)
        yield Verdict(event.by, f"{signal.id} {train.id}", False, done, due)


@monitor(defects.POINTS_AFTER_THE_STAND, Severity.DANGER)
def leaves_the_points_until_the_stand(event: Acted | Stopped, world: World) -> Iterator[Verdict]:
    state = world.state
    for station, desk in state.desks.items():
        for name, withdrawn in desk.withdrawn.items():
            route, train = world.line.routes[withdrawn.route], state.trains.get(withdrawn.train)
            if train is None or survey.head_m(world, train) > world.graph.signals[name].reach_m:
                continue
            moved = any(state.machines[points].heading_for is not lie for points, lie in route.points.items())
            to_avert = any(other is not train for other in survey.trains_in(world, route.tracks))
            if (moved and not to_avert) or (not moved and event == Stopped(train.id)):
                done = _("Points were moved with {train} still running.") if moved else _("{train} stopped first.")
                due = _("The points left alone until the train is at a stand.")
                yield Verdict(
                    station_master(station), f"{name} {train.id}", not moved, done.fill(train=train.number), due
                )


@monitor(defects.TOLD_BEFORE_RELEASE, Severity.DANGER)
def tells_the_loco_pilot_first(event: RouteReleased, world: World) -> Iterator[Verdict]:
    signal = world.graph.signals[event.signal]
    train, untold = survey.first_train_for(world, signal.id), world.state.desks[signal.station].unadvised.get(signal.id)
    if train and survey.stands_at(train, signal.id) and not signal.receives and not _emergency(world, signal, train):
        kept = untold != train.id
        done = _("The crew of {train} knew.") if kept else _("The route was released before {train} had been told.")
        due = _("A memo that the Starter is back at ON, signed by the Loco Pilot.")
        yield Verdict(
            station_master(signal.station), f"{signal.id} {train.id}", kept, done.fill(train=train.number), due
        )


def _restarts(event: Restarted | Finished, world: World) -> Iterator[tuple[Signal, Verdict]]:
    """A Loco Pilot does not move on part of it, so a part that is missing shows only when the run ends."""
    due = _("T/369(3b), a restart memo and a proceed hand signal.")
    for train in world.state.trains.values():
        name, memory = train.passed_at_on, world.state.memories[train.id]
        if not (name and memory.overran) or name in world.line.block_beyond:
            continue
        signal = world.graph.signals[name]
        begun = survey.paper_held(world, train, name) or world.state.hand_signals.get(name) is HandSignal.PROCEED
        if event == Restarted(train.id, name):
            kept, done = True, _("{train} was given a restart memo.")
        elif event == Finished() and (begun or memory.blameless):
            kept, done = False, _("{train} was left beyond the signal without all that it needed to restart.")
        else:
            continue
        yield (
            signal,
            Verdict(station_master(signal.station), f"{name} {train.id}", kept, done.fill(train=train.number), due),
        )


@monitor(defects.RESTART, Severity.MAJOR)
def restarts_from_beyond_a_starter(event: Restarted | Finished, world: World) -> Iterator[Verdict]:
    yield from (verdict for signal, verdict in _restarts(event, world) if not signal.receives)


@monitor(defects.RESTART_INSIDE_HOME, Severity.MAJOR)
def restarts_from_inside_a_home(event: Restarted | Finished, world: World) -> Iterator[Verdict]:
    yield from (verdict for signal, verdict in _restarts(event, world) if signal.receives)
