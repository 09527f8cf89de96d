"""The messages that a Station Master can pass on a block telephone, each with the particulars that it needs."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any

from signalling.block import passages
from signalling.block.records import Purpose
from signalling.commands.arranging import purposes, wording
from signalling.ids import SectionId, StationId
from signalling.plan.blocks import Block, BlockSection
from signalling.plan.line import Line
from signalling.plan.schema import InstrumentKind
from signalling.text import Text, _
from signalling.world import World

Message = tuple[str, Text, tuple[str, ...]]


def menu(world: World, section: BlockSection, station: StationId) -> list[dict[str, Any]]:
    """A message is sent as its ``command`` followed by its particulars: a ``train``, a ``number`` or a ``time``.

    Answers are offered only to a question. Everything else is always offered, right or wrong.
    """
    state = world.state
    suspended, by_control = section.id in state.suspended, state.bells[section.id].by_control
    standing = _standing(world.line, section.id, station, suspended=suspended, by_control=by_control)
    return [*_entries(_answers(world, section, station)), *standing]


def _entries(messages: Iterable[Message]) -> list[dict[str, Any]]:
    return [{"command": command, "text": text, "particulars": list(needs)} for command, text, needs in messages]


@lru_cache(maxsize=1024)
def _standing(
    line: Line, name: SectionId, station: StationId, *, suspended: bool, by_control: bool
) -> list[dict[str, Any]]:
    section = line.sections[name]
    about_the_line = _about_the_line(section, suspended=suspended, by_control=by_control)
    return _entries([*_statements(section, station, suspended=suspended), *about_the_line])


def _answers(world: World, section: BlockSection, station: StationId) -> Iterator[Message]:
    inward = section.inward(station).id
    if (enquiry := world.state.enquiries.get(inward)) and enquiry.private_number is None:
        yield f"give-line-clear {inward}", _("Line is clear. My private number is …"), ("number",)
        yield f"refuse-line-clear {inward}", _("Line is not clear."), ()
    for block in section.blocks:
        for purpose in Purpose:
            request = passages.request_for(world, block, purpose)
            if request and request.by != station and request.private_number is None:
                yield f"agree {block.id} {purpose}", _("I agree. My private number is …"), ("number",)
                yield f"decline {block.id} {purpose}", _("I cannot agree to that now."), ()
            elif request and request.by == station and purpose is Purpose.OBSTRUCT and request.private_number:
                yield f"obstruction-removed {block.id}", _("The section is clear. My private number is …"), ("number",)


def _statements(section: BlockSection, station: StationId, *, suspended: bool) -> Iterator[Message]:
    outward, inward = section.outward(station), section.inward(station)
    yield f"give-name {section.id}", _("Give the station's name."), ()
    if section.instrument is not InstrumentKind.AUTOMATIC or suspended:
        yield f"ask-line-clear {outward.id}", _("Is line clear for …?"), ("train",)
        yield f"repeat-number {outward.id}", _("Your private number is …"), ("number",)
    if section.instrument is InstrumentKind.TOKEN:
        yield f"tell-token {outward.id}", _("The token is number …"), ("number",)
    if not section.instrument.automatic:
        yield f"tell-departure {outward.id}", _("The train entered the section at …"), ("time",)
        yield f"tell-arrival {inward.id}", _("The train arrived complete at …"), ("time",)
    yield from _requests(outward, sending=True)
    if not section.instrument.single_line:
        yield from (each for each in _requests(inward, sending=False) if each[0].endswith(Purpose.OBSTRUCT))


def _requests(block: Block, *, sending: bool) -> Iterator[Message]:
    for purpose in purposes(block, sending=sending):
        yield f"ask {block.id} {purpose}", wording(block, purpose, sending=sending), ()


def _about_the_line(section: BlockSection, *, suspended: bool, by_control: bool) -> Iterator[Message]:
    yield f"say-again {section.id}", _("I cannot acknowledge that signal."), ()
    if suspended:
        yield f"resume-block {section.id}", _("Block instrument working is resumed."), ()
    elif section.instrument.automatic:
        yield f"suspend-block {section.id}", _("Automatic block working is suspended."), ()
    else:
        yield f"suspend-block {section.id}", _("Block instrument working is suspended."), ()
    if by_control:
        yield f"call-by {section.id} block", _("Go back to the block telephone."), ()
    else:
        yield f"call-by {section.id} control", _("Turn to the control telephone."), ()
