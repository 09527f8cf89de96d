"""The automatic Station Master when block working is not plain: cancelling, resets and failed instruments."""

from collections.abc import Iterator

from signalling.block import intermediate, passages
from signalling.block.records import Purpose, Request
from signalling.block.relays import IKR, TAR, BlockState, end_of
from signalling.field import levers, survey
from signalling.field.equipment import Fault
from signalling.ids import Aspect, station_master
from signalling.interlocking.relays import K1R
from signalling.plan.blocks import Block
from signalling.plan.schema import InstrumentKind
from signalling.rulebook import figures
from signalling.staff.block_post import ASK_AGAIN_MS, BlockPost
from signalling.staff.drills import Drill


def keep_in_touch(at: BlockPost) -> Iterator[str]:
    dead = at.section.telephone in at.world.state.evident
    if dead != at.bells.by_control:
        yield f"call-by {at.section.id} {'control' if dead else 'block'}"
    if not at.prompt and not at.world.relays[IKR.of(end_of(at.section.id, at.station))]:
        yield from at.work("key", "in")


def ask(at: BlockPost, block: Block, purpose: Purpose) -> Iterator[str]:
    earlier = passages.request_for(at.world, block, purpose)
    if earlier is None or (earlier.private_number is None and not at.recent(earlier.asked_ms, ASK_AGAIN_MS)):
        yield from at.call(f"ask {block.id} {purpose}")


def requests(at: BlockPost, drill: Drill) -> Iterator[str]:
    state = at.world.state
    for block in at.section.blocks if state.requests else ():
        for purpose in Purpose:
            request = passages.request_for(at.world, block, purpose)
            if request and request.by != at.station and request.private_number is None and not request.refused:
                yield f"{'agree' if _can_agree(at, block, purpose, request) else 'decline'} {block.id} {purpose}"
    enquiry = at.granted(at.outward)
    if enquiry and enquiry.train and enquiry.train not in state.trains:
        yield from ask(at, at.outward, Purpose.CANCEL)
    if at.agreed(at.outward, Purpose.CANCEL):
        for signal in at.outward.last_stop_signals:
            if any(levers.is_set(at.world, route) for route in at.world.line.routes_of[signal]):
                yield f"put-back {signal}"
        yield from drill.cancel()
    if at.outward.intermediate or at.inward.intermediate or state.faults:
        yield from _reset(at)


def _can_agree(at: BlockPost, block: Block, purpose: Purpose, request: Request) -> bool:
    world = at.world
    if purpose is Purpose.CANCEL:
        return request.by == block.sender or not any(
            world.state.lamps[each].aspect.proceeds for each in block.departure_signals
        )
    if purpose is Purpose.CONSENT:
        return not at.bells.danger and not at.obstructed(block)
    if purpose is Purpose.RESET:
        return _accounted_for(at, block)
    idle = not any(at.granted(each) or each.id in world.state.passages for each in at.section.sharing(block))
    return idle and (at.suspended or at.state_of(block) is BlockState.CLOSED)


def _accounted_for(at: BlockPost, block: Block) -> bool:
    """A train that is waiting at the IB signal does not hold up a reset of K1."""
    failed = [name for name in intermediate.counters_of(at.world.line, block) if name in at.world.state.evident]
    return not survey.trains_on(at.world, block.edges) and not survey.trains_in(at.world, failed)


def _reset(at: BlockPost) -> Iterator[str]:
    world, block = at.world, at.outward
    if at.agreed(at.inward, Purpose.RESET) and _accounted_for(at, at.inward):
        yield from at.work("pb3", "hold")
    passed_at_on = block.intermediate and world.relays[K1R.of(block.id)]
    # The maintainer says whether a reset will do.
    miscounted = any(
        world.state.faults.get(name) is Fault.MISCOUNT for name in intermediate.counters_of(world.line, block)
    )
    if (passed_at_on or miscounted) and _accounted_for(at, block):
        yield from ask(at, block, Purpose.RESET)
        yield from at.work("pb1" if passed_at_on else "pb2")


def _cause(at: BlockPost) -> bool:
    """A failure that the instruments cannot be worked with (SCR BWM chapter 8, SR 3.75.5)."""
    world, state = at.world, at.world.state
    if not state.evident or at.section.instrument.automatic:
        return False
    needed: set[str] = {at.section.instruments}
    for block in at.section.blocks:
        routes = world.line.routes_of
        needed |= {block.id, at.instrument.first_vehicle_track(block)}
        needed |= {
            name for name, blocks in world.line.blocks_holding.items() if block in blocks and name not in block.sidings
        }
        if block.intermediate:
            needed |= {block.last_stop_signal, *routes[block.leaves_by][0].all_tracks}
        if block.instrument is InstrumentKind.TOKEN and not world.rules[figures.TOKEN_WITH_T369]:
            needed.update(block.last_stop_signals)
        ends = (*block.last_stop_signals, *block.reception_signals)
        needed |= {signal for signal in ends if state.lamps[signal].aspect is Aspect.DARK}
    return not needed.isdisjoint(state.evident)


def is_stuck(at: BlockPost) -> bool:
    """The instrument shows a train that is not there."""
    world, block = at.world, at.inward
    if at.state_of(block) is not BlockState.TRAIN_ON_LINE or at.obstructed(block) or block.counted:
        return False
    passage = world.state.passages.get(block.id)
    if passage is None:
        return True
    return passage.arrival_told and not world.relays[TAR.of(block.id)]


def suspension(at: BlockPost) -> Iterator[str]:
    if not at.suspended:
        if _cause(at) or is_stuck(at):
            yield f"suspend-block {at.section.id}"
    elif about_to_resume(at) and at.world.state.suspended[at.section.id] == at.station:
        yield f"resume-block {at.section.id}"


def about_to_resume(at: BlockPost) -> bool:
    return at.world.is_automatic(station_master(at.world.state.suspended[at.section.id])) and not _cause(at)
