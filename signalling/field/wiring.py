"""The cables between the relay room and the field. The interlocking learns of the world only through these."""

from collections.abc import Iterable
from functools import lru_cache

from signalling.errors import Reason, Refusal
from signalling.field import lamps, machines
from signalling.ids import EdgeId, PointsId, SignalId, TrackId
from signalling.interlocking.explain import why_not
from signalling.interlocking.logic import Contact, Logic, Timer
from signalling.interlocking.relays import AGMR, AMR, DR, HHR, HR, RWR, TPR, UGR
from signalling.interlocking.scan import Program
from signalling.text import _
from signalling.world import World

TIMER = "timer"
_SIGNAL_OUTPUTS = frozenset(kind.suffix for kind in (HR, HHR, DR, UGR, AMR, AGMR))


def settle(world: World) -> None:
    """Let the interlocking and the field answer each other until both are still."""
    while changed := world.relays.settle():
        timers = _timers_by_coil(world.relays.program)
        for relay in changed:
            element, _dot, suffix = relay.rpartition(".")
            world.stirred.add(element.partition(".")[0])
            if suffix in _SIGNAL_OUTPUTS:
                lamps.light(world, world.graph.signals[SignalId(element)])
            elif suffix == RWR.suffix:
                machines.obey(world, PointsId(element))
            elif timer := timers.get(relay):
                world.relays.set(timer.relay, False)
                world.schedule(TIMER, timer.relay, world.state.now_ms + timer.delay_ms if world.relays[relay] else None)


@lru_cache(maxsize=32)
def _timers_by_coil(program: Program) -> dict[str, Timer]:
    return {timer.coil: timer for timer in program.circuits.timers}


def time_out(world: World, relay: str) -> None:
    world.relays.set(relay, True)
    world.stirred.add(relay.partition(".")[0])


def permitted(world: World, button: Contact) -> bool:
    return world.relays.permits(button.relay)


def require(world: World, button: Contact) -> None:
    """Refuse, with the reasons, if the button would do nothing."""
    if not permitted(world, button):
        insist_on(world, world.relays.program.circuits.permits[button.relay])


def insist_on(world: World, logic: Logic) -> None:
    if not world.relays.holds(logic):
        raise Refusal(*why_not(world.relays, logic) or [Reason(_("The interlocking does not allow this now."))])


def press(world: World, button: Contact) -> None:
    require(world, button)
    for down in (True, False):
        turn(world, button, down)


def turn(world: World, key: Contact, up: bool) -> None:
    world.relays.set(key.relay, up)
    settle(world)


def detect(world: World, tracks: Iterable[TrackId], also_on: Iterable[EdgeId] = ()) -> None:
    """Bring these track circuits and axle counters up to date with the wheels on them."""
    state, edges_of = world.state, world.line.detected_edges
    wheels = [list(also_on), *(train.edges for train in state.trains.values())]
    for track in tracks:
        world.stirred.add(track.partition(".")[0])
        world.relays.set(TPR.of(track), track not in state.faults and all(map(edges_of[track].isdisjoint, wheels)))
