"""How the automatic Station Master passes trains over failed gear (GR 3.68 to 3.70 and 3.75)."""

from collections.abc import Iterator

from signalling.desk import Form
from signalling.field import levers, survey
from signalling.field.equipment import Fault
from signalling.field.machines import indicated_lie
from signalling.field.train import Train
from signalling.ids import Aspect
from signalling.interlocking.relays import ASR, RR
from signalling.papers.filling import authority_for, by_older_edition, is_first_train
from signalling.plan.control_table import Route, RouteKind
from signalling.plan.graph import Signal
from signalling.plan.schema import SignalKind
from signalling.staff.steps import Commands, clamp, first_to_pass, issued, private_number_for, stuck_points, wave_on
from signalling.world import World


def route_in_hand(world: World, signal: Signal) -> Route | None:
    """One that is ordered, set or still locked, from the signal or the calling-on signal under it."""
    line, relays = world.line, world.relays
    under = line.calling_on_under.get(signal.id)
    routes = [*line.routes_of[signal.id], *line.routes_of[under]] if under else line.routes_of[signal.id]
    held = [route for route in routes if relays[RR.of(route.id)] or not relays[ASR.of(route.id)]]
    if signal.station in line.slides and (ordered := [each for each in routes if levers.is_ordered(world, each)]):
        return ordered[0]
    return next((route for route in held if relays[RR.of(route.id)]), held[0] if held else None)


def troubles(world: World, route: Route) -> set[str]:
    """The failed gear that keeps a route's signal at ON."""
    state = world.state
    if not state.evident:
        return set()
    dark_ahead = (
        route.exit and state.lamps[route.exit].aspect is Aspect.DARK and not world.graph.signals[route.exit].semaphore
    )
    needed: set[str] = {route.post, route.signal, *route.all_tracks, *route.all_points, *route.all_gates}
    sidings = world.line.blocks[route.block].sidings if route.block else ()
    needed |= {name for name in sidings if (siding := world.graph.points[name].outlying) and siding.detected}
    if over_a_stuck_warner(world, route):
        needed.add(world.line.warner_under[route.signal])
    return (needed | {str(route.exit)} if dark_ahead else needed).intersection(state.evident)


def over_a_stuck_warner(world: World, route: Route) -> bool:
    """GR 3.71(1)(b): its signal counts as defective. The arms for other lines are on posts of their own."""
    warner = world.line.warner_under.get(route.signal)
    return warner is not None and not route.diverges and world.state.faults.get(warner) is Fault.STUCK_OFF


def _has_failed(world: World, signal: Signal, route: Route) -> bool:
    block = world.line.block_beyond.get(signal.id)
    return bool(troubles(world, route)) or (block is not None and block.section in world.state.suspended)


def may_draw_up_to(world: World, train: Train, signal: Signal) -> bool:
    """A last stop signal that will not clear: its authority is handed over at the station first (GR 3.70(3))."""
    if signal.id in world.line.block_beyond:
        return survey.paper_held(world, train, signal.id) is not None
    return _has_failed(world, signal, world.line.routes_of[signal.id][0])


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
    form, ahead = authority_for(world, signal), survey.next_stop_signal(world, train)
    at_hand = ahead is not None and survey.stands_at(train, ahead.id) and not ahead.receives
    block = world.line.block_beyond[signal.id]
    # Once the ticket is signed nothing else holds the road, so an automatic section must have its route set.
    held = not block.instrument.automatic or route_in_hand(world, signal) is not None
    if form.is_ticket and not block.instrument.automatic:
        # Consent as far as the IB signal is not enough for a ticket.
        enquiry = world.state.enquiries.get(block.id)
        held = enquiry is not None and enquiry.private_number is not None and enquiry.train in (train.id, None)
    if not (at_hand and held and _gates_closed(world, route)):
        return
    forms = [form]
    if by_older_edition(world, block):
        if not (yield from private_number_for(world, train, block)):
            return
        forms[:0] = [Form.WITHDRAWN_912, *[Form.CAUTION_ORDER] * is_first_train(world, signal.station, block)]
    elif block.instrument.automatic:
        forms[:0] = [Form.CAUTION_ORDER]
    yield from (f"issue {each} {train.id} {signal.id}" for each in forms if not issued(world, train, signal, each))


def _gates_closed(world: World, route: Route) -> bool:
    own = (name for name in route.gates if world.graph.gates[name].place == route.station)
    return all(world.state.barriers[name].closed for name in own)


def _see_clear(world: World, route: Route) -> Commands:
    inspected = world.state.desks[route.station].inspected
    unseen = [track for track in route.tracks if track in world.state.evident and not inspected.get(track)]
    yield from (f"inspect {track}" for track in unseen)
    return not unseen


def _pilot(world: World, train: Train, signal: Signal, route: Route) -> Iterator[str]:
    state, relays = world.state, world.relays
    if any(state.machines[name].lie is not lie for name, lie in route.points.items()):
        # The crank handle comes out only with the signal put back.
        if stuck_points(world, route) and relays[RR.of(route.id)]:
            yield f"put-back {route.signal}"
        return
    at = first_to_pass(world, train, signal)
    calling_on = _calling_on_for(world, signal, route) if at is signal else None
    paper = survey.paper_held(world, train, signal.id)
    to_clamp = route.points if calling_on is None or signal.id in state.evident else {}
    secure = (yield from clamp(world, signal.station, to_clamp)) & (yield from _see_clear(world, route))
    if at is not signal:
        secure &= yield from _see_clear(world, world.line.routes_of[at.id][0])
    warned = paper is not None and paper.form is Form.ADVANCE_AUTHORITY
    if not (secure and (warned or survey.stands_at(train, at.id)) and _gates_closed(world, route)):
        return
    if issued(world, train, signal):
        for each in dict.fromkeys((at, signal) if warned else (at,)) if paper else ():
            yield from wave_on(world, each)
    elif calling_on:
        yield from _change_to_calling_on(world, route, calling_on)
    elif train.stand.telephoned and survey.telephone_works(world, at):
        yield from [] if train.stand.word else [f"authorise {train.id}"]
    else:
        yield f"issue {authority_for(world, signal)} {train.id} {signal.id}"


def _change_to_calling_on(world: World, route: Route, calling_on: Route) -> Iterator[str]:
    if route.kind is RouteKind.MAIN and levers.is_set(world, route):
        yield f"put-back {route.signal}"
    if not levers.is_set(world, calling_on):
        yield f"route {calling_on.signal} {calling_on.id}"


def call_on(world: World, train: Train, home: Signal, route: Route) -> Iterator[str]:
    """A route that never locked, for want of detection in its overlap, is gone once the Home is put back."""
    undetected = any(indicated_lie(world, name) is None for name in route.all_points if name in world.state.evident)
    row = _calling_on_for(world, home, route) if undetected and survey.stands_at(train, home.id) else None
    if row and not issued(world, train, home):
        secure = yield from clamp(world, home.station, row.points if home.id in world.state.evident else ())
        if secure and (yield from _see_clear(world, row)):
            yield f"route {row.signal} {row.id}"


def _calling_on_for(world: World, signal: Signal, route: Route) -> Route | None:
    """The row for the same movement, if everything that a calling-on signal proves is sound."""
    under = world.line.calling_on_under.get(signal.id)
    row = next((each for each in world.line.routes_of[under] if each.points == route.points), None) if under else None
    if row is None or not {row.signal, *row.gates}.isdisjoint(world.state.evident):
        return None
    return row if all(indicated_lie(world, name) is lie for name, lie in row.all_points.items()) else None
