"""Bell codes, private numbers and the Train Signal Register."""

from collections.abc import Iterator

from signalling import words
from signalling.assessor.findings import Severity
from signalling.assessor.monitor import Verdict, monitor
from signalling.block.kinds import instrument_of
from signalling.block.records import Code, Entry
from signalling.block.register import register_at
from signalling.events import BellRung, Finished, NumberGiven, SectionClosed
from signalling.ids import station_master
from signalling.rulebook import block_duties, figures
from signalling.text import _
from signalling.world import World

_NEEDS_ATTENTION = (Code.IS_LINE_CLEAR, Code.ENTERING, Code.OUT, Code.CANCEL)


@monitor(block_duties.CALL_ATTENTION, Severity.MINOR)
def calls_attention_first(event: BellRung, world: World) -> Iterator[Verdict]:
    if event.ring.beats in _NEEDS_ATTENTION and not event.ring.acknowledges:
        done = _("{beats} beats followed Call Attention.") if event.attention else _("{beats} beats came unannounced.")
        due = _("One beat, acknowledged, and then the code.")
        yield Verdict(
            station_master(event.ring.by), event.section, event.attention, done.fill(beats=event.ring.beats), due
        )


@monitor(block_duties.BELL_REPEATED, Severity.MINOR)
def waits_before_repeating(event: BellRung, world: World) -> Iterator[Verdict]:
    if event.repeats_after_ms is not None:
        seconds = world.rules[figures.BELL_REPEAT_S]
        done = _("A code was repeated after {seconds} s.", seconds=event.repeats_after_ms // 1000)
        kept, due = event.repeats_after_ms >= seconds * 1000, _("At least {seconds} s.", seconds=seconds)
        yield Verdict(station_master(event.ring.by), event.section, kept, done, due)


@monitor(block_duties.BELL_ACKNOWLEDGED, Severity.MINOR)
def acknowledges_the_bell(event: Finished, world: World) -> Iterator[Verdict]:
    for name, bells in world.state.bells.items():
        ring = bells.awaiting
        if ring and ring.beats in tuple(Code) and ring.beats != Code.ATTENTION:
            if world.is_automatic(role := station_master(world.line.sections[name].other(ring.by))):
                continue
            done = _("{beats} beats were left unanswered.", beats=ring.beats)
            yield Verdict(role, name, False, done, _("The same code in answer."))


@monitor(block_duties.ENTERING_SIGNALLED, Severity.MAJOR)
def signals_the_train_in(event: SectionClosed | Finished, world: World) -> Iterator[Verdict]:
    """At the end of a run it counts as missed only once the train has got to the other end."""
    if isinstance(event, SectionClosed):
        passages = {} if event.by_telephone else {event.block: event.passage}
    else:
        passages = {name: each for name, each in world.state.passages.items() if each.arrived_ms is not None}
    for name, passage in passages.items():
        block = world.line.blocks[name]
        belled = instrument_of(world.line, world.line.sections[block.section]).uses_bell_codes
        if belled and passage.on_instrument and block.section not in world.state.suspended:
            kept = Code.ENTERING in passage.codes or passage.entering_rung
            done = _("{train} was signalled into the section.") if kept else _("{train} was never signalled in.")
            done, due = done.fill(train=passage.number), _("Three beats as the train leaves.")
            yield Verdict(station_master(block.sender), f"{name} {passage.train}", kept, done, due)


@monitor(block_duties.NUMBERS_IN_ORDER, Severity.MINOR)
def reads_the_next_number(event: NumberGiven, world: World) -> Iterator[Verdict]:
    done = _("Private number {number} was given.", number=event.number)
    due = _("{number}, the next on the sheet.", number=event.next_on_sheet)
    yield Verdict(station_master(event.station), "sheet", event.number == event.next_on_sheet, done, due)


@monitor(block_duties.REGISTER_KEPT, Severity.MINOR)
def writes_up_the_register(event: Finished, world: World) -> Iterator[Verdict]:
    for section in world.line.sections.values():
        for station in section.stations:
            register = register_at(world, section.id, station)
            missing = [owed for owed in register.owed if not any(_says(each, owed) for each in register.entries)]
            if missing:
                done = _("The register had no right entry for '{kind}'.", kind=words.ENTRY_KINDS[missing[0].kind])
                due = _("That entry, at {time}, with its train and numbers.", time=words.clock(missing[0].minute))
                yield Verdict(station_master(station), section.id, False, done, due)
            elif register.owed:
                done, due = _("Every step was entered."), _("Each step with its time, train and numbers.")
                yield Verdict(station_master(station), section.id, True, done, due)


def _says(written: Entry, owed: Entry) -> bool:
    particulars = (
        (written.train, owed.train),
        (written.private_number, owed.private_number),
        (written.token, owed.token),
    )
    right = all(not due or given == due for given, due in particulars)
    return (
        right
        and not written.struck
        and (written.block, written.kind, written.minute) == (owed.block, owed.kind, owed.minute)
    )
