"""The Station Master at the plunger."""

import re

from signalling import words
from signalling.block import register
from signalling.block.kinds import instrument_of
from signalling.block.records import Code, Ring
from signalling.block.relays import BPR, LINER, SECTION_ACKNR, end_of
from signalling.commands import arguments
from signalling.commands.registry import Post, verb
from signalling.errors import NotUnderstood
from signalling.events import BellRung
from signalling.field import wiring
from signalling.plan.blocks import BlockSection
from signalling.plan.schema import InstrumentKind
from signalling.text import _

RINGS_KEPT = 8


@verb("sm", "bell SECTION BEATS [hold]")
def bell(post: Post, section_name: str, beats: str, hold: str = "") -> None:
    """Repeating the other station's code acknowledges it. A held beat lasts until a handle turns or a bell rings."""
    world, section = post.world, arguments.own_section(post, section_name)
    held = bool(hold and arguments.choice(hold, ("hold",)))
    if not re.fullmatch("(20|1[0-9]|[1-9])(-[1-9])?", beats):
        raise NotUnderstood(_("Give 1 to 20 beats, with a hyphen for a pause, such as 2 or 6-1."))
    instrument = instrument_of(world.line, section)
    wiring.insist_on(world, instrument.key_in(post.station))
    let_go_after(post, section)
    wiring.turn(world, instrument.at(BPR, post.station), held)
    post.did(
        _(
            "Rang {beats} to {station}.",
            beats=beats,
            station=words.station_name(world.line, section.other(post.station)),
        )
    )
    if world.relays[LINER.of(section.id)]:
        _ring(post, section, beats, held)
    if section.instrument in (InstrumentKind.TOKENLESS_HANDLE, InstrumentKind.TOKENLESS_BUTTONS):
        wiring.press(world, SECTION_ACKNR(end_of(section.inward(post.station).id, post.station)))


def _ring(post: Post, section: BlockSection, beats: str, held: bool) -> None:
    state = post.world.state
    bells, awaited = state.bells[section.id], state.bells[section.id].awaiting
    same = awaited if awaited and awaited.beats == beats else None
    acknowledges = same is not None and same.by != post.station
    ring = Ring(bells.rings[-1].serial + 1 if bells.rings else 1, post.station, beats, state.now_ms, held, acknowledges)
    repeats_after_ms = state.now_ms - same.at_ms if same and not acknowledges else None
    post.world.emit(BellRung(section.id, ring, bells.attention, repeats_after_ms))
    bells.rings = [*bells.rings[1 - RINGS_KEPT :], ring]
    bells.awaiting = None if acknowledges else ring
    if not acknowledges:
        if beats == Code.ENTERING and (sent := state.passages.get(section.outward(post.station).id)):
            sent.entering_rung = True
        for escape in state.escapes.values() if beats in (Code.RUNAWAY_WRONG_WAY, Code.RUNAWAY_RIGHT_WAY) else ():
            escape.warned |= escape.station == post.station and post.world.line.blocks[escape.block] in section.blocks
        return
    bells.attention, bells.spoken, bells.named = beats == Code.ATTENTION, False, []
    bells.danger = beats in (Code.DANGER, Code.RUNAWAY_WRONG_WAY, Code.RUNAWAY_RIGHT_WAY) or (
        bells.danger and beats != Code.OUT
    )
    if beats == Code.OUT:
        state.escapes = {name: each for name, each in state.escapes.items() if name in state.trains}
    about = section.outward(post.station) if beats in (Code.OUT, Code.DIVIDED) else section.inward(post.station)
    register.record_code(post.world, about, beats)
    if (passage := state.passages.get(about.id)) and beats not in passage.codes:
        passage.codes.append(beats)


@verb("sm", "let-go SECTION")
def let_go(post: Post, section_name: str) -> None:
    wiring.turn(post.world, BPR(end_of(arguments.own_section(post, section_name).id, post.station)), False)
    post.did(_("Let go of the plunger."))


def let_go_after(post: Post, section: BlockSection) -> None:
    """On a single line the long beat is held for the other station, so that lets go too."""
    for station in section.stations if section.instrument.single_line else (post.station,):
        wiring.turn(post.world, BPR(end_of(section.id, station)), False)
