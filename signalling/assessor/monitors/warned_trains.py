"""The train's crew: after detonators or a danger signal, and when the train cannot go on."""

from collections.abc import Iterator

from signalling.assessor.findings import Severity
from signalling.assessor.monitor import Verdict, monitor
from signalling.events import Finished, PassedSignal, Stopped
from signalling.field import survey
from signalling.field.equipment import HandSignal
from signalling.field.stock import KMH
from signalling.fog import figures, ground, rules
from signalling.fog.events import ProtectionDue, RanOnAfterWarning, RanThroughBanner, Restarted, WhistleDue
from signalling.fog.records import Footplate, Job, Stoppage, assistant, guard
from signalling.ids import loco_pilot
from signalling.plan.blocks import Block
from signalling.plan.schema import SignalKind
from signalling.text import _
from signalling.world import World


def _had_time(world: World, since_ms: int) -> bool:
    return world.state.now_ms - since_ms >= world.rules.ms(figures.ANSWER_WARNING_S)


@monitor(rules.WHISTLE_FOR_DETONATORS, Severity.MINOR)
def whistles_on_a_detonator(event: WhistleDue, world: World) -> Iterator[Verdict]:
    if footplate := world.state.fog.footplates.get(event.train):
        kept = not footplate.owes_whistle
        done = _("The whistle was sounded.") if kept else _("Detonators were exploded, and no whistle followed.")
        yield Verdict(loco_pilot(event.train), str(footplate.bangs_m[0]), kept, done, _("Repeated whistles."))


@monitor(rules.CAUTION_AFTER_THREE, Severity.DANGER)
def can_stop_short_after_three(event: RanOnAfterWarning, world: World) -> Iterator[Verdict]:
    """The rule gives no speed, so the test is whether the full brake would stop the train within sight."""
    train, footplate = world.state.trains.get(event.train), world.state.fog.footplates.get(event.train)
    if train and footplate and footplate.three_ms is not None and _had_time(world, footplate.three_ms):
        speed, sight_m = event.speed_kmh * KMH, survey.sight_m(world)
        stop_m = speed * train.stock.build_up_s + speed * speed / (2 * train.stock.braking(speed / 2))
        if not event.braking:
            done = _("The train ran at {speed} km/h, and needed {metres} m to stop.", speed=round(event.speed_kmh))
            due = _("For {caution} m, a speed from which it can stop within the {sight} m in sight.", sight=sight_m)
            due = due.fill(caution=world.rules[figures.CAUTION_AFTER_DETONATORS_M])
            subject = str(footplate.three_ms)
            yield Verdict(loco_pilot(train.id), subject, stop_m <= sight_m, done.fill(metres=round(stop_m)), due)


@monitor(rules.DETONATORS_REPORTED, Severity.MAJOR)
def reports_at_the_next_station(event: PassedSignal | Finished, world: World) -> Iterator[Verdict]:
    for train, footplate in world.state.fog.footplates.items():
        leaving = isinstance(event, Finished) or (
            event.train == train and world.graph.signals[event.signal].kind is SignalKind.STARTER
        )
        if leaving and (footplate.owes_report or footplate.reported):
            kept = not footplate.owes_report
            done = _("The detonators were reported.") if kept else _("Three detonators were exploded, and nobody told.")
            yield Verdict(loco_pilot(train), "detonators", kept, done, _("A report at the next station or cabin."))


@monitor(rules.STOP_HAND_SIGNAL, Severity.DANGER)
def stops_for_a_danger_signal(event: RanOnAfterWarning | Stopped, world: World) -> Iterator[Verdict]:
    footplate = world.state.fog.footplates.get(event.train)
    if footplate is None or footplate.flagged_by is None:
        return
    role, due = loco_pilot(event.train), _("An immediate stop, and no move while the signal is shown.")
    if isinstance(event, Stopped):
        yield Verdict(role, footplate.flagged_by, True, _("The train was stopped for a danger signal."), due)
    elif _had_time(world, footplate.flagged_ms) and not event.braking:
        yield Verdict(role, footplate.flagged_by, False, _("The train ran on against a Stop hand signal."), due)


@monitor(rules.BANNER_FLAG, Severity.DANGER)
def stops_short_of_a_banner_flag(event: RanThroughBanner, _world: World) -> Iterator[Verdict]:
    done, due = _("The train ran through a banner flag."), _("A stand short of it.")
    yield Verdict(loco_pilot(event.train), event.flagman.role, False, done, due)


def _stopped(event: ProtectionDue, world: World) -> Iterator[tuple[Footplate, Stoppage, Block]]:
    """A train that still stands between stations, unable to go on."""
    train, footplate = world.state.trains.get(event.train), world.state.fog.footplates.get(event.train)
    block = ground.section_of(world, train) if train else None
    if block and footplate and footplate.stoppage and not footplate.stoppage.over:
        yield footplate, footplate.stoppage, block


@monitor(rules.GUARD_CALLED, Severity.MAJOR)
def calls_the_guard(event: ProtectionDue, world: World) -> Iterator[Verdict]:
    for _footplate, stoppage, block in _stopped(event, world):
        done = _("The Guard was called, and his answer acknowledged.")
        if not stoppage.guard_acknowledged:
            done = _("His answer was not acknowledged.") if stoppage.guard_called else _("The Guard was not called.")
        due = _("Four short whistles; and one long, when the Guard has shown his danger signal.")
        if not block.instrument.automatic:
            yield Verdict(loco_pilot(event.train), block.id, stoppage.guard_acknowledged, done, due)


@monitor(rules.FLASHER_LIT, Severity.MAJOR)
def lights_the_flasher(event: ProtectionDue, world: World) -> Iterator[Verdict]:
    """Automatic block, and an accident on a double line, have rules of their own that ask for it."""
    for footplate, stoppage, block in _stopped(event, world):
        if not block.instrument.automatic and (block.instrument.single_line or not stoppage.accident):
            done = _("The flasher was lit.") if footplate.flasher else _("The flasher was not lit.")
            yield Verdict(loco_pilot(event.train), block.id, footplate.flasher, done, _("The flasher light, at once."))


@monitor(rules.GUARD_CALLED_IN_AUTOMATIC, Severity.MAJOR)
def calls_the_guard_in_automatic_block(event: ProtectionDue, world: World) -> Iterator[Verdict]:
    for footplate, stoppage, block in _stopped(event, world):
        done = _("The Guard was called, and the flasher lit.")
        if not (kept := stoppage.guard_called and footplate.flasher):
            done = _("The flasher was not lit.") if stoppage.guard_called else _("The Guard was not called.")
        if block.instrument.automatic:
            yield Verdict(
                loco_pilot(event.train), block.id, kept, done, _("Four short whistles, and the flasher light.")
            )


@monitor(rules.TRAIN_PROTECTED, Severity.DANGER)
def protects_at_once(event: ProtectionDue, world: World) -> Iterator[Verdict]:
    out, role = world.state.fog.flagmen, loco_pilot(event.train)
    for footplate, stoppage, block in _stopped(event, world):
        sent = forward.job if (forward := out.get(assistant(event.train))) else None
        if block.instrument.single_line and sent is not Job.OWN_LINE:
            done = _("Nobody was sent to protect the front.")
            yield Verdict(role, "front", False, done, _("On a single line, protection at both ends."))
        if stoppage.accident and not block.instrument.single_line:
            done = _("The flasher was lit, and the adjacent line protected.")
            if not (kept := footplate.flasher and sent is Job.ADJACENT_LINE):
                done = (
                    _("The adjacent line was left unprotected.") if footplate.flasher else _("The flasher was not lit.")
                )
            yield Verdict(role, "adjacent", kept, done, _("The flasher at once, then the adjacent line in front."))
        if back := out.get(guard(event.train)):
            kept = back.walk.to_m > 0 and back.shows is HandSignal.STOP
            done = _("The Guard went back, showing Stop.") if kept else _("The Guard did not go back showing Stop.")
            yield Verdict(
                back.role, "rear", kept, done, _("Going back at once, with a danger signal shown all the way.")
            )


@monitor(rules.PROTECTION_RECALLED, Severity.MAJOR)
def waits_for_the_men(event: Restarted, world: World) -> Iterator[Verdict]:
    kept = not any(each.answers_to == loco_pilot(event.train) for each in world.state.fog.flagmen.values())
    done = _("The train started with its crew complete.") if kept else _("The train started with men still out.")
    due = _("A continuous whistle, and a wait until they are back.")
    yield Verdict(loco_pilot(event.train), str(world.state.now_ms), kept, done, due)
