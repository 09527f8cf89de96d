"""How the automatic Station Master receives a train and sends it on."""

from collections.abc import Generator, Iterator

from signalling.block.records import Purpose
from signalling.field import survey, wiring
from signalling.field.train import Train
from signalling.interlocking.relays import AKR, ATPR, RR, TPR, UNR
from signalling.plan.blocks import Block
from signalling.plan.control_table import Route
from signalling.plan.graph import Signal
from signalling.plan.schema import InstrumentKind, SignalKind
from signalling.staff import block_troubles, failure_working, regulating
from signalling.staff.block_working import BlockDesk
from signalling.staff.failure_working import route_in_hand
from signalling.world import World

Commands = Generator[str, None, bool]


def work(world: World, train: Train, signal: Signal) -> Iterator[str]:
    if world.state.lamps[signal.id].a_marker:
        if (
            not (ahead := world.line.routes_of[signal.id][0].exit)
            or world.graph.signals[ahead].station != signal.station
        ):
            return
        if survey.first_train_for(world, ahead) is None and world.state.lamps[signal.id].aspect.proceeds:
            yield from work(world, train, world.graph.signals[ahead])
    elif signal.receives:
        yield from _receive(world, train, signal)
    elif signal.kind is not SignalKind.STARTER or not _must_stop(world, train, signal):
        yield from _dispatch(world, train, signal)


def _must_stop(world: World, train: Train, starter: Signal) -> bool:
    """For a booked halt, or because a station has seen no tail lamp on it."""
    passages = world.state.passages.values()
    suspect = any(each.train == train.id and each.tail_seen is False and not each.examined for each in passages)
    return starter.station in train.halts or (suspect and not world.state.lamps[starter.id].aspect.proceeds)


def _receive(world: World, train: Train, home: Signal) -> Iterator[str]:
    route = route_in_hand(world, home)
    if route is None:
        for choice in sorted(
            regulating.routes_for(world.line, home.id, train), key=lambda r: _dislike(world, train, r)
        ):
            if not survey.trains_in(world, choice.all_tracks):
                yield from _set(world, train, choice)
    elif world.state.lamps[home.id].aspect.proceeds:
        ahead = world.graph.signals[route.exit] if route.exit else None
        # A train that is still behind another in automatic block is not yet worth the road beyond.
        if ahead and survey.first_train_for(world, ahead.id) is None:
            yield from work(world, train, ahead)
    elif not survey.trains_in(world, route.all_tracks):
        yield from _set_again(world, train, route)
        yield from failure_working.pass_train(world, train, home, route)


def _dislike(world: World, train: Train, route: Route) -> tuple[bool, bool, bool]:
    """Sound gear first; then the booked line; then a loop, if the train will have to wait for another to cross."""
    booked = train.booked_line if route.station in train.halts else None
    to_cross = any(
        section.instrument.single_line and (block.id in world.state.passages or block.id in world.state.enquiries)
        for section in world.line.sections_at[route.station]
        if (block := section.inward(route.station)).direction is not train.direction
    )
    wrong_line = booked is not None and route.destination != booked
    return bool(failure_working.troubles(world, route)), wrong_line, to_cross and not route.diverges


def _set(world: World, train: Train, route: Route) -> Iterator[str]:
    yield from _make_way(world, route)
    yield from failure_working.force_points(world, route)
    if failure_working.stuck_points(world, route):
        return
    if not world.relays[RR.of(route.id)] and wiring.permitted(world, UNR(route.id)):
        yield f"route {route.signal} {route.id}"


def _set_again(world: World, train: Train, route: Route) -> Iterator[str]:
    """A failure can put a signal's control back while its route stays locked."""
    for gate in route.all_gates:
        if train.id not in world.state.barriers[gate].advised:
            yield f"advise-gate {gate} {train.id}"
    if not world.relays[RR.of(route.id)] and not failure_working.troubles(world, route):
        yield f"route {route.signal} {route.id}"


def _make_way(world: World, route: Route) -> Iterator[str]:
    """Take a conflicting semi-automatic signal out of automatic working, when no train is near it."""
    for other in map(world.line.routes.__getitem__, route.conflicts):
        automatic = world.graph.signals[other.signal].semi_automatic and world.relays[AKR.of(other.signal)]
        idle = automatic and all(world.relays[TPR.of(track)] for track in other.all_tracks)
        if idle and other.post != route.post and world.relays[ATPR.of(other.post)]:
            yield f"put-back {other.signal}"


def _dispatch(world: World, train: Train, signal: Signal) -> Iterator[str]:
    """Line Clear first, and then the signals from the outermost inwards."""
    held = route_in_hand(world, signal)
    route = held or regulating.routes_for(world.line, signal.id, train)[0]
    if block := world.line.block_beyond.get(signal.id):
        ready = yield from _open_block(world, train, signal, block)
    elif route.exit:
        ready = yield from _clear_ahead(world, train, route, world.graph.signals[route.exit])
    else:
        ways = survey.ways_past(world, signal)
        ready = not survey.trains_on(world, (way.edge.id for way in ways))
    if ready and block and block.section in world.state.suspended and signal.id == block.leaves_by:
        yield from failure_working.pass_train(world, train, signal, route)
        return
    if not ready or world.state.lamps[signal.id].aspect.proceeds:
        return
    if any(other is not train for other in survey.trains_in(world, route.all_tracks)):
        return
    yield from _set_again(world, train, held) if held else _set(world, train, route)
    if held or block:
        yield from failure_working.pass_train(world, train, signal, route)


def _clear_ahead(world: World, train: Train, route: Route, ahead: Signal) -> Commands:
    """Whether the train may be drawn up to the signal ahead."""
    if survey.first_train_for(world, ahead.id) is not None or survey.trains_in(world, route.tracks):
        return False
    if world.state.lamps[ahead.id].a_marker:
        return True
    yield from _dispatch(world, train, ahead)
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
    if signal.id != block.last_stop_signal:
        if any(other is not train for other in survey.trains_in(world, world.line.routes_of[signal.id][0].tracks)):
            return False
        if not desk.suspended:
            if not _may_leave(world, train, block):
                yield from block_troubles.ask(desk, block, Purpose.CONSENT)
            else:
                yield from _dispatch(world, train, world.graph.signals[block.last_stop_signal])
            return _may_leave(world, train, block)
    if block.instrument is InstrumentKind.DIRECTION_PANEL and not _room_ahead(world, train, desk):
        return False
    if not desk.has_line_clear(train):
        yield from desk.obtain_line_clear(train)
        return False
    if failure_working.needs_forewarning(world, train, signal, block):
        yield from failure_working.forewarn(world, train, block)
        return False
    yield from regulating.advise_gates(world, block.sender, block, train)
    return regulating.gates_assured(world, block.sender, block, train)


def _room_ahead(world: World, train: Train, desk: BlockDesk) -> bool:
    """Following trains need no Line Clear, so the Controller says whether the next station can take another."""
    block = desk.outward
    promised = desk.granted(block) or route_in_hand(world, world.graph.signals[block.leaves_by])
    return bool(promised) or regulating.has_room(world, block.first_stop_signal, train)
