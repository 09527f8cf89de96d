"""The Loco Pilot's speed on the open line and in fog, and the gap behind another train."""

from collections.abc import Iterator

from signalling.assessor.findings import Severity
from signalling.assessor.monitor import Verdict, monitor
from signalling.assessor.monitors.driving import SPEEDOMETER_KMH
from signalling.field import limits, survey
from signalling.field.cab_events import Driven
from signalling.field.train import Procedure
from signalling.ids import loco_pilot
from signalling.rulebook import cab_duties, figures
from signalling.state import Weather
from signalling.text import Text, _
from signalling.world import World


def within(event: Driven, subject: str, limit_kmh: int, done: Text) -> Iterator[Verdict]:
    """A train that is already braking for a limit, or has only just met it, is not yet over it."""
    kept = event.speed_kmh <= limit_kmh + SPEEDOMETER_KMH
    if event.speed_kmh and (kept or (event.had_time and not event.braking)):
        if kept:
            done = _("The train was kept within {speed} km/h.", speed=limit_kmh)
        else:
            done = done.fill(speed=round(event.speed_kmh))
        yield Verdict(loco_pilot(event.train), subject, kept, done, _("At most {speed} km/h.", speed=limit_kmh))


@monitor(cab_duties.SECTIONAL_SPEED, Severity.MAJOR)
def keeps_to_the_sanctioned_speed(event: Driven, world: World) -> Iterator[Verdict]:
    limit_kmh = limits.sectional_kmh(world, world.state.trains[event.train])
    verdicts = within(event, "sectional", limit_kmh, _("The train ran at {speed} km/h."))
    yield from (verdict for verdict in verdicts if not verdict.kept)


@monitor(cab_duties.FOG_SPEED, Severity.DANGER)
def slows_down_in_fog(event: Driven, world: World) -> Iterator[Verdict]:
    if world.state.weather is Weather.FOG:
        limit_kmh = limits.fog_kmh(world, world.state.trains[event.train])
        yield from within(event, f"fog {limit_kmh}", limit_kmh, _("The train ran at {speed} km/h in fog."))


@monitor(cab_duties.GAP_BEHIND_TRAIN, Severity.DANGER)
def stays_behind_the_train_ahead(event: Driven, world: World) -> Iterator[Verdict]:
    """In fog the rule gives no figure: the tail lamp must be kept in sight (SR 9.02.6.3)."""
    train = world.state.trains[event.train]
    on_sight = train.passed_at_on and train.passed_under in (Procedure.AUTOMATIC, Procedure.AUTOMATIC_GATE)
    if not on_sight or train.shunting or world.state.weather is Weather.FOG:
        return
    least_m = world.rules[figures.EMU_BEHIND_TRAIN_M if train.stock_name == "emu" else figures.BEHIND_TRAIN_M]
    if ahead := survey.gap_to_train_ahead(world, train, survey.sight_m(world)):
        other, gap_m = ahead
        kept = gap_m >= least_m
        done = _("The train kept its distance from {other}.") if kept else _("The train closed to {gap} m of {other}.")
        due = _("At least {gap} m.", gap=least_m)
        yield Verdict(loco_pilot(train.id), other.id, kept, done.fill(gap=int(gap_m), other=other.number), due)
