"""The automatic Station Master obeys the Section Controller: holding a train, and using an obstructed line."""

from collections.abc import Iterator

from signalling.desk import Form
from signalling.field import survey
from signalling.field.train import Train
from signalling.interlocking.relays import EUYR, RR
from signalling.plan.graph import Signal
from signalling.staff import ghat_working, steps
from signalling.staff.failure_working import route_in_hand
from signalling.world import World


def is_held(world: World, train: Train, signal: Signal) -> bool:
    """Until the train that goes before it has left the station."""
    name = world.state.desks[signal.station].orders.hold.get(train.id)
    first = world.state.trains.get(name) if name and not signal.receives else None
    if first is None:
        return False
    ahead, office_m = survey.next_worked_signal(world, first), world.line.stations[signal.station].at
    return (ahead is not None and ahead.station == signal.station) or (
        survey.head_m(world, first) < office_m * first.direction.sign
    )


def hold(world: World, train: Train, starter: Signal) -> Iterator[str]:
    """GR 3.36(2)(aa)."""
    route = route_in_hand(world, starter)
    if route is None or not survey.stands_at(train, starter.id):
        return
    if world.relays[RR.of(route.id)]:
        yield f"put-back {starter.id}"
    elif starter.id in world.state.desks[starter.station].unadvised:
        yield f"put-back-memo {train.id}"
    elif not world.relays[EUYR.of(route.id)]:
        yield f"release {starter.id}"


def line_to_admit_on(world: World, train: Train, signal: Signal) -> str | None:
    return world.state.desks[signal.station].orders.admit.get(train.id) if signal.receives else None


def admit(world: World, train: Train, at: Signal, line: str) -> Iterator[str]:
    """GR 5.09. A calling-on signal does not free an Outer, so a train outside one is given the paper."""
    home = world.line.home_of(at)
    under = (
        None if home is not at or survey.paper_held(world, train, home.id) else world.line.calling_on_under.get(home.id)
    )
    signal = under if under and under not in world.state.evident else home.id
    route = next(each for each in world.line.routes_of[signal] if each.destination == line)
    obstructed = route.berth is not None and bool(survey.trains_in(world, [route.berth]))
    if unflagged := obstructed and route.berth not in world.state.desks[home.station].flagged:
        yield f"flag-obstruction {route.berth}"
    if ghat_working.must_stop_first(world, train, route):
        return
    secure = signal == under or (yield from steps.set_and_clamp(world, route))
    if unflagged or not secure or not survey.stands_at(train, at.id):
        return
    if signal == under:
        yield from [] if world.relays[RR.of(route.id)] else [f"route {signal} {route.id}"]
    elif not steps.issued(world, train, home):
        yield f"issue {Form.OBSTRUCTED_LINE} {train.id} {home.id}"
    elif survey.paper_held(world, train, home.id):
        yield from steps.wave_on(world, at)
