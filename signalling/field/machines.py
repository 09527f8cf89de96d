"""Point machines, which take time, and their detection."""

from signalling.field.equipment import Fault
from signalling.field.older_events import SidingPointsMoved
from signalling.ids import Lie, PointsId
from signalling.interlocking.relays import CHR, NKR, NWKR, RKR, RWKR, RWR
from signalling.interlocking.scan import RelayRoom
from signalling.rulebook import figures
from signalling.world import World

AGENDA = "machine"


def obey(world: World, points: PointsId) -> None:
    """Start a throw if the blades are not where the interlocking calls them, and nothing holds them."""
    machine = world.state.machines[points]
    called = Lie.REVERSE if world.relays[RWR.of(points)] else Lie.NORMAL
    desk = world.state.desks.get(world.graph.points[points].station)
    if desk and desk.overhaul:
        # The blades are disconnected, and their detection is bridged so that the signals can still be worked.
        _detect(world, points, called)
        return
    # With its wires crossed a machine goes the wrong way, and reports the way that was asked for.
    crossed = world.state.faults.get(points) is Fault.CROSSED
    called = called.opposite if crossed else called
    powered = world.relays[CHR.of(points)] and world.state.faults.get(points) is not Fault.MOTOR
    will_not_go = world.state.faults.get(points) is Fault.MOTOR and called is not machine.heading_for
    if will_not_go and points not in world.state.evident:
        world.state.evident.append(points)
    if called is not machine.heading_for and powered and not machine.clamped and not machine.burst:
        machine.lie, machine.heading_for = None, called
        world.schedule(AGENDA, points, world.state.now_ms + world.rules.ms(figures.POINTS_THROW_S))
        if world.graph.points[points].siding:
            world.emit(SidingPointsMoved(points, for_the_siding=called is Lie.REVERSE))
    detected = None if machine.burst or world.state.faults.get(points) is Fault.NO_DETECTION else machine.lie
    _detect(world, points, detected.opposite if detected and crossed else detected)


def _detect(world: World, points: PointsId, detected: Lie | None) -> None:
    world.relays.set(NKR.of(points), detected is Lie.NORMAL)
    world.relays.set(RKR.of(points), detected is Lie.REVERSE)


def finish_throw(world: World, points: str) -> None:
    machine = world.state.machines[PointsId(points)]
    machine.lie = machine.heading_for
    obey(world, PointsId(points))


def indicated_lie(world: World, points: PointsId) -> Lie | None:
    """What the panel shows."""
    return detected_lie(world.relays, points)


def detected_lie(relays: RelayRoom, points: PointsId) -> Lie | None:
    if relays[NWKR.of(points)]:
        return Lie.NORMAL
    return Lie.REVERSE if relays[RWKR.of(points)] else None
