"""The double-line block panel with axle counters (SCR Block Working Manual, Annexure I), as equations."""

from collections.abc import Iterator
from dataclasses import replace

from signalling.block import fittings
from signalling.block.fittings import Control, ControlKind, Lamp, Move
from signalling.block.instrument import Instrument
from signalling.block.relays import (
    BUZZR,
    CAR,
    CJR,
    LCR,
    LNR,
    SECTION_ACKNR,
    SNKDR,
    SNKRR,
    TAR,
    TOLR,
    end_of,
)
from signalling.ids import StationId
from signalling.interlocking.logic import Circuits, Contact, Logic, all_of
from signalling.interlocking.relays import ACKNR, TPR, RelayKind
from signalling.interlocking.sidings import keys_in
from signalling.interlocking.terms import key_in
from signalling.plan.blocks import Block
from signalling.rulebook import equipment, figures
from signalling.text import _

LCBKR = RelayKind("LCBKR")  # the receiver's Line Clear Blocking key is in
COOPR = RelayKind("COOPR")  # the sender holds Cancel Co-op
TGTNR = RelayKind("TGTNR")  # buttons: Bell with Train Going To
CANR = RelayKind("CANR")  # buttons: Bell with Cancel
SEENR = RelayKind("SEENR")  # the section was clear when that end last acknowledged it


class BlockPanel(Instrument):
    uses_bell_codes = False

    def _add_own_circuits(self, circuits: Circuits) -> None:
        for block in self.section.blocks:
            self._add_block(circuits, block)
            for station in self.section.stations:
                end, clear = end_of(block.id, station), TPR(block.counter)
                acknowledging = SECTION_ACKNR(end) | ACKNR(station)
                circuits.define(SEENR(end), acknowledging & clear | ~acknowledging & SEENR(end), up=True)
                circuits.define(BUZZR(end), clear & ~SEENR(end) | ~clear & SEENR(end))

    def _add_block(self, circuits: Circuits, block: Block) -> None:
        name, clear = block.id, TPR(block.counter)
        circuits.input(clear, up=True)
        circuits.input(LCBKR(name), up=True)
        circuits.input(COOPR(name))
        circuits.button(TGTNR(name), self.ready(block))
        circuits.button(
            CANR(name),
            key_in(block.receiver)
            & LCR(name).because(equipment.BLOCK_CANCELLING, _("There is no unused Line Clear to cancel."))
            & COOPR(name).because(equipment.BLOCK_CANCELLING, _("The sending station is not holding Cancel Co-op."))
            & self._both_signals_normal(block),
        )
        keys = all_of(keys_in(self.line, block, station) for station in self.section.stations)
        normal = SNKDR(name) & SNKRR(name) & LCBKR(name) & keys
        circuits.define(TOLR(name), ~clear | TOLR(name) & ~normal)
        circuits.define(TAR(name), TOLR(name) & clear)
        circuits.define(CAR(name), (circuits.pressed(CANR(name)) | CAR(name)) & ~TOLR(name) & ~(CJR(name) & normal))
        circuits.timer(CJR(name), CAR(name), self.line.rules.ms(figures.BLOCK_CANCEL_S))
        circuits.define(LCR(name), (circuits.pressed(TGTNR(name)) | LCR(name)) & ~TOLR(name) & ~CAR(name) & self.sound)
        circuits.define(LNR(name), ~LCR(name) & ~CAR(name) & ~TOLR(name), up=True)

    def _both_signals_normal(self, block: Block) -> Logic:
        message = _("The last stop signal or its control is not normal.")
        return SNKDR(block.id).because(equipment.BLOCK_PANEL, message) & self.signals_normal(block.receiver)

    def ready(self, block: Block) -> Logic:
        name, clear = block.id, TPR(block.counter)
        return (
            key_in(block.sender)
            & self.sound
            & clear.because(equipment.SECTION_CLEAR, _("The block section shows occupied."))
            & self._both_signals_normal(block)
            & LCBKR(name).because(equipment.BLOCK_PANEL, _("The LCB key is out at the receiving station."))
            & (~LCR(name) & ~CAR(name) & (~TOLR(name) | ~clear)).because(
                equipment.SECTION_CLEAR, _("The block section is not closed.")
            )
        )

    def controls(self, station: StationId) -> Iterator[Control]:
        outward, inward = self.section.outward(station).id, self.section.inward(station).id
        take = Move(TGTNR(outward), command=f"take-line-clear {outward}")
        yield Control("train-going-to", ControlKind.BUTTON, _("Bell with Train Going To"), {"press": take}, outward)
        yield fittings.held_button("cancel-co-op", _("Cancel Co-op"), COOPR(outward), block=outward)
        yield replace(fittings.key("lcb-key", _("LCB key"), LCBKR(inward)), block=inward)
        cancel = Move(CANR(inward), command=f"cancel-line-clear {inward}")
        yield Control("cancel", ControlKind.BUTTON, _("Bell with Cancel"), {"press": cancel}, inward)

    def lamps(self, station: StationId) -> Iterator[Lamp]:
        for block in self.section.blocks:
            name, sending = block.id, block.sender == station
            arrow = {"flashing-green": TAR(name) | CAR(name), "red": TOLR(name), "green": LCR(name)}
            yield Lamp("arrow", _("Train Going To") if sending else _("Train Coming From"), arrow, name)
            yield Lamp("line-closed", _("Line Closed"), {"yellow": LNR(name) & self.sound}, name)
            yield Lamp("line-free", _("Line Free"), {"green": TPR(block.counter), "red": ~TPR(block.counter)}, name)
            yield Lamp("snk", _("SNK"), {"yellow": (SNKDR if sending else SNKRR)(name)}, name)
            if not sending:
                yield Lamp("snoek", _("SNOEK"), {"yellow": SNKDR(name) & self.sound}, name)

    def latches(self) -> Iterator[Contact]:
        return (kind(block.id) for block in self.section.blocks for kind in (LCR, CAR, TOLR))

    def admitting(self, block: Block) -> Iterator[Contact]:
        yield TOLR(block.id)
