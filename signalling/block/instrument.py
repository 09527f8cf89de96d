"""The shape that all block instruments share. Each is equations, with controls and lamps wired to them."""

from abc import ABC, abstractmethod
from collections.abc import Iterator

from signalling.block import fittings
from signalling.block.fittings import Control, Lamp
from signalling.block.relays import BPR, BUZZR, IKR, LINER, LNR, SECTION_ACKNR, SNKDR, SNKRR, end_of
from signalling.ids import SignalId, StationId, TrackId
from signalling.interlocking.logic import NEVER, Circuits, Contact, Logic, all_of, any_of
from signalling.interlocking.relays import ACKNR, RECR, TPR, TSSR, RelayKind
from signalling.interlocking.sidings import keys_in
from signalling.interlocking.terms import control_normal, shows_off
from signalling.plan.blocks import Block, BlockSection
from signalling.plan.line import Line
from signalling.rulebook import equipment
from signalling.text import _

HUSHR = RelayKind("HUSHR")  # one cause of a buzzer has been acknowledged


class Instrument(ABC):
    """The pair of instruments at the two ends of one section."""

    uses_bell_codes = True

    def __init__(self, line: Line, section: BlockSection) -> None:
        self.line = line
        self.section = section

    def add_circuits(self, circuits: Circuits) -> None:
        circuits.input(LINER(self.section.id), up=True)
        for station in self.section.stations:
            circuits.input(self.at(IKR, station), up=True)
            circuits.input(self.at(BPR, station))
        for block in self.section.blocks:
            circuits.define(SNKDR(block.id), all_of(map(self._signal_normal, block.last_stop_signals)))
            circuits.define(SNKRR(block.id), all_of(map(self._signal_normal, block.reception_signals)))
            for station in self.section.stations:
                circuits.button(SECTION_ACKNR(end_of(block.id, station)))
        self._add_own_circuits(circuits)

    @abstractmethod
    def _add_own_circuits(self, circuits: Circuits) -> None:
        """These define LNR, LCR, TOLR, TAR and CAR for each block, and BUZZR for each end of each."""

    @abstractmethod
    def controls(self, station: StationId) -> Iterator[Control]: ...

    @abstractmethod
    def lamps(self, station: StationId) -> Iterator[Lamp]: ...

    @abstractmethod
    def latches(self) -> Iterator[Contact]:
        """The relays that remember. With all of them down the section is closed."""

    @abstractmethod
    def admitting(self, block: Block) -> Iterator[Contact]:
        """The latches that are up while a train that was properly signalled is in the block."""

    def ready(self, block: Block) -> Logic:
        """What must hold before the drill for Line Clear can begin."""
        closed = LNR(block.id).because(equipment.SECTION_CLEAR, _("The block section is not closed."))
        ends = self.section.stations if self.section.instrument.single_line else (block.receiver,)
        return self.sound & closed & all_of(self.signals_normal(station) & self.key_in(station) for station in ends)

    def at(self, kind: RelayKind, station: StationId) -> Contact:
        return kind(end_of(self.section.id, station))

    @property
    def sound(self) -> Logic:
        return LINER(self.section.id).because(equipment.INSTRUMENT_FAILED, _("The instrument gives no response."))

    def key_in(self, station: StationId) -> Logic:
        return self.at(IKR, station).because(equipment.INSTRUMENT_KEY, _("The key is out of the block instrument."))

    def key(self, station: StationId) -> Control:
        return fittings.key("key", _("Station Master's key"), self.at(IKR, station))

    def signals_normal(self, station: StationId) -> Logic:
        """The Home and any siding keys at this end and, on a single line, the last stop signal too."""
        inward = self.section.inward(station)
        home = SNKRR(inward.id).because(
            equipment.HOME_PROVED_ON, _("The Home is not proved at ON with its controls normal.")
        ) & keys_in(self.line, inward, station)
        if not self.section.instrument.single_line:
            return home
        return home & self.last_stop_signal_normal(self.section.outward(station))

    def last_stop_signal_normal(self, block: Block) -> Logic:
        message = _("The last stop signal or its control is not normal.")
        return SNKDR(block.id).because(equipment.SIGNALS_NORMAL, message)

    def entering(self, block: Block) -> Logic:
        """A vehicle is on the first-vehicle track circuit."""
        return ~TPR(self.first_vehicle_track(block))

    def first_vehicle_track(self, block: Block) -> TrackId:
        """Where several Starters lead into the block, it is the last track, which they share."""
        return self.line.routes_of[block.last_stop_signal][0].tracks[-1 if block.alongside else 0]

    def passing_home(self, station: StationId) -> Logic:
        """A train is running in over a route that was set for it, whether or not the signal cleared."""
        posts = self.section.inward(station).reception_signals
        return any_of(TSSR(route.id) for route in self.line.routes.values() if route.post in posts)

    def inside_home(self, station: StationId) -> Logic:
        """The last-vehicle track circuit is clear; beyond an Outer, all those of the block overlap."""
        block = self.section.inward(station)
        first, *later = self.line.routes_of[block.first_stop_signal][0].tracks
        overlap = (
            each
            for each in later
            if block.home != block.first_stop_signal and self.line.detected_edges[each] <= block.edge_set
        )
        return all_of(map(TPR, (first, *overlap)))

    def add_buzzer(
        self, circuits: Circuits, block: Block, station: StationId, *causes: Logic, hushed_by: Logic = NEVER
    ) -> None:
        """It sounds for each cause until it is acknowledged or the cause has gone."""
        end = end_of(block.id, station)
        hushes = [HUSHR(f"{end}.{number}") for number in range(len(causes))]
        for hush, cause in zip(hushes, causes, strict=True):
            circuits.define(hush, cause & (SECTION_ACKNR(end) | ACKNR(station) | hushed_by | hush))
        circuits.define(BUZZR(end), any_of(cause & ~hush for hush, cause in zip(hushes, causes, strict=True)))

    def _signal_normal(self, signal: SignalId) -> Logic:
        on_the_post = filter(None, (signal, self.line.calling_on_under.get(signal)))
        return RECR(signal) & all_of(control_normal(self.line, each) & ~shows_off(each) for each in on_the_post)
