"""Non-interlocked working (Railway Board letter of 01.03.1993), and a train that is turned onto the wrong line."""

from collections.abc import Iterator

from signalling.assessor.findings import Severity
from signalling.assessor.monitor import Verdict, monitor
from signalling.desk import Form
from signalling.events import AspectChanged, EnteredBlock, Finished, Stopped
from signalling.field import survey
from signalling.field.cab_events import Driven
from signalling.ids import SignalId, loco_pilot, panel_name, station_master
from signalling.interlocking.relays import RR
from signalling.plan.control_table import Route, RouteKind
from signalling.plan.frames import facing_points
from signalling.plan.schema import SignalKind
from signalling.rulebook import older_figures, older_rules
from signalling.text import Text, _
from signalling.world import World


def _taken_off(event: AspectChanged, world: World) -> Iterator[Route]:
    desk = world.state.desks.get(world.graph.signals[event.signal].station)
    if desk and desk.overhaul and event.aspect.proceeds and not event.was.proceeds:
        yield from (route for route in world.line.routes_of[event.signal] if world.relays[RR.of(route.id)])


def _verdict(world: World, route: Route, kept: bool, done: Text, due: Text) -> Verdict:
    subject = f"{route.signal} {world.state.now_ms}"
    return Verdict(station_master(route.station), subject, kept, done.fill(signal=panel_name(route.signal)), due)


@monitor(older_rules.SECURED_IN_OVERHAUL, Severity.DANGER)
def secures_the_road_by_hand(event: AspectChanged, world: World) -> Iterator[Verdict]:
    machines = world.state.machines
    for route in (each for each in _taken_off(event, world) if each.points):
        wrong = [name for name, lie in route.points.items() if machines[name].lie is not lie]
        loose = [name for name in facing_points(world.graph, route) if not machines[name].clamped]
        done = _("The road was set and clamped before {signal} went OFF.")
        if wrong:
            done = _("{signal} went OFF with points {points} lying the wrong way.", points=panel_name(wrong[0]))
        elif loose:
            done = _("{signal} went OFF with points {points} not clamped.", points=panel_name(loose[0]))
        due = _("All the points known to lie right, and those that face clamped and padlocked.")
        yield _verdict(world, route, not (wrong or loose), done, due)


@monitor(older_rules.ONE_MOVEMENT, Severity.DANGER)
def allows_one_movement(event: AspectChanged, world: World) -> Iterator[Verdict]:
    for route in _taken_off(event, world):
        own = _train_for(world, route.post)
        tracks = (track for track, owner in world.graph.tracks.items() if owner == route.station)
        moving = {train.id for train in survey.trains_in(world, tracks) if train.stood_since_ms is None}
        signals = (each for each in world.graph.signals.values() if each.station == route.station)
        off = (each for each in signals if not each.permissive and world.state.lamps[each.id].aspect.proceeds)
        signalled = {train for each in off if (train := _train_for(world, each.under or each.id))}
        kept = not (moving | signalled) - {own}
        done = (
            _("{signal} went OFF for the only movement.") if kept else _("{signal} went OFF during another movement.")
        )
        if own or not kept:
            yield _verdict(world, route, kept, done, _("The other train at a stand, or clear of the yard, first."))


def _train_for(world: World, post: SignalId) -> str | None:
    """The one that will come to this signal with no other at ON to stop it; for a Home, one outside its Outer too."""
    if train := survey.first_train_for(world, post):
        return train.id
    outer = world.line.outer_of.get(post)
    in_rear = (r.signal for r in world.line.routes.values() if r.exit == post and world.relays[RR.of(r.id)])
    signal = outer or next((each for each in in_rear if each.partition(".")[0] == post.partition(".")[0]), None)
    return _train_for(world, signal) if signal else None


@monitor(older_rules.NO_RUN_THROUGH, Severity.MAJOR)
def stops_every_train(event: AspectChanged, world: World) -> Iterator[Verdict]:
    for route in _taken_off(event, world):
        if route.kind is RouteKind.MAIN and world.graph.signals[route.signal].kind is SignalKind.STARTER:
            train = survey.first_train_for(world, route.signal)
            kept = train is not None and (train.stood_at == route.signal or survey.berth_of(world, train) is not None)
            done = _("{signal} went OFF for a standing train.") if kept else _("{signal} went OFF for a run through.")
            yield _verdict(world, route, kept, done, _("The train at a stand in the station first."))


@monitor(older_rules.CAUTION_FOR_OVERHAUL, Severity.MAJOR)
def cautions_for_the_station_ahead(event: EnteredBlock, world: World) -> Iterator[Verdict]:
    block = world.line.blocks[event.block]
    overhaul, most_kmh = world.state.desks[block.receiver].overhaul, world.rules[older_figures.NON_INTERLOCKED_KMH]
    if overhaul and event.train not in overhaul.too_late_for:
        orders = (
            p for p in world.state.papers if (p.train, p.form) == (event.train, Form.CAUTION_ORDER) and p.accepted
        )
        kept = any(p.signal == block.first_stop_signal and 0 < (p.speed_kmh or 0) <= most_kmh for p in orders)
        done = _("{train} left with its caution order.") if kept else _("{train} left with no order for that speed.")
        due = _("A caution order for {speed} km/h from the first stop signal of the station ahead.", speed=most_kmh)
        done = done.fill(train=world.state.trains[event.train].number)
        yield Verdict(station_master(block.sender), f"{block.id} {event.train}", kept, done, due)


@monitor(older_rules.WRONG_LINE, Severity.DANGER)
def stops_on_the_wrong_line(event: Driven | Stopped | Finished, world: World) -> Iterator[Verdict]:
    """A train's length and the distance in sight are time enough to notice."""
    names = list(world.state.trains) if isinstance(event, Finished) else [event.train]
    for train in filter(None, map(world.state.trains.get, names)):
        if train.astray_from_m is None:
            continue
        role, due = loco_pilot(train.id), _("An immediate stop.")
        run_m = survey.head_m(world, train) - train.astray_from_m
        if run_m > train.length_m + survey.sight_m(world) and train.brake_bites_ms is None:
            yield Verdict(role, "wrong line", False, _("The train ran on along the wrong line."), due)
        elif isinstance(event, Stopped):
            yield Verdict(role, "wrong line", True, _("The train was stopped on the wrong line."), due)
