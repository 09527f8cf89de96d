"""Steps that the automatic Station Master takes in more than one procedure."""

from collections.abc import Generator, Iterable, Iterator

from signalling.desk import Form, Task
from signalling.field import survey
from signalling.field.equipment import HandSignal
from signalling.field.train import Train
from signalling.ids import Lie, PointsId, StationId
from signalling.interlocking.relays import CHR, WULR
from signalling.interlocking.terms import called
from signalling.plan.blocks import Block
from signalling.plan.control_table import Route
from signalling.plan.graph import Signal
from signalling.staff import errands, ghat_working
from signalling.staff.block_post import ASK_AGAIN_MS
from signalling.world import World

Commands = Generator[str, None, bool]
"""What is due now, and then whether nothing is left to wait for."""


def stuck_points(world: World, route: Route) -> list[PointsId]:
    """Those that have been called for the route, and have been seen not to move."""
    state, needed = world.state, route.all_points.items() if world.state.evident else ()
    failed = ((name, lie) for name, lie in needed if name in state.evident and world.relays.holds(called(name, lie)))
    return [name for name, lie in failed if state.machines[name].lie is lie.opposite]


def force_points(world: World, route: Route) -> Iterator[str]:
    """Points that a failed track circuit locks, or that their motor will not move."""
    state, relays = world.state, world.relays
    for name, lie in route.all_points.items() if state.evident else ():
        points = world.graph.points[name]
        if not relays[WULR.of(name)] or survey.trains_in(world, points.tracks):
            continue
        if not relays.holds(called(name, lie)) and not set(points.tracks).isdisjoint(state.evident):
            yield f"emergency-points {name} {lie}"
        elif name in stuck_points(world, route):
            yield f"crank-handle {name} out" if relays[CHR.of(name)] else f"crank {name} {lie}"


def clamp(world: World, station: StationId, points: Iterable[PointsId]) -> Commands:
    def on_the_way(task: Task, name: str) -> bool:
        return errands.pending(world, station, task, name)

    loose = [name for name in points if not world.state.machines[name].inspected or on_the_way(Task.UNCLAMP, name)]
    yield from (f"clamp {name}" for name in loose if not on_the_way(Task.CLAMP, name) | on_the_way(Task.UNCLAMP, name))
    return not loose


def first_to_pass(world: World, train: Train, signal: Signal) -> Signal:
    """The Outer of a Home, if the train is still outside it; or else the signal itself."""
    outer = world.graph.signals.get(world.line.outer_of.get(signal.id, signal.id), signal)
    return outer if survey.head_m(world, train) <= outer.reach_m else signal


def set_and_clamp(world: World, route: Route, only: dict[PointsId, Lie] | None = None) -> Commands:
    """With no route set: the points are worked one by one, or by hand if they are disconnected."""
    needed, desk = route.points if only is None else only, world.state.desks[route.station]
    wrong = {name: lie for name, lie in needed.items() if world.state.machines[name].lie is not lie}
    if desk.overhaul:
        loose = [name for name in needed if name in wrong or not world.state.machines[name].inspected]
        yield from (f"hand-points {name} {needed[name]}" for name in loose)
        return not loose and not any(errand.element in needed for errand in desk.errands)
    yield from ghat_working.get_keys(world, wrong)
    for name, lie in wrong.items():
        if world.state.machines[name].clamped:
            if not errands.pending(world, route.station, Task.UNCLAMP, name):
                yield f"unclamp {name}"
        elif not world.relays.holds(called(name, lie)):
            yield f"points {name} {lie}"
    if wrong:
        yield from force_points(world, route)
        return False
    return (yield from clamp(world, route.station, needed))


def wave_on(world: World, signal: Signal) -> Iterator[str]:
    ordered = errands.pending(world, signal.station, Task.HAND_SIGNAL, signal.id)
    if not ordered and world.state.hand_signals.get(signal.id) is not HandSignal.PROCEED:
        yield f"hand-signal {signal.id} proceed"


def issued(world: World, train: Train, signal: Signal, form: Form | None = None) -> bool:
    """That form; or, with none named, any authority."""
    papers = (p for p in reversed(world.state.papers) if p.live and (p.train, p.signal) == (train.id, signal.id))
    return any(paper.form is form if form else paper.form.authorises for paper in papers)


def private_number_for(world: World, train: Train, block: Block) -> Commands:
    """Automatic block has no drill that would bring one."""
    enquiry = world.state.enquiries.get(block.id)
    if enquiry and enquiry.private_number is not None:
        return True
    if enquiry is None or world.state.now_ms - enquiry.asked_ms >= ASK_AGAIN_MS:
        yield f"ask-line-clear {block.id} {train.id}"
    return False
