"""What a moving train meets: detonators, hand signals, banner flags and obstructions."""

from collections.abc import Iterator

from signalling.field import incidents, survey
from signalling.field.equipment import HandSignal
from signalling.field.train import Train
from signalling.fog import appointments, caution, figures, ground
from signalling.fog.events import PassingCautionSignal, RanOnAfterWarning, RanOver, RanThroughBanner, Restarted
from signalling.fog.records import Detonator, Flagman, Job, Spot
from signalling.ids import loco_pilot
from signalling.state import IncidentKind
from signalling.text import _
from signalling.world import World

_GROUP = 3
_NEAR_M = 20


def meet(world: World, train: Train) -> None:
    """Deal with all that the head has reached."""
    fog = world.state.fog
    caution.note_sightings(world, train)
    for detonator in [each for each in fog.detonators if ground.covers(world, train, each.spot)]:
        _run_over(world, train, detonator)
    for flagman in fog.flagmen.values():
        if (banner := banner_of(flagman)) and ground.covers(world, train, banner):
            flagman.banner_up = False
            world.emit(RanThroughBanner(train.id, flagman))
        if _stops(world, flagman, train) and fog.footplate(train.id).flagged_by is None:
            fog.footplates[train.id].flagged_by, fog.footplates[train.id].flagged_ms = flagman.role, world.state.now_ms
            world.wake(appointments.BRAKE, train.id, world.rules.ms(figures.ANSWER_WARNING_S))
    for obstruction in fog.obstructions.values():
        if train.stood_since_ms is None and ground.covers(world, train, obstruction.spot):
            incidents.record(
                world, IncidentKind.DERAILMENT, train, _("{train} ran into {what}.", what=obstruction.what)
            )
            incidents.wreck(world, train, survey.head_m(world, train))


def banner_of(flagman: Flagman) -> Spot | None:
    return flagman.spot(flagman.banner_m) if flagman.banner_up and flagman.banner_m is not None else None


def _stops(world: World, flagman: Flagman, train: Train) -> bool:
    if flagman.shows is not HandSignal.STOP or flagman.warns is not train.direction:
        return False
    spot = ground.standing_at(world, flagman)
    in_sight = -train.length_m <= ground.gap_m(world, train, spot) <= survey.sight_m(world)
    return in_sight and flagman.answers_to != loco_pilot(train.id) and ground.on_its_road(world, train, spot)


def _run_over(world: World, train: Train, detonator: Detonator) -> None:
    """An assumption: a time-expired detonator is crushed without a sound."""
    fog, exploded = world.state.fog, not ground.expired(world, detonator.lot)
    fog.detonators.remove(detonator)
    world.emit(RanOver(train.id, detonator, exploded))
    if not exploded or not train.hauled:
        return
    footplate, reach_m = fog.footplate(train.id), detonator.spot.at_m * train.direction.sign
    within_m = world.rules[figures.GROUP_WITHIN_M]
    footplate.bangs_m = [*(each for each in footplate.bangs_m if abs(reach_m - each) <= within_m), reach_m]
    if len(footplate.bangs_m) == 1:
        footplate.owes_whistle = True
        world.wake(appointments.WHISTLE, train.id, world.rules.ms(figures.ANSWER_WARNING_S))
    flagman = fog.flagmen.get(detonator.laid_by) if detonator.laid_by else None
    if flagman is None or flagman.job is not Job.FOG:
        footplate.warned_m = reach_m
    if len(footplate.bangs_m) >= _GROUP and footplate.three_ms is None:
        footplate.warned_m, footplate.three_ms = reach_m, world.state.now_ms
        footplate.owes_report, footplate.reported = True, False
        world.wake(appointments.BRAKE, train.id, world.rules.ms(figures.ANSWER_WARNING_S))


def disabled(world: World, train: Train) -> bool:
    footplate = world.state.fog.footplates.get(train.id)
    return footplate is not None and footplate.stoppage is not None and not footplate.stoppage.over


def note_running(world: World, train: Train) -> None:
    """The train is under way, at the start of a stretch of steady acceleration."""
    for signal in caution.alongside(world, train):
        if sighting := signal.sightings.get(train.id):
            braking = train.brake_bites_ms is not None
            world.emit(PassingCautionSignal(train.id, sighting, survey.speed_kmh(world, train), braking))
    footplate = world.state.fog.footplates.get(train.id)
    if footplate is None:
        return
    if footplate.stoppage and footplate.stoppage.over:
        footplate.stoppage = None
        world.emit(Restarted(train.id))
    if footplate.warned_m is not None:
        run_m = survey.head_m(world, train) - footplate.warned_m
        if not -train.length_m < run_m < world.rules[figures.CAUTION_AFTER_DETONATORS_M]:
            footplate.warned_m = footplate.three_ms = None
    if footplate.three_ms is not None or footplate.flagged_by:
        world.emit(RanOnAfterWarning(train.id, survey.speed_kmh(world, train), train.brake_bites_ms is not None))


def marks_m(world: World, train: Train) -> Iterator[float]:
    """Reaches at which the train must be looked at again. One on another line costs only a needless look."""
    fog, sign, sight_m = world.state.fog, train.direction.sign, survey.sight_m(world)
    yield from (each.spot.at_m * sign for each in fog.detonators)
    for spot in in_the_way(world):
        yield from (spot.at_m * sign - sight_m, spot.at_m * sign)
    for reach_m in (each.spot.at_m * sign for each in fog.caution_signals):
        yield from (reach_m - sight_m, reach_m, reach_m + train.length_m)
    for flagman in fog.flagmen.values():
        if flagman.shows is HandSignal.STOP and flagman.warns is train.direction:
            gap_m = ground.gap_m(world, train, ground.standing_at(world, flagman)) - sight_m
            # He may be walking towards the train, so it goes only half way before looking again.
            yield survey.head_m(world, train) + (gap_m / 2 if gap_m > _NEAR_M else gap_m)
    if (footplate := fog.footplates.get(train.id)) and footplate.warned_m is not None:
        yield footplate.warned_m + world.rules[figures.CAUTION_AFTER_DETONATORS_M]


def in_the_way(world: World) -> Iterator[Spot]:
    yield from (each.spot for each in world.state.fog.obstructions.values())
    yield from filter(None, map(banner_of, world.state.fog.flagmen.values()))
