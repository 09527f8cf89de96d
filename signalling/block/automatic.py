"""Automatic block, which needs no Line Clear on double line, and a direction of traffic on single (IRISET S-1 13.5)."""

from collections.abc import Iterator

from signalling.block import fittings
from signalling.block.fittings import Control, ControlKind, Lamp, Move
from signalling.block.instrument import Instrument
from signalling.block.relays import CAR, LCR, LNR, TAR, TOLR
from signalling.ids import StationId
from signalling.interlocking.logic import ALWAYS, NEVER, Circuits, Contact, Logic, all_of
from signalling.interlocking.relays import ASR, MODR, TPR, RelayKind
from signalling.interlocking.terms import control_normal, key_in
from signalling.plan.blocks import Block
from signalling.rulebook import equipment
from signalling.text import _

DOTR = RelayKind("DOTR")  # of a block: the direction of traffic is this way
DOTNR = RelayKind("DOTNR")  # button: turn the direction switch this way
PERMR = RelayKind("PERMR")  # of a section: the controlled station holds its permission button
EMR = RelayKind("EMR")  # of one end: it holds its emergency button


class AutomaticBlock(Instrument):
    uses_bell_codes = False

    def _add_own_circuits(self, circuits: Circuits) -> None:
        for block in self.section.blocks:
            circuits.input(MODR(block.id))
            circuits.define(LCR(block.id), self._open(block))
            circuits.define(LNR(block.id), all_of(~self._open(each) for each in self.section.blocks))
            for kind in (TOLR, TAR, CAR):
                circuits.define(kind(block.id), NEVER)
            for station in self.section.stations:
                self.add_buzzer(circuits, block, station)

    def _open(self, block: Block) -> Logic:
        return ALWAYS

    def _has_modified(self, block: Block) -> bool:
        return any(self.line.graph.signals[name].modified for name in block.lineside)

    def controls(self, station: StationId) -> Iterator[Control]:
        if self._has_modified(inward := self.section.inward(station)):
            moves = {
                "automatic": Move(Contact(MODR.of(inward.id), False), ~MODR(inward.id), key_in(station)),
                "modified": Move(MODR(inward.id), MODR(inward.id), key_in(station)),
            }
            yield Control("mid-section", ControlKind.SWITCH, _("Mid-section signal"), moves, inward.id)

    def lamps(self, station: StationId) -> Iterator[Lamp]:
        for block in filter(self._has_modified, self.section.blocks):
            yield Lamp(
                "mid-section", _("Mid-section signal"), {"modified": MODR(block.id), "automatic": ALWAYS}, block.id
            )

    def ready(self, block: Block) -> Logic:
        return ALWAYS

    def latches(self) -> Iterator[Contact]:
        yield from ()

    def admitting(self, block: Block) -> Iterator[Contact]:
        yield from ()


class DirectionPanel(AutomaticBlock):
    """The first-named station of the section has the direction switch, and the other the permission button."""

    def _add_own_circuits(self, circuits: Circuits) -> None:
        controlling = self.section.stations[0]
        circuits.input(PERMR(self.section.id))
        for station in self.section.stations:
            circuits.input(self.at(EMR, station))
        for block in self.section.blocks:
            permitted = PERMR(self.section.id).because(
                equipment.DIRECTION_OF_TRAFFIC, _("The other station has not given permission.")
            )
            circuits.button(DOTNR(block.id), self.ready(block) & (permitted if block.sender == controlling else ALWAYS))
        for block in self.section.blocks:
            turned_away = circuits.pressed(DOTNR(self.section.inward(block.sender).id))
            circuits.define(DOTR(block.id), (circuits.pressed(DOTNR(block.id)) | DOTR(block.id)) & ~turned_away)
        super()._add_own_circuits(circuits)

    def _open(self, block: Block) -> Logic:
        return DOTR(block.id)

    def section_clear(self) -> Logic:
        edges = (edge for block in self.section.blocks for edge in block.edges)
        return all_of(map(TPR, dict.fromkeys(filter(None, (self.line.graph.edges[edge].track for edge in edges)))))

    def ready(self, block: Block) -> Logic:
        rule, opposing = equipment.DIRECTION_OF_TRAFFIC, self.section.inward(block.sender).last_stop_signal
        emergency = all_of(self.at(EMR, station) for station in self.section.stations)
        released = control_normal(self.line, opposing) & all_of(ASR(each.id) for each in self.line.routes_of[opposing])
        return (
            self.key_in(self.section.stations[0])
            & self.sound
            & (self.section_clear() | emergency).because(rule, _("The block section shows occupied."))
            & released.because(rule, _("The opposing last stop signal is OFF, or its route is still locked."))
        )

    def controls(self, station: StationId) -> Iterator[Control]:
        if station == self.section.stations[0]:
            moves = {str(block.direction): Move(DOTNR(block.id), DOTR(block.id)) for block in self.section.blocks}
            yield Control("direction", ControlKind.HANDLE, _("Direction switch"), moves)
            yield self.key(station)
        else:
            yield fittings.held_button("permission", _("Permission"), PERMR(self.section.id))
        yield fittings.held_button("emergency", _("Emergency"), self.at(EMR, station), counted=True)
        yield from super().controls(station)

    def lamps(self, station: StationId) -> Iterator[Lamp]:
        for block in self.section.blocks:
            readings = {"white": DOTR(block.id) & self.section_clear(), "red": DOTR(block.id)}
            yield Lamp("arrow", _("Direction of traffic"), readings, block.id)
        yield Lamp("signals-normal", _("Signals normal"), {"white": self.signals_normal(station)})
        if station == self.section.stations[0]:
            yield Lamp("permission", _("Permission from the other station"), {"green": PERMR(self.section.id)})
        yield from super().lamps(station)

    def latches(self) -> Iterator[Contact]:
        return (DOTR(block.id) for block in self.section.blocks)

    def admitting(self, block: Block) -> Iterator[Contact]:
        yield DOTR(block.id)
