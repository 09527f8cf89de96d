"""The automatic Station Master when an automatic section is worked as one block section (SR 9.12.2(A))."""

from collections.abc import Iterator

from signalling.desk import Form
from signalling.field import survey
from signalling.field.train import Train
from signalling.ids import StationId
from signalling.interlocking.relays import AKR, RR
from signalling.plan.blocks import Block, BlockSection
from signalling.plan.control_table import Route
from signalling.staff import regulating, steps
from signalling.world import World


def in_force(world: World, section: BlockSection) -> bool:
    ordered = section.id in world.state.desks[section.stations[0]].orders.prolonged
    return ordered or (section.instrument.automatic and section.id in world.state.suspended)


def introduce(world: World, station: StationId) -> Iterator[str]:
    for section in world.line.sections_at[station]:
        if not in_force(world, section):
            continue
        inward, outward = section.inward(station), section.outward(station)
        starters = [route.signal for route in world.line.routes.values() if route.exit == outward.leaves_by]
        for name in (inward.first_stop_signal, outward.leaves_by, *starters):
            if world.graph.signals[name].semi_automatic and world.relays[AKR.of(name)]:
                yield f"king-knob {name} manual"
            is_set = any(world.relays[RR.of(route.id)] for route in world.line.routes_of[name])
            coming = survey.trains_on(world, inward.edges) if name == inward.first_stop_signal else []
            if is_set and not coming and survey.first_train_for(world, name) is None:
                yield f"put-back {name}"
        if section.id not in world.state.suspended and not survey.trains_on(world, (*inward.edges, *outward.edges)):
            yield f"suspend-block {section.id}"


def authorise(world: World, train: Train, route: Route, block: Block) -> steps.Commands:
    """``route`` starts at the signal that the train is standing at."""
    last = world.graph.signals[block.leaves_by]
    if survey.paper_held(world, train, last.id):
        return True
    if not survey.stands_at(train, route.signal) or steps.issued(world, train, last):
        return False
    secure = yield from steps.set_and_clamp(world, route)
    if secure and block.section in world.state.suspended and (yield from steps.private_number_for(world, train, block)):
        yield from regulating.advise_gates(world, block.sender, block, train)
        if regulating.gates_assured(world, block.sender, block, train):
            yield f"issue {Form.PROLONGED_FAILURE} {train.id} {last.id}"
    return False
