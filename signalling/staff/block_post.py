"""One end of a section as its automatic Station Master sees it, and the manners of bell and telephone."""

from collections.abc import Iterator

from signalling.block import passages
from signalling.block.kinds import controls_at, instrument_of
from signalling.block.records import Code, Purpose, Request, Ring
from signalling.block.relays import BPR, BlockState, block_state, end_of
from signalling.desk import Enquiry
from signalling.ids import StationId
from signalling.plan.blocks import Block, BlockSection
from signalling.plan.schema import InstrumentKind
from signalling.world import World

PATIENCE_MS = 30_000
"""How long an answer is awaited before a code is repeated. It is more than the least that GR 14.06(4) allows."""
ASK_AGAIN_MS = 120_000


class BlockPost:
    def __init__(self, world: World, section: BlockSection, station: StationId, *, prompt: bool = False) -> None:
        """A ``prompt`` one is hurried through the drill by a script, and leaves the traffic to the script."""
        self.world, self.section, self.station, self.prompt = world, section, station, prompt
        self.outward, self.inward = section.outward(station), section.inward(station)
        self.bells = world.state.bells[section.id]
        self.suspended = section.id in world.state.suspended
        self.instrument = instrument_of(world.line, section)
        self.belled = self.instrument.uses_bell_codes and not self.suspended

    def state_of(self, block: Block) -> BlockState:
        return block_state(self.world.relays, block.id)

    def granted(self, block: Block) -> Enquiry | None:
        enquiry = self.world.state.enquiries.get(block.id)
        return enquiry if enquiry and enquiry.private_number is not None else None

    def agreed(self, block: Block, purpose: Purpose) -> Request | None:
        return passages.agreed(self.world, block, purpose)

    def obstructed(self, block: Block) -> bool:
        return any(self.agreed(each, Purpose.OBSTRUCT) for each in self.section.sharing(block))

    def holding(self, station: StationId) -> bool:
        return self.world.relays[BPR.of(end_of(self.section.id, station))]

    def last_ring(self, station: StationId) -> Ring | None:
        return next((ring for ring in reversed(self.bells.rings) if ring.by == station), None)

    def is_at(self, control: str, position: str) -> bool:
        controls = controls_at(self.world.line, self.section, self.station)
        return control in controls and self.world.relays.holds(controls[control].moves[position].shown)

    def work(self, control: str, position: str = "press") -> Iterator[str]:
        if not self.is_at(control, position):
            yield f"instrument {self.section.id} {control} {position}"

    def bell(self, code: str, *, hold: bool = False) -> str:
        return f"bell {self.section.id} {code}{' hold' * hold}"

    def signal(self, code: Code, *, hold: bool = False) -> Iterator[str]:
        """Call attention, and then send the code. One that came to nothing is not sent again at once."""
        last = self.last_ring(self.station)
        if self.bells.awaiting or (last and last.beats == code and not last.acknowledges and self.recent(last.at_ms)):
            return
        afresh = (
            code in (Code.IS_LINE_CLEAR, Code.CANCEL)
            and self.section.instrument is not InstrumentKind.TOKENLESS_BUTTONS
        )
        ready = self.bells.attention and not (afresh and self.bells.spoken)
        yield self.bell(code, hold=hold) if ready else self.bell(Code.ATTENTION)

    def call(self, message: str) -> Iterator[str]:
        """Bring the other station to the telephone, and then speak."""
        if not self.belled or self.bells.attention:
            yield message
        elif self.bells.awaiting is None:
            yield self.bell(Code.ATTENTION)

    def recent(self, at_ms: int, within_ms: int = PATIENCE_MS) -> bool:
        return not self.prompt and self.world.state.now_ms - at_ms < within_ms
