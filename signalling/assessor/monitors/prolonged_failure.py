"""The Station Master in a prolonged failure of automatic signalling (SR 9.12.2(A))."""

from collections.abc import Iterator

from signalling.assessor.findings import Severity
from signalling.assessor.monitor import Verdict, monitor
from signalling.desk import Form, Paper
from signalling.events import EnteredBlock, Finished, PaperIssued
from signalling.field import survey
from signalling.ids import TrainId, station_master
from signalling.plan.blocks import Block
from signalling.rulebook import defects
from signalling.text import Text, _
from signalling.world import World


def _declared(world: World, block: Block) -> bool:
    return block.section in world.state.desks[block.sender].orders.prolonged


def _verdict(block: Block, train: TrainId, lapse: Text | None) -> Verdict:
    done = lapse or _("The train was given T/D 912 for an empty section, with Line Clear and its points clamped.")
    due = _("Automatic working suspended, the section empty, Line Clear, the points clamped, and then T/D 912.")
    return Verdict(station_master(block.sender), f"{block.id} {train}", lapse is None, done, due)


@monitor(defects.PROLONGED_FAILURE, Severity.DANGER)
def works_it_as_one_section(event: PaperIssued | EnteredBlock | Finished, world: World) -> Iterator[Verdict]:
    if isinstance(event, PaperIssued):
        paper, block = event.paper, world.line.block_beyond.get(event.paper.signal)
        if block and block.instrument.automatic and paper.form not in (Form.CAUTION_ORDER, Form.SHUNTING_ORDER):
            if paper.form is Form.PROLONGED_FAILURE:
                yield _verdict(block, paper.train, _lapse(world, block, paper))
            elif _declared(world, block):
                yield _verdict(block, paper.train, _("{form} was issued in place of T/D 912.", form=paper.form.value))
    elif isinstance(event, EnteredBlock):
        block, passing = world.line.blocks[event.block], event.passing
        if _declared(world, block) and passing.authorised and not passing.paper:
            yield _verdict(block, event.train, _("The train was let into the section with no T/D 912."))
    else:
        for train in world.state.trains.values():
            block = world.line.block_beyond.get(train.stood_at) if train.stood_at else None
            at_last = (
                block and train.stood_at == block.leaves_by and not survey.paper_held(world, train, block.leaves_by)
            )
            if block and at_last and _declared(world, block):
                yield _verdict(block, train.id, _("The train was drawn up to the last signal with no T/D 912."))


def _lapse(world: World, block: Block, paper: Paper) -> Text | None:
    state, enquiry = world.state, world.state.enquiries.get(block.id)
    ahead = survey.next_stop_signal(world, state.trains[paper.train])
    ways = survey.ways_past(world, ahead) if ahead else []
    if block.section not in state.suspended:
        return _("T/D 912 was issued with automatic working still in force.")
    if any(train.id != paper.train for train in survey.trains_on(world, block.edges)):
        return _("T/D 912 was issued with a train still in the section.")
    if enquiry is None or enquiry.private_number is None:
        return _("T/D 912 was issued with no Line Clear.")
    if not all(state.machines[way.points].clamped for way in ways if way.points):
        return _("T/D 912 was issued with points on the way out not clamped.")
    return None
