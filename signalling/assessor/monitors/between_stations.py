"""The Loco Pilot at an automatic, IB or modified signal at ON."""

from collections.abc import Iterator

from signalling.assessor.findings import Severity
from signalling.assessor.monitor import Verdict, monitor
from signalling.assessor.monitors.driving import SPEEDOMETER_KMH, at_on
from signalling.events import PassedSignal, Running
from signalling.field import survey
from signalling.field.train import Procedure
from signalling.ids import loco_pilot, panel_name
from signalling.rulebook import Figure, block_duties, cab_duties, figures
from signalling.state import Weather
from signalling.text import Text, _
from signalling.world import World

AUTOMATIC = (Procedure.AUTOMATIC, Procedure.AUTOMATIC_GATE)
_DRAWING_UP_MS = 60_000


def unaided(event: object, world: World, *procedures: Procedure) -> PassedSignal | None:
    """A signal passed at ON under one of these rules, with no paper or subsidiary signal."""
    if isinstance(event, PassedSignal) and at_on(event, world) and not (event.paper or event.called_on):
        return event if event.procedure in procedures else None
    return None


def verdict_at(passing: PassedSignal, kept: bool, done: Text, due: Text) -> Verdict:
    done = done.fill(signal=panel_name(passing.signal), seconds=passing.stand.longest_ms // 1000)
    return Verdict(loco_pilot(passing.train), passing.signal, kept, done, due)


def _wait_s(passing: PassedSignal, world: World) -> int:
    """A stand that began by day is a daytime stand."""
    by_day = survey.daylight(world) or survey.daylight(world, passing.stand.longest_ms + _DRAWING_UP_MS)
    return world.rules[figures.WAIT_BY_DAY_S if by_day else figures.WAIT_BY_NIGHT_S]


def _speed(
    event: object, world: World, procedures: tuple[Procedure, ...], clear: Figure, poor: Figure
) -> Iterator[Verdict]:
    train = world.state.trains.get(event.train) if isinstance(event, Running) else None
    if not isinstance(event, Running) or not train or not train.passed_at_on or train.passed_under not in procedures:
        return
    limit_kmh = world.rules[poor if world.state.weather is Weather.FOG else clear]
    kept = event.speed_kmh <= limit_kmh + SPEEDOMETER_KMH
    if not event.braking and not world.state.memories[train.id].overran:
        done = _("Beyond {signal} the train ran at {speed} km/h.", speed=round(event.speed_kmh))
        done, due = done.fill(signal=panel_name(train.passed_at_on)), _("At most {speed} km/h.", speed=limit_kmh)
        yield Verdict(loco_pilot(train.id), f"{train.passed_at_on} speed", kept, done, due)


def waited(passing: PassedSignal, world: World) -> Verdict:
    wait_s, done = _wait_s(passing, world), _("{signal} was passed at ON after a stand of {seconds} s.")
    due = _("A stand of {seconds} s.", seconds=wait_s)
    return verdict_at(passing, passing.stand.longest_ms >= wait_s * 1000, done, due)


def _told_the_guard(passing: PassedSignal, world: World) -> Verdict:
    """A stand that was cut short is one breach, so the whistle is not also called early."""
    stand = passing.stand
    due_ms = _wait_s(passing, world) * 1000
    if stand.whistled_after_ms is None:
        kept, done = False, _("{signal} was passed at ON without one long whistle.")
    elif stand.guard_called_after_ms is None:
        kept, done = False, _("{signal} was passed at ON without exchanging signals with the Guard.")
    elif stand.exchanged_ms is None or stand.exchanged_ms > stand.moved_off_ms:
        kept, done = False, _("The train started from {signal} before the Guard had answered.")
    elif min(stand.whistled_after_ms, stand.guard_called_after_ms) < due_ms <= stand.longest_ms:
        kept, done = False, _("At {signal} the Guard was told to expect a start before the wait was over.")
    else:
        kept, done = True, _("At {signal} the whistle was sounded and the Guard answered.")
    return verdict_at(passing, kept, done, _("After the wait, one long whistle and signals exchanged with the Guard."))


def _automatic(event: PassedSignal, world: World, *, single_line: bool) -> PassedSignal | None:
    on_that_line = world.graph.signals[event.signal].single_line is single_line
    return unaided(event, world, *AUTOMATIC) if on_that_line else None


@monitor(block_duties.WAIT_AT_AUTOMATIC, Severity.DANGER)
def waits_at_an_automatic_signal(event: PassedSignal, world: World) -> Iterator[Verdict]:
    if passing := _automatic(event, world, single_line=False):
        yield waited(passing, world)


@monitor(cab_duties.WHISTLE_AND_EXCHANGE, Severity.MAJOR)
def whistles_and_exchanges_signals(event: PassedSignal, world: World) -> Iterator[Verdict]:
    if (passing := _automatic(event, world, single_line=False)) and not passing.stand.word:
        yield _told_the_guard(passing, world)


@monitor(cab_duties.WAIT_ON_SINGLE_LINE, Severity.DANGER)
def waits_on_a_single_line(event: PassedSignal, world: World) -> Iterator[Verdict]:
    if passing := _automatic(event, world, single_line=True):
        yield waited(passing, world)


@monitor(cab_duties.TELEPHONE_ON_SINGLE_LINE, Severity.DANGER)
def asks_the_station_ahead(event: PassedSignal, world: World) -> Iterator[Verdict]:
    if passing := _automatic(event, world, single_line=True):
        stand = passing.stand
        if stand.word:
            done = _("{signal} was passed at ON on the Station Master's word.")
        elif stand.found_dead:
            done = _("The telephone at {signal} was tried, and found dead.")
        else:
            done = _("{signal} was passed at ON with no word from the station ahead.")
        due = _("The Station Master's word, unless the telephone is dead.")
        yield verdict_at(passing, stand.word or stand.found_dead, done, due)


@monitor(cab_duties.WHISTLE_ON_SINGLE_LINE, Severity.MAJOR)
def whistles_with_no_telephone(event: PassedSignal, world: World) -> Iterator[Verdict]:
    if (passing := _automatic(event, world, single_line=True)) and passing.stand.found_dead and not passing.stand.word:
        yield _told_the_guard(passing, world)


@monitor(block_duties.SPEED_PAST_AUTOMATIC, Severity.DANGER)
def goes_slowly_to_the_next_signal(event: Running, world: World) -> Iterator[Verdict]:
    if world.state.weather is not Weather.FOG:
        yield from _past_an_automatic_signal(event, world)


@monitor(cab_duties.POOR_VIEW_SPEED, Severity.DANGER)
def goes_slower_still_in_fog(event: Running, world: World) -> Iterator[Verdict]:
    if _in_fog(event, world, single_line=False):
        yield from _past_an_automatic_signal(event, world)


@monitor(cab_duties.POOR_VIEW_SPEED_ON_SINGLE_LINE, Severity.DANGER)
def goes_slower_still_on_a_single_line(event: Running, world: World) -> Iterator[Verdict]:
    if _in_fog(event, world, single_line=True):
        yield from _past_an_automatic_signal(event, world)


def _in_fog(event: Running, world: World, *, single_line: bool) -> bool:
    train = world.state.trains.get(event.train)
    if world.state.weather is not Weather.FOG or not train or not train.passed_at_on:
        return False
    return world.graph.signals[train.passed_at_on].single_line is single_line


def _past_an_automatic_signal(event: Running, world: World) -> Iterator[Verdict]:
    return _speed(event, world, AUTOMATIC, figures.PAST_AUTOMATIC_KMH, figures.PAST_AUTOMATIC_POOR_VIEW_KMH)


@monitor(block_duties.TELEPHONE_AT_IB, Severity.DANGER)
def telephones_from_an_ib_signal(event: PassedSignal | Running, world: World) -> Iterator[Verdict]:
    yield from _telephones(event, world, Procedure.INTERMEDIATE_BLOCK)
    yield from _speed(event, world, (Procedure.INTERMEDIATE_BLOCK,), figures.PAST_IB_KMH, figures.PAST_IB_POOR_VIEW_KMH)


@monitor(block_duties.TELEPHONE_AT_MODIFIED, Severity.DANGER)
def telephones_from_a_modified_signal(event: PassedSignal | Running, world: World) -> Iterator[Verdict]:
    yield from _telephones(event, world, Procedure.MODIFIED)
    yield from _speed(event, world, (Procedure.MODIFIED,), figures.PAST_MODIFIED_KMH, figures.PAST_MODIFIED_KMH)


def _telephones(event: object, world: World, procedure: Procedure) -> Iterator[Verdict]:
    if passing := unaided(event, world, procedure):
        stand, wait_s = passing.stand, world.rules[figures.WAIT_WITHOUT_TELEPHONE_S]
        if stand.word:
            done = _("{signal} was passed at ON on the Station Master's word.")
        elif not stand.found_dead:
            done = _("{signal} was passed at ON with no word, though its telephone had not been found dead.")
        else:
            done = _("{signal} was passed at ON with no word, after a stand of {seconds} s.")
        due = _("The Station Master's word; or, with the telephone dead, a stand of {seconds} s.", seconds=wait_s)
        yield verdict_at(passing, stand.word or (stand.found_dead and stand.longest_ms >= wait_s * 1000), done, due)
