"""The automatic Station Master at one block instrument: answering, asking, and seeing each train out."""

from collections.abc import Iterator

from signalling.block import tokens
from signalling.block.passages import arrives_at
from signalling.block.records import Code, Passage, Purpose, Ring
from signalling.block.relays import SNKDR, BlockState
from signalling.desk import Enquiry
from signalling.field import survey
from signalling.field.train import Train
from signalling.fog import duties as fog_duties
from signalling.ids import StationId
from signalling.plan.blocks import Block, BlockSection
from signalling.plan.schema import InstrumentKind
from signalling.staff import block_troubles, ghat_working, regulating, semaphore_working, station_classes
from signalling.staff.block_post import ASK_AGAIN_MS, BlockPost
from signalling.staff.drills import DRILLS, only_a_failure_occupies
from signalling.world import World

_KNOWN_CODES = frozenset(Code)


class BlockDesk(BlockPost):
    def __init__(self, world: World, section: BlockSection, station: StationId, *, prompt: bool = False) -> None:
        super().__init__(world, section, station, prompt=prompt)
        self.drill = DRILLS[section.instrument](self)

    def attend(self) -> Iterator[str]:
        """Everything but asking for Line Clear."""
        state = self.world.state
        yield from block_troubles.keep_in_touch(self)
        if state.escapes:
            yield from ghat_working.signal_runaways(self)
        if self.prompt:
            yield from ghat_working.put_sidings_back(self.world, self.station)
        if not self.suspended:
            yield from self.drill.respond()
        if self.bells.awaiting:
            yield from self._answer_bell(self.bells.awaiting)
        if self.bells.named == [self.section.other(self.station)]:
            yield f"give-name {self.section.id}"
        if (enquiry := state.enquiries.get(self.inward.id)) and enquiry.private_number is None and not enquiry.refused:
            yield from self._answer_enquiry(enquiry)
        for block in self.section.blocks:
            if passage := state.passages.get(block.id):
                comes_here = arrives_at(block, passage) == self.station
                yield from self._see_in(block, passage) if comes_here else self._see_off(passage)
        if not self.prompt:
            yield from block_troubles.requests(self, self.drill)
            yield from block_troubles.suspension(self)

    def _answer_bell(self, ring: Ring) -> Iterator[str]:
        if ring.by == self.station:
            if not self.prompt and not self.recent(ring.at_ms):
                yield self.bell(ring.beats, hold=ring.held)
            return
        arranged = self.granted(self.inward) or any(map(self.obstructed, self.section.blocks))
        if ring.beats not in _KNOWN_CODES or (ring.beats == Code.IS_LINE_CLEAR and not arranged):
            yield f"say-again {self.section.id}"
        else:
            yield self.bell(ring.beats, hold=not self.suspended and self.drill.holds_answer_to(ring))

    def _answer_enquiry(self, enquiry: Enquiry) -> Iterator[str]:
        train = self.world.state.trains.get(enquiry.train) if enquiry.train else None
        if not self._can_accept(train) or (not self.prompt and fog_duties.must_refuse(self.world, self.inward)):
            yield f"refuse-line-clear {self.inward.id}"
            return
        if not self.prompt and fog_duties.must_wait(self.world, self.inward):
            return
        if not self.prompt and not semaphore_working.lamps_are_burning(self.world, self.inward):
            return
        if not self.prompt and not (yield from station_classes.make_ready(self.world, self.inward, train)):
            return
        yield from regulating.advise_gates(self.world, self.station, self.inward, train)
        if regulating.gates_assured(self.world, self.station, self.inward, train):
            yield f"give-line-clear {self.inward.id}"

    def _can_accept(self, train: Train | None) -> bool:
        world, block = self.world, self.inward
        home, off = block.home, any(world.state.lamps[each].aspect.proceeds for each in block.reception_signals)
        if not self._idle(block) or off or survey.called_on(world, home):
            return False
        if not station_classes.can_accept(world, block, train, as_it_stands=self.prompt):
            return False
        if self.section.instrument.single_line and self.granted(self.outward):
            return False
        if not self.prompt and not regulating.has_room(world, home, train):
            return False
        if self.suspended:
            return not survey.trains_on(world, block.edges)
        if self.section.instrument is InstrumentKind.DIRECTION_PANEL and only_a_failure_occupies(self, block):
            return world.relays[SNKDR.of(self.outward.id)]
        return world.relays.holds(self.instrument.ready(block)) and not survey.trains_on(world, block.edges)

    def _idle(self, block: Block) -> bool:
        busy = any(each.id in self.world.state.passages for each in self.section.sharing(block))
        return not (busy or self.bells.danger or self.obstructed(block))

    def _see_off(self, passage: Passage) -> Iterator[str]:
        if passage.pushed_back:
            return
        if self.belled and Code.ENTERING not in passage.codes:
            yield from self.signal(Code.ENTERING)
        elif not passage.departure_told and (self.belled or self.suspended):
            yield f"tell-departure {self.outward.id}"

    def _see_in(self, block: Block, passage: Passage) -> Iterator[str]:
        if passage.pushed_back and not self.suspended and not block.counted:
            # BWM Part C 8.3 calls for this with lock-and-block, and it is safe with any instrument.
            yield f"suspend-block {self.section.id}"
        by_hand = self.belled or self.suspended or not passage.on_instrument
        if passage.arrived_ms is None or not by_hand:
            return
        if passage.tail_seen is None:
            yield f"check-tail {block.id}"
        elif not passage.tail_seen and not passage.examined:
            if self.belled and Code.DIVIDED not in passage.codes:
                yield from self.signal(Code.DIVIDED)
            yield f"examine {block.id}"
        elif not survey.trains_on(self.world, block.edges):
            yield from self._close(block, passage)

    def _close(self, block: Block, passage: Passage) -> Iterator[str]:
        token = tokens.token_out(self.world, self.inward)
        if token and token.station == self.station:
            yield f"insert-token {self.section.id}"
        if self.prompt and self.belled and Code.ENTERING not in passage.codes:
            return
        if not passage.arrival_told or self.suspended:
            yield from self.call(f"tell-arrival {block.id}")
        elif self.world.relays.holds(self.instrument.signals_normal(self.station)) and not block_troubles.is_stuck(
            self
        ):
            yield from self.drill.close()

    def has_line_clear(self, train: Train | None) -> bool:
        """For this train, with everything that goes with it but a ticket."""
        block, enquiry = self.outward, self.world.state.enquiries.get(self.outward.id)
        if self.agreed(block, Purpose.CANCEL) or self.bells.danger:
            return False
        if block.instrument.automatic:
            return self.state_of(block) is BlockState.LINE_CLEAR and not self.granted_against()
        if enquiry is None or not self._is_for(enquiry, train):
            return False
        if self.suspended:
            return enquiry.private_number is not None
        token = tokens.token_out(self.world, block)
        return self.state_of(block) is BlockState.LINE_CLEAR and (token is None or token.station is None)

    def granted_against(self) -> bool:
        return self.section.instrument.single_line and self.granted(self.inward) is not None

    @staticmethod
    def _is_for(enquiry: Enquiry, train: Train | None) -> bool:
        return train is None or enquiry.train in (train.id, None)

    def obtain_line_clear(self, train: Train | None) -> Iterator[str]:
        block, enquiry = self.outward, self.world.state.enquiries.get(self.outward.id)
        if not self._idle(block) or self.agreed(block, Purpose.CANCEL) or self.granted_against():
            return
        name, state = train.id if train else "", self.state_of(block)
        if state is BlockState.LINE_CLEAR and not self.suspended:
            token = tokens.token_out(self.world, block)
            if enquiry and token and token.station == self.station and self._is_for(enquiry, train):
                told = f"tell-token {block.id} {token.number}"
                yield from [f"hand-token {block.id} {name}"] if enquiry.token_told else self.call(told)
        elif enquiry is None or enquiry.private_number is None:
            if self._may_ask(enquiry):
                named = not self.belled or self.station in self.bells.named
                yield from self.call(f"ask-line-clear {block.id} {name}" if named else f"give-name {self.section.id}")
        elif not enquiry.repeated and (self.belled or self.suspended):
            yield f"repeat-number {block.id} {enquiry.private_number}"
        elif not self.suspended and not enquiry.taken:
            yield from self.drill.take()

    def _may_ask(self, earlier: Enquiry | None) -> bool:
        if earlier and (self.prompt or self.recent(earlier.asked_ms, ASK_AGAIN_MS)):
            return False
        if self.suspended:
            return not block_troubles.about_to_resume(self)
        if self.section.instrument is InstrumentKind.DIRECTION_PANEL:
            return not survey.trains_on(self.world, self.outward.edges)
        return self.state_of(self.outward) is BlockState.CLOSED
