"""What the automatic Station Master's hands do at each kind of instrument."""

from collections.abc import Iterator

from signalling.block import tokens
from signalling.block.automatic import PERMR
from signalling.block.panel import COOPR, LCBKR
from signalling.block.records import Code, Purpose, Ring
from signalling.block.relays import CJR, TAR, BlockState
from signalling.block.tokenless_buttons import LNHR
from signalling.field import survey
from signalling.plan.blocks import Block
from signalling.plan.schema import InstrumentKind
from signalling.staff.block_post import BlockPost


class Drill:
    """Each method gives the commands that are due now, most urgent first."""

    def __init__(self, at: BlockPost) -> None:
        self.at = at

    def respond(self) -> Iterator[str]:
        """To what the bell has just said, or the other station has just agreed."""
        yield from ()

    def holds_answer_to(self, ring: Ring) -> bool:
        return False

    def take(self) -> Iterator[str]:
        """Line Clear, once the private number has passed."""
        yield from ()

    def close(self) -> Iterator[str]:
        """The section, once the train is in and its arrival has been told."""
        yield from ()

    def cancel(self) -> Iterator[str]:
        """An unused Line Clear, once that has been agreed."""
        yield from ()

    def freed(self) -> bool:
        return self.at.world.relays[CJR.of(self.at.outward.id)]


class PanelDrill(Drill):
    def respond(self) -> Iterator[str]:
        at, relays = self.at, self.at.world.relays
        if relays[COOPR.of(at.inward.id)]:
            yield f"cancel-line-clear {at.inward.id}"
        request = at.agreed(at.inward, Purpose.OBSTRUCT)
        blocked = request is not None and not request.over
        if relays[LCBKR.of(at.inward.id)] == blocked and not at.prompt:
            yield f"lcb-key {at.inward.id} {'out' if blocked else 'in'}"

    def take(self) -> Iterator[str]:
        yield f"take-line-clear {self.at.outward.id}"

    def cancel(self) -> Iterator[str]:
        if not self.at.world.relays[COOPR.of(self.at.outward.id)]:
            yield f"cancel-co-op {self.at.outward.id} hold"


class LockAndBlockDrill(Drill):
    def respond(self) -> Iterator[str]:
        at, last = self.at, self.at.last_ring(self.at.station)
        if last and at.holding(at.station):
            if position := self._position_for(last.beats):
                yield from at.work("handle", position)
            yield f"let-go {at.section.id}"
        for block in at.section.blocks:
            if (request := at.agreed(block, Purpose.OBSTRUCT)) and request.by == at.station:
                if request.over:
                    yield from at.signal(Code.CANCEL, hold=block is at.inward)
                elif at.state_of(block) is BlockState.CLOSED:
                    yield from at.signal(Code.IS_LINE_CLEAR, hold=block is at.inward)

    def _position_for(self, beats: str) -> str | None:
        at = self.at
        obstruction, closed = at.agreed(at.inward, Purpose.OBSTRUCT), at.state_of(at.inward) is BlockState.CLOSED
        if beats == Code.IS_LINE_CLEAR and closed:
            return "train-on-line" if obstruction else "line-clear" if at.granted(at.inward) else None
        if beats == Code.ENTERING:
            return None if closed else "train-on-line"
        given_up = at.agreed(at.inward, Purpose.CANCEL) or (obstruction and obstruction.over)
        return "closed" if beats == Code.OUT or (beats == Code.CANCEL and given_up) else None

    def holds_answer_to(self, ring: Ring) -> bool:
        return ring.beats != Code.OUT and self._position_for(ring.beats) is not None

    def take(self) -> Iterator[str]:
        return self.at.signal(Code.IS_LINE_CLEAR)

    def close(self) -> Iterator[str]:
        return self.at.signal(Code.OUT, hold=True)

    def cancel(self) -> Iterator[str]:
        return self.at.signal(Code.CANCEL)


class HandleDrill(Drill):
    """For the handle tokenless instrument, and for all but the token itself of Neale's."""

    def respond(self) -> Iterator[str]:
        at, other = self.at, self.at.section.other(self.at.station)
        if at.holding(other) and (ring := at.last_ring(other)):
            if ring.beats in (Code.OUT, Code.CANCEL):
                yield from at.work("handle", "closed")
            elif ring.beats == Code.IS_LINE_CLEAR and at.granted(at.outward if ring.acknowledges else at.inward):
                yield from at.work("handle", "going" if ring.acknowledges else "coming")
        own = at.last_ring(at.station) if at.holding(at.station) else None
        if own and own.acknowledges and not at.prompt and not at.recent(own.at_ms):
            yield f"let-go {at.section.id}"
        if at.is_at("s1", "reverse") and (self.freed() or at.state_of(at.outward) is BlockState.CLOSED):
            yield from at.work("s1", "normal")
        if at.state_of(at.inward) is BlockState.ENGAGED and self._left_open():
            yield from at.signal(Code.CANCEL, hold=True)

    def _left_open(self) -> bool:
        """The handle was turned for a Line Clear that is no longer wanted."""
        at = self.at
        idle = not any(at.granted(block) or block.id in at.world.state.passages for block in at.section.blocks)
        return idle and at.is_at("handle", "coming")

    def holds_answer_to(self, ring: Ring) -> bool:
        if ring.beats == Code.IS_LINE_CLEAR:
            return self.at.is_at("handle", "coming")
        open_there = self.at.state_of(self.at.inward) is not BlockState.CLOSED
        return ring.beats in (Code.OUT, Code.CANCEL) and self.at.is_at("handle", "closed") and open_there

    def take(self) -> Iterator[str]:
        return self.at.signal(Code.IS_LINE_CLEAR, hold=True)

    def close(self) -> Iterator[str]:
        return self.at.signal(Code.OUT, hold=True)

    def cancel(self) -> Iterator[str]:
        if self.at.state_of(self.at.outward) is BlockState.LINE_CLEAR:
            yield from self.at.work("s1", "reverse")
        elif self.freed():
            yield from self.at.signal(Code.CANCEL, hold=True)


class TokenDrill(HandleDrill):
    def take(self) -> Iterator[str]:
        if not self.at.world.state.tokens[self.at.section.id].inside[self.at.station]:
            yield f"balance-tokens {self.at.section.id}"
        yield from super().take()

    def cancel(self) -> Iterator[str]:
        token = tokens.token_out(self.at.world, self.at.outward)
        if token is None:
            yield from self.at.signal(Code.CANCEL, hold=True)
        else:
            yield f"{'insert' if token.station else 'collect'}-token {self.at.section.id}"


class ButtonDrill(Drill):
    def respond(self) -> Iterator[str]:
        at, ring = self.at, self.at.bells.awaiting
        if ring and ring.by != at.station and ring.beats in (Code.CANCEL, Code.OUT) and not self._pressed():
            yield from at.work("line-closed")

    def _pressed(self) -> bool:
        return self.at.world.relays.holds(self.at.instrument.at(LNHR, self.at.station))

    def _rang(self, code: Code) -> bool:
        last = self.at.last_ring(self.at.station)
        return last is not None and last.beats == code and not last.acknowledges and not self.at.bells.attention

    def take(self) -> Iterator[str]:
        if self._rang(Code.IS_LINE_CLEAR):
            yield from self.at.work("train-going-to")
        yield from self.at.signal(Code.IS_LINE_CLEAR)

    def close(self) -> Iterator[str]:
        if self._rang(Code.OUT) and self.at.world.relays[TAR.of(self.at.inward.id)]:
            yield from self.at.work("line-closed")
        yield from self.at.signal(Code.OUT)

    def cancel(self) -> Iterator[str]:
        if self.at.state_of(self.at.outward) is BlockState.LINE_CLEAR:
            yield from self.at.work("cancel")
        elif self.freed():
            if self._rang(Code.CANCEL) and not self._pressed():
                yield from self.at.work("line-closed")
            yield from self.at.signal(Code.CANCEL)


class DirectionDrill(Drill):
    def respond(self) -> Iterator[str]:
        at = self.at
        for block in at.section.blocks:
            if at.granted(block) and at.state_of(block) is not BlockState.LINE_CLEAR:
                if only_a_failure_occupies(at, block):
                    yield from at.work("emergency", "hold")
                if at.station == at.section.stations[0]:
                    yield from at.work("direction", block.direction)
                elif block is at.inward and not at.world.relays[PERMR.of(at.section.id)]:
                    yield from at.work("permission", "hold")


def only_a_failure_occupies(at: BlockPost, block: Block) -> bool:
    """The two stations have accounted for every train, and a track in the section still shows one."""
    world = at.world
    failed = any(world.graph.edges[edge].track in world.state.evident for edge in block.edges if world.state.evident)
    return failed and not at.prompt and not survey.trains_on(world, block.edges)


DRILLS: dict[InstrumentKind, type[Drill]] = {
    InstrumentKind.BLOCK_PANEL: PanelDrill,
    InstrumentKind.LOCK_AND_BLOCK: LockAndBlockDrill,
    InstrumentKind.TOKEN: TokenDrill,
    InstrumentKind.TOKENLESS_HANDLE: HandleDrill,
    InstrumentKind.TOKENLESS_BUTTONS: ButtonDrill,
    InstrumentKind.AUTOMATIC: Drill,
    InstrumentKind.DIRECTION_PANEL: DirectionDrill,
}
