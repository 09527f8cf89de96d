"""The automatic Station Master with Warners, lamps, arms and slides."""

from collections.abc import Iterator

from signalling.desk import Task
from signalling.field import lamps, levers, survey
from signalling.field.equipment import Fault
from signalling.field.train import Train
from signalling.ids import SignalId, StationId
from signalling.interlocking.relays import RR
from signalling.plan.blocks import Block
from signalling.plan.graph import Signal
from signalling.staff import errands
from signalling.world import World


def lower_warners(world: World, train: Train, signal: Signal) -> Iterator[str]:
    """For a train that will run through, with every signal sound and OFF, while it has still to read the Warner."""
    state = world.state
    for name, warner in world.line.worked_warners.items():
        if warner.station != signal.station or world.relays[RR.of(name)]:
            continue
        signals = [row.signal for row in world.line.run_through[name]]
        if signal.id != signals[0] or survey.head_m(world, train) > warner.reach_m or train.stood_at:
            continue
        stations = {world.graph.signals[each].station for each in signals}
        stops = any(each in train.halts or state.desks[each].overhaul for each in stations & state.desks.keys())
        sound = not any(_has_failed(world, each, warner) for each in state.evident) and name not in state.evident
        if sound and not stops and all(state.lamps[each].aspect.proceeds for each in signals):
            yield f"route {name}"


def _has_failed(world: World, element: str, warner: Signal) -> bool:
    signal = world.graph.signals.get(SignalId(element))
    return signal is not None and (signal.station, signal.direction) == (warner.station, warner.direction)


def tend_signals(world: World, station: StationId) -> Iterator[str]:
    for name, fault in world.state.faults.items():
        if fault is Fault.DROOPING or fault is Fault.LAMP_OUT:
            signal = SignalId(name.removesuffix(f".{Fault.LAMP_OUT}"))
            task = Task.SECURE_ARM if fault is Fault.DROOPING else Task.RELIGHT
            if world.line.in_charge(signal)[0] == station and not errands.pending(world, station, task, signal):
                yield f"{task} {signal}"


def lamps_are_burning(world: World, block: Block) -> bool:
    """GR 3.49(4)."""
    signals = world.graph.signals.values() if world.state.faults else ()
    own = (each for each in signals if each.station == block.receiver and each.direction is block.direction)
    return not any(lamps.is_out(world, signal) for signal in own)


def put_in_slides(world: World, station: StationId) -> Iterator[str]:
    for slide in world.line.slides[station].levers if station in world.line.slides else ():
        if levers.is_reversed(world, slide) and not any(levers.is_set(world, row) for row in slide.rows):
            yield f"slide {slide.number} in"
