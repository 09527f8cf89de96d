"""What the two tokenless instruments share (SCR Block Working Manual, Part B): train detection and the shunt key."""

from collections.abc import Iterator

from signalling.block import fittings
from signalling.block.fittings import Control, Lamp
from signalling.block.instrument import Instrument
from signalling.block.relays import CJR, LNR, SECTION_ACKNR, TAR, TOLR, end_of
from signalling.ids import StationId
from signalling.interlocking.logic import Circuits, Logic, all_of, any_of
from signalling.interlocking.relays import RelayKind
from signalling.plan.blocks import Block
from signalling.rulebook import equipment
from signalling.text import _

SHKR = RelayKind("SHKR")  # the shunt key is in at this end
LVR = RelayKind("LVR")  # the train has reached the receiver's last-vehicle track circuit
PBVR = RelayKind("PBVR")  # it has pushed back as far as the sender's


class Tokenless(Instrument):
    def _add_shunt_keys(self, circuits: Circuits) -> None:
        for station in self.section.stations:
            circuits.input(self.at(SHKR, station), up=True)

    def _add_train_detection(self, circuits: Circuits, block: Block, going: Logic, may_push_back: Logic) -> None:
        name, sender, receiver = block.id, block.sender, block.receiver
        circuits.define(TOLR(name), going & self.entering(block) | TOLR(name) & ~LNR(name))
        circuits.define(LVR(name), TOLR(name) & (self.passing_home(receiver) | LVR(name)))
        circuits.define(PBVR(name), TOLR(name) & (self.passing_home(sender) | PBVR(name)))
        is_in = LVR(name) & self.inside_home(receiver) | PBVR(name) & self.inside_home(sender) & may_push_back
        circuits.define(TAR(name), TOLR(name) & (is_in | TAR(name)))
        self.add_buzzer(circuits, block, sender, TOLR(name), hushed_by=SECTION_ACKNR(end_of(name, receiver)))
        self.add_buzzer(circuits, block, receiver, TOLR(name), TAR(name))

    def _shunt_key_in(self, station: StationId) -> Logic:
        return self.at(SHKR, station).because(equipment.SHUNT_KEY, _("A shunt key is out."))

    def _freed(self, block: Block) -> Logic:
        return CJR(block.id) & ~TOLR(block.id)

    def _shunt_key(self, station: StationId) -> Control:
        closed = LNR(self.section.outward(station).id).because(
            equipment.SHUNT_KEY, _("The shunt key comes out only at Line Closed.")
        )
        return fittings.key("shunt-key", _("Shunt key"), self.at(SHKR, station), self.key_in(station) & closed)

    def _common_lamps(self, station: StationId) -> Iterator[Lamp]:
        yield Lamp("train-on-line", _("Train On Line"), {"red": any_of(TOLR(each.id) for each in self.section.blocks)})
        yield Lamp("free", _("Free"), {"green": self._freed(self.section.outward(station))})
        yield Lamp("snr", _("SNR"), {"white": self.signals_normal(station)})

    def ready(self, block: Block) -> Logic:
        return super().ready(block) & all_of(map(self._shunt_key_in, self.section.stations))
