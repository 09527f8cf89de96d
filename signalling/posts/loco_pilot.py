"""What a Loco Pilot sees: the line as far as the weather allows, the desk, and the papers in hand."""

from collections.abc import Iterator
from dataclasses import asdict
from itertools import takewhile
from typing import Any

from signalling import words
from signalling.field import lamps, shunter, survey
from signalling.field.motion import after, seconds_to_cover
from signalling.field.stock import KMH
from signalling.field.train import Procedure, Train
from signalling.ids import SignalId, TrainId
from signalling.plan.graph import Signal
from signalling.plan.schema import SignalKind
from signalling.posts import cab_actions, hand_signals
from signalling.posts.sights import READ_FROM_M, Sight, along_the_line
from signalling.posts.whole_line import motion_of
from signalling.rulebook import whistles
from signalling.staff import papers_in_cab
from signalling.text import Text, _
from signalling.world import World

View = dict[str, Any]

_WATCH_OTHER_TRAINS_MS = 2000
_WATCH_THE_SHUNTER_MS = 500
_SIGNALS = ("signal", "post")
_NEARING_M = {**dict.fromkeys((*_SIGNALS, "stop-board"), (READ_FROM_M, 60)), "gate": (80,), "train": (350, 250)}
"""Places short of each kind of thing at which a fast clock or a skip hands the train back."""


def view(world: World, name: TrainId) -> View:
    train = world.state.trains.get(name)
    if train is None:
        return {"cab": None, "attention": []}
    head_m, sight_m, cab = survey.head_m(world, train), survey.sight_m(world), train.cab
    sights = list(along_the_line(world, train))
    seen = [each for each in sights if -_length_m(each) < each.reach_m - head_m <= sight_m]
    ahead = survey.next_stop_signal(world, train)
    captions = {each.key: each.caption for each in sorted(seen, key=lambda each: each.reach_m) if each.caption}
    if shunting_signal := shunter.signal_to(world, train):
        captions = {"shunter": hand_signals.of_shunting(world, shunting_signal), **captions}
    messages = dict(enumerate(cab.messages, start=cab.messages_heard - len(cab.messages)))
    shown = {
        "number": train.number,
        "description": train.stock.description,
        "direction": train.direction,
        "visibility_m": sight_m,
        "night": not survey.daylight(world),
        "fog_safe_device": train.fog_safe_device,
        "stood_since_ms": train.stood_since_ms,
        "handles": _handles(train),
        "next_signal": ahead and {"title": words.element_name(world.line, ahead.id), "reach_m": ahead.reach_m},
        "captions": captions,
        "shunter": shunting_signal,
        "papers": cab_actions.papers(world, train),
        "messages": {
            str(number): {"at_ms": each.at_ms, "speaker": each.speaker, "text": each.text, "own": each.own}
            for number, each in messages.items()
        },
        "sounds": {str(n): {"at_ms": s.at_ms, "kind": s.kind, "text": s.text} for n, s in enumerate(cab.sounds)},
        "actions": cab_actions.actions(world, train),
        "whistle_codes": whistles.MEANINGS,
    }
    passing = {
        "motion": motion_of(train.motion),
        "road": _road(world, train),
        "sights": {s.key: _drawn(s) for s in seen},
    }
    attention = [
        *(str(caption) for caption in captions.values()),
        *(key for key, at_m in _marks(world, train, sights) if at_m <= head_m),
        *[f"message {number}" for number, each in messages.items() if not each.own][-1:],
        *(f"paper {paper.station} {paper.serial}" for paper in papers_in_cab.unanswered(world, train)),
        *[f"sound {len(cab.sounds)}"] * bool(cab.sounds),
        *["stand"] * (train.stood_since_ms is not None),
        world.state.weather,
    ]
    return {"cab": shown, "passing": passing, "attention": attention, "no_skip": _why_not_skip(world, train)}


def _handles(train: Train) -> View:
    if train.cab.handles:
        return {**asdict(train.cab.handles), "held_kmh": None}
    return {"power": None, "brake": None, "held_kmh": round(train.wanted_speed / KMH)}


def _why_not_skip(world: World, train: Train) -> Text | None:
    """The answer is the same however long the train has stood, or it would tell the time."""
    if train.stood_at is None or train.stood_since_ms is None or world.state.lamps[train.stood_at].aspect.proceeds:
        return None
    procedure, stand = survey.procedure_at(world, world.graph.signals[train.stood_at]), train.stand
    answered = procedure.by_telephone and stand.telephoned and not stand.found_dead
    if procedure is Procedure.MANUAL or answered:
        return None
    return _("How long to stand at this signal is for you to judge. You can raise the speed of the clock.")


def _marks(world: World, train: Train, sights: list[Sight]) -> Iterator[tuple[str, float]]:
    """Short of whatever may call for a stop. A Loco Pilot knows the road, so fog does not hide those of a signal."""
    head_m, sight_m, ahead = survey.head_m(world, train), survey.sight_m(world), survey.next_stop_signal(world, train)
    for sight in sights:
        kind, in_sight = sight.looks["kind"], sight.reach_m - head_m <= sight_m
        if kind in _SIGNALS:
            at_off = in_sight and _plainly_off(world, world.graph.signals[SignalId(sight.key)])
            matters = ahead is not None and ahead.id == sight.key and (ahead.kind is SignalKind.STARTER or not at_off)
        elif kind == "stop-board":
            matters = in_sight
        else:
            matters = bool(sight.caption and in_sight and sight.reach_m > head_m and train.passed_at_on)
        for gap_m in _NEARING_M.get(kind, ()) if matters else ():
            yield f"{sight.key} within {gap_m}", sight.reach_m - gap_m


def _plainly_off(world: World, signal: Signal) -> bool:
    return world.state.lamps[signal.id].aspect.proceeds and not lamps.is_out(world, signal)


def next_look_ms(world: World, name: TrainId) -> int | None:
    """When something may next come into sight or near, though nothing else has happened."""
    train, now_ms = world.state.trains.get(name), world.state.now_ms
    if train is None:
        return None
    (head_m, speed), sight_m = train.motion.at(now_ms), survey.sight_m(world)
    sights = list(along_the_line(world, train))
    places = [each.reach_m - sight_m for each in sights] + [at_m for _key, at_m in _marks(world, train, sights)]
    places += [each.reach_m - READ_FROM_M for each in sights if each.caption and each.looks["kind"] in _SIGNALS]
    rate = train.motion.rate_at(now_ms)
    times = [after(now_ms, seconds_to_cover(at_m - head_m, speed, rate)) for at_m in places if at_m > head_m]
    if any(other is not train and other.stood_since_ms is None for other in world.state.trains.values()):
        times.append(now_ms + _WATCH_OTHER_TRAINS_MS - now_ms % _WATCH_OTHER_TRAINS_MS)
    if train.shunting and train.stood_since_ms is None:
        times.append(now_ms + _WATCH_THE_SHUNTER_MS - now_ms % _WATCH_THE_SHUNTER_MS)
    return min(filter(None, times), default=None)


def _length_m(sight: Sight) -> float:
    return float(sight.looks.get("length_m", 0))


def _drawn(sight: Sight) -> View:
    """A train is placed by its motion, so that it is not sent again at every look."""
    place = {} if "motion" in sight.looks else {"reach_m": sight.reach_m}
    return {**sight.looks, **place, "level": sight.level}


def _road(world: World, train: Train) -> list[list[float]]:
    """The next few edges that the train will run over, each as ``[reach, level, reach, level]``."""
    direction = train.direction
    horizon_m = world.graph.edges[train.edges[-1]].ends[direction].reach_m + survey.sight_m(world)
    edges = takewhile(
        lambda edge: edge.start_m(direction) <= horizon_m, (w.edge for w in survey.road_ahead(world, train))
    )
    return [
        [edge.start_m(direction), first, edge.ends[direction].reach_m, last]
        for edge in edges
        for first, last in [edge.levels[:: direction.sign]]
    ]
