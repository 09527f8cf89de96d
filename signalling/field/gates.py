"""Level crossing gates, which take time to close, and their detection."""

from signalling.events import GateChanged, GateOpened
from signalling.field.equipment import Fault, HandSignal, part_of
from signalling.ids import GateId
from signalling.interlocking.relays import LXCR, LXNR
from signalling.rulebook import figures
from signalling.world import World

AGENDA = "barrier"
_CHAINS_TAKE_LONGER = 2
"""An assumption: a road is closed with safety chains in this multiple of the usual time."""


def start_closing(world: World, gate: GateId) -> None:
    barrier = world.state.barriers[gate]
    if not barrier.closed and not barrier.closing:
        slowness = _CHAINS_TAKE_LONGER if world.state.faults.get(gate) is Fault.BARRIER else 1
        barrier.closing = True
        world.schedule(AGENDA, gate, world.state.now_ms + slowness * world.rules.ms(figures.GATE_TRAVEL_S))


def finish_closing(world: World, name: str) -> None:
    barrier = world.state.barriers[GateId(name)]
    barrier.closed, barrier.closing, barrier.hand_signal = True, False, HandSignal.PROCEED
    prove(world, GateId(name))


def open_to_road(world: World, gate: GateId) -> None:
    barrier = world.state.barriers[gate]
    barrier.closed = barrier.closing = False
    barrier.hand_signal = barrier.closed_by_crew = None
    world.schedule(AGENDA, gate, None)
    world.relays.set(LXNR.of(gate), False)
    world.emit(GateOpened(gate))
    prove(world, gate)


def prove(world: World, gate: GateId) -> None:
    world.relays.set(LXCR.of(gate), world.state.barriers[gate].closed and gate not in world.state.faults)
    world.emit(GateChanged(gate))


def manned(world: World, gate: GateId) -> bool:
    return part_of(gate, Fault.UNMANNED) not in world.state.faults
