"""Steps of the drill that the instruments themselves do not enforce."""

from collections.abc import Iterator

from signalling.assessor.findings import Severity
from signalling.assessor.monitor import Verdict, monitor
from signalling.block.lock_and_block import TOLHR
from signalling.block.passages import arrives_at
from signalling.block.records import Code
from signalling.events import BellRung, LineClearTaken, SectionClosed
from signalling.ids import station_master
from signalling.plan.schema import InstrumentKind
from signalling.rulebook import block_duties
from signalling.rulebook.book import rule
from signalling.text import _
from signalling.world import World

HANDLE_TO_TRAIN_ON_LINE = rule(
    "handle-to-train-on-line",
    "SCR BWM Part C 3.10",
    _("Turn the handle to Train On Line"),
    _("Do it as you acknowledge the three beats. Until then both dials show Line Clear with a train in the section."),
)
CODE_BEFORE_BUTTON = rule(
    "code-before-button",
    "SCR BWM Part B 3.3",
    _("Ring the code before pressing its button"),
    _("The far instrument answers by itself, so the bell is all that tells its Station Master what you are doing."),
)


@monitor(block_duties.BELL_ACKNOWLEDGED, Severity.MINOR)
def acknowledges_the_train_entering(event: SectionClosed, world: World) -> Iterator[Verdict]:
    passage = event.passage
    if passage.entering_rung and not event.by_telephone:
        kept = Code.ENTERING in passage.codes
        done = (
            _("The three beats for {train} were repeated.") if kept else _("The three beats for {train} were ignored.")
        )
        role, subject = station_master(world.line.blocks[event.block].receiver), f"{event.block} {passage.train}"
        yield Verdict(role, subject, kept, done.fill(train=passage.number), _("The same code in answer."))


@monitor(HANDLE_TO_TRAIN_ON_LINE, Severity.MAJOR)
def shows_the_train_on_line(event: BellRung, world: World) -> Iterator[Verdict]:
    """Judged as the train is signalled out, when the handle is about to leave that position."""
    section, ring = world.line.sections[event.section], event.ring
    block = section.inward(ring.by)
    passage = world.state.passages.get(block.id)
    closing = section.instrument is InstrumentKind.LOCK_AND_BLOCK and ring.beats == Code.OUT and not ring.acknowledges
    if closing and passage and passage.entering_rung and section.id not in world.state.suspended:
        kept = world.relays[TOLHR.of(block.id)]
        done = _("The handle showed {train} on line.") if kept else _("The handle was never turned for {train}.")
        due = _("Train On Line, from the three beats until the train is in.")
        yield Verdict(
            station_master(ring.by), f"{block.id} {passage.train}", kept, done.fill(train=passage.number), due
        )


@monitor(CODE_BEFORE_BUTTON, Severity.MINOR)
def rings_before_pressing(event: LineClearTaken | SectionClosed, world: World) -> Iterator[Verdict]:
    block = world.line.blocks[event.block]
    if block.instrument is not InstrumentKind.TOKENLESS_BUTTONS or block.section in world.state.suspended:
        return
    if isinstance(event, LineClearTaken):
        station, code, since_ms = event.by, Code.IS_LINE_CLEAR, world.state.enquiries[block.id].asked_ms
    elif event.by_telephone or event.passage.arrived_ms is None:
        return
    else:
        station, code, since_ms = arrives_at(block, event.passage), Code.OUT, event.passage.arrived_ms
    rings = world.state.bells[block.section].rings
    kept = any((ring.by, ring.beats) == (station, code) and ring.at_ms >= since_ms for ring in rings)
    done = _("{beats} beats came before the button.") if kept else _("The button was pressed with no bell code.")
    due = _("{beats} beats, and then the button.", beats=code)
    yield Verdict(station_master(station), f"{block.id} {world.state.now_ms}", kept, done.fill(beats=code), due)
