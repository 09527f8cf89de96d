"""Which form a signal calls for, and what belongs in its blanks."""

from signalling.block import passages
from signalling.block.records import Purpose
from signalling.desk import Form, Paper
from signalling.ids import Direction, StationId
from signalling.plan.blocks import Block
from signalling.plan.control_table import Route
from signalling.plan.graph import Signal
from signalling.plan.schema import InstrumentKind
from signalling.rulebook import defects, figures, older_figures
from signalling.world import World


def authority_for(world: World, signal: Signal) -> Form:
    """For one of a station's own stop signals."""
    block = world.line.block_beyond.get(signal.id)
    if block is None:
        return Form.AUTHORITY_TO_PASS
    suspended = block.section in world.state.suspended
    if block.instrument.automatic and suspended:
        return Form.PROLONGED_FAILURE
    on_token = block.instrument is InstrumentKind.TOKEN and not suspended and world.rules[figures.TOKEN_WITH_T369]
    if on_token or (block.instrument.automatic and not by_older_edition(world, block)):
        return Form.AUTHORITY_TO_PASS
    return Form.TICKET_UP if block.direction is Direction.UP else Form.TICKET_DOWN


def by_older_edition(world: World, block: Block) -> bool:
    return block.instrument is InstrumentKind.DIRECTION_PANEL and bool(world.rules[defects.TICKET_WITH_TA912])


def route_as_points_lie(world: World, signal: Signal) -> Route | None:
    lies = {name: machine.heading_for for name, machine in world.state.machines.items()}
    routes = world.line.routes_of[world.line.home_of(signal).id]
    return next((route for route in routes if world.line.road_of(route).items() <= lies.items()), None)


def is_first_train(world: World, station: StationId, block: Block) -> bool:
    """No train has yet left on paper for this block."""
    papers = (paper for paper in world.state.papers if paper.station == station and paper.used and paper.accepted)
    return not any(world.line.block_beyond.get(paper.signal) is block and paper.to for paper in papers)


def fill_in(world: World, paper: Paper) -> None:
    """Every blank, as it should be."""
    signal, block = world.graph.signals[paper.signal], world.line.block_beyond.get(paper.signal)
    paper.number = world.state.trains[paper.train].number
    if paper.form in (Form.ADVANCE_AUTHORITY, Form.OBSTRUCTED_LINE) and signal.receives:
        advice, route = world.state.desks[paper.station].advices.get(signal.id), route_as_points_lie(world, signal)
        paper.line = advice.line if advice else route.destination if route else None
    elif paper.form is Form.CAUTION_ORDER:
        paper.speed_kmh = _caution_kmh(world, signal, block)
    elif paper.form is Form.SHUNTING_ORDER:
        paper.private_number = _number_for_shunting(world, signal)
    elif block and (paper.form.is_ticket or paper.form is Form.PROLONGED_FAILURE):
        enquiry = world.state.enquiries.get(block.id)
        paper.to, paper.private_number = block.receiver, enquiry.private_number if enquiry else None
        if paper.form is Form.PROLONGED_FAILURE and is_first_train(world, paper.station, block):
            paper.speed_kmh = world.rules[defects.FIRST_TRAIN_KMH]


def _caution_kmh(world: World, signal: Signal, block: Block | None) -> int:
    if signal.permissive:
        return 0
    if (desk := world.state.desks.get(signal.station)) and desk.overhaul:
        return world.rules[older_figures.NON_INTERLOCKED_KMH]
    if block and block.instrument.automatic:
        older = by_older_edition(world, block)
        return world.rules[defects.FIRST_TRAIN_KMH if older else figures.PAST_AUTOMATIC_LSS_KMH]
    return world.rules[figures.PASSING_AT_ON_KMH]


def _number_for_shunting(world: World, signal: Signal) -> int | None:
    blocks = (block for section in world.line.sections_at.get(signal.station, ()) for block in section.blocks)
    agreed = (passages.agreed(world, block, Purpose.OBSTRUCT) for block in blocks)
    return next((each.private_number for each in agreed if each and each.by == signal.station and not each.over), None)
