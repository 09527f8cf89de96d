"""The Kyosan or Podanur push-button tokenless instrument (SCR Block Working Manual, Part B 1.3 and 3.3)."""

from collections.abc import Iterator

from signalling.block import fittings
from signalling.block.fittings import Control, Lamp
from signalling.block.relays import CAR, CJR, LCR, LNR, TAR, TOLR
from signalling.block.tokenless import PBVR, Tokenless
from signalling.ids import StationId
from signalling.interlocking.logic import Circuits, Contact, Logic, all_of, any_of
from signalling.interlocking.relays import RelayKind
from signalling.plan.blocks import Block
from signalling.rulebook import equipment, figures
from signalling.text import _

# Of a block.
TGTR = RelayKind("TGTR")  # Train Going To at the sender, and Train Coming From at the receiver
TGTNR, CANR = RelayKind("TGTNR"), RelayKind("CANR")  # buttons: the bell code button with Train Going To, or Cancel
# Of one end.
LNNR = RelayKind("LNNR")  # buttons: the bell code button with Line Closed
LNHR = RelayKind("LNHR")  # they are being held, for the other end to press its own


class ButtonTokenless(Tokenless):
    def _add_own_circuits(self, circuits: Circuits) -> None:
        section, rule = self.section, equipment.BUTTON_TOKENLESS
        self._add_shunt_keys(circuits)
        for station in section.stations:
            done = TAR(section.inward(station).id) | any_of(map(self._given_back, section.blocks))
            message = _("The section closes only when the train is in, or a cancellation shows Free.")
            permit = self.key_in(station) & self.sound & self.signals_normal(station) & done.because(rule, message)
            circuits.button(self.at(LNNR, station), permit)
            held, pressed = self.at(LNHR, station), circuits.pressed(self.at(LNNR, station))
            circuits.define(held, (pressed | held) & any_of(TGTR(block.id) for block in section.blocks))
        for block in section.blocks:
            self._add_block(circuits, block)

    def _add_block(self, circuits: Circuits, block: Block) -> None:
        name, sender, going = block.id, block.sender, TGTR(block.id)
        unused = (going & ~CAR(name) & (~TOLR(name) | PBVR(name))).because(
            equipment.BUTTON_TOKENLESS, _("There is no unused Line Clear to cancel.")
        )
        circuits.button(TGTNR(name), self.ready(block))
        circuits.button(CANR(name), self.key_in(sender) & unused & self.signals_normal(sender))
        closing = self.at(LNHR, block.receiver) & (TAR(name) & ~CAR(name) | self.at(LNHR, sender))
        circuits.define(going, (circuits.pressed(TGTNR(name)) | going) & ~closing)
        circuits.define(LNR(name), all_of(~TGTR(each.id) for each in self.section.blocks), up=True)
        self._add_train_detection(circuits, block, going, CAR(name))
        circuits.define(CAR(name), (circuits.pressed(CANR(name)) | CAR(name)) & going)
        circuits.timer(CJR(name), CAR(name), self.line.rules.ms(figures.BUTTON_CANCEL_S))
        circuits.define(LCR(name), going & ~TOLR(name) & ~CAR(name) & self.sound)

    def _given_back(self, block: Block) -> Logic:
        return self._freed(block) | TAR(block.id) & CAR(block.id)

    def ready(self, block: Block) -> Logic:
        """The receiver's instrument answers by itself, even with its key out."""
        closed = LNR(block.id).because(equipment.SECTION_CLEAR, _("The block section is not closed."))
        ends = all_of(self.signals_normal(each) & self._shunt_key_in(each) for each in self.section.stations)
        return self.key_in(block.sender) & self.sound & closed & ends

    def controls(self, station: StationId) -> Iterator[Control]:
        outward = self.section.outward(station).id
        yield fittings.button("train-going-to", _("Train Going To"), TGTNR(outward))
        yield fittings.button("line-closed", _("Line Closed"), self.at(LNNR, station))
        yield fittings.button("cancel", _("Cancel"), CANR(outward), counted=True)
        yield self.key(station)
        yield self._shunt_key(station)

    def lamps(self, station: StationId) -> Iterator[Lamp]:
        outward, inward = self.section.outward(station), self.section.inward(station)
        yield Lamp("line-closed", _("Line Closed"), {"white": LNR(outward.id) & self.sound})
        yield Lamp("train-going-to", _("Train Going To"), {"green": TGTR(outward.id)})
        yield Lamp("train-coming-from", _("Train Coming From"), {"green": TGTR(inward.id)})
        yield from self._common_lamps(station)
        at_on = self.last_stop_signal_normal(outward)
        yield Lamp("last-stop-signal", _("Last stop signal"), {"red": at_on, "green": ~at_on})

    def latches(self) -> Iterator[Contact]:
        return (TGTR(block.id) for block in self.section.blocks)

    def admitting(self, block: Block) -> Iterator[Contact]:
        yield from (TGTR(block.id), TOLR(block.id))
