"""The automatic Station Masters on both sides of a defective approach signal (GR 3.69 and 3.71)."""

from collections.abc import Iterator

from signalling.desk import Advice, Form
from signalling.field import survey
from signalling.field.equipment import Fault
from signalling.field.train import Train
from signalling.ids import StationId
from signalling.plan.blocks import Block
from signalling.plan.graph import Signal
from signalling.staff import regulating, steps
from signalling.staff.approaches import approach_signals
from signalling.staff.failure_working import troubles
from signalling.world import World


def advice_on(world: World, block: Block) -> Advice | None:
    """Of the Home at its end, or else of the Outer."""
    advices = world.state.desks[block.sender].advices
    return advices.get(block.home) or advices.get(block.first_stop_signal)


def advise_the_rear(world: World, station: StationId) -> Iterator[str]:
    for section in world.line.sections_at[station] if world.state.evident else ():
        block, ahead = section.inward(station), advice_on(world, section.outward(station))
        if section.instrument.automatic:
            continue
        for signal in approach_signals(world.line, block.first_stop_signal):
            if _needs_warning(world, signal) and signal.id not in world.state.desks[block.sender].advices:
                yield f"forewarn {signal.id}"
        if ahead and ahead.stuck_off and section.id not in world.state.suspended:
            yield f"suspend-block {section.id}"


def _needs_warning(world: World, signal: Signal) -> bool:
    state, calling_on = world.state, world.line.calling_on_under.get(signal.id)
    if signal.id not in state.evident:
        return False
    other_means = (calling_on and calling_on not in state.evident) or survey.telephone_works(world, signal)
    other_means = other_means and signal.id not in world.line.outer_of
    return state.faults.get(signal.id) is Fault.STUCK_OFF or not (signal.permissive or other_means)


def make_road_ready(world: World, block: Block) -> steps.Commands:
    """Before Line Clear is given for a train that will be warned, and so will not stop at the Home."""
    advice, home = advice_on(world, block), block.home
    if advice is None:
        return True
    enquiry = world.state.enquiries[block.id]
    train = world.state.trains.get(enquiry.train) if enquiry.train else None
    routes, booked = regulating.routes_for(world.line, home, train), train.booked_line if train else None
    free = [route for route in routes if not survey.trains_in(world, route.all_tracks)]
    if not free:
        yield f"refuse-line-clear {block.id}"
        return False
    route = min(free, key=lambda each: (len(troubles(world, each)), each.destination != (booked or advice.line)))
    advices = world.state.desks[block.sender].advices
    for signal in (each for each in block.reception_signals if each in advices):
        if route.destination != advices[signal].line:
            yield f"forewarn {signal} {route.destination}"
    return (yield from steps.set_and_clamp(world, route, world.line.road_of(route)))


def warnings_owed(world: World, train: Train, block: Block) -> list[tuple[Form, Signal]]:
    """Those that the Loco Pilot has still to sign for."""
    advices = world.state.desks[block.sender].advices
    overhaul = world.state.desks[block.receiver].overhaul
    if not advices and not overhaul:
        return []
    held = {(p.form, p.signal) for p in world.state.papers if p.train == train.id and p.accepted and p.live}
    due = [
        (Form.CAUTION_ORDER if signal.permissive else Form.ADVANCE_AUTHORITY, signal)
        for signal in approach_signals(world.line, block.first_stop_signal)
        if signal.id in advices and train.id not in advices[signal.id].too_late_for
    ]
    if overhaul and train.id not in overhaul.too_late_for:
        due.append((Form.CAUTION_ORDER, world.graph.signals[block.first_stop_signal]))
    return [(form, signal) for form, signal in due if (form, signal.id) not in held]
