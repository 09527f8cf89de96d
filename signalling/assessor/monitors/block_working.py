"""Line Clear: giving it, taking it, using it, and closing the section again."""

from collections.abc import Iterator

from signalling.assessor.findings import Severity
from signalling.assessor.monitor import Verdict, monitor
from signalling.assessor.monitors.forms import route_ahead
from signalling.block import passages
from signalling.block.records import Code, Purpose
from signalling.block.relays import LCR
from signalling.events import (
    BellRung,
    EnteredBlock,
    LineClearCancelled,
    LineClearGiven,
    LineClearTaken,
    PaperIssued,
    Running,
    SectionClosed,
    SectionDeclaredClear,
    WordGiven,
)
from signalling.field import survey
from signalling.field.machines import indicated_lie
from signalling.ids import loco_pilot, panel_name, station_master
from signalling.interlocking.relays import GLR
from signalling.plan.blocks import Block
from signalling.plan.frames import LeverKind, facing_points
from signalling.plan.schema import InstrumentKind
from signalling.rulebook import block_duties, duties, older_figures, older_rules
from signalling.text import Text, _
from signalling.world import World


@monitor(duties.LINE_CLEAR_CONDITIONS, Severity.DANGER)
def line_is_really_clear(given: LineClearGiven, world: World) -> Iterator[Verdict]:
    if not (block := world.line.blocks[given.block]).instrument.single_line and _class_of(world, block) == "B":
        due = _("The last train in complete, the line clear to the outermost points, and the signals at ON.")
        if block.home != block.first_stop_signal:
            due = _("The last train in complete, the line clear to the Home, and the signals at ON.")
        yield _conditions(world, block, due)


@monitor(block_duties.SINGLE_LINE_CLEAR_CONDITIONS, Severity.DANGER)
def single_line_is_really_clear(given: LineClearGiven, world: World) -> Iterator[Verdict]:
    if (block := world.line.blocks[given.block]).instrument.single_line and _class_of(world, block) == "B":
        due = _("The last train in complete, the line clear and the signals at ON, and nothing coming the other way.")
        yield _conditions(world, block, due)


@monitor(older_rules.CLASS_A_LINE_CLEAR, Severity.DANGER)
def has_the_reception_line_ready(given: LineClearGiven, world: World) -> Iterator[Verdict]:
    if _class_of(world, block := world.line.blocks[given.block]) == "A":
        due = _("The last train in, the signals at ON, and a line set, locked and clear to its Starter.")
        yield _conditions(world, block, due, next(_unready(world, block), None))


@monitor(older_rules.CLASS_A_KEPT_CLEAR, Severity.DANGER)
def shunts_clear_of_the_reception_line(event: Running, world: World) -> Iterator[Verdict]:
    yield from _fouls_the_reception_line(event, world, single_line=False)


@monitor(older_rules.SINGLE_CLASS_A_KEPT_CLEAR, Severity.DANGER)
def shunts_clear_on_a_single_line(event: Running, world: World) -> Iterator[Verdict]:
    yield from _fouls_the_reception_line(event, world, single_line=True)


def _fouls_the_reception_line(event: Running, world: World, *, single_line: bool) -> Iterator[Verdict]:
    move, state = world.state.trains.get(event.train), world.state
    for block in world.line.blocks.values() if move and move.shunting else ():
        enquiry, passage = state.enquiries.get(block.id), state.passages.get(block.id)
        coming = (enquiry and enquiry.private_number is not None) or (passage and passage.arrived_ms is None)
        if coming and _class_of(world, block) == "A" and block.instrument.single_line is single_line:
            ways = survey.ways_past(world, world.graph.signals[block.home])
            if move in survey.trains_on(world, (way.edge.id for way in ways)):
                done, due = _("A move was shunted onto the line of an accepted train."), _("That line kept clear.")
                yield Verdict(station_master(block.receiver), f"{block.id} {event.train}", False, done, due)


@monitor(older_rules.CLASS_C_LINE_CLEAR, Severity.DANGER)
def sees_the_last_train_on_its_way(given: LineClearGiven, world: World) -> Iterator[Verdict]:
    if _class_of(world, block := world.line.blocks[given.block]) == "C":
        due = _("The last train {metres} m past the Home and still going, and the signals at ON.")
        due = due.fill(metres=world.rules[older_figures.HUT_OVERLAP_M])
        yield _conditions(world, block, due, next(_in_the_way_beyond(world, block), None))


def _class_of(world: World, block: Block) -> str:
    return world.line.stations[block.receiver].station_class


def _unready(world: World, block: Block) -> Iterator[Text]:
    route = route_ahead(world, world.graph.signals[block.home])
    if route is None:
        yield _("Line Clear was given with the points not set for any line.")
        return
    for train in survey.trains_in(world, route.tracks):
        yield _("Line Clear was given with {train} on the line for which the points lay.", train=train.number)
    for name in (each for each in facing_points(world.graph, route) if each in world.line.road_of(route)):
        locks = (GLR.of(each.id) for each in world.line.levers_for.get(name, ()) if each.kind is LeverKind.LOCK)
        interlocked = indicated_lie(world, name) and not world.state.desks[block.receiver].overhaul
        if not (world.state.machines[name].clamped or (interlocked and all(world.relays[lock] for lock in locks))):
            yield _("Line Clear was given with points {points} not locked.", points=panel_name(name))


def _in_the_way_beyond(world: World, block: Block) -> Iterator[Text]:
    """Only what can be seen from the hut is held against it, unless it is coming the other way."""
    home = world.graph.signals[block.home]
    seen_to_m = home.reach_m + world.rules[older_figures.HUT_OVERLAP_M] + survey.sight_m(world)
    for train in survey.trains_on(world, (way.edge.id for way in survey.ways_past(world, home))):
        if train.direction is not block.direction and block.instrument.single_line:
            yield _("Line Clear was given with {train} coming the other way.", train=train.number)
        elif train.stood_since_ms is not None and survey.near_end_on(world, train, block.direction) <= seen_to_m:
            yield _("Line Clear was given while {train} stood just beyond the hut.", train=train.number)


def _conditions(world: World, block: Block, due: Text, besides: Text | None = None) -> Verdict:
    sharing = world.line.sections[block.section].sharing(block)
    home = next((each for each in block.reception_signals if world.state.lamps[each].aspect.proceeds), block.home)
    enquiries = (world.state.enquiries.get(each.id) for each in sharing if each is not block)
    kept = False
    if trains := survey.trains_on(world, block.edges):
        done = _("Line Clear was given while {train} had not cleared the section.", train=trains[0].number)
    elif world.state.lamps[home].aspect.proceeds or survey.called_on(world, home):
        done = _("Line Clear was given while {signal} was OFF.", signal=panel_name(home))
    elif any(enquiry and enquiry.private_number is not None for enquiry in enquiries):
        done = _("Line Clear was given while you held Line Clear for a train the other way.")
    elif any((request := passages.agreed(world, each, Purpose.OBSTRUCT)) and not request.over for each in sharing):
        done = _("Line Clear was given while the section was blocked for shunting.")
    elif besides:
        done = besides
    else:
        kept, done = True, _("Line Clear was given with the section clear and {signal} at ON.", signal=panel_name(home))
    return Verdict(station_master(block.receiver), f"{block.id} {world.state.now_ms}", kept, done, due)


@monitor(duties.CONSENT_BEFORE_LINE_CLEAR, Severity.MAJOR)
def asks_first(taken: LineClearTaken, world: World) -> Iterator[Verdict]:
    if taken.consented:
        done = _("Line Clear was taken after the other station had given its private number.")
    else:
        done = _("Line Clear was taken without the other station's word.")
    due = _("A request on the block telephone, and a private number in answer.")
    yield Verdict(station_master(taken.by), f"{taken.block} {world.state.now_ms}", taken.consented, done, due)


@monitor(block_duties.CANCEL_BY_CONSENT, Severity.MAJOR)
def cancels_by_agreement(event: LineClearCancelled, world: World) -> Iterator[Verdict]:
    done = _("Line Clear was cancelled by agreement.") if event.agreed else _("Line Clear was cancelled unasked.")
    due = _("The other station's agreement, with a private number.")
    yield Verdict(station_master(event.by), f"{event.block} {world.state.now_ms}", event.agreed, done, due)


@monitor(block_duties.LINE_CLEAR_BEFORE_STARTING, Severity.DANGER)
def starts_on_line_clear(event: EnteredBlock, world: World) -> Iterator[Verdict]:
    block, passing = world.line.blocks[event.block], event.passing
    if not event.line_clear and (passing.aspect.proceeds or passing.paper or passing.stand.word):
        done = _("{train} was let into the section with no Line Clear.", train=world.state.trains[event.train].number)
        due = _("Line Clear first, and no signal towards a last stop signal that is stuck at OFF.")
        yield Verdict(station_master(block.sender), f"{block.id} {event.train}", False, done, due)


@monitor(block_duties.AUTHORITY_TO_PROCEED, Severity.DANGER)
def carries_the_token(event: EnteredBlock, world: World) -> Iterator[Verdict]:
    paper = event.passing.paper
    if world.line.blocks[event.block].instrument is InstrumentKind.TOKEN and not (paper and paper.form.is_ticket):
        done = _("The train left with the token.") if event.token else _("The train left without the token.")
        yield Verdict(loco_pilot(event.train), event.block, event.token, done, _("The token of this section."))


@monitor(block_duties.TICKET_NEEDS_LINE_CLEAR, Severity.DANGER)
def writes_a_ticket_on_line_clear(event: PaperIssued, world: World) -> Iterator[Verdict]:
    paper = event.paper
    if paper.form.is_ticket and (block := world.line.block_beyond.get(paper.signal)):
        enquiry = world.state.enquiries.get(block.id)
        kept = enquiry is not None and enquiry.private_number is not None and enquiry.train in (paper.train, None)
        kept = kept or (block.instrument.automatic and world.relays[LCR.of(block.id)])
        done = _("The ticket was written on Line Clear.") if kept else _("The ticket was written with no Line Clear.")
        due = _("A private number from the station ahead, for this train.")
        yield Verdict(station_master(paper.station), f"{block.id} {paper.train}", kept, done, due)


@monitor(block_duties.CLOSE_ONLY_WHEN_COMPLETE, Severity.DANGER)
def closes_behind_a_whole_train(event: SectionClosed | BellRung, world: World) -> Iterator[Verdict]:
    if isinstance(event, SectionClosed):
        block, passage = world.line.blocks[event.block], event.passage
    else:
        block = world.line.sections[event.section].inward(event.ring.by)
        if event.ring.beats != Code.OUT or event.ring.acknowledges or block.id not in world.state.passages:
            return
        passage = world.state.passages[block.id]
    if not block.counted or block.section in world.state.suspended:
        left = [
            train for train in survey.trains_on(world, block.edges) if train.id == passage.train or not train.hauled
        ]
        done = _("The section was closed with {train} still in it.") if left else _("{train} was in complete.")
        done, due = done.fill(train=left[0].number if left else passage.number), _("The whole train in first.")
        yield Verdict(
            station_master(passages.arrives_at(block, passage)), f"{block.id} {passage.train}", not left, done, due
        )


@monitor(block_duties.LAST_VEHICLE, Severity.MAJOR)
def sees_the_last_vehicle(event: SectionClosed, world: World) -> Iterator[Verdict]:
    block, passage = world.line.blocks[event.block], event.passage
    if block.counted and not event.by_telephone:
        return
    if passage.tail_seen or passage.examined:
        kept, done = True, _("The last vehicle of {train} was checked.")
    elif passage.tail_seen is None:
        kept, done = False, _("The section was closed without a look at the last vehicle of {train}.")
    else:
        kept, done = False, _("The section was closed though {train} had no tail lamp and had not been examined.")
    due = _("The tail lamp or board seen, or else the train examined.")
    yield Verdict(
        station_master(passages.arrives_at(block, passage)),
        f"{block.id} {passage.train}",
        kept,
        done.fill(train=passage.number),
        due,
    )


@monitor(block_duties.CLEAR_BEFORE_RESET, Severity.DANGER)
def accounts_for_every_train(event: SectionDeclaredClear, world: World) -> Iterator[Verdict]:
    trains = survey.trains_on(world, world.line.blocks[event.block].edges)
    done = _("The section was clear.")
    if trains:
        done = _("The section was declared clear with {train} still in it.", train=trains[0].number)
    due = _("Every train that went in seen to have come out complete.")
    yield Verdict(station_master(event.station), f"{event.block} {world.state.now_ms}", not trains, done, due)


@monitor(block_duties.WORD_NEEDS_CLEAR_LINE, Severity.DANGER)
def gives_word_for_a_clear_line(event: WordGiven, world: World) -> Iterator[Verdict]:
    signal = world.graph.signals[event.signal]
    if signal.receives:
        return
    enquiry = world.state.enquiries.get(world.line.block_beyond[signal.id].id)
    ahead = survey.trains_on(world, (way.edge.id for way in survey.ways_past(world, signal)))
    kept = not ahead and (signal.lineside or (enquiry is not None and enquiry.private_number is not None))
    done = _("{signal} was passed onto a clear line.") if kept else _("A train was sent past {signal} unprotected.")
    due = _("Line Clear, or in automatic block the line clear to the next signal.")
    yield Verdict(
        station_master(event.station), f"{signal.id} {event.train}", kept, done.fill(signal=panel_name(signal.id)), due
    )
