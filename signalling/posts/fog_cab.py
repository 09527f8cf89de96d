"""What the cab is shown of detonators and of those who lay them, and the controls that go with it."""

from collections.abc import Iterator
from typing import Any

from signalling import words
from signalling.field.equipment import HandSignal
from signalling.field.train import Train
from signalling.fog import ground, wheels
from signalling.fog.records import Flagman, Footplate, Spot
from signalling.posts import hand_signals
from signalling.rulebook import working
from signalling.text import Text, _
from signalling.world import World

Seen = tuple[str, float, float, dict[str, Any], Text | None]
"""The fields of a ``Sight``."""


def sights(world: World, train: Train) -> Iterator[Seen]:
    sign = train.direction.sign
    for key, spot, looks, caption in _things(world, train):
        if edge := ground.edge_at(world.line, spot):
            own = caption is not None and ground.on_its_road(world, train, spot)
            yield key, spot.at_m * sign, edge.levels[0], looks, caption if own else None


def _things(world: World, train: Train) -> Iterator[tuple[str, Spot, dict[str, Any], Text | None]]:
    fog = world.state.fog
    for block in (block for station in world.line.stations for block in ground.fog_posts(world.line, station)):
        if block.direction is train.direction:
            foot = ground.foot_of(world.line, world.graph.signals[block.first_stop_signal])
            spot = Spot(foot.road, foot.at_m - world.rules[working.FOG_POST_M] * block.direction.sign)
            yield f"{block.id} fog post", spot, {"kind": "board", "text": "FSP"}, None
    for spot in (each.spot for each in fog.detonators):
        yield f"detonator {spot.road} {spot.at_m}", spot, {"kind": "detonator"}, None
    for name, each in fog.obstructions.items():
        yield f"obstruction {name}", each.spot, {"kind": "obstruction"}, _("On the line: {what}", what=each.what)
    for spot in (each.spot for each in fog.caution_signals if each.faces is train.direction):
        looks = {"kind": "person", "shows": "caution"}
        yield f"caution {spot.road} {spot.at_m}", spot, looks, hand_signals.of_caution(world)
    for role, flagman in fog.flagmen.items():
        shows = _shown_to(train, flagman)
        caption = _("A {shows} hand signal beside the line", shows=words.HAND_SIGNALS[shows]) if shows else None
        yield role, ground.standing_at(world, flagman), {"kind": "person", "shows": shows}, caption
        if banner := wheels.banner_of(flagman):
            yield f"{role} banner", banner, {"kind": "banner-flag"}, _("A banner flag across the line")


def _shown_to(train: Train, flagman: Flagman) -> HandSignal | None:
    """Stop is for the trains that he warns, and Proceed for those that are going the other way."""
    return flagman.shows if (flagman.shows is HandSignal.STOP) == (flagman.warns is train.direction) else None


def with_own_actions(world: World, train: Train, labels: dict[str, Text]) -> dict[str, Text]:
    """One button makes any report, and detonators come first."""
    footplate = world.state.fog.footplates.get(train.id, Footplate())
    if footplate.owes_report or (footplate.bangs_m and not footplate.reported and not train.cab.to_report):
        labels = {"report-detonators" if command == "report" else command: label for command, label in labels.items()}
    flasher = {"flasher off": _("Flasher light off")} if footplate.flasher else {"flasher on": _("Flasher light on")}
    return labels | flasher
