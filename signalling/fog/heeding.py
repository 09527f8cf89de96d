"""The automatic Loco Pilot's answer to detonators, danger signals and a train that cannot go on."""

from collections.abc import Iterator

from signalling.field import survey
from signalling.field.stock import KMH
from signalling.field.train import Train
from signalling.fog import caution, figures, ground, stoppage, wheels
from signalling.fog.records import Footplate, Stoppage, assistant
from signalling.rulebook import whistles
from signalling.staff.lookout import SHORT_OF_SIGNAL_M, Outlook
from signalling.world import World


def restrict(world: World, train: Train, outlook: Outlook) -> None:
    if not world.state.fog.anything_out:
        return
    for spot in wheels.in_the_way(world):
        if 0 <= ground.gap_m(world, train, spot) <= survey.sight_m(world) and ground.on_its_road(world, train, spot):
            outlook.limits.append((spot.at_m * train.direction.sign - SHORT_OF_SIGNAL_M, 0.0))
    for signal in caution.in_view(world, train):
        slow = world.rules[figures.PAST_CAUTION_SIGNAL_KMH] * KMH
        if ground.gap_m(world, train, signal.spot) > SHORT_OF_SIGNAL_M:
            outlook.limits.append((signal.spot.at_m * train.direction.sign - SHORT_OF_SIGNAL_M, slow))
        else:
            outlook.ceiling = min(outlook.ceiling, slow)
    footplate = world.state.fog.footplates.get(train.id)
    if footplate is None:
        return
    if footplate.flagged_by or wheels.disabled(world, train) or stoppage.men_out(world, train):
        outlook.ceiling = 0
    elif footplate.warned_m is not None:
        ends_m = footplate.warned_m + world.rules[figures.CAUTION_AFTER_DETONATORS_M]
        if survey.head_m(world, train) < ends_m:
            outlook.ceiling = min(outlook.ceiling, world.rules[figures.AFTER_DETONATORS_KMH] * KMH)


def duties(world: World, train: Train, footplate: Footplate) -> Iterator[str]:
    if footplate.owes_whistle:
        yield f"whistle {whistles.CONTINUOUS}"
    if footplate.stoppage and footplate.stoppage.begun and not footplate.stoppage.over:
        yield from _protect(world, train, footplate, footplate.stoppage)
    elif any(not each.recalled for each in stoppage.men_out(world, train)):
        yield f"whistle {whistles.CONTINUOUS}"
    elif footplate.flasher and not wheels.disabled(world, train) and not stoppage.men_out(world, train):
        yield "flasher off"
    if footplate.owes_report:
        yield "report-detonators"


def _protect(world: World, train: Train, footplate: Footplate, stopped: Stoppage) -> Iterator[str]:
    block = ground.section_of(world, train)
    if block is None:
        return
    if not footplate.flasher:
        yield "flasher on"
    if not stopped.guard_called:
        yield f"whistle {whistles.PROTECT_IN_REAR}"
    elif not stopped.guard_acknowledged:
        yield f"whistle {whistles.ONE_LONG}"
    if assistant(train.id) not in world.state.fog.flagmen:
        if block.instrument.single_line:
            yield "protect own"
        elif stopped.accident and ground.alongside(world, train):
            yield "protect adjacent"
