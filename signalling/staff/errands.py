"""Jobs on the ground, which take as long as the walk."""

from signalling import words
from signalling.desk import Errand, Form, Paper, Task
from signalling.events import HandSignalShown, Unclamped
from signalling.field import machines, running, survey
from signalling.field.equipment import HandSignal
from signalling.field.stock import KMH
from signalling.field.train import Train
from signalling.ids import Direction, Lie, PointsId, SignalId, StationId, panel_name
from signalling.interlocking.relays import CHR
from signalling.plan.graph import Signal
from signalling.plan.schema import InstrumentKind, SignalKind
from signalling.rulebook import figures
from signalling.text import _
from signalling.world import World

AGENDA = "errands"
_RADIO_CALL_MS = 5000


def send_to_points(
    world: World, station: StationId, points: PointsId, task: Task, *, in_person: bool, crank_to: Lie | None = None
) -> None:
    """Pointsmen go side by side, but the Station Master can only go from one job to the next."""
    start_m, start_ms = world.line.stations[station].at, world.state.now_ms
    for errand in world.state.desks[station].errands if in_person else ():
        if errand.in_person:
            start_m, start_ms = errand.at_m, max(errand.due_ms, start_ms)
    at_m = max(world.graph.points[points].toes_m, key=lambda toe: abs(toe - start_m))
    due_ms = start_ms + _walk_ms(world, start_m, at_m) + world.rules.ms(figures.CLAMPING_S)
    _add(world, station, Errand(task, points, at_m, due_ms, in_person=in_person, crank_to=crank_to))


def send_with_paper(world: World, paper: Paper, to: SignalId) -> None:
    at_m = world.graph.signals[to].at_m
    due_ms = world.state.now_ms + _walk_ms(world, world.line.stations[paper.station].at, at_m)
    _add(world, paper.station, Errand(Task.DELIVER, to, at_m, due_ms, paper=paper.serial))


def send_to_signal(world: World, station: StationId, signal: SignalId, shows: HandSignal | None) -> None:
    """Whoever is at that post already, or on the way there, is told by radio."""
    desk, at_m = world.state.desks[station], world.graph.signals[signal].at_m
    due_ms = world.state.now_ms + _RADIO_CALL_MS
    if signal not in world.state.hand_signals and shows:
        arrivals = [errand.due_ms for errand in desk.errands if errand.element == signal]
        walk_ms = _walk_ms(world, world.line.stations[station].at, at_m)
        due_ms = max(due_ms, min(arrivals, default=world.state.now_ms + walk_ms))
    desk.errands = [each for each in desk.errands if (each.task, each.element) != (Task.HAND_SIGNAL, signal)]
    _add(world, station, Errand(Task.HAND_SIGNAL, signal, at_m, due_ms, shows=shows))


def attend(world: World, station_name: str) -> None:
    """Do each job whose walk is over. One that must wait for a train or for moving points stays on the list."""
    station, now_ms = StationId(station_name), world.state.now_ms
    desk = world.state.desks[station]
    for errand in list(desk.errands):
        if errand.due_ms <= now_ms and _JOBS[errand.task](world, station, errand):
            desk.errands.remove(errand)
    world.schedule(AGENDA, station, min((e.due_ms for e in desk.errands if e.due_ms > now_ms), default=None))


def _add(world: World, station: StationId, errand: Errand) -> None:
    world.state.desks[station].errands.append(errand)
    world.wake(AGENDA, station, errand.due_ms - world.state.now_ms)


def _walk_ms(world: World, from_m: int, to_m: int) -> int:
    return round(abs(to_m - from_m) / (world.rules[figures.WALKING_KMH] * KMH)) * 1000


def _work_on_points(world: World, station: StationId, errand: Errand) -> bool:
    points = PointsId(errand.element)
    machine = world.state.machines[points]
    if machine.lie is None:
        errand.due_ms = world.state.now_ms + world.rules.ms(figures.POINTS_THROW_S)
        return False
    if errand.crank_to and errand.crank_to is not machine.lie:
        if survey.trains_over(world, points) or world.relays[CHR.of(points)]:
            world.say(station, words.POINTSMAN, _("Points {points} cannot be cranked.", points=panel_name(points)))
            return True
        machine.lie = machine.heading_for = errand.crank_to
    machine.clamped = errand.task is Task.CLAMP
    machine.inspected = machine.clamped and (errand.in_person or machine.inspected)
    if machine.clamped:
        text = _("Points {points} are set {lie}, clamped and padlocked.", lie=words.LIES[machine.lie])
    else:
        text = _("The clamp is off points {points}.")
        world.emit(Unclamped(points))
    speaker = words.station_master_of(world.line, station) if errand.in_person else words.POINTSMAN
    world.say(station, speaker, text.fill(points=panel_name(points)), own=errand.in_person)
    machines.obey(world, points)
    return True


def _deliver(world: World, station: StationId, errand: Errand) -> bool:
    paper = next(
        each for each in reversed(world.state.papers) if (each.station, each.serial) == (station, errand.paper)
    )
    train, post = world.state.trains.get(paper.train), world.graph.signals[SignalId(errand.element)]
    if train is None or (not train.shunting and _gone_past(world, train, post)):
        world.say(station, words.POINTSMAN, _("The train has gone. I am bringing {form} back.", form=paper.form.value))
        paper.used = True
        return True
    if not survey.stands_at(train, post.id) and not (train.shunting and train.stood_since_ms is not None):
        return False
    paper.delivered_ms, paper.accepted = world.state.now_ms, _loco_pilot_accepts(world, paper)
    if paper.accepted:
        text = _("The Loco Pilot of {train} has signed for {form}.")
    else:
        text = _("The Loco Pilot of {train} refuses {form}: it is not the authority for that signal.")
    world.say(station, words.POINTSMAN, text.fill(train=train.number, form=paper.form.value))
    if post.id == paper.signal and post.id not in world.line.block_beyond and paper.form is not Form.SHUNTING_ORDER:
        world.state.hand_signals.setdefault(post.id, HandSignal.STOP)
    world.wake(running.AGENDA, train.id, 1)
    return True


def _gone_past(world: World, train: Train, post: Signal) -> bool:
    return train.direction is not post.direction or survey.head_m(world, train) > post.reach_m


def _loco_pilot_accepts(world: World, paper: Paper) -> bool:
    signal = world.graph.signals[paper.signal]
    if paper.form is Form.ADVANCE_AUTHORITY:
        return signal.kind is SignalKind.HOME and signal.station != paper.station
    block = world.line.block_beyond.get(signal.id)
    if signal.station != paper.station:
        return False
    if paper.form is Form.SHUNTING_ORDER:
        return world.state.trains[paper.train].shunting is not None
    if paper.form.is_ticket:
        return block is not None and (paper.form is Form.TICKET_UP) == (block.direction is Direction.UP)
    return block is None or block.instrument is InstrumentKind.AUTOMATIC or block.instrument is InstrumentKind.TOKEN


def _show_hand_signal(world: World, station: StationId, errand: Errand) -> bool:
    signal, errands = SignalId(errand.element), world.state.desks[station].errands
    if errand.shows is HandSignal.PROCEED and any((e.task, e.element) == (Task.DELIVER, signal) for e in errands):
        return False
    if errand.shows is None:
        world.state.hand_signals.pop(signal, None)
        text = _("I have left the foot of {signal}.")
    else:
        world.state.hand_signals[signal] = errand.shows
        world.emit(HandSignalShown(signal, errand.shows))
        text = _("I am showing {shows} at the foot of {signal}.", shows=words.HAND_SIGNALS[errand.shows])
    world.say(station, words.POINTSMAN, text.fill(signal=panel_name(signal)))
    return True


_JOBS = {
    Task.CLAMP: _work_on_points,
    Task.UNCLAMP: _work_on_points,
    Task.DELIVER: _deliver,
    Task.HAND_SIGNAL: _show_hand_signal,
}
