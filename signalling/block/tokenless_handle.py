"""The Daido handle-type tokenless instrument (SCR Block Working Manual, Part B 1.2 and 3.2), as equations."""

from collections.abc import Iterator

from signalling.block import fittings
from signalling.block.fittings import Control, Lamp
from signalling.block.handle_pair import LCSR, TGTR, HandlePair
from signalling.block.relays import CAR, CJR, LCR, LNR, TAR, TOLR
from signalling.block.tokenless import Tokenless
from signalling.ids import StationId
from signalling.interlocking.logic import Circuits, Logic, any_of
from signalling.interlocking.relays import RelayKind
from signalling.rulebook import equipment, figures
from signalling.text import _

S1R = RelayKind("S1R")  # the switch for cancelling is reversed
S2R = RelayKind("S2R")  # the switch for a train that pushes back is reversed


class HandleTokenless(Tokenless, HandlePair):
    rule = equipment.HANDLE_TOKENLESS

    def _add_own_circuits(self, circuits: Circuits) -> None:
        self._add_shunt_keys(circuits)
        self._add_handles(circuits)
        for block in self.section.blocks:
            name, s1, s2 = block.id, self.at(S1R, block.sender), self.at(S2R, block.sender)
            circuits.input(s1)
            circuits.input(s2)
            self._add_train_detection(circuits, block, self.going(block), s2)
            circuits.define(CAR(name), s1 & self.at(TGTR, block.sender) & ~TOLR(name) | CAR(name) & ~LNR(name))
            circuits.timer(CJR(name), CAR(name), self.line.rules.ms(figures.HANDLE_CANCEL_S))
            circuits.define(LCR(name), self.going(block) & ~TOLR(name) & ~CAR(name) & self.sound)

    def _may_open(self, station: StationId) -> Logic:
        return self._shunt_key_in(station)

    def _may_close(self) -> Logic:
        done = any_of(TAR(block.id) | self._freed(block) for block in self.section.blocks)
        message = _("The handle is locked until the train is in, or a cancellation shows Free.")
        return (~LCSR(self.section.id) | done).because(self.rule, message)

    def controls(self, station: StationId) -> Iterator[Control]:
        block, rule = self.section.outward(station), self.rule
        unused = (LCR(block.id) | CAR(block.id)).because(rule, _("There is no unused Line Clear to cancel."))
        sent = TOLR(block.id).because(rule, _("No train of yours is in the section."))
        yield from super().controls(station)
        yield fittings.switch("s1", _("S1: cancel"), self.at(S1R, station), unused & self.signals_normal(station))
        yield fittings.switch("s2", _("S2: push back"), self.at(S2R, station), sent)
        yield self._shunt_key(station)

    def lamps(self, station: StationId) -> Iterator[Lamp]:
        yield from super().lamps(station)
        yield from self._common_lamps(station)
