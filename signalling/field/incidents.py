"""Accidents. Nothing prevents one but the equipment and the people."""

from collections.abc import Iterator

from signalling.events import Happened
from signalling.field import survey
from signalling.field.motion import Motion, after, seconds_to_cover
from signalling.field.train import Train
from signalling.ids import EdgeId
from signalling.plan.graph import Exit
from signalling.state import Incident, IncidentKind
from signalling.text import Text, _
from signalling.world import World

CONTACT = "contact"
_TOUCHING_M = 0.01
_FOULING_M = 40
"""An assumption: how far from the toe two legs come too close for vehicles to pass."""


def record(world: World, kind: IncidentKind, train: Train, text: Text) -> None:
    incident = Incident(kind, world.state.now_ms, train.id, text.fill(train=train.number))
    world.state.incidents.append(incident)
    world.emit(Happened(incident))


def wreck(world: World, train: Train, at_m: float) -> None:
    now_ms = world.state.now_ms
    train.wrecked, train.wanted_speed, train.stood_since_ms = True, 0.0, now_ms
    train.motion = Motion(now_ms, at_m, 0.0)


def sideswipe(world: World, train: Train, way: Exit) -> None:
    """A train that trails through points hits any other that stands foul of them on their other leg."""
    now_ms, toe_m = world.state.now_ms, way.edge.start_m(train.direction)
    legs = [leg.edge.id for leg in way.edge.ends[train.direction.opposite].exits if leg.edge.id not in train.edges]
    for other in survey.trains_on(world, legs):
        head_m, sign = other.motion.at(now_ms)[0], other.direction.sign * train.direction.sign
        nearest_m = max(sign * head_m, sign * (head_m - other.length_m))
        if nearest_m > toe_m - _FOULING_M and not train.wrecked:
            record(world, IncidentKind.COLLISION, train, _("{train} collided with {other}.", other=other.number))
            for each in (train, other):
                wreck(world, each, each.motion.at(now_ms)[0])


def watch_for_contact(world: World, _subject: str = "") -> None:
    """Wreck trains that touch, and make an appointment for the next that would if nothing changed."""
    now_ms = world.state.now_ms
    approaches = list(_approaches(world))
    for train, other, gap_m, _closing, _rate in approaches:
        if gap_m <= _TOUCHING_M and not train.wrecked:
            record(world, IncidentKind.COLLISION, train, _("{train} collided with {other}.", other=other.number))
            for each in (train, other):
                wreck(world, each, each.motion.at(now_ms)[0])
            approaches = list(_approaches(world))
    times = [seconds_to_cover(gap_m, speed, rate) for _train, _other, gap_m, speed, rate in approaches if gap_m > 0]
    world.schedule(CONTACT, "", after(now_ms, min(times)) if times else None)


def _approaches(world: World) -> Iterator[tuple[Train, Train, float, float, float]]:
    """Each moving head with another train ahead on its edge: the gap, and how fast that is closing."""
    now_ms, trains = world.state.now_ms, world.state.trains.values()
    on_edge: dict[EdgeId, list[Train]] = {train.edges[-1]: [] for train in trains}
    for train in trains:
        for edge in train.edges:
            if edge in on_edge:
                on_edge[edge].append(train)
    for train in trains:
        for other in on_edge[train.edges[-1]]:
            if other is train or train.wrecked:
                continue
            head, speed = train.motion.at(now_ms)
            its_head, its_speed = other.motion.at(now_ms)
            way = 1 if other.direction is train.direction else -1
            near, far = sorted((way * its_head, way * (its_head - other.length_m)))
            if far > head - _TOUCHING_M:
                rate = train.motion.rate_at(now_ms) - way * other.motion.rate_at(now_ms)
                yield train, other, near - head, speed - way * its_speed, rate
