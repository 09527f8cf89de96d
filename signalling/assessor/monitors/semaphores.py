"""Warners, Outers, arms, lamps and slots; and halts, which have no signals at all."""

from collections.abc import Iterator

from signalling import words
from signalling.assessor.findings import Severity
from signalling.assessor.monitor import Verdict, monitor
from signalling.desk import Task
from signalling.events import Finished, LineClearGiven, PaperIssued, PassedSignal
from signalling.field import lamps, levers, survey
from signalling.field.equipment import Fault
from signalling.field.older_events import AskedOff, ReachedHalt, SlotGiven
from signalling.ids import cabinman, loco_pilot, panel_name, station_master
from signalling.plan.graph import Signal
from signalling.plan.schema import SignalKind
from signalling.rulebook import older_rules
from signalling.text import _
from signalling.world import World


@monitor(older_rules.WARNER_FOR_RUN_THROUGH, Severity.MAJOR)
def keeps_the_warner_on_for_a_stop(event: AskedOff, world: World) -> Iterator[Verdict]:
    rows = world.line.run_through.get(event.signal)
    if rows and (train := survey.first_train_for(world, rows[0].signal)):
        kept = not any(row.station in train.halts for row in rows)
        done = _("The Warner was for {train}, which runs through.")
        done = done if kept else _("The Warner was taken OFF for {train}, which is booked to stop.")
        due = _("The Warner left at ON unless the train runs through.")
        yield Verdict(event.role, f"{event.signal} {train.id}", kept, done.fill(train=train.number), due)


@monitor(older_rules.WARNER_WITH_DEFECT, Severity.MAJOR)
def keeps_the_warner_on_for_a_defect(event: AskedOff, world: World) -> Iterator[Verdict]:
    for row in world.line.run_through.get(event.signal, ()):
        if row.signal in world.state.evident:
            done = _("The Warner was taken OFF while {signal} was defective.", signal=panel_name(row.signal))
            yield Verdict(event.role, event.signal, False, done, _("The Warner at ON until that has been put right."))


@monitor(older_rules.OUTER_WITH_HOME, Severity.DANGER)
def gives_up_the_outer_with_the_home(event: AskedOff | PassedSignal, world: World) -> Iterator[Verdict]:
    outer = world.graph.signals[event.signal]
    if outer.kind is not SignalKind.OUTER or world.line.home_of(outer).id not in world.state.evident:
        return
    due = _("The Outer left at ON, and an authority for both signals.")
    if isinstance(event, AskedOff):
        yield Verdict(event.role, outer.id, False, _("The Outer was asked for while its Home was defective."), due)
    elif event.paper and not event.signalled:
        yield Verdict(station_master(outer.station), outer.id, True, _("The Outer was treated as defective."), due)


@monitor(older_rules.STOP_SIGNAL_WITH_WARNER, Severity.DANGER)
def gives_up_the_signal_with_its_warner(event: AskedOff, world: World) -> Iterator[Verdict]:
    warner = world.line.warner_under.get(event.signal)
    straight = any(levers.is_set(world, row) and not row.diverges for row in world.line.routes_of[event.signal])
    if warner and straight and warner in world.state.evident and world.state.faults.get(warner) is Fault.STUCK_OFF:
        done = _("{signal} was asked for with its Warner stuck at OFF.", signal=panel_name(event.signal))
        yield Verdict(event.role, event.signal, False, done, _("The signal left at ON, and an authority to pass it."))


def _met_by(event: LineClearGiven, world: World) -> list[Signal]:
    block = world.line.blocks[event.block]
    signals = world.graph.signals.values() if world.state.faults else ()
    return [each for each in signals if each.station == block.receiver and each.direction is block.direction]


@monitor(older_rules.ARM_PUT_TO_ON, Severity.MAJOR)
def secures_a_drooping_arm(event: LineClearGiven | PaperIssued | Finished, world: World) -> Iterator[Verdict]:
    """The rule says "immediately". It is judged when a train is sent towards the signal, or the run ends."""
    if isinstance(event, LineClearGiven):
        names = [signal.id for signal in _met_by(event, world)]
    elif isinstance(event, PaperIssued):
        names = [event.paper.signal] * event.paper.signal.startswith(f"{event.paper.station}.")
    else:
        names = list(world.graph.signals)
    for signal in (world.graph.signals[name] for name in names if world.state.lamps[name].drooping):
        if desk := world.state.desks.get(signal.station):
            kept = any(
                each.element == signal.id and each.task in (Task.SECURE_ARM, Task.COVER) for each in desk.errands
            )
            done = _("A pointsman was sent to the arm of {signal}.") if kept else _("{signal} was left drooping.")
            done, due = done.fill(signal=panel_name(signal.id)), _("The arm secured at ON.")
            yield Verdict(station_master(signal.station), signal.id, kept, done, due)


@monitor(older_rules.LAMPS_BURNING, Severity.MAJOR)
def sees_the_lamps_burning(event: LineClearGiven, world: World) -> Iterator[Verdict]:
    block = world.line.blocks[event.block]
    if not world.graph.signals[block.home].semaphore or survey.daylight(world):
        return
    advised = world.state.desks[block.sender].advices
    out = [each.id for each in _met_by(event, world) if lamps.is_out(world, each) and each.id not in advised]
    done = _("The lamps were burning when Line Clear was given.")
    if out:
        done = _("Line Clear was given with the lamp of {signal} out.", signal=panel_name(out[0]))
    due = _("The lamp lit again first, or else the station in rear advised.")
    yield Verdict(station_master(block.receiver), f"{block.id} {world.state.now_ms}", not out, done, due)


@monitor(older_rules.SIGNAL_WITHOUT_LIGHT, Severity.DANGER)
def stops_where_there_is_no_light(passing: PassedSignal, world: World) -> Iterator[Verdict]:
    """The arm may have been vouched for in rear, so a train that is braking for it has done what it can."""
    signal, train = world.graph.signals[passing.signal], world.state.trains.get(passing.train)
    if not (train and signal.stops_trains and passing.aspect.proceeds and lamps.is_out(world, signal)):
        return
    may_be_read = passing.stopped_first and (signal.receives or signal.at_hut)
    kept = bool(may_be_read or passing.paper or passing.braking)
    done = (
        _("The train stopped, or braked, for {signal}.") if kept else _("{signal} was passed though it had no light.")
    )
    due = _("A stand at the signal. Then go on only past an approach signal whose arm is seen to be OFF.")
    yield Verdict(loco_pilot(train.id), signal.id, kept, done.fill(signal=panel_name(signal.id)), due)


@monitor(older_rules.SLOT_FOR_CLEAR_LINE, Severity.MAJOR)
def slots_only_a_clear_line(event: SlotGiven, world: World) -> Iterator[Verdict]:
    lever = world.line.levers[event.lever]
    berths = {row.berth for row in lever.rows if row.berth and levers.slot_given(world, lever, row.destination)}
    trains = survey.trains_in(world, berths)
    done = _("The slot was given for a line on which {train} stood.", train=trains[0].number) if trains else None
    subject, due = f"{lever.id} {world.state.now_ms}", _("The line seen to be clear first.")
    yield Verdict(cabinman(lever.frame), subject, not trains, done or _("The slot was given for a clear line."), due)


@monitor(older_rules.HALT_MADE, Severity.MAJOR)
def stops_at_a_halt(event: ReachedHalt, world: World) -> Iterator[Verdict]:
    done = _("The train stopped at {halt}.") if event.stopped else _("The train ran past {halt}.")
    done, due = done.fill(halt=words.station_name(world.line, event.halt)), _("A stand at the engine stop board.")
    yield Verdict(loco_pilot(event.train), event.halt, event.stopped, done, due)
