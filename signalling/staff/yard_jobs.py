"""What is done at the end of a walk to points, a signal or a track. Each says whether the job is over."""

from signalling import words
from signalling.desk import Errand, Task
from signalling.events import HandSignalShown, Unclamped
from signalling.field import lamps, machines, running, survey
from signalling.field.equipment import Fault, HandSignal, part_of
from signalling.ids import PointsId, SignalId, StationId, TrackId, panel_name
from signalling.interlocking.relays import CHR
from signalling.rulebook import defects, figures
from signalling.text import Text, _
from signalling.world import World


def _report(world: World, station: StationId, errand: Errand, text: Text) -> bool:
    speaker = words.station_master_of(world.line, station) if errand.in_person else words.POINTSMAN
    world.say(station, speaker, text.fill(name=panel_name(errand.element)), own=errand.in_person)
    return True


def work_on_points(world: World, station: StationId, errand: Errand) -> bool:
    points = PointsId(errand.element)
    machine = world.state.machines[points]
    if machine.lie is None:
        errand.due_ms = world.state.now_ms + world.rules.ms(figures.POINTS_THROW_S)
        return False
    overhaul, lie = world.state.desks[station].overhaul, errand.crank_to
    if lie and overhaul and not errand.in_person and points in overhaul.missets:
        overhaul.missets.remove(points)
        lie = lie.opposite
    if lie and lie is not machine.lie:
        if survey.trains_over(world, points) or (world.relays[CHR.of(points)] and not overhaul):
            return _report(world, station, errand, _("Points {name} cannot be cranked."))
        machine.lie, machine.heading_for, machine.inspected = lie, lie, False
    machine.clamped = errand.task is Task.CLAMP
    machine.inspected = machine.clamped and (errand.in_person or machine.inspected)
    if machine.clamped:
        text = _("Points {name} are set {lie}, clamped and padlocked.", lie=words.LIES[errand.crank_to or machine.lie])
    else:
        text = _("The clamp is off points {name}.")
        world.emit(Unclamped(points))
    machines.obey(world, points)
    return _report(world, station, errand, text)


def show_hand_signal(world: World, station: StationId, errand: Errand) -> bool:
    signal, desk = SignalId(errand.element), world.state.desks[station]
    if errand.shows is HandSignal.PROCEED and any((e.task, e.element) == (Task.DELIVER, signal) for e in desk.errands):
        return False
    if errand.shows is None:
        world.state.hand_signals.pop(signal, None)
        for train in world.state.trains:
            world.wake(running.AGENDA, train, 1)
        return _report(world, station, errand, _("I have left the foot of {name}."))
    world.state.hand_signals[signal] = errand.shows
    world.emit(HandSignalShown(signal, errand.shows))
    text = _("I am showing {shows} at the foot of {name}.", shows=words.HAND_SIGNALS[errand.shows])
    return _report(world, station, errand, text)


def cover(world: World, station: StationId, errand: Errand) -> bool:
    signal = world.graph.signals[SignalId(errand.element)]
    if signal.id not in world.state.faults:
        return _report(world, station, errand, _("{name} is working properly. I have not covered it."))
    world.state.lamps[signal.id].covered = True
    lamps.light(world, signal)
    if not signal.subsidiary:
        world.state.hand_signals[signal.id] = HandSignal.STOP
        world.emit(HandSignalShown(signal.id, HandSignal.STOP))
    return _report(world, station, errand, _("{name} is covered, and I am showing Stop at its foot."))


def relight(world: World, station: StationId, errand: Errand) -> bool:
    if world.state.faults.pop(part_of(errand.element, Fault.LAMP_OUT), None) is None:
        return _report(world, station, errand, _("There is nothing wrong with the lamp of {name}."))
    for train in world.state.trains:
        world.wake(running.AGENDA, train, 1)
    return _report(world, station, errand, _("The lamp of {name} is burning again."))


def secure_arm(world: World, station: StationId, errand: Errand) -> bool:
    signal = world.graph.signals[SignalId(errand.element)]
    if world.state.faults.get(signal.id) is not Fault.DROOPING:
        return _report(world, station, errand, _("The arm of {name} is not drooping. I have left it alone."))
    world.state.faults[signal.id] = Fault.STUCK_ON
    lamps.light(world, signal)
    return _report(world, station, errand, _("The arm of {name} is secured at ON."))


def inspect_track(world: World, station: StationId, errand: Errand) -> bool:
    track = TrackId(errand.element)
    clear = world.state.desks[station].inspected[track] = not survey.trains_in(world, [track])
    text = _("I have walked track {name}, and nothing is on it.") if clear else _("Vehicles stand on track {name}.")
    return _report(world, station, errand, text)


def flag_obstruction(world: World, station: StationId, errand: Errand) -> bool:
    track, flagged = TrackId(errand.element), world.state.desks[station].flagged
    if not survey.trains_in(world, [track]):
        return _report(world, station, errand, _("Nothing is standing on track {name}."))
    flagged += [track] * (track not in flagged)
    text = _("I am showing Stop on track {name}, {metres} m short of the obstruction.")
    return _report(world, station, errand, text.fill(metres=world.rules[defects.SHORT_OF_OBSTRUCTION_M]))
