"""The SGE double-line lock-and-block instrument (SCR Block Working Manual, Part C), as equations.

The receiver's handle works the dials at both ends. Once a train has used a Line Clear, the handle cannot go back
to Line Closed until that train is in, even if nobody turned it to Train On Line.
"""

from collections.abc import Iterator

from signalling.block.fittings import Control, ControlKind, Lamp, Move
from signalling.block.instrument import Instrument
from signalling.block.relays import BPR, CAR, LCR, LNR, TAR, TOLR
from signalling.ids import StationId
from signalling.interlocking.logic import ALWAYS, NEVER, Circuits, Contact, Logic
from signalling.interlocking.relays import RelayKind
from signalling.interlocking.sidings import keys_in
from signalling.plan.blocks import Block
from signalling.rulebook import equipment
from signalling.text import _

LCHR, TOLHR = RelayKind("LCHR"), RelayKind("TOLHR")  # the handle is at Line Clear, or at Train On Line
LCNR, TOLNR, LNNR = RelayKind("LCNR"), RelayKind("TOLNR"), RelayKind("LNNR")  # buttons: turn it
HLR = RelayKind("HLR")  # the handle is locked against Line Closed
LVR = RelayKind("LVR")  # the train has reached the last-vehicle track circuit


class LockAndBlock(Instrument):
    def _add_own_circuits(self, circuits: Circuits) -> None:
        for block in self.section.blocks:
            self._add_handle(circuits, block)
            name, receiver = block.id, block.receiver
            circuits.define(LVR(name), HLR(name) & (self.passing_home(receiver) | LVR(name)))
            circuits.define(TAR(name), LVR(name) & (self.inside_home(receiver) | TAR(name)))
            circuits.define(TOLR(name), TOLHR(name) | HLR(name))
            circuits.define(CAR(name), NEVER)
            circuits.define(LCR(name), LCHR(name) & ~HLR(name) & self.sound)
            for station in self.section.stations:
                self.add_buzzer(circuits, block, station)

    def _add_handle(self, circuits: Circuits, block: Block) -> None:
        name, receiver, rule = block.id, block.receiver, equipment.LOCK_AND_BLOCK
        held = self.at(BPR, receiver).because(rule, _("The handle turns only while your plunger is held down."))
        free = self.key_in(receiver) & held
        arrived = (~HLR(name) | TAR(name)).because(
            rule, _("The handle is locked until the train has come in over the last-vehicle track circuit.")
        )
        from_closed = LNR(name).because(rule, _("The handle goes to Line Clear only from Line Closed."))
        circuits.button(LCNR(name), free & from_closed & self.signals_normal(receiver))
        circuits.button(TOLNR(name), free)
        circuits.button(
            LNNR(name), free & arrived & self.signals_normal(receiver) & keys_in(self.line, block, block.sender)
        )
        to_closed, to_train_on_line = circuits.pressed(LNNR(name)), circuits.pressed(TOLNR(name))
        used = LCHR(name) & (self.entering(block) | to_train_on_line)
        circuits.define(HLR(name), used | HLR(name) & ~LNR(name))
        circuits.define(TOLHR(name), (to_train_on_line | TOLHR(name)) & ~to_closed)
        circuits.define(LCHR(name), (circuits.pressed(LCNR(name)) | LCHR(name)) & ~TOLHR(name) & ~to_closed)
        circuits.define(LNR(name), ~LCHR(name) & ~TOLHR(name), up=True)

    def controls(self, station: StationId) -> Iterator[Control]:
        name = self.section.inward(station).id
        moves = {
            "train-on-line": Move(TOLNR(name), TOLHR(name)),
            "closed": Move(LNNR(name), LNR(name)),
            "line-clear": Move(LCNR(name), LCHR(name)),
        }
        yield Control("handle", ControlKind.HANDLE, _("Operating handle"), moves, name)
        yield self.key(station)

    def lamps(self, station: StationId) -> Iterator[Lamp]:
        def needle(block: Block, fed: Logic) -> dict[str, Logic]:
            return {"train-on-line": TOLHR(block.id) & fed, "line-clear": LCHR(block.id) & fed, "closed": ALWAYS}

        outward, inward = self.section.outward(station), self.section.inward(station)
        yield Lamp("train-going-to", _("Train Going To"), needle(outward, self.sound), outward.id)
        yield Lamp("train-coming-from", _("Train Coming From"), needle(inward, ALWAYS), inward.id)

    def latches(self) -> Iterator[Contact]:
        return (kind(block.id) for block in self.section.blocks for kind in (LCHR, TOLHR, HLR))

    def admitting(self, block: Block) -> Iterator[Contact]:
        yield from (TOLHR(block.id), HLR(block.id))
