"""How the automatic Station Master receives a train, and decides what each needs next."""

from collections.abc import Iterator

from signalling.field import survey
from signalling.field.equipment import Fault
from signalling.field.train import Train
from signalling.ids import SignalId
from signalling.plan.control_table import Route
from signalling.plan.graph import Signal
from signalling.plan.schema import SignalKind
from signalling.staff import failure_working, ghat_working, regulating, station_classes, under_orders
from signalling.staff.dispatching import dispatch
from signalling.staff.failure_working import route_in_hand
from signalling.staff.setting_routes import set_again, set_route
from signalling.world import World


def work(world: World, train: Train, signal: Signal) -> Iterator[str]:
    if train.id in world.state.desks[signal.station].orders.shunt and not signal.receives:
        return
    if under_orders.is_held(world, train, signal):
        yield from under_orders.hold(world, train, signal)
    elif line := under_orders.line_to_admit_on(world, train, signal):
        yield from under_orders.admit(world, train, signal, line)
    elif world.state.lamps[signal.id].a_marker:
        if (
            not (ahead := world.line.routes_of[signal.id][0].exit)
            or world.graph.signals[ahead].station != signal.station
        ):
            return
        if survey.first_train_for(world, ahead) is None and world.state.lamps[signal.id].aspect.proceeds:
            yield from work(world, train, world.graph.signals[ahead])
    elif signal.kind is SignalKind.OUTER:
        yield from _receive_from_outer(world, train, signal)
    elif signal.receives:
        yield from _receive(world, train, signal)
    elif signal.kind is not SignalKind.STARTER or not _must_stop(world, train, signal):
        yield from dispatch(world, train, signal)


def _must_stop(world: World, train: Train, starter: Signal) -> bool:
    """For a booked halt or an overhaul, or because a station has seen no tail lamp on it."""
    if world.state.desks[starter.station].overhaul and train.stood_at != starter.id:
        return True
    passages = world.state.passages.values()
    suspect = any(each.train == train.id and each.tail_seen is False and not each.examined for each in passages)
    return starter.station in train.halts or (suspect and not world.state.lamps[starter.id].aspect.proceeds)


def _receive_from_outer(world: World, train: Train, outer: Signal) -> Iterator[str]:
    """The Home first (SR 3.41). If that has failed, the train is piloted past both (GR 3.69(4))."""
    home, route, lamps = world.line.home_of(outer), world.line.routes_of[outer.id][0], world.state.lamps
    if survey.trains_in(world, route.tracks):
        return
    if lamps[home.id].aspect.proceeds and home.id not in world.state.evident and not lamps[outer.id].aspect.proceeds:
        if failure_working.troubles(world, route):
            yield from failure_working.pass_train(world, train, outer, route)
        else:
            yield from set_route(world, train, route)
    yield from _receive(world, train, home)


def _receive(world: World, train: Train, home: Signal) -> Iterator[str]:
    route = route_in_hand(world, home)
    if route is None:
        routes = regulating.routes_for(world.line, home.id, train)
        free = [each for each in routes if not survey.trains_in(world, each.all_tracks)]
        free = [each for each in free if not failure_working.over_a_stuck_warner(world, each)]
        sound = [each for each in free if not (each.exit and _stuck_off(world, each.exit))]
        for choice in sorted(sound or free, key=lambda each: _dislike(world, train, each)):
            if ghat_working.must_stop_first(world, train, choice):
                return
            yield from failure_working.call_on(world, train, home, choice)
            yield from set_route(world, train, choice)
            if failure_working.troubles(world, choice) or world.state.desks[home.station].overhaul:
                break
    elif world.state.lamps[home.id].aspect.proceeds:
        ahead = world.graph.signals[route.exit] if route.exit else None
        # A train that is still behind another in automatic block is not yet worth the road beyond.
        if ahead and survey.first_train_for(world, ahead.id) is None:
            yield from work(world, train, ahead)
    elif not survey.trains_in(world, route.all_tracks):
        yield from set_again(world, train, route)
        yield from failure_working.pass_train(world, train, home, route)


def _stuck_off(world: World, signal: SignalId) -> bool:
    return signal in world.state.evident and world.state.faults.get(signal) is Fault.STUCK_OFF


def _dislike(world: World, train: Train, route: Route) -> tuple[bool, int, bool, bool, bool]:
    """A road already clamped; then sound gear; the booked line; and a loop, if the train must wait to cross another."""
    machines = world.state.machines
    clamped_against = any(
        machines[name].clamped and machines[name].lie is not lie for name, lie in world.line.road_of(route).items()
    )
    if world.line.stations[route.station].station_class == "A":
        clamped_against = not station_classes.lies_for(world, route)  # Line Clear was given for that road.
    booked = train.booked_line if route.station in train.halts else None
    to_cross = any(
        section.instrument.single_line and (block.id in world.state.passages or block.id in world.state.enquiries)
        for section in world.line.sections_at[route.station]
        if (block := section.inward(route.station)).direction is not train.direction
    )
    wrong_line = booked is not None and route.destination != booked
    failed = failure_working.troubles(world, route)
    to_crank = any(name in failed and machines[name].lie is not lie for name, lie in route.all_points.items())
    return clamped_against, len(failed), wrong_line, to_crank, to_cross and not route.diverges
