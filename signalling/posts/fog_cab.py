"""What the cab is shown of detonators and of those who lay them, and the controls that go with it."""

from collections.abc import Iterator
from typing import Any

from signalling import words
from signalling.field.equipment import HandSignal
from signalling.field.train import Train
from signalling.fog import figures, flagmen, ground, stoppage, wheels
from signalling.fog.records import Flagman, Footplate, Job, Spot
from signalling.rulebook import working
from signalling.text import Text, _
from signalling.world import World

Seen = tuple[str, float, float, dict[str, Any], Text | None]
"""The fields of a ``Sight``."""

_PATTERNS = (figures.AUTOMATIC_BLOCK_PROTECTION, working.METRE_GAUGE_PROTECTION, working.BROAD_GAUGE_PROTECTION)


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
    for role, flagman in fog.flagmen.items():
        shows = _shown_to(train, flagman)
        caption = _("A {shows} hand signal beside the line", shows=words.HAND_SIGNALS[shows]) if shows else None
        yield role, ground.standing_at(world, flagman), {"kind": "person", "shows": shows}, caption
        if banner := wheels.banner_of(flagman):
            yield f"{role} banner", banner, {"kind": "banner-flag"}, _("A banner flag across the line")


def _shown_to(train: Train, flagman: Flagman) -> HandSignal | None:
    """Stop is for the trains that he warns, and Proceed for those that are going the other way."""
    return flagman.shows if (flagman.shows is HandSignal.STOP) == (flagman.warns is train.direction) else None


def actions(world: World, train: Train) -> Iterator[tuple[str, Text]]:
    """Each command and its label. Every pattern is offered, so that the choice is the Loco Pilot's."""
    footplate = world.state.fog.footplates.get(train.id, Footplate())
    yield ("flasher off", _("Flasher light off")) if footplate.flasher else ("flasher on", _("Flasher light on"))
    if footplate.bangs_m and not footplate.reported:
        yield "report-detonators", _("Report the detonators")
    sent = any(each.title == stoppage.ASSISTANT for each in stoppage.men_out(world, train))
    if wheels.disabled(world, train) and train.stood_since_ms is not None and not sent:
        lines = {Job.OWN_LINE: _("Protect own line in front: one at {single} m, {count} at {group} m")}
        if ground.alongside(world, train):
            lines[Job.ADJACENT_LINE] = _("Protect adjacent line in front: one at {single} m, {count} at {group} m")
        for job, label in lines.items():
            for single, group, count in (flagmen.by_the_book(world, each) for each in _PATTERNS):
                command = f"protect {job} single={single} group={group} count={count}"
                yield command, label.fill(single=single, group=group, count=count)
