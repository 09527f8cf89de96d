"""How the automatic Station Master passes trains over failed gear (GR 3.68 to 3.70 and 3.75)."""

from collections.abc import Iterator

from signalling.desk import FailureDuty, Form, Task
from signalling.field import survey
from signalling.field.equipment import HandSignal
from signalling.field.machines import indicated_lie
from signalling.field.train import Train
from signalling.ids import Aspect, Direction, PointsId, StationId
from signalling.interlocking.relays import ASR, CHR, RR, WULR
from signalling.interlocking.terms import called
from signalling.plan.blocks import Block
from signalling.plan.control_table import Route, RouteKind
from signalling.plan.graph import Signal
from signalling.plan.schema import InstrumentKind, SignalKind
from signalling.world import World


def route_in_hand(world: World, signal: Signal) -> Route | None:
    """One that is set or still locked, from the signal or the calling-on signal under it."""
    line, relays = world.line, world.relays
    under = line.calling_on_under.get(signal.id)
    routes = [*line.routes_of[signal.id], *line.routes_of[under]] if under else line.routes_of[signal.id]
    held = [route for route in routes if relays[RR.of(route.id)] or not relays[ASR.of(route.id)]]
    return next((route for route in held if relays[RR.of(route.id)]), held[0] if held else None)


def troubles(world: World, route: Route) -> set[str]:
    """The failed gear that keeps a route's signal at ON."""
    state = world.state
    if not state.evident:
        return set()
    dark_ahead = route.exit and state.lamps[route.exit].aspect is Aspect.DARK
    needed = {route.post, route.signal, *route.all_tracks, *route.all_points, *route.all_gates}
    return (needed | {str(route.exit)} if dark_ahead else needed).intersection(state.evident)


def paperwork(world: World, station: StationId) -> Iterator[str]:
    failures = world.state.desks[station].failures
    for element in world.state.evident:
        if station in world.line.in_charge(element):
            for duty in (duty for duty in FailureDuty if duty not in failures.get(element, {})):
                yield f"record {element}" if duty is FailureDuty.REGISTER else f"report {element} {duty}"


def stuck_points(world: World, route: Route) -> list[PointsId]:
    """Those that have been called for the route, and have been seen not to move."""
    state, needed = world.state, route.all_points.items() if world.state.evident else ()
    failed = ((name, lie) for name, lie in needed if name in state.evident and world.relays.holds(called(name, lie)))
    return [name for name, lie in failed if state.machines[name].lie is lie.opposite]


def force_points(world: World, route: Route) -> Iterator[str]:
    """Points that a failed track circuit locks, or that their motor will not move."""
    state, relays = world.state, world.relays
    for name, lie in route.all_points.items() if state.evident else ():
        tracks = world.graph.points[name].tracks
        if not relays[WULR.of(name)] or survey.trains_in(world, tracks):
            continue
        if not relays.holds(called(name, lie)) and not set(tracks).isdisjoint(state.evident):
            yield f"emergency-points {name} {lie}"
        elif name in stuck_points(world, route):
            yield f"crank-handle {name} out" if relays[CHR.of(name)] else f"crank {name} {lie}"


def _ticket_for(block: Block) -> Form:
    return Form.TICKET_UP if block.direction is Direction.UP else Form.TICKET_DOWN


def _form_for(world: World, signal: Signal) -> Form:
    block = world.line.block_beyond.get(signal.id)
    if block is None or block.instrument is InstrumentKind.AUTOMATIC:
        return Form.AUTHORITY_TO_PASS
    on_token = block.instrument is InstrumentKind.TOKEN and block.section not in world.state.suspended
    return Form.AUTHORITY_TO_PASS if on_token else _ticket_for(block)


def _has_failed(world: World, signal: Signal, route: Route) -> bool:
    block = world.line.block_beyond.get(signal.id)
    return bool(troubles(world, route)) or (block is not None and block.section in world.state.suspended)


def may_draw_up_to(world: World, train: Train, signal: Signal) -> bool:
    """A last stop signal that will not clear: a ticket is handed over first, and T/369(3b) at the post."""
    if _form_for(world, signal).is_ticket:
        return survey.paper_held(world, train, signal.id) is not None
    return _has_failed(world, signal, world.line.routes_of[signal.id][0])


def _issued(world: World, train: Train, signal: Signal) -> bool:
    papers = (paper for paper in reversed(world.state.papers) if not paper.used)
    return any((paper.train, paper.signal) == (train.id, signal.id) for paper in papers)


def needs_forewarning(world: World, train: Train, signal: Signal, block: Block) -> bool:
    """The station ahead has asked for T/369(1), and the train can still be given it."""
    asked = signal.id == block.leaves_by and block.first_stop_signal in world.state.desks[block.sender].forewarned
    unwarned = asked and survey.paper_held(world, train, block.first_stop_signal) is None
    return unwarned and not world.state.lamps[signal.id].aspect.proceeds


def forewarn(world: World, train: Train, block: Block) -> Iterator[str]:
    ahead, home = survey.next_stop_signal(world, train), world.graph.signals[block.first_stop_signal]
    if ahead and not ahead.receives and survey.stands_at(train, ahead.id) and not _issued(world, train, home):
        yield f"issue {Form.ADVANCE_AUTHORITY} {train.id} {home.id}"


def pass_train(world: World, train: Train, signal: Signal, route: Route) -> Iterator[str]:
    """Secure the route that has been set, and then bring the train past its signal."""
    if not _has_failed(world, signal, route):
        return
    if signal.kind is SignalKind.INTERMEDIATE_BLOCK:
        if train.stood_at == signal.id and train.stand.telephoned and not train.stand.word:
            yield f"authorise {train.id}"
    elif signal.id in world.line.block_beyond and not route.points:
        yield from _start_into_block(world, train, signal, route)
    else:
        yield from _pilot(world, train, signal, route)


def _start_into_block(world: World, train: Train, signal: Signal, route: Route) -> Iterator[str]:
    form, ahead = _form_for(world, signal), survey.next_stop_signal(world, train)
    at_hand = (
        ahead is not None
        and survey.stands_at(train, ahead.id)
        and (ahead is signal or (form.is_ticket and not ahead.receives))
    )
    block = world.line.block_beyond[signal.id]
    # Once the ticket is signed nothing else holds the road, so an automatic section must have its route set.
    held = not block.instrument.automatic or route_in_hand(world, signal) is not None
    if at_hand and held and _gates_closed(world, route) and not _issued(world, train, signal):
        yield f"issue {form} {train.id} {signal.id}"


def _gates_closed(world: World, route: Route) -> bool:
    own = (name for name in route.gates if world.graph.gates[name].place == route.station)
    return all(world.state.barriers[name].closed for name in own)


def _pilot(world: World, train: Train, signal: Signal, route: Route) -> Iterator[str]:
    state, relays = world.state, world.relays
    errands = {(errand.task, errand.element) for errand in state.desks[signal.station].errands}
    if any(state.machines[name].lie is not lie for name, lie in route.points.items()):
        # The crank handle comes out only with the signal put back.
        if stuck_points(world, route) and relays[RR.of(route.id)]:
            yield f"put-back {route.signal}"
        return
    calling_on = _calling_on_for(world, signal, route)
    to_clamp = route.points if calling_on is None or signal.id in state.evident else {}
    loose = [name for name in to_clamp if not state.machines[name].inspected or (Task.UNCLAMP, name) in errands]
    yield from (f"clamp {name}" for name in loose if not errands & {(Task.CLAMP, name), (Task.UNCLAMP, name)})
    if loose or not survey.stands_at(train, signal.id) or not _gates_closed(world, route):
        return
    if calling_on and not _issued(world, train, signal):
        if route.kind is RouteKind.MAIN and relays[RR.of(route.id)]:
            yield f"put-back {signal.id}"
        if not relays[RR.of(calling_on.id)]:
            yield f"route {calling_on.signal} {calling_on.id}"
    elif not _issued(world, train, signal):
        yield f"issue {_form_for(world, signal)} {train.id} {signal.id}"
    elif (Task.HAND_SIGNAL, signal.id) not in errands and state.hand_signals.get(signal.id) is not HandSignal.PROCEED:
        yield f"hand-signal {signal.id} proceed"


def _calling_on_for(world: World, signal: Signal, route: Route) -> Route | None:
    """The row for the same movement, if everything that a calling-on signal proves is sound."""
    under = world.line.calling_on_under.get(signal.id)
    row = next((each for each in world.line.routes_of[under] if each.points == route.points), None) if under else None
    if row is None or not {row.signal, *row.gates}.isdisjoint(world.state.evident):
        return None
    return row if all(indicated_lie(world, name) is lie for name, lie in row.all_points.items()) else None


def trains_in_trouble(world: World, station: StationId) -> Iterator[str]:
    """Loco Pilots on a signal post telephone, and trains that a failure has left beyond a signal."""
    for train in world.state.trains.values():
        if train.stood_since_ms is None:
            continue
        memory = world.state.memories[train.id]
        if memory.overran and memory.blameless and train.passed_at_on:
            signal = world.graph.signals[train.passed_at_on]
            if signal.station == station and _clear_beyond(world, train, signal):
                yield f"restart {train.id}"
        elif train.stood_at and train.stand.telephoned and not train.stand.word:
            signal = world.graph.signals[train.stood_at]
            if (
                signal.lineside
                and survey.telephone_to(world, signal) == station
                and _clear_beyond(world, train, signal)
            ):
                yield f"authorise {train.id}"


def _clear_beyond(world: World, train: Train, signal: Signal) -> bool:
    ways = survey.ways_past(world, signal)
    set_right = all(world.state.machines[way.points].lie is way.lie for way in ways if way.points)
    return set_right and all(other is train for other in survey.trains_on(world, (way.edge.id for way in ways)))
