"""Reporting and recording a failure (GR 3.68).

The rules say "at once" and give no time. So a duty counts as missed only when a train has been passed over the
failure, or the run has ended, with the duty still undone.
"""

from collections.abc import Iterator

from signalling import words
from signalling.assessor.findings import Severity
from signalling.assessor.monitor import Verdict, monitor
from signalling.desk import FailureDuty, Form
from signalling.events import FailureDutyDone, Finished, PaperIssued, PassedSignal
from signalling.field import survey
from signalling.field.equipment import Fault, part_of
from signalling.ids import SignalId, StationId, station_master
from signalling.rulebook import duties
from signalling.text import Text, _
from signalling.world import World

Occasion = FailureDutyDone | PassedSignal | Finished


@monitor(duties.FAILURE_MEMO, Severity.MAJOR)
def tells_the_maintainer(event: Occasion, world: World) -> Iterator[Verdict]:
    done, missed = _("The maintainer was sent a memo for {element}."), _("The maintainer had no memo for {element}.")
    yield from _duty(event, world, FailureDuty.MEMO, done, missed)


@monitor(duties.FAILURE_REGISTER, Severity.MINOR)
def writes_the_register(event: Occasion, world: World) -> Iterator[Verdict]:
    done, missed = _("The register has an entry for {element}."), _("The register had no entry for {element}.")
    yield from _duty(event, world, FailureDuty.REGISTER, done, missed)


@monitor(duties.CONTROLLER_TOLD, Severity.MINOR)
def tells_the_controller(event: Occasion, world: World) -> Iterator[Verdict]:
    done, missed = _("The Controller was told about {element}."), _("The Controller was not told about {element}.")
    verdicts = _duty(event, world, FailureDuty.CONTROLLER, done, missed)
    yield from (verdict for verdict in verdicts if verdict.subject in world.graph.signals)


@monitor(duties.WHAT_IS_DEFECTIVE, Severity.MINOR)
def gives_up_only_what_has_failed(event: FailureDutyDone | PaperIssued, world: World) -> Iterator[Verdict]:
    if isinstance(event, PaperIssued):
        station, element = event.paper.station, str(event.paper.signal)
        block = world.line.block_beyond.get(event.paper.signal)
        by_telephone = block is not None and block.section in world.state.suspended
        train = world.state.trains[event.paper.train]
        for_a_defect = event.paper.form is Form.AUTHORITY_TO_PASS or event.paper.form.is_ticket
        misnamed = world.graph.signals[event.paper.signal].direction is not train.direction
        overran = train.passed_at_on == element
        if not (for_a_defect and element.startswith(f"{station}.")) or by_telephone or misnamed or overran:
            return
    else:
        station, element = event.station, event.element
    unlit = world.state.faults.get(part_of(element, Fault.LAMP_OUT))
    failed = element in world.state.evident or _held_by_a_failure(world, element) or bool(unlit)
    if failed:
        done = _("{element} was treated as defective after it had been seen to fail.")
    else:
        done = _("{element} was treated as defective, though it had not been seen to fail.")
    due = _("Try the gear first, and give it up only if it does not work.")
    yield Verdict(
        station_master(station), element, failed, done.fill(element=words.element_name(world.line, element)), due
    )


def _held_by_a_failure(world: World, element: str) -> bool:
    """A sound signal that other failed gear keeps at ON."""
    routes = world.line.routes_of.get(SignalId(element), ())
    needed = {
        name
        for route in routes
        for name in (*route.all_points, *route.all_tracks, *route.all_gates, route.exit, route.block)
    }
    needed |= {name for route in routes if route.block for name in world.line.blocks[route.block].sidings}
    needed.add(world.line.warner_under.get(SignalId(element)))
    return not needed.isdisjoint(world.state.evident)


def _duty(event: Occasion, world: World, duty: FailureDuty, done: Text, missed: Text) -> Iterator[Verdict]:
    for station, element in _failures_concerned(event, world):
        if (notice := world.state.desks[station].notices.get(element)) and notice.for_maintenance:
            continue
        kept = duty in world.state.desks[station].failures.get(element, {})
        if kept or not isinstance(event, FailureDutyDone):
            text = (done if kept else missed).fill(element=words.element_name(world.line, element))
            yield Verdict(station_master(station), element, kept, text, _("As soon as the failure is known."))


def _failures_concerned(event: Occasion, world: World) -> Iterator[tuple[StationId, str]]:
    match event:
        case FailureDutyDone() if event.element in world.state.faults:
            yield event.station, event.element
        case PassedSignal() if survey.seen_or_knowable(world, event.signal):
            passed = world.graph.signals[event.signal]
            if event.called_on or event.paper or (event.stand.word and passed.receives):
                yield from [(passed.station, passed.id)] if passed.station in world.line.stations else []
        case Finished():
            for element in world.state.evident:
                signal = world.graph.signals.get(SignalId(element))
                # No panel shows a signal out in a section.
                if signal is None or signal.station in world.line.stations:
                    yield from ((station, element) for station in world.line.in_charge(element))
