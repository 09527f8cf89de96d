"""Warning trains of a defective approach signal, from both stations' side (GR 3.69 and 3.71)."""

from collections.abc import Iterator

from signalling.assessor.findings import Severity
from signalling.assessor.monitor import Verdict, monitor
from signalling.assessor.monitors.forms import route_ahead
from signalling.desk import Advice, Form
from signalling.events import EnteredBlock, Finished, HandSignalShown, LineClearGiven
from signalling.field import survey
from signalling.field.equipment import Fault, HandSignal
from signalling.ids import SignalId, TrainId, panel_name, station_master
from signalling.plan.blocks import Block
from signalling.plan.graph import Signal
from signalling.rulebook import defects
from signalling.text import Text, _
from signalling.world import World


def stuck_off(world: World, signal: SignalId) -> bool:
    """And seen to be."""
    return world.state.faults.get(signal) is Fault.STUCK_OFF and signal in world.state.evident


def distants_of(world: World, block: Block) -> list[Signal]:
    ends = (world.graph.edges[edge].ends[block.direction] for edge in block.edges)
    return [end.signal for end in ends if end.signal and end.signal.permissive and end.signal.station == block.receiver]


def _accepted(given: LineClearGiven, world: World) -> Iterator[tuple[Block, Signal]]:
    """In automatic block no station in rear stops a train to warn it."""
    if world.state.evident and not (block := world.line.blocks[given.block]).instrument.automatic:
        signals = (world.graph.signals[name] for name in block.reception_signals)
        yield from ((block, signal) for signal in signals if signal.receives)


def _advised(world: World, block: Block, signal: Signal) -> Verdict:
    kept = signal.id in world.state.desks[block.sender].advices
    done = _("The station in rear knew of {signal}.") if kept else _("Line Clear was given with no word of {signal}.")
    due = _("The station in rear advised before it is given Line Clear.")
    return Verdict(station_master(block.receiver), signal.id, kept, done.fill(signal=panel_name(signal.id)), due)


@monitor(defects.REAR_ADVISED, Severity.MAJOR)
def advises_the_station_in_rear(given: LineClearGiven, world: World) -> Iterator[Verdict]:
    for block, home in _accepted(given, world):
        calling_on = world.line.calling_on_under.get(home.id)
        excused = (calling_on and calling_on not in world.state.evident) or survey.telephone_works(world, home)
        excused = excused and home.id not in world.line.outer_of
        if home.id in world.state.evident and not excused and not stuck_off(world, home.id):
            yield _advised(world, block, home)


@monitor(defects.STUCK_OFF_REPORTED, Severity.DANGER)
def advises_of_a_home_stuck_off(given: LineClearGiven, world: World) -> Iterator[Verdict]:
    yield from (_advised(world, block, home) for block, home in _accepted(given, world) if stuck_off(world, home.id))


@monitor(defects.READY_BEFORE_LINE_CLEAR, Severity.DANGER)
def has_the_road_ready(given: LineClearGiven, world: World) -> Iterator[Verdict]:
    for block, home in _accepted(given, world):
        if advice := world.state.desks[block.sender].advices.get(home.id):
            route = route_ahead(world, home)
            kept = route is not None and route.destination == advice.line and not survey.trains_in(world, route.tracks)
            done = _("The line was set and clear.") if kept else _("The line that you had named was not set and clear.")
            due = _("The conditions for taking OFF the Home met before Line Clear is given.")
            yield Verdict(station_master(block.receiver), f"{home.id} {world.state.now_ms}", kept, done, due)


@monitor(defects.SECURED_BEFORE_LINE_CLEAR, Severity.DANGER)
def clamps_before_line_clear(given: LineClearGiven, world: World) -> Iterator[Verdict]:
    for block, home in _accepted(given, world):
        if stuck_off(world, home.id):
            route = route_ahead(world, home)
            kept = bool(route and all(world.state.machines[name].inspected for name in world.line.road_of(route)))
            done = _("The road was clamped first.") if kept else _("Line Clear was given with points not clamped.")
            due = _("Every set of points on the route seen by you to be clamped, and then Line Clear.")
            yield Verdict(station_master(block.receiver), f"{home.id} {world.state.now_ms}", kept, done, due)


def _advice_for(world: World, block: Block, signal: SignalId, train: TrainId) -> Advice | None:
    advice = world.state.desks[block.sender].advices.get(signal)
    return advice if advice and train not in advice.too_late_for and not block.instrument.automatic else None


def _warned(world: World, event: EnteredBlock, signal: SignalId, form: Form) -> Iterator[Verdict]:
    block = world.line.blocks[event.block]
    if _advice_for(world, block, signal, event.train):
        kept = any(
            (p.train, p.signal, p.form) == (event.train, signal, form) and p.accepted for p in world.state.papers
        )
        done = _("{train} left with {form}.") if kept else _("{train} left with no warning of the signal ahead.")
        done = done.fill(train=world.state.trains[event.train].number, form=form.value)
        due = _("{form}, signed for before the train leaves.", form=form.value)
        yield Verdict(station_master(block.sender), f"{signal} {event.train}", kept, done, due)


@monitor(defects.WARNING_GIVEN, Severity.MAJOR)
def warns_of_the_home_ahead(event: EnteredBlock, world: World) -> Iterator[Verdict]:
    for signal in world.line.blocks[event.block].reception_signals:
        yield from _warned(world, event, signal, Form.ADVANCE_AUTHORITY)


@monitor(defects.TICKET_FOR_STUCK_HOME, Severity.MAJOR)
def gives_a_ticket_as_well(event: EnteredBlock | Finished, world: World) -> Iterator[Verdict]:
    def judge(block: Block, train: TrainId, kept: bool, done: Text) -> Iterator[Verdict]:
        advices = (_advice_for(world, block, signal, train) for signal in block.reception_signals)
        if any(advice and advice.stuck_off for advice in advices):
            due = _("A Paper Line Clear Ticket, with T/369(1).")
            yield Verdict(station_master(block.sender), f"{block.id} {train}", kept, done, due)

    if isinstance(event, EnteredBlock):
        kept = event.passing.paper is not None and event.passing.paper.form.is_ticket
        done = _("The train left on a ticket.") if kept else _("The train left with no ticket.")
        yield from judge(world.line.blocks[event.block], event.train, kept, done)
        return
    for train in world.state.trains.values():
        block = world.line.block_beyond.get(train.stood_at) if train.stood_at else None
        if block and not any(survey.paper_held(world, train, each) for each in block.departure_signals):
            yield from judge(block, train.id, False, _("The train was drawn up to the last signal with no ticket."))


@monitor(defects.DISTANT_STUCK_OFF, Severity.MAJOR)
def stops_trains_at_the_distant(
    event: LineClearGiven | EnteredBlock | HandSignalShown, world: World
) -> Iterator[Verdict]:
    if isinstance(event, LineClearGiven):
        if world.state.evident and not (block := world.line.blocks[event.block]).instrument.automatic:
            yield from (_advised(world, block, each) for each in distants_of(world, block) if stuck_off(world, each.id))
    elif isinstance(event, EnteredBlock):
        block = world.line.blocks[event.block]
        for distant in distants_of(world, block) if world.state.desks[block.sender].advices else ():
            yield from _warned(world, event, distant.id, Form.CAUTION_ORDER)
    elif event.shows is HandSignal.PROCEED and (signal := world.graph.signals[event.signal]).permissive:
        standing = (train for train in world.state.trains.values() if train.stood_since_ms is not None)
        kept = any(next(survey.signals_ahead(world, train), None) is signal for train in standing)
        done = (
            _("Proceed was shown to a standing train.") if kept else _("Proceed was shown before a train had stopped.")
        )
        due = _("Stop at the foot of the distant until the train has come to a stand.")
        yield Verdict(station_master(signal.station), f"{signal.id} {world.state.now_ms}", kept, done, due)
