"""The automatic Station Master and failed gear itself: making it safe, reporting it, and the maintainer's notices."""

from collections.abc import Iterator

from signalling.desk import FailureDuty, Notice, NoticeStage, Task
from signalling.field import survey
from signalling.field.equipment import Fault
from signalling.ids import SignalId, StationId
from signalling.interlocking.relays import ASR, RR
from signalling.staff import errands
from signalling.world import World


def cover_stuck_signals(world: World, station: StationId) -> Iterator[str]:
    state = world.state
    for name in state.evident:
        signal = world.graph.signals.get(SignalId(name))
        stuck = signal and signal.station == station and state.faults.get(name) is Fault.STUCK_OFF
        if stuck and not state.lamps[SignalId(name)].covered and not errands.pending(world, station, Task.COVER, name):
            yield f"cover {name}"


def paperwork(world: World, station: StationId) -> Iterator[str]:
    desk = world.state.desks[station]
    for element in world.state.evident:
        notice = desk.notices.get(element)
        if station in world.line.in_charge(element) and not (notice and notice.for_maintenance):
            for duty in (duty for duty in FailureDuty if duty not in desk.failures.get(element, {})):
                yield f"record {element}" if duty is FailureDuty.REGISTER else f"report {element} {duty}"
    yield from (f"rectified {element}" for element in desk.mended)
    for element, notice in desk.notices.items():
        yield from _answer(world, station, element, notice)


def _answer(world: World, station: StationId, element: str, notice: Notice) -> Iterator[str]:
    if notice.stage is NoticeStage.RECONNECTED:
        if notice.test_passed is None:
            yield f"test {element}"
        else:
            yield f"reconnection {element} {'sign' if notice.test_passed else 'refuse'}"
    elif notice.stage is not NoticeStage.DISCONNECTED:
        if not _in_use(world, element):
            yield f"disconnection {element} sign"
        elif notice.stage is NoticeStage.OFFERED:
            yield f"disconnection {element} refuse"


def _in_use(world: World, element: str) -> bool:
    """A route over sound gear is held for a train, or a train is on it."""
    if element in world.state.evident:
        return False
    for route in world.line.routes.values():
        if element in (route.signal, *route.all_points, *route.all_tracks):
            held = world.relays[RR.of(route.id)] or not world.relays[ASR.of(route.id)]
            coming = held and survey.first_train_for(world, route.post)
            over = survey.trains_in(world, (section.track for section in route.sections))
            if coming or over:
                return True
    return False
