"""What a Guard knows in the brake van and behind it: the train's motion, the engine's whistle and the walkie-talkie."""

from typing import Any

from signalling.desk import Message
from signalling.field import outlying, survey
from signalling.field.train import CallStage, SidingCall, Train
from signalling.fog import ground
from signalling.fog.records import guard
from signalling.ids import TrainId
from signalling.interlocking.relays import SKR
from signalling.posts import on_foot
from signalling.rulebook import whistles
from signalling.staff.guard import GUARD
from signalling.text import Text, _, in_language
from signalling.world import World

View = dict[str, Any]

_HORN = _("Horn")
_CALL = _("Guard, your signal please.")


def view(world: World, name: TrainId) -> View:
    train = world.state.trains.get(name)
    if train is None:
        return {"van": None, "attention": []}
    cab, flagman = train.cab, world.state.fog.flagmen.get(guard(name))
    numbered = enumerate(cab.messages, cab.messages_heard - len(cab.messages))
    heard = on_foot.messages((each for each in numbered if _reaches_the_van(each[1])), GUARD)
    out = on_foot.view(world, flagman) if flagman else None
    van = {
        "number": train.number,
        "description": train.stock.description,
        "stood_since_ms": train.stood_since_ms,
        "where": _whereabouts(world, train),
        "stop_shown": train.stood_since_ms is not None and train.stand.stop_shown,
        "siding": train.call and _at_the_siding(world, train, train.call),
        "loose_vehicles": any(each.parted_from == name and not each.secured for each in world.state.trains.values()),
        "whistle_codes": whistles.MEANINGS,
    }
    attention = [*[f"message {number}" for number, each in heard.items() if not each["own"]][-1:]]
    attention += ["stand"] * (train.stood_since_ms is not None) + on_foot.attention(out)
    attention += ["loose"] * bool(van["loose_vehicles"]) + ([str(van["siding"])] if van["siding"] else [])
    return {"van": van, "out": out, "messages": heard, "night": not survey.daylight(world), "attention": attention}


def _at_the_siding(world: World, train: Train, call: SidingCall) -> View:
    """The ground frame of the outlying siding at which the train is booked to call."""
    points, siding = outlying.siding_of(world, call)
    return {
        "name": in_language(siding.name),
        "at_points": outlying.stands_at_the_points(world, train, call),
        "inside": call.stage is CallStage.GOING_IN and train.stood_since_ms is not None,
        "by_token": siding.by_token,
        "key_sent": not siding.by_token and world.relays[SKR.of(points.id)],
        "unlocked": call.unlocked,
        "lie": world.state.machines[points.id].lie,
    }


def _reaches_the_van(message: Message) -> bool:
    """What is said in the cab, or on a signal post telephone, stays there."""
    return message.speaker in (_HORN, GUARD) or message.text == _CALL


def _whereabouts(world: World, train: Train) -> Text:
    """A Guard knows the road, and has the kilometre posts."""
    if train.stood_since_ms is None:
        return _("The train is running.")
    block, km = ground.section_of(world, train), ground.kilometre(ground.ends_of(world, train)[1])
    if block is None:
        return _("The train stands in a station.")
    if not block.instrument.automatic:
        return _("The train stands between stations, in absolute block. Your van is at km {km}.", km=km)
    if train.stood_at:
        return _("The train stands at a signal, in automatic block. Your van is at km {km}.", km=km)
    return _("The train stands between signals, in automatic block. Your van is at km {km}.", km=km)
