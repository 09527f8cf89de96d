"""What a Loco Pilot sees: the line as far as the weather allows, the desk, and the papers in hand."""

from itertools import takewhile
from typing import Any

from signalling import words
from signalling.field import survey
from signalling.field.motion import after, seconds_to_cover
from signalling.field.stock import KMH
from signalling.field.train import Train
from signalling.ids import TrainId
from signalling.posts.sights import Sight, along_the_line
from signalling.posts.whole_line import motion_of
from signalling.world import World

View = dict[str, Any]

_WATCH_OTHER_TRAINS_MS = 2000


def view(world: World, name: TrainId) -> View:
    train = world.state.trains.get(name)
    if train is None:
        return {"cab": None, "attention": []}
    head_m, sight_m = survey.head_m(world, train), survey.sight_m(world)
    seen = [each for each in along_the_line(world, train) if -_length_m(each) < each.reach_m - head_m <= sight_m]
    ahead = survey.next_stop_signal(world, train)
    papers = [paper for paper in world.state.papers if paper.train == name and paper.delivered_ms is not None]
    captions = {each.key: each.caption for each in sorted(seen, key=lambda each: each.reach_m) if each.caption}
    cab = {
        "number": train.number,
        "description": train.stock.description,
        "direction": train.direction,
        "visibility_m": sight_m,
        "night": False,
        "handles": {"power": 0, "brake": 0, "held_kmh": round(train.wanted_speed / KMH)},
        "next_signal": ahead and {"title": words.element_name(world.line, ahead.id), "reach_m": ahead.reach_m},
        "captions": captions,
        "papers": [
            {
                "form": paper.form,
                "colour": "blue",
                "lines": [words.element_name(world.line, paper.signal)],
                "actions": [],
            }
            for paper in papers
        ],
        "messages": {},
        "sounds": {},
        "actions": [],
    }
    passing = {
        "motion": motion_of(train.motion),
        "road": _road(world, train),
        "sights": {s.key: _drawn(s) for s in seen},
    }
    return {"cab": cab, "passing": passing, "attention": [str(caption) for caption in captions.values()]}


def next_look_ms(world: World, name: TrainId) -> int | None:
    """When something may next come into sight, though nothing else has happened."""
    train, now_ms = world.state.trains.get(name), world.state.now_ms
    if train is None:
        return None
    (head_m, speed), sight_m = train.motion.at(now_ms), survey.sight_m(world)
    gaps = (each.reach_m - sight_m - head_m for each in along_the_line(world, train))
    times = [after(now_ms, seconds_to_cover(gap, speed, train.motion.rate_at(now_ms))) for gap in gaps if gap > 0]
    if any(other is not train and other.stood_since_ms is None for other in world.state.trains.values()):
        times.append(now_ms + _WATCH_OTHER_TRAINS_MS - now_ms % _WATCH_OTHER_TRAINS_MS)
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
