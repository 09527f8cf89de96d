"""Using the right authority to pass a defective signal, and using all of it."""

from collections.abc import Iterator

from signalling.assessor.findings import Severity
from signalling.assessor.monitor import Verdict, monitor
from signalling.assessor.monitors.forms import forms_due
from signalling.desk import Form
from signalling.events import Finished, HandSignalShown, PaperIssued, PassedSignal, WordGiven
from signalling.field import survey
from signalling.field.equipment import HandSignal
from signalling.field.train import Procedure, Train
from signalling.ids import StationId, TrainId, panel_name, station_master
from signalling.plan.graph import Signal
from signalling.rulebook import duties
from signalling.text import Text, _
from signalling.world import World

Occasion = PaperIssued | PassedSignal | WordGiven | Finished


@monitor(duties.RECEPTION_AUTHORITY, Severity.MAJOR)
def admits_by_a_prescribed_authority(event: Occasion, world: World) -> Iterator[Verdict]:
    due = _("Calling-on, the post telephone, T/369(3b) or, onto an obstructed line, T/509. From the rear, T/369(1).")
    yield from (verdict for signal, verdict in _authority(event, world, due) if signal.receives)


@monitor(duties.DEPARTURE_AUTHORITY, Severity.MAJOR)
def starts_by_a_prescribed_authority(event: Occasion, world: World) -> Iterator[Verdict]:
    due = _("T/369(3b) for a Starter. For a last stop signal, the form that its kind of block calls for.")
    yield from (verdict for signal, verdict in _authority(event, world, due) if not signal.receives)


def _authority(event: Occasion, world: World, due: Text) -> Iterator[tuple[Signal, Verdict]]:
    def verdict(signal: Signal, station: StationId, name: TrainId, kept: bool, done: Text) -> tuple[Signal, Verdict]:
        done = done.fill(train=world.state.trains[name].number, signal=panel_name(signal.id))
        return signal, Verdict(station_master(station), f"{signal.id} {name}", kept, done, due)

    match event:
        case PaperIssued(paper) if paper.form not in (Form.SHUNTING_ORDER, Form.CAUTION_ORDER):
            signal, right = world.graph.signals[paper.signal], paper.form in forms_due(world, paper)
            done = _("{form} was issued for {train} to pass {signal}.", form=paper.form.value)
            yield verdict(signal, paper.station, paper.train, right, done)
        case WordGiven(station, name, post) if (signal := world.graph.signals[post]).receives:
            yield verdict(signal, station, name, True, _("{train} was authorised past {signal} by telephone."))
        case PassedSignal(called_on=True):
            signal = world.graph.signals[event.signal]
            yield verdict(
                signal, signal.station, event.train, True, _("{train} passed {signal} on the calling-on signal.")
            )
        case Finished():
            for train in world.state.trains.values():
                if train.stood_at and _left_without_authority(world, train, world.graph.signals[train.stood_at]):
                    signal = world.graph.signals[train.stood_at]
                    done = _("{train} was left standing at {signal} with no authority to pass it.")
                    yield verdict(signal, signal.station, train.id, False, done)


def _left_without_authority(world: World, train: Train, signal: Signal) -> bool:
    state = world.state
    block = world.line.block_beyond.get(signal.id)
    enquiry = state.enquiries.get(block.id) if block and block.section in state.suspended else None
    accepted_by_telephone = enquiry is not None and enquiry.private_number is not None
    given_up = (
        accepted_by_telephone or signal.id in state.faults or state.hand_signals.get(signal.id) is HandSignal.PROCEED
    )
    on_paper = any((p.train, p.signal) == (train.id, signal.id) and p.form.authorises for p in state.papers)
    otherwise = on_paper or train.stand.word or survey.called_on(world, signal.id)
    return given_up and not otherwise and survey.procedure_at(world, signal) is Procedure.MANUAL


@monitor(duties.PROCEED_HAND_SIGNAL, Severity.MAJOR)
def shows_proceed_at_a_home(event: HandSignalShown | Finished, world: World) -> Iterator[Verdict]:
    yield from _hand_signals(event, world, at_reception=True)


@monitor(duties.STARTING_HAND_SIGNAL, Severity.MAJOR)
def shows_proceed_at_a_starter(event: HandSignalShown | Finished, world: World) -> Iterator[Verdict]:
    yield from _hand_signals(event, world, at_reception=False)


def _hand_signals(event: HandSignalShown | Finished, world: World, *, at_reception: bool) -> Iterator[Verdict]:
    due = _("First a stand at the signal, then the authority, then a proceed hand signal.")
    for train in world.state.trains.values():
        signal = survey.next_stop_signal(world, train)
        if (
            signal is None
            or signal.receives is not at_reception
            or signal.id in world.line.block_beyond
            or survey.first_train_for(world, signal.id) is not train
        ):
            continue
        paper = survey.paper_held(world, train, signal.id)
        if event == HandSignalShown(signal.id, HandSignal.PROCEED):
            kept = train.stood_at == signal.id or (paper is not None and paper.form is Form.ADVANCE_AUTHORITY)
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
