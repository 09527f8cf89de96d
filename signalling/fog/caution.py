"""Somebody beside the line who waves trains on with caution (GR 3.55)."""

from collections.abc import Iterator

from signalling.field import survey
from signalling.field.train import Train
from signalling.fog import figures, ground
from signalling.fog.records import CautionSignal, Sighting
from signalling.world import World


def in_view(world: World, train: Train) -> Iterator[CautionSignal]:
    """From when the engine sights him until the tail has passed him."""
    for signal in world.state.fog.caution_signals:
        near = -train.length_m <= ground.gap_m(world, train, signal.spot) <= survey.sight_m(world)
        if near and signal.faces is train.direction and ground.on_its_road(world, train, signal.spot):
            yield signal


def alongside(world: World, train: Train) -> list[CautionSignal]:
    return [each for each in in_view(world, train) if ground.gap_m(world, train, each.spot) <= 0]


def note_sightings(world: World, train: Train) -> None:
    seen = list(in_view(world, train))
    for signal in world.state.fog.caution_signals:
        if signal in seen:
            gap_m, speed_kmh = ground.gap_m(world, train, signal.spot), survey.speed_kmh(world, train)
            signal.sightings.setdefault(train.id, Sighting(world.state.now_ms, gap_m, speed_kmh))
        else:
            signal.sightings.pop(train.id, None)


def slow_kmh(world: World, train: Train) -> int:
    """The rule gives no speed. A caution order in force does; otherwise one is assumed."""
    written_kmh = train.running_on.speed_kmh if train.running_on else None
    return written_kmh or world.rules[figures.PAST_CAUTION_SIGNAL_KMH]
