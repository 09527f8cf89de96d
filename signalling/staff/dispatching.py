"""How the automatic Station Master sends a train on."""

from collections.abc import Iterator

from signalling.block.records import Purpose
from signalling.desk import Form
from signalling.field import survey
from signalling.field.train import Train
from signalling.plan.blocks import Block
from signalling.plan.control_table import Route
from signalling.plan.graph import Signal
from signalling.plan.schema import InstrumentKind
from signalling.staff import block_troubles, failure_working, forewarning, prolonged_failure, regulating, steps
from signalling.staff.block_working import BlockDesk
from signalling.staff.failure_working import route_in_hand
from signalling.staff.setting_routes import set_again, set_route
from signalling.staff.steps import Commands
from signalling.world import World


def dispatch(world: World, train: Train, signal: Signal) -> Iterator[str]:
    """Line Clear first, and then the signals from the outermost inwards."""
    held = route_in_hand(world, signal)
    route = held or regulating.routes_for(world.line, signal.id, train)[0]
    onward = _block_to_leave_by(world, signal, route)
    if onward and prolonged_failure.in_force(world, world.line.sections[onward.section]):
        authorised = yield from prolonged_failure.authorise(world, train, route, onward)
        if authorised and signal.id != onward.leaves_by:
            yield from _start(world, train, signal, route, held=held is not None)
        return
    if onward and (owed := forewarning.warnings_owed(world, train, onward)):
        yield from _warn(world, train, signal, onward, owed)
        return
    if block := world.line.block_beyond.get(signal.id):
        ready = yield from _open_block(world, train, signal, block)
    elif route.exit:
        ready = yield from _clear_ahead(world, train, route, world.graph.signals[route.exit])
    else:
        ready = not survey.trains_on(world, (way.edge.id for way in survey.ways_of(world, route)))
    if ready and block and block.section in world.state.suspended and signal.id in block.departure_signals:
        if not route.points or (yield from _secure_for_a_ticket(world, train, route)):
            yield from failure_working.pass_train(world, train, signal, route)
    elif ready:
        yield from _start(world, train, signal, route, held=held is not None, into_block=block is not None)


def _secure_for_a_ticket(world: World, train: Train, route: Route) -> Commands:
    """With no Line Clear on the instrument no route can be set, so the points are worked one by one."""
    if not survey.stands_at(train, route.signal) or survey.trains_in(world, route.tracks):
        return False
    return (yield from steps.set_and_clamp(world, route))


def _block_to_leave_by(world: World, signal: Signal, route: Route) -> Block | None:
    """The one whose last stop signal is this signal, or the next."""
    blocks = (world.line.block_beyond.get(name) for name in (signal.id, route.exit) if name)
    return next((block for block in blocks if block and {signal.id, route.exit} & {*block.departure_signals}), None)


def _start(
    world: World, train: Train, signal: Signal, route: Route, *, held: bool, into_block: bool = False
) -> Iterator[str]:
    in_the_way = any(other is not train for other in survey.trains_in(world, route.all_tracks))
    if world.state.lamps[signal.id].aspect.proceeds or in_the_way:
        return
    yield from set_again(world, train, route) if held else set_route(world, train, route)
    if held or into_block:
        yield from failure_working.pass_train(world, train, signal, route)


def _warn(world: World, train: Train, at: Signal, block: Block, owed: list[tuple[Form, Signal]]) -> Iterator[str]:
    """After Line Clear, since the station ahead may name another line until then."""
    if not survey.stands_at(train, at.id):
        return
    if not (desk := _desk(world, block)).has_line_clear(train):
        yield from desk.obtain_line_clear(train)
        return
    for form, signal in owed:
        if not steps.issued(world, train, signal, form):
            yield f"issue {form} {train.id} {signal.id}"


def _clear_ahead(world: World, train: Train, route: Route, ahead: Signal) -> Commands:
    """Whether the train may be drawn up to the signal ahead."""
    if survey.first_train_for(world, ahead.id) is not None or survey.trains_in(world, route.tracks):
        return False
    if world.state.lamps[ahead.id].a_marker:
        return True
    yield from dispatch(world, train, ahead)
    block = world.line.block_beyond.get(ahead.id)
    if block and not _may_leave(world, train, block):
        return False
    if block is None and survey.trains_on(world, (way.edge.id for way in survey.ways_past(world, ahead))):
        return False
    return world.state.lamps[ahead.id].aspect.proceeds or failure_working.may_draw_up_to(world, train, ahead)


def _desk(world: World, block: Block) -> BlockDesk:
    return BlockDesk(world, world.line.sections[block.section], block.sender)


def _may_leave(world: World, train: Train, block: Block) -> bool:
    desk = _desk(world, block)
    if not regulating.gates_assured(world, block.sender, block, train):
        return False
    if block.intermediate and not desk.suspended:
        return bool(desk.agreed(block, Purpose.CONSENT)) or desk.has_line_clear(train)
    return desk.has_line_clear(train)


def _open_block(world: World, train: Train, signal: Signal, block: Block) -> Commands:
    """Whether this signal into the block may now be taken OFF, or passed on an authority."""
    desk = _desk(world, block)
    if signal.id not in block.last_stop_signals:
        if any(other is not train for other in survey.trains_in(world, world.line.routes_of[signal.id][0].tracks)):
            return False
        if not desk.suspended:
            if not _may_leave(world, train, block):
                yield from block_troubles.ask(desk, block, Purpose.CONSENT)
            else:
                yield from dispatch(world, train, world.graph.signals[block.last_stop_signal])
            return _may_leave(world, train, block)
    if block.instrument is InstrumentKind.DIRECTION_PANEL and not _room_ahead(world, train, desk):
        return False
    if not desk.has_line_clear(train):
        yield from desk.obtain_line_clear(train)
        return False
    yield from regulating.advise_gates(world, block.sender, block, train)
    return regulating.gates_assured(world, block.sender, block, train)


def _room_ahead(world: World, train: Train, desk: BlockDesk) -> bool:
    """Following trains need no Line Clear, so the Controller says whether the next station can take another."""
    block = desk.outward
    promised = desk.granted(block) or route_in_hand(world, world.graph.signals[block.leaves_by])
    return bool(promised) or regulating.has_room(world, block.first_stop_signal, train)
