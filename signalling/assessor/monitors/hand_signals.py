"""The Loco Pilot's answer to a proceed-with-caution hand signal."""

from collections.abc import Iterator

from signalling.assessor.findings import Severity
from signalling.assessor.monitor import Verdict, monitor
from signalling.assessor.monitors.driving import SPEEDOMETER_KMH
from signalling.field.stock import KMH
from signalling.fog import caution, rules
from signalling.fog.events import PassingCautionSignal
from signalling.ids import loco_pilot
from signalling.rulebook import cab_duties
from signalling.text import _
from signalling.world import World


@monitor(rules.CAUTION_HAND_SIGNAL, Severity.MAJOR)
def passes_a_caution_signal_slowly(event: PassingCautionSignal, world: World) -> Iterator[Verdict]:
    """A train that sighted it too late to slow down need only be braking, once there has been time to."""
    train, sighting = world.state.trains.get(event.train), event.sighting
    if train is None:
        return
    slow_kmh, reaction_s = caution.slow_kmh(world, train), world.rules[cab_duties.REACTION_S]
    was, slow = sighting.speed_kmh * KMH, slow_kmh * KMH
    braking_m = (was * was - slow * slow) / (2 * train.stock.braking(was))
    too_late = was > slow and was * (reaction_s + train.stock.build_up_s) + braking_m > sighting.gap_m
    answering = event.braking or world.state.now_ms - sighting.at_ms < reaction_s * 1000
    kept = event.speed_kmh <= slow_kmh + SPEEDOMETER_KMH
    if kept or not (too_late and answering):
        done = _("The train passed a caution hand signal at {speed} km/h.", speed=round(event.speed_kmh))
        due = _("Slowly, which is taken here as {speed} km/h, until the whole train is past.", speed=slow_kmh)
        yield Verdict(loco_pilot(train.id), str(sighting.at_ms), kept, done, due)
