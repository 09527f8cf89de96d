"""Using the right authority to pass a defective signal, and using all of it."""

from collections.abc import Iterator

from signalling.assessor.findings import Severity
from signalling.assessor.monitor import Verdict, monitor
from signalling.desk import Form
from signalling.events import Finished, HandSignalShown, PaperIssued, PassedSignal
from signalling.field import survey
from signalling.field.equipment import HandSignal
from signalling.field.train import Procedure
from signalling.ids import Direction, StationId, TrainId, panel_name, station_master
from signalling.plan.graph import Signal
from signalling.plan.schema import InstrumentKind, SignalKind
from signalling.rulebook import duties, figures
from signalling.text import Text, _
from signalling.world import World


@monitor(duties.RECEPTION_AUTHORITY, Severity.MAJOR)
def admits_by_a_prescribed_authority(event: PaperIssued | PassedSignal | Finished, world: World) -> Iterator[Verdict]:
    due = _("The calling-on signal, or T/369(3b) from this station, or T/369(1) from the station in rear.")
    yield from (verdict for signal, verdict in _authority(event, world, due) if signal.receives)


@monitor(duties.DEPARTURE_AUTHORITY, Severity.MAJOR)
def starts_by_a_prescribed_authority(event: PaperIssued | PassedSignal | Finished, world: World) -> Iterator[Verdict]:
    due = _("T/369(3b) for a Starter; a Paper Line Clear Ticket for a last stop signal.")
    yield from (verdict for signal, verdict in _authority(event, world, due) if not signal.receives)


def _authority(
    event: PaperIssued | PassedSignal | Finished, world: World, due: Text
) -> Iterator[tuple[Signal, Verdict]]:
    def verdict(signal: Signal, station: StationId, name: TrainId, kept: bool, done: Text) -> tuple[Signal, Verdict]:
        done = done.fill(train=world.state.trains[name].number, signal=panel_name(signal.id))
        return signal, Verdict(station_master(station), f"{signal.id} {name}", kept, done, due)

    match event:
        case PaperIssued(paper) if paper.form is not Form.SHUNTING_ORDER:
            signal = world.graph.signals[paper.signal]
            right = paper.form is _form_for(world, signal, issued_here=paper.station == signal.station)
            done = _("{form} was issued for {train} to pass {signal}.", form=paper.form.value)
            yield verdict(signal, paper.station, paper.train, right, done)
        case PassedSignal(called_on=True):
            signal = world.graph.signals[event.signal]
            yield verdict(
                signal, signal.station, event.train, True, _("{train} passed {signal} on the calling-on signal.")
            )
        case Finished():
            for train in world.state.trains.values():
                if (name := train.stood_at) and name in world.state.faults and not survey.called_on(world, name):
                    signal = world.graph.signals[name]
                    if survey.procedure_at(world, signal) is Procedure.MANUAL and not any(
                        (paper.train, paper.signal) == (train.id, name) for paper in world.state.papers
                    ):
                        done = _("{train} was left standing at {signal} with no authority to pass it.")
                        yield verdict(signal, signal.station, train.id, False, done)


def _form_for(world: World, signal: Signal, *, issued_here: bool) -> Form | None:
    if not issued_here:
        return Form.ADVANCE_AUTHORITY if signal.kind is SignalKind.HOME else None
    block = world.line.block_beyond.get(signal.id)
    if block is None or block.instrument is InstrumentKind.AUTOMATIC:
        return Form.AUTHORITY_TO_PASS
    token_works = block.instrument is InstrumentKind.TOKEN and block.section not in world.state.suspended
    if token_works and world.rules[figures.TOKEN_WITH_T369]:
        return Form.AUTHORITY_TO_PASS
    return Form.TICKET_UP if block.direction is Direction.UP else Form.TICKET_DOWN


@monitor(duties.PROCEED_HAND_SIGNAL, Severity.MAJOR)
def shows_proceed_to_a_standing_train(event: HandSignalShown | Finished, world: World) -> Iterator[Verdict]:
    due = _("First a stand at the signal, then the authority, then a proceed hand signal.")
    for train in world.state.trains.values():
        signal = survey.next_stop_signal(world, train)
        if (
            signal is None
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
            and not train.shunting
            and world.state.hand_signals.get(signal.id) is not HandSignal.PROCEED
        ):
            kept, done = False, _("{train} held its authority, but nobody showed Proceed at {signal}.")
        else:
            continue
        done = done.fill(train=train.number, signal=panel_name(signal.id))
        yield Verdict(station_master(signal.station), f"{signal.id} {train.id}", kept, done, due)
