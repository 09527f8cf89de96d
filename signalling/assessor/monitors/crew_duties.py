"""What a crew owes to others: whistles, the Guard's Stop signal, a gate opened again, and reports."""

from collections.abc import Iterator

from signalling import words
from signalling.assessor.findings import Severity
from signalling.assessor.monitor import Verdict, monitor
from signalling.assessor.monitors.between_stations import AUTOMATIC, unaided, verdict_at
from signalling.assessor.monitors.driving import at_on
from signalling.desk import Form
from signalling.events import Finished, PassedSignal
from signalling.field import survey
from signalling.field.cab import Matter
from signalling.field.cab_events import GateReopened, Reported
from signalling.field.train import Procedure, Train
from signalling.ids import Role, loco_pilot, panel_name
from signalling.plan.schema import SignalKind
from signalling.rulebook import cab_duties, older_rules
from signalling.text import _
from signalling.world import World

Occasion = Reported | PassedSignal | Finished


@monitor(cab_duties.WHISTLE_FOR_GATEMAN, Severity.MINOR)
def whistles_for_the_gateman(event: PassedSignal, world: World) -> Iterator[Verdict]:
    yield from _warns(unaided(event, world, Procedure.GATE, Procedure.NO_G))


@monitor(cab_duties.WHISTLE_FOR_AUTOMATIC_GATE, Severity.MINOR)
def whistles_when_the_marker_is_out(event: PassedSignal, world: World) -> Iterator[Verdict]:
    yield from _warns(unaided(event, world, Procedure.AUTOMATIC_GATE))


def _warns(passing: PassedSignal | None) -> Iterator[Verdict]:
    if passing:
        kept = passing.stand.warned
        done = _("The gateman was warned at {signal}.") if kept else _("The gateman was not warned at {signal}.")
        yield verdict_at(passing, kept, done, _("A continuous whistle on finding the signal at ON."))


@monitor(cab_duties.WHISTLE_CODE, Severity.MINOR)
def sounds_the_right_code(passing: PassedSignal, world: World) -> Iterator[Verdict]:
    stand, paper = passing.stand, passing.paper
    if not (at_on(passing, world) and passing.stopped_first and passing.authorised) or passing.called_on:
        return
    if stand.word or (stand.signed and paper and paper.form is Form.AUTHORITY_TO_PASS):
        kept, due = stand.whistled_authority, _("Short, long, short.")
    elif passing.procedure is Procedure.INTERMEDIATE_BLOCK and not paper:
        kept, due = stand.whistled_after_ms is not None, _("One long whistle.")
    else:
        return
    done = _("The code was sounded at {signal}.") if kept else _("{signal} was passed at ON without its whistle code.")
    yield verdict_at(passing, kept, done, due)


@monitor(cab_duties.STOP_SHOWN_TO_REAR, Severity.MAJOR)
def guards_the_rear(event: PassedSignal, world: World) -> Iterator[Verdict]:
    if (passing := unaided(event, world, *AUTOMATIC)) and passing.stopped_first:
        kept = passing.stand.stop_shown
        done = _("Stop was shown to the rear at {signal}.") if kept else _("Nothing was shown to the rear at {signal}.")
        done, due = done.fill(signal=panel_name(passing.signal)), _("A Stop hand signal while the train stands.")
        yield Verdict(Role(f"{passing.train}.guard"), passing.signal, kept, done, due)


@monitor(cab_duties.GATE_REOPENED, Severity.MINOR)
def opens_the_gate_again(event: GateReopened | PassedSignal | Finished, world: World) -> Iterator[Verdict]:
    due = _("A stop with the last vehicle clear, and the gate opened to the road.")
    if isinstance(event, GateReopened):
        done = _("Gate {gate} was opened again.", gate=panel_name(event.gate))
        yield Verdict(loco_pilot(event.train), event.gate, True, done, due)
        return
    for name, barrier in world.state.barriers.items():
        if barrier.closed_by_crew and (train := world.state.trains.get(barrier.closed_by_crew)):
            tail_m = survey.head_m(world, train) - train.length_m
            if tail_m - world.graph.gates[name].at_m * train.direction.sign > survey.WITHIN_EARSHOT_M:
                done = _("Gate {gate} was left closed against the road.", gate=panel_name(name))
                yield Verdict(loco_pilot(train.id), name, False, done, due)


@monitor(cab_duties.AUTOMATIC_REPORTED, Severity.MINOR)
def reports_an_automatic_signal(event: Occasion, world: World) -> Iterator[Verdict]:
    yield from _reports(event, world, Matter.AUTOMATIC)


@monitor(cab_duties.IB_REPORTED, Severity.MAJOR)
def reports_an_ib_signal(event: Occasion, world: World) -> Iterator[Verdict]:
    yield from _reports(event, world, Matter.INTERMEDIATE_BLOCK)


@monitor(cab_duties.MODIFIED_REPORTED, Severity.MAJOR)
def reports_a_modified_signal(event: Occasion, world: World) -> Iterator[Verdict]:
    yield from _reports(event, world, Matter.MODIFIED)


@monitor(cab_duties.GATEMAN_REPORTED, Severity.MAJOR)
def reports_a_missing_gateman(event: Occasion, world: World) -> Iterator[Verdict]:
    yield from _reports(event, world, Matter.GATEMAN)


@monitor(older_rules.SIGNAL_WITHOUT_LIGHT, Severity.MINOR)
def reports_a_lamp_out(event: Occasion, world: World) -> Iterator[Verdict]:
    yield from _reports(event, world, Matter.LAMP_OUT)


def _reports(event: Occasion, world: World, matter: Matter) -> Iterator[Verdict]:
    due = _("A report to the Station Master, before the train leaves the station.")
    if isinstance(event, Reported):
        if event.matter is matter:
            done = _("The station was told about {name}.", name=words.element_name(world.line, event.element))
            yield Verdict(loco_pilot(event.train), event.element, True, done, due)
        return
    for train in _had_their_chance(event, world, matter):
        just_passed = event.signal if isinstance(event, PassedSignal) else None
        for element in (name for name, each in train.cab.to_report.items() if each is matter and name != just_passed):
            done = _("The station was not told about {name}.", name=words.element_name(world.line, element))
            yield Verdict(loco_pilot(train.id), element, False, done, due)


def _had_their_chance(event: PassedSignal | Finished, world: World, matter: Matter) -> list[Train]:
    signals, trains = world.graph.signals, world.state.trains
    if isinstance(event, Finished):
        standing = (train for train in trains.values() if train.stood_since_ms is not None)
        return [train for train in standing if train.stood_at and signals[train.stood_at].kind is SignalKind.STARTER]
    leaving = signals[event.signal].kind is SignalKind.STARTER and event.train in trains
    return [trains[event.train]] if leaving and (event.stopped_first or matter.for_the_next_station) else []
