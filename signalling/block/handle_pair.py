"""Single-line instruments whose handle turns only on a prolonged beat from the other end."""

from abc import abstractmethod
from collections.abc import Iterator

from signalling.block.fittings import Control, ControlKind, Lamp, Move
from signalling.block.instrument import Instrument
from signalling.block.relays import BPR, LNR, TOLR
from signalling.ids import StationId
from signalling.interlocking.logic import ALWAYS, Circuits, Contact, Logic, all_of, any_of
from signalling.interlocking.relays import RelayKind
from signalling.plan.blocks import Block
from signalling.rulebook import Rule
from signalling.text import _

# Of one end.
TGTR, TCFR = RelayKind("TGTR"), RelayKind("TCFR")  # the handle is at Train Going To, or at Train Coming From
TGTNR, TCFNR, LNNR = RelayKind("TGTNR"), RelayKind("TCFNR"), RelayKind("LNNR")  # buttons: turn it
# Of the section.
LCSR = RelayKind("LCSR")  # a Line Clear has been taken since both handles were last at Line Closed


class HandlePair(Instrument):
    rule: Rule

    @abstractmethod
    def _may_close(self) -> Logic:
        """The Line Clear has been used up or given back."""

    def _may_open(self, station: StationId) -> Logic:
        return ALWAYS

    def _may_send(self, station: StationId) -> Logic:
        return ALWAYS

    def closed(self, station: StationId) -> Logic:
        return ~self.at(TGTR, station) & ~self.at(TCFR, station)

    def going(self, block: Block) -> Logic:
        return self.at(TGTR, block.sender) & self.at(TCFR, block.receiver)

    def _add_handles(self, circuits: Circuits) -> None:
        section, taken = self.section, LCSR(self.section.id)
        for station in section.stations:
            self._add_handle(circuits, station)
        both_closed = all_of(map(self.closed, section.stations))
        circuits.define(taken, any_of(self.at(TGTR, station) for station in section.stations) | taken & ~both_closed)
        for block in section.blocks:
            circuits.define(LNR(block.id), both_closed, up=True)

    def _add_handle(self, circuits: Circuits, station: StationId) -> None:
        other, rule = self.section.other(station), self.rule
        held = self.at(BPR, other).because(
            rule, _("The handle turns only while the other station holds its last beat.")
        )
        free = self.key_in(station) & self.sound & held & self.signals_normal(station)
        unused = (self.closed(station) & ~LCSR(self.section.id)).because(rule, _("The block section is not closed."))
        opens = free & unused & self._may_open(station)
        first = self.closed(other).because(rule, _("The other station's handle is not at Line Closed."))
        second = self.at(TCFR, other).because(rule, _("The other station's handle is not at Train Coming From."))
        circuits.button(self.at(TCFNR, station), opens & first)
        circuits.button(self.at(TGTNR, station), opens & second & self._may_send(station))
        circuits.button(self.at(LNNR, station), free & self._may_close())
        closing = circuits.pressed(self.at(LNNR, station))
        for position, turn in ((TCFR, TCFNR), (TGTR, TGTNR)):
            relay = self.at(position, station)
            circuits.define(relay, (circuits.pressed(self.at(turn, station)) | relay) & ~closing)

    def controls(self, station: StationId) -> Iterator[Control]:
        moves = {
            "going": Move(self.at(TGTNR, station), self.at(TGTR, station)),
            "closed": Move(self.at(LNNR, station), self.closed(station)),
            "coming": Move(self.at(TCFNR, station), self.at(TCFR, station)),
        }
        yield Control("handle", ControlKind.HANDLE, _("Operating handle"), moves)
        yield self.key(station)

    def lamps(self, station: StationId) -> Iterator[Lamp]:
        current = any_of(self.at(BPR, each) for each in self.section.stations) & self.sound
        yield Lamp("galvanometer", _("Galvanometer"), {"deflected": current, "still": ALWAYS})

    def latches(self) -> Iterator[Contact]:
        return (self.at(kind, station) for station in self.section.stations for kind in (TGTR, TCFR))

    def admitting(self, block: Block) -> Iterator[Contact]:
        yield from (self.at(TGTR, block.sender), self.at(TCFR, block.receiver), TOLR(block.id))
