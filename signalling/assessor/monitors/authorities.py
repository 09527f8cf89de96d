"""Using the right authority to pass a defective signal, and using all of it."""

from collections.abc import Iterator

from signalling.assessor.findings import Severity
from signalling.assessor.monitor import Verdict, monitor
from signalling.assessor.monitors.forms import forms_due, leads_to_obstruction
from signalling.desk import Form
from signalling.events import Finished, HandSignalShown, PaperIssued, PassedSignal, WordGiven
from signalling.field import survey
from signalling.field.equipment import HandSignal
from signalling.field.train import Procedure, Train
from signalling.ids import StationId, TrainId, panel_name, station_master
from signalling.plan.graph import Signal
from signalling.plan.schema import InstrumentKind
from signalling.rulebook import Rule, defects, duties, figures
from signalling.text import Text, _
from signalling.world import World

Occasion = PaperIssued | PassedSignal | WordGiven | Finished


@monitor(duties.RECEPTION_AUTHORITY, Severity.MAJOR)
def admits_by_a_prescribed_authority(event: Occasion, world: World) -> Iterator[Verdict]:
    due = _("Calling-on, the post telephone or T/369(3b). From the rear, T/369(1).")
    yield from _authority(event, world, duties.RECEPTION_AUTHORITY, due)


@monitor(defects.OBSTRUCTED_LINE_AUTHORITY, Severity.MAJOR)
def admits_to_an_obstructed_line(event: Occasion, world: World) -> Iterator[Verdict]:
    due = _("Calling-on, the post telephone or T/509.")
    yield from _authority(event, world, defects.OBSTRUCTED_LINE_AUTHORITY, due)


@monitor(duties.DEPARTURE_AUTHORITY, Severity.MAJOR)
def starts_by_a_prescribed_authority(event: Occasion, world: World) -> Iterator[Verdict]:
    due = _("T/369(3b) for a Starter, and a ticket for a last stop signal.")
    yield from _authority(event, world, duties.DEPARTURE_AUTHORITY, due)


@monitor(defects.LAST_SIGNAL_AUTHORITY, Severity.MAJOR)
def starts_by_the_form_for_its_block(event: Occasion, world: World) -> Iterator[Verdict]:
    due = _("The form that this kind of block calls for.")
    yield from _authority(event, world, defects.LAST_SIGNAL_AUTHORITY, due)


def _rule_for(world: World, signal: Signal, station: StationId, train: TrainId) -> Rule:
    """SR 3.70.1 knows only the ticket at a last stop signal, so it is not cited where another form is due."""
    if signal.receives:
        obstructed = signal.station == station and leads_to_obstruction(world, signal)
        overran = world.state.memories[train].overran
        return defects.OBSTRUCTED_LINE_AUTHORITY if obstructed and not overran else duties.RECEPTION_AUTHORITY
    if block := world.line.block_beyond.get(signal.id):
        on_token = block.instrument is InstrumentKind.TOKEN and block.section not in world.state.suspended
        if block.instrument.automatic or (on_token and world.rules[figures.TOKEN_WITH_T369]):
            return defects.LAST_SIGNAL_AUTHORITY
    return duties.DEPARTURE_AUTHORITY


def _authority(event: Occasion, world: World, rule: Rule, due: Text) -> Iterator[Verdict]:
    def verdict(signal: Signal, station: StationId, name: TrainId, kept: bool, done: Text) -> Iterator[Verdict]:
        if _rule_for(world, signal, station, name) is rule:
            done = done.fill(train=world.state.trains[name].number, signal=panel_name(signal.id))
            yield Verdict(station_master(station), f"{signal.id} {name}", kept, done, due)

    match event:
        case PaperIssued(paper) if paper.form not in (Form.SHUNTING_ORDER, Form.CAUTION_ORDER):
            signal, right = world.graph.signals[paper.signal], paper.form in forms_due(world, paper)
            done = _("{form} was issued for {train} to pass {signal}.", form=paper.form.value)
            yield from verdict(signal, paper.station, paper.train, right, done)
        case WordGiven(station, name, post) if (signal := world.graph.signals[post]).receives:
            yield from verdict(signal, station, name, True, _("{train} was authorised past {signal} by telephone."))
        case PassedSignal(called_on=True):
            signal = world.graph.signals[event.signal]
            yield from verdict(
                signal, signal.station, event.train, True, _("{train} passed {signal} on the calling-on signal.")
            )
        case Finished():
            for train in world.state.trains.values():
                if train.stood_at and _left_without_authority(world, train, world.graph.signals[train.stood_at]):
                    signal = world.graph.signals[train.stood_at]
                    done = _("{train} was left standing at {signal} with no authority to pass it.")
                    yield from verdict(signal, signal.station, train.id, False, done)


def _left_without_authority(world: World, train: Train, signal: Signal) -> bool:
    state = world.state
    block = world.line.block_beyond.get(signal.id)
    enquiry = state.enquiries.get(block.id) if block and block.section in state.suspended else None
    accepted_by_telephone = enquiry is not None and enquiry.private_number is not None
    named = {signal.id, world.line.home_of(signal).id}
    given_up = (
        accepted_by_telephone
        or not named.isdisjoint(state.faults)
        or state.hand_signals.get(signal.id) is HandSignal.PROCEED
    )
    on_paper = any(p.train == train.id and p.signal in named and p.form.authorises for p in state.papers)
    otherwise = on_paper or train.stand.word or survey.called_on(world, signal.id)
    return given_up and not otherwise and survey.procedure_at(world, signal) is Procedure.MANUAL


@monitor(duties.PROCEED_HAND_SIGNAL, Severity.MAJOR)
def shows_proceed_at_a_home(event: HandSignalShown | Finished, world: World) -> Iterator[Verdict]:
    yield from _hand_signals(event, world, duties.PROCEED_HAND_SIGNAL)


@monitor(defects.PROCEED_FOR_WARNED_TRAIN, Severity.MAJOR)
def shows_proceed_to_a_warned_train(event: HandSignalShown | Finished, world: World) -> Iterator[Verdict]:
    yield from _hand_signals(event, world, defects.PROCEED_FOR_WARNED_TRAIN)


@monitor(defects.OBSTRUCTED_LINE_AUTHORITY, Severity.MAJOR)
def pilots_onto_an_obstructed_line(event: HandSignalShown | Finished, world: World) -> Iterator[Verdict]:
    yield from _hand_signals(event, world, defects.OBSTRUCTED_LINE_AUTHORITY)


@monitor(duties.STARTING_HAND_SIGNAL, Severity.MAJOR)
def shows_proceed_at_a_starter(event: HandSignalShown | Finished, world: World) -> Iterator[Verdict]:
    yield from _hand_signals(event, world, duties.STARTING_HAND_SIGNAL)


def _hand_signal_rule(signal: Signal, form: Form | None) -> Rule:
    if not signal.receives:
        return duties.STARTING_HAND_SIGNAL
    if form is Form.ADVANCE_AUTHORITY:
        return defects.PROCEED_FOR_WARNED_TRAIN
    return defects.OBSTRUCTED_LINE_AUTHORITY if form is Form.OBSTRUCTED_LINE else duties.PROCEED_HAND_SIGNAL


def _hand_signals(event: HandSignalShown | Finished, world: World, rule: Rule) -> Iterator[Verdict]:
    due = _("First a stand at the signal, then the authority, then a proceed hand signal.")
    if rule is defects.PROCEED_FOR_WARNED_TRAIN:
        due = _("A proceed hand signal at the foot of the signal.")
    for train in world.state.trains.values():
        signal = survey.next_stop_signal(world, train)
        if (
            signal is None
            or signal.id in world.line.block_beyond
            or survey.first_train_for(world, signal.id) is not train
        ):
            continue
        paper = survey.paper_held(world, train, signal.id)
        if _hand_signal_rule(signal, paper.form if paper else None) is not rule:
            continue
        if event == HandSignalShown(signal.id, HandSignal.PROCEED):
            kept = train.stood_at == signal.id or (paper is not None and paper.form is Form.ADVANCE_AUTHORITY)
            kept = kept or (paper is not None and signal.id in world.line.outer_of and train.passed_at_on is not None)
            done = (
                _("Proceed was shown to {train} at {signal}.")
                if kept
                else _("Proceed was shown at {signal} before {train} had stopped.")
            )
        elif (
            event == Finished()
            and paper
            and train.stood_at == signal.id
            and not train.shunting
            and world.state.hand_signals.get(signal.id) is not HandSignal.PROCEED
        ):
            kept, done = False, _("{train} held its authority, but nobody showed Proceed at {signal}.")
        else:
            continue
        done = done.fill(train=train.number, signal=panel_name(signal.id))
        yield Verdict(station_master(signal.station), f"{signal.id} {train.id}", kept, done, due)
