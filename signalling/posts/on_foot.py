"""What somebody who is out with detonators sees and hears. Distances run out from his signal or train."""

from collections.abc import Iterable, Iterator
from dataclasses import asdict
from typing import Any

from signalling.desk import Message
from signalling.field import survey
from signalling.fog import ground
from signalling.fog.records import Flagman, guard
from signalling.ids import Role
from signalling.text import Text, _
from signalling.world import World

View = dict[str, Any]

_HEARD_FROM_M = 1200
"""An assumption: how far off a running train can be heard."""
_WATCH_TRAINS_MS = 2000
_PASSING, _BESIDE = _("A train is passing you."), _("A train stands beside you.")


def view(world: World, flagman: Flagman) -> View:
    trains = dict(_trains(world, flagman))
    return {
        "walk": asdict(flagman.walk),
        "walking": flagman.walk.until_ms > world.state.now_ms,
        "pouch": len(flagman.pouch),
        "down_m": ground.down_m(world, flagman),
        "shows": flagman.shows,
        "recalled": flagman.recalled,
        "trains": trains,
        "train_beside": any(text in (_PASSING, _BESIDE) for text in trains.values()),
    }


def attention(shown: View | None) -> list[str]:
    if shown is None:
        return ["in"]
    calls = [str(each) for each in shown["trains"].values()] + ["recalled"] * shown["recalled"]
    return calls + [f"arrived {shown['walk']['until_ms']}"] * (not shown["walking"]) + [f"down {shown['down_m']}"]


def messages(numbered: Iterable[tuple[int, Message]], own: Text) -> View:
    return {
        str(number): {"at_ms": each.at_ms, "speaker": each.speaker, "text": each.text, "own": each.speaker == own}
        for number, each in numbered
    }


def next_look_ms(world: World, role: Role) -> int | None:
    """A train comes within earshot with no event to mark it."""
    now_ms, trains = world.state.now_ms, world.state.trains.values()
    watching = role in world.state.fog.flagmen and any(train.stood_since_ms is None for train in trains)
    return now_ms + _WATCH_TRAINS_MS - now_ms % _WATCH_TRAINS_MS if watching else None


def _trains(world: World, flagman: Flagman) -> Iterator[tuple[str, Text]]:
    spot = ground.standing_at(world, flagman)
    for train in (each for each in world.state.trains.values() if guard(each.id) != flagman.role):
        gap_m, moving = ground.gap_m(world, train, spot), train.stood_since_ms is None
        if not -train.length_m < gap_m <= _HEARD_FROM_M or not ground.on_its_road(world, train, spot):
            continue
        if gap_m <= 0:
            yield train.id, _PASSING if moving else _BESIDE
        elif moving and train.direction is flagman.warns:
            yield train.id, _("You hear a train coming in from the section.")
        elif moving:
            yield train.id, _("You hear a train coming out towards the section.")
        elif gap_m <= survey.sight_m(world):
            yield train.id, _("A train stands facing you.")
