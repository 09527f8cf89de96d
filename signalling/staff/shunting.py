"""How the automatic Station Master carries out the Section Controller's shunting orders."""

from collections.abc import Iterator

from signalling.desk import Shunt, ShuntJob
from signalling.field import survey
from signalling.field.train import Train
from signalling.ids import StationId, TrackId, TrainId
from signalling.interlocking.relays import RR
from signalling.staff.shunt_planning import next_move
from signalling.world import World

_NEAR_ENOUGH_TO_COUPLE_M = 50


def duties(world: World, station: StationId) -> Iterator[str]:
    for name, (job, *_later) in world.state.desks[station].orders.shunt.items():
        train = world.state.trains.get(name)
        berth = survey.berth_of(world, train) if train else None
        if train and (train.shunting or (berth and world.graph.tracks[berth] == station)):
            yield from _work(world, train, job)


def strike_off(world: World) -> None:
    """Take what has been done off each list, whoever did it."""
    for desk in world.state.desks.values():
        for name, jobs in list(desk.orders.shunt.items()):
            train = world.state.trains.get(name)
            while jobs and (train is None or _is_done(world, train, jobs[0])):
                del jobs[0]
            if not jobs:
                del desk.orders.shunt[name]


def _is_done(world: World, train: Train, job: ShuntJob) -> bool:
    match job.kind:
        case Shunt.DETACH:
            return job.subject in world.state.trains
        case Shunt.PLACE:
            return survey.berth_of(world, train) == job.subject
        case Shunt.ATTACH:
            return job.subject not in world.state.trains
        case Shunt.DEPART:
            return train.shunting is None and train.direction == job.subject


def _work(world: World, train: Train, job: ShuntJob) -> Iterator[str]:
    match job.kind:
        case Shunt.DETACH:
            yield f"detach {train.id} {job.metres} {job.subject}"
        case Shunt.PLACE:
            yield from _move_to(world, train, {TrackId(job.subject)})
        case Shunt.ATTACH:
            yield from _attach(world, train, world.state.trains[TrainId(job.subject)])
        case Shunt.DEPART:
            yield f"shunt {train.id} end" if train.direction == job.subject else f"shunt {train.id} {job.subject} 0"


def _attach(world: World, train: Train, vehicles: Train) -> Iterator[str]:
    """SR 5.13.3: the move first halts short of them, and only then closes up."""
    ahead, _gap_m = survey.gap_to_train_ahead(world, train, _NEAR_ENOUGH_TO_COUPLE_M) or (None, 0)
    if ahead is not vehicles:
        yield from _move_to(world, train, set(filter(None, (world.graph.edges[edge].track for edge in vehicles.edges))))
    elif train.stood_since_ms is not None and not (train.shunting and train.shunting.attaching):
        yield f"attach {train.id}"


def _move_to(world: World, train: Train, goal: set[TrackId]) -> Iterator[str]:
    move = next_move(world, train, goal)
    if move is None:
        return
    under_way = train.shunting is not None and train.shunting.as_far_as_m is None
    if not under_way or train.direction is not move.direction:
        yield f"shunt {train.id} {move.direction}"
    elif move.route and not world.relays[RR.of(move.route.id)]:
        yield f"route {move.route.signal} {move.route.id}"
