"""Where detonators are laid, judged on whoever gave the order and on whoever carried it out."""

from collections.abc import Iterator

from signalling.assessor.findings import Severity
from signalling.assessor.monitor import Verdict, monitor
from signalling.field.equipment import HandSignal
from signalling.fog import figures, flagmen, ground, patterns, rules
from signalling.fog.events import ObstructionKnown, Ordered, RanOver, RenewalDue, Reported
from signalling.fog.records import Flagman, Job, protector
from signalling.ids import Role, station_master
from signalling.rulebook import working
from signalling.rulebook.working import Protection
from signalling.text import Text, _
from signalling.world import World


def _laid(event: Ordered | Reported, world: World) -> Iterator[tuple[Role, list[int], Text]]:
    """One who did as he was told, or had nothing left to lay, is not judged."""
    flagman = event.flagman
    if isinstance(event, Ordered):
        yield (
            event.by,
            flagman.orders,
            _("Detonators were ordered at {places} m.", places=flagmen.places(flagman.orders)),
        )
    elif (down_m := ground.down_m(world, flagman)) != flagman.orders and flagman.pouch and not flagman.recalled:
        done = _("Detonators were laid at {places} m.", places=flagmen.places(down_m))
        yield flagman.role, down_m, done if down_m else _("No detonator was laid.")


def _protection(event: Ordered | Reported, world: World, protection: Protection) -> Iterator[Verdict]:
    for role, out_m, done in _laid(event, world):
        kept = patterns.protects(world, out_m, protection)
        yield Verdict(role, event.flagman.role, kept, done, patterns.protection_due(world, protection))


def _at_short_range(world: World, flagman: Flagman) -> bool:
    """The occupied line in automatic block, but on a single line only its rear (SR 9.10.3)."""
    in_rear = flagman.role.endswith(".guard")
    return flagman.job is Job.OWN_LINE and any(
        block.instrument.automatic and (in_rear or not block.instrument.single_line)
        for block in world.line.blocks.values()
        if ground.passes(world.line, block, flagman.origin)
    )


@monitor(rules.FOG_SIGNALS_PLACED, Severity.MAJOR)
def lays_two_outside_the_signal(event: Ordered | Reported, world: World) -> Iterator[Verdict]:
    if event.flagman.job is Job.FOG:
        for role, out_m, done in _laid(event, world):
            kept = patterns.marks_a_signal(world, out_m)
            yield Verdict(role, event.flagman.role, kept, done, patterns.fog_signals_due(world))


@monitor(rules.OBSTRUCTION_PROTECTED, Severity.DANGER)
def protects_an_obstruction(event: Ordered | ObstructionKnown, world: World) -> Iterator[Verdict]:
    fog, protection = world.state.fog, working.BROAD_GAUGE_PROTECTION
    if isinstance(event, Ordered):
        if event.flagman.job is Job.OBSTRUCTION:
            yield from _protection(event, world, protection)
    elif (found := fog.obstructions.get(event.name)) and found.known_at and protector(event.name) not in fog.flagmen:
        done, due = _("Nobody was sent to protect {what}.", what=found.what), patterns.protection_due(world, protection)
        yield Verdict(station_master(found.known_at), protector(event.name), False, done, due)


@monitor(rules.TRAIN_PROTECTED, Severity.DANGER)
def protects_a_train(event: Ordered | Reported, world: World) -> Iterator[Verdict]:
    if event.flagman.job in (Job.OWN_LINE, Job.ADJACENT_LINE) and not _at_short_range(world, event.flagman):
        yield from _protection(event, world, working.BROAD_GAUGE_PROTECTION)


@monitor(rules.TRAIN_PROTECTED_IN_AUTOMATIC, Severity.DANGER)
def protects_a_train_in_automatic_block(event: Ordered | Reported, world: World) -> Iterator[Verdict]:
    if _at_short_range(world, event.flagman):
        yield from _protection(event, world, figures.AUTOMATIC_BLOCK_PROTECTION)


def _fog_signalman(event: RanOver, world: World) -> Flagman | None:
    flagman = world.state.fog.flagmen.get(event.detonator.laid_by or Role(""))
    return flagman if flagman and flagman.job is Job.FOG else None


@monitor(rules.SAFETY_RADIUS, Severity.MAJOR)
def stands_clear(event: RanOver, world: World) -> Iterator[Verdict]:
    if flagman := _fog_signalman(event, world):
        radius_m = world.rules[figures.SAFETY_RADIUS_M]
        away_m = abs(ground.standing_at(world, flagman).at_m - event.detonator.spot.at_m)
        done, due = _("Stood {metres} m from it.", metres=away_m), _("At least {metres} m.", metres=radius_m)
        yield Verdict(flagman.role, event.train, away_m >= radius_m, done, due)


@monitor(rules.FOG_SIGNALS_RENEWED, Severity.MAJOR)
def renews_after_each_train(event: RenewalDue | RanOver, world: World) -> Iterator[Verdict]:
    if isinstance(event, RenewalDue):
        flagman, down = event.flagman, len(ground.down_m(world, event.flagman))
        if (flagman.pouch or down) and not flagman.recalled:
            kept = down >= len(flagman.orders) or not flagman.pouch
            done = _("Fresh detonators were laid.") if kept else _("The detonators were not renewed.")
            yield Verdict(flagman.role, str(world.state.now_ms), kept, done, _("Two fresh ones after each train."))
    elif (man := _fog_signalman(event, world)) and (train := world.state.trains.get(event.train)):
        kept = man.shows is HandSignal.PROCEED
        done = _("Proceed was shown.") if kept else _("No proceed hand signal was shown.")
        if train.direction is not man.warns and not man.recalled:
            yield Verdict(man.role, train.id, kept, done, _("Proceed, shown to a train that is leaving the station."))
