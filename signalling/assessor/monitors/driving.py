"""The Loco Pilot at a signal at ON, and over points."""

from collections.abc import Iterator

from signalling.assessor.findings import Severity
from signalling.assessor.monitor import Verdict, monitor
from signalling.desk import Form
from signalling.events import PassedPoints, PassedSignal
from signalling.field.equipment import HandSignal
from signalling.field.train import Procedure
from signalling.ids import Lie, loco_pilot, panel_name
from signalling.rulebook import cab_duties, duties, figures
from signalling.text import _
from signalling.world import World

SPEEDOMETER_KMH = 0.5
"""Nobody can read a speed more finely than this."""


def at_on(passing: PassedSignal, world: World) -> bool:
    """A signal that went back in the Loco Pilot's face is not held against them."""
    return not world.graph.signals[passing.signal].permissive and not passing.signalled and not passing.caught_out


def _needs_authority(passing: PassedSignal, world: World) -> bool:
    return at_on(passing, world) and bool(passing.procedure is Procedure.MANUAL or passing.paper or passing.called_on)


@monitor(duties.APPROACH_SIGNAL_AT_ON, Severity.DANGER)
def has_authority_to_come_in(passing: PassedSignal, world: World) -> Iterator[Verdict]:
    if _needs_authority(passing, world) and world.graph.signals[passing.signal].receives:
        yield _authority(passing)


@monitor(duties.DEPARTURE_SIGNAL_AT_ON, Severity.DANGER)
def has_authority_to_leave(passing: PassedSignal, world: World) -> Iterator[Verdict]:
    if _needs_authority(passing, world) and not world.graph.signals[passing.signal].receives:
        yield _authority(passing)


def _authority(passing: PassedSignal) -> Verdict:
    warned = passing.paper is not None and passing.paper.form is not Form.AUTHORITY_TO_PASS
    if not (passing.called_on or passing.paper or passing.stand.word):
        kept, done = False, _("{signal} was passed at ON with no authority.")
    elif not (passing.stopped_first or warned):
        kept, done = False, _("{signal} was passed at ON without first stopping.")
    else:
        kept, done = True, _("{signal} was passed at ON with authority.")
    due = _("A stand at the signal, and then an authority to pass it.")
    return Verdict(loco_pilot(passing.train), passing.signal, kept, done.fill(signal=panel_name(passing.signal)), due)


@monitor(duties.HAND_SIGNAL_AWAITED, Severity.DANGER)
def waits_for_the_hand_signal(passing: PassedSignal, world: World) -> Iterator[Verdict]:
    protects_points = passing.signal not in world.line.block_beyond
    on_paper = passing.paper and passing.paper.form is not Form.SHUNTING_ORDER and not passing.called_on
    if _needs_authority(passing, world) and on_paper and protects_points:
        kept = passing.hand_signal is HandSignal.PROCEED
        done = (
            _("{signal} was passed on a proceed hand signal.") if kept else _("{signal} was passed on the paper alone.")
        )
        due = _("A proceed hand signal at the foot of the signal.")
        yield Verdict(
            loco_pilot(passing.train), passing.signal, kept, done.fill(signal=panel_name(passing.signal)), due
        )


@monitor(cab_duties.STOP_HAND_SIGNAL, Severity.DANGER)
def obeys_a_stop_hand_signal(passing: PassedSignal, world: World) -> Iterator[Verdict]:
    """Nothing warns of it, so a train that is braking as it passes has done what it can."""
    train = world.state.trains.get(passing.train)
    if train and passing.signalled and passing.hand_signal is HandSignal.STOP and not train.shunting:
        braking = train.brake_bites_ms is not None or passing.caught_out
        done = (
            _("The train braked for Stop at {signal}.") if braking else _("A Stop hand signal at {signal} was ignored.")
        )
        done, due = done.fill(signal=panel_name(passing.signal)), _("A stand until Proceed is shown.")
        yield Verdict(loco_pilot(train.id), passing.signal, braking, done, due)


@monitor(duties.SPEED_PAST_SIGNAL, Severity.DANGER)
def goes_slowly_past(event: PassedSignal | PassedPoints, world: World) -> Iterator[Verdict]:
    train = world.state.trains[event.train]
    signal = train.passed_at_on if train.passed_under is Procedure.MANUAL else None
    authorised = signal is not None and not world.state.memories[event.train].overran
    if signal and authorised and (isinstance(event, PassedPoints) or event.signal == signal):
        yield _speed(event, signal, world.rules[figures.PASSING_AT_ON_KMH])


@monitor(duties.TURNOUT_SPEED, Severity.DANGER)
def goes_slowly_over_a_turnout(event: PassedPoints, world: World) -> Iterator[Verdict]:
    if event.lie is Lie.REVERSE:
        yield _speed(event, event.points, world.graph.points[event.points].speed_kmh)


def _speed(event: PassedSignal | PassedPoints, subject: str, limit_kmh: int) -> Verdict:
    place = panel_name(event.points if isinstance(event, PassedPoints) else event.signal)
    done = _("{place} was passed at {speed} km/h.", place=place, speed=round(event.speed_kmh))
    kept = event.speed_kmh <= limit_kmh + SPEEDOMETER_KMH
    return Verdict(loco_pilot(event.train), subject, kept, done, _("At most {speed} km/h.", speed=limit_kmh))
