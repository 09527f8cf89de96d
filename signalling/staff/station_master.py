"""The automatic Station Master: looks round the panel and the desk, and gives one command at a time."""

from collections.abc import Iterator
from itertools import chain

from signalling.block.panel import BUZZR, COOPR, SNKDR, SNKRR, BlockState, block_state, end_of
from signalling.commands import perform
from signalling.errors import Refusal
from signalling.field import survey
from signalling.field.train import Train
from signalling.ids import StationId, station_master
from signalling.interlocking.relays import ASR, RR, SMKR, TPR, XR
from signalling.plan.blocks import Block
from signalling.plan.control_table import Route
from signalling.plan.graph import Points, Signal
from signalling.plan.schema import SignalKind
from signalling.staff import failure_working
from signalling.world import World

AGENDA = "station-master"
_NEXT_ACTION_MS = 3000
_ASK_AGAIN_MS = 120_000
_LOOK_ROUND_MS = 30_000


def wake_all(world: World) -> None:
    for station in world.line.stations:
        if world.is_automatic(station_master(station)):
            world.wake(AGENDA, station, _NEXT_ACTION_MS)


def take_turn(world: World, name: str) -> None:
    station = StationId(name)
    if not world.is_automatic(station_master(station)):
        return
    trains = _trains_at(world, station)
    for command in chain(
        _housekeeping(world, station),
        _answers(world, station),
        failure_working.paperwork(world, station),
        *(_work(world, train, signal) for train, signal in trains),
        failure_working.tidying(world, station),
    ):
        try:
            perform(world, f"{station_master(station)} {command}", automatic=True)
        except Refusal:
            continue
        world.wake(AGENDA, station, _NEXT_ACTION_MS)
        return
    if trains:
        world.wake(AGENDA, station, _LOOK_ROUND_MS)


def _trains_at(world: World, station: StationId) -> list[tuple[Train, Signal]]:
    """The first train for each of the station's stop signals. Those nearest to leaving come first."""
    first: dict[str, tuple[Train, Signal]] = {}
    for train in sorted(world.state.trains.values(), key=lambda train: -survey.head_m(world, train)):
        signal = survey.next_stop_signal(world, train)
        if signal and signal.station == station and not train.wrecked:
            first.setdefault(signal.id, (train, signal))
    return list(first.values())


def _housekeeping(world: World, station: StationId) -> Iterator[str]:
    relays, line = world.relays, world.line
    if not relays[SMKR.of(station)]:
        yield "key in"
    blocks = (block for block in line.blocks.values() if station in (block.sender, block.receiver))
    buzzers = [BUZZR.of(end_of(block.id, station)) for block in blocks]
    elements: list[Points | Signal] = [*line.graph.points.values(), *line.graph.signals.values()]
    buzzers += [XR.of(element.id) for element in elements if element.station == station]
    if any(relays[buzzer] for buzzer in buzzers):
        yield "acknowledge"


def _answers(world: World, station: StationId) -> Iterator[str]:
    relays = world.relays
    for block in (block for block in world.line.blocks.values() if block.receiver == station):
        enquiry = world.state.enquiries.get(block.id)
        if enquiry and enquiry.private_number is None and not enquiry.refused:
            lamps_right = relays[SNKDR.of(block.id)] and relays[SNKRR.of(block.id)]
            closed = block_state(relays, block.id) is BlockState.CLOSED
            yield f"give-line-clear {block.id}" if closed and lamps_right else f"refuse-line-clear {block.id}"
        if relays[COOPR.of(block.id)]:
            yield f"cancel-line-clear {block.id}"


def _work(world: World, train: Train, signal: Signal) -> Iterator[str]:
    if signal.kind is SignalKind.HOME:
        yield from _receive(world, train, signal)
    elif signal.kind is not SignalKind.STARTER or signal.station not in train.halts:
        yield from _dispatch(world, train, signal)
    yield from failure_working.pass_train(world, train, signal)


def _route_in_hand(world: World, signal: Signal) -> Route | None:
    on_the_post = (signal.id, world.line.calling_on_under.get(signal.id, signal.id))
    routes = (route for each in on_the_post for route in world.line.routes_of[each])
    return next((r for r in routes if world.relays[RR.of(r.id)] or not world.relays[ASR.of(r.id)]), None)


def _receive(world: World, train: Train, home: Signal) -> Iterator[str]:
    route = _route_in_hand(world, home)
    if route is None:
        booked = train.booked_line if home.station in train.halts else None
        for choice in sorted(world.line.routes_of[home.id], key=lambda each: each.destination != booked):
            if all(world.relays[TPR.of(track)] for track in choice.all_tracks):
                yield f"route {home.id} {choice.id}"
    elif not world.relays[RR.of(route.id)] and not failure_working.has_failed(world, home):
        # The route may still be held by the train ahead, which is on its way to that line.
        if all(world.relays[TPR.of(track)] for track in route.all_tracks):
            yield f"route {route.signal} {route.id}"
    elif world.state.lamps[home.id].aspect.proceeds and route.exit and home.station not in train.halts:
        yield from _dispatch(world, train, world.graph.signals[route.exit])


def _dispatch(world: World, train: Train, signal: Signal) -> Iterator[str]:
    """Line Clear first, and then the signals from the outermost inwards."""
    route = world.line.routes_of[signal.id][0]
    ahead = world.graph.signals[route.exit] if route.exit else None
    if ahead and ahead.station == signal.station:
        if survey.first_train_for(world, ahead.id) not in (None, train):
            return
        yield from _dispatch(world, train, ahead)
        if not world.state.lamps[ahead.id].aspect.proceeds or not _offered(world, train, ahead):
            return
    if route.block:
        yield from _obtain_line_clear(world, train, world.line.blocks[route.block])
    if _offered(world, train, signal) and not world.relays[RR.of(route.id)]:
        yield f"route {signal.id} {route.id}"


def _offered(world: World, train: Train, signal: Signal) -> bool:
    """Line Clear, if the signal needs it, was asked for this train and no other."""
    block = world.line.routes_of[signal.id][0].block
    enquiry = world.state.enquiries.get(block) if block else None
    if block is None:
        return True
    obtained = block_state(world.relays, block) is BlockState.LINE_CLEAR
    return obtained and enquiry is not None and enquiry.train in (train.id, None)


def _obtain_line_clear(world: World, train: Train, block: Block) -> Iterator[str]:
    if block_state(world.relays, block.id) is not BlockState.CLOSED:
        return
    enquiry = world.state.enquiries.get(block.id)
    if enquiry and enquiry.private_number is not None:
        yield f"take-line-clear {block.id}"
    elif enquiry is None or world.state.now_ms - enquiry.asked_ms >= _ASK_AGAIN_MS:
        yield f"ask-line-clear {block.id} {train.id}"
