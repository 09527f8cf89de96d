"""How the automatic Station Master deals with a defective signal (GR 3.68 to 3.70)."""

from collections.abc import Iterator

from signalling.desk import FailureDuty, Form, Task
from signalling.field import survey
from signalling.field.equipment import HandSignal
from signalling.field.machines import indicated_lie
from signalling.field.train import Train
from signalling.ids import StationId
from signalling.interlocking.relays import ASR, RR, TPR, WLR
from signalling.plan.control_table import Route
from signalling.plan.graph import Signal
from signalling.world import World


def has_failed(world: World, signal: Signal) -> bool:
    return signal.id in world.state.evident


def paperwork(world: World, station: StationId) -> Iterator[str]:
    failures = world.state.desks[station].failures
    for element in world.state.evident:
        if element.startswith(f"{station}."):
            for duty in (duty for duty in FailureDuty if duty not in failures.get(element, {})):
                yield f"record {element}" if duty is FailureDuty.REGISTER else f"report {element} {duty}"


def pass_train(world: World, train: Train, signal: Signal) -> Iterator[str]:
    """Secure the route that the signal has locked, then bring the train past it once it has stopped."""
    route = next((r for r in world.line.routes_of[signal.id] if not world.relays[ASR.of(r.id)]), None)
    if route is None or route.block or not has_failed(world, signal) or not _proved(world, route):
        return
    errands = {(errand.task, errand.element) for errand in world.state.desks[signal.station].errands}
    loose = [
        name for name in route.points if not world.state.machines[name].inspected or (Task.UNCLAMP, name) in errands
    ]
    yield from (f"clamp {points}" for points in loose if not errands & {(Task.CLAMP, points), (Task.UNCLAMP, points)})
    if loose or not survey.stands_at(train, signal.id):
        return
    calling_on = world.line.calling_on_under.get(signal.id)
    if calling_on and calling_on not in world.state.evident:
        if world.relays[RR.of(route.id)]:
            yield f"put-back {signal.id}"
        if not any(world.relays[RR.of(each.id)] for each in world.line.routes_of[calling_on]):
            yield f"route {calling_on} {route.destination}"
    elif not any((paper.train, paper.signal) == (train.id, signal.id) for paper in world.state.papers):
        yield f"issue {Form.AUTHORITY_TO_PASS} {train.id} {signal.id}"
    elif (Task.HAND_SIGNAL, signal.id) not in errands and world.state.hand_signals.get(
        signal.id
    ) is not HandSignal.PROCEED:
        yield f"hand-signal {signal.id} proceed"


def tidying(world: World, station: StationId) -> Iterator[str]:
    """Take the clamps off once no route holds the points."""
    busy = {errand.element for errand in world.state.desks[station].errands}
    for name, points in world.graph.points.items():
        free = points.station == station and name not in busy and world.relays[WLR.of(name)]
        if free and world.state.machines[name].clamped:
            yield f"unclamp {name}"


def _proved(world: World, route: Route) -> bool:
    clear = all(world.relays[TPR.of(track)] for track in route.tracks)
    return clear and all(indicated_lie(world, points) is lie for points, lie in route.points.items())
