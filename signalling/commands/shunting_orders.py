"""The Section Controller's orders for shunting. Each adds a job to those that a train is to do at a station."""

from signalling import words
from signalling.commands import arguments
from signalling.commands.orders import CONTROLLER, signal_ahead
from signalling.commands.registry import STAGE, Post, verb
from signalling.commands.yard import MAX_MOVE_M
from signalling.desk import Shunt, ShuntJob
from signalling.errors import NotUnderstood
from signalling.field import survey
from signalling.field.train import Train
from signalling.ids import Direction, StationId, TrackId, panel_name
from signalling.text import Text, _


def _station_for(post: Post, train: Train) -> StationId:
    """Where its shunting has begun, or where it stands, or else the station ahead."""
    world = post.world
    begun = (station for station, desk in world.state.desks.items() if train.id in desk.orders.shunt)
    berth = survey.berth_of(world, train)
    return next(begun, None) or StationId(world.graph.tracks[berth] if berth else signal_ahead(post, train).station)


def _order(post: Post, train: Train, job: ShuntJob, text: Text) -> None:
    station = _station_for(post, train)
    post.world.state.desks[station].orders.shunt.setdefault(train.id, []).append(job)
    post.world.say(station, CONTROLLER, text.fill(train=train.number))


@verb(STAGE, "order-detach TRAIN METRES NAME")
def order_detach(post: Post, train_name: str, word: str, name: str) -> None:
    job = ShuntJob(Shunt.DETACH, arguments.new_train_name(post, name), arguments.whole_number(word, most=MAX_MOVE_M))
    _order(post, arguments.train(post, train_name), job, _("Detach {metres} m from {train}.", metres=job.metres))


@verb(STAGE, "order-place TRAIN TRACK")
def order_place(post: Post, train_name: str, track_name: str) -> None:
    train, track = arguments.train(post, train_name), TrackId(arguments.element(post, track_name))
    if track not in post.world.line.berths or post.world.graph.tracks[track] != _station_for(post, train):
        raise NotUnderstood(_("{name} is not a berthing track or siding of that station.", name=track_name))
    _order(post, train, ShuntJob(Shunt.PLACE, track), _("Shunt {train} to track {track}.", track=panel_name(track)))


@verb(STAGE, "order-attach TRAIN NAME")
def order_attach(post: Post, train_name: str, name: str) -> None:
    """To vehicles that are there, or that an earlier order will leave."""
    train = arguments.train(post, train_name)
    jobs = post.world.state.desks[_station_for(post, train)].orders.shunt.get(train.id, [])
    to_be_left = {job.subject.lower(): job.subject for job in jobs if job.kind is Shunt.DETACH}
    vehicles = to_be_left.get(name.lower()) or arguments.train(post, name).id
    if vehicles == train.id:
        raise NotUnderstood(_("A train cannot be attached to itself."))
    _order(post, train, ShuntJob(Shunt.ATTACH, vehicles), _("Attach {train} to {vehicles}.", vehicles=vehicles))


@verb(STAGE, "order-depart TRAIN up|down")
def order_depart(post: Post, train_name: str, way: str) -> None:
    direction = arguments.choice(way, Direction)
    text = _("After the shunting, {train} is to leave in the {way} direction.", way=words.DIRECTIONS[direction])
    _order(post, arguments.train(post, train_name), ShuntJob(Shunt.DEPART, direction), text)
