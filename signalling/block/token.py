"""Neale's ball token instrument (SCR Block Working Manual, Part A), as equations."""

from collections.abc import Iterator

from signalling.block.handle_pair import LCSR, TGTR, HandlePair
from signalling.block.relays import CAR, LCR, LNR, TAR, TOLR
from signalling.ids import StationId
from signalling.interlocking.logic import NEVER, Circuits, Contact, Logic, any_of
from signalling.interlocking.relays import RelayKind
from signalling.plan.blocks import Block
from signalling.rulebook import equipment
from signalling.text import _

TOR = RelayKind("TOR")  # a token is out
DRAWNR = RelayKind("DRAWNR")  # this Line Clear has had its one token
TINR = RelayKind("TINR")  # button: a token drops into either instrument
TKR = RelayKind("TKR")  # the instrument at this end has a token in it


class NealesToken(HandlePair):
    rule = equipment.TOKEN_INSTRUMENT

    def _add_own_circuits(self, circuits: Circuits) -> None:
        section, out = self.section, TOR(self.section.id)
        circuits.button(TINR(section.id))
        for station in section.stations:
            circuits.input(self.at(TKR, station), up=True)
        self._add_handles(circuits)
        drawn = any_of(self.at(TGTR, station) for station in section.stations) & ~DRAWNR(section.id)
        circuits.define(out, (drawn | out) & ~TINR(section.id))
        circuits.define(DRAWNR(section.id), LCSR(section.id))
        for block in section.blocks:
            name = block.id
            circuits.define(TOLR(name), self.going(block) & out & self.entering(block) | TOLR(name) & ~LNR(name))
            circuits.define(TAR(name), TOLR(name) & ~out)
            circuits.define(CAR(name), NEVER)
            circuits.define(LCR(name), self.going(block) & out & ~TOLR(name) & self.sound)
            for station in section.stations:
                self.add_buzzer(circuits, block, station)

    def _may_close(self) -> Logic:
        return (~TOR(self.section.id)).because(self.rule, _("A token is out, so the handle is locked."))

    def _may_send(self, station: StationId) -> Logic:
        return self.at(TKR, station).because(self.rule, _("There is no token left in this instrument."))

    def latches(self) -> Iterator[Contact]:
        yield from (*super().latches(), TOR(self.section.id))

    def admitting(self, block: Block) -> Iterator[Contact]:
        yield from (*super().admitting(block), TOR(self.section.id))
